#include "ui/lessons/step_editor.h"

#include "ui/controls/dialogs.h"
#include "ui/lessons/goals.h"
#include "ui/text/numbers.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QScopedValueRollback>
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

StepEditor::StepEditor(Session &session, LessonPlayer &player, std::function<QStringList()> openGroups,
                       std::function<void()> showToStudent)
    : ControlStack(session), m_player(player), m_openGroups(std::move(openGroups)),
      m_showToStudent(std::move(showToStudent))
{
    const auto ofStep = [this](QString LessonStep::*field) {
        return [this, field](Document &document) {
            return m_player.step() == nullptr ? nullptr : &(document.steps[m_player.index()].*field);
        };
    };
    addWords(i18n("The lesson's title"), 1, [](Document &document) { return &document.title; });
    addStepList();
    addStage(i18n("2. Write its words"));
    addWords(i18n("The step's title"), 1, ofStep(&LessonStep::title));
    addWords(i18n("What to try, and what to notice"), 4, ofStep(&LessonStep::text));
    addWords(i18n("A prediction to ask for, if any"), 2, ofStep(&LessonStep::question));
    addWords(i18n("The answer, shown on Reveal"), 2, ofStep(&LessonStep::answer));
    addHiding();
    addChallenge();
    addButtons(
        {{i18n("Try this step as a student"),
          i18n("Go back to this step's scene, and see it as the class will. Write steps brings you back."), [this] {
              if (m_player.step() == nullptr)
                  refuse("There is no step to try yet: set the scene, and press Capture");
              m_player.goTo(m_player.index());
              m_showToStudent();
          }}});
}

void StepEditor::addStage(const QString &title)
{
    QLabel *label = plainLabel(title);
    QFont bold;
    bold.setBold(true); // only the weight is set, so that the size still follows the window's
    label->setFont(bold);
    label->setWordWrap(false);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    add(label);
}

void StepEditor::editStep(const QString &label, const std::function<void(LessonStep &)> &change)
{
    if (m_player.step() == nullptr)
        refuse("No step is chosen: pick one, or press Capture to make one");
    session().editor().editDocument(label, [&](Document &document) { change(document.steps[m_player.index()]); });
}

void StepEditor::capture()
{
    if (m_player.count() >= mostLessonSteps)
        refuse("A lesson may have at most %1 steps", mostLessonSteps);
    const int place = m_player.step() == nullptr ? m_player.count() : m_player.index() + 1;
    session().editor().editDocument(i18n("Capture a step"), [&](Document &document) {
        document.steps.insert(
            place,
            {.title = i18n("Step %1", document.steps.size() + 1), .controls = m_openGroups(), .state = document.state});
        document.currentStep = place + 1;
        document.revealed = false;
    });
}

void StepEditor::moveStep(int by)
{
    const int from = m_player.index();
    if (from < 0 || from + by < 0 || from + by >= m_player.count())
        return;
    session().editor().editDocument(i18n("Move a step"), [&](Document &document) {
        document.steps.move(from, from + by);
        document.currentStep = from + by + 1;
    });
}

void StepEditor::deleteStep()
{
    if (m_player.step() == nullptr)
        return;
    session().editor().editDocument(i18n("Delete a step"), [index = m_player.index()](Document &document) {
        document.steps.removeAt(index);
        document.revealed = false;
        document.currentStep.reset();
        if (!document.steps.isEmpty())
            turnToStep(document, std::min(index, countOf(document.steps) - 1));
    });
}

void StepEditor::setSolution(const LessonQuantity *chosen)
{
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
    editStep(i18n("Set the solution"),
             [&](LessonStep &step) { std::tie(step.goals, step.solution) = std::pair(solved, session().state()); });
    if (!solved.empty() && goalsMet(solved, m_player.step()->state, session().results()))
        emit session().problem(i18n("The step starts with this challenge already solved. Change the scene into the "
                                    "solution, and press Set the solution again."));
    else if (!solved.empty() && solved != before)
        emit session().notice(i18n("The goal has changed. %1", goalsText(solved, notation).replace('\n', "; ")));
}

void StepEditor::addStepList()
{
    addStage(i18n("1. Set the scene, then capture it"));
    QComboBox *steps = makeChoice(i18n("Steps"), i18n("The step that you are writing."));
    steps->setPlaceholderText(i18n("No step yet"));
    connect(
        steps, &QComboBox::activated, this, [this](int row) { m_player.goTo(row); }, Qt::QueuedConnection);
    session().watch(steps, [this, steps] {
        while (steps->count() > m_player.count())
            steps->removeItem(0);
        for (int row = 0; const LessonStep &step : session().editor().document().steps) {
            if (row == steps->count())
                steps->addItem(QString());
            steps->setItemText(row, i18n("%1 of %2: %3", row + 1, m_player.count(), step.title));
            ++row;
        }
        steps->setCurrentIndex(m_player.index());
    });
    add(steps);
    addButtons({{i18n("Capture"), i18n("Add what is on screen now as a new step."), [this] { capture(); }},
                {i18n("Update"), i18n("Make what is on screen now this step's state."),
                 [this] {
                     editStep(i18n("Update a step"), [this](LessonStep &step) {
                         std::tie(step.state, step.controls) = std::pair(session().state(), m_openGroups());
                     });
                 }},
                {"↑", i18n("Move this step earlier"), [this] { moveStep(-1); }},
                {"↓", i18n("Move this step later"), [this] { moveStep(1); }},
                {"✕", i18n("Delete this step"), [this] { deleteStep(); }}});
}

void StepEditor::addWords(const QString &name, int lines, const std::function<QString *(Document &)> &field)
{
    auto *edit = new QPlainTextEdit;
    edit->setAccessibleName(name);
    edit->setPlaceholderText(name);
    edit->setToolTip(name);
    edit->setTabChangesFocus(true);
    edit->setUndoRedoEnabled(false); // each key edits the document, whose own Undo takes it back
    edit->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    const auto gesture = std::make_shared<Editor::Gesture>();
    connect(qApp, &QApplication::focusChanged, edit, [=, this] { *gesture = session().editor().newGesture(); });
    const auto showing = std::make_shared<bool>(false);
    connect(edit, &QPlainTextEdit::textChanged, this, [=, this] {
        if (!*showing)
            session().editor().editDocument(
                i18n("Typing"),
                [&](Document &document) {
                    QString *words = field(document);
                    if (words == nullptr)
                        return;
                    // A new question is better with its answer kept back.
                    if (document.step() != nullptr && words == &document.step()->question && words->isEmpty())
                        document.steps[m_player.index()].hidesReadings = true;
                    *words = edit->toPlainText();
                },
                *gesture);
    });
    session().watch(edit, [=, this] {
        Document document = session().editor().document();
        const QString *words = field(document);
        const QScopedValueRollback guard(*showing, true);
        const int line = edit->fontMetrics().lineSpacing();
        edit->setMinimumHeight(std::min(lines, 2) * line + 13);
        edit->setMaximumHeight(lines == 1 ? line + 13 : 2 * lines * line + 13);
        edit->setEnabled(words != nullptr);
        if (const QString wanted = words != nullptr ? *words : QString(); edit->toPlainText() != wanted)
            edit->setPlainText(wanted);
    });
    add(edit);
}

void StepEditor::addHiding()
{
    auto *check = new QCheckBox(i18n("Hide the readings until Reveal"));
    check->setAccessibleName(check->text());
    check->setToolTip(i18n("The headline and the captions could give a prediction's answer away."));
    connect(check, &QCheckBox::clicked, this, [this](bool on) {
        editStep(i18n("Hide the readings"), [on](LessonStep &step) { step.hidesReadings = on; });
    });
    session().watch(check, [this, check] {
        check->setEnabled(m_player.step() != nullptr);
        check->setChecked(m_player.step() != nullptr && m_player.step()->hidesReadings);
    });
    add(check);
}

std::vector<Goal> StepEditor::goals() const
{
    return m_player.step() != nullptr ? m_player.step()->goals : std::vector<Goal>();
}

void StepEditor::addTolerance(QComboBox &quantity)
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

void StepEditor::setTolerance(const QString &quantity, const QString &typed)
{
    const double tolerance = toleranceFrom(typed, quantity);
    editStep(i18n("Near enough"), [&](LessonStep &step) {
        for (Goal &goal : step.goals)
            goal.tolerance = goal.quantity == quantity ? tolerance : goal.tolerance;
    });
    if (goalsMet(goals(), m_player.step()->state, session().results()))
        emit session().problem(i18n("That is so wide that the step starts with its challenge already solved."));
    else
        emit session().notice(
            i18n("The goal has changed. %1", goalsText(goals(), session().state().notation).replace('\n', "; ")));
}

void StepEditor::addChallenge()
{
    QComboBox *quantity = makeChoice(i18n("Challenge"), i18n("What the class must match."));
    addStage(i18n("3. A challenge, if you want one"));
    add(quantity);
    connect(quantity, &QComboBox::activated, &session(), &Session::changed);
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
                     editStep(i18n("Remove the solution"), [](LessonStep &step) {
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
        next->setFixedHeight(4 * next->fontMetrics().lineSpacing());
    });
    add(next);
}

QString StepEditor::advice(const QString &chosenQuantity) const
{
    const LessonStep *step = m_player.step();
    if (step == nullptr)
        return i18n("Set the sound and the views, then press Capture. Right-click a view to hide it.");
    if (chosenQuantity != (step->goals.empty() ? QString() : step->goals[0].quantity))
        return i18n("Now solve it on screen, as a student would, and press Set the solution.");
    if (!step->goals.empty())
        return i18n("To be solved:") + '\n' + goalsText(step->goals, session().state().notation);
    return step->solution
               ? i18n("Reveal will show this step's solution. It has no goal.")
               : i18n("For the next step, change the scene and press Capture. File ▸ Save keeps the lesson.");
}

} // namespace pitchsail
