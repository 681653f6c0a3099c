#pragma once

#include "core/audio/score.h"
#include "ui/document/workspaces/tuning_state.h"
#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

inline constexpr int switchableHarmonics = 12;
inline constexpr Hertz lowestIntervalNote{20};
inline constexpr Hertz highestIntervalNote{10000};

enum class NoteSource { Synthesised, File, Selection };

struct IntervalNote {
    NoteSource source = NoteSource::Synthesised;
    Hertz pitch{240};
    Timbre timbre = Timbre::Sawtooth;
    /// Harmonic numbers that are switched off.
    std::vector<int> dropped;
    QString path;
    /// A passage of the open recording.
    Seconds from;
    Seconds to;

    Complex partials() const;
    friend bool operator==(const IntervalNote &, const IntervalNote &) = default;
};

struct IntervalState {
    static constexpr WorkspaceKind kind{.title = forTranslation("Intervals"),
                                        .question = forTranslation("How far apart are two notes, in any unit?"),
                                        .panes = {"normalised-harmonics", "coinciding-harmonics", "tuning-ruler"}};

    IntervalNote first;
    IntervalNote second{.pitch = Hertz(300)};
    /// The chroma of the tuning ruler's tonic.
    int tonic = 0;
    std::optional<Note> melodyStart;
    std::optional<Cents> pinned;
    TuningState tuning;

    /// Makes both notes synthesised, this far apart.
    void setInterval(Hertz lower, double ratio);
    void check() const;
    void forEachPath(const PathVisitor &visit);
    friend bool operator==(const IntervalState &, const IntervalState &) = default;
};

void describe(auto &field, IntervalNote &note)
{
    field("source", note.source);
    field("pitch_hz", note.pitch);
    field("timbre", note.timbre);
    field("dropped", note.dropped, {.low = 1, .high = switchableHarmonics});
    field("path", note.path);
    field("from_s", note.from, timeLimits);
    field("to_s", note.to, timeLimits);
}

void describe(auto &field, IntervalState &intervals)
{
    field("first", intervals.first);
    field("second", intervals.second);
    field("tonic", intervals.tonic, {.low = 0, .high = 11});
    field("tuning", intervals.tuning);
    field("melody_start", intervals.melodyStart);
    field("pinned_cents", intervals.pinned, {.low = -36000, .high = 36000});
}

} // namespace pitchsail
