#include "app/window/search_ranking.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/view_groups.h"
#include "ui/files/json_format.h"
#include "ui/workspaces/workspace_page.h"

#include <QProcess>
#include <QToolBar>

namespace pitchsail {
namespace {

QString firstFound(Driver &driver, const QString &query)
{
    const std::vector<SearchEntry> entries = searchEntries(driver.window);
    const std::vector<int> found = ranked(entries, query);
    return found.empty() ? QString() : entries[found[0]].title;
}

void searchAndOpen(Driver &driver, const QString &query)
{
    onNextDialog([query](QWidget &dialog) {
        QTest::keyClicks(dialog.findChild<QLineEdit *>(), query);
        QTest::keyClick(dialog.findChild<QLineEdit *>(), Qt::Key_Return);
    });
    driver.click("Search");
}

bool isSounding(Driver &driver, const QString &slot)
{
    return driver.control<QPushButton>(slot)->accessibleDescription() == "Sounding";
}

} // namespace

class FrameTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

private slots:
    void init() { QTest::failOnWarning(QRegularExpression(".")); }

    void theSearchKnowsTeachersWords()
    {
        Driver driver;
        for (const auto &[query, title] : {std::pair("Shepard", "Shepard tone (ASA 27)"),
                                           {"find the shepard tone", "Shepard tone (ASA 27)"},
                                           {"residue", "Shifted residue (ASA 21)"},
                                           {"BEATS", "Beats (ASA 32)"},
                                           {"ASA 20", "Missing fundamental, or virtual pitch (ASA 20)"},
                                           {"asa 1", "Cancelled harmonics (ASA 1)"},
                                           {"sonogram", "Spectrogram"},
                                           {"dark thème", "Dark theme"},
                                           {"threshold", "Recording: Levels and colours"},
                                           {"xylophonist", ""}})
            QCOMPARE(firstFound(driver, query), title);
    }

    void theSearchOpensAViewADemonstrationASettingAndTheUsersOwnLesson()
    {
        Document own{.title = "Tuesday's bells"};
        own.steps.append({.text = "Listen."});
        saveDocument(m_scratch.path("own.pitchsail"), own);
        Driver driver;
        QVERIFY(driver.window.files().open(m_scratch.path("own.pitchsail")));
        driver.trigger("New");
        searchAndOpen(driver, "tuesday");
        QCOMPARE(driver.window.lessons().count(), 1);
        searchAndOpen(driver, "piano roll");
        QVERIFY(driver.state().view.shownFigures().contains("piano-roll"));
        searchAndOpen(driver, "risset");
        QCOMPARE(driver.state().complex.stimulus.kind, SoundKind::RissetGlide);
        searchAndOpen(driver, "savarts");
        QVERIFY(driver.window.page().controls().isOpen("units"));
    }

    void everyViewIsInOneGroupOfTheGalleryAndHasThumbnails()
    {
        const Driver driver;
        QStringList listed;
        for (const ViewGroup &group : viewGroups()) {
            listed += group.figures;
            for (const QString &name : group.figures)
                QCOMPARE(figureNamed(name).workspace, group.workspace);
        }
        for (const FigureKind &kind : catalogue()) {
            QVERIFY2(listed.count(kind.name) == 1, qPrintable(kind.name));
            for (const char *theme : {"light", "dark"})
                QVERIFY2(!QImage(":/thumbnails/" + kind.name + '-' + theme + ".png").isNull(), qPrintable(kind.name));
        }
    }

    void everyGroupOfControlsOpensFromAChipOrAViewsCorner()
    {
        Driver driver;
        for (int workspace = 0; workspace < workspaceCount; ++workspace) {
            const WorkspacePage &page = driver.window.pageOf(static_cast<Workspace>(workspace));
            QStringList chips;
            for (const QAction *chip : page.findChild<QToolBar *>()->actions())
                chips << chip->data().toString();
            for (const ControlGroup &group : page.controls().groups())
                QVERIFY2(group.controls == nullptr || !group.figures.isEmpty() || chips.contains(group.id),
                         qPrintable(group.id));
        }
        driver.control<QPushButton>("Settings of this view", driver.view("cube").parentWidget())->click();
        QVERIFY(driver.window.page().controls().isOpen("steps"));
        driver.click("Close these controls");
        QVERIFY(driver.window.page().controls().drawer().isHidden());
    }

    void aViewIsChosenFromItsTitleAndExportedFromTheBar()
    {
        Driver driver;
        driver.chooseFrom("Figure in view 2", "Pitch helix");
        QCOMPARE(driver.state().view.shownFigures(), QStringList({"bend", "helix"}));
        onNextDialog([](QWidget &dialog) { dialog.close(); });
        driver.chooseFrom("Export", "Spectrum");
        QCOMPARE(driver.session().currentFigure(), "spectrum");
    }

    void aMessageOrASecondSoundMovesNothing()
    {
        Driver driver;
        const auto place = [&] { return driver.control("Level of T2")->mapTo(&driver.window, QPoint()); };
        const QPoint before = place();
        const QRect cube = driver.view("cube").geometry();
        driver.click("B");
        driver.type("Phase of T2, typed", "much");
        emit driver.session().notice("Saved");
        Driver::settle();
        QCOMPARE(place(), before);
        QCOMPARE(driver.view("cube").geometry(), cube);
        QCOMPARE(driver.window.notice(), "Saved");
        QTRY_COMPARE(driver.window.notice(), "");
    }

    void aAndBEachKeepTheirOwnSoundInEveryWorkspace()
    {
        Driver driver;
        const auto check = [&](const QString &figure, const std::function<void()> &change) {
            driver.view(figure);
            driver.awaitResults();
            const QString first = driver.headline();
            driver.click("B");
            change();
            driver.awaitResults();
            const QString second = driver.headline();
            QVERIFY(second != first);
            for (const auto &[slot, headline] : {std::pair("A", first), {"B", second}, {"A", first}}) {
                driver.click(slot);
                QVERIFY(!driver.session().results().recording.analysis(driver.state().recording).running
                        || figure != "timeline");
                driver.awaitResults();
                QVERIFY(driver.control<QPushButton>(slot)->isChecked());
                QCOMPARE(driver.headline(), headline);
                QVERIFY(parseDocument(documentText(driver.session().editor().document())).state == driver.state());
            }
            driver.chooseFrom("Other things to play", "Keep only A");
            QVERIFY(!usesBothSlots(driver.state()));
        };
        check("cube", [&] { driver.click("A harmonic tone"); });
        check("timeline", [&] { driver.window.files().open(m_scratch.writeSound("b.wav", sineOf(880, 2))); });
        check("grid", [&] { driver.type("Played", "C4"); });
        check("tuning-ruler", [&] { driver.type("Second pitch, typed", "360"); });
    }

    void theBarShowsWhichSlotSounds()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        Driver driver;
        driver.click("B");
        QVERIFY(!isSounding(driver, "B"));
        Driver::press(Qt::Key_C);
        QVERIFY(isSounding(driver, "A") && !isSounding(driver, "B"));
        QTRY_VERIFY(isSounding(driver, "B") && !isSounding(driver, "A"));
    }

    void whatAnOlderDocumentPinnedIsItsSoundA()
    {
        State state =
            parseDocument(R"({"pitchsail": 2, "state": {"complex": {"pinned": [{"amplitude": 1, "frequency_hz": 300}]},
                                        "intervals": {"pinned_cents": 1200}}})")
                .state;
        QCOMPARE(shownSlot(state), Slot::B);
        switchComplexSlot(state);
        QVERIFY(state.complex.sounding() == Complex({{1, Hertz(300)}}));
        switchComplexSlot(state);
        QVERIFY(state.complex.tones == ComplexState().tones);
        state.view.workspace = Workspace::Intervals;
        switchIntervalSlot(state, {});
        QCOMPARE(state.intervals.second.pitch.value(), 480.0);
    }

    void anOlderLessonsControlsStillOpen()
    {
        Driver driver;
        Document lesson;
        lesson.steps.append({.controls = {"sound", "whole"}});
        lesson.steps[0].solution = State();
        lesson.steps[0].solution->complex.shaping.stretch = 2.1;
        driver.window.startLesson(lesson);
        QCOMPARE(driver.window.page().controls().openGroups(), QStringList({"sound", "stretch"}));
    }

    void theWindowAndEveryDialogFitASmallScreen()
    {
        const QSize room(952, 504); // 960 by 540, less a window's frame
        Driver driver({960, 540});
        const auto fits = [&](const QWidget &dialog) {
            return dialog.minimumSizeHint().expandedTo(dialog.minimumSize()).expandedTo(room) == room;
        };
        for (const char *figure : {"cube", "timeline", "grid", "tuning-ruler"}) {
            driver.view(figure);
            QCOMPARE(driver.window.size(), QSize(960, 540));
            QVERIFY2(fits(driver.window), figure);
        }
        QStringList tooLarge;
        const auto checkNext = [&] {
            onNextDialog([&](QWidget &dialog) {
                if (!fits(dialog))
                    tooLarge << dialog.windowTitle();
                dialog.close();
            });
        };
        for (const char *item : {"Export the figure", "Sound…", "Preferences", "Takes", "Search"}) {
            checkNext();
            driver.trigger(item);
        }
        checkNext();
        driver.click("Edit…");
        QCOMPARE(tooLarge, QStringList());
    }

    void theTypingPianoGoesByTheKeysPlaces()
    {
        Driver driver;
        driver.view("tuning-keyboard").setFocus();
        const auto keyPlayedBy = [&](Qt::Key letter, quint32 scanCode) {
            for (const QEvent::Type type : {QEvent::KeyPress, QEvent::KeyRelease}) {
                QKeyEvent event(type, letter, {}, onWindows ? scanCode - 8 : scanCode, 0, 0);
                QCoreApplication::sendEvent(QApplication::focusWidget(), &event);
            }
            return driver.state().view.heldKeys.at(0);
        };
        // X11's codes for the places of QWERTY's A, W and Y. Those of Windows are 8 less.
        const int first = keyPlayedBy(Qt::Key_A, 38);
        QCOMPARE(keyPlayedBy(Qt::Key_Z, 29), first + 8);
        QCOMPARE(driver.state().view.keyLetters.right(2), "ZY");
        QCOMPARE(keyPlayedBy(Qt::Key_Z, 25), first + 1);
        QCOMPARE(keyPlayedBy(Qt::Key_Q, 38), first);
        QCOMPARE(driver.state().view.keyLetters[0], 'Q');
    }

    void theThemeFollowsTheDesktopUnlessOneIsChosen()
    {
        if (onWindows)
            QSKIP("the desktop portal is on D-Bus");
        QProcess bus;
        bus.start("dbus-daemon",
                  {"--session", "--print-address", "--nofork", "--address=unix:path=" + m_scratch.path("bus")});
        QVERIFY(bus.waitForReadyRead());
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("DBUS_SESSION_BUS_ADDRESS", bus.readLine().trimmed());
        const Finished run = runProgram(QCoreApplication::applicationFilePath(), {"--follow-the-portal"}, environment);
        bus.terminate();
        bus.waitForFinished();
        QCOMPARE(run.out, "light dark light\n");
    }
};

PITCHSAIL_SUITE(FrameTest)

} // namespace pitchsail

#include "frame_test.moc"
