#include "core/tracking/voice_evidence.h"

#include "core/analysis/fft.h"
#include "core/tracking/contour.h"
#include "core/tracking/correlation_simd.h"

#include <algorithm>
#include <numeric>

namespace pitchsail {
namespace {

/// A range of periods that share a window. Longer periods need fewer of the samples.
struct LagBand {
    int stride = 1;
    /// In samples of the working rate.
    int shortest = 0;
    int longest = 0;
    int window = 0;
};

/// The window is 28 ms, short enough for speech and long enough for a noisy room, until it must grow to hold two or
/// three periods. The periods start far above C8, so that a tone up there is not taken for a fraction of itself.
constexpr std::array lagBands{LagBand{.stride = 1, .shortest = 2, .longest = 64, .window = 1216},
                              LagBand{.stride = 2, .shortest = 64, .longest = 160, .window = 1216},
                              LagBand{.stride = 4, .shortest = 160, .longest = 400, .window = 1216},
                              LagBand{.stride = 4, .shortest = 400, .longest = 640, .window = 1408},
                              LagBand{.stride = 8, .shortest = 640, .longest = 1024, .window = 2816},
                              LagBand{.stride = 8, .shortest = 1024, .longest = 1680, .window = 4480}};
constexpr int voiceMargin = 4 * frameHop;
constexpr int vectorLanes = 16;
constexpr float leastClarity = 0.25F;

/// Weakens rumble and hum below 70 Hz, with no delay, and tilts down the formants and hiss above 1 kHz.
PITCHSAIL_VECTORISED Samples pitchBandOf(std::span<const float> sound)
{
    const auto smoothing = [](Hertz corner) {
        return static_cast<float>(1 - std::exp(-turn * corner.value() / workingRate));
    };
    const float slow = smoothing(Hertz(70));
    const float quick = smoothing(Hertz(1000));
    Samples band(sound.begin(), sound.end());
    for (int pass = 0; pass < 2; ++pass) {
        for (float rumble = 0; float &sample : band) {
            rumble =
                (1 - slow) * rumble + (slow * sample + 1e-20F); // which keeps silence clear of slow denormal numbers
            sample -= rumble;
        }
        std::ranges::reverse(band);
    }

    for (float smooth = 0; float &sample : band) {
        smooth = (1 - quick) * smooth + (quick * sample + 1e-20F);
        sample = smooth;
    }
    return band;
}

/// The normalised correlation of two stretches under a window, whose length is a multiple of the lanes.
float correlationOf(const float *early, const float *late, const float *window, int length)
{
    const WindowedSums sums = windowedSums(early, late, window, length);
    return static_cast<float>(sums.both / std::sqrt(double{sums.first} * sums.second + 1e-60));
}

/// The peak of the cosine through three values. A parabola would misplace the peak of a short period.
Vertex cosinePeakOf(float before, float middle, float after)
{
    const float angle = std::acos(std::clamp((before + after) / (2 * middle), -0.99F, 0.99999F));
    const float phase = std::atan((after - before) / (2 * middle * std::sin(angle)));
    return {.offset = std::clamp(phase / angle, -0.5F, 0.5F), .height = std::min(1.0F, middle / std::cos(phase))};
}

/// A sound repeats after every multiple of its period, so a multiple must leave under half as much unexplained.
/// The candidates come with the highest first.
void discountMultiples(std::vector<PeriodCandidate> &found)
{
    for (int low = countOf(found) - 1; low > 0; --low) {
        float discount = 0;
        for (int high = 0; high < low; ++high) {
            const float ratio = std::exp2((found[high].midi - found[low].midi) / 12);
            if (ratio > 1.5F && std::abs(ratio / std::round(ratio) - 1) < 0.03F)
                discount = std::max(discount, 1.03F - found[low].clarity - (1 - found[high].clarity) / 2);
        }
        found[low].clarity -= std::min(discount, 0.2F);
    }
}

/// In samples of the working rate.
struct PeriodRange {
    double shortest = 0;
    double longest = std::numeric_limits<double>::max();
};

/// A voice is sought only near the pitches that the networks weighed round this frame.
PeriodRange likelyPeriodsAt(std::span<const Detection> known, int frame)
{
    constexpr int reach = 4;
    constexpr double room = 1.3;
    const std::span<const Detection> nearby = inFrames(known, frame - reach, frame + reach);
    if (nearby.empty())
        return {};
    const auto [low, high] = std::ranges::minmax(nearby, {}, &Detection::midi);
    return {.shortest = workingRate / high.frequency().value() / room,
            .longest = workingRate / low.frequency().value() * room};
}

class PeriodFinder {
    /// One for each band of lags.
    using Windows = std::vector<std::vector<float>>;

public:
    explicit PeriodFinder(std::span<const float> sound) : m_sound(sound), m_band(pitchBandOf(sound))
    {
        for (const LagBand &band : lagBands) {
            m_windows.push_back(hannWindow(band.window / band.stride / vectorLanes * vectorLanes));
            m_briefWindows.push_back(hannWindow(band.window * 2 / 3 / band.stride / vectorLanes * vectorLanes));
            // Aliasing does no harm: what repeats still repeats.
            Samples &decimated = m_decimated[band.stride];
            if (band.stride == 1 || !decimated.empty())
                continue;
            decimated.resize(m_band.size() / band.stride);
            for (std::size_t i = 0; i < decimated.size(); ++i)
                decimated[i] = m_band[i * band.stride];
        }
    }

    VoiceStep levelsAt(int centre) const
    {
        return {.level = levelAt(m_sound, centre), .bandLevel = levelAt(m_band, centre)};
    }

    /// Only periods from `shortest` to `longest` samples are sure to be sought.
    VoiceStep stepAt(int centre, PeriodRange range) const
    {
        VoiceStep step = levelsAt(centre);
        if (step.bandLevel < -130)
            return step;
        const auto clearestFirst = [&](const Windows &windows) {
            std::vector<PeriodCandidate> periods = periodsAt(centre, range, windows);
            discountMultiples(periods);
            std::ranges::sort(periods, std::greater(), &PeriodCandidate::clarity);
            return periods;
        };
        std::vector<PeriodCandidate> found = clearestFirst(m_windows);
        // A fast glide blurs in the usual window. Noise too looks a little clearer in a brief one, but not by so much.
        if (constexpr float gain = 0.1F; !found.empty() && found[0].clarity < 1 - 2 * gain) {
            if (std::vector<PeriodCandidate> brief = clearestFirst(m_briefWindows);
                !brief.empty() && brief[0].clarity > found[0].clarity + gain)
                found = std::move(brief);
        }
        std::copy_n(found.begin(), std::min(countOf(found), VoiceStep::mostCandidates), step.candidates.begin());
        return step;
    }

private:
    /// That of the sine with the same power.
    float levelAt(std::span<const float> sound, int centre) const
    {
        const std::vector<float> &window = m_levelWindow;
        const float *samples = &sound[centre - countOf(window) / 2];
        return 10 * std::log10(windowedSums(samples, samples, window.data(), countOf(window)).both + 1e-20F);
    }

    std::vector<PeriodCandidate> periodsAt(int centre, PeriodRange range, const Windows &windows) const
    {
        std::vector<PeriodCandidate> found;
        float differenceSoFar = 0;
        for (int index = 0; index < countOf(lagBands) && lagBands[index].shortest < range.longest; ++index) {
            const LagBand &band = lagBands[index];
            const std::vector<float> &window = windows[index];
            const Samples &decimated = band.stride == 1 ? m_band : m_decimated[band.stride];
            const auto correlationAt = [&](int lag) {
                // The two stretches lie evenly about the centre, so that a glide is read neither early nor late.
                const float *early = &decimated[centre / band.stride - (countOf(window) + lag) / 2];
                return correlationOf(early, early + lag, window.data(), countOf(window));
            };
            if (band.longest < range.shortest) { // a few lags tell well enough how unlike itself the sound is
                constexpr int samples = 4;
                const int width = (band.longest - band.shortest) / samples;
                for (int lag = band.shortest + width / 2; lag < band.longest; lag += width)
                    differenceSoFar += (1 - correlationAt(lag / band.stride)) * static_cast<float>(width);
                continue;
            }
            // Bands overlap by a lag, or a peak on the border could be missed by both.
            const int first = std::max(2, band.shortest / band.stride - 1);
            float before = correlationAt(first - 1);
            float middle = correlationAt(first);
            for (int lag = first; lag <= band.longest / band.stride; ++lag) {
                const float after = correlationAt(lag + 1);
                if (lag * band.stride > band.shortest || index == 0)
                    differenceSoFar += (1 - middle) * static_cast<float>(band.stride);
                if (middle > leastClarity && middle > before && middle >= after) {
                    const Vertex peak = cosinePeakOf(before, middle, after);
                    const float period = (static_cast<float>(lag) + peak.offset) * static_cast<float>(band.stride);
                    // As in YIN, a ripple on a slow wave is no period: the sound must have been unlike itself between.
                    const float meanDifference = std::clamp(differenceSoFar / period, 1e-6F, 1.0F);
                    addPeriod(found, {.midi = static_cast<float>(midiOf(Hertz(workingRate / double{period}))),
                                      .clarity = 1 - (1.001F - peak.height) / meanDifference});
                }
                before = middle;
                middle = after;
            }
        }
        return found;
    }

    static void addPeriod(std::vector<PeriodCandidate> &found, PeriodCandidate candidate)
    {
        if (candidate.clarity > leastClarity && (found.empty() || found.back().midi - candidate.midi > 0.3F))
            found.push_back(candidate);
    }

    std::span<const float> m_sound;
    Samples m_band;
    /// 28 ms, which is long enough not to ripple with the pulses of a low voice.
    std::vector<float> m_levelWindow = hannWindow(1232);
    /// By stride.
    std::array<Samples, 9> m_decimated;
    Windows m_windows;
    Windows m_briefWindows;
};

/// What a frame's neighbourhood leaves in no doubt: one steady pitch, or with a clarity of 0 none at all.
std::optional<PeriodCandidate> certainPitchAt(std::span<const Detection> known, int frame)
{
    constexpr int reach = 2;
    const auto within = [&](int distance) { return inFrames(known, frame - distance, frame + distance); };
    if (within(2 * reach).empty())
        return PeriodCandidate();
    const auto own = std::ranges::max_element(within(0), {}, &Detection::confidence);
    if (within(0).empty())
        return std::nullopt;
    const auto agreeing = std::ranges::count_if(within(reach), [&](const Detection &each) {
        return each.confidence > 0.9F && std::abs(each.midi - own->midi) < 0.5F;
    });
    return agreeing > 2 * reach ? std::optional(PeriodCandidate{.midi = own->midi, .clarity = 0.95F}) : std::nullopt;
}

} // namespace

VoiceEvidence measureVoice(const Pyramid &sound, int firstFrame, std::span<const Detection> known)
{
    const PeriodFinder finder(std::span(sound.at(0, 0) - voiceMargin, sound.at(0, sound.frames()) + voiceMargin));
    const std::int64_t start = std::int64_t{firstFrame} * frameHop - voiceMargin;
    VoiceEvidence evidence;
    for (int step = firstStepFrom(firstFrame); step < firstStepFrom(firstFrame + sound.frames()); ++step) {
        const auto centre = static_cast<int>(std::int64_t{step} * voiceHop - start);
        const std::optional<PeriodCandidate> certain =
            known.empty() ? std::nullopt : certainPitchAt(known, frameAt(timeOfStep(step)));
        evidence.steps.push_back(certain ? finder.levelsAt(centre)
                                         : finder.stepAt(centre, likelyPeriodsAt(known, frameAt(timeOfStep(step)))));
        if (certain)
            evidence.steps.back().candidates[0] = *certain;
    }
    return evidence;
}

} // namespace pitchsail
