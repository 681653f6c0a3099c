#pragma once

#include "core/pitch_models/experiments.h"
#include "ui/document/state.h"
#include "ui/results/ear.h"

namespace pitchsail {

struct SweptPitches {
    SweepAxis axis;
    std::vector<double> values;
    QStringList models;
    /// By model, and then by value.
    std::vector<std::vector<std::optional<Hertz>>> pitches;
};

/// The ear and the models of pitch, on the complex and in the experiments.
class HearingResults {
public:
    explicit HearingResults(TaskRunner &runner) : m_runner(runner) {}

    /// For a caller that will wait for what it asks of it.
    const Ear &ear(const ComplexState &complex);
    /// With one part ready. During a drag it is of a recent sound, and Stale.
    const Outcome<Ear> &preparedEar(const ComplexState &complex, const EarRequest &request);
    /// What the headline says, from such an ear. Empty before the first is ready.
    std::optional<Percept> percept(const ComplexState &complex);
    /// The pitches in it that everyone hears, the leading one first.
    std::vector<Hertz> heardPitches(const ComplexState &complex) { return percept(complex).value_or(Percept()).heard; }
    static Samples pickedFilterSound(const ComplexState &complex);
    /// As a percentage, for a sine 40 dB above its threshold.
    static double modelLimen(Hertz frequency);

    /// The chosen model's pitch in each trial of an experiment.
    const Outcome<std::vector<std::optional<Hertz>>> &modelInExperiment(const ComplexState &complex,
                                                                        Experiment experiment);
    const Outcome<std::vector<Finding>> &scoreboard();
    /// The pitch of each of the sweep's models, at each of its points.
    const Outcome<SweptPitches> &sweptPitches(const ComplexState &complex);
    /// Every model's answer for the sound of each poll.
    const Outcome<std::vector<std::vector<Prediction>>> &pollPredictions(const ComplexState &complex);

private:
    using ExperimentTask = Task<std::pair<QString, Hertz>, std::vector<std::optional<Hertz>>>;

    TaskRunner &m_runner;
    EarTasks<std::tuple<GeneratedSound, ModelScale, Decibels>> m_ears{m_runner};
    std::array<ExperimentTask, 3> m_experiments{ExperimentTask(m_runner), ExperimentTask(m_runner),
                                                ExperimentTask(m_runner)};
    Task<int, std::vector<Finding>> m_scoreboard{m_runner};
    Task<std::tuple<ComplexState, SweepAxis>, SweptPitches> m_sweep{m_runner, WhilePending::StaleValue};
    Task<std::tuple<std::vector<GeneratedSound>, ModelScale, Decibels>, std::vector<std::vector<Prediction>>> m_polls{
        m_runner};
};

} // namespace pitchsail
