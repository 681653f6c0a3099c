#include "core/analysis/overlap_add.h"

#include "core/units/units.h"

#include <algorithm>

namespace pitchsail {

OverlapAdd::OverlapAdd(int size) : m_window(size), m_forwards(size), m_backwards(size)
{
    for (int i = 0; i < size; ++i)
        m_window[i] = static_cast<float>(squared(std::sin(pi * i / size)));
}

OverlapAdd::Bins OverlapAdd::spectrumOf(std::span<const float> frame)
{
    std::ranges::transform(frame, m_window, m_forwards.input().begin(), std::multiplies());
    const std::span<const std::complex<float>> bins = m_forwards.run();
    return {bins.begin(), bins.end()};
}

void OverlapAdd::add(const Bins &spectrum, std::span<float> frame)
{
    // The forward transform of the conjugate runs backwards. The bins above half are the mirror image, so those below
    // count twice.
    const int size = m_backwards.size();
    const std::span<std::complex<float>> input = m_backwards.input();
    std::ranges::transform(spectrum, input.begin(), [](std::complex<float> bin) { return 2.0F * std::conj(bin); });
    input[0] /= 2;
    input[size / 2] /= 2;
    const std::span<const std::complex<float>> sound = m_backwards.run();
    constexpr float sumOfSquaredWindows = 1.5F;
    for (int i = 0; i < size; ++i)
        frame[i] += sound[i].real() * m_window[i] / (sumOfSquaredWindows * static_cast<float>(size));
}

} // namespace pitchsail
