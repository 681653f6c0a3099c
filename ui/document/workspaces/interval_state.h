#pragma once

#include "core/interval/roughness.h"
#include "core/sound/score.h"
#include "ui/document/workspaces/tuning_state.h"
#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

inline constexpr int switchableHarmonics = 12;
inline constexpr Hertz lowestIntervalNote{20};
inline constexpr Hertz highestIntervalNote{10000};

enum class NoteSource { Synthesised, File, Selection };

struct CopiedPartial {
    /// Of the note's pitch.
    double multiple = 1;
    double amplitude = 1;

    friend bool operator==(const CopiedPartial &, const CopiedPartial &) = default;
};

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

    /// If there are any, the synthesiser plays these in place of the timbre: the complex's, or a recorded note's.
    std::vector<CopiedPartial> copied;
    QString copiedFrom;
    /// The ratio that an octave becomes among the synthesiser's partials.
    double stretch = 2;

    /// Those that can be sounded.
    Complex partials() const;
    /// All of them, as they would be on another pitch.
    Complex partialsOn(Hertz fundamental) const;
    void useTimbre(Timbre own);
    bool isStretched() const { return source == NoteSource::Synthesised && stretch != 2; }
    /// Has the synthesiser play these tones, whose pitch is `fundamental`, with the strongest at amplitude 1.
    void copy(Complex tones, Hertz fundamental, const QString &name);
    friend bool operator==(const IntervalNote &, const IntervalNote &) = default;
};

/// The two notes in the slot that is not on show.
struct KeptNotes {
    IntervalNote first;
    IntervalNote second;
    friend bool operator==(const KeptNotes &, const KeptNotes &) = default;
};

struct RoughnessSettings {
    RoughnessModel model = RoughnessModel::HutchinsonKnopoff;
    int octaves = 1;
    bool showsRatings = false;

    friend bool operator==(const RoughnessSettings &, const RoughnessSettings &) = default;
};

struct IntervalState {
    static constexpr WorkspaceKind kind{
        .title = forTranslation("Intervals"),
        .question = forTranslation("How far apart are two notes, in any unit?"),
        .panes = {figures::normalisedHarmonics, figures::coincidingHarmonics, figures::tuningRuler}};

    IntervalNote first;
    IntervalNote second{.pitch = Hertz(300)};
    /// The chroma of the tuning ruler's tonic.
    int tonic = 0;
    std::optional<Note> melodyStart;
    std::optional<Cents> pinned;
    RoughnessSettings roughness;
    TuningState tuning;
    /// What the pinned interval was measured from. Documents before format 3 have only its size.
    std::optional<KeptNotes> pinnedNotes;
    bool pinnedIsB = false;

    IntervalNote &note(int which) { return which == 0 ? first : second; }
    const IntervalNote &note(int which) const { return which == 0 ? first : second; }
    /// Of the first note that is stretched, or else 2.
    double stretch() const;
    /// Makes both notes synthesised, this far apart.
    void setInterval(Hertz lower, double ratio);
    void check() const;
    void forEachPath(const PathVisitor &visit);
    friend bool operator==(const IntervalState &, const IntervalState &) = default;
};

void describe(auto &field, CopiedPartial &partial)
{
    field("multiple", partial.multiple, {.low = 1e-6, .high = 1e6});
    field("amplitude", partial.amplitude, {.low = 0, .high = 1});
}

void describe(auto &field, RoughnessSettings &roughness)
{
    field("model", roughness.model);
    field("octaves", roughness.octaves, {.low = 1, .high = 2});
    field("ratings", roughness.showsRatings);
}

void describe(auto &field, IntervalNote &note)
{
    field("source", note.source);
    field("pitch_hz", note.pitch);
    field("timbre", note.timbre);
    field("dropped", note.dropped, {.low = 1, .high = switchableHarmonics});
    field("path", note.path);
    field("from_s", note.from, timeLimits);
    field("to_s", note.to, timeLimits);
    field("copied", note.copied, {.mostEntries = mostTones});
    field("copied_from", note.copiedFrom);
    field("stretch", note.stretch);
}

void describe(auto &field, KeptNotes &kept)
{
    field("first", kept.first);
    field("second", kept.second);
}

void describe(auto &field, IntervalState &intervals)
{
    field("roughness", intervals.roughness);
    field("first", intervals.first);
    field("second", intervals.second);
    field("tonic", intervals.tonic, {.low = 0, .high = 11});
    field("tuning", intervals.tuning);
    field("melody_start", intervals.melodyStart);
    field("pinned_cents", intervals.pinned, {.low = -36000, .high = 36000});
    field("pinned_notes", intervals.pinnedNotes);
    field("pinned_is_b", intervals.pinnedIsB);
}

} // namespace pitchsail
