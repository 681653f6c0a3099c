#include "ui/document/workspaces/complex_state.h"

#include "ui/document/text.h"

namespace pitchsail {

Complex ComplexState::sounding() const
{
    const bool anySolo = std::ranges::any_of(tones, &ToneSlot::solo);
    Complex result;
    for (const ToneSlot &slot : tones) {
        const bool heard = anySolo ? slot.solo : !slot.muted;
        result.push_back({heard ? slot.tone.amplitude : 0, slot.tone.frequency, slot.tone.phase});
    }
    return result;
}

Complex ComplexState::allTones() const
{
    Complex result(tones.size());
    std::ranges::transform(tones, result.begin(), &ToneSlot::tone);
    return result;
}

void ComplexState::setTones(const Complex &newTones)
{
    if (tones.size() != newTones.size())
        tones.assign(newTones.size(), {});
    for (std::size_t i = 0; i < tones.size(); ++i)
        tones[i].tone = newTones[i];
}

void ComplexState::load(const Complex &newTones)
{
    tones.clear();
    setTones(newTones);
    editing = ToneEditing::Free;
    addition = 0;
    stage = 0;
    matched = false;
}

Parameter ComplexState::existing(Parameter parameter) const
{
    return {parameter.kind, std::clamp(parameter.tone, 0, countOf(tones) - 1)};
}

void ComplexState::set(Parameter parameter, double value)
{
    Complex changed = allTones();
    parameter = existing(parameter);
    if (parameter.kind == ParameterKind::Transposition)
        fundamental = fundamental * (value / parameter.valueIn(changed, scale));
    parameter.set(changed, value, scale);
    // Where levels are given in luts, it is the loudness that stays as the frequency moves.
    for (std::size_t i = 0; i < changed.size() && levelInLuts && parameter.isFrequency(); ++i)
        changed[i].amplitude *= squared(tones[i].tone.frequency / changed[i].frequency);
    setTones(changed);
}

Hertz ComplexState::settled(int tone, Hertz frequency) const
{
    if (editing == ToneEditing::Harmonic)
        return fundamental * std::max(1.0, std::round(frequency / fundamental));
    if (!snapToRatios || tones.size() < 2)
        return frequency;
    const Hertz reference = tones[tone == 0 ? 1 : 0].tone.frequency;
    const Ratio ratio = nearestSimpleRatio(centsBetween(reference, frequency), 8);
    const Hertz snappedTo = reference * ratio.value();
    return abs(centsBetween(frequency, snappedTo)) < Cents(25) && scale.covers(snappedTo) ? snappedTo : frequency;
}

void ComplexState::check() const
{
    checkComplex(allTones(), scale);
    if (!(fundamental >= Hertz(0.001) && fundamental <= Hertz(1e6)))
        refuse("The fundamental must be from 0.001 Hz to 1 MHz, not %1 Hz", fundamental.value());
    if (!(matchingTone >= Hertz(20) && matchingTone <= highestSynthesised))
        refuse("The matching tone must be from 20 to 20000 Hz, not %1 Hz", matchingTone.value());
}

} // namespace pitchsail
