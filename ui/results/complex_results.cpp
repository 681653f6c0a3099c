#include "ui/results/complex_results.h"

namespace pitchsail {

const ComputedPitch &ComplexResults::pitch(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    return m_pitch.get({tones, complex.scale}, [&] { return computePitch(tones, complex.scale); });
}

const Addition *ComplexResults::addition(const ComplexState &complex)
{
    const std::vector<Addition> &steps = pitch(complex).steps;
    if (steps.empty())
        return nullptr;
    return complex.addition == 0 ? &steps.back() : &steps[std::min(complex.addition, countOf(steps)) - 1];
}

const ComputedPitch &ComplexResults::pinnedPitch(const ComplexState &complex)
{
    return m_pinnedPitch.get({complex.pinned, complex.scale},
                             [&] { return computePitch(complex.pinned, complex.scale); });
}

std::optional<Tone> ComplexResults::framedSum(const ComplexState &complex)
{
    const Complex tones = complex.framed();
    const ComputedPitch &sum = m_framedPitch.get({tones, complex.scale}, [&] {
        return tones == complex.sounding() ? pitch(complex) : computePitch(tones, complex.scale);
    });
    return sum.definite() ? std::optional(sum.result.afp) : std::nullopt;
}

const Equilibrium &ComplexResults::equilibrium(const Addition &pair)
{
    return m_equilibrium.get({pair.x.afp, pair.y.afp}, [&] { return equilibriumOf(pair.x.afp, pair.y.afp); });
}

const SymmetryPattern &ComplexResults::pattern(const Addition &pair)
{
    return m_pattern.get({pair.x.afp, pair.y.afp, pair.transposedX.afp, pair.transposedY.afp},
                         [&] { return patternOf(pair); });
}

const std::vector<Inflection> &ComplexResults::inflections(const Complex &tones, Seconds duration)
{
    return m_inflections.get({tones, duration}, [&] { return inflectionsOf(tones, duration); });
}

const std::vector<std::uint8_t> &ComplexResults::signMap(const VariedTone &varied, const MapExtent &extent)
{
    return m_signMaps[extent.left < extent.right ? 0 : 1].get({varied.centred(), extent},
                                                              [&] { return signMapOf(varied, extent); });
}

const std::vector<Fork> &ComplexResults::forks(const VariedTone &varied, Seconds duration)
{
    return m_forks.get({varied.centred(), duration}, [&] { return forksOf(varied, duration); });
}

const std::vector<double> &ComplexResults::symmetryByRow(const VariedTone &varied, const Tone &partner)
{
    return m_symmetryByRow.get({varied.centred(), partner}, [&] {
        constexpr int steps = 72;
        std::vector<double> values;
        for (int step = 0; step <= steps; ++step)
            values.push_back(symmetryOfPair(partner, varied.atRow(std::clamp(1.0 * step / steps, 1e-4, 1 - 1e-4))));
        return values;
    });
}

const std::optional<Hertz> &ComplexResults::fundamental(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    return m_fundamental.get(tones, [&] { return commonFundamental(tones); });
}

std::optional<FundamentalComparison> ComplexResults::pitchAgainstFundamental(const ComplexState &complex)
{
    return compareWithFundamental(complex.sounding(), pitch(complex), complex.scale);
}

const std::vector<MelodyNote> &ComplexResults::tune(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    return m_tune.get({tones, complex.scale}, [&] { return melodyOn(tones, complex.scale); });
}

const Outcome<PhaseResponse> &ComplexResults::phaseResponse(const ComplexState &complex)
{
    const int tone = complex.existing({ParameterKind::PhaseAngle, complex.phaseTone - 1}).tone;
    Complex tones = complex.sounding();
    tones[tone].phase = Phase(0); // the curve does not depend on where on it we are
    return m_phaseResponse.get({{tones, complex.scale}, tone},
                               [tones, tone, scale = complex.scale](const Job &job, const auto &) {
                                   return pitchsail::phaseResponse(tones, tone, scale, job);
                               });
}

const Outcome<PitchMap> &ComplexResults::pitchMap(const ComplexState &complex)
{
    ShapedComplex tones = complex.shaped();
    const SweepAxis across = tones.naturalAxis(complex.existing(complex.mapAcross), complex.scale);
    const SweepAxis up = tones.naturalAxis(complex.existing(complex.mapUp), complex.scale);
    for (const SweepAxis &axis : {across, up}) {
        if (!axis.parameter.isFrequency()) // so that clicking on the map does not redo it
            tones.set(axis.parameter, axis.to, complex.scale);
    }
    return m_pitchMap.get(
        {tones, complex.scale, across, up}, [=, scale = complex.scale](const Job &job, const auto &publish) {
            for (const int coarseness : {10, 4})
                publish(pitchsail::pitchMap(tones, scale, across, up, 360 / coarseness, 200 / coarseness, job.quiet()));
            return pitchsail::pitchMap(tones, scale, across, up, 360, 200, job);
        });
}

const SoundPortrait &ComplexResults::portrait(const ComplexState &complex)
{
    const GeneratedSound sound = complex.sound();
    return m_portrait.get(sound, [&] { return portraitOf(sound, Seconds(1)); });
}

} // namespace pitchsail
