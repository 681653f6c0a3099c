#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/tuned_keyboard.h"
#include "ui/files/scala_files.h"

#include <QDialogButtonBox>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>

namespace pitchsail {

class TuningsTest : public QObject {
    Q_OBJECT

private slots:
    void scalesAndMapsOpenInTheWindow()
    {
        const Scratch scratch;
        Driver driver;
        QVERIFY(driver.window.files().open(scratch.write("a.SCL", "Caf\xe9 <b>\r3\r5/4\r3/2\r2/1\r")));
        QVERIFY(driver.view("tuning-ruler").accessibleDescription().contains("Café <b>"));
        QVERIFY(driver.window.files().open(scratch.write("a.kbm", "0\n0\n127\n60\n61\n500\n0\n")));
        QNEAR(TunedKeyboard(driver.state()).frequencyOf(62).value_or(Hertz()).value(), 600, 1e-9);

        const State before = driver.state();
        QVERIFY(!driver.window.files().open(scratch.write("bad.scl", "A\n2\n3/2\noops\n")));
        QVERIFY(driver.window.message().contains("line 4"));
        QVERIFY(driver.state() == before);

        const Scale scale = before.intervals.tuning.current().scale();
        writeScale(scratch.path("again.scl"), scale);
        QVERIFY(contentsOf(scratch.path("again.scl")).contains("Caf\xe9"));
        QVERIFY(readScale(scratch.path("again.scl")) == scale);
    }

    void anyIntervalIsDividedEqually()
    {
        for (const char *text : {"13 of 3:1", "13ed3", "13 equal steps of 3/1"})
            QNEAR(parseEqualDivision(text).sizeOf(13).value(), 1901.955, 0.001);
        Driver driver;
        driver.view("tuning-ruler");
        driver.type("Equal steps", "53-EDO");
        QNEAR(driver.state().intervals.tuning.current().scale().sizeOf(31).value(), 1200.0 * 31 / 53, 1e-9);
        driver.type("Equal steps", "0");
        QVERIFY(driver.window.message().contains("from 1 to 1024"));
        driver.click("Remove");
        QCOMPARE(countOf(driver.state().intervals.tuning.compared), 4);
    }

    void theWolfIsPlayedFromKeysAndMouse()
    {
        Driver driver;
        FigureView &keyboard = driver.view("tuning-keyboard");
        keyboard.setFocus();
        // Eleven fifths of 696.578 cents leave 737.637 for the twelfth.
        const QString wolf = "F♯ to D♭ is 737.6 cents, 35.7 wider than 3:2";
        QTest::keyPress(&keyboard, Qt::Key_T);
        QTest::keyPress(&keyboard, Qt::Key_O);
        QTest::keyRelease(&keyboard, Qt::Key_T);
        QTest::keyRelease(&keyboard, Qt::Key_O);
        QTRY_VERIFY(keyboard.accessibleDescription().contains(wolf));

        QCOMPARE(driver.headline(), "F♯, D♭ · Meantone");
        for (const auto &[letter, key] :
             {std::pair(Qt::Key_A, 60), {Qt::Key_F, 65}, {Qt::Key_P, 75}}) { // shortcuts elsewhere
            Driver::press(letter);
            QCOMPARE(driver.state().view.heldKeys, std::vector{key});
        }

        QTest::mouseClick(&keyboard, Qt::LeftButton, {}, Driver::pixelOf(keyboard, {0.5, 0.2}));
        QTest::mouseClick(&keyboard, Qt::LeftButton, Qt::ShiftModifier, Driver::pixelOf(keyboard, {2.5, 0.2}));
        QTRY_VERIFY(keyboard.accessibleDescription().contains("C to E is 386.3 cents, a pure 5:4"));
        driver.click("Wolf fifth");
        QTRY_VERIFY(keyboard.accessibleDescription().contains(wolf));

        driver.type("Equal steps", "12 of octave"); // its letters are text, and play nothing
        QCOMPARE(driver.state().view.heldKeys, (std::vector{66, 73}));
    }

    void theRulerSpellsMeantoneTruly()
    {
        Driver driver;
        const DataTable data = dataOf(driver.view("tuning-ruler").figure());
        const auto row = std::ranges::find_if(
            data.rows, [](const QStringList &cells) { return cells[0] == "Meantone" && cells[2].startsWith("117.1"); });
        QVERIFY(row != data.rows.end());
        QCOMPARE(row->at(1), "D♭");
    }

    void anEditedTuningStandsBesideTheBuiltInOne()
    {
        Driver driver;
        driver.view("tuning-ruler");
        bool refusedAtFirst = false;
        onNextDialog([&](QWidget &dialog) {
            auto *pitches = driver.control<QPlainTextEdit>("Pitches above the tonic", &dialog);
            QPushButton *ok = dialog.findChild<QDialogButtonBox *>()->button(QDialogButtonBox::Ok);
            pitches->setPlainText("3/2\nhigh");
            refusedAtFirst = !ok->isEnabled();
            pitches->setPlainText("3/2\n\n1210.");
            ok->click();
        });
        driver.click("Edit…");
        QVERIFY(refusedAtFirst);
        QCOMPARE(countOf(driver.state().intervals.tuning.compared), 5);
        QCOMPARE(driver.state().intervals.tuning.current().degrees, (QStringList{"3/2", "1210.0"}));
    }

    void theCommandGivesEveryKey()
    {
        const Scratch scratch;
        const Finished run = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                                        {"scale", scratch.write("a.scl", "\n2\n3/2\n2\n"), "--map",
                                         scratch.write("a.kbm", "2\n0\n127\n60\n60\n200\n2\n0\n"), "--json"});
        const QJsonObject scale = QJsonDocument::fromJson(run.out).object();
        QCOMPARE(scale["description"], QJsonValue(""));
        QNEAR(scale["cents"][0].toDouble(), 701.955, 0.001);
        QCOMPARE(scale["frequencies_hz"].toArray().size(), 128);
        QNEAR(scale["frequencies_hz"][62].toDouble(), 400, 1e-9);
        QVERIFY(scale["frequencies_hz"][61].isNull());
    }

    void surgesFilesOpenAndItsFaultyOnesDoNot()
    {
        const QString folder = sharedData("scales");
        if (folder.isEmpty())
            QSKIP("The shared data is not here");
        for (const bool faulty : {false, true}) {
            const QFileInfoList files = QDir(faulty ? folder + "/refused" : folder).entryInfoList({"*.scl", "*.kbm"});
            QVERIFY(files.size() >= 4);
            for (const QFileInfo &file : files) {
                State state;
                QString refusal;
                try {
                    loadScalaFile(file.filePath(), state);
                } catch (const InputError &error) {
                    refusal = error.what();
                }
                QVERIFY2(faulty ? refusal.contains("line ") : refusal.isEmpty(), qPrintable(file.fileName() + refusal));
            }
        }
    }
};

PITCHSAIL_SUITE(TuningsTest)

} // namespace pitchsail

#include "tunings_test.moc"
