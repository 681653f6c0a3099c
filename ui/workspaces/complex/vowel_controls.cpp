#include "ui/workspaces/complex/vowel_controls.h"

#include "ui/wording/step_slider.h"

namespace pitchsail {

void addVowelControls(ControlStack &row)
{
    // Men's vowels, from Peterson and Barney (1952).
    const auto saying = [&](const QString &name, double first, double second) {
        return row.editing(
            name, i18n("Say “%1”. A few tones become the many harmonics of a voice.", name), [=](State &state) {
                constexpr int fewestHarmonics = 8;
                if (countOf(state.complex.tones) < fewestHarmonics)
                    state.complex.loadHarmonics(Hertz(125), 1, 24);
                state.complex.shaping.vowel = {.firstFormant = Hertz(first), .secondFormant = Hertz(second)};
            });
    };
    row.addButtons({saying(i18n("ah"), 730, 1090), saying(i18n("ee"), 270, 2290), saying(i18n("oo"), 300, 870)});
    for (const auto &[value, about] : {std::pair(firstFormantValue(), i18n("It rises as the jaw opens.")),
                                       {secondFormantValue(), i18n("It rises as the tongue comes forward.")}})
        row.addSlider({.name = value.name,
                       .about = about,
                       .get = value.get,
                       .set = value.set,
                       .range = fixedRange(value.from, value.to),
                       .step = 10,
                       .unit = value.unit});
}

} // namespace pitchsail
