#include "core/complex/shaping.h"

#include "core/complex/fundamental.h"
#include "core/support/message.h"
#include "core/support/number_text.h"
#include "core/support/random.h"

namespace pitchsail {
namespace {

double envelopeGain(const Shaping &shaping, Hertz frequency, Hertz fundamental)
{
    const Hertz beyond = abs(frequency - shaping.envelopeCentre) - shaping.envelopeWidth / 2;
    return (std::pow(10, std::clamp(1 - beyond / (fundamental * 1.5), 0.0, 1.0)) - 1) / 9;
}

Phase phaseByRule(PhaseRule rule, Phase own, int harmonic, int partials, Random &random)
{
    switch (rule) {
    case PhaseRule::Sine:
        return Phase(0);
    case PhaseRule::Cosine:
        return Phase(90);
    case PhaseRule::Alternating:
        return Phase(harmonic % 2 == 0 ? 90 : 0);
    case PhaseRule::Schroeder:
        return reduced(Phase(180.0 * harmonic * (harmonic - 1) / std::max(1, partials)));
    case PhaseRule::Random:
        return Phase(random.between(0, 360));
    case PhaseRule::Own:
        break;
    }
    return own;
}

double within(Parameter parameter, double value, double low, double high)
{
    if (!(value >= low && value <= high))
        throw InputError("%1 must be from %2 to %3, not %4",
                         {parameter.name(), shortText(low), shortText(high), shortText(value)});
    return value;
}

} // namespace

double Vowel::gainAt(Hertz frequency) const
{
    const auto resonance = [frequency](Hertz centre, Hertz width) {
        const double half = width.value() / 2;
        return (squared(centre.value()) + squared(half))
               / (std::hypot((frequency - centre).value(), half) * std::hypot((frequency + centre).value(), half));
    };
    constexpr Hertz knee{200};
    double gain = 0.14 / std::sqrt(std::hypot(1, frequency / knee)) * resonance(firstFormant, Hertz(110))
                  * resonance(secondFormant, Hertz(130));
    for (const double higher : {3000, 3700, 4600, 5500})
        gain *= resonance(Hertz(higher), Hertz(higher / 6));
    return gain;
}

Hertz ShapedComplex::countedFrom() const
{
    if (fundamental)
        return *fundamental;
    Complex all = tones;
    for (Tone &tone : all)
        tone.amplitude = 1; // silencing a tone must not renumber the others
    const Hertz lowest = std::ranges::min(all, {}, &Tone::frequency).frequency;
    const std::optional<Hertz> common = commonFundamental(all);
    return common && lowest / *common <= mostTones ? *common : lowest;
}

Complex ShapedComplex::result() const
{
    if (shaping == Shaping() || tones.empty())
        return tones;
    const Hertz base = countedFrom();
    const auto harmonicOf = [base](const Tone &tone) {
        return nearestInt(std::clamp<double>(tone.frequency / base, 1, highestHarmonicNumber));
    };
    Complex shaped = tones;
    for (Tone &tone : shaped) {
        const int harmonic = harmonicOf(tone);
        const double octaves = std::log2(tone.frequency / base);
        const bool kept = harmonic >= shaping.lowestHarmonic && harmonic <= shaping.highestHarmonic;
        const Hertz moved = tone.frequency * std::pow(shaping.stretch / 2, octaves)
                                * (harmonic == shaping.mistunedHarmonic ? 1 + shaping.mistuningPercent / 100 : 1)
                            + shaping.shift;
        tone.amplitude *= kept ? amplitudeRatio(shaping.rollOff * -octaves) : 0;
        tone.amplitude *= shaping.hasEnvelope ? envelopeGain(shaping, moved, base) : 1;
        tone.amplitude *= shaping.vowel ? shaping.vowel->gainAt(moved) : 1;
        if (tone.amplitude > 0) // a silent tone stays put, so that it cannot leave the model's range
            tone.frequency = moved;
    }
    const auto partials = std::ranges::count_if(shaped, [](const Tone &tone) { return tone.amplitude > 0; });
    Random random(seed);
    for (std::size_t i = 0; i < shaped.size(); ++i)
        shaped[i].phase =
            phaseByRule(shaping.phases, tones[i].phase, harmonicOf(tones[i]), static_cast<int>(partials), random);
    return shaped;
}

double ShapedComplex::valueOf(Parameter parameter, const ModelScale &scale) const
{
    switch (parameter.kind) {
    case ParameterKind::LowestHarmonic:
        return shaping.lowestHarmonic;
    case ParameterKind::HighestHarmonic:
        return std::min<double>(shaping.highestHarmonic, naturalAxis(parameter, scale).to);
    case ParameterKind::RollOff:
        return shaping.rollOff.value();
    case ParameterKind::Stretch:
        return shaping.stretch;
    case ParameterKind::Mistuning:
        return shaping.mistuningPercent;
    case ParameterKind::Shift:
        return shaping.shift.value();
    case ParameterKind::EnvelopeCentre:
        return shaping.envelopeCentre.value();
    case ParameterKind::RuleOfPhases:
        return static_cast<int>(shaping.phases);
    default:
        return parameter.valueIn(tones, scale);
    }
}

void ShapedComplex::set(Parameter parameter, double value, const ModelScale &scale)
{
    switch (parameter.kind) {
    case ParameterKind::LowestHarmonic:
        shaping.lowestHarmonic = nearestInt(within(parameter, value, 1, highestHarmonicNumber));
        break;
    case ParameterKind::HighestHarmonic:
        shaping.highestHarmonic = nearestInt(within(parameter, value, 1, highestHarmonicNumber));
        break;
    case ParameterKind::RollOff:
        shaping.rollOff = Decibels(within(parameter, value, -24, 48));
        break;
    case ParameterKind::Stretch:
        shaping.stretch = within(parameter, value, 1, 4);
        break;
    case ParameterKind::Mistuning:
        shaping.mistuningPercent = within(parameter, value, -50, 100);
        break;
    case ParameterKind::Shift:
        shaping.shift = Hertz(within(parameter, value, -20000, 20000));
        break;
    case ParameterKind::EnvelopeCentre:
        shaping.envelopeCentre = Hertz(within(parameter, value, 1, 1e6));
        shaping.hasEnvelope = true;
        break;
    case ParameterKind::RuleOfPhases:
        shaping.phases =
            static_cast<PhaseRule>(nearestInt(within(parameter, value, 0, static_cast<int>(PhaseRule::Random))));
        break;
    default:
        if (fundamental && parameter.kind == ParameterKind::Transposition)
            fundamental = *fundamental * (value / parameter.valueIn(tones, scale));
        parameter.set(tones, value, scale);
    }
}

SweepAxis ShapedComplex::naturalAxis(Parameter parameter, const ModelScale &scale) const
{
    if (!parameter.isOfWholeComplex())
        return pitchsail::naturalAxis(parameter, tones, scale);
    const Hertz base = countedFrom();
    const auto [lowest, highest] = std::ranges::minmax(tones, {}, &Tone::frequency);
    switch (parameter.kind) {
    case ParameterKind::RollOff:
        return {.parameter = parameter, .from = -6, .to = 18};
    case ParameterKind::Stretch:
        return {.parameter = parameter, .from = 1.8, .to = 2.2};
    case ParameterKind::Mistuning:
        return {.parameter = parameter, .from = -10, .to = 10};
    case ParameterKind::Shift:
        return {.parameter = parameter,
                .from = std::ceil(std::max(-base, scale.lowestFrequency - lowest.frequency).value()),
                .to = std::ceil(base.value())};
    case ParameterKind::EnvelopeCentre:
        return {.parameter = parameter,
                .from = std::ceil(base.value()),
                .to = std::ceil((highest.frequency + base).value())};
    case ParameterKind::RuleOfPhases:
        return {.parameter = parameter, .from = 0, .to = static_cast<int>(PhaseRule::Random)};
    default:
        return {.parameter = parameter,
                .from = 1,
                .to = std::clamp<double>(std::round(highest.frequency / base), 2, highestHarmonicNumber)};
    }
}

std::vector<Parameter> wholeComplexParameters()
{
    std::vector<Parameter> parameters;
    for (auto kind = static_cast<int>(ParameterKind::LowestHarmonic);
         kind <= static_cast<int>(ParameterKind::RuleOfPhases); ++kind)
        parameters.push_back({.kind = static_cast<ParameterKind>(kind)});
    return parameters;
}

PitchMap pitchMap(const ShapedComplex &complex, const ModelScale &scale, const SweepAxis &across, const SweepAxis &up,
                  int columns, int rows, const Job &job)
{
    PitchMap map{across, up, columns, rows, {}};
    map.pitches.resize(static_cast<std::size_t>(columns) * rows);
    parallelFor(rows, job, [&](int row) {
        ShapedComplex varied;
        for (int column = 0; column < columns; ++column) {
            job.throwIfCancelled();
            varied = complex;
            varied.set(across.parameter, across.at((column + 0.5) / columns), scale);
            varied.set(up.parameter, up.at((row + 0.5) / rows), scale);
            const Complex tones = varied.result();
            if (std::ranges::all_of(tones, [&](const Tone &tone) { return scale.covers(tone.frequency); }))
                map.pitches[row * columns + column] = computePitchOnly(tones, scale);
        }
    });
    return map;
}

} // namespace pitchsail
