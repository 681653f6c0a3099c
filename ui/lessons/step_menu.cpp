#include "ui/lessons/step_menu.h"

#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/document/lesson_edits.h"
#include "ui/document/lesson_steps.h"
#include "ui/drawing/picture_file.h"
#include "ui/lessons/lesson_list.h"

#include <QFileInfo>
#include <QMenu>

namespace pitchsail {
namespace {

using StepAdder = std::function<void(const QList<LessonStep> &)>;

LessonStep matchByEar(State scene)
{
    scene.view = {};
    scene.view.currentPanes() = {figures::classResults, "", ""};
    scene.complex.matching = true;
    return {.title = i18n("What do you hear?"),
            .text =
                i18n("Listen to the sound and a pure tone in turn. Tune that tone until the two have the same pitch."),
            .controls = {"match"},
            .state = scene};
}

LessonStep limenTest()
{
    State scene;
    scene.complex.load({{.frequency = Hertz(1000)}});
    scene.complex.headline = Headline::Neither;
    scene.view.currentPanes() = {figures::waveform, "", ""};
    return {.title = i18n("How small a change can you hear?"),
            .text = i18n("Start the test, and say which tone of each pair is higher. The smallest difference that you "
                         "can tell is your difference limen."),
            .controls = {"limen"},
            .state = scene};
}

void addBuiltInSteps(QMenu &menu, Session &session, const StepAdder &add)
{
    for (int number = 1; const BuiltIn &lesson : builtInLessons()) {
        const QList<LessonStep> &steps = lesson.document.steps;
        QMenu *ofLesson = menu.addMenu(QString::number(number++) + ". " + lesson.document.title);
        for (const LessonStep &step : steps)
            addToMenu(*ofLesson, session,
                      {step.title, "<p>" + step.text.toHtmlEscaped() + "</p>", [add, &step] { add({step}); }});
        ofLesson->addSeparator();
        addToMenu(*ofLesson, session, {.text = i18n("All of them"), .act = [add, &steps] { add(steps); }});
    }
}

} // namespace

bool askToAddStep(Session &session, LessonPlayer &player, const QStringList &openGroups, QWidget &under)
{
    const int before = player.count();
    const StepAdder add = [&](const QList<LessonStep> &steps) {
        if (session.editor().editDocument(i18n("Add a step"),
                                          [&](Document &document) { insertSteps(document, steps); }))
            player.goTo(player.index());
    };
    const auto addFollowing = [&] {
        session.editor().editDocument(
            i18n("Add a step"), [&](Document &document) { insertFollowingStep(document, {.controls = openGroups}); });
    };
    const auto addToArrange = [&](const LessonStep &step) {
        if (session.editor().editDocument(i18n("Add a step"), [&](Document &document) {
                insertSteps(document, {step});
                turnToStep(document, document.currentStep.value_or(1) - 1);
                document.stepFollowsScene = true;
            }))
            emit player.controlsWanted(step.controls);
    };
    // A slide keeps the scene, so that the next step can start from it.
    const State scene = sceneForStep(session.editor().document());
    const auto addPicture = [&] {
        const QString path = askToOpen(&under, i18n("A picture for a slide"), pictureFilter());
        if (!path.isEmpty() && !readPicture(path, 64).isNull())
            add({{.state = scene, .isSlide = true, .picture = QFileInfo(path).absoluteFilePath()}});
    };
    QMenu menu(&under);
    addToMenu(
        menu, session,
        {i18n("A step with a sound or a recording"), i18n("It keeps whatever you then put on screen."), addFollowing});
    addToMenu(menu, session, {i18n("A title slide"), i18n("Large words, and nothing else."), [&] {
                                  add({{.state = scene, .isSlide = true}});
                              }});
    addToMenu(menu, session, {i18n("A picture…"), i18n("A slide with a photograph or a drawing."), addPicture});
    addToMenu(menu, session,
              {i18n("A match by ear"),
               i18n("Students tune a pure tone to the pitch of the tones that you put on screen."),
               [&] { addToArrange(matchByEar(scene)); }});
    addToMenu(menu, session,
              {i18n("A test of the difference limen"),
               i18n("Each student finds the smallest change of pitch that they can hear."),
               [&] { addToArrange(limenTest()); }});
    addBuiltInSteps(*menu.addMenu(i18n("From a built-in lesson")), session, add);
    menu.exec(under.mapToGlobal(under.rect().bottomLeft()));
    return player.count() > before;
}

} // namespace pitchsail
