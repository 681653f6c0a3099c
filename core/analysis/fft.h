#pragma once

#include <complex>
#include <memory>
#include <span>
#include <vector>

struct fftwf_plan_s;

namespace pitchsail {

/// A forward FFTW transform with its own buffers. Each thread needs its own.
/// With real samples the output has size/2 + 1 bins; with complex samples it has `size`.
template <class Sample>
class Fft {
public:
    explicit Fft(int size);
    int size() const { return m_size; }
    /// Starts as zeros, and is left unchanged by run().
    std::span<Sample> input() { return {m_input.get(), static_cast<std::size_t>(m_size)}; }
    std::span<const std::complex<float>> run();

private:
    struct Release {
        void operator()(void *memory) const;
        void operator()(fftwf_plan_s *plan) const;
    };
    int m_size;
    int m_bins;
    std::unique_ptr<Sample, Release> m_input;
    std::unique_ptr<std::complex<float>, Release> m_output;
    std::unique_ptr<fftwf_plan_s, Release> m_plan;
};

using RealFft = Fft<float>;
using ComplexFft = Fft<std::complex<float>>;

/// A Hann window, centred on sample length/2 and scaled so that a sine of amplitude 1 gives a peak of 1.
std::vector<float> hannWindow(int length);

/// Where the parabola through three evenly spaced values peaks, from −0.5 to 0.5, and its height there.
struct Vertex {
    float offset;
    float height;
};

inline Vertex vertexOf(float before, float middle, float after)
{
    const float bend = before - 2 * middle + after;
    const float offset = bend < 0 ? 0.5F * (before - after) / bend : 0;
    return {offset, middle - 0.25F * (before - after) * offset};
}

} // namespace pitchsail
