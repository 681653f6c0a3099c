#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace pitchsail {

class WorkspacePage;

/// Play, the menu of other things to play, and the slots A and B.
class PlayControls : public QWidget {
public:
    PlayControls(Session &session, const std::function<WorkspacePage &()> &page);
};

} // namespace pitchsail
