#include "ui/views/figure_pointer.h"

#include <QKeyEvent>
#include <QToolTip>

namespace pitchsail {
namespace {

std::optional<QPointF> arrowOf(const QKeyEvent &event)
{
    const std::map<int, QPointF> arrows{
        {Qt::Key_Left, {-1, 0}}, {Qt::Key_Right, {1, 0}}, {Qt::Key_Up, {0, 1}}, {Qt::Key_Down, {0, -1}}};
    const auto found = arrows.find(event.key());
    return found == arrows.end() ? std::nullopt : std::optional(found->second);
}

double zoomOf(const QKeyEvent &event)
{
    if (event.key() == Qt::Key_Plus || event.key() == Qt::Key_Equal)
        return 1;
    return event.key() == Qt::Key_Minus ? -1 : 0;
}

bool isShifted(const QInputEvent &event)
{
    return event.modifiers().testFlag(Qt::ShiftModifier);
}

} // namespace

FigurePointer::FigurePointer(Session &session, FigureView &view) : QObject(&view), m_session(session), m_view(view)
{
    view.installEventFilter(this);
}

void FigurePointer::forget()
{
    m_turner.stop();
    letGo();
}

void FigurePointer::letGo()
{
    m_handles.release();
    if (m_dragged.act)
        m_session.setDragging(false);
    m_dragged = {};
    m_keySpot.reset();
    m_view.holdAxes({});
}

bool FigurePointer::isInScene(QPointF pixel) const
{
    const std::vector<PanelLayout> &panels = m_view.figureLayout().panels;
    return showsScene() && (panels.size() == 1 || panels[0].box.contains(pixel));
}

bool FigurePointer::showsScene() const
{
    return !m_view.figure().panels.empty() && std::holds_alternative<Scene>(m_view.figure().panels[0].content);
}

std::optional<FigurePointer::Spot> FigurePointer::spotAt(QPointF pixel) const
{
    const std::vector<PanelLayout> &panels = m_view.figureLayout().panels;
    for (int panel = 0; panel < countOf(panels); ++panel) {
        if (const auto *plot = std::get_if<PlotFrame>(&panels[panel].frame);
            plot != nullptr && plot->area.adjusted(-6, -6, 6, 6).contains(pixel))
            return Spot{panel, plot->toValue(pixel)};
        if (const auto *table = std::get_if<TableFrame>(&panels[panel].frame);
            table != nullptr && table->body.contains(pixel))
            return Spot{panel,
                        {0, std::min((pixel.y() - table->body.top()) / table->rowHeight, table->shownRows - 0.5)}};
    }
    return std::nullopt;
}

std::optional<QPointF> FigurePointer::pixelOf(const Spot &spot) const
{
    const std::vector<PanelLayout> &panels = m_view.figureLayout().panels;
    if (spot.panel >= countOf(panels))
        return std::nullopt;
    if (const auto *plot = std::get_if<PlotFrame>(&panels[spot.panel].frame))
        return plot->toPixel(spot.at);
    if (const auto *table = std::get_if<TableFrame>(&panels[spot.panel].frame))
        return QPointF(table->body.left() + 1, table->body.top() + spot.at.y() * table->rowHeight);
    return std::nullopt;
}

std::optional<Handle> FigurePointer::handleAt(QPointF pixel) const
{
    const std::vector<PanelLayout> &placed = m_view.figureLayout().panels;
    for (std::size_t panel = 0; panel < std::min(placed.size(), m_view.figure().panels.size()); ++panel) {
        const auto &find = m_view.figure().panels[panel].interaction.handleAt;
        if (const auto *frame = std::get_if<PlotFrame>(&placed[panel].frame);
            find && frame != nullptr && placed[panel].box.contains(pixel))
            return find(*frame, pixel);
        const auto &findInScene = m_view.figure().panels[panel].interaction.handleInScene;
        if (const auto *projection = std::get_if<Projection>(&placed[panel].frame);
            findInScene && projection != nullptr && placed[panel].box.contains(pixel))
            return findInScene(*projection, pixel);
    }
    return std::nullopt;
}

void FigurePointer::act(const Interaction &interaction, const Pointer &pointer)
{
    const bool done = m_session.editor().edit(
        interaction.undoLabel, [&](State &state) { interaction.act(state, pointer); }, m_gesture);
    if (const Score score = done && interaction.sound ? interaction.sound(m_session.state()) : Score(); !score.empty())
        m_session.sound().play(std::make_shared<ScoreVoice>(score));
    if (done && interaction.samples)
        m_session.playSamples(interaction.samples(m_session.state()));
}

void FigurePointer::pickInScene(QPointF pixel)
{
    if (!showsScene() || !m_view.figure().panels[0].interaction.pickRay)
        return;
    const Projection projection = std::get<Projection>(m_view.figureLayout().panels[0].frame);
    Interaction picking = m_view.figure().panels[0].interaction;
    picking.act = [pick = picking.pickRay, projection](State &state, const Pointer &pointer) {
        pick(state, projection.toScene(pointer.at), -projection.eye);
    };
    m_gesture = Editor::noGesture;
    act(picking, {.at = pixel});
}

void FigurePointer::press(const QMouseEvent &event)
{
    m_session.setCurrentFigure(m_view.kind().name);
    m_keySpot.reset();
    if (event.button() != Qt::LeftButton)
        return;
    m_turner.stop();
    if (m_view.isGliding())
        m_view.skipGlide();
    if (const std::optional<Handle> handle = handleAt(event.position())) {
        QToolTip::hideText();
        return event.type() == QEvent::MouseButtonDblClick && handle->doubleClick
                   ? m_handles.doubleClick(*handle)
                   : m_handles.press(*handle, event.position());
    }
    if (isInScene(event.position()))
        return m_turner.press(event.position());
    const std::optional<Spot> spot = spotAt(event.position());
    if (!spot || !m_view.figure().panels[spot->panel].interaction.act)
        return;
    const Interaction interaction = m_view.figure().panels[spot->panel].interaction;
    m_gesture = m_session.editor().newGesture();
    m_pointer = {spot->at, spot->at, isShifted(event)};
    if (interaction.followsDrag) {
        m_dragged = interaction;
        m_dragFrame = std::get<PlotFrame>(m_view.figureLayout().panels[spot->panel].frame);
        m_view.holdAxes(spot->panel);
        m_session.setDragging(true);
    }
    act(interaction, m_pointer);
}

void FigurePointer::move(const QMouseEvent &event)
{
    if (m_turner.isHolding()) {
        m_turner.move(event.position());
    } else if (m_dragged.act) {
        m_pointer.at = m_dragFrame.toValue(event.position());
        act(m_dragged, m_pointer);
    } else if (m_handles.isHolding()) {
        m_handles.move(event.position(), event.modifiers());
    } else {
        hover(event);
    }
}

void FigurePointer::hover(const QMouseEvent &event)
{
    const Hit hit = hitIn(m_view.figure(), m_view.figureLayout(), event.position(), m_session.styleFor(m_view));
    const std::optional<Handle> handle = handleAt(event.position());
    m_session.setHighlight(handle && handle->tone != noTone ? handle->tone : hit.tone);
    showTip(hit.tip, event.position());
    const std::optional<Spot> spot = spotAt(event.position());
    if (handle)
        m_view.setCursor(handle->cursor);
    else if (spot && m_view.figure().panels[spot->panel].interaction.act)
        m_view.setCursor(Qt::PointingHandCursor);
    else
        m_view.setCursor(isInScene(event.position()) ? Qt::OpenHandCursor : Qt::ArrowCursor);
}

void FigurePointer::showTip(const QString &tip, QPointF pixel) const
{
    QToolTip::showText(m_view.mapToGlobal(pixel.toPoint()),
                       tip.isEmpty() ? QString() : "<p style='white-space:pre'>" + tip.toHtmlEscaped() + "</p>",
                       &m_view);
}

Edit FigurePointer::editForKey(const QKeyEvent &event) const
{
    const std::vector<Panel> &panels = m_view.figure().panels;
    return !panels.empty() && panels[0].interaction.editForKey
               ? panels[0].interaction.editForKey(event.key(), event.modifiers())
               : Edit();
}

void FigurePointer::turnWheel(const QWheelEvent &event)
{
    const QPoint turned = event.angleDelta();
    const double steps = (turned.x() + turned.y()) / 120.0;
    const bool isSideways = isShifted(event) || std::abs(turned.x()) > std::abs(turned.y());
    if (showsScene()) {
        const auto wheel = m_view.figure().panels[0].interaction.wheel;
        if (!wheel || event.modifiers().testFlag(Qt::ControlModifier))
            return m_turner.moveCamera({}, {}, steps);
        m_session.editor().edit({}, [&](State &state) { wheel(state, {.alternative = isSideways}, steps); });
        return;
    }
    const std::optional<Spot> spot = spotAt(event.position());
    if (!spot)
        return;
    m_view.skipGlide();
    if (const auto wheel = m_view.figure().panels[spot->panel].interaction.wheel)
        m_session.editor().edit({}, [&](State &state) { wheel(state, {spot->at, spot->at, isSideways}, steps); });
}

bool FigurePointer::pressSceneKey(const QKeyEvent &event)
{
    const double degrees = isShifted(event) ? 1 : 5;
    if (const std::optional<QPointF> arrow = arrowOf(event))
        m_turner.moveCamera(Phase(-degrees * arrow->x()), Phase(-degrees * arrow->y()), 0);
    else if (zoomOf(event) != 0)
        m_turner.moveCamera({}, {}, zoomOf(event));
    else
        return false;
    return true;
}

void FigurePointer::moveKeySpot(QPointF steps)
{
    const std::vector<Panel> &panels = m_view.figure().panels;
    const auto first =
        std::ranges::find_if(panels, [](const Panel &panel) { return panel.interaction.act != nullptr; });
    const bool fresh = !m_keySpot || m_keySpot->panel >= countOf(panels);
    Spot spot = m_keySpot && !fresh ? *m_keySpot
                                    : Spot{first == panels.end() ? 0 : static_cast<int>(first - panels.begin()), {}};
    // Where there are many small panels, the arrows go from one to the next.
    if (panels.size() > 4)
        spot = {modulo(spot.panel + (fresh ? 0 : nearestInt(steps.x() - steps.y() * m_view.figure().columns)),
                       countOf(panels)),
                {}};
    const auto &frame = m_view.figureLayout().panels[spot.panel].frame;
    if (const auto *table = std::get_if<TableFrame>(&frame)) {
        spot.at = {0, std::max(0.5, std::min(fresh ? 0.5 : spot.at.y() - steps.y(), table->shownRows - 0.5))};
    } else if (const auto *plot = std::get_if<PlotFrame>(&frame); plot != nullptr && panels.size() <= 4) {
        const QSizeF cell = panels[spot.panel].interaction.keyStep;
        const auto stepped = [&](const Axis &axis, double value, double count, double size) {
            if (size <= 0)
                return axis.valueAt(std::clamp(fresh ? 0.5 : axis.shareOf(value) + count / 40, 0.0, 1.0));
            const double next = fresh ? std::floor(axis.valueAt(0.5) / size) * size : value + count * size;
            return next < axis.from || next > axis.to ? value : next;
        };
        spot.at = {stepped(plot->x, spot.at.x(), steps.x(), cell.width()),
                   stepped(plot->y, spot.at.y(), steps.y(), cell.height())};
    }
    m_keySpot = spot;
    m_view.update();
}

bool FigurePointer::pressKey(const QKeyEvent &event)
{
    if (const Edit edit = editForKey(event)) {
        if (!event.isAutoRepeat())
            m_gesture = m_session.editor().newGesture();
        m_session.editor().edit(m_view.figure().panels[0].interaction.undoLabel, edit, m_gesture);
        return true;
    }
    if (m_view.figure().panels.empty() || event.modifiers().testFlag(Qt::ControlModifier))
        return false;
    if (showsScene())
        return pressSceneKey(event);
    const std::optional<QPointF> arrow = arrowOf(event);
    const bool entered = event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (!arrow && !entered && zoomOf(event) == 0)
        return false;
    moveKeySpot(arrow.value_or(QPointF()));
    // Through the pixel, as the mouse goes, so that the spot is surely within what the panel shows now.
    const std::optional<QPointF> pixel = m_keySpot ? pixelOf(*m_keySpot) : std::nullopt;
    const std::optional<Spot> spot = pixel ? spotAt(*pixel) : std::nullopt;
    if (!pixel || !spot)
        return true;
    const Interaction interaction = m_view.figure().panels[spot->panel].interaction;
    const Pointer pointer{spot->at, spot->at, isShifted(event) && entered};
    m_gesture = Editor::noGesture;
    if (entered && interaction.act)
        act(interaction, pointer);
    else if (zoomOf(event) != 0 && interaction.wheel)
        m_session.editor().edit({}, [&](State &state) { interaction.wheel(state, pointer, zoomOf(event)); });
    else if (const QString tip = hitIn(m_view.figure(), m_view.figureLayout(), *pixel, m_session.styleFor(m_view)).tip;
             !tip.isEmpty())
        showTip(tip, *pixel);
    return true;
}

void FigurePointer::paintFocus(const Canvas &canvas) const
{
    if (!m_view.hasFocus())
        return;
    const Ink ring{canvas.theme().accent, 2};
    if (m_keyboardFocus)
        canvas.line(canvas.box().adjusted(1, 1, -1, -1), ring);
    if (const std::optional<QPointF> pixel = m_keySpot ? pixelOf(*m_keySpot) : std::nullopt) {
        const QPointF half = QPointF(0.8, 0.8) * canvas.style().em();
        canvas.line(QRectF(*pixel - half, *pixel + half), ring);
    }
}

bool FigurePointer::eventFilter(QObject * /*watched*/, QEvent *event)
{
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        press(*static_cast<QMouseEvent *>(event));
        return true;
    case QEvent::MouseMove:
        move(*static_cast<QMouseEvent *>(event));
        return true;
    case QEvent::MouseButtonRelease:
        if (const std::optional<QPointF> clicked = m_turner.release())
            pickInScene(*clicked);
        letGo();
        return true;
    case QEvent::Wheel:
        turnWheel(*static_cast<QWheelEvent *>(event));
        return true;
    case QEvent::KeyPress:
        return pressKey(*static_cast<QKeyEvent *>(event));
    case QEvent::FocusIn:
        m_keyboardFocus = static_cast<QFocusEvent *>(event)->reason() != Qt::MouseFocusReason
                          && m_view.window()->testAttribute(Qt::WA_KeyboardFocusChange);
        m_session.setCurrentFigure(m_view.kind().name);
        return false;
    case QEvent::Leave:
        m_session.setHighlight(noTone);
        return false;
    default:
        return false;
    }
}

} // namespace pitchsail
