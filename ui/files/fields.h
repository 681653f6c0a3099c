#pragma once

#include "ui/document/document.h"
#include "ui/document/keys.h"

// The file format: every saved field, with its key and its limits. Reading and writing both follow this table, and
// those beside the workspaces' states.
// Released keys and names never change; see docs/file-formats.md.

namespace pitchsail {

void describe(auto &field, Notation &notation)
{
    field("a4_hz", notation.a4, {.low = lowestA4.value(), .high = highestA4.value()});
    field("language", notation.language);
    field("unit", notation.unit);
    field("flats", notation.flats);
    field("middle_c_octave", notation.middleCOctave, {.low = 3, .high = 4});
    field("octaves", notation.octaves);
}

void describe(auto &field, Viewpoint &viewpoint)
{
    field("turn_deg", viewpoint.turn, {.low = -360, .high = 360});
    field("tilt_deg", viewpoint.tilt, {.low = -90, .high = 90});
    field("zoom", viewpoint.zoom, {.low = Viewpoint::leastZoom, .high = Viewpoint::mostZoom});
}

void describe(auto &field, Zoom &zoom)
{
    field("from", zoom.from, {.low = 0, .high = 1});
    field("to", zoom.to, {.low = 0, .high = 1});
    field.check([&] {
        if (zoom.to - zoom.from < Zoom::narrowest / 2)
            refuse("a zoom must end at least %1 after it starts", Zoom::narrowest / 2);
    });
}

void describe(auto &field, ViewState &view)
{
    field("workspace", view.workspace);
    for (int i = 0; i < workspaceCount; ++i) {
        const QStringList &usual = usualPanes()[i];
        field(keysOf(view.workspace)[i] + "_panes", view.panes[i], {.mostEntries = countOf(usual)});
        view.panes[i] += usual.mid(view.panes[i].size());
    }
    field("filled_pane", view.filledPane, {.low = 0, .high = 3});
    field("cameras", view.cameras);
    field("zooms", view.zooms);
    field("cursor_s", view.cursor, timeLimits);
    field("show_cursor", view.showCursor);
    field("from_s", view.from, timeLimits);
    field("to_s", view.to, timeLimits);
    field("held_keys", view.heldKeys, {.low = 0, .high = keyCount - 1, .mostEntries = keyCount});
    field("keyboard_octave", view.keyboardOctave, {.low = -3, .high = 3});
    field("chosen_note", view.chosenNote);
    field("chosen_at_s", view.chosenAt, timeLimits);
    field("chosen_harmonic", view.chosenHarmonic, {.low = 1, .high = 64});
    field("chosen_tone", view.chosenTone, {.low = 1, .high = mostTones});
}

void describe(auto &field, State &state)
{
    State::forEachWorkspace([&](Workspace, const char *key, auto part) { field(key, state.*part); });
    field("notation", state.notation);
    field("view", state.view);
    field.check([&] { checkState(state); });
}

void describe(auto &field, Goal &goal)
{
    field.required("quantity", goal.quantity, {});
    field.required("value", goal.value, {});
    field("tolerance", goal.tolerance, {.low = 0, .high = 1e9});
}

void describe(auto &field, LessonStep &step)
{
    field("title", step.title);
    field("text", step.text);
    field("question", step.question);
    field("answer", step.answer);
    field("hides_readings", step.hidesReadings);
    field("goals", step.goals);
    field("controls", step.controls);
    field("state", step.state);
    field.variation("solution", step.solution, step.state);
    field("notes", step.notes);
    field("slide", step.isSlide);
    field("picture", step.picture);
    field("slider", step.slider);
}

void describe(auto &field, FigureOptions &options)
{
    field("width", options.width);
    field("height", options.height);
    field("fit_height", options.fitHeight);
    field("unit", options.unit);
    field("dpi", options.dotsPerInch);
    field("font", options.font);
    field("font_points", options.fontPoints);
    field("font_points_of_body", options.pointsAreOfBody);
    field("colours", options.colours);
    field("title", options.title);
    field("show_title", options.showTitle);
    field("show_legend", options.showLegend);
    field("show_caption", options.showCaption);
    field("columns", options.columns);
    field("line_width", options.lineWidth);
    field("colour_map", options.colourMap);
    field("share_x", options.sharesX);
    field("share_y", options.sharesY);
    field("share_colour", options.sharesColours);
    field("caption", options.caption);
    field("markup", options.usesMarkup);
    field("latex", options.textIsLatex);
    field.check([&] { checkOptions(options); });
}

void describe(auto &field, AxisOverride &axis)
{
    field("from", axis.from);
    field("to", axis.to);
    field("title", axis.title);
}

void describe(auto &field, TextOffset &offset)
{
    field("right_em", offset.right, {.low = -TextOffset::furthest, .high = TextOffset::furthest});
    field("up_em", offset.up, {.low = -TextOffset::furthest, .high = TextOffset::furthest});
}

void describe(auto &field, Annotation &annotation)
{
    field.required("x", annotation.x, {});
    field.required("y", annotation.y, {});
    field("text", annotation.text);
    field("offset", annotation.offset);
    field("plot", annotation.plot, {.low = 1, .high = PanelOverrides::mostPlots});
}

void describe(auto &field, PlotOverrides &overrides)
{
    field.required("plot", overrides.plot, {.low = 1, .high = PanelOverrides::mostPlots});
    field("x", overrides.x);
    field("y", overrides.y);
}

void describe(auto &field, PanelOverrides &overrides)
{
    field("plot", overrides.plot, {.low = 1, .high = PanelOverrides::mostPlots});
    field("x", overrides.x);
    field("y", overrides.y);
    field("tone_names", overrides.toneNames, {.mostEntries = mostTones});
    field("annotations", overrides.annotations, {.mostEntries = PanelOverrides::mostAnnotations});
    field("title", overrides.title);
    field("other_plots", overrides.otherPlots, {.mostEntries = PanelOverrides::mostPlots});
    field.check([&] { checkOverrides(overrides); });
}

void describe(auto &field, OwnPoint &point)
{
    constexpr double largest = 1e15;
    field.required("x", point.x, {.low = -largest, .high = largest});
    field.required("y", point.y, {.low = -largest, .high = largest});
    field("error", point.error, {.low = 0, .high = largest});
}

void describe(auto &field, SpokenWord &word)
{
    field.required("from_s", word.from, {.low = -1e9, .high = 1e9});
    field.required("to_s", word.to, {.low = -1e9, .high = 1e9});
    field("text", word.text);
}

void describe(auto &field, Overlay &overlay)
{
    field("label", overlay.label);
    field("sound", overlay.sound);
    field("points", overlay.points, {.mostEntries = Overlay::mostEntries});
    field("is_pitch_curve", overlay.isPitchCurve);
    field("words", overlay.words, {.mostEntries = Overlay::mostEntries});
}

void describe(auto &field, FigurePanel &panel)
{
    field.required("name", panel.name, {});
    field("state", panel.state);
    field("overrides", panel.overrides);
    field("label", panel.label);
    field("overlays", panel.overlays, {.mostEntries = Overlay::mostInPanel});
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
    field("current_step", document.currentStep, {.low = 1, .high = mostLessonSteps});
    field("revealed", document.revealed);
    field("scene_left", document.sceneLeft);
    field("fingerprints", document.fingerprints, {.mostEntries = mostNamedFiles});
}

} // namespace pitchsail
