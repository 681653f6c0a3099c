#include "tests/support/driver.h"

#include "ui/figures/catalogue.h"
#include "ui/wording/tone_names.h"
#include "ui/workspaces/workspace_page.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRegularExpression>
#include <QScreen>

namespace pitchsail {

Driver::Driver(QSize size)
{
    session().setReducesMotion(true);
    window.setGeometry({{}, size});
    window.show();
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        qFatal("the window did not appear");
    settle();
}

QString Driver::headline()
{
    return window.page().shownAnswer().headline;
}

QString Driver::vectorPitch()
{
    const Answer &answer = window.page().shownAnswer();
    return state().complex.leadsWithListener() ? answer.second : answer.headline;
}

void Driver::settle()
{
    for (int round = 0; round < 4; ++round)
        QCoreApplication::processEvents();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Driver::awaitResults()
{
    const auto isIdle = [this] {
        settle(); // a view that is built again may ask for more
        return !session().results().isWorking();
    };
    if (!QTest::qWaitFor(isIdle, 120000))
        qFatal("the work never ended");
}

bool Driver::awaitRecording()
{
    const bool done =
        QTest::qWaitFor([this] { return !session().results().recording.analysis(state().recording).running; }, 120000);
    settle();
    return done && session().results().recording.analysis(state().recording).value;
}

std::vector<FigureView *> Driver::views()
{
    std::vector<FigureView *> found;
    for (QWidget *widget : window.findChildren<QWidget *>()) {
        if (auto *view = dynamic_cast<FigureView *>(widget); view != nullptr && view->isVisible())
            found.push_back(view);
    }
    return found;
}

FigureView &Driver::view(const QString &figure)
{
    if (figure == figures::spectrum)
        return toneEditor();
    session().editor().look([&](ViewState &view) {
        view.workspace = figureNamed(figure).workspace;
        view.show(figure);
    });
    settle();
    for (FigureView *shown : views()) {
        if (shown->accessibleName() == figureNamed(figure).title)
            return *shown;
    }
    qFatal("%s is not on show", qPrintable(figure));
}

FigureView &Driver::toneEditor()
{
    session().editor().look([](ViewState &view) { view.workspace = Workspace::Complex; });
    settle();
    return *control<FigureView>(figureNamed(figures::spectrum).title);
}

void Driver::reveal(const QString &control)
{
    static const QRegularExpression ofTone(R"( ([TH]\d+)(, typed)?$)");
    for (int tone = 0; tone < countOf(state().complex.tones); ++tone) {
        if (toneLabel(tone, state().complex) == ofTone.match(control).captured(1))
            session().editor().look([tone](ViewState &view) { view.chosenTone = tone + 1; });
    }
    for (const ControlGroup &group : window.page().controls().groups()) {
        if (group.controls != nullptr
            && std::ranges::count(group.controls->findChildren<QWidget *>(), control, &QWidget::accessibleName) > 0) {
            window.page().controls().open({group.id});
            break;
        }
    }
    settle();
}

void Driver::chooseFrom(const QString &button, const QString &entry)
{
    QTimer::singleShot(0, &window, [entry] {
        auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        for (QAction *action : menu != nullptr ? menu->actions() : QList<QAction *>()) {
            if (!action->text().startsWith(entry))
                continue;
            const QPoint place = menu->actionGeometry(action).center();
            // A menu takes no click from a pointer that has not moved since it opened.
            for (int step = 7; step >= 0; --step)
                QTest::mouseMove(menu->windowHandle(), place + QPoint(step, 0));
            return QTest::mouseClick(menu->windowHandle(), Qt::LeftButton, {}, place);
        }
        qFatal("no menu has %s", qPrintable(entry));
    });
    click(button);
}

void Driver::click(const QString &button)
{
    auto *widget = control<QAbstractButton>(button);
    QTest::mouseClick(widget, Qt::LeftButton, {}, {8, widget->height() / 2});
    settle();
}

void Driver::type(const QString &field, const QString &text, QWidget *within)
{
    auto *edit = control<QLineEdit>(field, within);
    edit->setFocus();
    edit->selectAll();
    QKeyEvent typing(QEvent::KeyPress, Qt::Key_unknown, {}, text);
    QCoreApplication::sendEvent(edit, &typing);
    QTest::keyClick(edit, within != nullptr ? Qt::Key_Tab : Qt::Key_Return);
    settle();
}

void Driver::choose(const QString &menu, int index)
{
    auto *choice = control<QComboBox>(menu);
    choice->setCurrentIndex(index);
    emit choice->activated(index);
    settle();
}

void Driver::choose(const QString &menu, const QString &entry)
{
    const int index = control<QComboBox>(menu)->findText(entry);
    if (index < 0)
        qFatal("%s has no entry %s", qPrintable(menu), qPrintable(entry));
    choose(menu, index);
}

void Driver::trigger(const QString &menuItem)
{
    for (QAction *action : window.actions()) {
        if (action->text().remove('&').startsWith(menuItem)) {
            action->trigger();
            return settle();
        }
    }
    qFatal("no menu has %s", qPrintable(menuItem));
}

void Driver::openGroups(const QStringList &ids)
{
    window.page().controls().openOnly(ids);
    settle();
}

void Driver::press(Qt::Key key, Qt::KeyboardModifiers modifiers)
{
    QTest::keyClick(QApplication::activeWindow()->windowHandle(), key, modifiers);
    settle();
}

void Driver::drag(QWidget *widget, QPoint from, QPoint to, int steps, const std::function<void()> &eachStep,
                  Qt::KeyboardModifiers modifiers)
{
    // Through the window, as real events come, so that the application knows that a button is down.
    QWindow *window = widget->window()->windowHandle();
    const auto place = [&](int step) {
        // Part of a widget may be scrolled out of the window, where QtTest will not go.
        const QPoint point = widget->mapTo(widget->window(), from + (to - from) * (1.0 * step / steps));
        return QPoint(std::clamp(point.x(), 0, window->width() - 1), std::clamp(point.y(), 0, window->height() - 1));
    };
    QTest::mousePress(window, Qt::LeftButton, modifiers, place(0));
    for (int step = 1; step <= steps; ++step) {
        QTest::mouseEvent(QTest::MouseMove, window, Qt::NoButton, modifiers, place(step));
        settle();
        if (eachStep)
            eachStep();
    }
    QTest::mouseRelease(window, Qt::LeftButton, modifiers, place(steps));
    settle();
}

QPoint Driver::pixelOf(const FigureView &view, QPointF value, int panel)
{
    return std::get<PlotFrame>(view.figureLayout().panels.at(panel).frame).toPixel(value).toPoint();
}

QImage Driver::screenshot(const QWidget &widget)
{
    QTest::qWait(60);
    // A frame may push the window off the screen, and then nothing at all would be grabbed.
    const QRect part = QRect(widget.mapToGlobal(QPoint()), widget.size()) & window.screen()->geometry();
    return window.screen()
        ->grabWindow(0, part.x(), part.y(), part.width(), part.height())
        .toImage()
        .convertToFormat(QImage::Format_RGB32);
}

void onNextDialog(const std::function<void(QWidget &)> &act)
{
    auto *poll = new QTimer(qApp);
    QObject::connect(poll, &QTimer::timeout, poll, [poll, act, before = QApplication::activeModalWidget()] {
        if (QWidget *dialog = QApplication::activeModalWidget(); dialog != nullptr && dialog != before) {
            poll->stop();
            act(*dialog);
            poll->deleteLater();
        }
    });
    poll->start(20);
}

} // namespace pitchsail
