#include "ui/workspaces/intervals/computer_keys.h"

#include "ui/document/tuned_keyboard.h"
#include "ui/workspaces/intervals/key_places.h"

#include <QApplication>
#include <QInputMethod>
#include <QKeyEvent>

namespace pitchsail {
namespace {

constexpr auto keysSoundName = "keys";
/// Up to this many notes each have the same level, so that adding one does not make the others jump.
constexpr int notesAtOneLevel = 3;

} // namespace

ComputerKeys::ComputerKeys(Session &session, QWidget &page) : QObject(&page), m_session(session), m_page(page)
{
    qApp->installEventFilter(this);
    session.watch(&page, [this] {
        const QString usual = showsKeyboard(m_session.state().view)
                                  ? usualKeyLetters(QGuiApplication::inputMethod()->locale())
                                  : QString();
        if (m_session.state().view.keyLetters.isEmpty() && !std::ranges::is_sorted(usual))
            m_session.editor().look([&](ViewState &view) { view.keyLetters = usual; });
    });
    m_release.setSingleShot(true);
    m_release.setInterval(1500); // so that the next note of a tune need not wait for the device
    connect(&m_release, &QTimer::timeout, this, [this] {
        if (m_session.sound().isPlaying(keysSoundName))
            m_session.sound().stop();
    });
}

bool ComputerKeys::playsOn(const QKeyEvent &event) const
{
    if (!qwertyLetterOf(event) || event.modifiers() != Qt::NoModifier)
        return false;
    const QWidget *focus = QApplication::focusWidget();
    return m_page.isVisible() && m_page.isActiveWindow() && QApplication::activePopupWidget() == nullptr
           && (focus == nullptr || !focus->testAttribute(Qt::WA_InputMethodEnabled))
           && showsKeyboard(m_session.state().view);
}

bool ComputerKeys::takeKey(const QKeyEvent &event)
{
    const int letter = qwertyLetterOf(event).value_or(0);
    const bool pressed = event.type() == QEvent::KeyPress;
    if (!pressed) {
        if (event.isAutoRepeat() || m_down.erase(letter) == 0)
            return false;
        sound();
        return true;
    }
    if (!playsOn(event))
        return false;
    m_session.editor().look([&](ViewState &view) {
        const QString known =
            view.keyLetters.isEmpty() ? usualKeyLetters(QGuiApplication::inputMethod()->locale()) : view.keyLetters;
        if (event.key() < Qt::Key_Escape)
            view.keyLetters = correctedKeyLetters(known, letter, QChar(event.key()));
    });
    if (letter == Qt::Key_Z || letter == Qt::Key_X) {
        m_session.editor().look([&](ViewState &view) {
            view.keyboardOctave = std::clamp(view.keyboardOctave + (letter == Qt::Key_X ? 1 : -1), -3, 3);
        });
        return true;
    }
    const TunedKeyboard keyboard(m_session.state());
    const auto place = static_cast<int>(keyboard.letters().indexOf(QChar(letter)));
    if (place < 0 || keyboard.firstKey() + place >= keyCount)
        return false;
    if (m_down.emplace(letter, keyboard.firstKey() + place).second) {
        // The chord stays lit after its keys are let go, so that there is time to read about it.
        m_session.editor().look([&](ViewState &view) {
            view.heldKeys.clear();
            for (const auto &down : m_down)
                view.heldKeys.push_back(down.second);
        });
        sound();
    }
    return true;
}

void ComputerKeys::sound()
{
    const TunedKeyboard keyboard(m_session.state());
    const QString letters = keyboard.letters();
    const int perKey = std::max(switchableHarmonics, countOf(m_session.state().intervals.first.partials()));
    m_sound.partials.resize(static_cast<std::size_t>(letters.size() * perKey), Tone{0});
    for (Tone &tone : m_sound.partials)
        tone.amplitude = 0;
    for (const auto &[letter, key] : m_down) {
        const qsizetype place = letters.indexOf(QChar(letter));
        Complex partials = GeneratedSound{.partials = keyboard.partialsOf(key)}
                               .atFullLevel()
                               .scaled(1.0 / std::max(notesAtOneLevel, countOf(m_down)))
                               .partials;
        partials.resize(perKey, Tone{0});
        if (place >= 0)
            std::ranges::copy(partials, m_sound.partials.begin() + place * perKey);
    }
    if (m_down.empty()) {
        m_release.start();
    } else {
        m_release.stop();
        if (!m_session.sound().isPlaying(keysSoundName)) {
            m_voice = std::make_shared<SoundVoice>();
            m_session.sound().play(m_voice, keysSoundName);
        }
    }
    if (m_voice)
        m_voice->follow(m_sound);
}

bool ComputerKeys::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::WindowDeactivate && watched == m_page.window() && !m_down.empty()) {
        m_down.clear(); // their release goes to another window
        sound();
    }
    if (event->type() == QEvent::ShortcutOverride && playsOn(*static_cast<QKeyEvent *>(event))) {
        event->accept(); // some of the letters are shortcuts at other times
        return true;
    }
    return (event->type() == QEvent::KeyPress || event->type() == QEvent::KeyRelease) && watched->isWidgetType()
           && takeKey(*static_cast<QKeyEvent *>(event));
}

} // namespace pitchsail
