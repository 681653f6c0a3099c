#include "app/window/main_window.h"

#include "app/window/classroom_keys.h"
#include "app/window/desktop_theme.h"
#include "app/window/menus.h"
#include "app/window/messages.h"
#include "app/window/preferences.h"
#include "app/window/presenting_tools.h"
#include "app/window/search_dialog.h"
#include "app/window/top_bar.h"
#include "ui/controls/app_style.h"
#include "ui/controls/dialogs.h"
#include "ui/controls/look.h"
#include "ui/controls/tab_order.h"
#include "ui/controls/typed_text.h"
#include "ui/files/document_file.h"
#include "ui/files/fields.h"
#include "ui/files/files.h"
#include "ui/files/student_result.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/lessons/slide_view.h"
#include "ui/session/homework.h"
#include "ui/workspaces/pages.h"
#include "ui/workspaces/recording/takes_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QFileInfo>
#include <QKeyEvent>
#include <QLabel>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSettings>
#include <QStackedWidget>

namespace pitchsail {

void nameApplication()
{
    QApplication::setOrganizationName("pitchsail");
    QApplication::setApplicationName("pitchsail");
    QApplication::setDesktopFileName("pitchsail");
}

MainWindow::MainWindow() : m_stack(new QStackedWidget), m_body(new QBoxLayout(QBoxLayout::LeftToRight))
{
    loadAssets();
    setWindowIcon(QIcon(":/icons/pitchsail.png"));
    setAcceptDrops(true);
    restorePreferences(m_session);
    followDesktopTheme(m_session);
    followAppearance(m_session, *this);

    setCentralWidget(new QWidget);
    m_topBar = new TopBar(*this);
    m_lessonPanel = new LessonPanel(m_session, m_lessons, [this] { return page().controls().openGroups(); });
    m_body->addWidget(m_stack, 1);
    m_lessonMargins = new QVBoxLayout;
    m_lessonMargins->addWidget(m_lessonPanel);
    m_body->addLayout(m_lessonMargins);
    auto *layout = new QVBoxLayout(centralWidget());
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(m_topBar);

    layout->addLayout(m_body, 1);
    m_messages = new Messages(m_session, *m_stack);
    m_stack->addWidget(m_slide = new SlideView(m_session));
    m_tools = new PresentingTools(*this, *m_stack);
    m_lessonPanel->addTools(m_tools->buttons());
    addMenus(*this);
    const auto quietenMenus = [this] {
        menuBar()->setFont(typeOf(TypeSize::Small));
        menuBar()->setContentsMargins(spacingUnit(), spacingUnit() / 2, 0, 0);
    };
    quietenMenus();
    connect(&m_session, &Session::appearanceChanged, this, quietenMenus);
    m_session.takes().askToLeave = [this] { return offerToSaveTake(m_session, this); };

    connect(&m_session, &Session::changed, this, &MainWindow::refresh);
    connect(&m_session.editor().undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::refresh);
    connect(&m_session.editor(), &Editor::replaced, this, [this] { m_lessonsWanted = m_lessons.count() > 0; });
    connect(&m_session, &Session::viewWanted, this, [this](int pane) { showSearch(*this, {.pane = pane}); });
    connect(&m_files, &DocumentFiles::pathChanged, this, &MainWindow::refresh);
    connect(&m_files, &DocumentFiles::recipeOpened, &m_figureActions, &FigureActions::resume);
    connectLessons();
    m_classroomKeys = new ClassroomKeys(*this);
    new UndoPassesThroughFields(*this);
    if (!restoreGeometry(QSettings().value("geometry").toByteArray()))
        resize(QSize(1366, 768).boundedTo(screen()->availableSize() - QSize(0, 32)));
    refresh();
}

MainWindow::~MainWindow()
{
    // The widgets refer to the session, which as a member would otherwise go before them.
    m_session.blockSignals(true);
    m_session.editor().undoStack().disconnect(this);
    delete m_classroomKeys;
    delete m_speakerNotes;
    delete m_tools;
    delete takeCentralWidget();
}

WorkspacePage &MainWindow::pageOf(Workspace workspace)
{
    WorkspacePage *&made = m_pages[static_cast<int>(workspace)];
    if (made == nullptr) { // on first use, so that the window opens sooner
        made = makePage(workspace, m_session);
        m_stack->addWidget(made);
        orderTabsByLayout(*this);
    }
    return *made;
}

void MainWindow::refresh()
{
    if (QWidget *wanted = m_session.editor().document().showsSlide() ? m_slide : &page();
        m_stack->currentWidget() != wanted) {
        m_session.sound().stop();
        m_messages->showHint({});
        m_stack->setCurrentWidget(wanted);
    }
    m_lessonPanel->setHidden(!m_session.isPresenting() && !m_lessonsWanted);
    const int unit = m_lessonPanel->isHidden() ? 0 : spacingUnit();
    const QMargins margins = m_session.isPresenting() ? QMargins(unit, 0, unit, unit) : QMargins(0, unit, unit, unit);
    if (margins != m_lessonMargins->contentsMargins())
        m_lessonMargins->setContentsMargins(margins);
    const QString name = m_files.path().isEmpty() ? i18n("Untitled") : QFileInfo(m_files.path()).fileName();
    setWindowTitle(name + (m_files.isModified() ? "*" : "") + " – Pitchsail");
}

QString MainWindow::message() const
{
    return m_messages->problem();
}

QString MainWindow::notice() const
{
    return m_messages->notice();
}

void MainWindow::silence()
{
    m_session.sound().stop();
    m_session.sound().stopListening();
    emit m_session.editor().interrupted();
    m_messages->hideProblem();
}

void MainWindow::begin(const QString &file)
{
    const QSettings settings;
    if (m_recovery.offer(*this) && file.isEmpty())
        return;
    if (!file.isEmpty()) {
        const bool wasClean = !m_files.isModified();
        if (m_files.open(file) && wasClean && m_files.path().isEmpty())
            m_session.editor().undoStack().clear(); // only looking at a recording is not work that needs saving
    } else if (const QString last = settings.value("document").toString(); QFileInfo::exists(last)) {
        m_files.open(last);

    } else {
        const Workspace workspace =
            valueOfKey<Workspace>(settings.value("workspace").toString()).value_or(Workspace::Complex);
        m_session.editor().look([&](ViewState &view) { view.workspace = workspace; });
    }
}

void MainWindow::closeEvent(QCloseEvent *event)
{
    if (m_session.sound().isListening()
        && !askToChoose(
            this, {.title = i18n("Quit"),
                   .text = i18n(
                       "The microphone is listening. Stop and quit? Takes are kept in %1, and File ▸ Takes lists them.",
                       takesFolder()),
                   .choices = {i18n("Stop and quit")}}))
        return event->ignore();
    m_session.sound().stopListening();
    event->setAccepted(m_files.mayDiscard());
    if (!event->isAccepted())
        return;
    QSettings settings;
    settings.setValue("geometry", m_session.isPresenting() ? m_geometryBeforePresenting : saveGeometry());
    settings.setValue("document", m_files.path());
    settings.setValue("workspace", keyOf(m_session.state().view.workspace));
}

void MainWindow::keyPressEvent(QKeyEvent *event)
{
    // Space is not a shortcut, so that outside a lesson a focused button has the first claim on it.
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        togglePlay();
    else
        QMainWindow::keyPressEvent(event);
}

void MainWindow::resizeEvent(QResizeEvent *event)
{
    QMainWindow::resizeEvent(event);
    if (m_session.isPresenting()) // the screen may be another, and the type follows its height
        QTimer::singleShot(0, this, [this] { m_session.setPresenting(m_session.isPresenting()); });
}

void MainWindow::dragEnterEvent(QDragEnterEvent *event)
{
    event->setAccepted(event->mimeData()->hasUrls());
}

void MainWindow::dropEvent(QDropEvent *event)
{
    const QUrl url = event->mimeData()->urls().value(0);
    QStringList paths;
    for (const QUrl &each : event->mimeData()->urls())
        paths << each.toLocalFile();
    if (std::ranges::any_of(paths, [](const QString &path) { return isResultFile(path) || QFileInfo(path).isDir(); }))
        collectHomework(m_session, paths);
    else if (url.isLocalFile()) // after the drop has ended, since opening may ask a question
        QTimer::singleShot(0, this, [this, path = url.toLocalFile()] { m_files.open(path); });
    else
        emit m_session.problem(i18n("Only files on this computer can be opened, not %1", quoted(url.toString())));
}

} // namespace pitchsail
