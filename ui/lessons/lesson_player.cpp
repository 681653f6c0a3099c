#include "ui/lessons/lesson_player.h"

namespace pitchsail {

namespace {

/// 0 if a scene is not that of a step. Steps may differ only in their views, so the more of those agree, the higher.
int likeness(State scene, const State &ofStep)
{
    const ViewState view = std::exchange(scene.view, ofStep.view);
    scene.notation = ofStep.notation;
    if (scene != ofStep || view.workspace != ofStep.view.workspace)
        return 0;
    if (view == ofStep.view)
        return 3;
    return view.shownFigures() == ofStep.view.shownFigures() ? 2 : 1;
}

void setScene(Document &document, State scene)
{
    scene.notation = document.state.notation; // the user's way of naming notes outlasts the step
    document.state = std::move(scene);
}

} // namespace

void turnToStep(Document &document, int index)
{
    document.currentStep = index + 1;
    document.revealed = false;
    setScene(document, document.steps[index].state);
}

LessonPlayer::LessonPlayer(Session &session) : m_session(session)
{
    connect(&session.editor(), &Editor::replaced, this, [this] {
        findStepOfScene();
        emit changed();
    });
}

/// Format 1 does not say which step was on.
void LessonPlayer::findStepOfScene()
{
    if (step() != nullptr)
        return;
    Document document = m_session.editor().document();
    int best = 0;
    for (const bool revealed : {false, true}) {
        for (int index = 0; index < count(); ++index) {
            const LessonStep &each = document.steps.at(index);
            const std::optional<State> scene = revealed ? each.solution : each.state;
            if (const int score = scene ? likeness(document.state, *scene) : 0; score > best) {
                best = score;
                document.currentStep = index + 1;
                document.revealed = revealed;
            }
        }
    }
    if (best > 0)
        m_session.editor().replace(std::move(document));
}

int LessonPlayer::index() const
{
    const int number = m_session.editor().document().currentStep.value_or(0);
    return number >= 1 && number <= count() ? number - 1 : -1;
}

const LessonStep *LessonPlayer::step() const
{
    return index() >= 0 ? &m_session.editor().document().steps[index()] : nullptr;
}

void LessonPlayer::walk(const QString &label, const std::function<void(Document &)> &change)
{
    Editor &editor = m_session.editor();
    const bool wasClean = editor.undoStack().isClean();
    editor.editDocument(label, change);
    if (wasClean)
        editor.undoStack().setClean();
    emit changed();
}

void LessonPlayer::show(const QString &label, const std::function<void(Document &)> &change)
{
    m_session.sound().stop();
    walk(label, change);
    if (const LessonStep *current = step())
        emit controlsWanted(current->controls);
}

void LessonPlayer::start(const Document &lesson)
{
    show(i18n("Start a lesson"), [&](Document &document) {
        document.title = lesson.title;
        document.note = lesson.note;
        document.steps = lesson.steps;
        turnToStep(document, 0);
    });
}

void LessonPlayer::goTo(int index)
{
    if (index >= 0 && index < count())
        show(i18n("Go to a step"), [index](Document &document) { turnToStep(document, index); });
}

void LessonPlayer::advance()
{
    if (step() != nullptr && !step()->question.isEmpty() && !isRevealed())
        reveal();
    else
        goTo(index() + 1);
}

void LessonPlayer::reveal()
{
    if (step() == nullptr)
        return;
    const std::optional<State> solution = step()->solution;
    if (!solution)
        return walk(i18n("Reveal"), [](Document &document) { document.revealed = true; });
    show(i18n("Reveal"), [&](Document &document) {
        document.revealed = true;
        setScene(document, *solution);
    });
}

void LessonPlayer::reset()
{
    if (step() != nullptr)
        return goTo(index());
    m_session.editor().editDocument(i18n("Reset"), [](Document &document) { document.state.resetWorkspace(); });
}

} // namespace pitchsail
