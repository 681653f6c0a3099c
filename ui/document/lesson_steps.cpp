#include "ui/document/lesson_steps.h"
#include "ui/document/lesson_edits.h"
#include "ui/document/slots.h"

namespace pitchsail {
namespace {

void setScene(Document &document, State scene)
{
    scene.notation = document.state.notation; // the user's way of naming notes outlasts the step
    // So do the class's answers. A step adds its own only for sounds that the class has not been asked about.
    std::vector<Poll> polls = document.state.complex.polls;
    for (const Poll &poll : scene.complex.polls) {
        if (countOf(polls) < mostPolls && std::ranges::find(polls, poll.sound, &Poll::sound) == polls.end())
            polls.push_back(poll);
    }
    scene.complex.takeAnswersOf(document.state.complex);
    scene.complex.polls = std::move(polls);
    document.state = std::move(scene);
}

void keepOwnRecording(const State &left, const State &given, State &scene)
{
    const bool needsItsOwn = scene.view.workspace == Workspace::Recording
                             || scene.view.workspace == Workspace::Intervals || !scene.recording.path.isEmpty();
    if (!needsItsOwn && !left.recording.path.isEmpty() && left.recording.path != given.recording.path)
        scene.recording = left.recording;
}

State withOwnSounds(const Document &document, State scene)
{
    const State given = document.step() != nullptr ? document.step()->state : State();
    keepOwnRecording(document.state, given, scene);
    keepOwnSlots(document.state, given, scene);
    return scene;
}

void revealMatch(Document &document)
{
    ComplexState &complex = document.state.complex;
    const LessonStep *step = document.step();
    const bool untouched = step != nullptr && complex.matchingTone == step->state.complex.matchingTone;
    if (complex.matching && !untouched)
        complex.keepMatch();
    complex.matched = complex.matched || step == nullptr;
    if (step != nullptr && step->solution && !document.revealed) {
        State scene = withOwnSounds(document, *step->solution);
        if (complex.matched) {
            scene.complex.matched = true;
            scene.complex.matchingTone = complex.matchingTone;
        }
        setScene(document, std::move(scene));
    } else if (step == nullptr || !document.state.view.shownFigures().contains(figures::classResults)) {
        document.state.view.show(figures::rivals);
    }
    complex.matching = false;
    const Poll *poll = complex.presentPoll();
    if (poll != nullptr && (poll->people() > 1 || poll->hasHomework()))
        document.state.view.show(figures::classResults, 1);
}

} // namespace

void turnToStep(Document &document, int index)
{
    stopFollowingScene(document);
    document.currentStep = index + 1;
    document.revealed = false;
    document.sceneLeft.reset();
    setScene(document, document.steps[index].state);
}

void turnPage(Document &document, int index)
{
    endDetour(document);
    stopFollowingScene(document);
    State scene = withOwnSounds(document, document.steps[index].state);
    turnToStep(document, index);
    setScene(document, std::move(scene));
}

void takeUpLesson(Document &document, const Document &lesson)
{
    const State left = document.state;
    document.stepFollowsScene = false;
    document.title = lesson.title;
    document.note = lesson.note;
    document.steps = lesson.steps;
    turnToStep(document, 0);
    keepOwnRecording(left, {}, document.state);
}

void beginDetour(Document &document, DetourStart start)
{
    if (document.step() == nullptr || document.sceneLeft)
        return;
    document.sceneLeft = document.state;
    if (start == DetourStart::FreshScene)
        setScene(document, {});
}

void endDetour(Document &document)
{
    if (std::optional<State> left = std::exchange(document.sceneLeft, std::nullopt)) {
        left->complex.takeAnswersOf(document.state.complex);
        left->notation = document.state.notation;
        document.state = std::move(*left);
    }
}

bool isMatchingByEar(const State &state)
{
    return state.view.workspace == Workspace::Complex && state.complex.matching;
}

void reveal(Document &document)
{
    const LessonStep *step = document.step();
    if (step == nullptr || isMatchingByEar(document.state))
        revealMatch(document);
    else if (step->solution)
        setScene(document, withOwnSounds(document, *step->solution));
    document.revealed = step != nullptr;
}

} // namespace pitchsail
