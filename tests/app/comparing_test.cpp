#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/recipes.h"
#include "tests/support/suite.h"
#include "tests/support/sung_sound.h"
#include "ui/export/figure_command_text.h"
#include "ui/figures/catalogue.h"
#include "ui/files/json_format.h"
#include "ui/views/export_dialog.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QTabWidget>

namespace pitchsail {

namespace {

Finished runFigureWith(const QStringList &words)
{
    return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", QStringList{"figure"} + words);
}

/// Without the document that it carries.
QStringList textsOfSvg(const QString &path)
{
    QStringList texts;
    for (const QRegularExpressionMatch &match :
         QRegularExpression("<text [^>]*>([^<]*)</text>").globalMatch(QString::fromUtf8(contentsOf(path))))
        texts << match.captured(1);
    return texts;
}

QList<QStringList> rowsOfSeries(const QString &path, const QString &series)
{
    QList<QStringList> rows;
    for (const QString &line : QString::fromUtf8(contentsOf(path)).split('\n')) {
        if (line.startsWith(series + ','))
            rows << line.split(',');
    }
    return rows;
}

FigurePanel panelOfSine(const QString &name, double hertz, double amplitude)
{
    State state;
    state.complex.load({{amplitude, Hertz(hertz)}});
    return {.name = name, .state = figureNamed(name).relevantPart(state)};
}

} // namespace

class ComparingTest : public QObject {
    Q_OBJECT

    Scratch m_scratch;
    QString m_svg = m_scratch.path("figure.svg");
    QString m_csv = m_scratch.path("figure.csv");
    QString m_low = m_scratch.writeSound("low.wav", sungSound([](double) { return 57; }, 1));
    QString m_high = m_scratch.writeSound("high.wav", sungSound([](double) { return 69; }, 1));

private slots:
    void theRecipesOfTheManualRunAndSayWhatTheyShow()
    {
        const QList<QStringList> wanted{{"ah, as in father", "ee, as in feet"},
                                        {"our listeners", "Listener model", "f"},
                                        {"(d) 7.5 to 10 s"},
                                        {"leaving", "Praat", "Pitchsail"},
                                        {"(a) Phase of T2: 0°", "(d) Phase of T2: 270°"},
                                        {"(b) Amplitude of T2: 2"}};
        const QList<QStringList> recipes = recipesOfManual();
        QCOMPARE(recipes.size(), wanted.size());
        for (int index = 0; index < recipes.size(); ++index) {
            const Finished made = runRecipe(recipes[index], m_svg);
            QVERIFY2(made.status == 0 && made.err.isEmpty(), qPrintable(made.err));
            for (const QString &text : wanted[index])
                QVERIFY2(textsOfSvg(m_svg).count(text) == 1, qPrintable(text));
            QVERIFY(textsOfSvg(m_svg).filter("Level (dB re max)").size() == (index == 2 ? 1 : 0));
            QVERIFY(QFile::exists(PITCHSAIL_SOURCE_FOLDER "/docs/recipes/" + recipes[index].last()));
        }
    }

    void twoRecordingsKeepTheirOwnPitchesAndTheAuthorsNames()
    {
        const QStringList words{"pitch-curve", m_low, "--label",  "a<b", "--with", m_high,
                                "--label",     "=x",  "--voices", "1",   "-o"};
        QCOMPARE(runFigureWith(words + QStringList{m_csv}).status, 0);
        QNEAR(rowsOfSeries(m_csv, "a<b").at(40).at(2).toDouble(), 220, 0.5);
        QNEAR(rowsOfSeries(m_csv, "'=x").at(40).at(2).toDouble(), 440, 0.5);
        QCOMPARE(runFigureWith(words + QStringList{m_svg}).status, 0);
        QVERIFY(textsOfSvg(m_svg).contains("a&lt;b") && contentsOf(m_svg).contains("stroke-dasharray"));
        const QString again = m_scratch.path("again.svg");
        QCOMPARE(runFigureWith({m_svg, "-o", again}).status, 0);
        QCOMPARE(contentsOf(again), contentsOf(m_svg));
    }

    void aSoundIsLaidOverItselfAsItWasBefore()
    {
        QCOMPARE(runFigureWith({"spectrum", "--harmonics", "200:3-4", "--label", "before", "--with", "same",
                                "--with-set", "complex.shaping.shift_hz=30", "--label", "after", "-o", m_csv})
                     .status,
                 0);
        QCOMPARE(rowsOfSeries(m_csv, "before").at(1).at(1), "800");
        QCOMPARE(rowsOfSeries(m_csv, "after").at(1).at(1), "830");
    }

    void whatCannotBeComparedIsExplained()
    {
        const QString points = m_scratch.write("points.csv", "0,1\n");
        const QString words = m_scratch.write("words.txt", "0.1\t0.5\tla\n");
        for (const auto &[asked, reason] : QList<std::pair<QStringList, QString>>{
                 {{"heatmap", m_low, "--with", m_high}, "Give each a panel"},
                 {{"cube", "--data", points}, "no axes"},
                 {{"spectrum", "--data", points}, "logarithmic"},
                 {{"moment-spectrum", m_low, "--with", words}, "against time"},
                 {{"spectrum", "--with", m_low}, "is a recording"},
                 {{"spectrum", "--with-set", "complex.seed=2"}, "belongs after"},
                 {{"spectrum", "--panel", "waveform", "--share", "x"}, "cannot share"},
                 {{"spectrum", "--panel", "spectrum", "--share", "colour"}, "none of them"},
                 {{"spectrum", "--share", "z"}, "x, y or colour"},
                 {{"model-sweep", "--model", "nobody"}, "listener"},
                 {{"spectrum", "--animate", "phase2", "--frames", "40"}, "2 to 12"}}) {
            const Finished made = runFigureWith(asked + QStringList{"-o", m_scratch.path("none.svg")});
            QVERIFY2(made.status != 0 && made.err.contains(reason), qPrintable(asked.join(' ') + made.err));
        }
        QVERIFY(runFigureWith({"waveform", "--data", points, "-o", points}).err.contains("would be lost"));
    }

    void ownPointsAreInTheNumbersWithTheirErrors()
    {
        const QString points = m_scratch.write("mine.csv", "Shift;Pitch;SD\n-30,5;195;1,5\n500;260;\n");
        QCOMPARE(runFigureWith({"model-sweep", "--harmonics", "200:3-5", "--vary", "shift=0:40:3", "--model",
                                "template", "--data", points, "-o", m_csv})
                     .status,
                 0);
        QCOMPARE(rowsOfSeries(m_csv, "mine"),
                 (QList<QStringList>{{"mine", "-30.5", "195", "1.5"}, {"mine", "500", "260", ""}}));
        // The first effect of pitch shift: the shift over the number of the middle harmonic.
        QNEAR(rowsOfSeries(m_csv, "template").at(2).at(2).toDouble(), 200 + 40.0 / 4, 1.5);
    }

    void theSweepCommandAddsAColumnForEachModel()
    {
        const QList<QByteArray> lines = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                                                   {"sweep", "--harmonics", "200:3-5", "--vary", "shift=0:40:2",
                                                    "--model", "template", "--model", "listener"})
                                            .out.split('\n');
        QCOMPARE(lines.at(0), "shift_hz,frequency_hz,loudness_luts,template_hz,listener_hz");
        QNEAR(lines.at(1).split(',').at(4).toDouble(), 200, 1);
        QNEAR(lines.at(2).split(',').at(3).toDouble(), 210, 1.5);
    }

    void sharedAxesLineUpAndAreLabelledOnce()
    {
        FigureRecipe recipe{.options = {.columns = 2, .sharesX = true, .sharesY = true},
                            .panels = {panelOfSine("spectrum", 200, 1), panelOfSine("spectrum", 900, 30),
                                       panelOfSine("spectrum", 300, 2), panelOfSine("spectrum", 5000, 0.1)}};
        FigureExporter exporter;
        m_scratch.write("figure.svg", exporter.bytes(recipe, FileFormat::Svg));
        QCOMPARE(textsOfSvg(m_svg).count("Frequency (Hz)"), 2);
        QCOMPARE(textsOfSvg(m_svg).count("Amplitude"), 2);
        const PlotFrame first = exporter.painted().at(0).frame.value();
        QVERIFY(first.x.from < 200 && first.x.to > 5000 && first.y.to > 30);
        for (const PanelOnPage &panel : exporter.painted()) {
            const PlotFrame frame = panel.frame.value();
            QVERIFY(frame.x.to == first.x.to && frame.y.to == first.y.to);
            QNEAR(frame.area.width(), first.area.width(), 0.01);
            QNEAR(frame.area.height(), first.area.height(), 0.01);
        }
        QCOMPARE(exporter.painted()[2].frame.value().area.left(), first.area.left());
    }

    void aFilmOfASweepSoundsAsItMoves()
    {
        const QString film = m_scratch.path("sweep.mp4");
        QCOMPARE(runFigureWith({"spectrum", "--tone", "1,300,0", "--animate", "frequency1=300:600", "--frames", "2",
                                "--fps", "1", "--size", "320x240px", "-o", film})
                     .status,
                 0);
        const QByteArray raw = contentsOf(m_scratch.convert(film, "sweep.f32", {"-f", "f32le"}));
        const std::span sound(reinterpret_cast<const float *>(raw.constData()), raw.size() / sizeof(float));
        QVERIFY(sound.size() >= 80000);
        QVERIFY(amplitudeAt(sound.subspan(10000, 20000), 300) > 0.05
                && amplitudeAt(sound.subspan(10000, 20000), 600) < 0.005);
        QVERIFY(amplitudeAt(sound.subspan(60000, 20000), 600) > 0.05
                && amplitudeAt(sound.subspan(60000, 20000), 300) < 0.005);
    }

    void marksInTextAreReadOnlyWhenAskedFor()
    {
        const QStringList words{"spectrum", "--x-label", "*f*_{0} & 5% \\*", "-o", m_svg};
        runFigureWith(words);
        QVERIFY(textsOfSvg(m_svg).contains("*f*_{0} &amp; 5% \\*"));
        runFigureWith(words + QStringList{"--markup"});
        QVERIFY(textsOfSvg(m_svg).contains("f") && textsOfSvg(m_svg).contains(" &amp; 5% *")
                && contentsOf(m_svg).contains("font-style=\"italic\""));
        runFigureWith(words + QStringList{"--markup", "--latex"});
        QVERIFY(textsOfSvg(m_svg).contains(R"(\textit{f}\textsubscript{0} \symbol{38} 5\symbol{37} *)"));
    }

    void theCaptionSaysWhatWasDoneToTheSound()
    {
        runFigureWith({"excitation", "--harmonics", "200:1-6", "--shift", "30", "--stretch", "2.1", "--mistune", "3:4",
                       "--phases", "alternating", "--noise", "low:300,-10", "-o", m_svg});
        const QString caption = textsOfSvg(m_svg).join(' ').simplified();
        for (const char *words : {"200 Hz fundamental", "shifted by 30 Hz", "octave of 2.1", "4% in harmonic 3",
                                  "lternating", "Noise below 300 Hz is added, at −10 dB"})
            QVERIFY2(caption.contains(words), words);
    }

    void everyListedKeyCanBeSet()
    {
        for (const char *name : {"heatmap", "bend", "two-notes", "grid"}) {
            const QStringList lines =
                QString::fromUtf8(runFigureWith({name, "--keys"}).out).split('\n', Qt::SkipEmptyParts);
            QVERIFY(lines.size() > 10);
            QCOMPARE(withSettings(State(), lines).notation, Notation());
        }
        QVERIFY(
            runFigureWith({"bend", "--keys", "--json"}).out.contains(R"({"key":"complex.bend.folded","value":false})"));
    }

    void aFigureThatCannotWorkInOneColumnTakesTwo()
    {
        const Finished made = runFigureWith({"heatmap", "--size", "column", "--dpi", "254", "--json", "-o", m_svg});
        QVERIFY(made.err.contains("takes two"));
        QCOMPARE(QJsonDocument::fromJson(made.out)["width_px"].toInt(), 1700);
        QVERIFY(runFigureWith({"heatmap", "--size", "85x80mm", "-o", m_svg}).err.contains("needs two columns"));
    }

    void theWindowLaysAOverBAndTheDialogsCommandMakesTheSame()
    {
        Driver driver;
        driver.session().editor().edit("Two sounds", [](State &state) {
            state.complex.load({{1, Hertz(300)}});
            state.complex.togglePin();
            state.complex.setTones({{1, Hertz(1200)}});
        });
        const FigureView &view = driver.view("excitation");
        QTRY_VERIFY(!view.figure().legend.empty() && view.figure().legend.back().text == "sound A");

        ExportDialog dialog(
            driver.session(),
            {.panels = {{.name = "spectrum", .state = figureNamed("spectrum").relevantPart(driver.state())}}}, nullptr);
        dialog.show();
        dialog.findChild<QTabWidget *>()->setCurrentIndex(1);
        emit driver.control<QComboBox>("Lay another sound over it…", &dialog)->activated(2);
        driver.type("Name in the legend", "the lower", &dialog);
        QCOMPARE(dialog.recipe().panels[0].overlays.at(0).label, "the lower");
        QCOMPARE(runFigureWith(figureArguments(dialog.recipe(), m_csv, {}).mid(1)).status, 0);
        QCOMPARE(rowsOfSeries(m_csv, "the lower").at(0).at(1), "300");
    }
};

PITCHSAIL_SUITE(ComparingTest)

} // namespace pitchsail

#include "comparing_test.moc"
