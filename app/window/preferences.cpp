#include "app/window/preferences.h"

#include "app/window/sound_dialog.h"
#include "core/units/pitch_parser.h"
#include "ui/controls/control_stack.h"
#include "ui/files/settings.h"
#include "ui/text/numbers.h"

#include <QBoxLayout>
#include <QDialog>
#include <QPushButton>

namespace pitchsail {
namespace {

QStringList themeKeys()
{
    return {"light", "dark", "projector"};
}

} // namespace

void restorePreferences(Session &session)
{
    const qsizetype theme = themeKeys().indexOf(QSettings().value("theme").toString());
    session.setTheme(theme < 0 ? std::nullopt : std::optional(static_cast<ThemeName>(theme)));
    session.setReducesMotion(QSettings().value("reduce_motion").toBool());
    restoreSoundSettings(session.sound());
    Document fresh;
    fresh.state.notation = storedSetting<Notation>("notation");
    session.editor().replace(fresh);
}

void chooseTheme(Session &session, std::optional<ThemeName> theme)
{
    QSettings().setValue("theme", theme ? themeKeys()[static_cast<int>(*theme)] : "desktop");
    session.setTheme(theme);
}

void reduceMotion(Session &session, bool reduce)
{
    QSettings().setValue("reduce_motion", reduce);
    session.setReducesMotion(reduce);
}

void showPreferences(Session &session, QWidget &window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(i18n("Preferences"));
    auto *stack = new ControlStack(session);
    stack->addChoice(
        i18n("Show pitch in"), i18n("The unit of every pitch shown. Any unit can always be typed."),
        {i18n("Hertz"), i18n("Notes and cents"), i18n("MIDI numbers"), i18n("Absolute cents")},
        [](auto &state) -> auto & { return state.notation.unit; });
    stack->addField(
        "A4", i18n("Note names are counted from this. MIDI numbers and absolute cents stay with 440 Hz."),
        [](const State &state) { return shortNumber(state.notation.a4.value(), 6) + " Hz"; },
        [](State &state, const QString &text) { state.notation.a4 = parsePitch(text.toStdString()); });
    stack->addChoice(
        i18n("Note names"), i18n("C D E … B, C D E … H, or Do Re Mi."),
        {i18n("English"), i18n("German"), i18n("Fixed do")},
        [](auto &state) -> auto & { return state.notation.language; });
    stack->addChoice(
        i18n("Black keys"), i18n("How black keys are named."), {i18n("Sharps (♯)"), i18n("Flats (♭)")},
        [](auto &state) -> auto & { return state.notation.flats; });
    stack->addChoice(
        i18n("Octaves"), i18n("How octaves are shown. Either kind can always be typed."),
        {i18n("Numbers (C2 C3 C4)"), i18n("Helmholtz (C c c′)")},
        [](auto &state) -> auto & { return state.notation.octaves; });
    stack->addChoice(
        i18n("Middle C"), i18n("Scientific pitch calls it C4; some music software calls it C3."),
        [](const State &) {
            return QStringList{"C3", "C4"};
        },
        [](const State &state) { return state.notation.middleCOctave - 3; },
        [](State &state, int index) { state.notation.middleCOctave = 3 + index; });
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(stack);
    layout->addWidget(makeButton(session, {i18n("Close"), {}, [&dialog] { dialog.accept(); }}), 0, Qt::AlignRight);
    dialog.setMinimumWidth(22 * dialog.fontMetrics().height());
    dialog.exec();
    storeSetting("notation", session.state().notation);
}

} // namespace pitchsail
