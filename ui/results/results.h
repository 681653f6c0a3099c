#pragma once

#include "core/interval/melody.h"
#include "core/recording/evaluation.h"
#include "core/recording/moment.h"
#include "core/recording/pooled_grid.h"
#include "ui/document/state.h"
#include "ui/results/task.h"

namespace pitchsail {

struct RivalPitches {
    std::optional<Hertz> fundamental, autocorrelation, harmonicTemplate;
};

struct Passage {
    Seconds from, to;
    Seconds length() const { return to - from; }
    friend bool operator==(const Passage &, const Passage &) = default;
};

/// No more of a selection than this is searched for a note.
inline constexpr Seconds longestIntervalNote{10};

struct MethodComparison {
    Passage passage;
    std::vector<std::pair<Method, Transcription>> methods;
};

/// What core makes of a state. Nothing is computed until a view asks for it, and nothing twice.
class Results : public TaskRunner {
public:
    explicit Results(Mode mode) : TaskRunner(mode) {}

    const ComputedPitch &pitch(const ComplexState &complex);
    /// The addition that the pair views show. Null for fewer than two sounding tones.
    const Addition *addition(const ComplexState &complex);
    const RivalPitches &rivals(const ComplexState &complex);
    const Outcome<PhaseResponse> &phaseResponse(const ComplexState &complex);
    const Outcome<PitchMap> &pitchMap(const ComplexState &complex);

    const Outcome<Recording> &recording(const RecordingState &state);
    /// The passage on show: the one chosen, or else all of a file and the last seconds of live sound.
    Passage passage(const State &state);
    /// The selection, or else the passage on show.
    Passage selection(const State &state);
    /// The notes found at the cursor that lie on the grid, lowest first.
    std::vector<Note> notesAtCursor(const State &state);
    /// The fundamentals whose shapes make up the sounding cells there: the notes found or, with no method, the cells
    /// themselves. Throws InputError if nothing sounds.
    std::vector<Note> cellsAtCursor(const State &state);
    /// These need recording() to have a value.
    const PooledGrid &pooled(const State &state, int mostColumns);
    const Explanation &explanation(const State &state);
    const Outcome<MethodComparison> &comparison(const State &state);
    const Outcome<std::vector<MelodyStep>> &melody(const State &state);
    const Outcome<std::vector<HarmonicSeries>> &twoNotes(const State &state);

    const Outcome<Simulation> &simulation(const GridState &grid);
    const Outcome<Evaluation> &evaluation(const GridState &grid);
    void forgetEvaluation();

    /// The first (0) or second (1) note of the Intervals workspace.
    const Outcome<NoteSound> &note(const State &state, int which);
    /// Empty until both notes are measured, and if either has no pitch.
    std::optional<IntervalReading> interval(const State &state);

    /// While there is live sound, it stands in for the recording. Null ends it.
    void setLive(std::shared_ptr<const Recording> live);
    bool isLive() const { return m_live.value != nullptr; }

    /// The least advanced of the tasks that are running, if any is.
    std::optional<double> busyFraction();
    void cancelAll();
    /// Has cancelled and failed work tried again; with `files`, also whatever was read from a file.
    void retry(bool files);
    /// Shares what another has finished, so that an export need not analyse a recording again.
    void adopt(Results &other);

private:
    using ComplexKey = std::pair<Complex, ModelScale>;
    /// Names one analysis without keeping its sound in memory.
    using RecordingKey = std::pair<std::shared_ptr<const Transcription>, int>;
    using PassageKey = std::pair<RecordingKey, Passage>;
    using MapTask = Task<std::tuple<ComplexKey, SweepAxis, SweepAxis>, PitchMap>;
    using ResponseTask = Task<std::pair<ComplexKey, int>, PhaseResponse>;

    RecordingKey keyOf(const RecordingState &state);
    auto tasks()
    {
        return std::tie(m_phaseResponse, m_pitchMap, m_recording, m_comparison, m_melody, m_twoNotes, m_simulation,
                        m_evaluation, m_notes[0], m_notes[1]);
    }

    Memo<ComplexKey, ComputedPitch> m_pitch;
    Memo<ComplexKey, RivalPitches> m_rivals;
    ResponseTask m_phaseResponse{ResponseTask::Meanwhile::OldValue};
    MapTask m_pitchMap{MapTask::Meanwhile::OldValue};
    Task<std::tuple<QString, Complex, AnalysisSettings>, Recording> m_recording;
    Outcome<Recording> m_live;
    /// One for each width that is in use at once.
    std::map<int, Memo<std::pair<PassageKey, bool>, PooledGrid>> m_pooled;
    Memo<std::pair<RecordingKey, int>, Explanation> m_explanation;
    Task<PassageKey, MethodComparison> m_comparison;
    Task<std::pair<PassageKey, std::optional<Note>>, std::vector<MelodyStep>> m_melody;
    Task<PassageKey, std::vector<HarmonicSeries>> m_twoNotes;
    Task<SimulationSettings, Simulation> m_simulation;
    Task<std::pair<QString, Method>, Evaluation> m_evaluation;
    std::array<Task<std::pair<IntervalNote, RecordingKey>, NoteSound>, 2> m_notes;
    std::array<Memo<IntervalNote, Outcome<NoteSound>>, 2> m_synthesised;
};

} // namespace pitchsail
