#pragma once

#include "core/complex/bend.h"
#include "core/complex/bend_map.h"
#include "core/complex/equilibrium.h"
#include "core/complex/fundamental.h"
#include "core/sound/examples.h"
#include "core/sound/sound_portrait.h"
#include "ui/results/hearing_results.h"

namespace pitchsail {

/// Arcela's model and the arithmetic of a complex.
class ComplexResults {
public:
    explicit ComplexResults(TaskRunner &runner) : hearing(runner), m_runner(runner) {}

    HearingResults hearing;

    const ComputedPitch &pitch(const ComplexState &complex);
    /// The addition that the pair views show. Null for fewer than two sounding tones.
    const Addition *addition(const ComplexState &complex);
    const ComputedPitch &pinnedPitch(const ComplexState &complex);
    /// The vector addition tone of the tones that the axes fit, if it has a pitch.
    std::optional<Tone> framedSum(const ComplexState &complex);
    const Equilibrium &equilibrium(const Addition &pair);
    const SymmetryPattern &pattern(const Addition &pair);
    const std::vector<Inflection> &inflections(const Complex &tones, Seconds duration);
    const std::vector<std::uint8_t> &signMap(const VariedTone &varied, const MapExtent &extent);
    const std::vector<Fork> &forks(const VariedTone &varied, Seconds duration);
    /// ξ of the varied tone and a partner, at evenly spaced rows from 0 to 1.
    const std::vector<double> &symmetryByRow(const VariedTone &varied, const Tone &partner);
    const std::optional<Hertz> &fundamental(const ComplexState &complex);
    std::optional<FundamentalComparison> pitchAgainstFundamental(const ComplexState &complex);
    const std::vector<MelodyNote> &tune(const ComplexState &complex);
    const Outcome<PhaseResponse> &phaseResponse(const ComplexState &complex);
    const Outcome<PitchMap> &pitchMap(const ComplexState &complex);
    const SoundPortrait &portrait(const ComplexState &complex);

private:
    using ComplexKey = std::pair<Complex, ModelScale>;

    TaskRunner &m_runner;
    Memo<ComplexKey, ComputedPitch> m_pitch;
    Memo<ComplexKey, ComputedPitch> m_pinnedPitch;
    Memo<ComplexKey, ComputedPitch> m_framedPitch;
    Memo<Complex, Equilibrium> m_equilibrium;
    Memo<Complex, SymmetryPattern> m_pattern;
    Memo<std::pair<Complex, Seconds>, std::vector<Inflection>> m_inflections;
    /// For maps that run forwards in time, and for their mirror images.
    std::array<Memo<std::pair<VariedTone, MapExtent>, std::vector<std::uint8_t>>, 2> m_signMaps;
    Memo<std::pair<VariedTone, Seconds>, std::vector<Fork>> m_forks;
    Memo<std::pair<VariedTone, Tone>, std::vector<double>> m_symmetryByRow;
    Memo<Complex, std::optional<Hertz>> m_fundamental;
    Memo<ComplexKey, std::vector<MelodyNote>> m_tune;
    Memo<GeneratedSound, SoundPortrait> m_portrait;
    Task<std::pair<ComplexKey, int>, PhaseResponse> m_phaseResponse{m_runner, WhilePending::StaleValue};
    Task<std::tuple<ShapedComplex, ModelScale, SweepAxis, SweepAxis>, PitchMap> m_pitchMap{m_runner,
                                                                                           WhilePending::StaleValue};
};

} // namespace pitchsail
