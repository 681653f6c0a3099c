#pragma once

#include "ui/document/document.h"
#include "ui/document/keys.h"

// The file format: every saved field, with its key and its limits. Reading and writing both follow this table.
// Released keys and names never change; see docs/file-formats.md.

namespace pitchsail {

/// The range of a number, or of each number in a list, and the most entries that a list or map may have.
struct Limits {
    double low = -1e9;
    double high = 1e9;
    int mostEntries = 256;
};

inline constexpr Limits timeLimits{0, longestRecording.value() + 1};

void describe(auto &field, Tone &tone)
{
    field.required("amplitude", tone.amplitude, {0, largestAmplitude});
    field.required("frequency_hz", tone.frequency, {0.001, 1.024e6});
    field("phase_deg", tone.phase, {-1e6, 1e6});
}

void describe(auto &field, ToneSlot &slot)
{
    describe(field, slot.tone);
    field("muted", slot.muted);
    field("solo", slot.solo);
}

void describe(auto &field, Noise &noise)
{
    field("colour", noise.colour);
    field("edge_hz", noise.edge, {30, 19000});
    field("rms", noise.rootMeanSquare, {0, largestAmplitude});
    field("seed", noise.seed, {0, std::numeric_limits<int>::max()});
}

void describe(auto &field, SoundChange &change)
{
    field("glide_cents", change.glide, {-12000, 12000});
    field("modulation_hz", change.modulationRate, {0, 2000});
    field("modulation_depth", change.modulationDepth, {0, 1});
}

void describe(auto &field, GeneratedSound &sound)
{
    field("tones", sound.partials, {.mostEntries = mostTones});
    field("noise", sound.noise);
    field("change", sound.change);
}

void describe(auto &field, ComplexState &complex)
{
    field("tones", complex.tones, {.mostEntries = mostTones});
    field("f_min_hz", complex.scale.lowestFrequency);
    field("a_max", complex.scale.fullAmplitude);
    field("editing", complex.editing);
    field("fundamental_hz", complex.fundamental);
    field("snap_to_ratios", complex.snapToRatios);
    field("level_in_luts", complex.levelInLuts);
    field("addition", complex.addition, {0, mostTones});
    field("stage", complex.stage, {0, static_cast<int>(Stage::Result)});
    field("fold", complex.fold, {0, 1});
    field("phase_tone", complex.phaseTone, {1, mostTones});
    field("map_across", complex.mapAcross);
    field("map_up", complex.mapUp);
    field("matching_tone_hz", complex.matchingTone);
    field("matching", complex.matching);
    field("matched", complex.matched);
    field("pinned", complex.pinned, {.mostEntries = mostTones});
}

void describe(auto &field, RecordingState &recording)
{
    field("path", recording.path);
    describe(field, recording.generated);
    field("method", recording.method);
    field("transform", recording.transform);
    field("channel", recording.channel, {0, mostChannels});
    field("tuning_hz", recording.tuning);
    field("threshold_db", recording.threshold, {-80, -1});
    field("decibels", recording.decibels);
    field("per_moment", recording.perMoment);
    field("fifths_order", recording.fifthsOrder);
    field("lowest_octave", recording.lowestOctave, {0, gridOctaves - 1});
    field("highest_octave", recording.highestOctave, {0, gridOctaves - 1});
    field("tone_colour", recording.toneColour);
    field("show_notes", recording.showNotes);
    field("loop", recording.loop);
    field("selection_from_s", recording.selectionFrom, timeLimits);
    field("selection_to_s", recording.selectionTo, timeLimits);
    field("pinned", recording.pinned);
}

void describe(auto &field, GridState &grid)
{
    field("notes", grid.notes);
    field("selected", grid.selected);
    field("fifths_order", grid.fifthsOrder);
    field("roll", grid.roll, {0, 1});
    field("sink_step", grid.sinkStep, {0, gridCells});
    field("reduction_node", grid.reductionNode, {0, GeneratorSet::count});
    field("fewest_fundamentals", grid.simulation.fewest);
    field("most_fundamentals", grid.simulation.most);
    field("samples", grid.simulation.samples);
    field("seed", grid.simulation.seed, {0, std::numeric_limits<int>::max()});
    field("index", grid.index);
    field("method", grid.method);
    field("instrument", grid.instrument);
    field("pinned", grid.pinned);
}

void describe(auto &field, IntervalNote &note)
{
    field("source", note.source);
    field("pitch_hz", note.pitch);
    field("timbre", note.timbre);
    field("dropped", note.dropped, {1, switchableHarmonics});
    field("path", note.path);
    field("from_s", note.from, timeLimits);
    field("to_s", note.to, timeLimits);
}

void describe(auto &field, IntervalState &intervals)
{
    field("first", intervals.first);
    field("second", intervals.second);
    field("tonic", intervals.tonic, {0, 11});
    field("melody_start", intervals.melodyStart);
    field("pinned_cents", intervals.pinned, {-36000, 36000});
}

void describe(auto &field, Notation &notation)
{
    field("a4_hz", notation.a4, {lowestA4.value(), highestA4.value()});
    field("language", notation.language);
    field("unit", notation.unit);
    field("flats", notation.flats);
    field("middle_c_octave", notation.middleCOctave, {3, 4});
}

void describe(auto &field, Viewpoint &viewpoint)
{
    field("turn_deg", viewpoint.turn, {-360, 360});
    field("tilt_deg", viewpoint.tilt, {-90, 90});
    field("zoom", viewpoint.zoom, {Viewpoint::leastZoom, Viewpoint::mostZoom});
}

void describe(auto &field, ViewState &view)
{
    field("workspace", view.workspace);
    for (int i = 0; i < workspaceCount; ++i) {
        const QStringList usual = ViewState().panes[i];
        field(keysOf(view.workspace)[i] + "_panes", view.panes[i], {.mostEntries = countOf(usual)});
        view.panes[i] += usual.mid(view.panes[i].size());
    }
    field("filled_pane", view.filledPane, {0, 3});
    field("cameras", view.cameras);
    field("cursor_s", view.cursor, timeLimits);
    field("from_s", view.from, timeLimits);
    field("to_s", view.to, timeLimits);
}

void describe(auto &field, State &state)
{
    field("complex", state.complex);
    field("recording", state.recording);
    field("grid", state.grid);
    field("intervals", state.intervals);
    field("notation", state.notation);
    field("view", state.view);
    field.check([&] { checkState(state); });
}

void describe(auto &field, Goal &goal)
{
    field.required("quantity", goal.quantity, {});
    field.required("value", goal.value, {});
    field("tolerance", goal.tolerance, {0, 1e9});
}

void describe(auto &field, LessonStep &step)
{
    field("title", step.title);
    field("text", step.text);
    field("question", step.question);
    field("answer", step.answer);
    field("goals", step.goals);
    field("controls", step.controls);
    field("state", step.state);
    field.variation("solution", step.solution, step.state);
}

void describe(auto &field, FigureOptions &options)
{
    field("width", options.width);
    field("height", options.height);
    field("unit", options.unit);
    field("dpi", options.dotsPerInch);
    field("font", options.font);
    field("font_points", options.fontPoints);
    field("colours", options.colours);
    field("title", options.title);
    field("show_title", options.showTitle);
    field("show_legend", options.showLegend);
    field("show_caption", options.showCaption);
    field("columns", options.columns);
    field.check([&] { checkOptions(options); });
}

void describe(auto &field, FigurePanel &panel)
{
    field.required("name", panel.name, {});
    field("state", panel.state);
}

void describe(auto &field, FigureRecipe &recipe)
{
    field("options", recipe.options);
    field("panels", recipe.panels, {.mostEntries = mostPanels});
}

void describe(auto &field, Document &document)
{
    field("title", document.title);
    field("note", document.note);
    field("state", document.state);
    field("steps", document.steps, {.mostEntries = mostLessonSteps});
    field("figure", document.figure);
    field("current_step", document.currentStep, {1, mostLessonSteps});
    field("revealed", document.revealed);
    field("fingerprints", document.fingerprints, {.mostEntries = mostNamedFiles});
}

} // namespace pitchsail
