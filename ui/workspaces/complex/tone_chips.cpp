#include "ui/workspaces/complex/tone_chips.h"

#include "core/complex/fundamental.h"
#include "core/complex/symmetry.h"
#include "core/units/pitch_parser.h"
#include "ui/document/complex_edits.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/complex/limited_slider.h"
#include "ui/workspaces/complex/stimulus_controls.h"
#include "ui/workspaces/complex/vowel_controls.h"

namespace pitchsail {
namespace {

SliderSpec transposingSlider(const QString &name, const std::function<Hertz(const ComplexState &)> &base)
{
    return forPitch(
        {.name = name,
         .about = i18n("Moves every tone by the same ratio."),
         .get = [base](const State &state) { return base(state.complex).value(); },
         .set =
             [base](State &state, double hertz) {
                 state.complex.set({ParameterKind::Transposition, 0},
                                   hertz * (state.complex.tones[0].tone.frequency / base(state.complex)));
             },
         .range =
             [base](const State &state) {
                 const ComplexState &complex = state.complex;
                 const auto [lowest, highest] = std::ranges::minmax(complex.allTones(), {}, &Tone::frequency);
                 const double hertz = base(complex).value();
                 return SliderRange{
                     std::ceil(hertz * (complex.scale.lowestFrequency / lowest.frequency)),
                     std::min(std::max(1200.0, 1.5 * hertz),
                              std::ceil(hertz * (complex.scale.frequencyCeiling() / highest.frequency)) - 1)};
             }});
}

void addRatioControls(ControlStack &stack)
{
    stack.addField(
        i18n("Ratio m:n"), i18n("The ratio of the two frequencies, such as 4:5, or any interval, such as 700 cents."),
        [](const State &state) {
            const std::vector<ToneSlot> &tones = state.complex.tones;
            const std::optional<HarmonicNumbers> ratio =
                harmonicNumbers(tones.front().tone.frequency, tones.back().tone.frequency);
            return ratio ? QString("%1:%2").arg(ratio->m).arg(ratio->n)
                         : shortNumber(tones.back().tone.frequency / tones.front().tone.frequency, 7);
        },
        [](State &state, const QString &text) { setRatio(state.complex, parseInterval(text.toStdString()).value()); });
    const auto interval = [&](const QString &name, Ratio ratio) {
        return stack.editing(name, qStringOf(ratio.inverted().text()),
                             [ratio](State &state) { setRatio(state.complex, ratio.value()); });
    };
    stack.addButtons({interval(i18n("Octave"), {2, 1}), interval(i18n("Fifth"), {3, 2}),
                      interval(i18n("Fourth"), {4, 3}), interval(i18n("Third"), {5, 4})});
    stack.addSlider(transposingSlider(i18n("Base frequency"),
                                      [](const ComplexState &complex) { return complex.tones[0].tone.frequency; }));
}

SliderSpec shapingSlider(ParameterKind kind, const QString &about, double step, const QString &unit = {})
{
    const Parameter parameter{.kind = kind};
    return {.name = nameOf(parameter),
            .about = about,
            .get = [=](const State &state) { return state.complex.unmuted().valueOf(parameter, state.complex.scale); },
            .set = [=](State &state, double value) { state.complex.set(parameter, value); },
            .range =
                [=](const State &state) {
                    const SweepAxis axis = state.complex.unmuted().naturalAxis(parameter, state.complex.scale);
                    return SliderRange{axis.from, axis.to};
                },
            .step = step,
            .whole = kind == ParameterKind::LowestHarmonic || kind == ParameterKind::HighestHarmonic,
            .unit = unit};
}

void addNoiseControls(ControlStack &stack)
{
    stack.addChoice(
        i18n("Noise"), i18n("Noise to hide some of the tones, or what the ear might make from them."),
        [](const State &) {
            return QStringList{i18n("None"), i18n("White"), i18n("Pink"), i18n("Low-pass"), i18n("High-pass")};
        },
        [](const State &state) {
            return state.complex.masker ? 1 + static_cast<int>(state.complex.masker->colour) : 0;
        },
        [](State &state, int index) {
            Masker masker = state.complex.masker.value_or(Masker());
            masker.colour = static_cast<NoiseColour>(std::max(index - 1, 0));
            state.complex.masker = index > 0 ? std::optional(masker) : std::nullopt;
        });
    const auto masking = [](SliderSpec spec, auto field) {
        spec.get = [field](const State &state) { return (state.complex.masker.value_or(Masker()).*field).value(); };
        spec.set = [field](State &state, double value) {
            if (std::optional<Masker> &masker = state.complex.masker)
                (*masker).*field = std::remove_cvref_t<decltype(Masker().*field)>(value);
        };
        return spec;
    };
    stack.addWhen([](const State &state) { return state.complex.masker.has_value(); })
        .addSlider(masking({.name = i18n("Level of the noise"),
                            .about = i18n("Its power against that of all the tones."),
                            .range = fixedRange(-40, 20),
                            .step = 1,
                            .unit = " dB"},
                           &Masker::level));
    stack
        .addWhen(
            [](const State &state) { return state.complex.masker.value_or(Masker()).colour >= NoiseColour::LowPass; })
        .addSlider(masking({.name = i18n("Edge of the noise"),
                            .about = i18n("Where low-pass noise ends, or high-pass noise begins."),
                            .range = fixedRange(100, 8000),
                            .step = 10,
                            .logarithmic = true,
                            .unit = " Hz"},
                           &Masker::edge));
}

bool isHarmonic(const State &state)
{
    return state.complex.editing == ToneEditing::Harmonic;
}

void addHarmonicControls(ControlStack &row)
{
    ControlStack &starters = row.addWhen([](const State &state) { return !isHarmonic(state); });
    const auto starting = [&](const QString &text, const QString &about, Starter starter) {
        return starters.editing(text, about, [starter](State &state) {
            loadStarter(state.complex, starter);
            state.view.chosenTone = 1;
        });
    };
    starters.addButtons(
        {starting(i18n("A harmonic tone"),
                  i18n("The first six harmonics of 200 Hz, each weaker than the last, as in a sawtooth."),
                  Starter::Sawtooth),
         starting(i18n("Odd harmonics"), i18n("As in a square wave, which sounds hollow."), Starter::Square),
         starters.editing(i18n("Make these tones harmonics"),
                          i18n("Move each to the nearest harmonic of one fundamental, and keep it on harmonics."),
                          [](State &state) { setEditing(state.complex, ToneEditing::Harmonic); })});
    starters.addStretch();

    ControlStack &harmonic = row.addWhen(isHarmonic);
    harmonic.addSlider(
        transposingSlider(i18n("Fundamental"), [](const ComplexState &complex) { return complex.fundamental; }));
    harmonic.addSlider({.name = i18n("From harmonic"),
                        .about = i18n("The tones become this harmonic and those that follow it."),
                        .get =
                            [](const State &state) {
                                return std::round(
                                    std::ranges::min(state.complex.allTones(), {}, &Tone::frequency).frequency
                                    / state.complex.fundamental);
                            },
                        .set = [](State &state, double first) { setFirstHarmonic(state.complex, nearestInt(first)); },
                        .range = fixedRange(1, mostTones),
                        .whole = true,
                        .label = i18n("From")});
    harmonic.addSlider({.name = i18n("How many"),
                        .about = i18n("The number of harmonics."),
                        .get = [](const State &state) -> double { return countOf(state.complex.tones); },
                        .set = [](State &state, double count) { setToneCount(state.complex, nearestInt(count)); },
                        .range = fixedRange(1, mostTones),
                        .whole = true});
    harmonic.addButtons({harmonic.editing(i18n("Unlock"), i18n("Let each tone have any frequency again."),
                                          [](State &state) { state.complex.editing = ToneEditing::Free; })});
}

void addStretchControls(ControlStack &row)
{
    SliderSpec stretch =
        shapingSlider(ParameterKind::Stretch,
                      i18n("What the ratio of an octave becomes; 2 leaves the harmonics alone."), 0.01, " : 1");
    stretch.name = i18n("Stretch octave to");
    row.addSlider(stretch);
}

void addMistuningControls(ControlStack &row)
{
    row.addSlider(limited(
        {.name = i18n("Mistune harmonic"),
         .about = i18n("Which harmonic the next slider moves."),
         .range = fixedRange(1, 20)},
        {1, highestHarmonicNumber}, [](auto &state) -> auto & { return state.complex.shaping.mistunedHarmonic; }));
    row.addSlider(shapingSlider(ParameterKind::Mistuning, i18n("Moves one harmonic up or down."), 0.5, "%"));
}

void addBandControls(ControlStack &row)
{
    row.addCheck(
        i18n("Hear through a fixed band"), i18n("A spectral envelope that stays put while the tones move."),
        [](auto &state) -> auto & { return state.complex.shaping.hasEnvelope; });
    ControlStack &band = row.addWhen([](const State &state) { return state.complex.shaping.hasEnvelope; });
    band.addSlider(shapingSlider(ParameterKind::EnvelopeCentre, i18n("The middle of the band."), 10, " Hz"));
    band.addSlider(limited(
        {.name = i18n("Width of the band"),
         .about = i18n("Of its flat top; it fades on either side."),
         .range = fixedRange(0, 3000),
         .step = 10,
         .unit = " Hz",
         .label = i18n("Width")},
        {0, 1e6}, [](auto &state) -> auto & { return state.complex.shaping.envelopeWidth; }));
}

/// One thing that is done to all the tones.
struct Treatment {
    QString id;
    QString title;
    QString about;
    std::function<void(ControlStack &)> addControls;
    std::function<void(ComplexState &)> switchOff;

    bool isInForce(const ComplexState &complex) const
    {
        const ComplexState with{
            .tones = complex.tones, .shaping = complex.shaping, .masker = complex.masker, .wavering = complex.wavering};
        ComplexState without = with;
        switchOff(without);
        return without != with;
    }
};

std::vector<Treatment> treatments()
{
    using enum ParameterKind;
    return {{"shift", i18n("Shift"), i18n("Add the same to every frequency."),
             [](ControlStack &row) {
                 row.addSlider(shapingSlider(
                     Shift, i18n("Adds the same to every frequency, so that they are no longer harmonics."), 1, " Hz"));
             },
             [](ComplexState &complex) { complex.shaping.shift = {}; }},
            {"stretch", i18n("Stretch"), i18n("Spread the partials apart, as in a piano or a bell."),
             addStretchControls, [](ComplexState &complex) { complex.shaping.stretch = 2; }},
            {"roll-off", i18n("Roll-off"), i18n("Make higher tones weaker."),
             [](ControlStack &row) {
                 row.addSlider(
                     shapingSlider(RollOff, i18n("How much weaker each octave is than the one below."), 0.5, " dB"));
             },
             [](ComplexState &complex) { complex.shaping.rollOff = {}; }},
            {"phases", i18n("Phases"), i18n("Set every phase by a rule."),
             [](ControlStack &row) {
                 row.addChoice(
                     nameOf(Parameter{.kind = RuleOfPhases}),
                     i18n("Sets every phase by a rule, in place of the tones' own."), phaseRuleTitles(),
                     [](auto &state) -> auto & { return state.complex.shaping.phases; });
             },
             [](ComplexState &complex) { complex.shaping.phases = PhaseRule::Own; }},
            {"noise", i18n("Noise"), i18n("Add noise that masks some of the tones."), addNoiseControls,
             [](ComplexState &complex) { complex.masker.reset(); }},
            {"mistune", i18n("Mistune"), i18n("Move one harmonic off its place."), addMistuningControls,
             [](ComplexState &complex) { complex.shaping.mistuningPercent = 0; }},
            {"range", i18n("Cut"), i18n("Silence the lowest or the highest harmonics."),
             [](ControlStack &row) {
                 row.addSlider(shapingSlider(LowestHarmonic, i18n("Harmonics below this one are silent."), 1));
                 row.addSlider(shapingSlider(HighestHarmonic, i18n("Harmonics above this one are silent."), 1));
             },
             [](ComplexState &complex) {
                 complex.shaping.lowestHarmonic = 1;
                 complex.shaping.highestHarmonic = highestHarmonicNumber;
             }},
            {"band", i18n("Band"), i18n("Hear the tones through a filter that stays put."), addBandControls,
             [](ComplexState &complex) { complex.shaping.hasEnvelope = false; }},
            {"vowel", i18n("Vowel"), i18n("Hear the tones through the formants of a mouth."), addVowelControls,
             [](ComplexState &complex) { complex.shaping.vowel.reset(); }},
            {"tremolo", i18n("Tremolo"), i18n("Make the tones swell and fade."), addTremoloControls,
             [](ComplexState &complex) { complex.wavering.tremoloDepth = 0; }},
            {"vibrato", i18n("Vibrato"), i18n("Make their pitch swing."), addVibratoControls,
             [](ComplexState &complex) { complex.wavering.vibratoDepth = {}; }},
            {"ears", i18n("Ears"), i18n("Send a tone to one ear, for headphones."), addEarChoice,
             [](ComplexState &complex) {
                 for (ToneSlot &slot : complex.tones)
                     slot.side = EarSide::Both;
             }}};
}

} // namespace

void addToneChips(ChipRow &chips, ControlGroups &groups, Session &session)
{
    chips.addChip(
        {.text = i18n("Add a tone"), .about = i18n("Add the next harmonic, up to 64 tones."), .act = [&session] {
             session.editor().edit(i18n("Add a tone"), [](State &state) {
                 addTone(state.complex);
                 state.view.chosenTone = countOf(state.complex.tones);
             });
         }});
    addHarmonicControls(groups.addRow("harmonics", i18n("Harmonics")));
    chips.addChip("harmonics", i18n("Harmonics"), i18n("Make the tones whole multiples of one fundamental."),
                  isHarmonic);
    addRatioControls(groups.addRow("ratio", i18n("Ratio")));
    chips.addChip("ratio", i18n("Ratio"), i18n("Make two tones in a just interval."),
                  [](const State &) { return false; });

    chips.addMenuChip(i18n("All the tones"), i18n("Shift, stretch, mistune or filter them, or add noise."));
    for (const Treatment &treatment : treatments()) {
        ControlStack &row = groups.addRow(treatment.id, treatment.title);
        treatment.addControls(row);
        row.addStretch();
        row.addButtons({row.editing(i18n("Off"), i18n("Undo what this does to the tones."),
                                    [treatment](State &state) { treatment.switchOff(state.complex); })});
        chips.addChip(treatment.id, treatment.title, treatment.about,
                      [treatment](const State &state) { return treatment.isInForce(state.complex); });
    }
    // Older lessons ask for them all at once. The one that a step's solution changes is the one to move.
    groups.addAlias("whole", [&session] {
        const LessonStep *step = session.editor().document().step();
        const ComplexState &now = session.state().complex;
        const ComplexState &solved = step != nullptr && step->solution ? step->solution->complex : now;
        const std::vector<Treatment> all = treatments();
        const auto found = std::ranges::find_if(
            all, [&](const Treatment &each) { return each.isInForce(solved) || each.isInForce(now); });
        return (found != all.end() ? *found : all.front()).id;
    });
}

} // namespace pitchsail
