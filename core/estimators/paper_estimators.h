#pragma once

#include "core/analysis/constant_q.h"
#include "core/analysis/spectrum.h"
#include "core/estimators/estimator.h"
#include "core/grid/interpretation.h"

namespace pitchsail {

/// The paper's example of a threshold, which it uses to choose a window (Goodman et al., Section 8).
inline constexpr double exampleThreshold = 3.25;

/// α = 3.25μ, where μ is the frame's mean amplitude.
float audibleThreshold(const GridFrame &frame);
NoteSet audibleCells(const GridFrame &frame);

/// Equation 16: the mean amplitude of the audible cells, which is greatest where the shapes are clearest.
double clarityOf(const GridFrame &frame);

/// Algorithm 1 on real values: the audible cells that belong to a shape keep their amplitude, and the rest are 0.
GridFrame withoutInharmonics(const GridFrame &frame);

/// The naive algorithm on real values. A shape must outweigh those at δ±5, a semitone away, which leakage creates.
NoteSet naiveFundamentals(const GridFrame &frame);
/// The same, with α as another multiple of μ.
NoteSet shapesAbove(const GridFrame &frame, double shapeThreshold);

/// The audible cell whose shape, with those at δ±5, holds the most. Empty if no cell is audible.
std::optional<Note> heaviestShape(const GridFrame &frame);

/// The naive or the simple algorithm, on the paper's own transform.
class ShapeEstimator : public Estimator {
public:
    ShapeEstimator(Method method, Hertz tuning, double shapeThreshold = usualShapeThreshold);
    std::vector<Detection> estimate(const Pyramid &sound) override;

private:
    Method m_method;
    Hertz m_tuning;
    double m_threshold;
    ConstantQ m_transform;
};

/// Noll's harmonic product spectrum over five harmonics, the paper's baseline. One pitch a frame.
class HarmonicProductEstimator : public Estimator {
public:
    std::vector<Detection> estimate(const Pyramid &sound) override;

private:
    Spectrum m_spectrum{0, 4096, 16384};
};

} // namespace pitchsail
