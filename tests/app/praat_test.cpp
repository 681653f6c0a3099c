#include "core/support/message.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "tests/support/sung_sound.h"
#include "ui/files/overlay_files.h"
#include "ui/files/praat_reader.h"
#include "ui/files/tables/tables.h"

#include <QDir>
#include <QStandardPaths>

namespace pitchsail {

namespace {

Finished pitchsailWith(const QStringList &words)
{
    return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", words);
}

} // namespace

class PraatTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;

    QStringList praatSays(const QString &script) const
    {
        const Finished finished =
            runProgram("praat_nogui", {"--no-pref-files", "--run", m_scratch.write("script.praat", script.toUtf8())});
        return (QString::fromUtf8(finished.out) + finished.err).split('\n', Qt::SkipEmptyParts);
    }

private slots:
    void praatReadsOurNotesAndPitches()
    {
        if (QStandardPaths::findExecutable("praat_nogui").isEmpty())
            QSKIP("needs Praat");
        Samples sound = plus(afterSilence(0.3, soundOfTones(sawtoothOf(57), 1.2)),
                             afterSilence(0.9, soundOfTones(sawtoothOf(66), 0.9)));
        const QString duet = m_scratch.writeSound("duet.wav", sound);
        const QString glide =
            m_scratch.writeSound("glide.wav", sungSound([](double time) { return 57 + 12 * time; }, 1));
        QCOMPARE(pitchsailWith(
                     {"analyse", duet, "--notes", m_scratch.path("n.TEXTGRID"), "--labels", m_scratch.path("n.txt")})
                     .status,
                 0);
        QCOMPARE(pitchsailWith({"analyse", glide, "--voices", "1", "--frames", m_scratch.path("p.pitchtier")}).status,
                 0);
        const QStringList said = praatSays(R"(Read from file: "n.TEXTGRID"
tiers = Get number of tiers
for tier to tiers
label$ = Get label of interval: tier, 2
start = Get start time of interval: tier, 2
appendInfoLine: label$, " ", fixed$(start, 1)
endfor
Read from file: "p.pitchtier"
pitch = Get value at time: 0.5
appendInfoLine: round(pitch)
)");
        QCOMPARE(said, (QStringList{"A3 0.3", "F#4 0.9", "311"})); // 220 Hz and half an octave
        const std::vector<SpokenWord> labels = readAudacityLabels(contentsOf(m_scratch.path("n.txt")));
        QCOMPARE(labels.at(1).text, "F#4");
        QNEAR(labels[1].from.value(), 0.9, 0.04);
    }

    void weReadEveryTextFormThatPraatSaves()
    {
        if (QStandardPaths::findExecutable("praat_nogui").isEmpty())
            QSKIP("needs Praat");
        QCOMPARE(praatSays(R"(Create TextGrid: 0, 2, "tones words", "tones"
Insert point: 1, 0.25, "H* 3"
Insert boundary: 2, 0.5
Insert boundary: 2, 1.25
Set interval text: 2, 2, "ʃøn ""ja"" ! 12" + newline$ + "声"
for form to 2
Text writing preferences: if form = 1 then "UTF-8" else "UTF-16" fi
Save as text file: "long" + string$(form) + ".TextGrid"
Save as short text file: "short" + string$(form) + ".TextGrid"
endfor
Save as binary file: "binary.TextGrid"
Create PitchTier: "p", 0, 1
Add point: 0.00001, 100.5
Add point: 0.75, 220
Save as text file: "long.PitchTier"
Save as short text file: "short.PitchTier"
Save as PitchTier spreadsheet file: "sheet.PitchTier"
)"),
                 QStringList());
        QStringList notes;
        for (const char *name : {"long1", "short1", "long2", "short2"}) {
            const QString path = m_scratch.path(QString(name) + ".TextGrid");
            QVERIFY((marksFromFile(path, "words", notes).value().words
                     == std::vector<SpokenWord>{{Seconds(0.5), Seconds(1.25), "ʃøn \"ja\" ! 12 声"}}));
            QVERIFY((marksFromFile(path, "1", notes).value().words
                     == std::vector<SpokenWord>{{Seconds(0.25), Seconds(0.25), "H* 3"}}));
            QVERIFY_THROWS_EXCEPTION(InputError, marksFromFile(path, "syllables", notes));
        }
        QVERIFY(contentsOf(m_scratch.path("long2.TextGrid")).startsWith("\xFE\xFF"));
        for (const char *name : {"long", "short", "sheet"})
            QVERIFY((marksFromFile(m_scratch.path(QString(name) + ".PitchTier"), {}, notes).value().points
                     == std::vector<OwnPoint>{{0.00001, 100.5}, {0.75, 220}}));
        QVERIFY_THROWS_EXCEPTION(InputError, marksFromFile(m_scratch.path("binary.TextGrid"), {}, notes));
    }

    void aFileThatWasCutShortIsRefused()
    {
        const QString whole = R"("ooTextFile" "TextGrid" 0 2 <exists> 1 "IntervalTier" "a" 0 2 2 0 1 "x" 1 2 "y")";
        QCOMPARE(countOf(readTextGrid(whole).at(0).words), 2);
        for (qsizetype length = whole.indexOf('>') + 1; length < whole.size(); ++length)
            QVERIFY_THROWS_EXCEPTION(InputError, readTextGrid(whole.left(length)));
    }

    void pointsAreReadAsPeopleSaveThem()
    {
        for (const char *text :
             {"1.5,200,2\n3,210.25,0\n", "My results\n\nshift;pitch;sd\n1,5;200;2\n3;210,25;\n",
              "who\tx\ty\te\nAnn\t1.5\t200\t±2\nBo\t3\t210.25\tNA\nCy\t4\tNA\t\n",
              "\"\",\"x\",\"y\",\"e\"\n\"1\",1.5,200,2\n\"2\",3,210.25,0\n",
              "x,y,e\n1.5 ms,200 Hz,2\n3 ms,210.25 Hz,0\n", "1.5  200  2\n3  210.25\n", "1.5, 200, 2\n3, 210.25, 0\n"})
            QVERIFY2((readPoints(text).points == std::vector<OwnPoint>{{1.5, 200, 2}, {3, 210.25, 0}}), text);
        for (const char *text : {"x,y\n", "1,2\n3,four\n", "1,2,-1\n", "x,y\n1,5,200\n"})
            QVERIFY_THROWS_EXCEPTION(InputError, readPoints(text));
    }

    void aFolderGivesARowForEachFile()
    {
        QDir(m_scratch.path()).mkdir("class");
        m_scratch.writeSound("class/take 10.wav",
                             sungSound([](double time) { return 69.2 + 0.4 * std::sin(turn * 5 * time); }, 2));
        m_scratch.writeSound("class/take 9.WAV", sungSound([](double) { return 57; }, 1));
        m_scratch.write("class/take 11.wav", "not sound");
        m_scratch.write("class/readme.txt", "words");
        QCOMPARE(pitchsailWith({"note", m_scratch.path("class"), "--table", m_scratch.path("table.csv")}).status, 1);
        const QStringList lines =
            QString::fromUtf8(contentsOf(m_scratch.path("table.csv"))).split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.size(), 4);
        QNEAR(lines[1].section(',', 1, 1).toDouble(), 220, 0.05);
        QVERIFY(lines[1].contains("take 9.WAV,") && lines[1].contains(",A3,")
                && lines[3].contains("take 11.wav,,,,,,,"));
        const QStringList cells = lines[2].split(',');
        QCOMPARE(cells.at(2), "A4");
        for (const auto &[column, value, tolerance] :
             {std::tuple(3, 20.0, 2.0), {4, 2, 0.08}, {5, 5, 0.11}, {6, 40, 3}})
            QNEAR(cells.at(column).toDouble(), value, tolerance);
    }
};

PITCHSAIL_SUITE(PraatTest)

} // namespace pitchsail

#include "praat_test.moc"
