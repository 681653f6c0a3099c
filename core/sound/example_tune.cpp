#include "core/sound/example_tune.h"

#include <algorithm>
#include <array>
#include <utility>

namespace pitchsail {

namespace {

enum class Instrument { Plucked, Clarinet, Bowed };

struct WrittenNote {
    int midi = 0;
    int beats = 1;
};

struct WrittenPart {
    Instrument instrument;
    double level;
    std::vector<WrittenNote> notes;
};

const std::array<WrittenPart, 4> &writtenParts()
{
    static const std::array<WrittenPart, 4> parts{
        {{Instrument::Plucked, 1, {{48, 2}, {52, 2}, {53, 2}, {48, 2}, {50}, {47}, {48}, {45}, {41}, {43}, {48, 2}}},
         {Instrument::Plucked, 0.7, {{55, 2}, {60, 2}, {60, 2}, {55, 2}, {57}, {55}, {55}, {60}, {57}, {59}, {55, 2}}},
         {Instrument::Clarinet, 0.5, {{64, 2}, {67, 2}, {65, 2}, {64, 2}, {62, 2}, {60}, {64}, {65, 2}, {64, 2}}},
         {Instrument::Bowed,
          0.95,
          {{72}, {72}, {79}, {79}, {81}, {81}, {79, 2}, {77}, {77}, {76}, {76}, {74}, {74}, {72, 2}}}}};
    return parts;
}

Score scoreOfPart(const WrittenPart &part)
{
    constexpr Seconds beat{0.6};
    Score score;
    Seconds start{0.25};
    for (const WrittenNote &note : part.notes) {
        score.push_back({start, beat * note.beats - Seconds(0.08), {{part.level, Note{note.midi}.frequency()}}});
        start = start + beat * note.beats;
    }
    return score;
}

double amplitudeOfHarmonic(Instrument instrument, int number, Hertz fundamental, double seconds)
{
    const double hertz = number * fundamental.value();
    if (instrument == Instrument::Plucked) // a seventh of the way along, and the higher modes die sooner
        return std::abs(std::sin(pi * number / 7.3)) / std::sin(pi / 7.3) / std::pow(number, 1.6)
               * std::exp(-seconds * (0.7 + hertz / 900));
    if (instrument == Instrument::Clarinet) // a closed pipe, up to the cut-off of its holes
        return (number % 2 == 1 ? 1 : 0.06 * number) / std::pow(number, 0.7) / (1 + std::pow(hertz / 1900, 4));
    const double bridge = 1 + 1.1 * std::exp(-squared(std::log2(hertz / 2500) / 0.5));
    return bridge / number / (1 + std::pow(hertz / 4500, 4)) * (0.8 + 0.2 * std::min(1.0, seconds / 0.35));
}

void addPlayedNote(const ScoreNote &note, Instrument instrument, std::span<float> sound)
{
    constexpr int harmonics = 12;
    constexpr int slice = 32;
    const Tone &fundamental = note.partials[0];
    const double attack = instrument == Instrument::Plucked ? 0.005 : 0.05;
    const double vibrato = instrument == Instrument::Bowed ? 38 : 0;
    const auto length = static_cast<int>(sampleAt(note.duration));
    std::array<double, harmonics> amplitudes{};
    double step = 0;
    double angle = 0;
    for (int i = 0; i < length; ++i) {
        const double seconds = 1.0 * i / workingRate;
        if (i % slice == 0) {
            const Cents swing(vibrato * std::min(1.0, seconds / 0.25) * std::sin(turn * 5.6 * seconds));
            step = turn * transposed(fundamental.frequency, swing).value() / workingRate;
        }
        for (int number = 1; i % (8 * slice) == 0 && number <= harmonics; ++number)
            amplitudes[number - 1] = amplitudeOfHarmonic(instrument, number, fundamental.frequency, seconds);
        angle += step;
        // Each harmonic follows from the two below it.
        const double twiceCosine = 2 * std::cos(angle);
        double current = std::sin(angle);
        double below = 0;
        double sum = 0;
        for (const double amplitude : amplitudes) {
            sum += amplitude * current;
            below = std::exchange(current, twiceCosine * current - below);
        }
        const double edge = std::min({1.0, seconds / attack, (note.duration.value() - seconds) / 0.05});
        sound[i] += static_cast<float>(fundamental.amplitude * edge * edge * (3 - 2 * edge) * sum);
    }
}

} // namespace

Score exampleTune()
{
    Score score;
    for (const WrittenPart &part : writtenParts())
        std::ranges::copy(scoreOfPart(part), std::back_inserter(score));
    return score;
}

Samples renderExampleTune()
{
    Samples sound(sampleAt(Seconds(10.3)));
    for (const WrittenPart &part : writtenParts()) {
        for (const ScoreNote &note : scoreOfPart(part))
            addPlayedNote(note, part.instrument, std::span(sound).subspan(sampleAt(note.start)));
    }
    const float peak = std::max(std::ranges::max(sound), -std::ranges::min(sound));
    for (float &sample : sound)
        sample *= static_cast<float>(headroom) / peak;
    return sound;
}

} // namespace pitchsail
