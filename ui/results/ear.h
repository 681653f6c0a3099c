#pragma once

#include "core/hearing/correlogram.h"
#include "core/hearing/excitation.h"
#include "core/pitch_models/pitch_model.h"
#include "ui/results/task.h"

#include <map>

namespace pitchsail {

struct Prediction {
    const PitchModel *model = nullptr;
    PitchGuesses guesses;

    std::optional<Hertz> pitch() const { return pitchOf(guesses); }
};

/// What the ear and the models of pitch make of one sound. Each part is worked out when it is first asked for.
class Ear {
public:
    Ear(HeardSound sound, const ModelScale &scale) : m_sound(std::move(sound)), m_scale(scale) {}

    const HeardSound &sound() const { return m_sound; }
    bool isSilent() const;
    const PitchGuesses &guesses(std::string_view model);
    /// One for each of pitchModels().
    std::vector<Prediction> predictions();

    const Excitation &excitation();
    const Correlogram &correlogram();
    LagCurve autocorrelation(Seconds longest) const;
    double templateMatch(Hertz fundamental) const;
    /// The output of each of these filters for a while, once they have settled.
    std::vector<Samples> filtered(const std::vector<Hertz> &centres, Seconds duration) const;

private:
    HeardSound m_sound;
    ModelScale m_scale;
    std::map<std::string_view, PitchGuesses> m_guesses;
    std::optional<Excitation> m_excitation;
    std::optional<Correlogram> m_correlogram;
};

/// Faded in and out, to be played.
Samples throughFilter(std::span<const float> sound, Hertz centre);

} // namespace pitchsail
