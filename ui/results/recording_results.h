#pragma once

#include "core/recording/note_family.h"
#include "core/recording/overview.h"
#include "core/recording/pitch_curve.h"
#include "core/recording/pooled_grid.h"
#include "core/recording/ridges.h"
#include "ui/results/cursor_results.h"

namespace pitchsail {

struct Passage {
    Seconds from, to;
    Seconds length() const { return to - from; }
    friend bool operator==(const Passage &, const Passage &) = default;
    bool contains(Seconds time) const { return time >= from && time <= to; }
    bool overlaps(const FoundNote &note) const { return note.offset() > from && note.onset() < to; }
};

/// The middle of the longest note of the first few seconds that have any.
std::optional<Seconds> middleOfAnEarlyNote(const Transcription &transcription, const Passage &passage);

using PassageKey = std::pair<RecordingKey, Passage>;

struct MethodComparison {
    Passage passage;
    std::vector<std::pair<Method, Transcription>> methods;
};

/// The analysis of the open recording, and what is made of a passage of it.
class RecordingResults {
public:
    explicit RecordingResults(TaskRunner &runner) : atCursor(runner, *this), m_runner(runner) {}

    CursorResults atCursor;

    const Outcome<Recording> &analysis(const RecordingState &state);
    /// Its value. Throws InputError while there is none.
    const Recording &analysed(const State &state);
    /// For work that starts from the analysis.
    RecordingKey keyOf(const RecordingState &state);
    Basis basis(const State &state) { return {.input = analysis(state.recording)}; }

    /// The passage on show: the one chosen, or else all of a file and the last seconds of live sound.
    Passage passage(const State &state);
    /// The selection, or else the passage on show.
    Passage selection(const State &state);
    const Overview &overview(const State &state);
    /// The note that the user chose, if the recording has it.
    std::optional<FoundNote> chosenNote(const State &state);
    /// Its harmonics as they were measured, to play it apart from the other notes.
    Score chosenSound(const State &state);
    /// Its family as it was recorded, or the rest. Throws InputError if no note is chosen.
    Samples chosenFamily(const State &state, FamilyPart part);
    const Outcome<MethodComparison> &comparison(const State &state);
    /// A tone above C8 or below A0 in the recording as a whole.
    static std::optional<Hertz> beyondRange(const Recording &recording);

    // These need the analysis to have a value, and are of the passage on show.
    const PooledGrid &pooled(const State &state, int mostColumns);
    /// Of the same columns.
    std::shared_ptr<const std::vector<std::vector<Ridge>>> ridges(const State &state, int mostColumns,
                                                                  const RidgeRange &range);
    const std::vector<PitchLine> &pitchCurve(const State &state);
    const NoteIntonation &intonation(const State &state, const FoundNote &note);
    const std::vector<Swing> &waveform(const State &state, Passage shown, int columns);
    /// With a row between each two edges.
    const Spectrogram &spectrogram(const State &state, const std::vector<Hertz> &edges);
    Seconds clearestMoment(const State &state);

    /// While the microphone writes the take at this path, what it has heard is that recording's partial outcome.
    /// Null ends it.
    void setTake(const QString &path, std::shared_ptr<const Recording> soFar);
    bool isLive(const RecordingState &state) const { return m_take.value && state.path == m_takePath; }
    /// Serves a take that could not be written, as if its file were whole. Null lets it go.
    void keepInMemory(const QString &path, std::shared_ptr<const Recording> whole);
    void adoptTakes(const RecordingResults &other);

private:
    using Analysis = Task<std::tuple<QString, int, GeneratedSound, AnalysisSettings, bool>, Recording>;

    /// The one that has this sound, or else the one that the other slot does not need.
    Analysis &analysisFor(const RecordingState &state);

    TaskRunner &m_runner;
    /// One for each slot, so that switching between A and B does not analyse again.
    std::array<Analysis, 2> m_analyses{Analysis(m_runner), Analysis(m_runner)};
    int m_analysisInUse = 0;
    QString m_takePath;
    Outcome<Recording> m_take;
    std::map<QString, std::shared_ptr<const Recording>> m_keptInMemory;
    /// One for each width that is in use at once.
    std::map<int, Memo<std::pair<PassageKey, bool>, PooledGrid>> m_pooled;
    Memo<RecordingKey, Overview> m_overview;
    Memo<std::tuple<PassageKey, bool, int, RidgeRange>, std::shared_ptr<const std::vector<std::vector<Ridge>>>>
        m_ridges;
    Memo<PassageKey, std::vector<PitchLine>> m_pitchCurve;
    Memo<std::tuple<RecordingKey, int, Hertz>, NoteIntonation> m_intonation;
    Memo<std::pair<PassageKey, int>, std::vector<Swing>> m_waveform;
    RecordingKey m_spectrogramOf;
    Spectrogram m_spectrogram;
    Task<std::pair<PassageKey, double>, MethodComparison> m_comparison{m_runner};
};

} // namespace pitchsail
