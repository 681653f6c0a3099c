#include "ui/lessons/challenge_editor.h"

#include "ui/controls/dialogs.h"
#include "ui/document/lesson_edits.h"
#include "ui/lessons/goals.h"
#include "ui/text/numbers.h"

#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QStandardItemModel>

namespace pitchsail {
namespace {

/// A row that names those below it, and cannot be chosen.
void addHeading(QComboBox &choice, const QString &title)
{
    auto *heading = new QStandardItem(title.toUpper());
    heading->setFlags(Qt::NoItemFlags);
    qobject_cast<QStandardItemModel *>(choice.model())->appendRow(heading);
}

/// What can be changed in this workspace, and the quantity that is chosen already.
void offerQuantities(QComboBox &menu, Workspace workspace, const QString &chosen)
{
    menu.clear();
    menu.addItem(i18n("None"));
    for (QString group; const LessonQuantity &each : lessonQuantities()) {
        if (each.workspace != workspace && each.key != chosen)
            continue;
        if (each.group != group && !each.group.isEmpty())
            addHeading(menu, each.group);
        group = each.group;
        menu.addItem(each.title, each.key);
    }
    menu.setCurrentIndex(chosen.isEmpty() ? 0 : menu.findData(chosen));
}

} // namespace

void ChallengeEditor::setSolution(const LessonQuantity *chosen)
{
    session().editor().editDocument(i18n("Keep the scene"), stopFollowingScene);
    const std::vector<Goal> before = goals();
    std::vector<Goal> kept = before;
    const Notation notation = session().state().notation;
    if (!before.empty() && (chosen == nullptr || std::ranges::count(before, chosen->key, &Goal::quantity) == 0)) {
        const std::optional<int> choice =
            askToChoose(this, {.title = i18n("Set the solution"),
                               .text = i18n("This step already has a goal.\n\n%1", goalsText(before, notation)),
                               .choices = chosen != nullptr ? QStringList{i18n("Add to it"), i18n("Replace it")}
                                                            : QStringList{i18n("Keep it"), i18n("Remove it")}});
        if (!choice)
            return;
        if (choice == 1)
            kept.clear();
    }
    const std::vector<Goal> solved = goalsSolvedBy(session().state(), session().results(), kept, chosen);
    m_player.editStep(i18n("Set the solution"), [&](LessonStep &step) {
        std::tie(step.goals, step.solution) = std::pair(solved, sceneForStep(session().editor().document()));
    });
    if (!solved.empty() && goalsMet(solved, m_player.step()->state, session().results()))
        emit session().problem(i18n("The step starts with this challenge already solved. Change the scene into the "
                                    "solution, and press Set the solution again."));
    else if (!solved.empty() && solved != before)
        emit session().notice(i18n("The goal has changed. %1", goalsText(solved, notation).replace('\n', "; ")));
}

std::vector<Goal> ChallengeEditor::goals() const
{
    return m_player.step() != nullptr ? m_player.step()->goals : std::vector<Goal>();
}

void ChallengeEditor::addTolerance(QComboBox &quantity)
{
    const QString name = i18n("Near enough, ±");
    auto *field = new QLineEdit;
    field->setAccessibleName(name);
    const auto refresh = [this, field, &quantity] {
        const std::vector<Goal> all = goals();
        const auto goal = std::ranges::find(all, quantity.currentData().toString(), &Goal::quantity);
        field->setEnabled(goal != all.end());
        if (!field->isModified())
            field->setText(goal != all.end() ? shortNumber(goal->tolerance) : QString());
    };
    connect(field, &QLineEdit::editingFinished, this, [this, field, refresh, &quantity] {
        if (!field->isModified())
            return;
        field->setModified(false);
        session().attempt([&] { setTolerance(quantity.currentData().toString(), field->text()); });
        refresh();
    });
    session().watch(field, refresh);
    addRow(name, i18n("How far from the solution's value a student may be, in the goal's own unit."), field);
}

void ChallengeEditor::setTolerance(const QString &quantity, const QString &typed)
{
    const double tolerance = toleranceFrom(typed, quantity);
    m_player.editStep(i18n("Near enough"), [&](LessonStep &step) {
        for (Goal &goal : step.goals)
            goal.tolerance = goal.quantity == quantity ? tolerance : goal.tolerance;
    });
    if (goalsMet(goals(), m_player.step()->state, session().results()))
        emit session().problem(i18n("That is so wide that the step starts with its challenge already solved."));
    else
        emit session().notice(
            i18n("The goal has changed. %1", goalsText(goals(), session().state().notation).replace('\n', "; ")));
}

ChallengeEditor::ChallengeEditor(Session &session, LessonPlayer &player) : ControlStack(session), m_player(player)
{
    addChoices();
}

void ChallengeEditor::addChoices()
{
    QComboBox *quantity = makeChoice(i18n("Challenge"), i18n("What the class must match."));
    addRow(i18n("Challenge"), quantity->toolTip(), quantity);
    connect(quantity, &QComboBox::activated, this, [this] {
        session().editor().editDocument(i18n("Keep the scene"), stopFollowingScene); // what comes next is the solution
        emit session().changed();
    });
    // The menu is the user's to change until the workspace, the step or its goals do.
    const auto shown = std::make_shared<std::optional<std::tuple<Workspace, int, std::vector<Goal>>>>();
    session().watch(quantity, [this, quantity, shown] {
        const Workspace workspace = session().state().view.workspace;
        const std::tuple now(workspace, m_player.index(), goals());
        if (*shown == now)
            return;
        *shown = now;
        offerQuantities(*quantity, workspace, goals().empty() ? QString() : goals()[0].quantity);
    });
    addButtons({{i18n("Set the solution"),
                 i18n("What is on screen now becomes the solution, and its value of that quantity the goal."),
                 [this, quantity] { setSolution(findQuantity(quantity->currentData().toString())); }},
                {i18n("Remove it"), i18n("Take away this step's solution and goal."), [this] {
                     m_player.editStep(i18n("Remove the solution"), [](LessonStep &step) {
                         step.goals.clear();
                         step.solution.reset();
                     });
                 }}});
    addTolerance(*quantity);
    // Its height is fixed, so that the buttons hold still as its words change.
    QLabel *next = plainLabel();
    next->setAlignment(Qt::AlignTop);
    session().watch(next, [this, next, quantity] {
        next->setText(advice(quantity->currentData().toString()));
        next->setToolTip(Qt::convertFromPlainText(next->text(), Qt::WhiteSpaceNormal));
        next->setFixedHeight(3 * next->fontMetrics().lineSpacing());
    });
    add(next);
}

QString ChallengeEditor::advice(const QString &chosenQuantity) const
{
    const LessonStep *step = m_player.step();
    if (step == nullptr)
        return {};
    if (chosenQuantity != (step->goals.empty() ? QString() : step->goals[0].quantity))
        return i18n("Now solve it on screen, as a student would, and press Set the solution.");
    if (!step->goals.empty())
        return i18n("To be solved:") + '\n' + goalsText(step->goals, session().state().notation);
    return step->solution ? i18n("Reveal will show this step's solution. It has no goal.") : QString();
}

} // namespace pitchsail
