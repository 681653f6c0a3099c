#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/views/export_dialog.h"
#include "ui/workspaces/workspace_page.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QSlider>
#include <QTabBar>

namespace pitchsail {
namespace {

/// A match by ear, then a challenge to bring the first tone to 300 Hz, which is the last step.
Document lessonOfTwoSteps()
{
    Document lesson;
    lesson.title = "Two steps";
    lesson.note = "About 2 minutes.";
    LessonStep match;
    match.text = "Match it.";
    match.state.complex.matching = true;
    match.controls = {"match"};
    LessonStep last;
    last.text = "Make it 300 Hz.";
    last.answer = "Like this.";
    last.solution = last.state;
    last.solution->complex.tones[0].tone.frequency = Hertz(300);
    lesson.steps = {match, last};
    return lesson;
}

const QLabel *labelSaying(const QWidget &window, const QString &text)
{
    for (const QLabel *label : window.findChildren<QLabel *>()) {
        if (label->isVisible() && label->text() == text)
            return label;
    }
    return nullptr;
}

QRect placeInWindow(const QWidget &widget)
{
    return {widget.mapTo(widget.window(), QPoint()), widget.size()};
}

void playStepByClicker(Driver &driver, const LessonStep &step)
{
    Driver::settle();
    QVERIFY2(driver.state() == step.state, qPrintable(step.title));
    QVERIFY(showsLabel(driver.window, step.text));
    QVERIFY2(30 * QFontInfo(labelSaying(driver.window, withUnitsJoined(step.text))->font()).pixelSize()
                 >= driver.window.height(),
             qPrintable(QString("%1, in a window %2 high").arg(step.title).arg(driver.window.height())));
    QCOMPARE(driver.window.page().controls().openGroups().size(), step.controls.size());
    const bool inRecording = step.state.view.workspace == Workspace::Recording;
    for (const FigureView *view : driver.views())
        QTRY_VERIFY2_WITH_TIMEOUT(!view->figure().panels.empty() || step.state.complex.matching
                                      || view->kind().name == "class-results",
                                  qPrintable(step.title), 30000);
    QVERIFY(!inRecording || driver.awaitRecording());
    Driver::press(Qt::Key_Space);
    QTRY_VERIFY2_WITH_TIMEOUT(driver.session().sound().isPlaying() && driver.session().sound().elapsed() > Seconds(0),
                              qPrintable(step.title), 20000);
    if (!step.answer.isEmpty() || step.solution || step.state.complex.matching) {
        QVERIFY2(step.answer.isEmpty() || !showsLabel(driver.window, step.answer), qPrintable(step.title));
        Driver::press(Qt::Key_PageDown);
        QVERIFY2(showsLabel(driver.window, (step.goals.empty() ? "" : "The solution is shown. ") + step.answer),
                 qPrintable(step.title));
        QVERIFY2(inRecording || !step.solution || driver.session().sound().isPlaying(), qPrintable(step.title));
        QVERIFY(!driver.state().complex.matching);
        QVERIFY(!step.solution || driver.state().complex.tones == step.solution->complex.tones);
    }
    QCOMPARE(
        driver.window.findChild<LessonPanel *>()->findChildren<QScrollArea *>().front()->verticalScrollBar()->maximum(),
        0);
    const QWidget &band = *driver.window.findChild<LessonPanel *>();
    QVERIFY2(4 * placeInWindow(band).top() >= 3 * driver.window.height(), qPrintable(step.title));
    Driver::press(Qt::Key_PageDown);
}

} // namespace

class ClassroomTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void aClickerPlaysEveryStepOfEveryLesson()
    {
        Driver driver;
        driver.window.startLesson(builtInLessons().front().document);
        Driver::press(Qt::Key_F5);
        QVERIFY(driver.session().isPresenting());
        for (const BuiltIn &lesson : builtInLessons()) {
            QCOMPARE(driver.session().editor().document().title, lesson.document.title);
            QVERIFY(showsLabel(driver.window, lesson.document.title + " · " + lesson.document.note));
            for (const LessonStep &step : lesson.document.steps) {
                playStepByClicker(driver, step);
                if (QTest::currentTestFailed())
                    return;
            }
        }
        QVERIFY(!driver.window.files().isModified());
    }

    void pageUpGoesBackIntoTheLessonBefore()
    {
        Driver driver;
        driver.window.startLesson(builtInLessons()[1].document);
        Driver::press(Qt::Key_PageUp);
        QVERIFY(showsLabel(driver.window, builtInLessons()[0].document.steps.back().text));
    }

    void spacePlaysWhateverHasTheFocusAndEnterPressesIt()
    {
        Driver driver;
        driver.window.startLesson(lessonOfTwoSteps());
        Driver::settle();
        driver.control<QPushButton>("Next")->setFocus();
        Driver::press(Qt::Key_Space);
        QVERIFY(driver.session().sound().isPlaying());
        QCOMPARE(driver.window.lessons().index(), 0);
        Driver::press(Qt::Key_Space);
        QVERIFY(!driver.session().sound().isPlaying());
        auto *field = driver.control<QLineEdit>("Matching tone, typed");
        field->setFocus();
        field->setText("300");
        Driver::press(Qt::Key_Space);
        QCOMPARE(field->text(), "300 ");
        QVERIFY(!driver.session().sound().isPlaying());
        driver.control<QPushButton>("Next")->setFocus();
        Driver::press(Qt::Key_Return);
        QCOMPARE(driver.window.lessons().index(), 1);
    }

    void theClickerRevealsAMatchAndALastSolutionAndKeepsTheAnswers()
    {
        Driver driver;
        driver.window.startLesson(lessonOfTwoSteps());
        Driver::settle();
        driver.type("Matching tone, typed", "205");
        Driver::press(Qt::Key_PageDown);
        QCOMPARE(driver.window.lessons().index(), 0);
        QVERIFY(!driver.state().complex.matching && driver.state().view.shownFigures().contains("rivals"));
        for (int presses = 0; presses < 3; ++presses)
            Driver::press(Qt::Key_PageDown);
        QVERIFY(showsLabel(driver.window, "Like this."));
        QCOMPARE(driver.state().complex.tones[0].tone.frequency.value(), 300);
        QCOMPARE(countOf(driver.state().complex.polls), 1);
        QCOMPARE(driver.state().complex.polls[0].answers.at(0).pitch.value(), 205);
    }

    void aMatchNeedsNoMouseAndAClickerCanPlay()
    {
        Driver driver;
        driver.window.startLesson(lessonOfTwoSteps());
        Driver::press(Qt::Key_F5);
        QVERIFY(!driver.session().sound().isPlaying());
        Driver::press(Qt::Key_F5);
        QVERIFY(driver.control<QPushButton>("Listen")->isChecked());
        const Hertz before = driver.state().complex.matchingTone;
        Driver::press(Qt::Key_Right);
        QCOMPARE(driver.state().complex.matchingTone.value(), before.value() + 1);
        QCOMPARE(std::ranges::count_if(
                     driver.window.findChildren<QPushButton *>(),
                     [](const QPushButton *button) { return button->isVisible() && button->text() == "Reveal"; }),
                 1);
        Driver::press(Qt::Key_F5);
        QVERIFY(!driver.session().sound().isPlaying());
    }

    void arrowsTurnThePagesAndBackHidesAnAnswerAgain()
    {
        Driver driver;
        driver.trigger("The missing fundamental");
        Driver::press(Qt::Key_F5);
        const State asked = driver.state();
        Driver::press(Qt::Key_Down);
        QVERIFY(driver.window.lessons().isRevealed() && driver.state().complex.tones[0].muted);
        Driver::press(Qt::Key_Left);
        QVERIFY(driver.state() == asked && !driver.window.lessons().isRevealed());
    }

    void enterInTheListOpensALessonAtItsFirstStep()
    {
        Driver driver;
        Driver::press(Qt::Key_L, Qt::ControlModifier);
        Driver::press(Qt::Key_Down);
        Driver::press(Qt::Key_Return);
        QVERIFY(driver.window.lessons().count() > 1);
        QCOMPARE(driver.window.lessons().index(), 0);
        for (int step = 1; step < driver.window.lessons().count(); ++step)
            driver.click("Next");
        QCOMPARE(driver.control<QPushButton>("Next")->text(), "Next lesson");
    }

    void aRunOfHarmonicsIsThreeNumbers()
    {
        Driver driver;
        driver.click("Make these tones harmonics");
        driver.type("Fundamental, typed", "150");
        driver.type("From harmonic, typed", "3");
        driver.type("How many, typed", "6");
        QCOMPARE(countOf(driver.state().complex.tones), 6);
        for (int index = 0; index < 6; ++index)
            QNEAR(driver.state().complex.tones[index].tone.frequency.value(), 150 * (3 + index), 1e-9);
    }

    void presentingHasLargeTypeABlankScreenAndAWayOut()
    {
        Driver driver;
        driver.window.startLesson(lessonOfTwoSteps());
        Driver::press(Qt::Key_F5, Qt::ShiftModifier);
        const int height = driver.window.screen()->geometry().height();
        const QLabel *text = labelSaying(driver.window, "Match it.");
        QVERIFY(text != nullptr && 30 * QFontInfo(text->font()).pixelSize() >= height);
        QVERIFY(50 * driver.session().styleFor(*driver.views().front()).fontFor({.scale = 0.5}).pixelSize() >= height);
        for (const QWidget *widget : driver.window.centralWidget()->findChildren<QWidget *>())
            QVERIFY2(!widget->isVisible() || 50 * QFontInfo(widget->font()).pixelSize() >= height,
                     qPrintable(widget->accessibleName()));
        for (const Qt::Key key : {Qt::Key_B, Qt::Key_Period}) {
            Driver::press(key);
            QCOMPARE(driver.window.grab().toImage().pixelColor(300, 300), QColor(Qt::black));
            Driver::press(Qt::Key_PageDown);
            QVERIFY(text->isVisible() && driver.state().complex.matching);
        }
        driver.click("Leave (Esc)");
        QVERIFY(!driver.session().isPresenting());
    }

    void theWholeWindowGrowsAndShrinks()
    {
        Driver driver;
        const auto em = [&] { return driver.session().styleFor(*driver.views().front()).em(); };
        const double usual = em();
        const int column = driver.control("Level of T2, typed")->width();
        Driver::press(Qt::Key_Plus, Qt::ControlModifier);
        Driver::press(Qt::Key_Equal, Qt::ControlModifier);
        const bool grew = em() > usual && driver.control("Level of T2, typed")->width() > column;
        Driver::press(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(grew);
        Driver::press(Qt::Key_Minus, Qt::ControlModifier);
        const double smaller = em();
        Driver::press(Qt::Key_0, Qt::ControlModifier);
        QVERIFY(smaller < usual);
        QCOMPARE(em(), usual);
    }

    void aProblemCoversNoTabAndGoesWithTheNextEdit()
    {
        Driver driver;
        driver.type("Phase of T2, typed", "much");
        QVERIFY(driver.window.message().contains("much"));
        const QRect bar = placeInWindow(*driver.control<QPushButton>("Dismiss")->parentWidget());
        QVERIFY(!bar.intersects(placeInWindow(*driver.control<QTabBar>("Workspaces"))));
        QVERIFY(!bar.intersects(placeInWindow(*driver.control<QPushButton>("Present"))));
        driver.type("Phase of T2, typed", "45");
        QCOMPARE(driver.window.message(), "");
    }

    void aChallengeIsSolvedByKeyboardAndResetCanBeUndone()
    {
        Driver driver;
        driver.trigger("Symmetry and phase");
        const QList<LessonStep> steps = driver.session().editor().document().steps;
        const auto challenge = static_cast<int>(
            std::ranges::find_if(steps, [](const LessonStep &step) { return !step.goals.empty(); }) - steps.begin());
        driver.window.lessons().goTo(challenge);
        Driver::settle();
        QVERIFY(showsLabel(driver.window, "○"));
        for (int tabs = 0; QApplication::focusWidget() != driver.control<QSlider>("Phase of T2"); ++tabs) {
            QVERIFY(tabs < 80);
            Driver::press(Qt::Key_Tab);
        }
        for (int presses = 0; presses < 36 && !showsLabel(driver.window, "✓"); ++presses)
            Driver::press(Qt::Key_Right, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "✓"));
        Driver::press(Qt::Key_R, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "○"));
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(showsLabel(driver.window, "✓"));
        Driver::press(Qt::Key_PageUp);
        QCOMPARE(driver.window.lessons().index(), challenge - 1);
        Driver::press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(driver.window.lessons().index(), challenge);
    }

    void everyControlHasANameAndEveryFigureADescription()
    {
        Driver driver;
        driver.click("Lessons");
        driver.session().editor().edit("few", [](State &state) { state.grid.simulation.samples = 2; });
        for (const FigureKind &kind : catalogue()) {
            QVERIFY2(!driver.view(kind.name).accessibleDescription().isEmpty(), qPrintable(kind.name));
            QVERIFY(driver.window.minimumSizeHint().width() <= 1024 && driver.window.minimumSizeHint().height() <= 700);
        }
        int named = 0;
        for (const QWidget *widget : driver.window.centralWidget()->findChildren<QWidget *>()) {
            if ((widget->focusPolicy() & Qt::TabFocus) == 0 || widget->window() != &driver.window
                || widget->parent()->inherits("QTabBar"))
                continue;
            QVERIFY2(!widget->accessibleName().isEmpty() || !widget->isVisibleTo(widget->parentWidget())
                         || dynamic_cast<const FigureView *>(widget) != nullptr || widget->inherits("QCheckBox"),
                     widget->metaObject()->className());
            ++named;
        }
        QVERIFY(named > 150);
    }
};

PITCHSAIL_SUITE(ClassroomTest)

} // namespace pitchsail

#include "classroom_test.moc"
