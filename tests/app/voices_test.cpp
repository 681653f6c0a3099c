#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/support/sung_sound.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace pitchsail {

class VoicesTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    QString m_sung = m_scratch.writeSound(
        "sung.wav", sungSound([](double time) { return 69.2 + 0.3 * std::sin(turn * 6 * time); }, 2));
    QString m_chord =
        m_scratch.writeSound("chord.wav", plus(plus(soundOfTones(sawtoothOf(60), 1), soundOfTones(sawtoothOf(64), 1)),
                                               soundOfTones(sawtoothOf(70), 1)));
    QString m_whistle = m_scratch.writeSound("whistle.wav", sineOf(6000, 2));

    static Finished command(const QStringList &words)
    {
        return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", words);
    }

private slots:
    void voicesLimitTheFrames()
    {
        const QString frames = m_scratch.path("frames.txt");
        QCOMPARE(command({"analyse", m_sung, "--voices", "1", "--frames", frames}).status, 0);
        const QList<QByteArray> lines = contentsOf(frames).split('\n');
        for (int step = 5; step < 195; ++step) {
            QNEAR(lines.at(step).split('\t').at(0).toDouble(), step / 100.0, 1e-9);
            QNEAR(midiOf(Hertz(lines.at(step).split('\t').value(1).toDouble())),
                  69.2 + 0.3 * std::sin(turn * 0.06 * step), 0.05);
        }
        for (const int voices : {2, 3}) {
            QCOMPARE(command({"analyse", m_chord, "--voices", QString::number(voices), "--frames", frames}).status, 0);
            QCOMPARE(contentsOf(frames).split('\n').at(20).count('\t'), voices);
        }
        QCOMPARE(QJsonDocument::fromJson(command({"note", m_sung, "--voices", "1", "--json"}).out)["note"], "A4");
    }

    void aGlideIsNamedByTheKeyThatItPasses()
    {
        Driver driver;
        QVERIFY(driver.window.files().open(
            m_scratch.writeSound("glide.wav", sungSound([](double time) { return 57 + 3 * time; }, 3))));
        driver.session().editor().edit("One voice", [](State &state) { state.recording.voices = 1; });
        QVERIFY(driver.awaitRecording());
        for (const auto &[third, name] : {std::pair(1, "A♯3"), {7, "E4"}}) {
            driver.session().editor().look([time = third / 3.0](ViewState &view) { view.cursor = Seconds(time); });
            Driver::settle();
            QCOMPARE(driver.headline(), QString("Gliding through ") + name);
        }
    }

    void badValuesAreExplained()
    {
        const QString midi = m_scratch.path("notes.mid");
        const QString figure = m_scratch.path("curve.svg");
        for (const char *voices : {"0", "-1", "17"}) {
            for (const QStringList &words : {QStringList{"analyse"}, {"note"}, {"figure", "pitch-curve", "-o", figure}})
                QVERIFY(command(words + QStringList{m_sung, "--voices", voices}).err.contains("from 1 to 16"));
        }
        QCOMPARE(command({"figure", "cube", "--voices", "1", "-o", figure}).status, 2);
        QVERIFY(command({"analyse", m_sung, "--tempo", "0", "--notes", midi}).err.contains("from 20 to 400"));
        QVERIFY(command({"analyse", m_sung, "--tempo", "90"}).err.contains("needs --notes F.mid"));
        QCOMPARE(command({"analyse", m_sung, "--tempo", "60", "--notes", midi}).status, 0);
        QVERIFY(contentsOf(midi).toHex().contains("ff51030f4240")); // a million microseconds a beat
        QVERIFY(command({"analyse", m_sung, "--first-beat", "1", "--notes", midi}).err.contains("needs --tempo"));
        QVERIFY(command({"analyse", m_sung, "--tempo", "60", "--first-beat", "-1", "--notes", midi})
                    .err.contains("from 0 to"));
    }

    void aToneOutOfRangeIsNamed()
    {
        const QByteArray words = "about 6000 Hz lies above the range, which is A0 to C8";
        QVERIFY(command({"note", m_whistle}).out.contains(words));
        QVERIFY(command({"analyse", m_whistle}).err.contains(words));
        const QJsonDocument answer = QJsonDocument::fromJson(command({"note", m_whistle, "--json"}).out);
        QVERIFY(answer["hz"].isNull());
        QNEAR(answer["out_of_range_hz"].toDouble(), 6000, 5);
        Driver driver;
        QVERIFY(driver.session().openRecording(m_whistle) && driver.awaitRecording());
        driver.session().editor().edit("move", [](State &state) { state.view.cursor = Seconds(1); });
        QTRY_COMPARE(driver.headline(), "Too high");
    }

    void aClickOnTheCurveMeasuresTheNote()
    {
        Driver driver;
        QVERIFY(driver.session().openRecording(m_sung) && driver.awaitRecording());
        driver.openGroups({"analysis", "save"});
        driver.choose("Voices", 1);
        driver.type("Tuning A4", "440");
        driver.type("MIDI tempo", "96");
        driver.type("First beat", "0:00.83");
        QCOMPARE(driver.state().recording.firstBeat.value(), 0.83);
        QVERIFY(driver.state().recording.voices == 1 && driver.state().recording.tempo == 96);
        QVERIFY(driver.awaitRecording());
        FigureView &view = driver.view("pitch-curve");
        QTest::mouseClick(&view, Qt::LeftButton, {}, Driver::pixelOf(view, {1, 445}));
        Driver::settle();
        QVERIFY(driver.state().view.chosenNote == Note{69});
        const QString summary = view.figure().summary;
        QVERIFY2(summary.contains("A4 +20 cents") && summary.contains(QRegularExpression("6.0 Hz, ±(29|30) cents")),
                 qPrintable(summary));
    }

    void theCurveIsDrawnLive()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        for (const int voices : {0, 1}) {
            Driver driver;
            const FigureView &view = driver.view("pitch-curve");
            driver.openGroups({"source", "analysis"});
            driver.choose("Voices", voices);
            driver.click("Microphone");
            QTRY_VERIFY(driver.session().results().recording.isLive(driver.state().recording));
            QProcess singer;
            singer.start("paplay", {"-d", "feed", m_sung});
            const auto showsTheSinger = [&] {
                const DataTable curve = dataOf(view.figure());
                return std::ranges::count_if(
                           curve.rows, [](const QStringList &row) { return std::abs(row[3].toDouble() - 69.2) < 0.35; })
                       > 40;
            };
            QTRY_VERIFY_WITH_TIMEOUT(showsTheSinger(), 30000);
            QCOMPARE(driver.session().results().recording.analysed(driver.state()).voice != nullptr, voices == 1);
            QTRY_COMPARE_WITH_TIMEOUT(singer.state(), QProcess::NotRunning, 20000);
            driver.click("Microphone");
            QVERIFY(driver.awaitRecording());
            QVERIFY(QFile::remove(driver.state().recording.path));
        }
    }
};

PITCHSAIL_SUITE(VoicesTest)

} // namespace pitchsail

#include "voices_test.moc"
