#include "core/audio/resampler.h"

#include <mutex>
#include <soxr.h>

namespace pitchsail {

Resampler::Resampler(int sourceRate) : Resampler(sourceRate, workingRate) {}

Resampler::Resampler(int sourceRate, int targetRate) : m_ratio(static_cast<double>(targetRate) / sourceRate)
{
    if (sourceRate == targetRate)
        return;
    static std::mutex creation; // soxr fills shared tables on first use
    const std::scoped_lock lock(creation);
    const soxr_runtime_spec_t oneThread = soxr_runtime_spec(1);
    m_state.reset(soxr_create(sourceRate, targetRate, 1, nullptr, nullptr, nullptr, &oneThread), soxr_delete);
    if (!m_state)
        throw std::bad_alloc();
}

void Resampler::convert(std::span<const float> input, Samples &output)
{
    if (!m_state) {
        output.insert(output.end(), input.begin(), input.end());
        return;
    }
    const bool flushing = input.empty();
    for (std::size_t made = 1; flushing ? made > 0 : !input.empty();) {
        const std::size_t start = output.size();
        const auto room = static_cast<std::size_t>(static_cast<double>(input.size()) * m_ratio) + 8192;
        output.resize(start + room);
        std::size_t used = 0;
        soxr_process(m_state.get(), flushing ? nullptr : input.data(), input.size(), &used, &output[start], room,
                     &made);
        output.resize(start + made);
        input = input.subspan(used);
    }
}

} // namespace pitchsail
