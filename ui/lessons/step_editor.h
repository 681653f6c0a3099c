#pragma once

#include "ui/controls/control_stack.h"
#include "ui/lessons/lesson_player.h"
#include "ui/lessons/quantities.h"

namespace pitchsail {

/// Where a teacher writes a lesson: capture the state as a step, give it words, and put the steps in order.
class StepEditor : public ControlStack {
public:
    StepEditor(Session &session, LessonPlayer &player, std::function<QStringList()> openGroups,
               std::function<void()> showToStudent);

private:
    void addStage(const QString &title);
    void addStepList();
    void addWords(const QString &name, int lines, const std::function<QString *(Document &)> &field);
    void addHiding();
    void addChallenge();
    void addTolerance(QComboBox &quantity);
    std::vector<Goal> goals() const;
    /// What the author should do next.
    QString advice(const QString &chosenQuantity) const;
    void editStep(const QString &label, const std::function<void(LessonStep &)> &change);
    void capture();
    void moveStep(int by);
    void deleteStep();
    void setTolerance(const QString &quantity, const QString &typed);
    /// `chosen` is null for no challenge.
    void setSolution(const LessonQuantity *chosen);

    LessonPlayer &m_player;
    std::function<QStringList()> m_openGroups;
    std::function<void()> m_showToStudent;
};

} // namespace pitchsail
