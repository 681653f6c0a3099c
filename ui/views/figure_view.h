#pragma once

#include "ui/drawing/painting_thread.h"
#include "ui/figures/figure_layout.h"
#include "ui/session/session.h"
#include "ui/views/value_glide.h"

#include <QFutureWatcher>
#include <QTimer>
#include <QVariantAnimation>

namespace pitchsail {

class FigurePointer;
class SceneWindow;

/// Shows one figure of the catalogue, live. It builds the figure anew whenever what that depends on changes.
class FigureView : public QWidget {
    Q_OBJECT

public:
    explicit FigureView(Session &session, QWidget *parent = nullptr);

    void setKind(const FigureKind &kind);
    const FigureKind &kind() const { return *m_kind; }
    const Figure &figure() const { return *m_figure; }
    const FigureLayout &figureLayout() const { return m_layout; }
    /// Of the least complete outcome that the figure was built from.
    const Progress &progress() const { return m_consulted.leastComplete; }
    /// Whether Qt3D, and not QPainter, is showing a scene.
    bool usesQt3D() const { return m_sceneHolder != nullptr && !m_sceneHolder->isHidden(); }
    /// Keeps a panel's axes as they are, so that they do not slide from under a drag. Empty lets them go.
    void holdAxes(std::optional<int> panel);
    /// The next change is the user's own zoom or turn, and is shown at once.
    void skipGlide();
    bool isGliding() const { return m_glide.state() == QAbstractAnimation::Running; }

    /// The height that it asks for, where it does not share the room of the panes.
    void setUsualHeight(int height);
    QSize sizeHint() const override { return {0, m_usualHeight}; }
    QSize minimumSizeHint() const override { return {8 * fontMetrics().height(), 7 * fontMetrics().height() / 2}; }

signals:
    void rebuilt();

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void invalidate();
    void rebuild();
    /// For a figure that is built anew at each moment of a glide: its values now. The viewpoint is moved likewise.
    std::vector<double> glideValues(const State &state, Viewpoint &viewpoint);
    void holdStill(Figure &figure) const;
    void glideTo(const Viewpoint &viewpoint);
    /// Lays out and draws the figure, as far along its glide as it is.
    void showFigure();
    FigureDecorations decorationsFor(const Style &style) const;
    void redraw();
    /// The scene that Qt3D is to show, if any.
    const Scene *openGlScene() const;
    void showScene();
    /// Lays the sound of the other slot over the figure, if its kind compares them.
    void addOtherSound(Figure &figure, const FigureInput &input);

    Session &m_session;
    const FigureKind *m_kind;
    /// The part of the state that the figure was built from. Empty when it must be built again anyway.
    std::optional<State> m_builtFrom;
    std::shared_ptr<const Figure> m_figure = std::make_shared<Figure>();
    Viewpoint m_viewpoint;
    /// What is on the screen, and what was when a glide began.
    struct Shown {
        std::shared_ptr<const Figure> figure = std::make_shared<Figure>();
        Viewpoint viewpoint;
    };
    Shown m_shown;
    Shown m_glidingFrom;
    QVariantAnimation m_glide;
    ValueGlide m_valueGlide;
    bool m_skipsGlide = true;
    /// Whether it has been told Blank::AsBefore, and so may show its next picture when that is ready.
    bool m_trails = false;
    PaintingThread m_painter;
    QImage m_picture;
    QFutureWatcher<QImage> m_nextPicture;
    Consultation m_consulted;
    /// For the other slot's sound, so that its work and the window's do not displace each other.
    std::unique_ptr<Results> m_otherResults;
    FigureLayout m_layout;
    int m_captionLines = 1;
    int m_usualHeight = 0;
    bool m_hidesCaption = false;
    std::optional<int> m_heldPanel;
    QTimer m_rebuildTimer;
    FigurePointer *m_pointer;
    SceneWindow *m_sceneWindow = nullptr;
    QWidget *m_sceneHolder = nullptr;
    bool m_sceneIsDue = false;
};

} // namespace pitchsail
