#include "ui/document/lesson_edits.h"

#include "ui/document/lesson_steps.h"
#include "ui/text/i18n.h"

namespace pitchsail {

State sceneForStep(const Document &document)
{
    State scene = document.state;
    // Students' work belongs to this year's class, and not to the lesson.
    scene.complex.limens.clear();
    scene.complex.written.clear();
    for (Poll &poll : scene.complex.polls)
        std::erase_if(poll.answers, [](const ClassAnswer &answer) { return answer.source == AnswerSource::Homework; });
    std::erase_if(scene.complex.polls, [](const Poll &poll) { return poll.answers.empty(); });
    return scene;
}

void insertSteps(Document &document, const QList<LessonStep> &steps)
{
    if (document.steps.size() + steps.size() > mostLessonSteps)
        refuse("A lesson may have at most %1 steps", mostLessonSteps);
    stopFollowingScene(document);
    const int place = document.step() != nullptr ? document.currentStep.value_or(0) : countOf(document.steps);
    document.steps = document.steps.first(place) + steps + document.steps.sliced(place);
    document.currentStep = place + 1;
    document.revealed = false;
    document.sceneLeft.reset();
}

void insertFollowingStep(Document &document, LessonStep step)
{
    step.state = sceneForStep(document);
    insertSteps(document, {step});
    document.stepFollowsScene = true;
}

void stopFollowingScene(Document &document)
{
    if (std::exchange(document.stepFollowsScene, false) && document.step() != nullptr && !document.sceneLeft)
        document.steps[document.currentStep.value_or(1) - 1].state = sceneForStep(document);
}

void moveStep(Document &document, int from, int to)
{
    document.steps.move(from, to);
    if (!document.currentStep)
        return;
    const int current = *document.currentStep - 1;
    const int withoutIt = current > from ? current - 1 : current;
    const int after = withoutIt >= to ? withoutIt + 1 : withoutIt;
    document.currentStep = 1 + (current == from ? to : after);
}

void removeStep(Document &document, int index)
{
    document.steps.removeAt(index);
    document.revealed = document.stepFollowsScene = false;
    document.currentStep.reset();
    document.sceneLeft.reset();
    if (!document.steps.isEmpty())
        turnToStep(document, std::min(index, countOf(document.steps) - 1));
}

} // namespace pitchsail
