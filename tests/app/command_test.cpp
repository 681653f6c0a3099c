#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pitchsail {
namespace {

QString program()
{
    return QCoreApplication::applicationDirPath() + "/pitchsail";
}

QProcessEnvironment bareEnvironment()
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *name : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM", "XDG_RUNTIME_DIR"})
        environment.remove(name);
    environment.insert("LC_NUMERIC", "de_DE.UTF-8");
    return environment;
}

Finished run(const QStringList &arguments)
{
    return runProgram(program(), arguments, bareEnvironment());
}

QJsonObject json(const QStringList &arguments)
{
    return QJsonDocument::fromJson(run(arguments + QStringList{"--json"}).out).object();
}

/// Runs it from a shell, after a line such as "ulimit -v 1000". Windows has no such limits, and runs it without.
Finished runAfter(const QString &shellLine, const QStringList &arguments)
{
    if (onWindows)
        return run(arguments);
    return runProgram("sh", QStringList{"-c", shellLine + R"(; exec "$@")", "sh", program()} + arguments,
                      bareEnvironment());
}

} // namespace

/// These keys, flags and exit statuses are promised to scripts.
class CommandTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    QString m_a3 = m_scratch.writeSound("a3.wav", soundOfTones(sawtoothOf(57), 1));
    QString m_e4 = m_scratch.writeSound("e4 é.wav", soundOfTones(sawtoothOf(64), 1));
    QString m_silence = m_scratch.writeSound("silence.wav", Samples(20000));

private slots:
    void pitch()
    {
        const QJsonObject result = json({"pitch", "--preset", "c1"});
        QVERIFY(result["definite"].toBool());
        QNEAR(result["frequency_hz"].toDouble(), 229.145, 0.0005);
        QNEAR(result["amplitude"].toDouble(), 15.972, 0.0005);
        QNEAR(result["phase_deg"].toDouble(), 201.65, 0.005);
        QNEAR(result["loudness_luts"].toDouble(), 93.2, 0.05);
        QCOMPARE(json({"pitch", m_scratch.write("c1.txt", "0.9 600 90\n0.9 800 90\n0.9 1000 90\n")}), result);
        QNEAR(json({"pitch", "--tone", "1,300,90", "--tone", "1,300,198"})["steps"][0]["symmetry"].toDouble(), 0.4,
              1e-6);
        const QJsonObject grey = json({"pitch", "--tone", "9,240,90", "--tone", "4,360,90"});
        QVERIFY(grey["definite"] == false && grey["frequency_hz"].isNull());
    }

    void theHeadlineAndTwoEars()
    {
        const QJsonObject third = json({"hear", "--headline", "--tone", "2,468,0", "--tone", "1.3,585,216"});
        QCOMPARE(third["text"].toString(),
                 "Listeners should hear two tones: major third. Some also hear a faint 117 Hz.");
        QNEAR(third["heard_hz"][1].toDouble(), 585, 1e-6);
        QVERIFY(third["salience"].toDouble() > 0.8 && !third["faint"].toBool(true));

        const QString file = m_scratch.path("ears.wav");
        QCOMPARE(run({"synth", "--tone", "1,440,0", "--tone", "1,660,0", "--ear", "1:left", "--ear", "2:Right", "--fm",
                      "6 Hz, 10 cents", "-o", file})
                     .status,
                 0);
        QNEAR(json({"note", m_scratch.convert(file, "c0.wav", {"-af", "pan=mono|c0=c0"})})["hz"].toDouble(), 440, 2);
        QNEAR(json({"note", m_scratch.convert(file, "c1.wav", {"-af", "pan=mono|c0=c1"})})["hz"].toDouble(), 660, 3);
        QVERIFY(
            run({"synth", "--tone", "1,440,0", "--ear", "2:left", "-o", file}).err.contains("numbered from 1 to 1"));
        QVERIFY(run({"synth", "--tone", "1,440,0", "--am", "5,2", "-o", file}).err.contains("from 0 to 1, not 2"));
    }

    void sweepAndSynth()
    {
        const QList<QByteArray> rows =
            run({"sweep", "--tone", "9,240,90", "--tone", "4,360,0", "--vary", "phase2=89:91:3"}).out.split('\n');
        QCOMPARE(rows[0], "phase2_deg,frequency_hz,loudness_luts");
        QNEAR(rows[1].split(',')[1].toDouble(), 30, 1e-9);
        QVERIFY(rows[2].startsWith("90,,"));
        QNEAR(rows[3].split(',')[1].toDouble(), 45, 1e-9);
        QCOMPARE(
            run({"sweep", "--preset", "c1", "--vary", "phase1=0:90:2", "--vary", "amplitude2=0:1:3"}).out.count('\n'),
            7);
        QCOMPARE(run({"synth", "--preset", "c1", "--sound", "pitch", "-o", m_scratch.path("pitch.flac")}).status, 0);
        QNEAR(json({"note", m_scratch.path("pitch.flac")})["hz"].toDouble(), 229.145, 0.2);
    }

    void analyse()
    {
        const QJsonObject result = json({"analyse", m_a3, "--grid", m_scratch.path("g.csv"), "--frames",
                                         m_scratch.path("f.txt"), "--notes", m_scratch.path("n.mid")});
        QCOMPARE(result["sample_rate"], 44100);
        QCOMPARE(result["channels"], 1);
        QCOMPARE(result["duration_s"], 1);
        QNEAR(result["tuning_hz"].toDouble(), 440, 0.5);
        QCOMPARE(result["strongest_note"], "A3");
        QNEAR(contentsOf(m_scratch.path("f.txt")).split('\n')[20].split('\t')[1].toDouble(), 220, 0.2);
        QNEAR(contentsOf(m_scratch.path("g.csv")).split('\n')[20].split(',')[46].toDouble(), 0.1, 0.002);
        QVERIFY(contentsOf(m_scratch.path("n.mid")).startsWith("MThd"));
        QVERIFY(json({"analyse", m_silence, "--method", "none"})["strongest_note"].isNull());
    }

    void aBadFileDoesNotStopTheRest()
    {
        const Finished notes = run({"note", "--json", m_e4, "absent.wav", m_silence});
        QCOMPARE(notes.status, 1);
        QVERIFY(notes.err.contains("absent.wav: there is no such file"));
        const QList<QByteArray> lines = notes.out.trimmed().split('\n');
        QCOMPARE(QJsonDocument::fromJson(lines.at(0))["file"], m_e4);
        QCOMPARE(QJsonDocument::fromJson(lines.at(0))["note"], "E4");
        QNEAR(QJsonDocument::fromJson(lines.at(0))["midi"].toDouble(), 64, 0.02);
        QVERIFY(lines.at(1).contains(R"("hz":null,"midi":null,"note":null)"));

        const Finished evaluation =
            run({"evaluate", "--json", m_scratch.write("index.csv", "path,midi\na3.wav,57\ngone.wav,60\na3.wav,69\n")});
        QVERIFY(evaluation.err.contains("row 3") && evaluation.err.contains("gone.wav"));
        QCOMPARE(QJsonDocument::fromJson(evaluation.out)["accuracy"], 0.5);
        QCOMPARE(QJsonDocument::fromJson(evaluation.out)["chroma_accuracy"], 1);
    }

    void aFileNameNeedNotBeUtf8()
    {
        if (onWindows)
            QSKIP("a name on Windows is not a string of bytes");
        const QString script =
            R"sh(name="$2/$(printf 'caf\351.wav')"; cp "$3" "$name" && "$1" note "$name"; rm "$name")sh";
        const Finished found = runProgram("sh", {"-c", script, "sh", program(), m_scratch.path(), m_a3});
        QVERIFY2(found.out.contains("A3"), qPrintable(found.err));
    }

    void gridAndSimulate()
    {
        const QJsonArray fakes = json({"grid", "D4", "a5", "D6"})["false_fundamentals"].toArray();
        QCOMPARE(fakes.size(), 1);
        QVERIFY(fakes[0]["midi"] == 74 && fakes[0]["note"] == "D5" && fakes[0]["types"] == QJsonArray{"irreducible"});
        const QJsonObject result = json({"simulate", "--fundamentals", "1-120", "--samples", "100", "--seed", "5"});
        QNEAR(result["false_per_interpretation"].toDouble(), 16, 0.2);
        QNEAR(result["shares"]["III"].toDouble(), 0.18, 0.01);
        QCOMPARE(result["shares"].toObject().size(), 9);
    }

    void intervalAndConvert()
    {
        const QJsonObject fifth = json({"interval", m_e4, "A3"});
        QVERIFY(fifth["semitones"] == -7 && fifth["name"] == "perfect fifth down" && fifth["agree"] == true);
        QNEAR(fifth["cents"].toDouble(), -700, 0.5);
        QVERIFY(fifth["method1"]["semitones"] == -7 && fifth["method2"]["ratio"] == "2:3");
        QVERIFY(json({"interval", m_silence, "A3"})["semitones"].isNull());
        const QJsonObject pitch = json({"convert", "c♯4"});
        QVERIFY(pitch["note"] == "C#4" && std::abs(pitch["midi"].toDouble() - 61) < 1e-9);
        QNEAR(pitch["hz"].toDouble(), 277.1826, 0.0001);
        QNEAR(pitch["absolute_cents"].toDouble(), 6100, 1e-9);
        const QJsonObject interval = json({"convert", "3:2"});
        QVERIFY(interval["ratio"] == 1.5 && interval["name"] == "perfect fifth");
        QNEAR(interval["cents"].toDouble(), 701.955, 0.001);
        QNEAR(interval["savarts"].toDouble(), 176.091, 0.001);
        QNEAR(interval["millioctaves"].toDouble(), 584.963, 0.001);
        QCOMPARE(json({"convert", "-1200", "cents"})["ratio"], 0.5);
    }

    void figuresNeedNoDisplayAndAreTheSameEveryTime()
    {
        const QList<QByteArray> list = run({"figure", "--list", "--json"}).out.trimmed().split('\n');
        QVERIFY(list.size() >= 24);
        QVERIFY(QJsonDocument::fromJson(list[2])["name"] == "cube"
                && QJsonDocument::fromJson(list[2])["takes"] == "complex");
        for (const QStringList &words : {QStringList{"cube", "--preset", "c1"},
                                         {"heatmap", m_a3},
                                         {"grid", "C4", "G4"},
                                         {"coinciding-harmonics", m_a3, m_e4}}) {
            const Finished made = run(QStringList{"figure"} + words + QStringList{"-o", m_scratch.path("1.svg")});
            QVERIFY2(made.status == 0 && made.err.isEmpty(), qPrintable(made.err));
            run({"figure", m_scratch.path("1.svg"), "-o", m_scratch.path("2.svg")});
            QVERIFY(contentsOf(m_scratch.path("1.svg")) == contentsOf(m_scratch.path("2.svg")));
        }
    }

    void everyCommandHasHelpWithAnExample()
    {
        for (const char *name : {"pitch", "sweep", "synth", "analyse", "note", "evaluate", "grid", "simulate",
                                 "interval", "convert", "figure", "handout"}) {
            QVERIFY(run({name, "--help"}).out.contains("Example:\n  pitchsail " + QByteArray(name)));
            QVERIFY(run({"--help"}).out.contains(name));
        }
    }

    void aHandoutIsOfANumberedLessonOrADocument()
    {
        const Scratch folder;
        const QString first = QString::fromUtf8(run({"handout", "--list"}).out).section('\n', 0, 0).mid(4);
        QCOMPARE(run({"handout", "1", "-o", folder.path("one.html")}).status, 0);
        QVERIFY(QString::fromUtf8(contentsOf(folder.path("one.html"))).contains("<title>" + first + "</title>"));
        const QString own = folder.write("own.pitchsail", R"({"pitchsail": 1, "steps": [{"title": "Mine"}]})");
        QCOMPARE(run({"handout", own, "-o", folder.path("own.pdf")}).status, 0);
        QVERIFY(runProgram("pdftotext", {folder.path("own.pdf"), "-"}).out.contains("1. Mine"));
        QVERIFY(run({"handout", "0", "-o", folder.path("no.pdf")}).err.contains("no lesson 0"));
        QCOMPARE(run({"handout", "1"}).status, 2);
    }

    void badInputIs1AndWrongUsageIs2()
    {
        const std::vector<std::tuple<QStringList, int, QString>> cases{
            {{"pitch", "--tone", "1,20,0"}, 1, "20 Hz"},
            {{"pitch", "--tone", "-1,200,0"}, 1, "amplitude -1"},
            {{"pitch", "--tone", "nan,200,0"}, 1, "“nan”"},
            {{"pitch", "--preset", "c11"}, 1, "c11"},
            {{"pitch", "absent.csv"}, 1, "absent.csv"},
            {{"pitch", m_a3}, 1, "neither"},
            {{"grid", "C4", "H#x"}, 1, "H#x"},
            {{"grid", "C10"}, 1, "C10"},
            {{"convert", "-5"}, 1, "440 Hz"},
            {{"simulate", "--fundamentals", "5-200"}, 1, "200"},
            {{"figure", "cube", "-o", m_scratch.path("absent/x.svg")}, 1, "folder"},
            {{"figure", "heatmap", "absent.wav", "-o", m_scratch.path("x.svg")}, 1, "absent.wav"},
            {{"figure", "cube", "--set", "complex.stag=1", "-o", m_scratch.path("x.svg")}, 1, "complex.stag"},
            {{"analyse", m_a3, "--grid", m_a3}, 1, "the recording itself"},
            {{}, 1, "no display"},
            {{"pitch"}, 2, "give a complex"},
            {{"pitch", "--loud"}, 2, "loud"},
            {{"dance"}, 2, "dance"},
            {{"note", m_a3, "--method", "magic"}, 2, "magic"},
            {{"figure", "cube"}, 2, "--output"},
            {{"analyse", m_a3, "--grid", m_scratch.path("x.csv"), "--notes", m_scratch.path("./x.csv")},
             1,
             "two outputs"},
            {{"interval", "A4"}, 2, "missing"}};
        for (const auto &[words, status, message] : cases) {
            if (onWindows && words.isEmpty()) // where there is always a display
                continue;
            const Finished finished = run(words);
            QVERIFY2(finished.status == status && finished.err.contains(message) && finished.out.isEmpty(),
                     qPrintable(words.join(' ') + ": " + finished.err));
        }
        QVERIFY(!QFile::exists(m_scratch.path("x.svg")));
    }

    void aFullDiskLeavesTheOldFileWhole()
    {
        if (onWindows)
            QSKIP("Windows has no limit on the size of a process's files");
        for (const QStringList &words : {QStringList{"figure", "cube", "-o"}, {"analyse", m_a3, "--grid"}}) {
            const QString path = m_scratch.write("old.svg", "old");
            const Finished finished = runAfter("ulimit -f 4", words + QStringList{path});
            QVERIFY2(finished.status == 1 && finished.err.contains("Cannot write"), qPrintable(finished.err));
            QCOMPARE(contentsOf(path), "old");
        }
    }

    void inputPastALimitIsRefusedUnderACapOnMemoryAndTime()
    {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("the sanitiser itself needs more address space than the cap");
#endif
        const QString huge = m_scratch.write("huge.pitchsail", "{");
        QVERIFY(QFile::resize(huge, qint64{3} << 30));
        const std::vector<std::pair<QStringList, QString>> cases{
            {{"pitch", huge}, "16 MB"},
            {{"pitch", m_scratch.write("deep.pitchsail", QByteArray(1000000, '['))}, "nested"},
            {{"pitch", m_scratch.write("many.csv", QByteArray("1,200\n").repeated(600000))}, "1 to 64"},
            {{"pitch", m_scratch.write("big.csv", QByteArray("1,200\n").repeated(800000))}, "4 MB"},
            {{"note", m_scratch.write("wide.wav", wavBytes(std::vector<Samples>(33, Samples(9))))}, "limit is 32"},
            {{"figure", "cube", "--size", "2000x2000mm", "-o", m_scratch.path("x.png")}, "12000 pixels"},
            {{"figure", "cube", "--frames", "99999", "-o", m_scratch.path("x.gif")}, "1500 frames"},
            {{"synth", "--preset", "c1", "--duration", "1e9", "-o", m_scratch.path("x.wav")}, "600 seconds"},
            {{"simulate", "--samples", "2000000000"}, "1000000"},
            {{"sweep", "--preset", "c1", "--vary", "phase1=0:1:99999", "--vary", "phase2=0:1:99999"},
             "1000000 points"}};
        for (const auto &[words, message] : cases) {
            const Finished finished = runAfter("ulimit -v 700000; ulimit -t 3", words);
            QVERIFY2(finished.status == 1 && finished.err.contains(message),
                     qPrintable(words.join(' ') + ": " + finished.err));
        }
    }
};

PITCHSAIL_SUITE(CommandTest)

} // namespace pitchsail

#include "command_test.moc"
