#pragma once

#include "core/recording/recording_export.h"
#include "ui/document/workspaces/hearing_settings.h"
#include "ui/document/workspaces/peak_settings.h"
#include "ui/document/workspaces/spectrum_settings.h"
#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

/// The stops of the slider that says how much the heatmap draws.
enum class HeatDisplay { Notes, Harmonics, EveryCell };

/// The sound in the slot that is not on show, and the place in it.
struct KeptRecording {
    QString path;
    GeneratedSound generated;
    int track = 0;
    int channel = 0;
    std::optional<Hertz> tuning;
    std::optional<int> voices;
    Seconds selectionFrom;
    Seconds selectionTo;
    Seconds cursor;
    Seconds from;
    Seconds to;
    friend bool operator==(const KeptRecording &, const KeptRecording &) = default;
};

struct RecordingState {
    static constexpr WorkspaceKind kind{.title = forTranslation("Recording"),
                                        .question = forTranslation("What notes are in this sound, over time?"),
                                        .panes = {figures::heatmap, figures::momentGrid, figures::timeline}};

    /// The file. With none, the sound is `generated` or, if that is empty, the built-in example.
    QString path;
    GeneratedSound generated;
    Method method = Method::Best;
    double shapeThreshold = usualShapeThreshold;
    Transform transform = Transform::Sharp;
    /// Counted from 1; 0 is the first that has sound.
    int track = 0;
    int channel = 0;
    std::optional<Hertz> tuning;
    /// The most pitches at once. Empty for any number.
    std::optional<int> voices;
    /// Of a saved MIDI file, in beats a minute.
    std::optional<double> tempo;
    /// The time at which a bar of that file begins.
    Seconds firstBeat;
    bool removesHum = true;
    bool curveInHertz = false;
    bool curveOverSpectrogram = false;

    HeatDisplay display = HeatDisplay::EveryCell;
    /// How far the slider is past that stop, towards the next.
    double displayBeyond = 0;
    /// This and each end of the octaves are empty to suit the recording.
    std::optional<Decibels> threshold;
    bool decibels = true;
    bool perMoment = false;
    /// Empty to suit the view: by semitones in the heatmap, and by fifths in the grid.
    std::optional<bool> fifthsOrder;
    std::optional<int> lowestOctave;
    std::optional<int> highestOctave;
    bool toneColour = false;
    bool showNotes = true;
    bool nameNotes = true;
    bool loop = false;
    /// Equal when nothing is selected.
    Seconds selectionFrom;
    Seconds selectionTo;
    std::vector<Note> pinned;
    SpectrumSettings spectrum;
    EarSettings ear;
    PeakSettings peaks;
    /// What the pinned notes were found in. Documents before format 3 have only the notes.
    std::optional<KeptRecording> pinnedRecording;
    bool pinnedIsB = false;
    /// Before format 3, the built-in example was a chorale.
    bool exampleIsChorale = false;

    /// From 0 for the notes alone to 2 for everything.
    double amountShown() const { return std::min(static_cast<int>(display) + displayBeyond, 2.0); }

    bool hasSelection() const { return selectionTo > selectionFrom; }
    AnalysisSettings settings() const
    {
        return {.transform = transform,
                .method = method,
                .channel = channel,
                .tuning = tuning,
                .keepSound = true,
                .voices = voices.value_or(0),
                .shapeThreshold = kindOf(method).readsShapes ? shapeThreshold : usualShapeThreshold,
                .removesHum = removesHum && !path.isEmpty()};
    }
    void check() const;
    void forEachPath(const PathVisitor &visit);
    /// The sound stays open.
    void reset()
    {
        *this = {.path = path, .generated = generated, .track = track, .exampleIsChorale = exampleIsChorale};
    }
    friend bool operator==(const RecordingState &, const RecordingState &) = default;
};

void describe(auto &field, KeptRecording &kept)
{
    field("path", kept.path);
    describe(field, kept.generated);
    field("track", kept.track, {.low = 0, .high = mostTracks});
    field("channel", kept.channel, {.low = 0, .high = mostChannels});
    field("tuning_hz", kept.tuning, {.low = lowestTuning.value(), .high = highestTuning.value()});
    field("voices", kept.voices, {.low = 1, .high = mostVoices});
    field("selection_from_s", kept.selectionFrom, timeLimits);
    field("selection_to_s", kept.selectionTo, timeLimits);
    field("cursor_s", kept.cursor, timeLimits);
    field("from_s", kept.from, timeLimits);
    field("to_s", kept.to, timeLimits);
}

void describe(auto &field, RecordingState &recording)
{
    field("path", recording.path);
    describe(field, recording.generated);
    field("method", recording.method);
    field("shape_threshold", recording.shapeThreshold, {.low = leastShapeThreshold, .high = mostShapeThreshold});
    field("transform", recording.transform);
    field("track", recording.track, {.low = 0, .high = mostTracks});
    field("channel", recording.channel, {.low = 0, .high = mostChannels});
    field("tuning_hz", recording.tuning);
    field("voices", recording.voices, {.low = 1, .high = mostVoices});
    field("tempo_bpm", recording.tempo, {.low = slowestTempo, .high = fastestTempo});
    field("first_beat_s", recording.firstBeat, timeLimits);
    field("remove_hum", recording.removesHum);
    field("curve_in_hertz", recording.curveInHertz);
    field("curve_over_spectrogram", recording.curveOverSpectrogram);
    field("show", recording.display);
    field("show_beyond", recording.displayBeyond, {.low = 0, .high = 1});
    field("example_is_chorale", recording.exampleIsChorale);
    field("name_notes", recording.nameNotes);
    field("threshold_db", recording.threshold, {.low = -80, .high = -1});
    field("decibels", recording.decibels);
    field("per_moment", recording.perMoment);
    field("fifths_order", recording.fifthsOrder);
    field("lowest_octave", recording.lowestOctave, {.low = 0, .high = gridOctaves - 1});
    field("highest_octave", recording.highestOctave, {.low = 0, .high = gridOctaves - 1});
    field("tone_colour", recording.toneColour);
    field("show_notes", recording.showNotes);
    field("loop", recording.loop);
    field("selection_from_s", recording.selectionFrom, timeLimits);
    field("selection_to_s", recording.selectionTo, timeLimits);
    field("pinned", recording.pinned);
    field("pinned_recording", recording.pinnedRecording);
    field("pinned_is_b", recording.pinnedIsB);
    field("spectrum", recording.spectrum);
    field("ear", recording.ear);
    field("peaks", recording.peaks);
}

} // namespace pitchsail
