#include "app/window/figure_actions.h"

#include "ui/controls/dialogs.h"
#include "ui/document/files.h"
#include "ui/export/handout.h"
#include "ui/figures/catalogue.h"
#include "ui/views/export_dialog.h"

namespace pitchsail {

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
    return {kind.name, kind.relevantPart(m_session.state())};
}

FigureRecipe FigureActions::currentRecipe() const
{
    return {m_openedOptions.value_or(rememberedOptions()), {currentPanel()}};
}

void FigureActions::resume(const FigureRecipe &recipe)
{
    m_openedOptions = recipe.panels.empty() ? std::nullopt : std::optional(recipe.options);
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
    if (std::ranges::count(m_kept, recipe.panels[0]) > 0 || countOf(m_kept) == mostPanels)
        recipe.panels.clear();
    recipe.panels.insert(recipe.panels.begin(), m_kept.begin(), m_kept.end());
    ExportDialog dialog(m_session, recipe, &m_window);
    const bool saved = dialog.exec() == QDialog::Accepted;
    m_openedOptions.reset();
    std::erase_if(m_kept, [&](const FigurePanel &panel) {
        return saved || std::ranges::count(dialog.recipe().panels, panel) == 0;
    });
}

void FigureActions::exportHandout()
{
    m_session.attempt([this] {
        const Document lesson = m_session.editor().document();
        if (lesson.steps.isEmpty())
            refuse("There is no handout to make: this document has no lesson steps");
        const QString path = askToSave(&m_window, i18n("Export a handout"), "handout.pdf", "*.pdf");
        FigureExporter exporter(Results::Mode::Blocking, &m_session.results());
        if (!path.isEmpty() && runWithProgress(&m_window, i18n("Making the handout…"), [&](const Job &job) {
                writeFile(path, handoutOf(lesson, exporter, job), job);
            }))
            emit m_session.notice(i18n("Saved %1", path));
    });
}

} // namespace pitchsail
