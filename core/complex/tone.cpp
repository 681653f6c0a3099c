#include "core/complex/tone.h"

#include "core/support/message.h"
#include "core/support/number_text.h"

namespace pitchsail {

void checkScale(const ModelScale &scale)
{
    if (!(scale.lowestFrequency >= Hertz(1) && scale.lowestFrequency <= Hertz(1000)))
        throw InputError("f_min is %1 Hz; it must be from 1 to 1000 Hz", {shortText(scale.lowestFrequency.value())});
    if (!(scale.fullAmplitude >= 0.001 && scale.fullAmplitude <= 1e6))
        throw InputError("a_max is %1; it must be from 0.001 to 1000000", {shortText(scale.fullAmplitude)});
}

void checkTone(const Tone &tone, const ModelScale &scale)
{
    if (!(tone.amplitude >= 0 && tone.amplitude <= largestAmplitude))
        throw InputError("The amplitude %1 is outside the allowed range, 0 to %2",
                         {shortText(tone.amplitude), shortText(largestAmplitude)});
    if (!scale.covers(tone.frequency))
        throw InputError("The frequency %1 Hz is outside the model's ten octaves, from %2 Hz to below %3 Hz",
                         {shortText(tone.frequency.value(), 9), shortText(scale.lowestFrequency.value()),
                          shortText(scale.frequencyCeiling().value())});
    if (!(abs(tone.phase) <= Phase(1e6)))
        throw InputError("The phase %1° is outside the allowed range, −1000000° to 1000000°",
                         {shortText(tone.phase.value())});
}

void checkToneCount(int count)
{
    if (count < 1 || count > mostTones)
        throw InputError("A complex has 1 to %1 tones, not %2", {std::to_string(mostTones), std::to_string(count)});
}

void checkComplex(std::span<const Tone> tones, const ModelScale &scale)
{
    checkScale(scale);
    checkToneCount(countOf(tones));
    for (const Tone &tone : tones)
        checkTone(tone, scale);
}

double snapped(double value)
{
    const double whole = std::nearbyint(value);
    return std::abs(value - whole) <= 1e-9 ? whole : value;
}

Phase reduced(Phase phase)
{
    const double turns = snapped(phase.value() / 360);
    const double whole = std::floor(turns);
    return Phase(turns == whole ? 0 : phase.value() - 360 * whole);
}

bool sameFrequency(Hertz a, Hertz b)
{
    return std::abs(a / b - 1) <= 1e-9;
}

} // namespace pitchsail
