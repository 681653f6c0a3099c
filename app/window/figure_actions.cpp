#include "app/window/figure_actions.h"

#include "ui/controls/dialogs.h"
#include "ui/document/slots.h"
#include "ui/export/handout.h"
#include "ui/figures/catalogue.h"
#include "ui/files/files.h"
#include "ui/views/export_dialog.h"
#include "ui/wording/tone_names.h"

namespace pitchsail {
namespace {

/// Whether they are one figure of one thing, wherever it is seen from.
bool showTheSame(FigurePanel first, const FigurePanel &second)
{
    first.state.view = second.state.view;
    first.state.complex.headline = second.state.complex.headline;
    return first.name == second.name && first.state == second.state;
}

/// Whether they differ only in what the dialog sets.
bool differOnlyInOverrides(FigurePanel first, const FigurePanel &second)
{
    first.overrides = second.overrides;
    first.label = second.label;
    first.overlays = second.overlays;
    first.state.view.showCursor = second.state.view.showCursor;
    first.state.complex.headline = second.state.complex.headline;
    return first == second;
}

} // namespace

FigureActions::FigureActions(Session &session, QWidget &window) : m_session(session), m_window(window)
{
    connect(&session, &Session::exportWanted, this, &FigureActions::showDialog);
    connect(&session, &Session::panelWanted, this, &FigureActions::keepPanel);
    connect(&session, &Session::copyWanted, this,
            [this] { m_session.attempt([this] { copyFigure(&m_window, m_session, currentRecipe()); }); });
    connect(&session, &Session::numbersWanted, this, [this] {
        const FigureRecipe recipe = currentRecipe();
        if (const QString path =
                askToSave(&m_window, i18n("Save the numbers"), recipe.panels[0].name + ".csv", "*.csv");
            !path.isEmpty())
            m_session.attempt([&] { exportFigure(&m_window, m_session, recipe, path); });
    });
    connect(&session.editor(), &Editor::replaced, this, [this] { resume({}); });
}

FigurePanel FigureActions::currentPanel() const
{
    const FigureKind &kind = figureFor(m_session.state().view.workspace, m_session.currentFigure());
    FigurePanel panel{.name = kind.name, .state = kind.relevantPart(m_session.state())};
    if (kind.takes == Takes::Complex) // as the window calls them
        panel.overrides.toneNames = harmonicNames(panel.state.complex);
    if (const std::optional<State> other = withOtherSound(panel.state); other && kind.comparesSlots) {
        const Slot shown = shownSlot(panel.state);
        panel.label = i18n("sound %1", nameOf(shown));
        panel.overlays = {{.label = i18n("sound %1", nameOf(otherThan(shown))), .sound = kind.relevantPart(*other)}};
    }
    // An opened figure keeps its overrides through edits, since it was opened to be changed.
    const auto edited = std::ranges::find_if(m_edited, [&](const FigurePanel &other) {
        return m_openedOptions ? other.name == panel.name : showTheSame(other, panel);
    });
    if (edited != m_edited.end()) {
        panel.overrides = edited->overrides;
        panel.label = edited->label;
        panel.overlays = edited->overlays;
        panel.state.view.showCursor = edited->state.view.showCursor;
    }
    return panel;
}

FigureRecipe FigureActions::currentRecipe() const
{
    const FigurePanel panel = currentPanel();
    if (m_openedOptions) {
        const bool isIt = !m_kept.empty() || std::ranges::count(m_edited, panel.name, &FigurePanel::name) > 0;
        return {isIt ? *m_openedOptions : forAnotherFigure(*m_openedOptions), {panel}};
    }
    FigureOptions options = rememberedOptions();
    if (m_edited.size() == 1 && m_kept.empty() && showTheSame(m_edited[0], panel)) {
        options.title = m_editedOptions.title;
        options.caption = m_editedOptions.caption;
    }
    return {options, {panel}};
}

void FigureActions::resume(const FigureRecipe &recipe)
{
    m_openedOptions = recipe.panels.empty() ? std::nullopt : std::optional(recipe.options);
    m_edited = recipe.panels;
    m_kept = recipe.panels.size() > 1 ? recipe.panels : std::vector<FigurePanel>();
    std::erase_if(m_kept, [](const FigurePanel &panel) { return findFigure(panel.name) == nullptr; });
    if (!recipe.panels.empty())
        m_session.setCurrentFigure(recipe.panels[0].name);
}

void FigureActions::keepPanel()
{
    if (countOf(m_kept) >= mostPanels) {
        emit m_session.problem(i18n("A figure may have at most %1 panels, not %2", mostPanels, mostPanels + 1));
        return;
    }
    m_kept.push_back(currentPanel());
    emit m_session.notice(i18n("Kept as panel %1. Change the state, then keep another or export.", m_kept.size()));
}

void FigureActions::showDialog()
{
    FigureRecipe recipe = currentRecipe();
    const auto isAmong = [](const std::vector<FigurePanel> &panels, const FigurePanel &panel) {
        return std::ranges::any_of(panels,
                                   [&](const FigurePanel &other) { return differOnlyInOverrides(other, panel); });
    };
    if (isAmong(m_kept, recipe.panels[0]) || countOf(m_kept) == mostPanels)
        recipe.panels.clear();
    recipe.panels.insert(recipe.panels.begin(), m_kept.begin(), m_kept.end());
    ExportDialog dialog(m_session, recipe, &m_window);
    const bool saved = dialog.exec() == QDialog::Accepted;
    m_openedOptions.reset();
    m_edited = dialog.recipe().panels;
    m_editedOptions = dialog.recipe().options;
    std::vector<FigurePanel> stillKept = m_edited;
    std::erase_if(stillKept, [&](const FigurePanel &panel) { return saved || !isAmong(m_kept, panel); });
    m_kept = stillKept;
}

void FigureActions::exportHandout()
{
    m_session.attempt([this] {
        const Document lesson = m_session.fileWatcher().documentWithFingerprints();
        checkHasSteps(lesson);
        const std::optional<int> choice =
            asksAnything(lesson) ? askToChoose(
                &m_window, {.title = i18n("Export homework or a handout"),
                            .text = i18n("Should the file hold the answers? On a web page they are folded away, but a "
                                         "student can open them."),
                            .choices = {i18n("Homework, with no answers"), i18n("A handout, with the answers")}})
                                 : 1;
        if (!choice)
            return;
        const HandoutAnswers answers = choice == 0 ? HandoutAnswers::LeftOut : HandoutAnswers::Given;
        const QString path = askToSave(&m_window, choice == 0 ? i18n("Export homework") : i18n("Export a handout"),
                                       fileNameFrom(lesson.title, "handout") + ".html",
                                       i18n("Web page with sounds (*.html)") + ";;" + i18n("PDF to print (*.pdf)"));
        FigureExporter exporter(Results::Mode::Blocking, &m_session.results());
        if (path.isEmpty() || !runWithProgress(&m_window, i18n("Making its pictures and sounds…"), [&](const Job &job) {
                writeHandout(path, lesson, exporter, job, answers);
            }))
            return;
        QString about = i18n("It opens in any browser, with no network. Drop the results that come back on this "
                             "window, or use Lessons ▸ Collect.");
        if (suffixOf(path) == "pdf")
            about = answers == HandoutAnswers::Given ? i18n("Any answers are on its last page, for you to hold back.")
                                                     : QString();
        emit handoutSaved(path, (about + ' ' + sizeWarningFor(path)).trimmed());
    });
}

} // namespace pitchsail
