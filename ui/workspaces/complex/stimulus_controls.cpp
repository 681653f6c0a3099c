#include "ui/workspaces/complex/stimulus_controls.h"

#include "ui/workspaces/complex/limited_slider.h"

namespace pitchsail {
namespace {

ControlStack &whenSounding(ControlStack &stack, const std::vector<SoundKind> &kinds)
{
    return stack.addWhen(
        [kinds](const State &state) { return std::ranges::count(kinds, state.complex.stimulus.kind) > 0; });
}

SliderSpec rateSlider(const QString &name, const QString &about, double lowest)
{
    return limited(
        {.name = name,
         .about = about,
         .range = fixedRange(lowest, 2000),
         .step = 1,
         .logarithmic = true,
         .unit = " Hz"},
        {1, 2000}, [](auto &state) -> auto & { return state.complex.stimulus.rate; });
}

} // namespace

void addStimulusSliders(ControlStack &stack)
{
    using enum SoundKind;
    ControlStack &rippled = whenSounding(stack, {RippledNoise});
    rippled.addSlider(rateSlider(i18n("One over the delay"),
                                 i18n("The noise is added to its own echo; 200 Hz is an echo after 5 ms."), 50));
    rippled.addSlider(limited(
        {.name = i18n("Passes"), .about = i18n("How many times an echo is added."), .range = fixedRange(0, 32)},
        {0, 128}, [](auto &state) -> auto & { return state.complex.stimulus.passes; }));
    rippled.addSlider(limited(
        {.name = i18n("Strength of the echo"), .about = i18n("Below 0 the echo is turned upside down."), .step = 0.05},
        {-1, 1}, [](auto &state) -> auto & { return state.complex.stimulus.rippleGain; }));
    ControlStack &modulated = whenSounding(stack, {ModulatedNoise});
    modulated.addSlider(rateSlider(i18n("Rate of flutter"), i18n("How often the noise swells and fades."), 2));
    modulated.addSlider(limited(
        {.name = i18n("Depth of flutter"), .about = i18n("At 1 it fades to silence each time."), .step = 0.05}, {0, 1},
        [](auto &state) -> auto & { return state.complex.stimulus.depth; }));
    whenSounding(stack, {Clicks, AlternatingClicks, ClicksInFours})
        .addSlider(rateSlider(i18n("Rate of clicks"), i18n("How many clicks there are in a second."), 2));
    ControlStack &pips = whenSounding(stack, {Pips});
    pips.addSlider(
        rateSlider(i18n("Frequency of the pips"), i18n("The frequency of the tone that each pip is cut from."), 100));
    pips.addSlider(limited(
        {.name = i18n("Cycles in a pip"), .about = i18n("How many cycles each pip lasts."), .logarithmic = true},
        {1, 128}, [](auto &state) -> auto & { return state.complex.stimulus.cycles; }));
    whenSounding(stack, {Huggins})
        .addSlider(rateSlider(i18n("Where the ears differ"),
                              i18n("The middle of the band in which the right ear's phase is turned."), 200));
    whenSounding(stack, {ShepardSteps, RissetGlide})
        .addSlider(limited(
            {.name = i18n("Rise each second"),
             .about = i18n("100 cents is a semitone. Below 0 it falls."),
             .step = 10,
             .unit = i18n(" cents")},
            {-1200, 1200}, [](auto &state) -> auto & { return state.complex.stimulus.rise; }));
}

void addTremoloControls(ControlStack &row)
{
    row.addSlider(limited(
        {.name = i18n("Depth of tremolo"), .about = i18n("At 1 the tones fade to silence each time."), .step = 0.05},
        {0, 1}, [](auto &state) -> auto & { return state.complex.wavering.tremoloDepth; }));
    row.addSlider(limited(
        {.name = i18n("Rate of tremolo"),
         .about = i18n("How often the tones swell and fade."),
         .range = fixedRange(1, 400),
         .step = 0.5,
         .logarithmic = true,
         .unit = " Hz"},
        {0.1, 2000}, [](auto &state) -> auto & { return state.complex.wavering.tremoloRate; }));
}

void addVibratoControls(ControlStack &row)
{
    row.addSlider(limited(
        {.name = i18n("Depth of vibrato"),
         .about = i18n("How far the pitch swings to each side."),
         .range = fixedRange(0, 200),
         .step = 1,
         .unit = i18n(" cents")},
        {0, 1200}, [](auto &state) -> auto & { return state.complex.wavering.vibratoDepth; }));
    row.addSlider(limited(
        {.name = i18n("Rate of vibrato"), .about = i18n("How often it swings."), .step = 0.1, .unit = " Hz"}, {0.1, 20},
        [](auto &state) -> auto & { return state.complex.wavering.vibratoRate; }));
}

void addEarChoice(ControlStack &row)
{
    row.addChoice(
        i18n("The chosen tone goes to"), i18n("Use headphones. Click another tone to choose its ear."),
        {i18n("Both ears"), i18n("The left ear"), i18n("The right ear")},
        [](auto &state) -> auto & { return state.complex.tones[state.chosenTone()].side; });
}

} // namespace pitchsail
