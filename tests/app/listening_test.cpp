#include "tests/app/private_sound.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/complex_edits.h"
#include "ui/files/json_format.h"
#include "ui/files/tables/tables.h"
#include "ui/workspaces/workspace_page.h"

#include <QClipboard>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSignalSpy>
#include <QSpinBox>

namespace pitchsail {
namespace {

std::map<QString, QJsonObject> heard(const QStringList &arguments)
{
    std::map<QString, QJsonObject> models;
    for (const QByteArray &line :
         runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", QStringList{"hear", "--json"} + arguments)
             .out.trimmed()
             .split('\n'))
        models[QJsonDocument::fromJson(line)["model"].toString()] = QJsonDocument::fromJson(line).object();
    return models;
}

/// Until the listener model has caught up, the headline is that of an earlier sound.
QString finishedHeadline(Driver &driver)
{
    driver.awaitResults();
    return driver.headline();
}

} // namespace

class ListeningTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    void theHeadlineGivesBothAnswersAndSaysWhenTheyDiffer()
    {
        Driver driver;
        driver.session().editor().edit("tones", [](State &state) { loadStarter(state.complex, Starter::Sawtooth); });
        QCOMPARE(finishedHeadline(driver), "one pitch: 200 Hz · near G3");
        QVERIFY(driver.vectorPitch().startsWith("267.7 Hz"));
        QVERIFY(driver.window.page().shownAnswer().detail.contains("is 5 semitones away"));
        driver.click("Mute H1");
        QVERIFY(driver.state().complex.tones.at(0).muted);
        QCOMPARE(finishedHeadline(driver), "one pitch: 200 Hz · near G3");
        // A headline that never moved would have passed so far. The even harmonics alone are an octave higher.
        for (int tone = 3; tone <= countOf(driver.state().complex.tones); tone += 2)
            driver.click(QString("Mute H%1").arg(tone));
        QCOMPARE(finishedHeadline(driver), "one pitch: 400 Hz · near G4");
        driver.openGroups({"test"});
        driver.choose("Headline", 3);
        QVERIFY(driver.window.page().shownAnswer().label.startsWith("Arcela")
                && driver.window.page().shownAnswer().second.isEmpty());
    }

    void aClickOnAPublishedPointLoadsItsStimulus()
    {
        Driver driver;
        FigureView &view = driver.view("listeners-shifted");
        QTRY_VERIFY_WITH_TIMEOUT(!view.figure().isBlank(), 30000);
        QTest::mouseClick(&view, Qt::LeftButton, {}, Driver::pixelOf(view, {24, 6.9}));
        // Harmonic 5 of 200 Hz, moved by 24% of 200 Hz, lies on the flat of the envelope.
        const Complex tones = driver.state().complex.sounding();
        QVERIFY(std::ranges::any_of(
            tones, [](const Tone &tone) { return tone.amplitude == 1 && sameFrequency(tone.frequency, Hertz(1048)); }));
    }

    void aPickedFilterIsHeardAlone()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        Driver driver;
        driver.session().editor().edit("tones", [](State &state) { state.complex.loadHarmonics(Hertz(300), 1, 3); });
        Listener listener;
        FigureView &view = driver.view("filter-outputs");
        driver.awaitResults();
        QTest::mouseClick(&view, Qt::LeftButton, {}, Driver::pixelOf(view, {10, erbNumberOf(Hertz(600)).value()}));
        QNEAR(driver.state().complex.ear.filter.value(), 600, 30);
        QTRY_VERIFY(listener.latestAmplitude(600) > 0.03);
        QVERIFY(listener.latestAmplitude(300) < 0.002 && listener.latestAmplitude(900) < 0.002);
    }

    void theEarFollowsTheCursorOfARecording()
    {
        Driver driver;
        QVERIFY(openOctaveLeap(driver, m_scratch, Seconds(1), Seconds(1)));
        for (const auto &[time, pitch] : {std::pair(0.5, "440 Hz"), {1.5, "880 Hz"}}) {
            driver.session().editor().look([time = time](ViewState &view) { view.cursor = Seconds(time); });
            Driver::settle();
            for (const char *name :
                 {"moment-correlogram", "moment-autocorrelation", "moment-template", "moment-rivals"}) {
                const FigureView &view = driver.view(name);
                driver.awaitResults();
                QVERIFY2(view.figure().summary.contains(pitch), name);
            }
        }
    }

    void aClassesAnswersAreKeptForEachSoundSavedAndExported()
    {
        Driver driver;
        driver.openGroups({"match", "tones"});
        driver.click("Listen");
        driver.type("Matching tone, typed", "117");
        driver.click("Reveal");
        driver.click("Listen"); // which stops it, and must not hide the answers again
        QVERIFY(!driver.state().complex.matching);
        driver.control<QSpinBox>("People who agree")->setValue(12);
        driver.type("Matching tone, typed", "468");
        driver.click("Keep their answer");
        driver.type("Frequency of T2, typed", "702");
        QApplication::clipboard()->setText("Pitch\r\n234\r\n\r\nA3\r\n");
        QSignalSpy notices(&driver.session(), &Session::notice);
        driver.click("Paste");
        QCOMPARE(notices.value(0).value(0).toString(), "Answers read: 2, from 220 to 234 Hz. People: 2.");
        QApplication::clipboard()->setText("Ann\t200\nBo\t300\nTotal\t500\n");
        driver.click("Paste");
        QVERIFY2(driver.window.message().contains("row 3 (“Total, 500”)"), qPrintable(driver.window.message()));
        driver.session().editor().undoStack().undo();
        QApplication::clipboard()->setText("234\nno idea 2\n");
        driver.click("Paste");
        QVERIFY2(driver.window.message().contains("Row 2"), qPrintable(driver.window.message()));
        driver.session().editor().edit("reset", [](State &state) { state.resetWorkspace(); });
        const std::vector<Poll> polls =
            parseDocument(documentText(driver.session().editor().document())).state.complex.polls;
        QVERIFY(polls.size() == 2 && polls[0].people() == 13 && polls[1].people() == 2);
        FigureView &view = driver.view("class-results");
        QTRY_VERIFY_WITH_TIMEOUT(!view.figure().isBlank(), 30000);
        const DataTable table = dataOf(view.figure());
        QCOMPARE(table.rows.at(1).first(5), QStringList({"1", "468 + 585 Hz", "hands", "468", "12"}));
        QCOMPARE(table.rows.at(3).at(table.header.indexOf("Fundamental (Hz)")), "234");
    }

    void answersAreReadAsPeoplePasteThem()
    {
        for (const char *text :
             {"220\n205.5", "\uFEFFWhat did you hear?\r\nA3\r\n205,5 Hz\r\n", "Ann\t220\nBo\t\nCy\t205.5\n",
              "Name,Answer (Hz)\nAnn,220\nBo,\"205.5\"\n", "pitch;name\r220;Ann\r205,5;Bo\r",
              "Class of 2026\n\nname,answer\nAnn,220,\nBo,205.5,\nTotal,425.5\n", " 220 hz \n\n0.2055 kHz"}) {
            const std::vector<ClassAnswer> answers = readAnswers(text).answers;
            QVERIFY2(answers.size() == 2 && sameFrequency(answers[0].pitch, Hertz(220))
                         && sameFrequency(answers[1].pitch, Hertz(205.5)),
                     text);
        }
        QCOMPARE(readAnswers("answer\thands\n200\t14\n").answers.at(0).people, 14);
        QVERIFY_THROWS_EXCEPTION(InputError, readAnswers(""));
        QVERIFY_THROWS_EXCEPTION(InputError, ComplexState().addAnswers(readAnswers("5").answers));
    }

    void hearTakesAComplexOrAFile()
    {
        const QString file = m_scratch.path("residue.flac");
        const QStringList complex{"--harmonics", "200:3-7", "--shift", "48"};
        runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                   QStringList{"synth", "--noise", "low:300,-10", "-o", file} + complex);
        for (const QStringList &source : {complex, QStringList{file}, QStringList{file, "--at", "1"}}) {
            const std::map<QString, QJsonObject> models = heard(source);
            QCOMPARE(models.size(), 7U);
            for (const char *model : {"autocorrelation", "template", "periodicity", "listener"}) {
                QNEAR(models.at(model)["hz"].toDouble(), 210, 2.5);
                QVERIFY(models.at(model)["others"][0]["strength"].toDouble(2)
                        <= models.at(model)["strength"].toDouble());
            }
        }
        QVERIFY(heard({"--stimulus", "rippled-noise", "--passes", "0"}).at("listener")["hz"].isNull());
        QVERIFY(runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", {"hear", file, "--at", "9"})
                    .err.contains("length of 2.00 s"));
    }
};

PITCHSAIL_SUITE(ListeningTest)

} // namespace pitchsail

#include "listening_test.moc"
