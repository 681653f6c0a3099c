#pragma once

#include "ui/controls/control_stack.h"
#include "ui/lessons/lesson_player.h"

class QBoxLayout;
class QLabel;
class QListWidget;
class QPushButton;
class QScrollArea;

namespace pitchsail {

/// Shows the current step: its text, its question or challenge, and the way on. Without a lesson it lists them.
/// It stands at the side, and when presenting lies along the bottom.
class LessonPanel : public Card {
    Q_OBJECT

public:
    /// `openGroups` says which controls are on show, to be captured with a step.
    LessonPanel(Session &session, LessonPlayer &player, const std::function<QStringList()> &openGroups);

    /// Shows the step editor.
    void write();
    /// Buttons for the row that is on show while presenting.
    void addTools(const std::vector<ButtonSpec> &tools);
    /// Without them when the speaker has a screen of their own.
    void showButtons(bool shown);

signals:
    void newLessonWanted();
    void lessonChosen(const pitchsail::Document &lesson);
    void fileChosen(const QString &path);
    void leaveWanted();

protected:
    void resizeEvent(QResizeEvent *event) override;
    void hideEvent(QHideEvent *event) override;
    void focusInEvent(QFocusEvent *event) override;

private:
    QWidget *makeStepView();
    bool isListing() const;
    void refresh();
    void showStep(const LessonStep &step);
    QString verdictOn(const LessonStep &step) const;
    void showNoStep();
    void showDetour();
    void setType(double scale);
    void fitWords();

    Session &m_session;
    LessonPlayer &m_player;
    QListWidget *m_list = nullptr;
    QWidget *m_stepView = nullptr;
    QWidget *m_writing = nullptr;
    QWidget *m_footer = nullptr;
    QBoxLayout *m_stepLayout = nullptr;
    QScrollArea *m_words = nullptr;
    QWidget *m_tools = nullptr;
    QWidget *m_overview = nullptr;
    QLabel *m_heading = nullptr;
    QLabel *m_aside = nullptr;
    QLabel *m_place = nullptr;
    QLabel *m_note = nullptr;
    QLabel *m_title = nullptr;
    QLabel *m_text = nullptr;
    QLabel *m_question = nullptr;
    QLabel *m_verdict = nullptr;
    QPushButton *m_back = nullptr;
    QPushButton *m_reveal = nullptr;
    QPushButton *m_next = nullptr;
    QPushButton *m_leave = nullptr;
    bool m_listing = false;
    bool m_editing = false;
    bool m_showsButtons = true;
};

} // namespace pitchsail
