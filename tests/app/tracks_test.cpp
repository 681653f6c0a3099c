#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QComboBox>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pitchsail {

class TracksTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    QString m_single = m_scratch.writeSound("a4.wav", sineOf(440, 2));
    QString m_several = m_scratch.convert(
        m_scratch.writeSound("silent.wav", Samples(88200)), "tracks.mkv",
        {"-i", m_single, "-i", m_scratch.writeSound("a5.wav", sineOf(880, 2)), "-map", "0", "-map", "1", "-map", "2"});

    static Finished command(const QStringList &words)
    {
        return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", words);
    }

private slots:
    void commandsSayWhichTrackAndTakeAnother()
    {
        for (const auto &[name, key] : {std::pair("analyse", "strongest_note"), std::pair("note", "note")}) {
            const Finished first = command({name, m_several, "--json"});
            const QJsonObject found = QJsonDocument::fromJson(first.out).object();
            QCOMPARE(found[key], "A4");
            QCOMPARE(found["track"], 2);
            QCOMPARE(found["warnings"].toArray().size(), 1);
            QVERIFY(first.err.contains("only track 2"));
            const Finished third = command({name, m_several, "--json", "--track", "3"});
            QCOMPARE(QJsonDocument::fromJson(third.out)[key], "A5");
            QCOMPARE(third.err, "");
            QVERIFY(command({name, m_several, "--track", "4"}).err.contains("no sound track 4, only 3"));
            QVERIFY(command({name, m_several, "--track", "0"}).err.contains("counted from 1"));
        }
        const QString figure = m_scratch.path("roll.svg");
        QVERIFY(command({"figure", "piano-roll", m_several, "-o", figure}).err.contains("only track 2"));
        QCOMPARE(command({"figure", "piano-roll", m_several, "--track", "3", "-o", figure}).status, 0);
        QVERIFY(contentsOf(figure).contains("tracks.mkv, track 3"));
        QCOMPARE(command({"figure", "cube", "--track", "3", "-o", figure}).status, 2);
    }

    void anotherTrackStopsPlaybackAndOutlivesReset()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs tests/with_desktop");
        Driver driver;
        QVERIFY(driver.session().openRecording(m_several) && driver.awaitRecording());
        driver.session().editor().edit("loop", [](State &state) { state.recording.loop = true; });
        driver.click("Play");
        QVERIFY(driver.session().sound().isPlaying("recording"));
        driver.choose("Track", 2);
        QTRY_VERIFY(!driver.session().sound().isPlaying("recording"));
        driver.click("Reset");
        QCOMPARE(driver.state().recording.track, 3);
    }

    void theWindowOffersTracksOnlyWhereThereAreSeveral()
    {
        Driver driver;
        QVERIFY(driver.session().openRecording(m_several) && driver.awaitRecording());
        QVERIFY(driver.window.message().contains("only track 2"));
        QCOMPARE(driver.headline(), "A4");
        const QComboBox *choice = driver.control<QComboBox>("Track");
        QCOMPARE(choice->currentText(), "2 of 3");
        driver.choose("Track", 2);
        QVERIFY(driver.awaitRecording());
        QCOMPARE(driver.headline(), "A5");
        QVERIFY(driver.session().openRecording(m_single) && driver.awaitRecording());
        QCOMPARE(driver.state().recording.track, 0);
        QVERIFY(!choice->isVisible());
    }
};

PITCHSAIL_SUITE(TracksTest)

} // namespace pitchsail

#include "tracks_test.moc"
