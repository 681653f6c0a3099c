#include "app/window/message_bar.h"

#include "ui/controls/control_stack.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPainter>

namespace pitchsail {

MessageBar::MessageBar(Session &session, QWidget *parent) : QWidget(parent), m_session(session), m_label(plainLabel())
{
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 6, 8, 6);
    layout->addWidget(m_label, 1);
    layout->addWidget(makeButton(session, {i18n("Dismiss"), i18n("Hide this message (Esc)."), [this] { hide(); }}));
    m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    hide();
    parent->installEventFilter(this);
    m_timer.setSingleShot(true);
    connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
    connect(&session.sound(), &SoundSystem::deviceChanged, this, &QWidget::hide); // what it said of a device is over
    connect(&session, &Session::problem, this, &MessageBar::tell);
}

void MessageBar::tell(const QString &problem)
{
    QStringList lines(problem.isEmpty() ? 0 : 1, problem);
    for (const Message &remark : m_remarks.take(m_session.state().notation))
        lines << translated(remark);
    if (lines.isEmpty())
        return;
    const QString text = lines.join('\n');
    m_label->setText("⚠ " + text);
    setAccessibleName(text);
    place();
    show();
    raise();
    m_timer.start(20000);
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

QString MessageBar::text() const
{
    return isHidden() ? QString() : m_label->text();
}

/// It lies over the top of the window, so that nothing moves from under the pointer when it appears.
void MessageBar::place()
{
    const int width = parentWidget()->width();
    setGeometry(0, 0, width, std::max(heightForWidth(width), 2 * fontMetrics().height()));
}

bool MessageBar::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        place();
    return false;
}

void MessageBar::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_session.theme();
    QPainter painter(this);
    painter.fillRect(rect(), theme.tint(theme.warning, 0.14));
    painter.fillRect(0, 0, 5, height(), theme.warning);
}

} // namespace pitchsail
