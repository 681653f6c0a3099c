// Trains the networks of the best estimator on sound that it makes up. See docs/estimator.md.

#include "core/estimators/best_estimator.h"
#include "core/estimators/onset_features.h"
#include "core/estimators/quick_network.h"
#include "core/support/job.h"
#include "training/fit.h"
#include "training/scenes.h"

#include <fstream>
#include <iostream>

#ifdef __SSE__
#include <future>
#include <xmmintrin.h>
#endif

namespace pitchsail {
namespace {

bool isNote(const std::vector<float> &truth, float midi)
{
    return std::ranges::any_of(truth, [=](float pitch) { return std::abs(pitch - midi) < 0.5F; });
}

/// Given the screen, it keeps few of the candidates that will not get past it.
Examples harmonicExamples(const Network *screen, const TrainingScene &scene, const Pyramid &sound, Random &random)
{
    std::optional<QuickNetwork> screening;
    if (screen != nullptr)
        screening.emplace(*screen);
    thread_local FrameSpectra spectra;
    Examples examples{harmonicFeatureCount, {}, {}, {}};
    std::array<float, harmonicFeatureCount> row{};
    for (int frame = random.below(3); frame < sceneFrames; frame += 3) {
        spectra.measure(sound, frame);
        if (spectra.main.loudest() < silenceLevel)
            continue;
        for (const Candidate &candidate : findCandidates(spectra)) {
            const bool real = isNote(scene.pitches[frame], candidate.midi);
            describeHarmonics(spectra, candidate, row);
            const bool isEasy = screening ? screening->run(row)[0] < leastScreenedOdds : candidate.salience < 0.35F;
            const int weight = real || !isEasy ? 1 : 3 + 17 * static_cast<int>(screening.has_value());
            if (random.below(weight) == 0)
                examples.add(row, real, weight);
        }
    }
    return examples;
}

Examples contextExamples(std::span<const FrameOpinions> frames, const TrainingScene &scene)
{
    Examples examples{contextFeatureCount, {}, {}, {}};
    std::array<float, contextFeatureCount> row{};
    for (int frame = 0; frame < sceneFrames; ++frame) {
        const Context context = std::span(frames).subspan(frame, 2 * contextFrames + 1);
        for (const Opinion &opinion : context[contextFrames].all()) {
            if (deservesSecondLook(context, opinion)) {
                describeContext(context, opinion, row);
                examples.add(row, isNote(scene.pitches[frame], opinion.candidate.midi), 1);
            }
        }
    }
    return examples;
}

Examples onsetExamples(std::span<const FrameOpinions> frames, std::span<const FrameLevels> levels,
                       const TrainingScene &scene, Random &random)
{
    constexpr std::size_t width = 2 * contextFrames + 1;
    Examples examples{onsetFeatureCount, {}, {}, {}};
    std::array<float, onsetFeatureCount> row{};
    for (int frame = 0; frame < sceneFrames; ++frame) {
        const Context context = frames.subspan(frame, width);
        std::vector<float> pitches;
        for (const Opinion &opinion : context[contextFrames].all()) {
            if (opinion.probability > 0.12F)
                pitches.push_back(opinion.candidate.midi);
        }
        addComingPitches(context, pitches);
        for (const float midi : pitches) {
            const bool starts = std::ranges::any_of(scene.onsets, [&](const TrueOnset &onset) {
                return std::abs(onset.frame - frame) < 1.2
                       && std::min(std::abs(onset.midi - midi), std::abs(onset.startingMidi - midi)) < 0.6F;
            });
            if (starts || random.chance(0.5)) {
                describeOnset(context, levels.subspan(frame, width), midi, row);
                examples.add(row, starts, starts ? 1 : 2);
            }
        }
    }
    return examples;
}

template <class Describe>
Examples gather(const SampleBank &bank, int firstSeed, int scenes, Describe describe)
{
    std::vector<Examples> parts(scenes);
    parallelFor(scenes, {}, [&](int index) {
        const TrainingScene scene = makeScene(bank, firstSeed + index);
        thread_local Pyramid sound;
        sound.load(scene.sound, 0, sceneFrames);
        sound.decimate();
        Random random(index);
        parts[index] = describe(scene, sound, random);
    });
    Examples all{parts.front().width, {}, {}, {}};
    for (Examples &part : parts)
        all.add(std::exchange(part, {}));
    std::cout << all.labels.size() << " examples, of which " << std::ranges::count(all.labels, 1) << " are notes\n"
              << std::flush;
    return all;
}

void train(const std::string &output, int scenes, const std::vector<std::string> &fonts)
{
    const SampleBank bank = renderSoundFonts(fonts);
    std::cout << bank.instruments.size() << " sampled instruments\n" << std::flush;
    NoteModel model;
    fit(model.screen, gather(bank, 3 * scenes, scenes / 6, std::bind_front(harmonicExamples, nullptr)), 8);
    fit(model.harmonics, gather(bank, 0, scenes, std::bind_front(harmonicExamples, &model.screen)), 8);
    // The later stages learn from other scenes, on which the first is no better than it will be in use.

    Examples onsets{.width = onsetFeatureCount};
    std::vector<Examples> onsetParts(2 * scenes / 3);
    const Examples context = gather(
        bank, scenes, countOf(onsetParts), [&](const TrainingScene &scene, const Pyramid &sound, Random &random) {
            BestEstimator estimator(model);
            const std::span<const FrameOpinions> frames = estimator.firstOpinions(sound);
            onsetParts[scene.seed - scenes] = onsetExamples(frames, estimator.levels(), scene, random);
            return contextExamples(frames, scene);
        });
    for (Examples &part : onsetParts)
        onsets.add(std::exchange(part, {}));
    std::future<void> other = std::async(std::launch::async, [&] { fit(model.onsets, onsets, 9); });
    fit(model.context, context, 6);
    other.get();
    std::ofstream(output, std::ios::binary) << model.bytes();
}

} // namespace
} // namespace pitchsail

int main(int argc, char **argv)
try {
    const std::vector<std::string> arguments(argv + 1, argv + argc);
    if (arguments.size() < 3) {
        std::cerr << "usage: train-note-model OUTPUT.bin SCENES SOUND_FONT...\n";
        return 2;
    }
#ifdef __SSE__
    _mm_setcsr(_mm_getcsr() | 0x8040U); // Adam's moments fade into denormal numbers, which are slow; threads inherit it
#endif
    pitchsail::train(arguments[0], std::stoi(arguments[1]), {arguments.begin() + 2, arguments.end()});
    return 0;
} catch (const std::exception &error) {
    std::cerr << error.what() << '\n';
    return 1;
}
