#include "ui/workspaces/recording/spectrum_controls.h"

namespace pitchsail {

void addSpectrumControls(ControlGroups &controls)
{
    ControlStack &group =
        controls.addGroup("spectra", i18n("Spectrogram and spectrum"), {figures::spectrogram, figures::momentSpectrum});
    group.addChoice(
        i18n("Frequency"), i18n("On a linear axis harmonics are evenly spaced. On a logarithmic one, semitones are."),
        {i18n("Linear"), i18n("Logarithmic")},
        [](auto &state) -> auto & { return state.recording.spectrum.logarithmic; });
    group.addSlider({.name = i18n("Top frequency"),
                     .about = i18n("The highest frequency shown."),
                     .get = [](const State &state) { return state.recording.spectrum.top.value(); },
                     .set = [](State &state, double hertz) { state.recording.spectrum.top = Hertz(hertz); },
                     .range = fixedRange(SpectrumSettings::lowestTop.value(), SpectrumSettings::highestTop.value()),
                     .step = 100,
                     .logarithmic = true,
                     .unit = " Hz"});
    group.addSlider(
        {.name = i18n("Window length"),
         .about = i18n("A long window parts close frequencies, and a short one parts close moments."),
         .get = [](const State &state) { return 1000 * state.recording.spectrum.window.length.value(); },
         .set = [](State &state, double ms) { state.recording.spectrum.window.length = Seconds(ms / 1000); },
         .range = fixedRange(1000 * SpectrumSettings::shortestWindow.value(),
                             1000 * SpectrumSettings::longestWindow.value()),
         .step = 1,
         .logarithmic = true,
         .unit = " ms"});
    group.addChoice(
        i18n("Window shape"), i18n("Rectangular has the narrowest peaks and leaks the most. Blackman leaks the least."),
        windowShapeNames(), [](auto &state) -> auto & { return state.recording.spectrum.window.shape; });
}

} // namespace pitchsail
