#include "ui/results/ear.h"

#include "core/complex/rivals.h"
#include "core/hearing/gammatone.h"

namespace pitchsail {

bool Ear::isSilent() const
{
    return std::ranges::all_of(m_sound.samples, [](float sample) { return std::abs(sample) < 1e-7F; });
}

const PitchGuesses &Ear::guesses(std::string_view model)
{
    const PitchModel &named = pitchModelNamed(model);
    if (!m_guesses.contains(named.key))
        m_guesses[named.key] =
            model == "periodicity" ? periodicityPitches(correlogram()) : named.hear(m_sound, m_scale);
    return m_guesses.at(named.key);
}

std::vector<Prediction> Ear::predictions()
{
    std::vector<Prediction> all;
    for (const PitchModel &model : pitchModels())
        all.push_back({.model = &model, .guesses = guesses(model.key)});
    return all;
}

const Excitation &Ear::excitation()
{
    return m_excitation ? *m_excitation : m_excitation.emplace(linesOf(m_sound));
}

const Correlogram &Ear::correlogram()
{
    return m_correlogram ? *m_correlogram : m_correlogram.emplace(correlogramOf(m_sound));
}

LagCurve Ear::autocorrelation(Seconds longest) const
{
    return autocorrelationOf(m_sound, longest);
}

double Ear::templateMatch(Hertz fundamental) const
{
    return pitchsail::templateMatch(m_sound.partials, fundamental);
}

std::vector<Samples> Ear::filtered(const std::vector<Hertz> &centres, Seconds duration) const
{
    const Seconds settling(0.05); // which is also when a pip starts
    FilterBank bank(
        std::span(m_sound.samples).first(std::min<std::size_t>(m_sound.samples.size(), sampleAt(heardMoment))));
    std::vector<Samples> outputs;
    for (const Hertz centre : centres) {
        Samples output = bank.output(centre);
        output.resize(sampleAt(settling) + sampleAt(duration) + 1);
        outputs.emplace_back(output.begin() + sampleAt(settling), output.end());
    }
    return outputs;
}

Samples throughFilter(std::span<const float> sound, Hertz centre)
{
    return FilterBank(tapered(sound)).output(centre);
}

} // namespace pitchsail
