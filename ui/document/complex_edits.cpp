#include "ui/document/complex_edits.h"

#include "core/complex/fundamental.h"
#include "ui/text/i18n.h"
#include "ui/text/numbers.h"

namespace pitchsail {

void loadStarter(ComplexState &complex, Starter starter)
{
    const Hertz fundamental = std::max(Hertz(200), complex.scale.lowestFrequency);
    Complex tones = harmonicsOf(starter == Starter::Square ? Timbre::Square : Timbre::Sawtooth, fundamental,
                                starter == Starter::Square ? 11 : 6);
    if (starter == Starter::MissingFundamental)
        tones.erase(tones.begin());
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude == 0; });
    loadPartials(complex, tones);
    complex.editing = ToneEditing::Harmonic;
    complex.fundamental = fundamental;
}

void addTone(ComplexState &complex)
{
    checkToneCount(countOf(complex.tones) + 1);
    complex.hold();
    const Complex tones = complex.allTones();
    const Tone highest = std::ranges::max(tones, {}, &Tone::frequency);
    Hertz step = complex.fundamental;
    if (complex.editing != ToneEditing::Harmonic) {
        const std::optional<Hertz> common = commonFundamental(tones);
        step = common && *common >= Hertz(20) ? *common : Hertz(100);
        complex.editing = ToneEditing::Free;
    }
    const Hertz frequency =
        complex.scale.covers(highest.frequency + step) ? highest.frequency + step : highest.frequency;
    const double amplitude = highest.amplitude > 0 ? highest.amplitude * squared(highest.frequency / frequency)
                                                   : complex.scale.amplitudeFor(Luts(50), frequency);
    complex.tones.push_back({{parseNumber(shortText(amplitude, 3)).value_or(amplitude), frequency, highest.phase}});
}

void setToneCount(ComplexState &complex, int count)
{
    checkToneCount(count);
    Tone next = std::ranges::max(complex.allTones(), {}, &Tone::frequency);
    complex.tones.resize(std::min(count, countOf(complex.tones)));
    while (countOf(complex.tones) < count) {
        next.frequency = next.frequency + complex.fundamental;
        complex.tones.push_back({next});
    }
    complex.fit();
}

void setFirstHarmonic(ComplexState &complex, int first)
{
    for (int number = first; ToneSlot & slot : complex.tones)
        slot.tone.frequency = complex.fundamental * number++;
    complex.fit();
}

void removeTone(ComplexState &complex, int index)
{
    checkToneCount(countOf(complex.tones) - 1);
    complex.hold();
    complex.tones.erase(complex.tones.begin() + index);
    if (complex.editing == ToneEditing::ByRatio)
        complex.editing = ToneEditing::Free;
}

Parameter levelOf(const ComplexState &complex, int tone)
{
    return complex.existing({complex.levelInLuts ? ParameterKind::Loudness : ParameterKind::Amplitude, tone});
}

double levelRange(const ComplexState &complex)
{
    const auto highestOf = [&](const Complex &tones) {
        double highest = 0;
        for (const Tone &tone : tones)
            highest = std::max(highest, complex.levelInLuts ? complex.scale.loudness(tone).value() : tone.amplitude);
        return highest;
    };
    const double top = std::max(2 * highestOf(complex.framed()), highestOf(complex.allTones()));
    return std::min(top > 0 ? roundedUp(top) : 1, largestAmplitude);
}

void setEditing(ComplexState &complex, ToneEditing editing)
{
    complex.editing = editing;
    if (editing == ToneEditing::ByRatio) {
        const double ratio =
            complex.tones.size() > 1 ? complex.tones[1].tone.frequency / complex.tones[0].tone.frequency : 1.5;
        setRatio(complex, nearestSimpleRatio(abs(centsOfRatio(ratio))).value());
    } else if (editing == ToneEditing::Harmonic) {
        const Complex tones = complex.allTones();
        const Hertz lowest = std::ranges::min(tones, {}, &Tone::frequency).frequency;
        const std::optional<Hertz> common = commonFundamental(tones);
        complex.fundamental = common && lowest / *common <= mostTones ? *common : lowest;
        for (int index = 0; index < countOf(tones); ++index)
            complex.tones[index].tone.frequency = complex.settled(index, tones[index].frequency);
    }
}

void setRatio(ComplexState &complex, double ratio)
{
    complex.tones.resize(2, ToneSlot(complex.tones[0]));
    Tone &upper = complex.tones[1].tone;
    const Luts loudness = complex.scale.loudness(upper);
    upper.frequency = complex.tones[0].tone.frequency * std::max(ratio, 1 / ratio);
    upper.amplitude = complex.scale.amplitudeFor(loudness, upper.frequency);
    complex.editing = ToneEditing::ByRatio;
    complex.fit();
}

void loadPartials(ComplexState &complex, Complex partials)
{
    std::erase_if(partials, [&](const Tone &tone) { return !complex.scale.covers(tone.frequency); });
    if (partials.empty())
        refuse("There are no partials to send here: the sound is silence or noise");
    const Luts loudest = complex.scale.loudness(
        std::ranges::max(partials, {}, [&](const Tone &tone) { return complex.scale.loudness(tone); }));
    for (Tone &tone : partials)
        tone.amplitude *= Luts(100) / loudest;
    complex.load(partials);
}

void loadMeasured(ComplexState &complex, Complex partials)
{
    constexpr Decibels quietest{-70};
    std::erase_if(partials, [&](const Tone &tone) { return !complex.scale.covers(tone.frequency); });
    if (std::ranges::all_of(partials, [&](const Tone &tone) { return tone.amplitude < amplitudeRatio(quietest); }))
        refuse("There is nothing to send here: the sound at the cursor is silence or noise");
    loadPartials(complex, partials);
    complex.framing.ownGain = GeneratedSound{.partials = partials}.peak() / complex.sound().peak();
}

int addToneAt(ComplexState &complex, Tone tone)
{
    checkToneCount(countOf(complex.tones) + 1);
    complex.hold();
    if (complex.editing != ToneEditing::Harmonic) {
        complex.editing = ToneEditing::Free;
        complex.tones.push_back({tone});
        return countOf(complex.tones) - 1;
    }
    tone.frequency = complex.settled(0, tone.frequency);
    const auto next = std::ranges::find_if(complex.tones, [&](const ToneSlot &slot) {
        return slot.tone.frequency > tone.frequency || sameFrequency(slot.tone.frequency, tone.frequency);
    });
    const auto index = static_cast<int>(next - complex.tones.begin());
    if (next != complex.tones.end() && sameFrequency(next->tone.frequency, tone.frequency))
        *next = {{.amplitude = tone.amplitude, .frequency = tone.frequency, .phase = next->tone.phase}};
    else
        complex.tones.insert(next, {tone});
    return index;
}

void toggleMute(ComplexState &complex, int index)
{
    complex.hold();
    complex.tones[index].muted = !complex.tones[index].muted;
}

void setSoundingAmplitude(ComplexState &complex, int index, double amplitude)
{
    ShapedComplex unit = complex.unmuted();
    unit.tones[index].amplitude = 1;
    if (const double gain = unit.result()[index].amplitude; gain > 0)
        complex.set({ParameterKind::Amplitude, index}, amplitude / gain);
}

void setOwnPhase(ComplexState &complex, int index, Phase phase)
{
    if (complex.shaping.phases != PhaseRule::Own)
        refuse("A rule sets the phases now. Under Phases, choose the tones' own");
    complex.set({ParameterKind::PhaseAngle, index}, reduced(phase).value());
}

} // namespace pitchsail
