#include "core/analysis/fft.h"

#include "core/support/numeric.h"

#include <fftw3.h>
#include <mutex>

namespace pitchsail {
namespace {

/// FFTW's planner is not thread-safe.
std::mutex &plannerMutex()
{
    static std::mutex mutex;
    return mutex;
}

template <class T>
T *alignedZeros(int count)
{
    auto *memory = static_cast<T *>(fftwf_malloc(sizeof(T) * count));
    if (memory == nullptr)
        throw std::bad_alloc();
    std::uninitialized_fill_n(memory, count, T{});
    return memory;
}

} // namespace

template <class Sample>
Fft<Sample>::Fft(int size)
    : m_size(size), m_bins(std::is_same_v<Sample, float> ? size / 2 + 1 : size), m_input(alignedZeros<Sample>(size)),
      m_output(alignedZeros<std::complex<float>>(m_bins))
{
    // A measured plan would be chosen by timing, and so round differently from run to run.
    const std::scoped_lock lock(plannerMutex());
    auto *output = reinterpret_cast<fftwf_complex *>(m_output.get());
    if constexpr (std::is_same_v<Sample, float>)
        m_plan.reset(fftwf_plan_dft_r2c_1d(size, m_input.get(), output, FFTW_ESTIMATE));
    else
        m_plan.reset(fftwf_plan_dft_1d(size, reinterpret_cast<fftwf_complex *>(m_input.get()), output, FFTW_FORWARD,
                                       FFTW_ESTIMATE));
}

template <class Sample>
std::span<const std::complex<float>> Fft<Sample>::run()
{
    fftwf_execute(m_plan.get());
    return {m_output.get(), static_cast<std::size_t>(m_bins)};
}

template <class Sample>
void Fft<Sample>::Release::operator()(void *memory) const
{
    fftwf_free(memory);
}

template <class Sample>
void Fft<Sample>::Release::operator()(fftwf_plan_s *plan) const
{
    const std::scoped_lock lock(plannerMutex());
    fftwf_destroy_plan(plan);
}

template class Fft<float>;
template class Fft<std::complex<float>>;

std::vector<float> hannWindow(int length)
{
    std::vector<float> window(length);
    for (int i = 0; i < length; ++i)
        window[i] = static_cast<float>((1 - std::cos(turn * i / length)) * 2 / length);
    return window;
}

} // namespace pitchsail
