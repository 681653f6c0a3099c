#include "ui/lessons/lesson_player.h"

#include "ui/files/document_file.h"
#include "ui/lessons/goals.h"

#include <QSettings>

namespace pitchsail {

namespace {

/// 0 if a scene is not that of a step. Steps may differ only in their views, so the more of those agree, the higher.
int likeness(State scene, const State &ofStep)
{
    const ViewState view = std::exchange(scene.view, ofStep.view);
    scene.notation = ofStep.notation;
    scene.complex.takeAnswersOf(ofStep.complex);
    if (scene != ofStep || view.workspace != ofStep.view.workspace)
        return 0;
    if (view == ofStep.view)
        return 3;
    return view.shownFigures() == ofStep.view.shownFigures() ? 2 : 1;
}

/// Empty for a lesson of the user's own.
QString placeKeyOf(const Document &lesson)
{
    const auto found = std::ranges::find_if(builtInLessons(), [&](const BuiltIn &each) {
        return each.document.title == lesson.title && each.document.steps == lesson.steps;
    });
    return found == builtInLessons().end() ? QString() : "lesson_places/" + found->name;
}

} // namespace

LessonPlayer::LessonPlayer(Session &session) : m_session(session)
{
    const auto noteSaved = [this] {
        if (m_session.editor().undoStack().isClean())
            m_saved = m_session.editor().document();
    };
    connect(&session.editor().undoStack(), &QUndoStack::cleanChanged, this, noteSaved);
    connect(&session.editor(), &Editor::replaced, this, noteSaved);
    connect(&session.editor(), &Editor::replaced, this, [this] {
        findStepOfScene();
        emit changed();
        if (const LessonStep *current = step())
            emit controlsWanted(current->controls);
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
    return step() != nullptr ? m_session.editor().document().currentStep.value_or(0) - 1 : -1;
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
    show(i18n("Start a lesson"), [&](Document &document) { takeUpLesson(document, lesson); });
}

void LessonPlayer::turnTo(int index)
{
    if (index < 0 || index >= count())
        return;
    show(i18n("Go to a step"), [index](Document &document) { turnPage(document, index); });
    rememberPlace();
}

void LessonPlayer::resume(const Document &saved)
{
    show(i18n("Resume"), [&](Document &document) {
        std::tie(document.state, document.currentStep, document.revealed, document.sceneLeft) =
            std::tie(saved.state, saved.currentStep, saved.revealed, saved.sceneLeft);
    });
}

void LessonPlayer::rememberPlace() const
{
    const QString key = placeKeyOf(m_session.editor().document());
    if (!key.isEmpty())
        index() + 1 < count() ? QSettings().setValue(key, index()) : QSettings().remove(key);
}

std::optional<int> LessonPlayer::placeLeftIn(const Document &lesson)
{
    const QString key = placeKeyOf(lesson);
    const int place = key.isEmpty() ? 0 : QSettings().value(key).toInt();
    return place > 0 && place < lesson.steps.size() ? std::optional(place) : std::nullopt;
}

void LessonPlayer::comeBack()
{
    if (!isOnDetour())
        return;
    m_session.sound().stopListening();
    show(i18n("Back to the step"), endDetour);
    Document saved = m_saved;
    saved.state.view = m_session.state().view;
    if (saved == m_session.editor().document()) // a detour is not work that needs saving
        m_session.editor().undoStack().setClean();
}

void LessonPlayer::goTo(int index)
{
    if (index >= 0 && index < count())
        show(i18n("Go to a step"), [index](Document &document) { turnToStep(document, index); });
}

const Document *LessonPlayer::lessonBeside(int places) const
{
    const std::vector<BuiltIn> &lessons = builtInLessons();
    const Document &open = m_session.editor().document();
    for (int index = std::max(0, -places); index < countOf(lessons) - std::max(0, places); ++index) {
        if (const Document &each = lessons[index].document; each.title == open.title && each.steps == open.steps)
            return &lessons[index + places].document;
    }
    return nullptr;
}

void LessonPlayer::goOn()
{
    if (isOnDetour())
        comeBack();
    else if (index() + 1 < count())
        turnTo(index() + 1);
    else if (const Document *next = lessonBeside(1))
        emit lessonWanted(*next);
}

void LessonPlayer::goBack()
{
    if (isOnDetour())
        return comeBack();
    if (isRevealed() && step() != nullptr)
        return turnTo(index());
    const Document *before = index() == 0 ? lessonBeside(-1) : nullptr;
    if (before == nullptr)
        return turnTo(index() - 1);
    emit lessonWanted(*before);
    if (m_session.editor().document().steps == before->steps)
        goTo(count() - 1);
}

bool LessonPlayer::hidesSomething() const
{
    const LessonStep *current = step();
    if (current == nullptr || isOnDetour())
        return false;
    if (isMatchingByEar(m_session.state()))
        return true;
    if (isRevealed() || (current->answer.isEmpty() && !current->solution && !current->hidesReadings))
        return false;
    return current->goals.empty() || !goalsMet(current->goals, m_session.state(), m_session.results());
}

void LessonPlayer::advance()
{
    if (hidesSomething())
        reveal();
    else
        goOn();
}

void LessonPlayer::reveal()
{
    if (step() == nullptr || isOnDetour())
        return;
    const std::optional<State> &solution = step()->solution;
    if (isMatchingByEar(m_session.state()) || !solution)
        return walk(i18n("Reveal"), pitchsail::reveal);
    // A class that is listening hears the change. A recording would run away from the moment that is its answer.
    const bool goesOn = m_session.sound().isPlaying() && solution->view.workspace != Workspace::Recording;
    show(i18n("Reveal"), pitchsail::reveal);
    if (goesOn)
        emit soundWanted();
}

void LessonPlayer::editStep(const QString &label, const std::function<void(LessonStep &)> &change)
{
    if (step() == nullptr)
        refuse("No step is chosen: pick one, or add one");
    m_session.editor().editDocument(label, [&](Document &document) { change(document.steps[index()]); });
}

void LessonPlayer::reset()
{
    if (step() != nullptr)
        return goTo(index());
    m_session.editor().editDocument(i18n("Reset"), [](Document &document) { document.state.resetWorkspace(); });
}

} // namespace pitchsail
