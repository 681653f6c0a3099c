#include "ui/results/hearing_results.h"
#include "core/hearing/fusion.h"

namespace pitchsail {

namespace {

Ear earOf(const GeneratedSound &sound, const ModelScale &scale, Decibels level)
{
    return {[sound, level] { return heardOf(sound, level); }, scale};
}

} // namespace

const Ear &HearingResults::ear(const ComplexState &complex)
{
    const std::tuple key(complex.sound(), complex.scale, complex.ear.level);
    return m_ears.unprepared(key, [&] { return std::apply(earOf, key); });
}

const Outcome<Ear> &HearingResults::preparedEar(const ComplexState &complex, const EarRequest &request)
{
    return m_ears.prepared({complex.sound(), complex.scale, complex.ear.level}, ear(complex), request);
}

std::optional<Percept> HearingResults::percept(const ComplexState &complex)
{
    const std::shared_ptr<const Ear> ready = preparedEar(complex, {.part = EarPart::Percept}).value;
    return ready ? std::optional(ready->percept()) : std::nullopt;
}

Samples HearingResults::pickedFilterSound(const ComplexState &complex)
{
    return throughFilter(renderSound(complex.soundAsPlayed(), filterSoundLength), complex.ear.filter);
}

const Outcome<std::vector<std::optional<Hertz>>> &HearingResults::modelInExperiment(const ComplexState &complex,
                                                                                    Experiment experiment)
{
    return m_experiments[static_cast<int>(experiment)].get(
        {complex.model, complex.experimentFundamental},
        [trials = trialsOf(experiment, complex.experimentFundamental),
         model = pitchModelNamed(complex.model.toStdString())](const Job &job, const auto &) {
            return pitchesIn(trials, model, job);
        });
}

const Outcome<std::vector<Finding>> &HearingResults::scoreboard()
{
    return m_scoreboard.get(0, [](const Job &job, const auto &) { return scoreModels(job); });
}

const Outcome<std::vector<std::vector<Prediction>>> &HearingResults::pollPredictions(const ComplexState &complex)
{
    std::vector<GeneratedSound> sounds(complex.polls.size());
    std::ranges::transform(complex.polls, sounds.begin(), &Poll::sound);
    return m_polls.get({sounds, complex.scale, complex.ear.level},
                       [sounds, scale = complex.scale, level = complex.ear.level](const Job &job, const auto &) {
                           std::vector<std::vector<Prediction>> all;
                           for (const GeneratedSound &sound : sounds) {
                               job.report(1.0 * countOf(all) / countOf(sounds));
                               all.push_back(earOf(sound, scale, level).predictions());
                           }
                           return all;
                       });
}

const Outcome<SweptPitches> &HearingResults::sweptPitches(const ComplexState &complex)
{
    const SweepAxis axis = complex.sweptAxis();
    // Without what a drag along the sweep changes, or each step of one would start the work again.
    ComplexState start{.tones = complex.tones,
                       .scale = complex.scale,
                       .editing = complex.editing,
                       .fundamental = complex.fundamental,
                       .shaping = complex.shaping,
                       .masker = complex.masker,
                       .seed = complex.seed,
                       .ear = complex.ear,
                       .wavering = complex.wavering,
                       .sweep = complex.sweep};
    start.set(axis.parameter, axis.from);
    start.fit();
    return m_sweep.get({start, axis}, [start, axis](const Job &job, const auto &) {
        const ModelSweep &sweep = start.sweep;
        SweptPitches swept{.axis = axis, .values = std::vector<double>(sweep.points), .models = sweep.models};
        swept.pitches.resize(sweep.models.size(), std::vector<std::optional<Hertz>>(sweep.points));
        parallelFor(sweep.points, job, [&](int point) {
            ComplexState varied = start;
            varied.set(axis.parameter, swept.values[point] = axis.at(point / (sweep.points - 1.0)));
            checkComplex(varied.sounding(), varied.scale);
            const Ear ear = earOf(varied.sound(), varied.scale, varied.ear.level);
            for (int model = 0; model < countOf(sweep.models); ++model)
                swept.pitches[model][point] = pitchOf(ear.guesses(sweep.models[model].toStdString()));
        });
        return swept;
    });
}

double HearingResults::modelLimen(Hertz frequency)
{
    return limenOfSine(frequency, Decibels(40));
}

} // namespace pitchsail
