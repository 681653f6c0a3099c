#include "core/hearing/excitation.h"

#include "core/analysis/fft.h"

#include <algorithm>
#include <bit>

namespace pitchsail {
namespace {

double powerOf(Decibels level)
{
    return squared(amplitudeRatio(level));
}

/// The share of a line's power that passes a filter.
double roundedExponential(Hertz centre, Hertz frequency, double lowerSlopeFactor)
{
    const double distance = abs(frequency - centre) / centre;
    const double steps = 4 * (centre / erbAt(centre)) * distance * (frequency < centre ? lowerSlopeFactor : 1);
    return distance > 2 || steps > 40 ? 0 : (1 + steps) * std::exp(-steps);
}

double powerRound(const std::vector<SpectralLine> &lines, Hertz centre)
{
    double power = 0;
    for (const SpectralLine &line : lines)
        power += line.power * roundedExponential(centre, line.frequency, 1);
    return power;
}

} // namespace

std::vector<SpectralLine> partialsAtLevel(const HeardSound &sound)
{
    double strongest = 1e-100;
    for (const Tone &tone : sound.partials)
        strongest = std::max(strongest, tone.amplitude);
    std::vector<SpectralLine> lines;
    for (const Tone &tone : sound.partials)
        lines.push_back(
            {.frequency = tone.frequency, .power = squared(tone.amplitude / strongest) * powerOf(sound.level)});
    return lines;
}

std::vector<SpectralLine> linesOf(const HeardSound &sound)
{
    if (sound.isOnlyPartials)
        return partialsAtLevel(sound);
    RealFft fft(static_cast<int>(std::bit_ceil(sound.samples.size() + 2)));
    std::ranges::transform(sound.samples, hannWindow(countOf(sound.samples)), fft.input().begin(), std::multiplies());
    const auto bins = fft.run();
    const Hertz binWidth(static_cast<double>(workingRate) / fft.size());
    std::vector<SpectralLine> lines;
    for (int first = ceilInt(Hertz(20) / binWidth), end = 0; first < countOf(bins); first = end) {
        end = std::min(countOf(bins), first + ceilInt(erbAt(binWidth * first) / binWidth / 10));
        SpectralLine &line = lines.emplace_back(SpectralLine{.frequency = binWidth * ((first + end - 1) / 2.0)});
        for (int bin = first; bin < end; ++bin)
            line.power += std::norm(bins[bin]);
    }
    double loudest = 1e-20; // so that silence stays silent
    for (const SpectralLine &line : lines)
        loudest = std::max(loudest, powerRound(lines, line.frequency));
    for (SpectralLine &line : lines)
        line.power *= powerOf(sound.level) / loudest;
    return lines;
}

Excitation::Excitation(std::vector<SpectralLine> lines, Skirts skirts) : m_lines(std::move(lines))
{
    for (const SpectralLine &line : m_lines) {
        const double level = 10 * std::log10(powerRound(m_lines, line.frequency) + 1);
        m_slopeFactors.push_back(skirts == Skirts::Symmetric ? 1 : std::max(0.1, 1 - 0.35 / 30.20 * (level - 51)));
    }
}

Decibels Excitation::at(Hertz centre) const
{
    double power = 1e-10;
    for (std::size_t line = 0; line < m_lines.size(); ++line)
        power += m_lines[line].power * roundedExponential(centre, m_lines[line].frequency, m_slopeFactors[line]);
    return Decibels(10 * std::log10(power));
}

std::vector<Excitation::Partial> Excitation::resolve(const Complex &tones) const
{
    std::vector<Partial> partials;
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            partials.push_back(
                {.index = index, .frequency = tones[index].frequency, .level = at(tones[index].frequency)});
    }
    std::ranges::stable_sort(partials, {}, &Partial::frequency);
    for (std::size_t i = 0; i < partials.size(); ++i) {
        const Hertz own = partials[i].frequency;
        const Hertz reach = erbAt(own) * 3;
        const Hertz below = std::max(own - reach, i > 0 ? partials[i - 1].frequency : Hertz(0));
        const Hertz above = std::min(own + reach, i + 1 < partials.size() ? partials[i + 1].frequency : own + reach);
        partials[i].dip = std::min(dipTowards(own, below), dipTowards(own, above));
    }
    return partials;
}

} // namespace pitchsail
