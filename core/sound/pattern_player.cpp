#include "core/sound/pattern_player.h"

namespace pitchsail {
namespace {

/// A click is a Gaussian of this deviation, which is 130 dB down at the Nyquist frequency.
constexpr Seconds clickWidth{40e-6};
/// C1, so that the highest partial stays under 17 kHz.
constexpr Hertz lowestEndless{32.7032};
/// The wait before the first pip, so that a fade at the start of a file spares it.
constexpr Seconds pipStart{0.05};

double bell(double share)
{
    return share > 0 && share < 1 ? squared(std::sin(pi * share)) : 0;
}

int clicksInGroup(PatternKind kind)
{
    if (kind == PatternKind::Clicks)
        return 1;
    return kind == PatternKind::AlternatingClicks ? 2 : 4;
}

/// Each step swells, holds, and dies away before the pitch moves.
double stepEnvelope(double share)
{
    return bell(std::min({share / 0.2, 0.5, (0.9 - share) / 0.2}));
}

} // namespace

Complex endlessPartials(PatternKind kind, Cents risen)
{
    const double semitones = risen.value() / 100;
    const double height = (kind == PatternKind::ShepardSteps ? std::floor(semitones) : semitones) / 12;
    Complex partials;
    for (int partial = 0; partial < endlessOctaves; ++partial) {
        const double octaves = height + partial - endlessOctaves * std::floor((height + partial) / endlessOctaves);
        partials.push_back(
            {.amplitude = bell(octaves / endlessOctaves), .frequency = lowestEndless * std::exp2(octaves)});
    }
    return partials;
}

double PatternPlayer::next()
{
    if (kind() == PatternKind::Pips)
        return nextOfPips();
    return kind() == PatternKind::ShepardSteps || kind() == PatternKind::RissetGlide ? nextOfEndless() : nextOfClicks();
}

double PatternPlayer::nextOfClicks()
{
    const int group = clicksInGroup(kind());
    const int click = nearestInt(m_position);
    const double widths = (m_position - click) / (m_pattern.rate.value() * clickWidth.value());
    const double sign = group > 1 && click % group == group - 1 ? -1 : 1;
    const double meanSign = group > 1 ? (group - 2.0) / group : 1;
    const double mean = meanSign * std::sqrt(turn) * clickWidth.value() * m_pattern.rate.value();
    m_position = std::fmod(m_position + m_pattern.rate.value() / workingRate, group);
    return (sign * std::exp(-squared(widths) / 2) - mean) / (1 + mean);
}

double PatternPlayer::nextOfPips()
{
    const double cycles = (m_position - pipStart.value()) * m_pip.rate.value();
    const double sample = bell(cycles / m_pip.cycles) * std::sin(turn * cycles);
    m_position += 1.0 / workingRate;
    if (m_position >= 1 && cycles >= m_pip.cycles) {
        m_position = 0;
        m_pip = m_pattern;
    }
    return sample;
}

double PatternPlayer::nextOfEndless()
{
    const bool stepped = kind() == PatternKind::ShepardSteps;
    const double semitones = 12 * m_position;
    const double risen = stepped ? std::floor(semitones) / 12 : m_position;
    double sum = 0;
    for (int partial = 0; partial < endlessOctaves; ++partial) {
        const double octaves = std::fmod(risen + partial, endlessOctaves);
        sum += bell(octaves / endlessOctaves) * std::sin(m_angles[partial]);
        m_angles[partial] =
            std::fmod(m_angles[partial] + turn * lowestEndless.value() * std::exp2(octaves) / workingRate, turn);
    }
    m_position = std::fmod(m_position + m_pattern.rise.value() / 1200 / workingRate + endlessOctaves, endlessOctaves);
    // The partials' heights under the bell always add up to half their number.
    return sum * 2 / endlessOctaves * (stepped ? stepEnvelope(semitones - std::floor(semitones)) : 1);
}

} // namespace pitchsail
