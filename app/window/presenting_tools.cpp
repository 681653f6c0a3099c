#include "app/window/presenting_tools.h"

#include "app/window/main_window.h"
#include "app/window/search_dialog.h"
#include "ui/views/figure_view.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScreen>
#include <QWhatsThis>

namespace pitchsail {

/// A clear sheet over the views that keeps the strokes of the mouse.
class PenLayer : public QWidget {
public:
    PenLayer(Session &session, QWidget &stage) : QWidget(stage.parentWidget()), m_session(session), m_stage(stage)
    {
        setAccessibleName(i18n("Drawing"));
        setCursor(Qt::CrossCursor);
        stage.installEventFilter(this);
        hide();
    }

    void setShown(bool shown)
    {
        m_strokes.clear();
        m_session.setOverdrawn(shown);
        setGeometry(m_stage.geometry());
        setVisible(shown);
        raise();
        emit m_session.changed();
    }

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        if (event->type() == QEvent::Resize || event->type() == QEvent::Move)
            setGeometry(m_stage.geometry());
        return false;
    }

    void mousePressEvent(QMouseEvent *event) override
    {
        m_strokes.emplace_back(QList{event->position(), event->position() + QPointF(0.1, 0)});
        update();
    }

    void mouseMoveEvent(QMouseEvent *event) override
    {
        if (m_strokes.empty())
            return;
        m_strokes.back() << event->position();
        update();
    }

    void paintEvent(QPaintEvent * /*event*/) override
    {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        const double width = std::max(3.0, window()->height() / 170.0);
        // In a rim, so that it shows on the cube's colours too.
        for (const auto &[colour, times] :
             {std::pair(m_session.theme().background, 1.8), {m_session.theme().warning, 1.0}}) {
            painter.setPen(QPen(colour, width * times, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
            for (const QPolygonF &stroke : m_strokes)
                painter.drawPolyline(stroke);
        }
    }

private:
    Session &m_session;
    QWidget &m_stage;
    std::vector<QPolygonF> m_strokes;
};

namespace {

QCursor largePointer(const QWidget &window, const Theme &theme)
{
    const int side = std::clamp(window.screen()->geometry().height() / 11, 48, 128);
    QPixmap picture(side, side);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.scale(side / 24.0, side / 24.0);
    painter.setPen(QPen(theme.background, 1, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter.setBrush(theme.warning);
    painter.drawPolygon(QPolygonF({{1, 1}, {1, 19}, {5.5, 15}, {9, 23}, {12.5, 21.5}, {9, 13.7}, {15, 13.7}}));
    painter.end();
    return QCursor(picture, side / 24, side / 24);
}

} // namespace

PresentingTools::PresentingTools(MainWindow &window, QWidget &stage)
    : QObject(&window), m_window(window), m_pen(new PenLayer(window.session(), stage))
{
    connect(&window.lessons(), &LessonPlayer::changed, this, [this] {
        if (m_pen->isVisible())
            togglePen();
    });
    connect(&window.session(), &Session::appearanceChanged, this, [this, presented = false]() mutable {
        if (!std::exchange(presented, m_window.session().isPresenting()) || presented)
            return;
        if (m_hasLargePointer)
            toggleLargePointer();
        if (m_pen->isVisible())
            togglePen();
    });
}

PresentingTools::~PresentingTools()
{
    if (m_hasLargePointer)
        QApplication::restoreOverrideCursor();
}

void PresentingTools::togglePen()
{
    m_pen->setShown(m_pen->isHidden());
}

void PresentingTools::toggleLargePointer()
{
    m_hasLargePointer = !m_hasLargePointer;
    m_hasLargePointer ? QApplication::setOverrideCursor(largePointer(m_window, m_window.session().theme()))
                      : QApplication::restoreOverrideCursor();
    emit m_window.session().changed();
}

void PresentingTools::toggleMicrophone()
{
    Session &session = m_window.session();
    session.sound().isListening() ? session.sound().stopListening() : session.takes().start();
}

void PresentingTools::explainView()
{
    FigureView *chosen = nullptr;
    for (FigureView *view : m_window.findChildren<FigureView *>()) {
        const bool isPointedAt = view->rect().contains(view->mapFromGlobal(QCursor::pos()));
        if (view->isVisible()
            && (isPointedAt || (chosen == nullptr && view->kind().name == m_window.session().currentFigure())))
            chosen = view;
    }
    if (chosen != nullptr)
        QWhatsThis::showText(chosen->mapToGlobal(QPoint(chosen->width() / 2, 0)),
                             "<p>" + chosen->kind().whatIsThis.toHtmlEscaped() + "</p>", chosen);
}

std::vector<ButtonSpec> PresentingTools::buttons()
{
    const auto withKeys = [](const QString &about, const char *keys) {
        return i18n("%1 (%2)", about, QKeySequence(keys).toString(QKeySequence::NativeText));
    };
    return {{i18n("Search"),
             withKeys(i18n("Find a sound or a view for a question from the room"), "Ctrl+K"),
             [this] { showSearch(m_window); },
             {},
             Icon::Search},
            {i18n("Open a recording"),
             withKeys(i18n("Open a recording"), "Ctrl+O"),
             [this] { m_window.files().askAndOpen(); },
             {},
             Icon::Open},
            {i18n("Listen to the room"), withKeys(i18n("Take the microphone, or stop"), "Ctrl+M"),
             [this] { toggleMicrophone(); }, [this] { return m_window.session().sound().isListening(); },
             Icon::Microphone},
            {i18n("Pen"), withKeys(i18n("Draw on the pictures. Press again to rub it out"), "Ctrl+P"),
             [this] { togglePen(); }, [this] { return m_pen->isVisible(); }, Icon::Pen},
            {i18n("Large pointer"), withKeys(i18n("A pointer that the back row can see"), "Ctrl+Shift+P"),
             [this] { toggleLargePointer(); }, [this] { return m_hasLargePointer; }, Icon::Pointer},
            {i18n("What is this?"),
             withKeys(i18n("What is this view?"), "Shift+F1"),
             [this] { explainView(); },
             {},
             Icon::Question}};
}

} // namespace pitchsail
