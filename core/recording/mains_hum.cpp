#include "core/recording/mains_hum.h"

#include "core/analysis/overlap_add.h"
#include "core/recording/block_feeder.h"
#include "core/tracking/correlation_simd.h"

#include <numeric>

namespace pitchsail {

namespace {

/// 186 ms at the working rate, which parts the harmonics of 50 Hz.
constexpr int humWindow = 8192;
constexpr float humBinHertz = static_cast<float>(workingRate) / humWindow;
/// A line stands this far, in amplitude, above the background between the harmonics.
constexpr float leastLineContrast = 4;
/// The mains keep within this share of their frequency.
constexpr float mainsTolerance = 0.004F;
/// Steady sound is taken for hum only this far under the loudest sound so far, or if a whole block of it is
/// under this level.
constexpr Decibels humDepth{10};
constexpr Decibels faintestTone{-40};
/// A small microphone loses the bass, so a high harmonic of hum may be this much above the low ones.
constexpr Decibels widestBuzz{24};
/// A laptop turns its microphone up and down with the voice, and the hum with it, by up to this ratio.
constexpr float widestGate = 16;

struct HumLine {
    int number = 0;
    float bin = 0;
    float amplitude = 0;
    /// Where a noise gate or an automatic gain lets it rise.
    float atMost = 0;
    /// Between it and its neighbours.
    float floor = 0;
};

/// Amplitudes by bin, and then by moment.
class SteadyBackground {
public:
    /// Of the windows that lie wholly in the sound, at one level of the pyramid.
    SteadyBackground(const Pyramid &sound, int level, Hertz top)
        : m_bins(floorInt(top.value() / humBinHertz)), m_steady(m_bins.size(), -1)
    {
        const int size = humWindow >> level;
        OverlapAdd transform(size);
        const std::ptrdiff_t first = sound.loaded().data() - sound.at(0, 0);
        for (std::ptrdiff_t start = 0; start + humWindow <= std::ssize(sound.loaded()); start += humWindow / 2) {
            const OverlapAdd::Bins spectrum =
                transform.spectrumOf(std::span(sound.at(level, 0) + ((first + start) >> level), size));
            for (std::size_t bin = 0; bin < m_bins.size(); ++bin)
                m_bins[bin].push_back(4 * std::sqrt(std::norm(spectrum[bin])) / static_cast<float>(size));
        }
    }

    /// The harmonics that stand out of the background. Empty if they are heard to start, as a note is.
    std::vector<HumLine> linesOf(Hertz mains)
    {
        constexpr std::size_t fewestMoments = 5;
        std::vector<HumLine> lines;
        auto spacing = static_cast<float>(mains.value()) / humBinHertz;
        for (int number = 1; m_bins[0].size() >= fewestMoments && (number + 1.0) * spacing < countOf(m_bins);
             ++number) {
            if (const std::optional<HumLine> line = lineNear(number, spacing)) {
                lines.push_back(*line);
                spacing = line->bin / static_cast<float>(number); // each line places the next more finely
            }
        }
        return lines.empty() || areHeardToStart(lines) ? std::vector<HumLine>() : lines;
    }

private:
    /// What a bin holds even in the quietest sixth of the time.
    float steadyAt(int bin)
    {
        if (m_steady[bin] < 0) {
            std::vector<float> moments = m_bins[bin];
            const auto low = moments.begin() + countOf(moments) / 6;
            std::ranges::nth_element(moments, low);
            m_steady[bin] = *low + 1e-12F;
        }
        return m_steady[bin];
    }

    std::optional<HumLine> lineNear(int number, float spacing)
    {
        const float place = static_cast<float>(number) * spacing;
        const int below = floorInt(place);
        const int bin = steadyAt(below + 1) > steadyAt(below) ? below + 1 : below;
        const float between =
            median(std::vector{steadyAt(bin - 5), steadyAt(bin - 4), steadyAt(bin + 4), steadyAt(bin + 5)});
        const Vertex peak = vertexOf(std::log(steadyAt(bin - 1)), std::log(steadyAt(bin)), std::log(steadyAt(bin + 1)));
        HumLine line{
            .number = number, .bin = static_cast<float>(bin) + peak.offset, .amplitude = std::exp(peak.height)};
        constexpr float readingError = 0.06F; // bins
        const bool isLine = steadyAt(bin) > leastLineContrast * between
                            && std::abs(line.bin - place) < mainsTolerance * place + readingError;
        if (!isLine)
            return std::nullopt;
        line.floor = between;
        line.atMost = line.amplitude;
        for (std::size_t moment = 0; moment < m_bins[bin].size(); ++moment) {
            const auto level = [&](int at) { return std::log(m_bins[at][moment] + 1e-12F); };
            const Vertex now = vertexOf(level(bin - 1), level(bin), level(bin + 1));
            if (std::abs(now.offset - peak.offset) < readingError && m_bins[bin][moment] < widestGate * line.amplitude)
                line.atMost = std::max(line.atMost, m_bins[bin][moment]);
        }
        return line;
    }

    /// A moment in which the noise round the lines is gone too is one of a closed gate, and tells nothing.
    bool areHeardToStart(const std::vector<HumLine> &lines)
    {
        // A note beside the hum may cancel most of it for a moment.
        constexpr float stoppedShare = 1.0F / 30;
        constexpr float faintestNoise = 1e-4F; // against the lines; any less is only rounding
        float steady = 0;
        float floor = 0;
        for (const HumLine &line : lines) {
            steady += line.amplitude * line.amplitude;
            floor += line.floor * line.floor;
        }
        bool stopped = false;
        for (std::size_t moment = 0; moment < m_bins[0].size(); ++moment) {
            float power = 0;
            float between = 0;
            for (const HumLine &line : lines) {
                const auto powerAt = [&](int offset) {
                    return static_cast<float>(squared(m_bins[nearestInt(line.bin) + offset][moment]));
                };
                power += powerAt(0);
                between += (powerAt(-4) + powerAt(4)) / 2;
            }
            const bool isAbsent = power < stoppedShare * steady;
            if (stopped && !isAbsent)
                return true;
            stopped = stopped || (isAbsent && (between > floor || floor < faintestNoise * steady));
        }
        return false;
    }

    std::vector<std::vector<float>> m_bins;
    std::vector<float> m_steady;
};

Decibels levelOf(const std::vector<HumLine> &lines)
{
    double power = 1e-20;
    for (const HumLine &line : lines)
        power += squared(line.amplitude);
    return decibelsOf(std::sqrt(power));
}

/// Real hum repeats at the mains, or at twice that from a rectifier. The harmonics of a drone on 150 Hz do not.
bool repeatsAtTheMains(const std::vector<HumLine> &lines)
{
    int common = 0;
    for (const HumLine &line : lines)
        common = std::gcd(common, line.number);
    return common == 1 || common == 2;
}

/// The most that the lines put into each bin of a spectrum, with room for hum that wavers.
std::vector<float> ceilingOf(const std::vector<HumLine> &lines)
{
    constexpr float room = 1.8F;
    constexpr int reach = 24;
    std::vector<float> ceiling(humWindow / 2 + 1);
    for (const HumLine &line : lines) {
        for (int bin = std::max(0, nearestInt(line.bin) - reach); bin <= nearestInt(line.bin) + reach; ++bin) {
            // The envelope of the Hann window's response.
            const float distance = std::max(std::abs(static_cast<float>(bin) - line.bin), 1.1F);
            const float response =
                std::min(1.0F, 1 / (std::numbers::pi_v<float> * distance * (distance * distance - 1)));
            ceiling[bin] += room * line.atMost * response * humWindow / 4;
        }
    }
    return ceiling;
}

/// Takes all from a bin that holds only hum, and next to nothing from one that holds a louder note.
void subtractLines(const std::vector<HumLine> &lines, std::span<float> sound)
{
    const std::vector<float> ceiling = ceilingOf(lines);
    OverlapAdd transform(humWindow);
    Samples padded(sound.size() + 2 * std::size_t{humWindow});
    std::ranges::copy(sound, padded.begin() + humWindow);
    Samples hum(padded.size());
    for (std::size_t start = 0; start + humWindow <= padded.size(); start += humWindow / 4) {
        OverlapAdd::Bins spectrum = transform.spectrumOf(std::span(padded).subspan(start, humWindow));
        for (std::size_t bin = 0; bin < spectrum.size(); ++bin)
            spectrum[bin] *= std::min(1.0F, ceiling[bin] * ceiling[bin] / (std::norm(spectrum[bin]) + 1e-30F));
        transform.add(spectrum, std::span(hum).subspan(start, humWindow));
    }
    std::ranges::transform(sound, std::span(hum).subspan(humWindow), sound.begin(), std::minus());
}

} // namespace

Decibels loudestFrameOf(const Pyramid &sound)
{
    static const std::vector<float> window = hannWindow(frameHop);
    float power = 1e-20F;
    const std::span<const float> samples = sound.loaded();
    for (std::size_t start = 0; start + frameHop <= samples.size(); start += frameHop)
        power = std::max(power, windowedSums(&samples[start], &samples[start], window.data(), frameHop).both);
    return decibelsOf(std::sqrt(power));
}

std::optional<MainsHum> removeHum(const Pyramid &sound, Decibels loudest, Pyramid &cleaned)
{
    // Most sound has none, and its lowest harmonics tell that quickly.
    SteadyBackground bass(sound, 5, Hertz(500));
    const bool isLong = countOf(sound.loaded()) >= blockFrames * frameHop;
    const Decibels loudestHum = isLong ? std::max(loudest - humDepth, faintestTone) : loudest - humDepth;
    std::optional<MainsHum> found;
    for (const Hertz mains : {Hertz(50), Hertz(60)}) {
        const std::vector<HumLine> lines = bass.linesOf(mains);
        const Decibels level = levelOf(lines);
        if (repeatsAtTheMains(lines) && level < loudestHum && level > (found ? found->level : Decibels(silenceLevel)))
            found = {.mains = mains, .level = level};
    }
    if (!found)
        return std::nullopt;
    cleaned = sound;
    std::vector<HumLine> lines = SteadyBackground(sound, 1, Hertz(8000)).linesOf(found->mains);
    // A note that is held throughout on a higher harmonic is as steady as hum, but far louder.
    const Decibels loudestLine = std::min(loudestHum, found->level + widestBuzz);
    std::erase_if(lines, [&](const HumLine &line) { return decibelsOf(line.amplitude) > loudestLine; });
    subtractLines(lines, cleaned.loaded());
    cleaned.decimate();
    return found;
}

std::optional<HumReport> humOf(const Recording &recording)
{
    std::optional<HumReport> report;
    for (const auto &block : recording.blocks) {
        if (!block->hum)
            continue;
        const Seconds before = report ? report->length : Seconds(0);
        report = {.hum = report && report->hum.level > block->hum->level ? report->hum : *block->hum,
                  .length = std::min(before + timeOfFrame(block->frames), recording.duration)};
    }
    return report;
}

} // namespace pitchsail
