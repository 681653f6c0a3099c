#include "tests/app/dialog_answers.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QProcess>

namespace pitchsail {

class OverwritingTest : public QObject {
    Q_OBJECT
    std::unique_ptr<Scratch> m_folder;
    QString m_startingFolder = QDir::currentPath();
    static constexpr std::array symbolicLinks{std::pair("soft.csv", "t.csv"), std::pair("table.wav", "t.csv"),
                                              std::pair("sound.svg", "b.wav"), std::pair("work.html", "work.pitchsail"),
                                              std::pair("ahead.csv", "new.csv")};

    static Finished run(const QString &line)
    {
        return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", QProcess::splitCommand(line));
    }
    static QMap<QString, QByteArray> everyFile()
    {
        QMap<QString, QByteArray> files;
        for (const QString &name : QDir().entryList(QDir::Files))
            files[name] = contentsOf(name);
        return files;
    }

private slots:
    void initTestCase()
    {
        m_folder = std::make_unique<Scratch>();
        QVERIFY(QDir::setCurrent(m_folder->path()));
        m_folder->write("t.csv", "amplitude,frequency\n1,200\n1,300\n");
        m_folder->write("index.csv", "path,midi\na.wav,57\n");
        m_folder->writeSound("a.wav", sineOf(220, 0.4));
        m_folder->writeSound("b.wav", sineOf(330, 0.4));
        m_folder->writeSound("take.dat", sineOf(330, 0.4));
        m_folder->convert(m_folder->path("a.wav"), "clip.mp4");
        saveDocument("work.pitchsail", {.steps = {{.title = "One"}}});
        QVERIFY(QFile::copy("work.pitchsail", "work.txt"));
        std::filesystem::create_hard_link("t.csv", "hard.csv");
        for (const auto &[link, target] : symbolicLinks) {
            if (!onWindows)
                std::filesystem::create_symlink(target, link);
        }
        QVERIFY(QDir().mkdir("sub"));
    }
    void cleanupTestCase() { QDir::setCurrent(m_startingFolder); }

    void isRefusedBeforeAnythingIsWritten_data()
    {
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("cause");
        const auto add = [](const char *line, const char *cause) { QTest::newRow(line) << line << cause; };
        add("figure spectrum t.csv -o t.csv", "the input itself");
        add("figure spectrum t.csv -o sub/../t.csv", "the input itself");
        add("figure cube --preset c1 --panel spectrum t.csv -o soft.csv", "the input itself");
        add("figure confusion index.csv -o index.csv", "the input itself");
        add("sweep t.csv -o hard.csv", "the input itself");
        add("synth t.csv -o table.wav", "the input itself");
        add("handout work.pitchsail -o work.html", "the input itself");
        add("figure piano-roll clip.mp4 --size 320x240px -o clip.mp4", "the recording itself");
        add("figure piano-roll --set recording.path=clip.mp4 -o clip.mp4", "the recording itself");
        add("analyse --notes a.wav b.wav", "it is a recording");
        add("analyse a.wav --grid new.csv --frames take.dat", "it is a recording");
        add("figure cube -o sound.svg", "it is a recording");
        add("sweep t.csv -o work.pitchsail", "it is a Pitchsail document");
        add("analyse a.wav --notes work.txt", "it is a Pitchsail document");
        add("analyse a.wav --grid new.csv --notes ahead.csv", "two outputs");
        add("analyse a.wav --notes x.musicxml", "names another format");
        add("analyse a.wav --grid x.mid", "names another format");
        add("sweep t.csv -o x.XLSX", "names another format");
    }
    void isRefusedBeforeAnythingIsWritten()
    {
        QFETCH(const QString, line);
        QFETCH(const QString, cause);
        if (onWindows
            && std::ranges::any_of(symbolicLinks, [&](const auto &link) { return line.contains(link.first); }))
            QSKIP("on Windows, a symbolic link takes an administrator");
        const QMap<QString, QByteArray> before = everyFile();
        const Finished finished = run(line);
        QVERIFY2(finished.status == 1 && finished.err.contains(cause), qPrintable(finished.err));
        QVERIFY(everyFile() == before);
    }

    void aScriptMayBeRunTwice()
    {
        for (const char *line : {"synth t.csv -o again.wav", "sweep t.csv --json -o again.json",
                                 "analyse a.wav --notes again.mid --frames again.txt", "figure cube -o again.tiff",
                                 "figure cube --frames 2 --size 320x240px -o again.mp4"}) {
            QCOMPARE(run(line).status, 0);
            const Finished second = run(line);
            QVERIFY2(second.status == 0, qPrintable(second.err));
        }
    }

    void aFigureIsMadeAgainInPlace()
    {
        QCOMPARE(run("figure spectrum t.csv -o old.svg").status, 0);
        QCOMPARE(run("figure old.svg --title Renewed -o old.svg").status, 0);
        QVERIFY(contentsOf("old.svg").contains("Renewed</text>"));
    }

    void theWindowDoesNotSaveARecordingOverItself()
    {
        const QString path = m_folder->write("stereo.wav", wavBytes({sineOf(220, 0.3), sineOf(330, 0.3)}));
        const QByteArray before = contentsOf(path);
        Driver driver;
        QVERIFY(driver.window.files().open(path) && driver.awaitRecording());
        driver.openGroups({"save"});
        const Answers user({path, "Replace"});
        driver.click("The sound");
        QVERIFY(driver.window.message().contains("the recording itself"));
        QVERIFY(contentsOf(path) == before);
    }
};

PITCHSAIL_SUITE(OverwritingTest)

} // namespace pitchsail

#include "overwriting_test.moc"
