#pragma once

#include "ui/controls/control_stack.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/quantities.h"

namespace pitchsail {

/// Where a step gets its solution, and the goal that a student must meet.
class ChallengeEditor : public ControlStack {
public:
    ChallengeEditor(Session &session, LessonPlayer &player);

private:
    void addChoices();
    void addTolerance(QComboBox &quantity);
    std::vector<Goal> goals() const;
    /// What the author should do next.
    QString advice(const QString &chosenQuantity) const;
    void setTolerance(const QString &quantity, const QString &typed);
    /// `chosen` is null for no challenge.
    void setSolution(const LessonQuantity *chosen);

    LessonPlayer &m_player;
};

} // namespace pitchsail
