#include "ui/lessons/step_editor.h"

#include "ui/lessons/quantities.h"

#include <QApplication>
#include <QComboBox>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QScopedValueRollback>

namespace pitchsail {

StepEditor::StepEditor(Session &session, LessonPlayer &player, std::function<QStringList()> openGroups)
    : ControlStack(session), m_player(player), m_openGroups(std::move(openGroups))
{
    const auto ofStep = [this](QString LessonStep::*field) {
        return [this, field](Document &document) {
            return document.steps.isEmpty() ? nullptr : &(document.steps[m_player.index()].*field);
        };
    };
    addWords(i18n("The lesson's title"), 1, [](Document &document) { return &document.title; });
    addStepList();
    addWords(i18n("The step's title"), 1, ofStep(&LessonStep::title));
    addWords(i18n("What to try, and what to notice"), 5, ofStep(&LessonStep::text));
    addWords(i18n("A prediction to ask for, if any"), 2, ofStep(&LessonStep::question));
    addWords(i18n("The answer, shown on Reveal"), 2, ofStep(&LessonStep::answer));
    addChallenge();
}

void StepEditor::editStep(const QString &label, const std::function<void(LessonStep &)> &change)
{
    if (m_player.step() == nullptr)
        refuse("There is no step yet: press Capture to make one");
    session().editor().editDocument(label, [&](Document &document) { change(document.steps[m_player.index()]); });
}

void StepEditor::capture()
{
    if (m_player.count() >= mostLessonSteps)
        refuse("A lesson may have at most %1 steps", mostLessonSteps);
    const int place = m_player.count() == 0 ? 0 : m_player.index() + 1;
    m_player.select(place);
    session().editor().editDocument(i18n("Capture a step"), [&](Document &document) {
        document.steps.insert(
            place,
            {.title = i18n("Step %1", document.steps.size() + 1), .controls = m_openGroups(), .state = document.state});
    });
}

void StepEditor::moveStep(int by)
{
    const int from = m_player.index();
    if (from + by < 0 || from + by >= m_player.count())
        return;
    m_player.select(from + by);
    session().editor().editDocument(i18n("Move a step"),
                                    [&](Document &document) { document.steps.move(from, from + by); });
}

void StepEditor::addStepList()
{
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Steps"));
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    list->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    connect(
        list, &QListWidget::currentRowChanged, this, [this](int row) { m_player.goTo(row); }, Qt::QueuedConnection);
    session().watch(list, [this, list] {
        const QSignalBlocker quiet(list);
        while (list->count() > m_player.count())
            delete list->takeItem(0);
        for (int row = 0; const LessonStep &step : session().editor().document().steps) {
            if (row == list->count())
                list->addItem(QString());
            list->item(row)->setText(QString::number(row + 1) + ". " + step.title);
            ++row;
        }
        list->setCurrentRow(m_player.index());
    });
    add(list);
    addButtons({{i18n("Capture"), i18n("Add what is on screen now as a new step."), [this] { capture(); }},
                {i18n("Update"), i18n("Make what is on screen now this step's state."),
                 [this] {
                     editStep(i18n("Update a step"), [this](LessonStep &step) {
                         std::tie(step.state, step.controls) = std::pair(session().state(), m_openGroups());
                     });
                 }},
                {"↑", i18n("Move this step earlier"), [this] { moveStep(-1); }},
                {"↓", i18n("Move this step later"), [this] { moveStep(1); }},
                {"✕", i18n("Delete this step"), [this] {
                     if (m_player.count() > 0)
                         session().editor().editDocument(i18n("Delete a step"), [this](Document &document) {
                             document.steps.removeAt(m_player.index());
                         });
                 }}});
}

void StepEditor::addWords(const QString &name, int lines, const std::function<QString *(Document &)> &field)
{
    auto *edit = new QPlainTextEdit;
    edit->setAccessibleName(name);
    edit->setPlaceholderText(name);
    edit->setToolTip(name);
    edit->setTabChangesFocus(true);
    edit->setFixedHeight(lines * fontMetrics().lineSpacing() + 13);
    const auto gesture = std::make_shared<Editor::Gesture>();
    connect(qApp, &QApplication::focusChanged, edit, [=, this] { *gesture = session().editor().newGesture(); });
    const auto showing = std::make_shared<bool>(false);
    connect(edit, &QPlainTextEdit::textChanged, this, [=, this] {
        if (!*showing)
            session().editor().editDocument(
                i18n("Typing"),
                [&](Document &document) {
                    if (QString *words = field(document))
                        *words = edit->toPlainText();
                },
                *gesture);
    });
    session().watch(edit, [=, this] {
        Document document = session().editor().document();
        const QString *words = field(document);
        const QScopedValueRollback guard(*showing, true);
        edit->setEnabled(words != nullptr);
        if (const QString wanted = words != nullptr ? *words : QString(); edit->toPlainText() != wanted)
            edit->setPlainText(wanted);
    });
    add(edit);
}

void StepEditor::addChallenge()
{
    QComboBox *quantity = makeChoice(i18n("Challenge"), i18n("What the class must match."));
    quantity->addItem(i18n("None"));
    for (const LessonQuantity &each : lessonQuantities())
        quantity->addItem(each.title);
    addRow(i18n("Challenge"), i18n("What the class must match."), quantity);
    addButtons({{i18n("Set the solution"),
                 i18n("What is on screen now becomes the solution, and its value of that quantity the goal."),
                 [this, quantity] {
                     std::vector<Goal> goals;
                     if (quantity->currentIndex() > 0) {
                         const LessonQuantity &chosen = lessonQuantities()[quantity->currentIndex() - 1];
                         for (const double value : chosen.measure(session().state(), session().results()))
                             goals.push_back({chosen.key, value, chosen.tolerance});
                         if (goals.empty())
                             refuse("%1 has no value now, so it cannot be the goal", chosen.title);
                     }
                     editStep(i18n("Set the solution"), [&](LessonStep &step) {
                         std::tie(step.goals, step.solution) = std::pair(goals, session().state());
                     });
                 }},
                {i18n("Remove it"), i18n("Take away this step's solution and goal."), [this] {
                     editStep(i18n("Remove the solution"), [](LessonStep &step) {
                         step.goals.clear();
                         step.solution.reset();
                     });
                 }}});
    addNote([this] {
        const LessonStep *step = m_player.step();
        if (step == nullptr)
            return i18n("Set the scene, then press Capture. File ▸ Save keeps the lesson.");
        return step->solution ? i18n("This step has a solution. Goals: %1.", step->goals.size()) : QString();
    });
}

} // namespace pitchsail
