#pragma once

#include "ui/controls/control_stack.h"
#include "ui/lessons/lesson_player.h"

namespace pitchsail {

/// Where a teacher writes a lesson: add steps, give them words, and put them in order.
class StepEditor : public ControlStack {
public:
    StepEditor(Session &session, LessonPlayer &player, std::function<QStringList()> openGroups,
               std::function<void()> showToStudent);

private:
    /// Finds a text in the document. Null if it is a step's, and there is none.
    using Words = std::function<QString *(Document &)>;

    void addStepList();
    void addSceneRow();
    QWidget *makeWords(const QString &name, int lines, const Words &field);
    void addHiding(ControlStack &stack);
    void addSliderChoice(ControlStack &stack);
    QString stateOfScene() const;
    void capture();
    void moveBy(int places);

    LessonPlayer &m_player;
    std::function<QStringList()> m_openGroups;
    std::function<void()> m_showToStudent;
    QWidget *m_title = nullptr;
};

} // namespace pitchsail
