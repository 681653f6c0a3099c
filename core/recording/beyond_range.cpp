#include "core/recording/beyond_range.h"

#include "core/estimators/candidates.h"

#include <algorithm>

namespace pitchsail {
namespace {

constexpr int probeSpacing = 8; // frames
/// A pitch this many decibels under the whole sound is only the distortion of it.
constexpr float distortionDepth = 40;

/// Finds the partial that holds most of the power at one level of the pyramid.
class ToneProbe {
public:
    ToneProbe(int level, int length) : m_level(level), m_fft(length), m_window(hannWindow(length)) {}

    std::optional<Detection> toneAt(const Pyramid &sound, int frame)
    {
        constexpr int lobe = 3; // bins on either side
        constexpr double faintestPower = 1e-8;
        std::ranges::transform(m_window, std::span(sound.at(m_level, frame) - m_fft.size() / 2, m_window.size()),
                               m_fft.input().begin(), std::multiplies());
        const std::span<const std::complex<float>> bins = m_fft.run();
        int peak = 0;
        double total = 0;
        for (int bin = 0; bin < countOf(bins); ++bin) {
            total += std::norm(bins[bin]);
            peak = std::norm(bins[bin]) > std::norm(bins[peak]) ? bin : peak;
        }
        if (peak < 2 * lobe || peak + lobe >= countOf(bins) || total < faintestPower)
            return std::nullopt;
        double power = 0;
        double moment = 0;
        for (int bin = peak - lobe; bin <= peak + lobe; ++bin) {
            power += std::norm(bins[bin]);
            moment += 1.0 * bin * std::norm(bins[bin]);
        }
        if (power < total / 2)
            return std::nullopt;
        return Detection{.midi =
                             static_cast<float>(midiOf(Hertz(moment / power * Pyramid::rate(m_level) / m_fft.size()))),
                         .level = static_cast<float>(decibelsOf(std::abs(bins[peak])).value())};
    }

private:
    int m_level;
    RealFft m_fft;
    std::vector<float> m_window;
};

bool hasTruePitch(const Pyramid &sound, int frame, std::span<const Detection> present)
{
    float peak = 1e-10F;
    for (const float sample : std::span(sound.at(0, frame), frameHop))
        peak = std::max(peak, std::abs(sample));
    const double faintest = decibelsOf(peak).value() - distortionDepth;
    return std::ranges::any_of(present,
                               [&](const Detection &pitch) { return pitch.accepted() && pitch.level > faintest; });
}

} // namespace

std::vector<Detection> tonesBeyondRange(const Pyramid &sound, int firstFrame, std::span<const Detection> found)
{
    std::vector<Detection> tones;
    std::optional<ToneProbe> high;
    std::optional<ToneProbe> low;
    for (int frame = 0; frame < sound.frames(); frame += probeSpacing) {
        if (hasTruePitch(sound, frame, std::ranges::equal_range(found, firstFrame + frame, {}, &Detection::frame)))
            continue;
        if (!high) {
            high.emplace(0, 1024); // 23 ms
            low.emplace(4, 4096);  // 1.5 s, up to 1.1 kHz
        }
        std::optional<Detection> tone = high->toneAt(sound, frame);
        if (!tone || tone->midi <= highestCandidate) {
            tone = low->toneAt(sound, frame);
            if (!tone || tone->midi >= lowestCandidate)
                continue;
        }
        tone->frame = firstFrame + frame;
        tones.push_back(*tone);
    }
    return tones;
}

void dropDistortionOf(std::span<const Detection> tones, std::vector<Detection> &found)
{
    for (const Detection &tone : tones) {
        std::erase_if(found, [&](const Detection &pitch) {
            return std::abs(pitch.frame - tone.frame) < probeSpacing && pitch.level < tone.level - distortionDepth;
        });
    }
}

std::optional<Hertz> pitchBeyondRange(const Recording &recording, int frame)
{
    if (frame < 0 || recording.blocks.empty() || frame > recording.frameCount())
        return std::nullopt;
    frame = std::min(frame, recording.frameCount() - 1);
    for (const Detection &tone : recording.blocks[frame / recording.framesPerBlock]->beyondRange) {
        if (std::abs(tone.frame - frame) < probeSpacing)
            return tone.frequency();
    }
    return std::nullopt;
}

std::optional<Hertz> pitchBeyondRange(const Recording &recording)
{
    std::vector<float> pitches;
    for (const auto &block : recording.blocks) {
        for (const Detection &tone : block->beyondRange)
            pitches.push_back(tone.midi);
    }
    const bool passing = countOf(pitches) * probeSpacing * 10 < recording.frameCount();
    if (pitches.empty() || (passing && !recording.transcription->notes.empty()))
        return std::nullopt;
    return hertzOfMidi(median(std::move(pitches)));
}

} // namespace pitchsail
