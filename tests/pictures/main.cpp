// Makes the manual's screenshots and the gallery of figures: `./run pictures`.

#include "app/window/glossary.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/recipes.h"
#include "ui/export/figure_command_text.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include <QApplication>

namespace pitchsail {
namespace {

void takeScreenshots(const QDir &folder)
{
    Driver driver;
    const auto take = [&](const QString &name) {
        QTest::qWait(400);
        driver.screenshot(driver.window).save(folder.filePath(name + ".png"));
    };
    take("complex");
    onNextDialog([&](QWidget &dialog) {
        driver.screenshot(dialog).save(folder.filePath("search.png"));
        dialog.close();
    });
    driver.click("Search");
    driver.click("Fold");
    driver.click("Cylinder");
    take("folded");
    driver.click("Reset");
    driver.click("A harmonic tone");
    driver.click("Remove H1");
    driver.awaitResults();
    take("harmonics");
    driver.click("Reset");
    driver.openGroups({});
    driver.view("heatmap");
    driver.awaitRecording();
    driver.type("Cursor, typed", "2.7");
    take("recording");
    driver.view("grid");
    take("grid");
    driver.view("tuning-ruler");
    take("intervals");
    driver.window.startLesson(std::ranges::find(builtInLessons(), "vectors", &BuiltIn::name)->document);
    driver.window.lessons().goTo(2);
    take("lesson");
    driver.window.startLesson(std::ranges::find(builtInLessons(), "missing-fundamental", &BuiltIn::name)->document);
    driver.click("Write steps");
    take("writing");
    driver.window.setPresenting(true);
    take("presenting");
}

/// The README's film: a real drag of a tone through equilibrium, and then of the cube's stages.
void filmADrag(const QString &path)
{
    Driver driver;
    driver.session().setTheme(ThemeName::Dark);
    driver.awaitResults();
    const Scratch frames;
    int count = 0;
    QWindow *window = driver.window.windowHandle();
    const auto drag = [&](const FigureView &view, QPoint from, int steps, const std::function<QPointF(double)> &path) {
        const QPoint start = view.mapTo(&driver.window, from);
        QTest::mousePress(window, Qt::LeftButton, {}, start);
        for (int frame = 1; frame <= steps; ++frame) {
            const QPoint at = start + path(1.0 * frame / steps).toPoint();
            QTest::mouseMove(window, at);
            driver.awaitResults();
            QImage picture = driver.screenshot(driver.window);
            QPainter painter(&picture);
            painter.setRenderHint(QPainter::Antialiasing);
            painter.setBrush(Qt::white);
            painter.drawPolygon(QPolygon({{4, 4}, {4, 26}, {10, 21}, {19, 20}}).translated(at));
            painter.end();
            picture.save(frames.path(QString("%1.png").arg(++count)));
        }
        QTest::mouseRelease(window, Qt::LeftButton, {}, start + path(1).toPoint());
    };
    const FigureView &bend = driver.view(figures::bend);
    drag(bend, Driver::pixelOf(bend, {0, 0.263}), 32,
         [](double share) { return QPointF(0, 44 * std::sin(turn * share) * (share < 0.5 ? 1 : 0.4)); });
    const FigureView &cube = driver.view(figures::colourCube);
    const QPoint end = Driver::pixelOf(cube, {1, 0.95}, 3);
    drag(cube, end, 30,
         [track = end - Driver::pixelOf(cube, {0, 0.95}, 3)](double share) { return QPointF(track) * (share - 1); });
    // One palette for all the frames keeps the file small.
    runProgram("ffmpeg",
               {"-y", "-framerate", "10", "-i", frames.path("%d.png"), "-lavfi",
                "scale=1024:-1:flags=lanczos,split[a][b];[a]palettegen[p];[b][p]paletteuse=dither=bayer:bayer_scale=3",
                path});
}

QStringList sourceFor(const FigureKind &kind)
{
    const std::map<QString, QStringList> special{{"phase-response", {"--preset", "c1"}},
                                                 {"pitch-map", {"--preset", "c1"}},
                                                 {"rivals", {"--preset", "c3"}},
                                                 {"fundamental", {"--preset", "c7"}},
                                                 {"melody-colours", {"--preset", "c4"}},
                                                 {"red-cyan", {"--tone", "9,240,90", "--tone", "1.5,360,90"}},
                                                 {"reduction-graph", {"D3", "D4", "G5", "A5", "D6"}},
                                                 {"harmonic-graph", {"C3", "G4"}},
                                                 {"coinciding-harmonics", {"C4", "E4"}}};
    if (special.contains(kind.name))
        return special.at(kind.name);
    if (kind.takes == Takes::Answers)
        return {"class.pitchsail"};
    return kind.takes == Takes::Index ? QStringList{"index.csv"} : QStringList();
}

/// Labelled notes of two made-up instruments, for the figures that need an index.
void writeIndex(const Scratch &scratch)
{
    QByteArray index = "path,midi,instrument\n";
    for (const auto &[timbre, instrument] :
         {std::pair(Timbre::Sawtooth, "sawtooth"), std::pair(Timbre::Square, "square")}) {
        for (int midi = 36; midi <= 84; midi += 2) {
            const QString name = instrument + QString::number(midi) + ".wav";
            scratch.writeSound(
                name, renderScore(levelled({{Seconds(0), Seconds(0.6), harmonicsOf(timbre, hertzOfMidi(midi), 12)}})));
            index += QString("%1,%2,%3\n").arg(name).arg(midi).arg(instrument).toUtf8();
        }
    }
    scratch.write("index.csv", index);
}

/// For the search, in both themes.
void makeThumbnails(const FigureKind &kind, const QDir &folder)
{
    folder.mkpath(".");
    for (const auto &[colours, theme] : {std::pair("colour", "light"), {"dark", "dark"}}) {
        const QString path = folder.filePath(kind.name + '-' + theme + ".png");
        const Finished made = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                                         QStringList{"figure", kind.name} + sourceFor(kind)
                                             + QStringList{"--size", "96x60mm", "--dpi", "127", "--font-size", "6",
                                                           "--line-width", "2", "--colours", colours, "--no-title",
                                                           "--no-legend", "--no-caption", "-o", path});
        if (made.status != 0)
            qFatal("%s", qPrintable(made.err));
        // Drawn again, so that it does not keep the document that an exported picture carries.
        QImage thumbnail(160, 100, QImage::Format_RGB32);
        QPainter(&thumbnail)
            .drawImage(0, 0, QImage(path).scaled(thumbnail.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
        thumbnail.save(path, "png", 0);
    }
}

void makeGallery(const QDir &docs)
{
    const Scratch scratch;
    writeIndex(scratch);
    Document answered;
    answered.state.complex.addAnswers({{.pitch = Hertz(117), .people = 14}, {.pitch = Hertz(468), .people = 6}});
    scratch.write("class.pitchsail", documentText(answered));
    QDir::setCurrent(scratch.path());
    QString page =
        "# Gallery\n\nEvery figure of the catalogue, at one column's width if it can be read so.\n"
        "A name and number in brackets say where it is in the papers.\n"
        "A figure of a recording takes a file after its name; without one it shows the built-in example.\n"
        "`class.pitchsail` stands for a document with a class's answers, here made up.\n"
        "`index.csv` stands for [a table of labelled notes](file-formats.md#labelled-notes), here of synthesised "
        "ones.\n";
    std::optional<Workspace> section;
    for (const FigureKind &kind : catalogue()) {
        if (std::exchange(section, kind.workspace) != kind.workspace)
            page += "\n## " + qStringOf(workspaceKinds[static_cast<int>(kind.workspace)].title) + '\n';
        const QStringList words = QStringList{"figure", kind.name} + sourceFor(kind) + QStringList{"--size", "column"};
        const Finished made =
            runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                       words + QStringList{"--dpi", "130", "-o", docs.filePath("gallery/" + kind.name + ".png")});
        if (made.status != 0)
            qFatal("%s", qPrintable(made.err));
        makeThumbnails(kind, QDir(docs.filePath("../assets/thumbnails")));
        page += QString("\n### %1\n\n![%1](gallery/%2.png)\n\n%3%4\n\n`%5`\n")
                    .arg(kind.title, kind.name, kind.about, kind.paper.isEmpty() ? QString() : " (" + kind.paper + ')',
                         shellCommand(words + QStringList{"-o", kind.name + ".svg"}));
    }
    writeFile(docs.filePath("gallery.md"), page.toUtf8());
}

void makeRecipes(const QDir &docs)
{
    docs.mkpath("recipes");
    for (QStringList words : recipesOfManual()) {
        words.insert(words.size() - 2, "--dpi=150");
        if (const Finished made = runRecipe(words, docs.filePath("recipes/" + words.last())); made.status != 0)
            qFatal("%s", qPrintable(made.err));
    }
}

void makeGlossary(const QDir &docs)
{
    QString page = "# Glossary\n\nThe program has the same words under *Help → Glossary*.\n";
    for (const GlossaryPart &part : glossary()) {
        page += "\n## " + part.title + "\n\n| Word | Means |\n|---|---|\n";
        for (const auto &[word, meaning] : part.entries)
            page += QString("| %1 | %2 |\n").arg(word, meaning);
    }
    writeFile(docs.filePath("glossary.md"), page.toUtf8());
}

} // namespace
} // namespace pitchsail

int main(int argc, char **argv)
{
    const QApplication application(argc, argv);
    pitchsail::nameApplication();
    const QDir docs(QDir(QApplication::arguments().value(1)).absolutePath());
    docs.mkpath("screenshots");
    docs.mkpath("gallery");
    pitchsail::takeScreenshots(docs.filePath("screenshots"));
    pitchsail::filmADrag(docs.filePath("screenshots/drag.gif"));
    pitchsail::makeGallery(docs);
    pitchsail::makeRecipes(docs);
    pitchsail::makeGlossary(docs);
    return 0;
}
