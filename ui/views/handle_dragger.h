#pragma once

#include "ui/figures/figure.h"
#include "ui/session/session.h"

namespace pitchsail {

/// Carries one of a figure's handles from press to release, as one step to undo.
class HandleDragger {
public:
    explicit HandleDragger(Session &session) : m_session(session) {}

    bool isHolding() const { return m_handle.has_value(); }
    void press(const Handle &handle, QPointF pixel);
    void doubleClick(const Handle &handle);
    void move(QPointF pixel, Qt::KeyboardModifiers modifiers);
    void release();

private:
    bool edit(const Edit &change);

    Session &m_session;
    std::optional<Handle> m_handle;
    HandleDrag m_drag;
    QPointF m_pointer;
    bool m_hasDirection = false;
    /// A handle stands for a tone by its place in the list, so a change of the list ends the drag.
    std::size_t m_toneCount = 0;
    Editor::Gesture m_gesture = Editor::noGesture;
};

} // namespace pitchsail
