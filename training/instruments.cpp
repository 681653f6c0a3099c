#include "training/instruments.h"

#include <array>
#include <complex>

namespace pitchsail {
namespace {

double resonance(double hertz, double centre, double bandwidth)
{
    return -10 * std::log10(squared(1 - squared(hertz / centre)) + squared(hertz * bandwidth / squared(centre)));
}

/// Adds one partial whose frequency follows the curve and whose level wanders and decays.
void addPartial(Samples &sound, const std::vector<double> &hertz, double multiple, double amplitude, double decay,
                double wander, Random &random)
{
    constexpr int lanes = 8;
    double angle = random.between(0, turn);
    const double wanderAngle = random.between(0, turn);
    const double wanderRate = random.between(0.5, 6) * turn * curveStep / workingRate;
    for (int block = 0; block < countOf(hertz) && hertz[block] * multiple < 12000; ++block) {
        const double step = turn * hertz[block] * multiple / workingRate;
        const double level =
            amplitude
            * std::exp(wander * std::sin(wanderAngle + wanderRate * block) - decay * block * curveStep / workingRate);
        const auto twiceCosine = static_cast<float>(2 * std::cos(step));
        auto current = static_cast<float>(level * std::sin(angle));
        auto previous = static_cast<float>(level * std::sin(angle - step));
        for (float &sample : std::span(sound).subspan(static_cast<std::size_t>(block) * curveStep, curveStep)) {
            sample += current;
            previous = std::exchange(current, twiceCosine * current - previous);
        }
        angle = std::fmod(angle + step * curveStep, turn * lanes);
    }
}

} // namespace

Player::Player(const SampleBank &bank, Random &random, Family family)
{
    const auto belongs = [family](const SampledInstrument &instrument) {
        if (family == Family::Piano)
            return instrument.program <= 2;
        return family != Family::Guitar || (instrument.program >= 24 && instrument.program <= 27)
               || instrument.program == 46;
    };
    if (family != Family::Voice && random.chance(0.7)) {
        while (m_sampled == nullptr || !belongs(*m_sampled))
            m_sampled = &bank.instruments[random.below(countOf(bank.instruments))];
        m_lowest = m_sampled->lowest;
        m_highest = m_sampled->highest;
        m_decays = m_sampled->decays;
        return;
    }
    constexpr std::array kinds{Kind::Voice, Kind::Voice,   Kind::Voice,   Kind::Wind,  Kind::Wind,
                               Kind::Wind,  Kind::Plucked, Kind::Plucked, Kind::Plain, Kind::Plain};
    m_kind = kinds[random.below(countOf(kinds))];
    if (family != Family::Any)
        m_kind = family == Family::Voice ? Kind::Voice : Kind::Plucked;
    m_decays = m_kind == Kind::Plucked;
    m_slope = random.between(3, 14);
    m_evenLevel = random.chance(0.2) ? random.between(-35, -8) : 0;
    m_roughness = random.between(1, 6);
    m_lowCut = random.chance(0.5) ? random.between(60, 450) : 20;
    m_formant = std::exp(random.between(std::log(350), std::log(2800)));
    m_count = 48;
    m_evenLevel = family == Family::Any ? m_evenLevel : 0;
    if (m_kind == Kind::Voice) {
        m_lowest = 38;
        m_highest = 88;
        m_evenLevel = 0;
    } else if (m_kind == Kind::Plain) {
        m_count = std::array{1, 1, 2, 3, 4, 6, 8, 12, 24, 48}[random.below(10)];
        m_missing = m_count >= 4 && random.chance(0.35) ? 1 + random.below(std::min(3, m_count - 3)) : 0;
        m_evenLevel = m_missing == 0 && random.chance(0.25) ? -120 : 0;
        m_slope = std::array{0.0, 3.0, 6.0, 6.0, 12.0}[random.below(5)];
        m_roughness = random.chance(0.7) ? 0 : 3;
        m_highest = m_missing > 0 ? 84 : 108;
    } else {
        m_highest = m_kind == Kind::Wind ? 100 : 108;
    }
}

std::vector<double> Player::harmonicLevels(double hertz, Random &random) const
{
    const std::array formants{random.between(280, 850), random.between(850, 2300), random.between(2400, 3100),
                              random.between(3200, 3900)};
    const double pluck = random.between(0.08, 0.3);
    std::vector<double> levels;
    for (int number = 1; number <= m_count && hertz * number < 10000; ++number) {
        const double frequency = hertz * number;
        double level =
            -m_slope * std::log2(number) + (number % 2 == 0 ? m_evenLevel : 0) + m_roughness * random.normal();
        if (m_kind != Kind::Plain)
            level -= 10 * std::log10(1 + std::pow(m_lowCut / frequency, 4));
        if (m_kind == Kind::Voice) {
            for (const double formant : formants)
                level += resonance(frequency, formant, 90 + formant * 0.06)
                         + (formant > 3150 ? 20 * std::log10(1 + squared(frequency / 3000)) : 0);
        } else if (m_kind == Kind::Wind) {
            level += 0.8 * resonance(frequency, m_formant, m_formant * 0.4);
        } else if (m_kind == Kind::Plucked) {
            level += 20 * std::log10(0.05 + std::abs(std::sin(pi * number * pluck)));
        }
        levels.push_back(number <= m_missing ? -200 : level);
    }
    return levels;
}

Samples Player::playAdditive(const std::vector<double> &curve, Random &random) const
{
    std::vector<double> hertz(curve.size());
    std::ranges::transform(curve, hertz.begin(), [](double midi) { return hertzOfMidi(midi).value(); });
    const double pitch = median(hertz);
    const std::vector<double> levels = harmonicLevels(pitch, random);
    const double loudest = std::ranges::max(levels);
    const double stiffness =
        m_decays ? random.between(0, 1) * (2e-4 + 1.5e-2 * squared(std::min(pitch, 3500.0) / 3500) + 8e-7 * pitch) : 0;
    const double decay = m_decays ? random.between(0.5, 4) * std::sqrt(pitch / 150) : 0;
    const double wander = m_kind == Kind::Plain ? 0 : random.between(0, 0.35);
    Samples sound(curve.size() * curveStep);
    for (int number = 1; number <= countOf(levels); ++number) {
        if (levels[number - 1] > loudest - 65)
            addPartial(sound, hertz, number * std::sqrt((1 + stiffness * number * number) / (1 + stiffness)),
                       amplitudeRatio(Decibels(levels[number - 1] - loudest)), decay * (0.8 + 0.2 * number), wander,
                       random);
    }
    if (m_kind != Kind::Plain) { // breath, or the knock of a hammer
        double noise = amplitudeRatio(Decibels(m_decays ? random.between(-25, 12) : random.between(-50, -8)));
        const double smoothing = random.between(0.02, 0.5);
        const double fading = m_decays ? std::exp(-random.between(15, 80) / workingRate) : 1;
        for (double state = 0; float &sample : sound) {
            state += smoothing * (random.between(-1, 1) - state);
            sample += static_cast<float>(state * noise);
            noise *= fading;
        }
    }
    return sound;
}

Samples Player::playSampled(const std::vector<double> &curve, Random &random) const
{
    // A neighbouring key, retuned, shifts the formants and so makes a new instrument of the same family.
    const auto &notes = m_sampled->notes;
    const auto nearest = notes.lower_bound(nearestInt(curve[curve.size() / 2]) + random.below(7) - 3);
    const NoteSample &source = (nearest == notes.end() ? std::prev(nearest) : nearest)->second;
    Samples sound(curve.size() * curveStep);
    double position = 1 + (!m_decays && random.chance(0.4) ? random.between(0, 0.3) * workingRate : 0);
    double speed = 1;
    for (std::size_t i = 0; i < sound.size() && position + 3 < static_cast<double>(source.sound.size());
         ++i, position += speed) {
        if (i % curveStep == 0)
            speed = std::exp2((curve[i / curveStep] - source.midi) / 12);
        const float *p = &source.sound[static_cast<std::size_t>(position) - 1];
        const auto t = static_cast<float>(position - std::floor(position));
        sound[i] =
            p[1]
            + 0.5F * t
                  * (p[2] - p[0] + t * (2 * p[0] - 5 * p[1] + 4 * p[2] - p[3] + t * (3 * (p[1] - p[2]) + p[3] - p[0])));
    }
    return sound;
}

Samples Player::play(const std::vector<double> &curve, Random &random) const
{
    return m_kind == Kind::Sampled ? playSampled(curve, random) : playAdditive(curve, random);
}

} // namespace pitchsail
