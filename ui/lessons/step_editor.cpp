#include "ui/lessons/step_editor.h"

#include "ui/document/lesson_edits.h"
#include "ui/lessons/challenge_editor.h"
#include "ui/lessons/step_list.h"
#include "ui/lessons/step_menu.h"
#include "ui/wording/step_slider.h"

#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QScopedValueRollback>

namespace pitchsail {

StepEditor::StepEditor(Session &session, LessonPlayer &player, std::function<QStringList()> openGroups,
                       std::function<void()> showToStudent)
    : ControlStack(session), m_player(player), m_openGroups(std::move(openGroups)),
      m_showToStudent(std::move(showToStudent))
{
    const auto ofStep = [](QString LessonStep::*field) {
        return [field](Document &document) {
            return document.step() == nullptr ? nullptr
                                              : &(document.steps[document.currentStep.value_or(1) - 1].*field);
        };
    };
    add(makeWords(i18n("The lesson's title"), 1, [](Document &document) { return &document.title; }));
    addStepList();
    m_title = makeWords(i18n("The step's title"), 1, ofStep(&LessonStep::title));
    add(m_title);
    add(makeWords(i18n("What to try, and what to notice"), 3, ofStep(&LessonStep::text)));
    ControlStack &scene =
        addWhen([&player](const State &) { return player.step() == nullptr || !player.step()->isSlide; });
    scene.add(makeWords(i18n("A question to ask, if any"), 1, ofStep(&LessonStep::question)));
    scene.add(makeWords(i18n("The answer, shown on Reveal"), 1, ofStep(&LessonStep::answer)));
    add(makeWords(i18n("Notes for you alone"), 1, ofStep(&LessonStep::notes)));
    addSceneRow();
    ControlStack &more =
        addWhen([&player](const State &) { return player.step() == nullptr || !player.step()->isSlide; });
    addHiding(more);
    addSliderChoice(more);
    more.add(new ChallengeEditor(session, player));
    addButtons(
        {{i18n("Try this step as a student"),
          i18n("Go back to this step's scene, and see it as the class will. Write steps brings you back."), [this] {
              if (m_player.step() == nullptr)
                  refuse("There is no step to try yet: add one");
              m_player.goTo(m_player.index());
              m_showToStudent();
          }}});
    addStretch();
    // A new step keeps the controls that are open when it gets its scene.
    session.watch(this, [this] {
        const Document &document = this->session().editor().document();
        if (document.stepFollowsScene && document.step() != nullptr && document.step()->controls != m_openGroups())
            QTimer::singleShot(0, this, [this] {
                if (this->session().editor().document().stepFollowsScene
                    && !this->session().editor().undoStack().canRedo())
                    m_player.editStep(i18n("Open controls"),
                                      [this](LessonStep &step) { step.controls = m_openGroups(); });
            });
    });
}

void StepEditor::capture()
{
    session().editor().editDocument(i18n("Capture a step"), [&](Document &document) {
        if (document.stepFollowsScene)
            return stopFollowingScene(document);
        insertSteps(document, {{.title = i18n("Step %1", document.steps.size() + 1),
                                .controls = m_openGroups(),
                                .state = sceneForStep(document)}});
    });
}

void StepEditor::moveBy(int places)
{
    if (const int from = m_player.index(); from >= 0 && from + places >= 0 && from + places < m_player.count())
        session().editor().editDocument(i18n("Move a step"),
                                        [=](Document &document) { moveStep(document, from, from + places); });
}

void StepEditor::addStepList()
{
    auto *steps = new StepList(session(), m_player, [this](int index) {
        if (index != m_player.index() || !session().editor().document().stepFollowsScene)
            m_player.goTo(index);
    });
    steps->allowReordering();
    session().watch(steps, [steps] { steps->setFixedHeight(5 * (steps->iconSize().height() + 4)); });
    add(steps);
    const auto adding = [this, steps] {
        if (askToAddStep(session(), m_player, m_openGroups(), *steps))
            m_title->setFocus();
    };
    const auto deleting = [this] {
        if (const int index = m_player.index(); index >= 0)
            session().editor().editDocument(i18n("Delete a step"),
                                            [index](Document &document) { removeStep(document, index); });
    };
    addButtons({{.text = i18n("Add a step"),
                 .about = i18n("A sound, a slide, a picture, a test, or a step of a built-in lesson."),
                 .act = adding,
                 .icon = Icon::Plus},
                {"↑", i18n("Move this step earlier"), [this] { moveBy(-1); }},
                {"↓", i18n("Move this step later"), [this] { moveBy(1); }},
                {"✕", i18n("Delete this step"), deleting}});
}

namespace {

QString sceneIsNotKept()
{
    return i18n("This change is not kept yet. Update keeps it in this step, and Capture in a new one.");
}

} // namespace

QString StepEditor::stateOfScene() const
{
    const Document &document = session().editor().document();
    if (document.step() == nullptr)
        return i18n("Type above to start the first step.");
    if (document.showsSlide())
        return i18n("This step is a slide.");
    if (document.stepFollowsScene)
        return i18n("This new step keeps whatever you put on screen: tones, a recording or a take.");
    State scene = sceneForStep(document);
    scene.complex.takeAnswersOf(document.step()->state.complex);
    scene.notation = document.step()->state.notation;
    return scene == document.step()->state ? i18n("The screen shows this step's scene.") : sceneIsNotKept();
}

void StepEditor::addSceneRow()
{
    QLabel *state = plainLabel();
    state->setAlignment(Qt::AlignTop);
    session().watch(state, [this, state] {
        state->setText(stateOfScene());
        QPalette colours;
        colours.setColor(QPalette::WindowText,
                         state->text() == sceneIsNotKept() ? session().theme().warning : session().theme().muted);
        state->setPalette(colours);
        state->setFont(typeOf(TypeSize::Small));
        state->setFixedHeight(2 * state->fontMetrics().lineSpacing() + 2); // so that the buttons hold still
    });
    add(state);
    const auto update = [this] {
        if (m_player.step() == nullptr || m_player.step()->isSlide)
            return capture();
        const State scene = sceneForStep(session().editor().document());
        m_player.editStep(i18n("Update a step"), [&](LessonStep &step) {
            std::tie(step.state, step.controls) = std::pair(scene, m_openGroups());
        });
    };
    addButtons({{i18n("Update"), i18n("Make what is on screen now this step's scene."), update},
                {i18n("Capture"), i18n("Add what is on screen now as a new step."), [this] { capture(); }}});
}

QWidget *StepEditor::makeWords(const QString &name, int lines, const Words &field)
{
    auto *edit = new QPlainTextEdit;
    edit->setAccessibleName(name);
    edit->setPlaceholderText(name);
    edit->setToolTip(name);
    edit->setTabChangesFocus(true);
    edit->setUndoRedoEnabled(false); // each key edits the document, whose own Undo takes it back
    const auto gesture = std::make_shared<Editor::Gesture>();
    connect(qApp, &QApplication::focusChanged, edit, [=, this] { *gesture = session().editor().newGesture(); });
    const auto showing = std::make_shared<bool>(false);
    const auto type = [=, this](Document &document) {
        if (field(document) == nullptr)
            insertFollowingStep(document, {.controls = m_openGroups()});
        QString *words = field(document);
        // A new question is better with its answer kept back.
        if (document.step() != nullptr && words == &document.step()->question && words->isEmpty())
            document.steps[document.currentStep.value_or(1) - 1].hidesReadings = true;
        *words = edit->toPlainText();
    };
    connect(edit, &QPlainTextEdit::textChanged, this, [=, this] {
        if (!*showing)
            session().editor().editDocument(i18n("Typing"), type, *gesture);
    });
    session().watch(edit, [=, this] {
        constexpr int mostLines = 6;
        Document document = session().editor().document();
        const QString *words = field(document);
        const QScopedValueRollback guard(*showing, true);
        if (const QString wanted = words != nullptr ? *words : QString(); edit->toPlainText() != wanted)
            edit->setPlainText(wanted);
        edit->setFixedHeight(
            std::clamp(edit->document()->lineCount(), lines, mostLines) * edit->fontMetrics().lineSpacing() + 13);
    });
    return edit;
}

void StepEditor::addHiding(ControlStack &stack)
{
    auto *check = new QCheckBox(i18n("Hide the readings until Reveal"));
    check->setAccessibleName(check->text());
    check->setToolTip(i18n("The headline and the captions could give a prediction's answer away."));
    connect(check, &QCheckBox::clicked, this, [this](bool on) {
        m_player.editStep(i18n("Hide the readings"), [on](LessonStep &step) { step.hidesReadings = on; });
    });
    session().watch(check, [this, check] {
        check->setEnabled(m_player.step() != nullptr);
        check->setChecked(m_player.step() != nullptr && m_player.step()->hidesReadings);
    });
    stack.add(check);
}

void StepEditor::addSliderChoice(ControlStack &stack)
{
    const QString name = i18n("Homework slider");
    const QString about = i18n("What a student can move at this step of the homework.");
    QComboBox *choice = makeChoice(name, about);
    connect(choice, &QComboBox::activated, this, [this, name, choice] {
        m_player.editStep(name, [key = choice->currentData().toString()](LessonStep &step) { step.slider = key; });
    });
    session().watch(choice, [this, choice, shown = std::make_shared<QStringList>()] {
        const Document &document = session().editor().document();
        const LessonStep *step = document.step();
        QStringList keys{"", noSlider};
        QStringList names{i18n("Automatic"), i18n("None")};
        for (const SceneValue &value :
             valuesOf(step == nullptr || document.stepFollowsScene ? document.state : step->state)) {
            keys << value.key;
            names << value.name;
        }
        if (std::exchange(*shown, names) != names) {
            choice->clear();
            for (int index = 0; index < keys.size(); ++index)
                choice->addItem(names[index], keys[index]);
        }
        choice->setEnabled(step != nullptr);
        choice->setCurrentIndex(step != nullptr ? std::max(0, static_cast<int>(keys.indexOf(step->slider))) : 0);
    });
    stack.addRow(name, about, choice);
}

} // namespace pitchsail
