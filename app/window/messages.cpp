#include "app/window/messages.h"

#include <QAccessible>
#include <QBoxLayout>
#include <QPainter>
#include <QPainterPath>
#include <QProgressBar>
#include <QPushButton>

namespace pitchsail {

/// A few words, and perhaps some buttons. It is a window of its own, or a 3D view would cover it.
class Toast : public QWidget {
public:
    Toast(Session &session, QWidget &parent, Icon icon)
        : QWidget(&parent), m_session(session), m_icon(icon), m_label(plainLabel())
    {
        setAttribute(Qt::WA_DontCreateNativeAncestors);
        m_label->setTextInteractionFlags(Qt::TextSelectableByMouse);
        auto *row = new QHBoxLayout(this);
        row->setSizeConstraint(QLayout::SetNoConstraint);
        row->addWidget(m_label, 1);
        m_timer.setSingleShot(true);
        connect(&m_timer, &QTimer::timeout, this, &QWidget::hide);
        hide();
    }

    QString text() const { return isHidden() ? QString() : m_label->text(); }

    /// With no time, it stays.
    void say(const QString &text, int milliseconds = 0)
    {
        m_label->setText(text);
        setAccessibleName(text);
        const int unit = spacingUnit();
        layout()->setContentsMargins(m_icon == Icon::None ? 2 * unit : controlHeight() + 3 * unit / 2, unit, unit,
                                     unit);
        milliseconds > 0 ? m_timer.start(milliseconds) : m_timer.stop();
        setAttribute(Qt::WA_NativeWindow);
        show();
        QAccessibleEvent alert(this, QAccessible::Alert);
        QAccessible::updateAccessibility(&alert);
    }

    /// Each closes it, as does one more that has only this name.
    void setButtons(std::vector<ButtonSpec> buttons, const QString &closing)
    {
        for (QPushButton *button : std::exchange(m_buttons, {})) {
            button->hide();
            button->deleteLater(); // it may be what led here
        }
        buttons.push_back({.text = closing, .act = [] {}, .icon = Icon::Close});
        for (ButtonSpec &button : buttons) {
            button.act = [this, act = button.act] {
                hide();
                act();
            };
            layout()->addWidget(m_buttons.emplace_back(button.icon == Icon::Close ? makeIconButton(m_session, button)
                                                                                  : makeButton(m_session, button)));
        }
    }

    QSize sizeWithin(int widest) const
    {
        const int words = m_label->fontMetrics().size(0, m_label->text()).width() + spacingUnit();
        const int width = std::min(widest, sizeHint().width() - m_label->sizeHint().width() + words);
        return {width, std::max(heightForWidth(width), controlHeight() + 2 * spacingUnit())};
    }

protected:
    void resizeEvent(QResizeEvent * /*event*/) override
    {
        QPainterPath outline;
        outline.addRoundedRect(rect(), spacingUnit() - 1, spacingUnit() - 1);
        setMask(outline.toFillPolygon().toPolygon());
    }

    void paintEvent(QPaintEvent * /*event*/) override
    {
        const Theme &theme = m_session.theme();
        const QColor edge = m_icon == Icon::Warning ? theme.warning : theme.action;
        QPainter painter(this);
        painter.fillRect(rect(), theme.surface);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(edge, 1.5));
        painter.drawRoundedRect(QRectF(rect()).adjusted(1, 1, -1, -1), spacingUnit() - 1, spacingUnit() - 1);
        if (m_icon != Icon::None)
            paintIcon(painter, m_icon, {3 * spacingUnit() / 2, 0, controlHeight() * 3 / 4, height()}, edge);
    }

private:
    Session &m_session;
    Icon m_icon;
    QLabel *m_label;
    std::vector<QPushButton *> m_buttons;
    QTimer m_timer;
};

Messages::Messages(Session &session, QWidget &covered)
    : QObject(&covered), m_session(session), m_covered(covered),
      m_progress(new Toast(session, *covered.parentWidget(), Icon::None)),
      m_hint(new Toast(session, *covered.parentWidget(), Icon::None)),
      m_notice(new Toast(session, *covered.parentWidget(), Icon::Check)),
      m_problem(new Toast(session, *covered.parentWidget(), Icon::Warning)), m_bar(new QProgressBar)
{
    QCoreApplication::setAttribute(Qt::AA_DontCreateNativeWidgetSiblings);
    m_bar->setAccessibleName(i18n("Progress"));
    m_bar->setTextVisible(false);
    m_bar->setFixedSize(5 * controlHeight(), spacingUnit());
    m_progress->layout()->addWidget(m_bar);
    m_progress->layout()->addWidget(makeButton(
        session, {i18n("Cancel"), i18n("Stop the work in progress."), [this] { m_session.results().cancelAll(); }}));
    m_problem->setButtons({}, i18n("Dismiss"));
    m_notice->setButtons({}, i18n("Close this notice"));
    covered.installEventFilter(this);

    Editor &editor = session.editor();
    connect(&session, &Session::problem, this, &Messages::showProblem);
    connect(&session, &Session::notice, this, &Messages::showNotice);
    connect(&session, &Session::changed, this, &Messages::showProgress);
    connect(&session.sound(), &SoundSystem::deviceChanged, m_problem,
            &QWidget::hide); // what it said of a device is over
    connect(&editor.undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (!m_justTold)
            hideProblem();
    });
    connect(&editor, &Editor::replaced, m_hint, &QWidget::hide);
    connect(&editor, &Editor::changed, this, [this] {
        if (m_session.editor().isRetracing() || m_session.state().complex.matching) // it could give the answer away
            m_hint->hide();
    });
}

QString Messages::problem() const
{
    return m_problem->text();
}

QString Messages::notice() const
{
    return m_notice->text();
}

void Messages::hideProblem()
{
    m_problem->hide();
}

void Messages::showHint(const QString &text, const std::vector<ButtonSpec> &offers)
{
    if (text.isEmpty())
        return m_hint->hide();
    m_hint->setButtons(offers, i18n("Close this hint"));
    m_hint->say(text);
    place();
}

void Messages::showProblem(const QString &text)
{
    m_problem->say(text, 20000);
    place();
    m_justTold = true;
    QTimer::singleShot(0, this, [this] { m_justTold = false; });
}

void Messages::showNotice(const QString &text)
{
    constexpr int millisecondsForALetter = 60;
    m_notice->say(text, 2500 + millisecondsForALetter * countOf(text));
    place();
}

void Messages::showProgress()
{
    const std::optional<double> fraction = m_session.results().busyFraction();
    m_bar->setValue(nearestInt(100 * fraction.value_or(0)));
    if (!fraction)
        m_progress->hide();
    else if (m_progress->isHidden())
        m_progress->say(i18n("Working…"));
    if (std::ranges::any_of(std::array{m_progress, m_hint, m_notice, m_problem}, &QWidget::isVisible))
        QTimer::singleShot(1, this, &Messages::place); // after any 3D view that is about to be shown
}

void Messages::place()
{
    const QRect room = m_covered.geometry().marginsRemoved(QMargins() + 2 * spacingUnit());
    int bottom = room.bottom();
    for (Toast *toast : {m_hint, m_progress, m_notice, m_problem}) {
        if (toast->isHidden())
            continue;
        const QSize size = toast->sizeWithin(std::min(room.width(), 30 * controlHeight()));
        toast->setGeometry({QPoint(room.center().x() - size.width() / 2, bottom - size.height()), size});
        toast->raise();
        bottom -= size.height() + spacingUnit();
    }
}

bool Messages::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
        place();
    return false;
}

} // namespace pitchsail
