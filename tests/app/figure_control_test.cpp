#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/figure_command_text.h"
#include "ui/files/embedded_document.h"
#include "ui/views/export_dialog.h"

#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QProcess>
#include <QPushButton>
#include <QTabWidget>
#include <QXmlStreamReader>

namespace pitchsail {
namespace {

QStringList textsInSvg(const QByteArray &svg)
{
    QStringList texts;
    for (QXmlStreamReader reader(svg); !reader.atEnd();) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText().trimmed();
    }
    return texts;
}

} // namespace

class FigureControlTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    Finished figure(const QStringList &words, const QString &file)
    {
        return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                          QStringList{"figure"} + words + QStringList{"-o", m_scratch.path(file)});
    }
    QByteArray made(const QString &file) const { return contentsOf(m_scratch.path(file)); }
    FigureRecipe recipeIn(const QString &file) const { return *documentInFigure(made(file)).figure; }

private slots:
    void flagsReachTheFigureItsFileAndItsCommand()
    {
        const Finished first = figure({"spectrum",
                                       "--preset",
                                       "c1",
                                       "--x-range",
                                       "G4:1.2kHz",
                                       "--y-range",
                                       ":5",
                                       "--x-label",
                                       "<b>f</b> & %1",
                                       "--tone-names",
                                       "root\\, low,,<i>%2",
                                       "--annotate",
                                       "A4,1,a <peak>, here",
                                       "--annotation-offset",
                                       "1:-3,2.5",
                                       "--line-width",
                                       "1.5",
                                       "--panel",
                                       "cube",
                                       "--annotate",
                                       "40%,60%,inside"},
                                      "first.svg");
        QVERIFY2(first.status == 0 && !first.err.contains("changes nothing"), qPrintable(first.err));
        const QStringList texts = textsInSvg(made("first.svg"));
        for (const char *text : {"<b>f</b> & %1", "root, low", "T2", "<i>%2", "a <peak>, here", "inside", "T1"})
            QVERIFY2(texts.contains(text), text); // T1 is in the cube, whose tones have no names

        QCOMPARE(figure({m_scratch.path("first.svg")}, "again.svg").status, 0);
        QCOMPARE(made("again.svg"), made("first.svg"));
        const QStringList command = figureArguments(recipeIn("first.svg"), "x.svg", {});
        QCOMPARE(figure(command.mid(1, command.size() - 3), "copied.svg").status, 0);
        QCOMPARE(made("copied.svg"), made("first.svg"));
    }

    void flagsGivenWithAnExportedFigureAreAppliedOrRefused()
    {
        const QString old = m_scratch.path("old.svg");
        QCOMPARE(
            figure({"spectrum", "--annotate", "500,1,kept", "--names", "german", "--panel", "cube"}, "old.svg").status,
            0);
        const Finished changed =
            figure({old, "--x-range", "300:900", "--annotate", "600,1,added", "--preset", "c1", "--names", "english",
                    "--panel", "b", "--camera", "10,20", "--set", "complex.stage=2", "--panel", "waveform"},
                   "new.svg");
        QVERIFY2(changed.status == 0, qPrintable(changed.err));
        const std::vector<FigurePanel> panels = recipeIn("new.svg").panels;
        QCOMPARE(panels.size(), 3U);
        QCOMPARE(panels[0].overrides.x.to, "900");
        QCOMPARE(panels[0].overrides.annotations.size(), 2U);
        QCOMPARE(panels[0].state.complex.tones.size(), 3U);
        QVERIFY(panels[0].state.notation.language == NoteLanguage::English);
        QCOMPARE(panels[1].state.view.cameras.at("cube").tilt.value(), 20);
        QCOMPARE(panels[1].state.complex.stage, 2);
        QVERIFY(panels[1].overrides == PanelOverrides());
        for (const QStringList &useless : {QStringList{"--at", "2"}, {"--camera", "1,2"}, {"--method", "naive"}}) {
            const Finished refused = figure(QStringList{old} + useless, "never.svg");
            QVERIFY2(refused.status == 2 && refused.err.contains("no use for " + useless[0]), qPrintable(refused.err));
        }
        QVERIFY(figure({old, "--panel", "c"}, "never.svg").err.contains("its last is b"));
    }

    void eachPanelKeepsItsTitleAndEachPlotItsSettings()
    {
        const Finished first =
            figure(QProcess::splitCommand(
                       u"zero-crossings --title Before --plot 1 --y-label Upper --annotate 1,0,here --plot 2 "
                       "--x-label Lower --panel spectrum --title After"),
                   "titled.svg");
        QVERIFY2(first.status == 0 && !first.err.contains("more than once"), qPrintable(first.err));
        const QStringList texts = textsInSvg(made("titled.svg"));
        for (const char *text : {"(a) Before", "(b) After", "Upper", "Lower", "here"})
            QVERIFY2(texts.contains(text), text);
        QVERIFY(recipeIn("titled.svg").panels[0].overrides.annotations.at(0).plot == 1);
        const QStringList command = figureArguments(recipeIn("titled.svg"), "x.svg", {});
        QCOMPARE(figure(command.mid(1, command.size() - 3), "copied.svg").status, 0);
        QCOMPARE(made("copied.svg"), made("titled.svg"));

        QCOMPARE(figure({"zero-crossings", "--x-label", "Late", "--plot", "2"}, "lone.svg").status, 0);
        QVERIFY(recipeIn("lone.svg").panels[0].overrides == (PanelOverrides{.plot = 2, .x = {.title = "Late"}}));
        QVERIFY(
            figure({"cube", "--size", "slide", "--size", "column"}, "twice.svg").err.contains("--size is given more"));
    }

    void aPanelWithNoSourceTakesTheOneBeforeOrSaysSo()
    {
        const Finished shared =
            figure(QProcess::splitCommand(u"spectrum --harmonics 200:3-5 --panel waveform --panel cube --own-source"),
                   "same.svg");
        QVERIFY2(!shared.err.contains("no source"), qPrintable(shared.err));
        const std::vector<FigurePanel> panels = recipeIn("same.svg").panels;
        QCOMPARE(panels[1].state.complex.sounding().at(2).frequency.value(), 1000);
        QCOMPARE(panels[2].state.complex.sounding().at(0).frequency.value(), 468);

        const QString sound = m_scratch.writeSound("c.wav", sineOf(440));
        const Finished mixed =
            figure({"piano-roll", sound, "--panel", "spectrum", "--panel", "spectrogram"}, "mixed.svg");
        QVERIFY2(mixed.err.count("no source") == 1 && mixed.err.contains("panel (b) has no source"),
                 qPrintable(mixed.err));
        QCOMPARE(recipeIn("mixed.svg").panels[2].state.recording.path, "c.wav");
    }

    void theSmallestSizeCanBeMade()
    {
        for (const char *size : {"15x15mm", "15mm"}) {
            QCOMPARE(figure({"waveform", "--size", size, "--dpi", "254"}, "tiny.png").status, 0);
            QCOMPARE(QImage(m_scratch.path("tiny.png")).width(), 150);
        }
        QCOMPARE(figure({"waveform", "--size", "14.9x15mm"}, "tiny.png").status, 1);
    }

    void eachSettingThatChangesNothingSaysSo()
    {
        const Finished finished =
            figure({"waveform", "--set", "complex.fold=0.2", "--set", "complex.tones.1.amplitude=3", "--set",
                    "grid.notes=[\"C4\"]", "--colour-map", "heat"},
                   "idle.png");
        QCOMPARE(finished.status, 0);
        for (const QString flag : {"--set complex.fold", "--set grid.notes", "--colour-map"})
            QVERIFY2(finished.err.contains(flag + " changes nothing"), qPrintable(finished.err));
        QCOMPARE(finished.err.count("changes nothing"), 3);

        const QString sound = m_scratch.writeSound("a.wav", sineOf(440));
        const Finished heard = figure({"piano-roll", sound, "--set", "recording.transform=paper", "--set",
                                       "view.keyboard_octave=1", "--no-cursor"},
                                      "roll.svg");
        QVERIFY2(heard.err.count("changes nothing") == 1 && heard.err.contains("keyboard_octave"),
                 qPrintable(heard.err));
        QVERIFY(!recipeIn("roll.svg").panels[0].state.view.showCursor);
    }

    void aCopiedCommandSetsNothingInVain()
    {
        const QString sound = m_scratch.writeSound("b.wav", sineOf(440));
        for (const QString name : {"piano-roll", "heatmap"}) {
            QCOMPARE(figure({name, sound, "--no-cursor"}, "plain.svg").status, 0);
            const QStringList command = figureArguments(recipeIn("plain.svg"), "x.svg", {});
            QVERIFY2(command.contains("--no-cursor") && !command.contains("--set"), qPrintable(command.join(' ')));
        }
    }

    void badValuesAreRefusedWithTheirCause()
    {
        const QList<std::pair<QStringList, QString>> cases{
            {{"spectrum", "--x-range", "100"}, "write it like"},
            {{"spectrum", "--annotate", "100,peak"}, "write it like"},
            {{"spectrum", "--annotation-offset", "1:2,3"}, "the panel has 0"},
            {{"spectrum", "--line-width", "9"}, "from 0.25 to 4"},
            {{"spectrum", "--panel", "cube", "--y-label", "y"}, "Panel (b)"}};
        for (const auto &[words, cause] : cases) {
            const Finished finished = figure(words, "bad.svg");
            QVERIFY2(finished.status == 1 && finished.err.contains(cause), qPrintable(finished.err));
        }
        QVERIFY(!QFile::exists(m_scratch.path("bad.svg")));
    }

    void anAnnotationIsDraggedInTheDialogAndStaysWithItsFigure()
    {
        Driver driver;
        driver.view("spectrum");
        driver.session().setCurrentFigure("spectrum");
        FigureRecipe edited;
        QSize size;
        onNextDialog([&](QWidget &dialog) {
            size = dialog.size();
            auto *tabs = dialog.findChild<QTabWidget *>();
            tabs->setCurrentIndex(2);
            QTRY_VERIFY(driver.control("X from", &dialog)->isEnabled()); // once the first preview is drawn
            driver.type("X from", "200", &dialog);
            driver.type("X to", "800", &dialog);
            driver.type("Y from", "0", &dialog);
            driver.type("Y to", "4", &dialog);
            tabs->setCurrentIndex(3);
            driver.control<QPushButton>("Add", &dialog)->click();
            driver.type("Text of the annotation", "dragged", &dialog);
            auto *preview = static_cast<ExportPreview *>(driver.control("Preview", &dialog));
            const auto &exporting = static_cast<ExportDialog &>(dialog);
            const PanelOnPage before = exporting.draft().painted.at(0);
            const QPointF target =
                before.frame->area.topLeft() + QPointF(before.frame->area.width() / 4, before.frame->area.height() / 4);
            Driver::drag(preview, preview->placeOf(before.annotations.at(0).point).toPoint(),
                         preview->placeOf(target).toPoint());
            Driver::drag(preview, preview->placeOf(before.annotations[0].place.center()).toPoint(),
                         preview->placeOf(target + QPointF(5, 2) * before.em).toPoint());
            edited = exporting.recipe();
            dialog.close();
        });
        driver.trigger("Export the figure");
        QVERIFY(size.width() <= 1366 && size.height() <= 700);
        const Annotation annotation = edited.panels.at(0).overrides.annotations.at(0);
        QCOMPARE(annotation.text, "dragged");
        QVERIFY2(std::abs(annotation.x.toDouble() - 200 * std::sqrt(2)) < 3,
                 qPrintable(annotation.x)); // a quarter of two octaves
        QVERIFY2(std::abs(annotation.y.toDouble() - 3) < 0.05, qPrintable(annotation.y));
        QVERIFY(std::abs(annotation.offset->right - 5) < 0.4 && std::abs(annotation.offset->up + 2) < 0.4);

        const auto offered = [&] {
            PanelOverrides overrides;
            onNextDialog([&](QWidget &dialog) {
                overrides = static_cast<ExportDialog &>(dialog).recipe().panels.back().overrides;
                dialog.close();
            });
            driver.trigger("Export the figure");
            return overrides;
        };
        QVERIFY(offered() == edited.panels[0].overrides);
        driver.loadPreset("C4");
        QVERIFY(offered() == PanelOverrides());

        QCOMPARE(figure({"spectrum", "--x-label", "saved"}, "opened.svg").status, 0);
        driver.session().editor().replace({});
        QVERIFY(driver.window.files().open(m_scratch.path("opened.svg")));
        QVERIFY(offered().x.title == "saved");
    }

    void aTitleIsOfferedAgainUntilTheSoundChanges()
    {
        Driver driver;
        const auto offered = [&](const QString &typed) {
            QString title;
            onNextDialog([&](QWidget &dialog) {
                title = static_cast<ExportDialog &>(dialog).recipe().options.title;
                driver.type("Title", typed, &dialog);
                dialog.close();
            });
            driver.trigger("Export the figure");
            return title;
        };
        QCOMPARE(offered("A third"), "");
        QCOMPARE(offered("A just third"), "A third");
        driver.loadPreset("C4");
        QCOMPARE(offered("Another"), "");
    }

    void anOpenedFiguresTitleIsNotGivenToAnotherView()
    {
        QCOMPARE(figure({"spectrum", "--title", "Three tones"}, "named.svg").status, 0);
        for (const auto &[view, title] : {std::pair("Spectrum", "Three tones"), std::pair("The RGB cube", "")}) {
            Driver driver;
            QVERIFY(driver.window.files().open(m_scratch.path("named.svg")));
            QCOMPARE(driver.state().view.shownFigures(), QStringList({"bend", "colour-cube"}));
            QString offered = "nothing";
            onNextDialog([&](QWidget &dialog) {
                offered = static_cast<ExportDialog &>(dialog).recipe().options.title;
                dialog.close();
            });
            driver.chooseFrom("Export", view);
            QTRY_COMPARE(offered, title);
        }
    }
};

PITCHSAIL_SUITE(FigureControlTest)

} // namespace pitchsail

#include "figure_control_test.moc"
