#include "ui/views/figure_view.h"

#include "ui/document/slots.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/overlays.h"
#include "ui/qt3d/scene_window.h"
#include "ui/views/axis_motion.h"
#include "ui/views/figure_pointer.h"
#include "ui/views/touch_gestures.h"

namespace pitchsail {

FigureView::FigureView(Session &session, QWidget *parent)
    : QWidget(parent), m_session(session), m_kind(&catalogue().front()), m_pointer(new FigurePointer(session, *this))
{
    setFocusPolicy(Qt::StrongFocus);
    setMouseTracking(true);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    new TouchGestures(*this);
    m_glide.setStartValue(0.0);
    m_glide.setEndValue(1.0);
    m_glide.setEasingCurve(QEasingCurve::InOutCubic);
    connect(&m_glide, &QVariantAnimation::valueChanged, this, [this] {
        if (isGliding())
            showFigure();
    });
    connect(&m_valueGlide, &QVariantAnimation::valueChanged, this, &FigureView::invalidate);
    connect(&m_valueGlide, &QVariantAnimation::finished, this, &FigureView::invalidate);
    connect(&session, &Session::dragEnded, this, [this] {
        if (m_kind->workspace != Workspace::Recording)
            invalidate();
    });
    // Many changes may come in one turn of the event loop; the figure is built once, after the last.
    m_rebuildTimer.setSingleShot(true);
    connect(&m_rebuildTimer, &QTimer::timeout, this, &FigureView::rebuild);
    session.watch(this, [this] { m_rebuildTimer.start(0); });
    connect(&session.results(), &Results::changed, this, [this](const AnyTask *task) {
        const std::vector<const AnyTask *> &tasks = m_consulted.tasks;
        if (task == nullptr ? !tasks.empty() : std::ranges::count(tasks, task) > 0)
            invalidate();
    });
    connect(&session, &Session::appearanceChanged, this, &FigureView::invalidate);
    connect(&session, &Session::highlightChanged, this, [this] {
        if (isVisible() && m_builtFrom)
            redraw();
    });
    connect(&m_nextPicture, &QFutureWatcherBase::finished, this, [this] {
        if (m_trails)
            update();
    });
}

void FigureView::setKind(const FigureKind &kind)
{
    if (m_kind == &kind && !accessibleName().isEmpty())
        return;
    m_kind = &kind;
    m_trails = false;
    skipGlide();
    m_figure = std::make_shared<Figure>();
    m_pointer->forget();
    m_captionLines = 1;
    setAccessibleName(kind.title);
    invalidate();
}

void FigureView::setUsualHeight(int height)
{
    if (height == m_usualHeight)
        return;
    m_usualHeight = height;
    updateGeometry();
}

void FigureView::invalidate()
{
    m_builtFrom.reset();
    m_rebuildTimer.start(0);
}

void FigureView::holdAxes(std::optional<int> panel)
{
    if (m_heldPanel && !panel)
        invalidate();
    m_heldPanel = panel;
}

void FigureView::rebuild()
{
    const bool hidesCaption = m_session.editor().document().hidesReadings();
    if (!isVisible())
        return;
    State state = m_kind->partOnScreen(m_session.state());
    if (hidesCaption)
        state = state.withoutPredictions();
    if (hidesCaption == m_hidesCaption && m_builtFrom == state)
        return;
    const Style style = m_session.styleFor(*this);
    Viewpoint viewpoint = m_kind->viewpointIn(state, m_session.results());
    const std::vector<double> glided = glideValues(state, viewpoint);
    const FigureInput input{.state = state,
                            .theme = *style.theme,
                            .size = QSizeF(size()) / style.em(),
                            .pixelWidth = width(),
                            .viewpoint = viewpoint,
                            .leastScale = style.leastScale,
                            .overrides = {.toneNames = harmonicNames(state.complex)},
                            .hasEarlierFigure = m_builtFrom && hidesCaption == m_hidesCaption,
                            .onScreen = true,
                            .hidesReadings = hidesCaption,
                            .held = m_session.isDragging() ? m_figure.get() : nullptr,
                            .glided = glided};
    Figure figure;
    m_consulted = m_session.results().consult([&] { figure = m_kind->draw(input, m_session.results()); });
    m_hidesCaption = hidesCaption;
    if (figure.blank == Blank::AsBefore) {
        m_builtFrom = std::move(state);
        m_trails = true;
        return;
    }
    addOtherSound(figure, input);
    holdStill(figure);
    m_figure = std::make_shared<Figure>(std::move(figure));
    m_builtFrom = std::move(state);
    glideTo(m_figure->viewpoint.value_or(viewpoint));
    showFigure();
    setAccessibleDescription(m_figure->summary);
    emit rebuilt();
}

void FigureView::addOtherSound(Figure &figure, const FigureInput &input)
{
    std::optional<State> other =
        m_kind->comparesSlots && !input.hidesReadings ? withOtherSound(input.state) : std::nullopt;
    if (!other)
        return m_otherResults.reset();
    if (!m_otherResults) {
        m_otherResults = std::make_unique<Results>(Results::Mode::Background);
        m_otherResults->adopt(m_session.results());
        connect(m_otherResults.get(), &Results::changed, this, &FigureView::invalidate);
    }
    if (m_kind->plotsPassage)
        std::tie(other->view.from, other->view.to) = std::tie(input.state.view.from, input.state.view.to);
    FigureInput own = input.with(*other);
    own.hasEarlierFigure = false;
    addFaintly(figure,
               {.label = i18n("sound %1", nameOf(otherThan(shownSlot(input.state)))),
                .figure = m_kind->draw(own, *m_otherResults)},
               input.theme);
}

std::vector<double> FigureView::glideValues(const State &state, Viewpoint &viewpoint)
{
    constexpr double degreesInStep = 90;
    if (!m_kind->glidingValues)
        return {};
    std::vector<double> values = m_kind->glidingValues(state, m_session.results());
    const int milliseconds = m_skipsGlide || m_session.isDragging() ? 0 : m_session.glideMilliseconds();
    // The short way round from where it last was.
    viewpoint.turn = viewpoint.turn + Phase(360 * std::round((m_viewpoint.turn - viewpoint.turn).value() / 360));
    values.insert(values.end(), {viewpoint.turn.value() / degreesInStep, viewpoint.tilt.value() / degreesInStep});
    values = m_valueGlide.towards(values, milliseconds);
    if (m_valueGlide.state() == QAbstractAnimation::Running) {
        viewpoint.turn = Phase(degreesInStep * values.end()[-2]);
        viewpoint.tilt = Phase(degreesInStep * values.back());
    }
    return values;
}

void FigureView::holdStill(Figure &figure) const
{
    // A recording's axes follow its cursor, and a waveform can be told to follow its tones.
    const bool follows = m_kind->workspace == Workspace::Recording
                         || (m_kind->name == figures::waveform && m_session.state().complex.framing.onePeriod);
    if (m_session.isDragging() && !follows)
        keepAxes(figure, *m_figure);
    if (m_heldPanel && *m_heldPanel < std::min(countOf(figure.panels), countOf(m_figure->panels))) {
        const auto *before = std::get_if<Plot>(&m_figure->panels[*m_heldPanel].content);
        if (auto *now = std::get_if<Plot>(&figure.panels[*m_heldPanel].content); now != nullptr && before != nullptr)
            std::tie(now->x, now->y) = std::tie(before->x, before->y);
    }
}

void FigureView::skipGlide()
{
    m_skipsGlide = true;
    if (isGliding()) {
        m_glide.stop();
        showFigure();
    }
}

void FigureView::glideTo(const Viewpoint &viewpoint)
{
    constexpr double leastDegrees = 8;
    const bool turns = m_kind->viewpoint && !m_kind->glidingValues
                       && std::abs(std::remainder((viewpoint.turn - m_viewpoint.turn).value(), 360))
                                  + std::abs((viewpoint.tilt - m_viewpoint.tilt).value())
                              > leastDegrees;
    const bool rescales =
        m_kind->workspace != Workspace::Recording && !isGliding() && axesDiffer(*m_figure, *m_shown.figure);
    const bool glides =
        (turns || rescales) && !m_skipsGlide && !m_session.isDragging() && m_session.glideMilliseconds() > 0;
    m_viewpoint = viewpoint;
    m_skipsGlide = m_figure->isBlank();
    if (!glides)
        return;
    m_glide.stop();
    m_glidingFrom = m_shown;
    m_glide.setDuration(m_session.glideMilliseconds());
    m_glide.start();
}

void FigureView::showFigure()
{
    m_shown = {.figure = m_figure, .viewpoint = m_viewpoint};
    if (const double share = isGliding() ? m_glide.currentValue().toDouble() : 1; share < 1) {
        Figure between = withAxesBetween(*m_glidingFrom.figure, *m_figure, share);
        between.viewpoint.reset();
        m_shown = {.figure = std::make_shared<Figure>(std::move(between)),
                   .viewpoint = viewpointBetween(m_glidingFrom.viewpoint, m_viewpoint, share)};
    }
    const Style style = m_session.styleFor(*this);
    m_layout =
        layOut(*m_shown.figure, m_shown.viewpoint, QRectF(rect()).adjusted(2, 2, -2, -2), decorationsFor(style), style);
    // Room for the caption only ever grows, so that the panels do not bob as its words change.
    m_captionLines = std::max(m_captionLines, m_layout.captionLines);
    redraw();
}

void FigureView::redraw()
{
    const auto painting = [figure = m_shown.figure, layout = m_layout,
                           withScenes = openGlScene() == nullptr](QPainter &painter, const Style &style) {
        paintFigure(painter, *figure, layout, style, withScenes);
    };
    m_nextPicture.cancel();
    m_nextPicture.setFuture(m_painter.paint(size(), m_session.styleFor(*this), painting));
    // Qt3D keeps this thread waiting, so the other views first get their painting under way.
    if (!std::exchange(m_sceneIsDue, true))
        QMetaObject::invokeMethod(this, &FigureView::showScene, Qt::QueuedConnection);
    if (!m_trails)
        update();
}

const Scene *FigureView::openGlScene() const
{
    const auto *scene = m_figure->panels.empty() ? nullptr : std::get_if<Scene>(&m_figure->panels[0].content);
    return scene != nullptr && scene->reliefs.empty() && !m_session.isOverdrawn() && openGlIsAvailable() ? scene
                                                                                                         : nullptr;
}

FigureDecorations FigureView::decorationsFor(const Style &style) const
{
    const double ems = height() / style.em();
    if (ems < 10 || m_kind->name == figures::spectrum)
        return {};
    QString reading = m_figure->caveats.join(' ');
    if (m_kind->workspace == Workspace::Recording && m_figure->remark == "" && reading.isEmpty())
        return {};
    const bool isLow = ems < 17 && !m_session.isPresenting();
    if (isLow && m_figure->hint.isEmpty() && (reading.isEmpty() || m_session.isDragging())
        && (m_layout.captionPlace.isEmpty() || !m_session.isDragging()))
        return {};
    if (!m_hidesCaption && !isLow)
        reading = m_figure->remark ? (*m_figure->remark + ' ' + reading).trimmed() : m_figure->summary;
    QString caption = (m_figure->hint + ' ' + reading).trimmed();
    const bool presenting = m_session.isPresenting();
    if (presenting && style.wrapped({.text = caption, .scale = 0.85}, width() - 1.5 * style.em()).text.count('\n') > 1)
        caption = reading;
    // A caption may take a seventh of the view, and more of one that must be read from the back of a room.
    const int mostLines = presenting ? std::clamp(floorInt(ems / 4), 2, 5) : std::clamp(floorInt(ems / 7), 2, 3);
    // An empty caption keeps its line, and in a drag it gets no more than it has, so that the panels hold still.
    return {.caption = caption.isEmpty() ? " " : caption,
            .captionLines = m_session.isDragging() ? m_captionLines : mostLines,
            .leastCaptionLines = m_captionLines};
}

void FigureView::showScene()
{
    m_sceneIsDue = false;
    const Scene *scene = openGlScene();
    if (scene == nullptr) {
        if (m_sceneHolder != nullptr)
            m_sceneHolder->hide();
        return;
    }
    if (m_sceneHolder == nullptr) {
        m_sceneWindow = new SceneWindow;
        m_sceneHolder = createWindowContainer(m_sceneWindow, this);
        m_sceneHolder->setFocusPolicy(Qt::NoFocus);
        m_sceneHolder->setAttribute(Qt::WA_TransparentForMouseEvents);
    }
    const Style style = m_session.styleFor(*this);
    const Projection &projection = std::get<Projection>(m_layout.panels[0].frame);
    m_sceneHolder->setGeometry(projection.box.toRect());
    m_sceneHolder->show();
    m_sceneWindow->showScene(drawListOf(*scene, projection, style), style);
}

void FigureView::paintEvent(QPaintEvent * /*event*/)
{
    const Style style = m_session.styleFor(*this);
    QPainter painter(this);
    QFuture<QImage> next = m_nextPicture.future();
    if (!m_trails)
        next.waitForFinished();
    if (next.resultCount() > 0)
        m_picture = next.result();
    if (m_picture.deviceIndependentSize() != QSizeF(size()))
        painter.fillRect(rect(), style.theme->background);
    painter.drawImage(QPoint(), m_picture);
    m_pointer->paintFocus(Canvas(painter, style, rect()));
}

void FigureView::resizeEvent(QResizeEvent * /*event*/)
{
    m_captionLines = 1;
    m_trails = false;
    m_skipsGlide = true;
    invalidate();
}

} // namespace pitchsail
