#include "ui/sound/buffered_voice.h"

#include "core/sound/two_ear_voice.h"

namespace pitchsail {
namespace {

constexpr float dryFadeSamples = 0.005F * workingRate;
/// Beyond one request of the device: room for that fade, and for the thread to be late.
constexpr std::int64_t spareSamples = workingRate / 60;
/// A long read-ahead need not be full for the sound to start.
constexpr std::int64_t enoughToStart = workingRate / 2;

} // namespace

BufferedVoice::BufferedVoice(std::shared_ptr<Voice> source, Seconds readAhead)
    : m_readAhead(sampleAt(readAhead)), m_capacity(sampleAt(readAhead) + workingRate), m_ring(m_capacity),
      m_thread([this, source = std::move(source)] { keepRingFilled(*source); })
{
}

BufferedVoice::~BufferedVoice()
{
    stopRendering();
    m_thread.join();
}

void BufferedVoice::keepRingFilled(Voice &source)
{
    Samples piece(std::clamp<std::int64_t>(m_readAhead / 16, 64, 4096));
    const std::chrono::duration<double> pieceTime(timeOfSample(std::ssize(piece)).value());
    auto *const twoEars = dynamic_cast<TwoEarVoice *>(&source);
    Samples right(piece.size());
    std::vector<Frame> frames(piece.size());
    bool more = true;
    while (more && !m_stopping) {
        const auto room = static_cast<std::int64_t>(m_ring.write_available());
        if (m_capacity - room >= m_readAhead || room < std::ssize(piece)) {
            std::this_thread::sleep_for(pieceTime); // to be woken would cost the device's thread a system call
            continue;
        }
        if (twoEars != nullptr) {
            twoEars->render(piece, right);
        } else {
            std::ranges::fill(piece, 0.0F);
            more = source.addTo(piece);
            right = piece;
        }
        std::ranges::transform(piece, right, frames.begin(), [](float inLeft, float inRight) {
            return Frame{.mean = (inLeft + inRight) / 2, .side = (inLeft - inRight) / 2};
        });
        m_ring.push(frames.data(), frames.size());
    }
    m_rendering = false;
}

void BufferedVoice::allowForRequest(std::int64_t samples)
{
    m_readAhead = std::max(m_readAhead.load(), samples + spareSamples);
}

bool BufferedVoice::addTo(std::span<float> buffer)
{
    const bool moreToCome = m_rendering; // read first: if it is false, the ring holds all that is left
    auto ready = static_cast<std::int64_t>(m_ring.read_available());
    if (!moreToCome || ready >= std::min(m_readAhead.load(), enoughToStart))
        m_waiting = false;
    const std::int64_t count = m_waiting ? 0 : std::min<std::int64_t>(ready, std::ssize(buffer));
    m_side.samples.fill(0);
    for (std::size_t i = 0; std::cmp_less(i, count); ++i) {
        --ready;
        const float highestGain = moreToCome ? static_cast<float>(ready) / dryFadeSamples : 1;
        m_gain = std::min({1.0F, m_gain + 1 / dryFadeSamples, highestGain});
        buffer[i] += m_gain * m_ring.front().mean;
        if (i < longestSlice)
            m_side.samples[i] = m_gain * m_ring.front().side;
        m_ring.pop();
    }
    m_taken += count;
    if (moreToCome && count < std::ssize(buffer)) {
        m_waiting = true;
        m_gain = 0;
        m_origin += std::ssize(buffer) - count;
    }
    m_allTaken = !moreToCome && ready == 0;
    m_side.hasMore = !m_allTaken;
    return !m_allTaken;
}

bool BufferedVoice::Side::addTo(std::span<float> buffer)
{
    std::ranges::transform(buffer, samples, buffer.begin(), std::plus());
    return hasMore;
}

std::int64_t BufferedVoice::samplesHeard(std::int64_t devicePlayed) const
{
    return std::clamp<std::int64_t>(devicePlayed - m_origin, 0, m_taken);
}

bool BufferedVoice::isWhollyHeard(std::int64_t devicePlayed) const
{
    return m_allTaken && devicePlayed >= m_origin + m_taken;
}

} // namespace pitchsail
