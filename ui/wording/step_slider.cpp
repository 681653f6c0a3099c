#include "ui/wording/step_slider.h"

#include "ui/text/numbers.h"
#include "ui/wording/wording.h"

namespace pitchsail {
namespace {

SceneValue valueOfParameter(const State &scene, Parameter parameter, const QString &unit)
{
    const SweepAxis axis = scene.complex.unmuted().naturalAxis(parameter, scene.complex.scale);
    return {.key = qStringOf(parameter.name()),
            .name = nameOf(parameter, harmonicNames(scene.complex)),
            .unit = unit,
            .get = [=](const State &state) { return state.complex.shaped().valueOf(parameter, state.complex.scale); },
            .set = [=](State &state, double value) { state.complex.set(parameter, value); },
            .from = axis.from,
            .to = axis.to};
}

SceneValue aroundItsPitch(SceneValue value, const State &scene)
{
    value.unit = " Hz";
    value.from = 0.75 * value.get(scene);
    value.to = 1.5 * value.get(scene);
    return value;
}

SceneValue valueOfFundamental(const State &scene)
{
    const auto get = [](const State &state) { return state.complex.shaped().countedFrom().value(); };
    const auto set = [get](State &state, double hertz) {
        state.complex.set({ParameterKind::Transposition, 0},
                          state.complex.tones[0].tone.frequency.value() * hertz / get(state));
    };
    return aroundItsPitch({.key = "fundamental", .name = i18n("Fundamental"), .get = get, .set = set}, scene);
}

SceneValue valueOfFormant(const QString &key, const QString &name, Hertz Vowel::*formant, Hertz from, Hertz to)
{
    return {.key = key,
            .name = name,
            .unit = " Hz",
            .get = [=](const State &state) { return (state.complex.shaping.vowel.value_or(Vowel()).*formant).value(); },
            .set =
                [=](State &state, double hertz) {
                    if (!(hertz >= 100 && hertz <= 5000))
                        refuse("A formant must be from 100 to 5000 Hz, not %1 Hz", hertz);
                    Vowel vowel = state.complex.shaping.vowel.value_or(Vowel());
                    vowel.*formant = Hertz(hertz);
                    state.complex.hold();
                    state.complex.shaping.vowel = vowel;
                },
            .from = from.value(),
            .to = to.value()};
}

std::vector<SceneValue> valuesOfTones(const State &scene)
{
    using enum ParameterKind;
    const ComplexState &complex = scene.complex;
    std::vector<SceneValue> values;
    for (int tone = 0; tone < countOf(complex.tones); ++tone) {
        if (complex.editing != ToneEditing::Harmonic)
            values.push_back(aroundItsPitch(valueOfParameter(scene, {Frequency, tone}, {}), scene));
        values.push_back(valueOfParameter(scene, {Amplitude, tone}, {}));
        values.push_back(valueOfParameter(scene, {PhaseAngle, tone}, "°"));
    }
    std::vector<SceneValue> ofAll{valueOfFundamental(scene),
                                  valueOfParameter(scene, {Shift}, " Hz"),
                                  valueOfParameter(scene, {Stretch}, {}),
                                  valueOfParameter(scene, {RollOff}, " dB"),
                                  valueOfParameter(scene, {Mistuning}, "%"),
                                  valueOfParameter(scene, {RuleOfPhases}, {})};
    ofAll.back().choices = phaseRuleTitles();
    if (complex.shaping.vowel)
        ofAll.insert(ofAll.end(), {firstFormantValue(), secondFormantValue()});
    values.insert(values.end(), ofAll.begin(), ofAll.end());
    return values;
}

std::optional<State> sceneWithValue(State scene, const SceneValue &value, double position)
{
    try {
        value.set(scene, position);
        checkState(scene);
    } catch (const InputError &) {
        return std::nullopt;
    }
    return scene;
}

bool soundAlike(const State &first, const State &second)
{
    const auto areAlike = [](const Tone &a, const Tone &b) {
        return std::abs(a.amplitude - b.amplitude) <= 1e-3 * a.amplitude
               && (a.amplitude == 0
                   || (std::abs(a.frequency / b.frequency - 1) < 1e-6 && abs(a.phase - b.phase) < Phase(0.01)));
    };
    return std::ranges::equal(first.complex.sounding(), second.complex.sounding(), areAlike)
           && first.complex.stimulus == second.complex.stimulus && first.intervals.second == second.intervals.second;
}

/// Where no one value leads to the solution, the step's controls say what it is about.
QString keyByControls(const LessonStep &step)
{
    const ComplexState &complex = step.state.complex;
    const auto has = [&](const char *group) { return step.controls.isEmpty() || step.controls.contains(group); };
    if (step.state.view.workspace == Workspace::Intervals)
        return has("second") || has("roughness") ? "second" : "";
    for (const auto &[group, key] : {std::pair("vowel", "formant2"),
                                     {"shift", "shift"},
                                     {"stretch", "stretch"},
                                     {"mistune", "mistune"},
                                     {"roll-off", "rolloff"},
                                     {"harmonics", "fundamental"}}) {
        if (step.controls.contains(group))
            return key;
    }
    if (!has("tones"))
        return {};
    if (!complex.isTones())
        return "rate";
    return complex.editing == ToneEditing::Harmonic
               ? "fundamental"
               : qStringOf(Parameter{ParameterKind::Frequency, step.state.chosenTone()}.name());
}

/// Round steps that land on the solution, if there are any, and go a little past both ends.
std::vector<double> positionsBetween(double start, double solved, int stepsBeyond)
{
    const double distance = std::abs(solved - start);
    double step = roundedUp(distance / 18);
    for (const int count : {10, 12, 20, 16}) {
        if (const double even = distance / count; std::abs(roundedFor(even, even / 10) / even - 1) < 1e-9)
            step = even;
    }
    std::vector<double> positions{start};
    const int steps = nearestInt(distance / step);
    for (int count = -3; count <= steps + stepsBeyond; ++count) {
        if (count != 0)
            positions.push_back(
                count == steps ? solved : roundedFor(start + std::copysign(step, solved - start) * count, step / 100));
    }
    return positions;
}

std::vector<double> positionsOver(const SceneValue &value, double start)
{
    const double step = value.choices.isEmpty() ? roundedUp((value.to - value.from) / 24) : 1;
    std::vector<double> positions{start};
    for (int count = ceilInt(value.from / step); count * step <= value.to; ++count) {
        if (std::abs(count * step - start) > step / 3)
            positions.push_back(roundedFor(count * step, step / 100));
    }
    return positions;
}

} // namespace

QString questionAsPut(const LessonStep &step)
{
    const bool isPrediction = !step.question.isEmpty() && (step.hidesReadings || step.solution);
    return isPrediction ? i18n("Predict: %1", step.question) : step.question;
}

QString SceneValue::textOf(double value) const
{
    return choices.isEmpty() ? shortNumber(value, 5) + unit : choices.value(nearestInt(value));
}

SceneValue firstFormantValue()
{
    return valueOfFormant("formant1", i18n("First formant"), &Vowel::firstFormant, Hertz(240), Hertz(900));
}

SceneValue secondFormantValue()
{
    return valueOfFormant("formant2", i18n("Second formant"), &Vowel::secondFormant, Hertz(700), Hertz(2500));
}

std::vector<SceneValue> valuesOf(const State &scene)
{
    if (scene.view.workspace == Workspace::Intervals && scene.intervals.first.source == NoteSource::Synthesised
        && scene.intervals.second.source == NoteSource::Synthesised)
        return {aroundItsPitch({.key = "second",
                                .name = i18n("Second note"),
                                .get = [](const State &state) { return state.intervals.second.pitch.value(); },
                                .set = [](State &state, double hertz) { state.intervals.second.pitch = Hertz(hertz); }},
                               scene)};
    if (scene.view.workspace != Workspace::Complex || scene.complex.stimulus.isEndless())
        return {};
    if (scene.complex.isTones())
        return valuesOfTones(scene);
    return {aroundItsPitch({.key = "rate",
                            .name = i18n("Rate"),
                            .get = [](const State &state) { return state.complex.stimulus.rate.value(); },
                            .set = [](State &state, double hertz) { state.complex.stimulus.rate = Hertz(hertz); }},
                           scene)};
}

std::optional<StepSlider> sliderOf(const LessonStep &step)
{
    if (step.isSlide || step.slider == noSlider || step.state.complex.matching || step.controls.contains("limen"))
        return std::nullopt;
    const std::vector<SceneValue> values = valuesOf(step.state);
    const State solution = step.solution.value_or(step.state);
    const auto leadsToSolution = [&](const SceneValue &value) {
        if (solution.complex.tones.size() != step.state.complex.tones.size() || soundAlike(step.state, solution)
            || value.get(solution) == value.get(step.state))
            return false;
        const std::optional<State> moved = sceneWithValue(step.state, value, value.get(solution));
        return moved && soundAlike(*moved, solution);
    };
    auto chosen = step.slider.isEmpty() ? std::ranges::find_if(values, leadsToSolution)
                                        : std::ranges::find(values, step.slider, &SceneValue::key);
    if (chosen == values.end())
        chosen = std::ranges::find(values, keyByControls(step), &SceneValue::key);
    if (chosen == values.end())
        return std::nullopt;
    const double start = chosen->get(step.state);
    StepSlider slider{.value = *chosen};
    // It goes further past some solutions than others, so that its end does not tell where they lie.
    slider.positions = chosen->choices.isEmpty() && leadsToSolution(*chosen)
                           ? positionsBetween(start, chosen->get(solution), 2 + countOf(step.text) % 4)
                           : positionsOver(*chosen, start);
    std::erase_if(slider.positions, [&](double position) { return !sceneWithValue(step.state, *chosen, position); });
    std::ranges::sort(slider.positions);
    return slider.positions.size() > 1 ? std::optional(slider) : std::nullopt;
}

} // namespace pitchsail
