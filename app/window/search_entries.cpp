#include "app/window/search_entries.h"

#include "app/window/main_window.h"
#include "core/sound/pattern_player.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/view_groups.h"
#include "ui/files/document_file.h"
#include "ui/lessons/lesson_list.h"
#include "ui/workspaces/complex/demonstrations.h"
#include "ui/workspaces/workspace_page.h"

#include <QAction>

namespace pitchsail {
namespace {

using SearchEntries = std::vector<SearchEntry>;

void showView(Session &session, const FigureKind &kind, std::optional<int> pane)
{
    const QString lastUsed = session.currentFigure();
    session.results().retry(false);
    session.editor().look([&](ViewState &view) {
        const bool isHere = view.workspace == kind.workspace;
        view.workspace = kind.workspace;
        const QStringList &panes = view.currentPanes();
        const qsizetype free = panes.indexOf("");
        if (pane && isHere)
            view.currentPanes()[*pane] = kind.name;
        else if (kind.name == figures::spectrum) // the tone editor
            view.filledPane = 0;
        else
            view.show(kind.name, static_cast<int>(free >= 0 ? free : std::max<qsizetype>(0, panes.indexOf(lastUsed))));
    });
    session.setCurrentFigure(kind.name);
}

void addViews(SearchEntries &entries, Session &session, std::optional<int> pane,
              const std::function<bool(const ViewGroup &)> &isWanted)
{
    for (const ViewGroup &group : viewGroups()) {
        for (const QString &name : isWanted(group) ? group.figures : QStringList()) {
            const FigureKind &kind = figureNamed(name);
            entries.push_back({.kind = SearchEntry::Kind::View,
                               .heading = group.question,
                               .title = kind.title,
                               .line = kind.about,
                               .names = name + ' ' + otherWordsFor(name) + ' ' + kind.paper,
                               .text = group.question + ' ' + kind.whatIsThis,
                               .figure = name,
                               .open = [&session, &kind, pane] { showView(session, kind, pane); }});
        }
    }
}

void addDemonstrations(SearchEntries &entries, MainWindow &window, const std::vector<Demonstration> &demonstrations)
{
    for (const Demonstration &demonstration : demonstrations) {
        ComplexState sound;
        demonstration.setUp(sound);
        const Complex endless = sound.stimulus.isEndless() ? endlessPartials(PatternKind::RissetGlide, {}) : Complex();
        entries.push_back({.kind = SearchEntry::Kind::Demonstration,
                           .heading = i18n("To hear: %1", demonstration.heading),
                           .title = demonstration.fullName(),
                           .line = demonstration.name.isEmpty()
                                       ? demonstration.about
                                       : demonstration.title + (demonstration.title.endsWith('?') ? "" : "."),
                           .names = demonstration.takesOver ? i18n("demonstration sound") : i18n("preset sound"),
                           .text = demonstration.about,
                           .tones = sound.isTones() ? sound.sounding() : endless,
                           .icon = Icon::Volume,
                           .open = [&window, &demonstration] { window.openDemonstration(demonstration); }});
    }
}

SearchEntry entryOfLesson(const Document &lesson, const QString &heading, const std::function<void()> &open)
{
    QString text;
    for (const LessonStep &step : lesson.steps)
        text += step.title + ' ' + step.text + ' ';
    return {.kind = SearchEntry::Kind::Lesson,
            .heading = heading,
            .title = i18n("Lesson: %1", lesson.title),
            .line = lesson.note,
            .text = text,
            .figure = lesson.steps.front().state.view.shownFigures().value(0),
            .icon = Icon::Lesson,
            .open = open};
}

void addLessons(SearchEntries &entries, MainWindow &window)
{
    // In front of a class, another lesson must not take the lecture's place.
    const auto opening = [&window](const State &firstScene,
                                   const std::function<void()> &start) -> std::function<void()> {
        if (!window.session().isPresenting() || window.lessons().step() == nullptr)
            return start;
        return [&window, firstScene] {
            window.session().editor().editDocument(i18n("Look at a lesson"), [&](Document &document) {
                beginDetour(document, DetourStart::SameScene);
                State scene = firstScene;
                scene.complex.takeAnswersOf(document.state.complex);
                document.state = scene;
            });
        };
    };
    for (const OwnLesson &own : ownLessons())
        entries.push_back(entryOfLesson(own.document, i18n("Your lessons"),
                                        [&window, path = own.path] { window.files().open(path); }));
    for (const CourseUnit &unit : courseUnits()) {
        for (const int index : unit.lessons) {
            const Document &lesson = builtInLessons()[index].document;
            entries.push_back(
                entryOfLesson(lesson, i18n("Lessons: %1", unit.title),
                              opening(lesson.steps[0].state, [&window, &lesson] { window.startLesson(lesson); })));
        }
    }
}

void addSettings(SearchEntries &entries, MainWindow &window, Workspace workspace)
{
    ControlGroups &groups = window.pageOf(workspace).controls();
    for (const ControlGroup &group : groups.groups()) {
        if (group.controls == nullptr)
            continue;
        QStringList names;
        for (const QWidget *control : group.controls->findChildren<QWidget *>()) {
            if (const QString name = control->accessibleName();
                !name.isEmpty() && !name.contains(',') && !name.contains(':'))
                names << name;
        }
        names.removeDuplicates();
        const auto open = [&window, &groups, workspace, id = group.id] {
            window.session().editor().look([workspace](ViewState &view) { view.workspace = workspace; });
            groups.open({id});
        };
        entries.push_back({.kind = SearchEntry::Kind::Setting,
                           .title = translated(workspaceKinds[static_cast<int>(workspace)].title) + ": " + group.title,
                           .line = names.join(" · "),
                           .icon = Icon::Settings,
                           .open = open});
    }
}

void addCommands(SearchEntries &entries, const MainWindow &window)
{
    for (QAction *action : window.actions()) {
        // Lessons and demonstrations have entries of their own.
        if (action->isEnabled() && !action->property("foundElsewhere").toBool())
            entries.push_back({.title = action->iconText(),
                               .line = action->shortcut().toString(QKeySequence::NativeText),
                               .open = [action] { action->trigger(); }});
    }
}

} // namespace

std::vector<SearchEntry> searchEntries(MainWindow &window, std::optional<int> pane)
{
    Session &session = window.session();
    const Workspace here = session.state().view.workspace;
    SearchEntries entries;
    addViews(entries, session, pane,
             [here](const ViewGroup &group) { return group.workspace == here && !group.fromThePapers; });
    if (pane) {
        addViews(entries, session, pane,
                 [here](const ViewGroup &group) { return group.workspace == here && group.fromThePapers; });
        return entries;
    }
    addDemonstrations(entries, window, classicDemonstrations());
    addDemonstrations(entries, window, modelDemonstrations());
    addLessons(entries, window);
    addViews(entries, session, pane,
             [here](const ViewGroup &group) { return group.workspace != here && !group.fromThePapers; });
    addViews(entries, session, pane, [](const ViewGroup &group) { return group.fromThePapers; });
    for (int workspace = 0; workspace < workspaceCount; ++workspace)
        addSettings(entries, window, static_cast<Workspace>(workspace));
    addCommands(entries, window);
    return entries;
}

} // namespace pitchsail
