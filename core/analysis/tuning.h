#pragma once

#include "core/analysis/spectrum.h"

#include <optional>

namespace pitchsail {

/// Where within the semitone a sound's partials lie, as a sum of vectors on a circle one semitone round.
struct TuningEvidence {
    std::complex<double> direction;
    double weight = 0;
    double squaredWeight = 0;

    void add(const TuningEvidence &other)
    {
        direction += other.direction;
        weight += other.weight;
        squaredWeight += other.squaredWeight;
    }
    /// A4, within 50 cents of 440 Hz. Empty where the partials agree on nothing, as in noise or speech.
    std::optional<Hertz> estimate() const;
};

class TuningMeter {
public:
    TuningEvidence measure(const Pyramid &sound);

private:
    Spectrum m_spectrum{3, 1024, 2048};
};

} // namespace pitchsail
