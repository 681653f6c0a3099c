#pragma once

#include "app/window/figure_actions.h"
#include "app/window/recovery.h"
#include "ui/lessons/lesson_player.h"

#include <QMainWindow>
#include <QPointer>

class QBoxLayout;
class QStackedWidget;

namespace pitchsail {

struct Demonstration;
class LessonPanel;
class Messages;
class PresentingTools;
class WorkspacePage;

/// The names by which settings and data are filed.
void nameApplication();

/// Puts the parts together: the workspaces, the lesson panel, the menus and the files.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    /// Opens the file given or, with none, offers work left by a crash and then goes back to where the user was.
    void begin(const QString &file);

    Session &session() { return m_session; }
    DocumentFiles &files() { return m_files; }
    LessonPlayer &lessons() { return m_lessons; }
    FigureActions &figureActions() { return m_figureActions; }
    PresentingTools &tools() { return *m_tools; }
    /// That of the current workspace.
    WorkspacePage &page() { return pageOf(m_session.state().view.workspace); }
    WorkspacePage &pageOf(Workspace workspace);
    /// The problem on show, if any.
    QString message() const;

    QString notice() const;
    void openDemonstration(const Demonstration &demonstration);
    void showLessons(bool shown);
    bool showsLessons() const;
    void startLesson(const Document &lesson);
    /// Opens the step editor with no steps in it. The scene stays, unless it was another lesson's.
    void startOwnLesson();
    /// With a second screen the window goes there, and the first shows the speaker's notes.
    void setPresenting(bool presenting);
    void swapScreens();
    void showSpeakerNotes();
    /// Null unless it is open.
    QWidget *speakerNotes() const { return m_speakerNotes; }
    /// Plays or stops the workspace's sound, unless a slide hides it.
    void togglePlay();
    /// Shows a workspace, which from a slide is a detour.
    void showWorkspace(Workspace workspace);
    /// Opens a view or a setting that the search found. From a step, that is a detour.
    void openFound(const std::function<void()> &open);
    /// Stops all sound, the microphone and any sweep, and hides the message.
    void silence();

protected:
    void closeEvent(QCloseEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void dragEnterEvent(QDragEnterEvent *event) override;
    void dropEvent(QDropEvent *event) override;

private:
    void refresh();
    void connectLessons();
    void offerToResume();
    void presentOn(QScreen &projector);

    Session m_session;
    DocumentFiles m_files{m_session, *this};
    Recovery m_recovery{m_session, m_files};
    FigureActions m_figureActions{m_session, *this};
    LessonPlayer m_lessons{m_session};
    std::array<WorkspacePage *, workspaceCount> m_pages{};
    QStackedWidget *m_stack;
    QBoxLayout *m_body;
    QBoxLayout *m_lessonMargins = nullptr;
    QWidget *m_topBar = nullptr;
    LessonPanel *m_lessonPanel = nullptr;
    Messages *m_messages = nullptr;
    QObject *m_classroomKeys = nullptr;
    PresentingTools *m_tools = nullptr;
    QWidget *m_slide = nullptr;
    QPointer<QWidget> m_speakerNotes;
    bool m_lessonsWanted = false;
    QByteArray m_geometryBeforePresenting;
};

} // namespace pitchsail
