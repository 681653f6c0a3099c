#include "ui/views/handle_dragger.h"

namespace pitchsail {

bool HandleDragger::edit(const Edit &change)
{
    return m_handle && change && m_session.editor().edit(m_handle->undoLabel, change, m_gesture);
}

void HandleDragger::press(const Handle &handle, QPointF pixel)
{
    m_handle = handle;
    m_drag = {.pressedAt = pixel, .at = pixel, .before = pixel};
    m_pointer = pixel;
    m_hasDirection = false;
    m_gesture = m_session.editor().newGesture();
    edit(handle.choose);
    if (handle.isCursor) {
        m_hasDirection = true;
        m_session.setDragging(true);
        emit m_session.cursorHeld();
    }
    m_toneCount = m_session.state().complex.tones.size();
}

void HandleDragger::doubleClick(const Handle &handle)
{
    if (handle.doubleClick)
        m_session.editor().edit(handle.undoLabel, handle.doubleClick);
}

void HandleDragger::move(QPointF pixel, Qt::KeyboardModifiers modifiers)
{
    constexpr double pixelsThatChoose = 6;
    if (!m_handle || !m_handle->drag || m_toneCount != m_session.state().complex.tones.size())
        return;
    const QPointF moved = pixel - m_pointer;
    if (!m_hasDirection) {
        if (std::hypot(moved.x(), moved.y()) < pixelsThatChoose)
            return;
        m_drag.direction = std::abs(moved.x()) > std::abs(moved.y()) ? Qt::Horizontal : Qt::Vertical;
        m_hasDirection = true;
        m_session.setDragging(true);
    }
    m_pointer = pixel;
    m_drag.fineness = modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    m_drag.passesMarks = modifiers.testFlag(Qt::AltModifier);
    m_drag.before = m_drag.at;
    m_drag.at += moved * m_drag.fineness;
    edit([this](State &state) { m_handle->drag(state, m_drag); });
}

void HandleDragger::release()
{
    if (m_handle && m_hasDirection) {
        edit(m_handle->finish);
        m_session.setDragging(false);
    }
    m_handle.reset();
}

} // namespace pitchsail
