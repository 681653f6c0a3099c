#include "ui/workspaces/complex/complex_page.h"

#include "core/complex/equilibrium.h"
#include "core/pitch_models/pitch_model.h"
#include "core/sound/examples.h"
#include "core/units/pitch_parser.h"
#include "ui/document/complex_edits.h"
#include "ui/figures/complex/complex_answer.h"
#include "ui/files/document_file.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/complex/limen_controls.h"
#include "ui/workspaces/complex/tone_deck.h"
#include "ui/workspaces/ear_controls.h"

#include <QBoxLayout>
#include <QElapsedTimer>
#include <QLabel>

namespace pitchsail {
namespace {

bool ofTones(const State &state)
{
    return state.complex.isTones();
}

void fitAxes(State &state)
{
    state.complex.fit();
    state.view.zooms.clear();
}

void addParameterChoice(ControlStack &stack, const QString &name, Parameter ComplexState::*field)
{
    const auto all = [](const State &state) { return parametersOf(state.complex); };
    stack.addChoice(
        name, i18n("What this axis of the pitch map varies."),
        [all](const State &state) {
            QStringList names;
            for (const Parameter parameter : all(state))
                names << nameOf(parameter);
            return names;
        },
        [=](const State &state) {
            const std::vector<Parameter> parameters = all(state);
            return static_cast<int>(std::ranges::find(parameters, state.complex.existing(state.complex.*field))
                                    - parameters.begin());
        },
        [=](State &state, int index) {
            state.complex.*field = all(state)[index];
            state.view.show(figures::pitchMap);
        });
}

} // namespace

WorkspacePage *makeComplexPage(Session &session)
{
    return new ComplexPage(session);
}

ComplexPage::ComplexPage(Session &session)
    : WorkspacePage(session, Workspace::Complex, {.third = Third::Beside, .firstShare = 0.5, .thirdShare = 0.34}),
      m_player(session)
{
    controls().addPermanent("sound", Home::Bar);
    controls().addPermanent("tones");
    deck().setContentsMargins(spacingUnit(), spacingUnit() / 2, 3 * spacingUnit() / 2, spacingUnit());
    deck().addWidget(new ToneDeck(session, controls(), *this));
    addHeadlineButtons();
    addLevelControls();
    addListeningControls();
    addLimenControls(controls());
    addEarControls(controls(), Workspace::Complex);
    addTestingControls();
    addTuneControls();
    addBendControls();
    addStepControls();
    addShapeControls();
    addViewControls();
    addSweepControls();
    addModelControls();
}

void ComplexPage::addHeadlineButtons()
{
    addToHeadline(
        m_player.button(
            i18n("Low left, high right"),
            i18n("Check the headphones: a low tone in the left ear only, then a high one in the right. If one ear "
                 "hears both, turn off the system's mono or spatial sound."),
            Listening::EachEar),
        [this] { return state().complex.sound().differsBetweenEars(); });
    const auto firstPane = [this] { return state().view.panes[static_cast<int>(Workspace::Complex)][0]; };
    const auto isShown = [firstPane] { return firstPane() == figures::whyHeard; };
    const auto toggle = [this, firstPane, isShown, earlier = std::make_shared<QString>(figures::bend)] {
        const QString wanted = isShown() ? *earlier : QString(figures::whyHeard);
        if (!isShown())
            *earlier = firstPane();
        session().editor().look([&](ViewState &view) { view.show(wanted, 0); });
    };
    addToHeadline({.text = i18n("Why is it heard so?"),
                   .about = i18n("Show the evidence for what listeners should hear."),
                   .act = toggle,
                   .isOn = isShown},
                  [this] {
                      return state().complex.showsListener() && !state().complex.matching
                             && !session().editor().document().hidesReadings();
                  });
}

Answer ComplexPage::answer() const
{
    return complexAnswer(state(), session().results().complex);
}

void ComplexPage::compareSlots()
{
    if (usesBothSlots(state()))
        m_player.listenTo(Listening::BothSlots);
    else
        WorkspacePage::compareSlots();
}

std::vector<ButtonSpec> ComplexPage::otherSounds()
{
    return {
        m_player.button(i18n("Its pitch"), i18n("Play a sine at the first pitch of the headline."), Listening::Pitch),
        m_player.button(i18n("Sound, then pitch"), i18n("Play the complex and that sine in turn."), Listening::InTurn),
        opening(i18n("Match the pitch by ear…"), "match"), opening(i18n("Measure your difference limen…"), "limen"),
        opening(i18n("Tunes on this sound…"), "demonstrations")};
}

void ComplexPage::togglePlay()
{
    m_player.toggle();
}

void ComplexPage::addLevelControls()
{
    ControlStack &levels =
        controls().addGroup("levels", i18n("Levels and ratios"), {figures::spectrum}).addWhen(ofTones);
    const auto balancing = [](bool entire) {
        return [entire](State &state) {
            state.complex.hold();
            state.complex.setTones(balanced(state.complex.allTones(), entire));
        };
    };
    levels.addButtons(
        {levels.editing(i18n("Equally loud"), i18n("Give every tone the loudness of the lowest: Arcela's equilibrium."),
                        balancing(false)),
         levels.editing(i18n("…and lined up"),
                        i18n("Equally loud, and every tone starts at its peak (90°): Arcela's entire equilibrium."),
                        balancing(true))});
    levels.addCheck(
        i18n("Levels as loudness (luts)"),
        i18n("Set loudness instead of amplitude, in Arcela's unit, where 100 luts is full. A tone then keeps its "
             "loudness as its frequency moves."),
        [](auto &state) -> auto & { return state.complex.levelInLuts; });
    levels.addCheck(
        i18n("Snap to simple ratios"), i18n("The frequency slider too rests on simple ratios to the first tone."),
        [](auto &state) -> auto & { return state.complex.snapToRatios; });
    levels.addButtons(
        {levels.editing(i18n("Fit the axes"),
                        i18n("Fit the axes, the sliders and the volume to the tones as they are now."), fitAxes)});
}

void ComplexPage::addViewControls()
{
    ControlStack &time = controls().addGroup("time", i18n("The waveform's axes"), {figures::waveform});
    time.addButtons(
        {time.editing(i18n("Fit to the sound"),
                      i18n("Fit the axes, the sliders and the volume to the tones as they are now."), fitAxes)});
    time.addCheck(
        i18n("Always show one period"),
        i18n("Refit the waveform at every change, so that its axes move and its curve does not."),
        [](auto &state) -> auto & { return state.complex.framing.onePeriod; });

    ControlStack &views =
        controls().addGroup("views", i18n("Settings of the views"),
                            {figures::cylinder, figures::phaseResponse, figures::helix, figures::pitchMap});
    views.addSlider({.name = i18n("Fold pages into sails"),
                     .about = i18n("In the cylinder view, 0 shows the pages and 1 the cube's sails."),
                     .get = [](const State &state) { return state.complex.fold; },
                     .set =
                         [](State &state, double value) {
                             state.complex.fold = value;
                             state.view.show(figures::cylinder);
                         },
                     .range = fixedRange(0, 1),
                     .step = 0.01});
    views.addChoice(
        i18n("Phase of"), i18n("The tone that the phase response and the helix follow."),
        [](const State &state) {
            QStringList names;
            while (names.size() < countOf(state.complex.tones))
                names << toneLabel(countOf(names), state.complex);
            return names;
        },
        [](const State &state) { return std::min(state.complex.phaseTone, countOf(state.complex.tones)) - 1; },
        [](State &state, int index) { state.complex.phaseTone = index + 1; });
    addParameterChoice(views, i18n("Map across"), &ComplexState::mapAcross);
    addParameterChoice(views, i18n("Map up"), &ComplexState::mapUp);
}

void ComplexPage::addSweepControls()
{
    ControlStack &sweep = controls().addGroup("sweep", i18n("The sweep of the models"), {figures::modelSweep});
    sweep.addChoice(
        i18n("Vary"), i18n("What changes from left to right."),
        [](const State &state) {
            QStringList names;
            for (const Parameter parameter : parametersOf(state.complex))
                names << nameOf(parameter);
            return names;
        },
        [](const State &state) {
            const std::vector<Parameter> all = parametersOf(state.complex);
            return static_cast<int>(std::ranges::find(all, state.complex.sweptAxis().parameter) - all.begin());
        },
        [](State &state, int index) {
            state.complex.sweep = {.parameter = parametersOf(state.complex)[index],
                                   .models = state.complex.sweep.models};
        });
    sweep.addField(
        i18n("Range"), i18n("Its two ends, such as -100:100. Leave it empty for the usual ones."),
        [](const State &state) {
            return shortNumber(state.complex.sweptAxis().from, 6) + ':' + shortNumber(state.complex.sweptAxis().to, 6);
        },
        [](State &state, const QString &text) {
            const std::optional<std::pair<double, double>> range = rangeFrom(text);
            state.complex.sweep.from = range ? std::optional(range->first) : std::nullopt;
            state.complex.sweep.to = range ? std::optional(range->second) : std::nullopt;
        });
    for (const PitchModel &model : pitchModels()) {
        const QString key = qStringOf(model.key);
        sweep.addCheck(
            translated(model.title), translated(model.about),
            [key](const State &state) { return state.complex.sweep.models.contains(key); },
            [key](State &state, bool on) {
                state.complex.sweep.models.removeAll(key);
                if (on)
                    state.complex.sweep.models << key;
            });
    }
}

void ComplexPage::addModelControls()
{
    ControlStack &model =
        controls().addGroup("model", i18n("The scales of Arcela's model"),
                            {figures::colourCube, figures::cube, figures::qolPages, figures::helix, figures::cylinder});
    model.addField(
        i18n("Lowest pitch (f_min)"), i18n("The lowest pitch, from which the model's ten octaves are counted."),
        [](const State &state) { return nameOf(state.complex.scale.lowestFrequency, state.notation); },
        [](State &state, const QString &text) {
            state.complex.scale.lowestFrequency = parsePitch(text.toStdString(), state.notation);
        });
    model.addField(
        i18n("Full amplitude (a_max)"), i18n("The amplitude that is 100 luts at f_min."),
        [](const State &state) { return shortNumber(state.complex.scale.fullAmplitude, 7); },
        [](State &state, const QString &text) { state.complex.scale.fullAmplitude = numberFrom("a_max", text); });
}

} // namespace pitchsail
