#include "app/window/menus.h"

#include "app/window/help.h"
#include "app/window/main_window.h"
#include "app/window/preferences.h"
#include "app/window/sound_dialog.h"
#include "ui/files/document_file.h"

#include "app/window/manual.h"
#include "app/window/presenting_tools.h"
#include "app/window/search_dialog.h"
#include "ui/controls/app_style.h"
#include "ui/controls/dialogs.h"
#include "ui/controls/typed_text.h"
#include "ui/lessons/lesson_list.h"
#include "ui/lessons/step_list.h"
#include "ui/session/homework.h"
#include "ui/views/figure_view.h"
#include "ui/workspaces/complex/demonstrations.h"
#include "ui/workspaces/recording/takes_dialog.h"
#include "ui/workspaces/workspace_page.h"

#include <QAction>
#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QMenuBar>

namespace pitchsail {
namespace {

class Menu {
public:
    Menu(MainWindow &window, const QString &title) : m_window(window), m_menu(window.menuBar()->addMenu(title)) {}

    QAction *add(const QString &text, const QKeySequence &keys, const std::function<void()> &act) const
    {
        QAction *action = m_menu->addAction(text, &m_window, [&window = m_window, act, keys] {
            if (keys != QKeySequence(Qt::Key_Escape))
                enterTypedValue(window);
            act();
        });
        action->setShortcut(keys);
        m_window.addAction(action);
        return action;
    }
    QMenu *operator->() const { return m_menu; }

private:
    MainWindow &m_window;
    QMenu *m_menu;
};

/// A name from outside, in which an ampersand is only an ampersand.
QString literal(QString text)
{
    return text.replace('&', "&&");
}

void addFileMenu(MainWindow &window)
{
    DocumentFiles &files = window.files();
    Session &session = window.session();
    const Menu menu(window, i18n("&File"));
    menu.add(i18n("&New"), QKeySequence::New, [&] { files.startNew(); });
    menu.add(i18n("&Open…"), QKeySequence::Open, [&] { files.askAndOpen(); });
    QMenu *recent = menu->addMenu(i18n("Open &recent"));
    QObject::connect(menu.operator->(), &QMenu::aboutToShow, recent, [&files, recent] {
        recent->clear();
        for (const QString &path : DocumentFiles::recent())
            recent->addAction(literal(path), [&files, path] { files.open(path); });
        recent->setEnabled(!recent->isEmpty());
    });
    menu.add(i18n("Ta&kes…"), {}, [&] { showTakes(session, &window); });
    menu.add(i18n("&Save"), QKeySequence::Save, [&] { files.save(); });
    menu.add(i18n("Save &as…"), {"Ctrl+Shift+S"}, [&] { files.saveAs(); });
    menu->addSeparator();
    menu.add(i18n("&Export the figure…"), {"Ctrl+E"}, [&] { emit session.exportWanted(); });
    menu.add(i18n("Export the &tones…"), {}, [&] { files.exportTones(); });
    menu.add(i18n("Export the lesson as a &handout or homework…"), {}, [&] { window.figureActions().exportHandout(); });
    menu->addSeparator();
    menu.add(i18n("&Quit"), {"Ctrl+Q"}, [&] { window.close(); });
}

void addEditMenu(MainWindow &window)
{
    Session &session = window.session();
    const QUndoStack &stack = session.editor().undoStack();
    const Menu menu(window, i18n("&Edit"));
    QAction *undo = menu.add(i18n("Undo"), QKeySequence::Undo, [&] { session.editor().undo(); });
    QAction *redo = menu.add(i18n("Redo"), {}, [&] { session.editor().redo(); });
    redo->setShortcuts({{"Ctrl+Shift+Z"}, {"Ctrl+Y"}});
    QObject::connect(menu.operator->(), &QMenu::aboutToShow, undo, [=, &stack] {
        undo->setText(stack.canUndo() ? i18n("Undo: %1", literal(stack.undoText())) : i18n("Undo"));
        redo->setText(stack.canRedo() ? i18n("Redo: %1", literal(stack.redoText())) : i18n("Redo"));
    });
    for (const auto &[action, signal] :
         {std::pair(undo, &QUndoStack::canUndoChanged), std::pair(redo, &QUndoStack::canRedoChanged)}) {
        action->setEnabled(false);
        action->setIconText(action->text());
        QObject::connect(&stack, signal, action, &QAction::setEnabled);
    }
    menu.add(i18n("&Reset"), {"Ctrl+R"}, [&] { window.lessons().reset(); });
    menu.add(i18n("Hear sound A"), {"A"}, [&] { session.attempt([&] { window.page().hearSlot(Slot::A); }); });
    menu.add(i18n("Hear sound B"), {"B"}, [&] { session.attempt([&] { window.page().hearSlot(Slot::B); }); });
    menu.add(i18n("Compare A and B"), {"C"}, [&] { session.attempt([&] { window.page().compareSlots(); }); });
    menu.add(i18n("Start B as a co&py, or keep only this sound"), {"P"}, [&] { window.page().toggleSecondSlot(); });
    menu->addSeparator();
    menu.add(i18n("Copy the &figure"), {"Ctrl+Shift+C"}, [&] { emit session.copyWanted(); });
    menu.add(i18n("Send the complex to Recording, as sou&nd"), {}, [&] {
        session.editor().editDocument(i18n("Send to Recording"), [](Document &document) {
            document.state.openRecording({}, document.state.complex.sound());
        });
    });
    menu.add(i18n("&Copy the tones"), QKeySequence::Copy, [&] { window.files().copyTones(); });
    menu.add(i18n("Paste &tones from a spreadsheet"), QKeySequence::Paste, [&] { window.files().pasteTones(); });
    menu->addSeparator();
    menu.add(i18n("&Sound…"), {"Ctrl+Shift+D"}, [&] { showSoundDialog(session, window); });
    menu.add(i18n("Pre&ferences…"), {"Ctrl+,"}, [&] { showPreferences(session, window); });
}

/// The search lists it by itself, with a picture.
void addListedAction(MainWindow &window, QMenu &menu, const QString &text, const std::function<void()> &act)
{
    QAction *action = menu.addAction(text, &window, act);
    action->setProperty("foundElsewhere", true);
    window.addAction(action);
}

void addDemonstrationMenu(MainWindow &window)
{
    const Menu menu(window, i18n("&Demonstrations"));
    menu.add(i18n("&Gallery of demonstrations…"), {"Ctrl+D"},
             [&] { showSearch(window, {.onlyDemonstrations = true}); });
    menu->addSeparator();
    QMenu *group = nullptr;
    for (const auto *part : {&classicDemonstrations(), &modelDemonstrations()}) {
        for (const Demonstration &demonstration : *part) {
            if (group == nullptr || group->title() != demonstration.heading)
                group = menu->addMenu(demonstration.heading);
            addListedAction(window, *group, demonstration.fullName(), [&] { window.openDemonstration(demonstration); });
        }
    }
}

/// A clicker sends F5 to start the show, so in a lesson with nothing to start again it does that, and after that plays.
void retryOrPresent(MainWindow &window)
{
    const bool cancelled = std::ranges::any_of(window.findChildren<FigureView *>(), [](const FigureView *view) {
        return view->isVisible() && view->progress().cancelled;
    });
    window.session().results().retry(false);
    if (cancelled)
        return;
    if (window.session().isPresenting())
        window.togglePlay();
    else if (window.lessons().count() > 0)
        window.setPresenting(true);
}

void addViewMenu(MainWindow &window)
{
    Session &session = window.session();
    const auto looking = [&session](const std::function<void(ViewState &)> &change) {
        return [&session, change] { session.editor().look(change); };
    };
    const Menu menu(window, i18n("&View"));
    menu.add(i18n("S&earch…"), {"Ctrl+K"}, [&] { showSearch(window); });
    menu->addSeparator();
    for (int index = 0; index < workspaceCount; ++index)
        menu.add(translated(workspaceKinds[index].title), {QString("Ctrl+%1").arg(index + 1)},
                 [&window, index] { window.showWorkspace(static_cast<Workspace>(index)); });
    menu->addSeparator();
    menu.add(i18n("&Fill the window with the view, or stop"), {"F"}, [&session] {
        const QString figure = session.currentFigure();
        session.editor().look([&](ViewState &view) { view.toggleFilling(figure); });
    });
    menu.add(i18n("Bring back the &usual views"), {}, looking([](ViewState &view) {
                 view.currentPanes() = ViewState{view.workspace}.currentPanes();
                 view.filledPane = 0;
                 view.editorFills = false;
             }));
    menu.add(i18n("&Reset the cameras and zooms"), {"R"}, looking([](ViewState &view) {
                 view.resetLookAt(figures::spectrum);
                 for (const QString &figure : view.shownFigures())
                     view.resetLookAt(figure);
             }));
    menu.add(i18n("Choose what the &headline shows…"), {}, [&window] {
        window.session().editor().look([](ViewState &view) { view.workspace = Workspace::Complex; });
        window.page().controls().open({"test"});
    });
    menu.add(i18n("Start cancelled work &again, or present the lesson"), {"F5"}, [&window] { retryOrPresent(window); });
    menu->addSeparator();
    menu.add(i18n("Make everything lar&ger"), {}, [&] { zoomWindow(session, window, 1); })
        ->setShortcuts({{"Ctrl++"}, {"Ctrl+="}});
    menu.add(i18n("Make everything s&maller"), {"Ctrl+-"}, [&] { zoomWindow(session, window, -1); });
    menu.add(i18n("Usual si&ze"), {"Ctrl+0"}, [&] { zoomWindow(session, window, 0); });
    menu->addSeparator();
    const auto addChecked = [&](const QString &text, const std::function<bool()> &isOn,
                                const std::function<void()> &act) {
        QAction *action = menu.add(text, {}, act);
        action->setCheckable(true);
        QObject::connect(menu.operator->(), &QMenu::aboutToShow, action, [=] { action->setChecked(isOn()); });
    };
    const auto addTheme = [&](const QString &text, std::optional<ThemeName> theme) {
        addChecked(
            text, [&session, theme] { return session.chosenTheme() == theme; },
            [&session, theme] { chooseTheme(session, theme); });
    };
    addTheme(i18n("The desk&top's theme"), std::nullopt);
    addTheme(i18n("&Light theme"), ThemeName::Light);
    addTheme(i18n("&Dark theme"), ThemeName::Dark);
    addTheme(i18n("Pro&jector theme"), ThemeName::Projector);
    const auto isStill = [&session] { return session.glideMilliseconds() == 0; };
    addChecked(i18n("Reduce m&otion"), isStill, [&session, isStill] { reduceMotion(session, !isStill()); });
    menu->addSeparator();
    menu.add(i18n("&Present, or stop"), {}, [&] { window.setPresenting(!session.isPresenting()); })
        ->setShortcuts({{"F11"}, {"Shift+F5"}});
    menu.add(i18n("&Silence; when silent, stop presenting"), {"Esc"}, [&] {
        const bool quiet = !session.sound().isPlaying() && !session.sound().isListening() && window.message().isEmpty();
        window.silence();
        if (quiet)
            window.setPresenting(false);
    });
}

void addLessonMenu(MainWindow &window)
{
    LessonPlayer &lessons = window.lessons();
    const Menu menu(window, i18n("&Lessons"));
    menu.add(i18n("&Show or hide the lessons"), {"Ctrl+L"}, [&] { window.showLessons(!window.showsLessons()); });
    menu.add(i18n("&Write a new lesson"), {}, [&] { window.startOwnLesson(); });
    QAction *next = menu.add(i18n("Reveal, or &next step"), {"PgDown"}, [&] { lessons.advance(); });
    QAction *previous = menu.add(i18n("&Previous step"), {"PgUp"}, [&] { lessons.goBack(); });
    QAction *overview =
        menu.add(i18n("&Overview of the steps…"), {"Ctrl+G"}, [&] { showOverview(window.session(), lessons, window); });
    QAction *notes = menu.add(i18n("Spea&ker's notes"), {}, [&] { window.showSpeakerNotes(); });
    // While a lesson is on, a clicker's keys turn its pages whatever has the focus. Otherwise they are a slider's.
    const auto enable = [=, &lessons] {
        for (QAction *action : {next, previous, overview, notes})
            action->setEnabled(lessons.count() > 0);
    };
    enable();
    QObject::connect(&window.session(), &Session::changed, next, enable);
    menu->addSeparator();
    menu.add(i18n("P&en, or rub it out"), {"Ctrl+P"}, [&] { window.tools().togglePen(); });
    menu.add(i18n("&Large pointer"), {"Ctrl+Shift+P"}, [&] { window.tools().toggleLargePointer(); });
    menu.add(i18n("Take the &microphone, or stop"), {"Ctrl+M"},
             [&] { window.session().attempt([&] { window.tools().toggleMicrophone(); }); });
    menu.add(i18n("What &is this view?"), {"Shift+F1"}, [&] { window.tools().explainView(); });
    menu->addSeparator();
    addListedAction(window, *menu.operator->(), i18n("Export as &homework or a handout…"),
                    [&] { window.figureActions().exportHandout(); });
    menu.add(i18n("&Collect the results of homework…"), {}, [&] {
        if (const QStringList paths = askToOpenMany(&window, i18n("The students' results")); !paths.isEmpty())
            collectHomework(window.session(), paths);
    });
    menu->addSeparator();
    for (const CourseUnit &unit : courseUnits()) {
        QMenu *ofUnit = menu->addMenu(unit.title);
        for (const int index : unit.lessons)
            addListedAction(window, *ofUnit, builtInLessons()[index].document.title,
                            [&window, index] { window.startLesson(builtInLessons()[index].document); });
    }
}

} // namespace

void addMenus(MainWindow &window)
{
    addFileMenu(window);
    addEditMenu(window);
    addDemonstrationMenu(window);
    addViewMenu(window);
    addLessonMenu(window);
    const Menu help(window, i18n("&Help"));
    help.add(i18n("&Manual"), {}, [&] { showManual(window); });
    help.add(i18n("Your first &ten minutes"), {}, [&] { showManual(window, "first-ten-minutes.md"); });
    help.add(i18n("&Keyboard shortcuts"), {"F1"}, [&] { showShortcuts(window); });
    help.add(i18n("&Glossary"), {}, [&] { showGlossary(window); });
    help.add(i18n("&Copy system details"), {}, [&] {
        QGuiApplication::clipboard()->setText(systemDetails());
        emit window.session().notice(i18n("The system's details are copied. Paste them into your bug report."));
    });
    help.add(i18n("&About Pitchsail and the papers"), {}, [&] { showCredits(window); });
}

} // namespace pitchsail
