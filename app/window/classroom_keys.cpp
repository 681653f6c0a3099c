#include "app/window/classroom_keys.h"

#include "app/window/main_window.h"
#include "ui/workspaces/workspace_page.h"

#include <QAbstractButton>
#include <QApplication>

namespace pitchsail {
namespace {

bool takesText(const QWidget &widget)
{
    return widget.inherits("QLineEdit") || widget.inherits("QPlainTextEdit") || widget.inherits("QTextEdit");
}

} // namespace

ClassroomKeys::ClassroomKeys(MainWindow &window) : QObject(&window), m_window(window), m_blank(new QWidget(&window))
{
    m_blank->setPalette(QPalette(Qt::black, Qt::black));
    m_blank->setAutoFillBackground(true);
    m_blank->setCursor(Qt::BlankCursor);
    m_blank->hide();
    connect(&window.lessons(), &LessonPlayer::changed, this, &ClassroomKeys::leaveField);
    connect(&window.lessons(), &LessonPlayer::changed, this, &ClassroomKeys::giveKeysToScene, Qt::QueuedConnection);
    connect(&window.session(), &Session::appearanceChanged, this, [this] {
        const bool presenting = m_window.session().isPresenting();
        if (!presenting)
            setBlank(false);
        if (presenting && !m_wasPresenting)
            QTimer::singleShot(0, this, &ClassroomKeys::giveKeysToScene);
        m_wasPresenting = presenting;
    });
    qApp->installEventFilter(this);
}

/// The focus can fall into a field when other controls go, and Space would then be typed there.
void ClassroomKeys::leaveField()
{
    QWidget *focused = m_window.focusWidget();
    if (focused != nullptr && takesText(*focused) && m_window.page().isAncestorOf(focused))
        m_window.page().setFocus();
}

/// Or the focus would fall on a menu as controls go, and an arrow key would swap the figure in front of the class.
void ClassroomKeys::giveKeysToScene()
{
    if (m_window.session().editor().document().showsSlide())
        return;
    if (m_window.session().isPresenting()
        || (m_window.session().state().complex.matching && !m_window.session().isWriting()))
        m_window.page().takeKeys();
    else
        leaveField();
}

void ClassroomKeys::setBlank(bool blank)
{
    if (blank != m_blank->isHidden())
        return;
    if (blank)
        m_focusBeforeBlank = m_window.focusWidget();
    m_window.centralWidget()->setHidden(blank); // a 3D view is a window of its own, which nothing can cover
    m_blank->setGeometry(m_window.rect());
    m_blank->setVisible(blank);
    m_blank->raise();
    if (!blank && m_focusBeforeBlank != nullptr)
        m_focusBeforeBlank->setFocus();
}

std::function<void()> ClassroomKeys::turningBy(int key, const QWidget &focused) const
{
    LessonPlayer &lessons = m_window.lessons();
    const bool presenting = m_window.session().isPresenting();
    if (lessons.count() == 0)
        return {};
    if (key == Qt::Key_Backspace && lessons.isOnDetour())
        return [&lessons] { lessons.comeBack(); };
    const bool hasEndsOfItsOwn =
        focused.inherits("QAbstractSlider") || focused.inherits("QAbstractItemView") || focused.inherits("QComboBox");
    if ((key == Qt::Key_Home || key == Qt::Key_End) && (presenting || !hasEndsOfItsOwn))
        return [&lessons, key] { lessons.turnTo(key == Qt::Key_Home ? 0 : lessons.count() - 1); };
    // Some clickers send arrows.
    const bool isOnNothing =
        &focused == &m_window.page() || focused.isWindow() || m_window.session().editor().document().showsSlide();
    if (presenting && isOnNothing && (key == Qt::Key_Right || key == Qt::Key_Down))
        return [&lessons] { lessons.advance(); };
    if (presenting && isOnNothing && (key == Qt::Key_Left || key == Qt::Key_Up))
        return [&lessons] { lessons.goBack(); };
    return {};
}

std::function<void()> ClassroomKeys::meaningOf(const QKeyEvent &key, QWidget &focused)
{
    const bool presenting = m_window.session().isPresenting();
    if ((key.modifiers() & ~Qt::KeypadModifier) != Qt::NoModifier || takesText(focused))
        return {};
    if (key.key() == Qt::Key_Space && (presenting || m_window.lessons().count() > 0))
        return [this] { m_window.togglePlay(); };
    if (!m_blank->isHidden())
        return [this] { setBlank(false); };
    // With two sounds to compare, B plays the second.
    if (presenting
        && (key.key() == Qt::Key_Period || (key.key() == Qt::Key_B && !usesBothSlots(m_window.session().state()))))
        return [this] { setBlank(true); };
    if (std::function<void()> turn = turningBy(key.key(), focused))
        return turn;
    auto *button = qobject_cast<QAbstractButton *>(&focused);
    if (button != nullptr && (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter))
        return [button] { button->click(); };
    return {};
}

bool ClassroomKeys::eventFilter(QObject *watched, QEvent *event)
{
    const QEvent::Type type = event->type();
    if (type == QEvent::MouseButtonPress && watched == m_blank)
        setBlank(false);
    if (type != QEvent::KeyPress && type != QEvent::ShortcutOverride)
        return false;
    auto *widget = qobject_cast<QWidget *>(watched);
    if (widget == nullptr || (widget->window() != &m_window && widget->window() != m_window.speakerNotes()))
        return false;
    QWidget *focused = QApplication::focusWidget();
    if (focused != nullptr && focused != widget)
        return false; // a key on its way up from a control has been looked at, and may have moved the focus since
    const auto &key = *static_cast<QKeyEvent *>(event);
    const std::function<void()> act = meaningOf(key, focused != nullptr ? *focused : m_window);
    if (!act)
        return false;
    event->accept();
    if (type == QEvent::KeyPress && !key.isAutoRepeat())
        act();
    return true;
}

} // namespace pitchsail
