#pragma once

#include "ui/scene/draw_list.h"

#include <QWindow>

namespace pitchsail {

/// Whether Qt3D can draw here. Setting PITCHSAIL_NO_OPENGL says no, for drivers that claim more than they do.
bool openGlIsAvailable();

/// The Qt3D back end. It draws only when told to, so an idle window costs nothing.
/// It takes no input: that falls through to the widget that holds it.
class SceneWindow : public QWindow {
public:
    SceneWindow();
    ~SceneWindow() override;

    /// The list's box must have this window's size.
    void showScene(const DrawList &list, const Style &style);

protected:
    bool event(QEvent *event) override;

private:
    struct Engine;
    std::unique_ptr<Engine> m_engine;
};

} // namespace pitchsail
