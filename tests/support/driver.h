#pragma once

#include "app/window/main_window.h"
#include "ui/files/document_file.h"
#include "ui/views/figure_view.h"

#include <QTest>

namespace pitchsail {

/// The real window on the real display, and a user's ways of acting on it. Nothing in it glides unless asked to.
class Driver {
public:
    explicit Driver(QSize size = {1366, 768});

    MainWindow window;

    Session &session() { return window.session(); }
    const State &state() { return session().state(); }
    QString headline();
    /// Arcela's answer, whether it leads or not.
    QString vectorPitch();

    /// The control with this accessible name, after choosing its tone or opening its group if it is not on show.
    /// A test that asks for one that is not there is ended.
    template <class Widget = QWidget>
    Widget *control(const QString &name, QWidget *within = nullptr)
    {
        for (const bool mayReveal : {true, false}) {
            for (Widget *widget : (within != nullptr ? within : &window)->findChildren<Widget *>()) {
                if (widget->isVisible() && widget->accessibleName() == name)
                    return widget;
            }
            if (mayReveal)
                reveal(name);
        }
        qFatal("no control is named %s", qPrintable(name));
    }
    std::vector<FigureView *> views();
    /// Puts the figure on show, if it is not.
    FigureView &view(const QString &figure);

    void click(const QString &button);
    void type(const QString &field, const QString &text, QWidget *within = nullptr);
    void choose(const QString &menu, int index);
    void choose(const QString &menu, const QString &entry);
    void trigger(const QString &menuItem);
    /// Presses a button, and chooses an entry of the menu that it opens.
    void chooseFrom(const QString &button, const QString &entry);
    /// The spectrum at the top of the Complex workspace.
    FigureView &toneEditor();
    /// From the menu, by its name in the paper.
    void loadPreset(const QString &name) { trigger(presetNamed(name).title); }
    void openGroups(const QStringList &ids);
    /// To whatever has the focus.
    static void press(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
    static void drag(QWidget *widget, QPoint from, QPoint to, int steps = 4, const std::function<void()> &eachStep = {},
                     Qt::KeyboardModifiers modifiers = {});
    static QPoint pixelOf(const FigureView &view, QPointF value, int panel = 0);

    /// Lets every view catch up with the state.
    static void settle();
    /// Waits until every view shows finished work.
    void awaitResults();
    /// Waits until the open recording is wholly analysed.
    bool awaitRecording();
    /// What is on the screen there, Qt3D's drawing included.
    QImage screenshot(const QWidget &widget);

private:
    void reveal(const QString &control);
};

/// Acts on the next modal dialog, once it is up.
void onNextDialog(const std::function<void(QWidget &)> &act);

} // namespace pitchsail
