// Takes the place of scene_window.cpp in a build without Qt3D, where QPainter draws every scene.

#include "ui/qt3d/scene_window.h"

namespace pitchsail {

bool openGlIsAvailable()
{
    return false;
}

struct SceneWindow::Engine {};

SceneWindow::SceneWindow() = default;
SceneWindow::~SceneWindow() = default;

void SceneWindow::showScene(const DrawList & /*list*/, const Style & /*style*/)
{
    qFatal("%s was made in a build without Qt3D", metaObject()->className());
}

bool SceneWindow::event(QEvent *event)
{
    return QWindow::event(event);
}

} // namespace pitchsail
