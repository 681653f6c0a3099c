#include "core/hearing/listener.h"
#include "ui/document/wording.h"
#include "ui/results/results.h"

namespace pitchsail {
namespace {

Samples momentOf(const Recording &recording, Seconds time)
{
    Samples samples(sampleAt(heardMoment));
    const std::int64_t last = std::max<std::int64_t>(0, sampleAt(recording.duration) - std::ssize(samples));
    recording.readSound(std::clamp<std::int64_t>(sampleAt(time) - std::ssize(samples) / 2, 0, last), samples);
    return samples;
}

/// The ten seconds round the loudest frame, so that a long file need not be in memory whole.
Samples loudestStretchOf(const Recording &recording)
{
    const auto height = [&](int frame) { return recording.swing(frame).high - recording.swing(frame).low; };
    int loudest = 0;
    for (int frame = 1; frame < recording.frameCount(); ++frame)
        loudest = height(frame) > height(loudest) ? frame : loudest;
    return recording.sound(std::max(Seconds(0), timeOfFrame(loudest) - Seconds(5)),
                           std::min(recording.duration, timeOfFrame(loudest) + Seconds(5)));
}

} // namespace

Ear &Results::ear(const ComplexState &complex)
{
    const GeneratedSound sound = complex.sound();
    return *m_ear.get({sound, complex.scale, complex.ear.level},
                      [&] { return std::make_unique<Ear>(heardOf(sound, complex.ear.level), complex.scale); });
}

Ear &Results::earAtCursor(const State &state)
{
    const Decibels level = state.recording.ear.level;
    return *m_earAtCursor.get({keyOf(state.recording), state.view.cursor, level}, [&] {
        return std::make_unique<Ear>(heardOf(momentOf(analysed(state), state.view.cursor), level), ModelScale());
    });
}

std::pair<Ear, QStringList> Results::earOnFile(const QString &path, int track, std::optional<Seconds> at,
                                               Decibels level)
{
    const Recording &whole =
        *analysis(path, track, {.method = Method::None, .tuning = concertA, .keepSound = true, .keepGrid = false})
             .value;
    if (at && (*at < Seconds(0) || *at > whole.duration))
        refuse("%1: --at must be from 0 to its length of %2 s, not %3", path, fixed(whole.duration.value(), 2),
               at->value());
    return {Ear(heardOf(at ? momentOf(whole, *at) : steadyPartOf(loudestStretchOf(whole)), level), {}),
            readingWarnings(whole)};
}

Samples Results::pickedFilterSound(const State &state)
{
    constexpr Seconds length{1.4};
    if (state.view.workspace == Workspace::Recording)
        return throughFilter(analysed(state).sound(state.view.cursor, state.view.cursor + length),
                             state.recording.ear.filter);
    return throughFilter(renderSound(state.complex.soundAsPlayed(), length), state.complex.ear.filter);
}

const Outcome<PitchGuesses> &Results::heardPitch(const ComplexState &complex)
{
    const GeneratedSound sound = complex.sound();
    return m_heardPitch.get(sound,
                            [sound](const Job &, const auto &) { return listenerPitches(heardOf(sound).samples); });
}

std::shared_ptr<const PitchGuesses> Results::heardPitchSoFar(const ComplexState &complex)
{
    if (blocks() || !m_heardPitch.value())
        return heardPitch(complex).value;
    consulted({.completeness = Completeness::Complete});
    return m_heardPitch.value();
}

const Outcome<std::vector<std::optional<Hertz>>> &Results::modelInExperiment(const ComplexState &complex,
                                                                             Experiment experiment)
{
    return m_experiments[static_cast<int>(experiment)].get(
        {complex.model, complex.experimentFundamental},
        [trials = trialsOf(experiment, complex.experimentFundamental),
         model = pitchModelNamed(complex.model.toStdString())](const Job &job, const auto &) {
            return pitchesIn(trials, model, job);
        });
}

const Outcome<std::vector<Finding>> &Results::scoreboard()
{
    return m_scoreboard.get(0, [](const Job &job, const auto &) { return scoreModels(job); });
}

const Outcome<std::vector<std::vector<Prediction>>> &Results::pollPredictions(const ComplexState &complex)
{
    std::vector<GeneratedSound> sounds(complex.polls.size());
    std::ranges::transform(complex.polls, sounds.begin(), &Poll::sound);
    return m_polls.get({sounds, complex.scale, complex.ear.level},
                       [sounds, scale = complex.scale, level = complex.ear.level](const Job &job, const auto &) {
                           std::vector<std::vector<Prediction>> all;
                           for (const GeneratedSound &sound : sounds) {
                               job.report(1.0 * countOf(all) / countOf(sounds));
                               all.push_back(Ear(heardOf(sound, level), scale).predictions());
                           }
                           return all;
                       });
}

} // namespace pitchsail
