// The part of the main window that starts lessons and presents them.

#include "app/window/main_window.h"
#include "app/window/messages.h"
#include "app/window/speaker_window.h"
#include "ui/controls/dialogs.h"
#include "ui/document/lesson_edits.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/workspaces/complex/demonstrations.h"
#include "ui/workspaces/workspace_page.h"

#include <QBoxLayout>
#include <QDesktopServices>
#include <QDir>
#include <QGuiApplication>
#include <QMenuBar>
#include <QScreen>
#include <QUrl>
#include <QWindow>

namespace pitchsail {
namespace {

/// Null if there is none, or the others only mirror it.
QScreen *screenBeside(const QScreen &screen)
{
    const QList<QScreen *> screens = QGuiApplication::screens();
    const auto found = std::ranges::find_if(
        screens, [&](const QScreen *other) { return !other->geometry().intersects(screen.geometry()); });
    return found == screens.end() ? nullptr : *found;
}

} // namespace

void MainWindow::connectLessons()
{
    connect(&m_lessons, &LessonPlayer::controlsWanted, this,
            [this](const QStringList &groups) { page().controls().openOnly(groups); });
    connect(&m_lessons, &LessonPlayer::soundWanted, this, &MainWindow::togglePlay);
    connect(&m_lessons, &LessonPlayer::lessonWanted, this, &MainWindow::startLesson);
    connect(&m_lessons, &LessonPlayer::changed, this, [this] { m_messages->showHint({}); });
    connect(m_lessonPanel, &LessonPanel::lessonChosen, this, &MainWindow::startLesson);
    connect(m_lessonPanel, &LessonPanel::fileChosen, &m_files, &DocumentFiles::open, Qt::QueuedConnection);
    connect(m_lessonPanel, &LessonPanel::newLessonWanted, this, &MainWindow::startOwnLesson);
    connect(m_lessonPanel, &LessonPanel::leaveWanted, this, [this] { setPresenting(false); });
    connect(&m_files, &DocumentFiles::documentOpened, this, &MainWindow::offerToResume);
    connect(&m_figureActions, &FigureActions::handoutSaved, this, [this](const QString &path, const QString &about) {
        m_messages->showHint(savedNotice(path) + ". " + about,
                             {{.text = i18n("Open it"),
                               .about = i18n("See the handout as students will."),
                               .act = [path] { QDesktopServices::openUrl(QUrl::fromLocalFile(path)); }}});
    });
    connect(&m_session, &Session::homeworkCollected, this, [this](const QString &report) {
        m_messages->showHint(report, {{.text = i18n("Save as CSV…"),
                                       .about = i18n("Every answer, with the students' names."),
                                       .act = [this] { emit m_session.numbersWanted(); }}});
    });
    connect(qGuiApp, &QGuiApplication::screenRemoved, this, [this] { m_lessonPanel->showButtons(true); });
}

void MainWindow::offerToResume()
{
    const Document saved = m_session.editor().document();
    if (saved.step() == nullptr)
        return;
    const int place = m_lessons.index();
    m_lessons.goTo(0);
    if (m_session.editor().document() != saved)
        m_messages->showHint(
            place > 0 ? i18n("This lesson was left at step %1.", place + 1)
                      : i18n("This lesson was left with its first step changed."),
            {{i18n("Resume"), i18n("Go back to the scene that was on when it was saved."), [this, saved] {
                  if (m_session.editor().document().steps == saved.steps)
                      m_lessons.resume(saved);
              }}});
}

void MainWindow::togglePlay()
{
    if (!m_session.editor().document().showsSlide())
        page().togglePlay();
}

void MainWindow::showWorkspace(Workspace workspace)
{
    if (m_session.editor().document().showsSlide()
        || (m_session.isPresenting() && workspace != m_session.state().view.workspace))
        m_session.editor().editDocument(i18n("Leave the step"), [this](Document &document) {
            m_session.turnAside(document, DetourStart::SameScene);
        });
    m_session.editor().look([workspace](ViewState &view) { view.workspace = workspace; });
}

void MainWindow::openFound(const std::function<void()> &open)
{
    m_session.editor().editDocument(
        i18n("Leave the step"), [this](Document &document) { m_session.turnAside(document, DetourStart::SameScene); });
    open();
}

void MainWindow::openDemonstration(const Demonstration &demonstration)
{
    if (demonstration.takesOver)
        m_session.sound().stop();
    m_session.editor().editDocument(demonstration.title, [&](Document &document) {
        // One that only loads tones may be how a student solves the step.
        if (demonstration.takesOver || m_session.isPresenting() || document.showsSlide()) {
            m_session.turnAside(document, DetourStart::FreshScene);
        }
        demonstration.open(document.state);
    });
    if (demonstration.takesOver || m_lessons.isOnDetour())
        page().controls().openOnly(demonstration.groups);
    m_messages->showHint(demonstration.takesOver ? demonstration.about : QString());
}

bool MainWindow::showsLessons() const
{
    return m_lessonsWanted;
}

void MainWindow::showLessons(bool shown)
{
    m_lessonsWanted = shown;
    emit m_session.changed();
    if (shown)
        m_lessonPanel->setFocus();
}

void MainWindow::startLesson(const Document &lesson)
{
    // Saving must never put a built-in lesson over the user's own.
    const QList<LessonStep> &steps = m_session.editor().document().steps;
    const bool ownSteps = !steps.isEmpty() && std::ranges::none_of(builtInLessons(), [&](const BuiltIn &each) {
        return each.document.steps == steps;
    });
    if ((ownSteps || !m_files.path().isEmpty()) && !m_files.startNew())
        return;
    m_lessons.start(lesson);
    showLessons(true);
    if (const std::optional<int> place = LessonPlayer::placeLeftIn(lesson); place && !m_session.isPresenting())
        m_messages->showHint(i18n("This lesson was left at step %1.", *place + 1),
                             {{i18n("Resume"), i18n("Go to that step."), [this, place] { m_lessons.turnTo(*place); }}});
}

void MainWindow::startOwnLesson()
{
    if (m_lessons.count() > 0 && !m_files.startNew())
        return;
    m_messages->showHint({});
    m_session.editor().look([](ViewState &view) { // a first step seldom needs Arcela's views
        if (view.workspace == Workspace::Complex && view.currentPanes() == ViewState().currentPanes())
            view.currentPanes() = {figures::waveform, "", ""};
    });
    m_lessonPanel->write();
    showLessons(true);
}

void MainWindow::setPresenting(bool presenting)
{
    if (presenting == m_session.isPresenting())
        return;
    m_session.editor().editDocument(i18n("Keep the scene"), stopFollowingScene);
    for (QWidget *chrome : std::initializer_list<QWidget *>{menuBar(), m_topBar})
        chrome->setHidden(presenting);
    m_body->setDirection(presenting ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    if (presenting)
        m_geometryBeforePresenting = saveGeometry();
    m_messages->showHint({});
    m_session.setPresenting(presenting);
    if (presenting) {
        // The laptop's own screen is the primary one.
        QScreen *beside =
            screen() == QGuiApplication::primaryScreen() && m_lessons.count() > 0 ? screenBeside(*screen()) : nullptr;
        return presentOn(beside != nullptr ? *beside : *screen());
    }
    setWindowState(windowState() & ~Qt::WindowFullScreen);
    if (m_speakerNotes != nullptr) {
        m_speakerNotes->close();
        restoreGeometry(m_geometryBeforePresenting);
    }
}

void MainWindow::presentOn(QScreen &projector)
{
    if (&projector != screen()) {
        setWindowState(windowState() & ~Qt::WindowFullScreen);
        windowHandle()->setScreen(&projector);
        setGeometry(projector.geometry());
    }
    setWindowState(windowState() | Qt::WindowFullScreen);
    QScreen *laptop = m_lessons.count() > 0 ? screenBeside(projector) : nullptr;
    m_lessonPanel->showButtons(laptop == nullptr);
    if (laptop == nullptr)
        return;
    showSpeakerNotes();
    m_speakerNotes->windowHandle()->setScreen(laptop);
    m_speakerNotes->setGeometry(laptop->availableGeometry().marginsRemoved(QMargins() + 2 * controlHeight()));
}

void MainWindow::swapScreens()
{
    QScreen *other = screenBeside(*screen());
    if (other == nullptr || !m_session.isPresenting())
        refuse("Screens can be swapped only while presenting on two of them");
    presentOn(*other);
}

void MainWindow::showSpeakerNotes()
{
    if (m_speakerNotes == nullptr) {
        m_speakerNotes = new SpeakerWindow(*this);
        m_speakerNotes->setAttribute(Qt::WA_DeleteOnClose);
        connect(
            m_speakerNotes, &QObject::destroyed, m_lessonPanel, [this] { m_lessonPanel->showButtons(true); },
            Qt::QueuedConnection);
    }
    m_speakerNotes->show();
    m_speakerNotes->raise();
}

} // namespace pitchsail
