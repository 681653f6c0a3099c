#include "core/support/random.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/views/figure_output.h"
#include "ui/workspaces/workspace_page.h"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QLineEdit>
#include <QPushButton>
#include <QSlider>

namespace pitchsail {
namespace {

/// A user who does anything at all, and cancels every dialog.
class Wanderer {
public:
    Wanderer(Driver &driver, const Scratch &scratch, QStringList files)
        : m_driver(driver), m_scratch(scratch), m_files(std::move(files)),
          m_random(std::max(1, qEnvironmentVariableIntValue("PITCHSAIL_WALK_SEED")))
    {
        QObject::connect(&m_canceller, &QTimer::timeout, [] {
            if (QWidget *popup = QApplication::activePopupWidget())
                popup->close();
            else if (auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget()))
                dialog->reject();
        });
        m_canceller.start(150);
    }

    void act()
    {
        const std::array actions{&Wanderer::clickButton, &Wanderer::clickButton, &Wanderer::clickButton,
                                 &Wanderer::dragSlider,  &Wanderer::dragSlider,  &Wanderer::chooseItem,
                                 &Wanderer::chooseItem,  &Wanderer::typeText,    &Wanderer::dragInView,
                                 &Wanderer::dragInView,  &Wanderer::pressKey,    &Wanderer::pressKey,
                                 &Wanderer::useMenu,     &Wanderer::useFiles,    &Wanderer::moveAbout};
        std::invoke(anyOf(actions), this);
        QTest::qWait(m_random.below(8));
        Driver::settle();
    }

private:
    template <class List>
    auto anyOf(const List &list) -> typename List::value_type
    {
        return list[m_random.below(countOf(list))];
    }

    template <class Widget>
    Widget *anyVisible()
    {
        QList<Widget *> widgets = m_driver.window.findChildren<Widget *>();
        widgets.removeIf([](const Widget *widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return widgets.isEmpty() ? nullptr : anyOf(widgets);
    }
    QPoint anyPointOf(const QWidget &widget)
    {
        return {m_random.below(std::max(1, widget.width())), m_random.below(std::max(1, widget.height()))};
    }

    void clickButton()
    {
        if (auto *button = anyVisible<QAbstractButton>())
            button->click();
    }
    void dragSlider()
    {
        if (auto *slider = anyVisible<QSlider>(); slider != nullptr && !slider->visibleRegion().isEmpty())
            Driver::drag(slider, anyPointOf(*slider), anyPointOf(*slider), 2);
    }
    void chooseItem()
    {
        if (auto *choice = anyVisible<QComboBox>(); choice != nullptr && choice->count() > 0) {
            choice->setCurrentIndex(m_random.below(choice->count()));
            emit choice->activated(choice->currentIndex());
        }
    }
    void typeText()
    {
        if (auto *field = anyVisible<QLineEdit>()) {
            field->selectAll();
            QTest::keyClicks(field, anyOf(QStringList{"0", "-1", "2", "7", "440", "440.01", "30719", "1e300", "A4",
                                                      "3:2", "C4 E4 G4", "<b>", " ", "1,5"}));
            QTest::keyClick(field, Qt::Key_Return);
        }
    }
    void dragInView()
    {
        FigureView *view = anyOf(m_driver.views());
        QTest::mouseMove(m_driver.window.windowHandle(), view->mapTo(&m_driver.window, anyPointOf(*view)));
        Driver::drag(view, anyPointOf(*view), anyPointOf(*view), 2);
    }
    void pressKey()
    {
        FigureView *view = anyOf(m_driver.views());
        view->setFocus();
        for (int count = 0; count < 3; ++count)
            QTest::keyClick(view, anyOf(std::array{Qt::Key_Left, Qt::Key_Up, Qt::Key_Down, Qt::Key_Return, Qt::Key_Plus,
                                                   Qt::Key_Minus, Qt::Key_Space}));
    }
    void useMenu()
    {
        QAction *action = anyOf(m_driver.window.actions());
        if (action->isEnabled() && !action->text().contains("Quit"))
            action->trigger();
        for (QWidget *window : QApplication::topLevelWidgets()) {
            if (auto *help = qobject_cast<QDialog *>(window))
                help->close();
        }
    }
    void useFiles()
    {
        Session &session = m_driver.session();
        if (m_random.chance(0.3))
            m_driver.window.files().saveTo(m_files[0]);
        if (m_random.chance(0.7)) {
            m_driver.window.files().open(anyOf(m_files));
            return;
        }
        const FigureRecipe recipe{
            {.dotsPerInch = 72},
            {{figureFor(session.state().view.workspace, session.currentFigure()).name, session.state()}}};
        session.attempt([&] {
            exportFigure(&m_driver.window, session, recipe,
                         m_scratch.path(anyOf(QStringList{"f.svg", "f.pdf", "f.png", "f.csv"})));
        });
    }
    void moveAbout()
    {
        Session &session = m_driver.session();
        for (int count = m_random.below(6); count > 0; --count)
            m_random.chance(0.7) ? session.editor().undo() : session.editor().redo();
        if (m_random.chance(0.3))
            session.results().cancelAll();
        m_driver.window.setPresenting(false);
        session.editor().look(
            [&](ViewState &view) { view.workspace = static_cast<Workspace>(m_random.below(workspaceCount)); });
    }

    Driver &m_driver;
    const Scratch &m_scratch;
    QStringList m_files;
    Random m_random;
    QTimer m_canceller;
};

} // namespace

class ResilienceTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    QString m_long;

private slots:
    void initTestCase()
    {
        m_long = m_scratch.convert(m_scratch.writeSound("once.wav", soundOfTones(sawtoothOf(50), 1)), "long.wav",
                                   {"-af", "aloop=119:44100"});
    }

    /// PITCHSAIL_WALK_STEPS=5000 makes it the long walk.
    void aRandomWalkBreaksNothing()
    {
        if (qEnvironmentVariableIsEmpty("PITCHSAIL_ALLOW_WARNINGS"))
            QTest::failOnWarning(QRegularExpression("."));
        const int steps = qEnvironmentVariableIsSet("PITCHSAIL_WALK_STEPS")
                              ? qEnvironmentVariableIntValue("PITCHSAIL_WALK_STEPS")
                              : 300;
        Driver driver;
        Wanderer wanderer(
            driver, m_scratch,
            {m_scratch.path("walk.pitchsail"), m_long, m_scratch.writeSound("tiny.wav", Samples(5, 0.5F)),
             m_scratch.path("f.svg"),
             m_scratch.write("slow.wav", wavBytes({sineOf(600, 2, 0.5, 8000), sineOf(900, 2, 0.5, 8000)}, 8000)),
             m_scratch.write("bad.wav", "RIFF"), m_scratch.write("tones.csv", "1,200\n1,301\n")});
        for (int step = 1; step <= steps; ++step) {
            wanderer.act();
            QCOMPARE(refusalOf([&] { checkState(driver.state()); }), QString());
            QCOMPARE(driver.window.minimumSizeHint().expandedTo({1366, 768}), QSize(1366, 768));
        }
    }

    void openingOrClosingInMidAnalysisIsSurvived()
    {
        QTest::failOnWarning(QRegularExpression("."));
        Driver driver;
        driver.window.files().open(m_long);
        QVERIFY(driver.session().results().recording.analysis(driver.state().recording).running);
        driver.window.files().open(m_scratch.writeSound("other.wav", sineOf(880)));
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "A5");
        driver.window.files().open(m_long);
        QVERIFY(driver.session().results().recording.analysis(driver.state().recording).running);
    }

    void aHomeThatCannotBeWrittenIsSurvived()
    {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char *name : {"HOME", "PITCHSAIL_TEST_HOME"})
            environment.insert(name, m_scratch.write("a file", "so nothing can be made under it") + "/home");
        environment.insert("PITCHSAIL_WALK_STEPS", "60");
        environment.insert("PITCHSAIL_ALLOW_WARNINGS", "1");
        const Finished walk = runProgram(QCoreApplication::applicationFilePath(),
                                         {"resilience_test", "aRandomWalkBreaksNothing"}, environment);
        QVERIFY2(walk.status == 0, walk.out.constData());
    }
};

PITCHSAIL_SUITE(ResilienceTest)

} // namespace pitchsail

#include "resilience_test.moc"
