#pragma once

#include "core/analysis/fft.h"
#include "core/audio/audio_reader.h"
#include "core/hearing/ear_scale.h"

#include <map>

namespace pitchsail {

using Phasors = std::vector<std::complex<float>>;

/// The response of the fourth-order gammatone, t³·e^(−2πbt)·cos(2π·centre·t) with b = 1.019 ERB. It is 1 at the centre.
std::complex<float> gammatoneResponse(Hertz centre, Hertz frequency);

/// What comes out of one filter, as a slowly turning phasor on a carrier. Its size is the envelope.
struct BandSignal {
    Hertz carrier;
    Seconds step;
    Phasors samples;
};

/// Passes one sound through any gammatone, in the frequency domain. Each thread needs its own.
class FilterBank {
public:
    /// The silence after the sound, in which the filters ring out, and so the longest lag that does not wrap round.
    static constexpr int padding = 2048;

    explicit FilterBank(std::span<const float> sound);

    /// With the padding.
    int length() const { return m_length; }
    /// At the working rate.
    Samples output(Hertz centre);
    /// Much cheaper: only as many samples as the filter's width needs.
    BandSignal band(Hertz centre);
    /// The circular autocorrelation of a signal whose length is a power of two, as a mean over its samples.
    Phasors autocorrelation(const Phasors &signal);

private:
    ComplexFft &transformOf(int size);
    Phasors inverse(const Phasors &bins);
    Hertz frequencyOf(int bin) const { return Hertz(static_cast<double>(bin) * workingRate / m_length); }

    int m_length;
    Phasors m_spectrum;
    std::map<int, ComplexFft> m_transforms;
};

} // namespace pitchsail
