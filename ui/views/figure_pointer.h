#pragma once

#include "ui/views/figure_view.h"
#include "ui/views/handle_dragger.h"
#include "ui/views/scene_turner.h"

class QKeyEvent;
class QMouseEvent;
class QWheelEvent;

namespace pitchsail {

/// Turns the mouse and keys over a figure into edits: a camera's for a scene, and the figure's own for the rest.
/// For the keyboard it keeps a pointer of its own, which the arrows move and Enter presses.
class FigurePointer : public QObject {
public:
    FigurePointer(Session &session, FigureView &view);

    /// The view now shows another figure.
    void forget();
    void paintFocus(const Canvas &canvas) const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// A place in a panel, in its own units.
    struct Spot {
        int panel = 0;
        QPointF at;
    };

    std::optional<Spot> spotAt(QPointF pixel) const;
    std::optional<QPointF> pixelOf(const Spot &spot) const;
    bool showsScene() const;
    bool isInScene(QPointF pixel) const;
    std::optional<Handle> handleAt(QPointF pixel) const;
    void hover(const QMouseEvent &event);
    void showTip(const QString &tip, QPointF pixel) const;
    /// The edit that the figure itself has for a key, if any.
    Edit editForKey(const QKeyEvent &event) const;
    void press(const QMouseEvent &event);
    void move(const QMouseEvent &event);
    void turnWheel(const QWheelEvent &event);
    bool pressSceneKey(const QKeyEvent &event);
    bool pressKey(const QKeyEvent &event);
    void moveKeySpot(QPointF steps);
    void act(const Interaction &interaction, const Pointer &pointer);
    void pickInScene(QPointF pixel);
    void letGo();

    Session &m_session;
    FigureView &m_view;
    HandleDragger m_handles{m_session};
    /// Copied at the press, since the figure is rebuilt during the drag.
    Interaction m_dragged;
    PlotFrame m_dragFrame;
    Pointer m_pointer;
    SceneTurner m_turner{m_session, m_view};
    std::optional<Spot> m_keySpot;
    Editor::Gesture m_gesture = Editor::noGesture;
    bool m_keyboardFocus = false;
};

} // namespace pitchsail
