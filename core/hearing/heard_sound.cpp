#include "core/hearing/heard_sound.h"

#include "core/analysis/partials.h"
#include "core/hearing/gammatone.h"
#include "core/sound/sound_voice.h"

#include <algorithm>
#include <numeric>

namespace pitchsail {
namespace {

// With the filters' padding, each is a power of two.
constexpr int samplesOfTones = 16384 - FilterBank::padding;
constexpr int samplesOfNoise = 65536 - FilterBank::padding;

} // namespace

HeardSound heardOf(const GeneratedSound &sound, Decibels level)
{
    const bool clicks = sound.pattern && sound.pattern->kind < PatternKind::Pips;
    Samples samples(sound.noise || clicks ? samplesOfNoise : samplesOfTones);
    SoundVoice(sound.atFullLevel()).addTo(samples);
    if (sound.partials.empty()) {
        HeardSound heard = heardOf(std::move(samples), level);
        heard.hasNoSines = true;
        heard.source = sound;
        return heard;
    }
    return {.samples = std::move(samples),
            .partials = sound.partials,
            .partialsWereGiven = true,
            .isOnlyPartials = !sound.noise && !sound.pattern && sound.change == SoundChange(),
            .level = level,
            .source = sound};
}

HeardSound heardOf(Samples samples, Decibels level)
{
    // In a longer stretch, the least vibrato would split each partial into many.
    const std::size_t length = std::min<std::size_t>(samples.size(), 8192);
    Complex partials =
        strongest(measurePartials(std::span(samples).subspan((samples.size() - length) / 2, length)), mostTones);
    return {.samples = std::move(samples), .partials = std::move(partials), .level = level};
}

Samples steadyPartOf(std::span<const float> sound)
{
    constexpr int block = 2048;
    std::vector<double> powers;
    for (std::size_t start = 0; start + block <= sound.size(); start += block) {
        const auto part = sound.subspan(start, block);
        powers.push_back(std::inner_product(part.begin(), part.end(), part.begin(), 0.0));
    }
    if (powers.size() < 4)
        return {sound.begin(), sound.end()};
    const auto loudest = std::ranges::max_element(powers);
    const auto isQuiet = [&](double power) { return power < *loudest / 300; };
    const auto first = powers.rend() - std::find_if(std::make_reverse_iterator(loudest), powers.rend(), isQuiet);
    const auto end = std::find_if(loudest, powers.end(), isQuiet) - powers.begin();
    // A pip, or one click of a slow train, is taken with what lies round it.
    const std::int64_t length = std::clamp<std::int64_t>((end - first - 2) * block, 3 * block, samplesOfNoise);
    // A struck note is soon gone, so the part never starts long after the loudest moment.
    const std::int64_t start =
        std::min<std::int64_t>((first + end) * block / 2 - length / 2, (loudest - powers.begin() + 2) * block);
    const auto part = sound.subspan(std::clamp<std::int64_t>(start, 0, std::ssize(sound) - length), length);
    return {part.begin(), part.end()};
}

Samples tapered(std::span<const float> sound)
{
    Samples samples(sound.begin(), sound.end());
    const int fade = countOf(samples) / 10;
    for (int i = 0; i < fade; ++i) {
        const auto gain = static_cast<float>(squared(std::sin(pi / 2 * i / fade)));
        samples[i] *= gain;
        samples[samples.size() - 1 - i] *= gain;
    }
    return samples;
}

PitchGuesses bestOf(PitchGuesses guesses)
{
    std::ranges::stable_sort(guesses, std::greater(), &PitchGuess::strength);
    PitchGuesses best;
    for (const PitchGuess &guess : guesses) {
        if (best.size() < 4 && guess.strength > 0 && std::ranges::none_of(best, [&](const PitchGuess &kept) {
                return std::abs(guess.pitch / kept.pitch - 1) < 0.03;
            }))
            best.push_back(guess);
    }
    return best;
}

} // namespace pitchsail
