#pragma once

#include "ui/lessons/lesson_player.h"

namespace pitchsail {

/// Offers every kind of step that can be added after the current one. Returns whether one was.
bool askToAddStep(Session &session, LessonPlayer &player, const QStringList &openGroups, QWidget &under);

} // namespace pitchsail
