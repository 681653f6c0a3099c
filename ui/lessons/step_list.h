#pragma once

#include "ui/lessons/lesson_player.h"

#include <QListWidget>

namespace pitchsail {

/// The steps of the open lesson, each with a small picture. The current one is marked.
class StepList : public QListWidget {
public:
    StepList(Session &session, LessonPlayer &player, const std::function<void(int)> &choose);

    /// Lets the steps be dragged into another order.
    void allowReordering();

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();

    Session &m_session;
    LessonPlayer &m_player;
};

/// All the steps at once, to jump to one.
void showOverview(Session &session, LessonPlayer &player, QWidget &parent);

} // namespace pitchsail
