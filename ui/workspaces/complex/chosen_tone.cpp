#include "ui/workspaces/complex/chosen_tone.h"

#include "core/units/pitch_parser.h"
#include "ui/document/complex_edits.h"
#include "ui/figures/complex/tone_layout.h"
#include "ui/files/tables/tables.h"
#include "ui/text/pitch_names.h"
#include "ui/wording/tone_names.h"
#include "ui/workspaces/complex/phase_dial.h"

#include <QBoxLayout>
#include <QPushButton>

namespace pitchsail {
namespace {

const ToneSlot &chosenSlot(const State &state)
{
    return state.complex.tones[state.chosenTone()];
}

QString chosenLabel(const State &state)
{
    return toneLabel(state.chosenTone(), state.complex);
}

/// The pattern makes its name from the tone's.
SliderSpec ofChosenTone(SliderSpec spec, std::string_view pattern)
{
    spec.nameNow = [pattern](const State &state) {
        return translated(Message(pattern.data(), {chosenLabel(state).toStdString()}));
    };
    spec.tone = &State::chosenTone;
    return spec;
}

double levelOfChosen(const ComplexState &complex, const Tone &tone)
{
    return complex.levelInLuts ? complex.scale.loudness(tone).value() : tone.amplitude;
}

SliderSpec levelSlider()
{
    return ofChosenTone(
        {.about = i18n("The tone's amplitude, or its loudness in luts: amplitude times frequency squared."),
         .get = [](const State &state) { return levelOfChosen(state.complex, chosenSlot(state).tone); },
         .set = [](State &state,
                   double value) { state.complex.set(levelOf(state.complex, state.chosenTone()), value); },
         .range =
             [](const State &state) {
                 return SliderRange{0, levelRange(state.complex)};
             },
         .format =
             [](const State &state, double value) {
                 return shortNumber(value) + (state.complex.levelInLuts ? i18n(" luts") : QString());
             },
         .parse =
             [](const State &state, QString text) {
                 if (state.complex.levelInLuts && parseNumber(text.toStdString()))
                     text += " luts";
                 const QString frequency = qStringOf(exactText(chosenSlot(state).tone.frequency.value())) + " Hz";
                 return levelOfChosen(state.complex, parseTone(text + ';' + frequency, state.complex.scale));
             },
         .label = i18n("Level")},
        forTranslation("Level of %1"));
}

SliderSpec frequencySlider()
{
    SliderSpec spec{
        .about = i18n("The tone's frequency. Shift is finer. A typed ratio is taken from the first tone."),
        .get = [](const State &state) { return chosenSlot(state).tone.frequency.value(); },
        .set =
            [](State &state, double value) {
                state.complex.set({ParameterKind::Frequency, state.chosenTone()}, value);
            },
        .range =
            [](const State &state) {
                return SliderRange{state.complex.scale.lowestFrequency.value(),
                                   state.complex.scale.frequencyCeiling().value() - 1};
            },
        .parse =
            [](const State &state, const QString &text) {
                const std::optional<double> hertz = parseNumber(text.toStdString());
                return hertz ? *hertz
                             : parsePitchFrom(state.complex.tones[0].tone.frequency, text.toStdString(), state.notation)
                                   .value();
            },
        .settle = [](const State &state,
                     double hertz) { return state.complex.settled(state.chosenTone(), Hertz(hertz)).value(); },
        .label = i18n("Frequency"),
        .finish = [](State &state) { state.complex.fitTimeToBeats(); }};
    return ofChosenTone(nearItsValue(forPitch(spec)), forTranslation("Frequency of %1"));
}

SliderSpec harmonicSlider()
{
    const auto number = [](const State &state) -> double {
        return state.complex.harmonicOf(state.chosenTone()).value_or(1);
    };
    return {.name = i18n("Harmonic number"),
            .about = i18n("The tone's frequency is this many times the fundamental."),
            .get = number,
            .set =
                [](State &state, double value) {
                    state.complex.set({ParameterKind::Frequency, state.chosenTone()},
                                      value * state.complex.fundamental.value());
                },
            .range =
                [=](const State &state) {
                    return SliderRange{1, number(state) < 16 ? 16 : std::max<double>(mostTones, number(state))};
                },
            .whole = true,
            .label = i18n("Harmonic"),
            .tone = &State::chosenTone};
}

SliderSpec phaseSlider()
{
    return ofChosenTone({.about = i18n("Where in its cycle the tone starts: 0° is a sine, and 90° a cosine."),
                         .get = [](const State &state) { return chosenSlot(state).tone.phase.value(); },
                         .set =
                             [](State &state, double value) {
                                 state.complex.set({ParameterKind::PhaseAngle, state.chosenTone()}, value);
                             },
                         .range = fixedRange(0, 360),
                         .step = 1,
                         .unit = "°",
                         .parse = [](const State &, const QString &text) { return reduced(parsePhase(text)).value(); },
                         .label = i18n("Phase")},
                        forTranslation("Phase of %1"));
}

/// Its note or, among harmonics, its frequency; and its beat or its just interval, if it has one.
QString aboutChosen(const State &state)
{
    const Complex tones = state.complex.sounding();
    const int chosen = state.chosenTone();
    const Hertz frequency = tones[chosen].frequency;
    if (const std::optional<Beat> beat = beatAmong(tones); beat && (beat->first == chosen || beat->second == chosen))
        return i18n("beats at %1 Hz", shortNumber(beat->rate.value(), 3));
    if (state.complex.editing == ToneEditing::Harmonic)
        return nameOf(frequency, state.notation);
    const std::vector<FrequencyMark> marks = ToneLayout(state).marks;
    const auto caught = std::ranges::find_if(
        marks, [&](const FrequencyMark &mark) { return sameFrequency(mark.frequency, frequency); });
    const QString note = qStringOf(
        pitchText(frequency, state.notation.unit == PitchUnit::InNotes ? PitchUnit::InHertz : PitchUnit::InNotes,
                  state.notation));
    return caught == marks.end() || caught->interval.isEmpty() ? note : i18n("%1 · just %2", note, caught->interval);
}

} // namespace

ChosenTone::ChosenTone(Session &session) : m_session(session)
{
    constexpr double labelLines = 4.5;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(makeHeader());
    const auto add = [&](const SliderSpec &spec, QWidget *extra = nullptr) {
        auto *slider = new ValueSlider(session, spec, Qt::Horizontal);
        slider->alignLabel(labelLines, extra);
        layout->addWidget(slider, 1);
        return slider;
    };
    ValueSlider *frequency = add(frequencySlider());
    ValueSlider *harmonic = add(harmonicSlider());
    harmonic->hide();
    add(levelSlider());
    add(phaseSlider(), new PhaseDial(session));
    session.watch(this, [&session, frequency, harmonic] {
        const bool isHarmonic = session.state().complex.editing == ToneEditing::Harmonic;
        frequency->setHidden(isHarmonic);
        harmonic->setVisible(isHarmonic);
    });
}

QWidget *ChosenTone::makeHeader()
{
    auto *header = new ControlStack(m_session, Qt::Horizontal);
    header->layout()->setSpacing(0);
    auto *name = new QLabel;
    auto *about = new ElidedLabel;
    name->setContentsMargins(0, 0, spacingUnit(), 0);
    header->add(name);
    header->add(about, 1);
    const auto choosing = [this](const QString &text, Icon icon, int step) {
        const auto act = [this, step] {
            const int tone = modulo(m_session.state().chosenTone() + step, countOf(m_session.state().complex.tones));
            m_session.editor().look([tone](ViewState &view) { view.chosenTone = tone + 1; });
        };
        return makeIconButton(m_session, {.text = text, .act = act, .icon = icon});
    };
    const auto switching = [&](const QString &text, const QString &tip, bool ToneSlot::*flag) {
        ButtonSpec spec = header->editing(text, tip, [flag](State &state) {
            state.complex.hold();
            state.complex.tones[state.chosenTone()].*flag = !(chosenSlot(state).*flag);
        });
        spec.isOn = [this, flag] { return chosenSlot(m_session.state()).*flag; };
        return makeButton(m_session, spec, Look::Quiet);
    };
    QPushButton *mute =
        switching(i18n("Mute"), i18n("Silence this tone, or bring it back. A double click on its handle does too."),
                  &ToneSlot::muted);
    QPushButton *solo = switching(i18n("Solo"), i18n("Hear this tone alone."), &ToneSlot::solo);
    QPushButton *remove = makeIconButton(
        m_session,
        withIcon(Icon::Remove, header->editing(i18n("Remove a tone"), i18n("Remove this tone (Delete)."),
                                               [](State &state) { removeTone(state.complex, state.chosenTone()); })));
    for (QPushButton *button : {choosing(i18n("The tone before"), Icon::Previous, -1),
                                choosing(i18n("The next tone"), Icon::Next, 1), mute, solo, remove})
        header->add(button);
    m_session.watch(header, [=, this] {
        const State &state = m_session.state();
        const std::optional<int> harmonic = state.complex.harmonicOf(state.chosenTone());
        if (const QColor colour = m_session.theme().tone(state.chosenTone());
            colour != name->palette().windowText().color()) {
            QPalette tinted;
            tinted.setColor(QPalette::WindowText, colour);
            name->setPalette(tinted);
        }
        if (const QFont bold = typeOf(TypeSize::Body, true); bold.pixelSize() != name->font().pixelSize())
            name->setFont(bold);
        name->setText(harmonic ? i18n("Harmonic %1", *harmonic) : i18n("Tone %1", state.chosenTone() + 1));
        about->setText(m_session.editor().document().hidesReadings() ? QString() : aboutChosen(state));
        mute->setAccessibleName(i18n("Mute %1", chosenLabel(state)));
        solo->setAccessibleName(i18n("Solo %1", chosenLabel(state)));
        remove->setAccessibleName(i18n("Remove %1", chosenLabel(state)));
    });
    return header;
}

} // namespace pitchsail
