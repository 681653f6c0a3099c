#include "core/analysis/tuning.h"

namespace pitchsail {

std::optional<Hertz> TuningEvidence::estimate() const
{
    // Vectors in random directions add up to about the root of their summed squares.
    if (std::abs(direction) <= std::max(0.25 * weight, 2.3 * std::sqrt(squaredWeight)))
        return std::nullopt;
    return transposed(concertA, Cents(100 * std::arg(direction) / turn));
}

TuningEvidence TuningMeter::measure(const Pyramid &sound)
{
    TuningEvidence evidence;
    const int stride = std::clamp(sound.frames() / 20, 1, 24);
    for (int frame = 0; frame < sound.frames(); frame += stride) {
        m_spectrum.measure(sound, frame);
        m_spectrum.findPeaks(m_spectrum.loudest() - 70);
        for (const Spectrum::Peak &peak : m_spectrum.peaks()) {
            if (peak.hertz < 50 || peak.contrast < 14 || peak.level < std::max(m_spectrum.loudest() - 25, -130.0F))
                continue;
            const double weight = amplitudeRatio(Decibels(peak.level));
            evidence.add({std::polar(weight, turn * midiOf(Hertz(peak.hertz))), weight, squared(weight)});
        }
    }
    return evidence;
}

} // namespace pitchsail
