#include "ui/workspaces/intervals/tuning_controls.h"

#include "core/tuning/temperaments.h"
#include "ui/controls/dialogs.h"
#include "ui/document/tuned_keyboard.h"
#include "ui/files/scala_files.h"
#include "ui/text/i18n.h"
#include "ui/workspaces/intervals/scale_dialog.h"
#include "ui/workspaces/intervals/scale_files.h"

#include <QTimer>

namespace pitchsail {
namespace {

/// Those on the ruler, and then the built-in ones that are not.
std::vector<Tuning> tuningsOnOffer(const State &state)
{
    std::vector<Tuning> tunings = state.intervals.tuning.compared;
    for (const KnownTuning &known : knownTunings()) {
        if (const Tuning tuning{.builtIn = qStringOf(known.key)}; std::ranges::count(tunings, tuning) == 0)
            tunings.push_back(tuning);
    }
    return tunings;
}

QStringList namesOnOffer(const State &state)
{
    QStringList names;
    for (const Tuning &tuning : tuningsOnOffer(state))
        names << (names.size() < countOf(state.intervals.tuning.compared) ? tuning.name()
                                                                          : i18n("Add %1", tuning.name()));
    return names;
}

void openScalaFile(ControlStack &stack)
{
    const QString path =
        askToOpen(&stack, i18n("Open a scale or a key map"), i18n("Scala scales and key maps (*.scl *.kbm)"));
    if (!path.isEmpty())
        stack.session().editor().edit(i18n("Open a tuning"), [&](State &state) { loadScalaFile(path, state); });
}

void playWorstFifth(Session &session)
{
    const TunedKeyboard keyboard(session.state());
    const std::vector<int> keys = keyboard.worstFifth();
    session.editor().look([&](ViewState &view) {
        view.heldKeys = keys;
        view.show(figures::tuningKeyboard);
    });
    session.sound().play(std::make_shared<ScoreVoice>(keyboard.chord(keys, Seconds(3))));
}

} // namespace

void addTuningChoices(ControlStack &stack)
{
    Session &session = stack.session();
    stack.addChoice(
        i18n("Tuning"), i18n("The tuning that the keyboard plays. Adding one puts it on the ruler too."), namesOnOffer,
        [](const State &state) { return state.intervals.tuning.playing - 1; },
        [](State &state, int index) { useTuning(state, tuningsOnOffer(state)[index]); });
    stack.addChoice(
        i18n("Starting note"), i18n("The tonic: the note that the tunings start from."),
        [](const State &state) {
            QStringList names;
            while (names.size() < 12)
                names << qStringOf(chromaName(countOf(names), state.notation));
            return names;
        },
        [](const State &state) { return state.intervals.tonic; },
        [](State &state, int tonic) { state.intervals.tonic = tonic; });
    stack.addField(
        i18n("Equal steps"), i18n("Adds an equal division: 19 for the octave, or 13 of 3:1 for another interval."),
        [](const State &) { return QString(); },
        [&stack](State &state, const QString &text) {
            if (text.trimmed().isEmpty())
                return;
            useTuning(state, Tuning::of(parseEqualDivision(text)));
            state.view.show(figures::tuningRuler, 2);
            QTimer::singleShot(0, &stack, [&stack] { stack.setFocus(); }); // so that letters play, and are not typed
        });
    stack.addButtons(
        {{i18n("Open…"), i18n("Open a Scala scale (.scl) or key map (.kbm)."), [&stack] { openScalaFile(stack); }},
         {i18n("Edit…"), i18n("Change this tuning's pitches, or which keys play them."),
          [&stack] { editScale(&stack, stack.session()); }}});
    stack.addButtons({{i18n("Save…"), i18n("Save this tuning as a Scala file."),
                       [&stack] { saveScale(&stack, stack.session().state().intervals.tuning.current().scale()); }},
                      stack.editing(i18n("Remove"), i18n("Take this tuning off the ruler."),
                                    [](State &state) { state.intervals.tuning.removeCurrent(); })});
    stack.addButtons({stack.editing(i18n("Keyboard"), i18n("Show a keyboard that plays this tuning."),
                                    [](State &state) { state.view.show(figures::tuningKeyboard); }),
                      {i18n("Wolf fifth"),
                       i18n("Play this tuning's fifth that is furthest from pure. In meantone it is the wolf."),
                       [&session] { playWorstFifth(session); },
                       {},
                       Icon::Play}});
    stack.addWhen([](const State &state) { return showsKeyboard(state.view); })
        .addCheck(
            i18n("Clicked keys stay down"), i18n("Build a chord with the mouse alone."),
            [](auto &state) -> auto & { return state.intervals.tuning.keysStayDown; });
    stack.addWhen([](const State &state) { return !state.intervals.tuning.keyMap.isEmpty(); })
        .addButtons({stack.editing(i18n("Drop the key map"),
                                   i18n("Let each key play the next note again, from the starting note."),
                                   [](State &state) { state.intervals.tuning.keyMap.clear(); })});
}

} // namespace pitchsail
