#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/motion.h"
#include "ui/figures/catalogue.h"
#include "ui/files/embedded_document.h"

#include <QXmlStreamReader>

namespace pitchsail {
namespace {

/// The mean difference of two pictures, from 0 to 255, once both are blurred to a thumbnail.
double difference(const QImage &a, const QImage &b)
{
    const auto thumbnail = [](const QImage &image) {
        return image.scaled(48, 42, Qt::IgnoreAspectRatio, Qt::SmoothTransformation)
            .convertToFormat(QImage::Format_RGB888);
    };
    const QImage first = thumbnail(a);
    const QImage second = thumbnail(b);
    double sum = 0;
    for (qsizetype i = 0; i < first.sizeInBytes(); ++i)
        sum += std::abs(first.constBits()[i] - second.constBits()[i]);
    return sum / static_cast<double>(first.sizeInBytes());
}

QStringList textsIn(const QByteArray &svg)
{
    QStringList texts;
    QXmlStreamReader reader(svg);
    while (!reader.atEnd()) {
        if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
            texts << reader.readElementText();
    }
    return reader.hasError() ? QStringList() : texts;
}

FigureRecipe columnOf(const QString &name, const State &state = {})
{
    FigureRecipe recipe{{}, {{name, state}}};
    setSize(recipe.options, "column");
    recipe.options.fitHeight = false; // so that the thumbnails of every figure are on one scale
    recipe.options.dotsPerInch = 150;
    return recipe;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;
    FigureExporter m_exporter;
    State m_state;

private slots:
    void initTestCase()
    {
        m_scratch.writeSound("a.wav", soundOfTones(sawtoothOf(69), 0.5));
        m_state.grid.index = m_scratch.write("index.csv", "path,midi,instrument\na.wav,69,=saw\na.wav,57,other\n");
        m_state.grid.simulation.samples = 30;
        m_state.complex.addAnswers({{.pitch = Hertz(117), .people = 14}, {.pitch = Hertz(468), .people = 6}});
    }

    void otherProgramsReadEveryFigureBack_data()
    {
        QTest::addColumn<QString>("name");
        for (const FigureKind &kind : catalogue())
            QTest::newRow(qPrintable(kind.name)) << kind.name;
    }

    void otherProgramsReadEveryFigureBack()
    {
        QFETCH(QString, name);
        const FigureRecipe recipe = columnOf(name, m_state);
        const QByteArray svg = m_exporter.bytes(recipe, FileFormat::Svg);
        QVERIFY(svg.size() < 2000000);
        QCOMPARE(svg, m_exporter.bytes(recipe, FileFormat::Svg));
        const FigureKind &kind = figureNamed(name);
        QVERIFY(textsIn(svg).contains(kind.printedTitle.isEmpty() ? kind.title : kind.printedTitle)
                && textsIn(svg).size() > 5);
        QCOMPARE(svg.contains("<image"),
                 (QStringList{"bend", "colour-cube", "heatmap", "piano-roll", "spectrogram", "chroma-time",
                              "height-time", "pitch-map", "correlogram", "moment-correlogram"}
                      .contains(name)));

        const QString pdf = m_scratch.write("figure.pdf", m_exporter.bytes(recipe, FileFormat::Pdf));
        const QImage png = QImage::fromData(m_exporter.bytes(recipe, FileFormat::Png));
        const QImage fromSvg = QImage::fromData(
            runProgram("rsvg-convert", {"-d", "150", "-p", "150", m_scratch.write("figure.svg", svg)}).out);
        const QImage fromPdf = QImage::fromData(runProgram("pdftoppm", {"-r", "150", "-png", pdf}).out);
        QImage blank = png;
        blank.fill(Qt::white);
        QVERIFY(difference(png, blank) > 3);
        QCOMPARE(png.dotsPerMeterX(), 5906);
        for (const QImage &image : {png, fromSvg, fromPdf}) {
            QNEAR(image.width(), 85 / 25.4 * 150, 1.5);
            QNEAR(image.height(), 75 / 25.4 * 150, 1.5);
            QNEAR(difference(png, image), 0, 3);
        }
        const QList<QByteArray> fonts = runProgram("pdffonts", {pdf}).out.trimmed().split('\n').mid(2);
        QVERIFY(!fonts.isEmpty()
                && std::ranges::all_of(fonts, [](const QByteArray &font) { return font.contains(" yes "); }));

        const QList<QByteArray> rows = m_exporter.bytes(recipe, FileFormat::Csv).trimmed().split('\n');
        QVERIFY(rows.size() > 1 && rows[0].contains(','));
    }

    void everyFigureCopesWithAwkwardStates()
    {
        std::vector<State> states(5, m_state);
        states[0].complex.load({{0, Hertz(30)}});
        states[0].grid.notes = {};
        states[0].intervals.first = {NoteSource::Synthesised, Hertz(20), Timbre::Sine, {1}};
        states[0].openRecording({}, {.partials = {{0, Hertz(440)}}});
        states[1].complex.load({{1, Hertz(440)}, {1, Hertz(440), Phase(180)}});
        states[1].intervals.setInterval(Hertz(20), 500);
        states[2].complex.load({{1e9, Hertz(440)}, {1e-9, Hertz(440.01)}, {1, Hertz(30719)}});
        states[2].intervals.setInterval(Hertz(10000), 0.002);
        states[3].complex.load(harmonicsOf(Timbre::Sawtooth, Hertz(100), 64));
        states[3].complex.mapUp = states[3].complex.mapAcross; // too slow to map in a test
        for (int cell = 0; cell < gridCells; ++cell) {
            if (cell != 62)
                states[3].grid.toggle(noteOfCell(cell));
        }
        states[4].complex.load({{1, Hertz(511)}, {1, Hertz(512)}});
        states[4].complex.addition = 1;
        states[4].complex.stage = 2.5;
        states[4].notation = {Hertz(415), NoteLanguage::FixedDo, PitchUnit::InNotes, true, 3};
        for (const State &state : states) {
            for (const FigureKind &kind : catalogue()) {
                QByteArray svg;
                const QString refusal =
                    refusalOf([&] { svg = m_exporter.bytes(columnOf(kind.name, state), FileFormat::Svg); });
                if (!refusal.isEmpty()) {
                    QVERIFY2(refusal.contains("cannot be made. ") && m_exporter.report().blanks.size() == 1,
                             qPrintable(refusal));
                    continue;
                }
                static const QRegularExpression notANumber("[^a-z](nan|inf)[^a-z]");
                QVERIFY2(svg.size() < 2000000 && textsIn(svg).size() > 1
                             && !QString::fromUtf8(svg.contains("<image") ? "" : svg).contains(notANumber),
                         qPrintable(kind.name));
            }
        }
    }

    void linesSeenEndOnLeaveAPdfValid()
    {
        State state;
        state.view.cameras["heatmap"] = {.turn = Phase(0), .tilt = Phase(90)};
        const QString pdf = m_scratch.write("above.pdf", m_exporter.bytes(columnOf("heatmap", state), FileFormat::Pdf));
        QCOMPARE(runProgram("pdftotext", {pdf, "-"}).err, "");
    }

    void theNumbersAreThoseOfThePlot()
    {
        const QList<QByteArray> rows = m_exporter.bytes(columnOf("spectrum"), FileFormat::Csv).split('\n');
        QCOMPARE(rows.first(3), (QList<QByteArray>{"Series,Frequency (Hz),Amplitude", "T1,468,2", "T2,585,1.3"}));
        QVERIFY(m_exporter.bytes(columnOf("accuracy-table", m_state), FileFormat::Csv).contains("\n'=saw,1,"));
    }

    void aTitleStaysLiteralText()
    {
        FigureRecipe recipe = columnOf("waveform");
        for (const char *title : {"<b> & \"x\"", "=1+1", "%1 ]]> &amp;", "</title><script/>"}) {
            recipe.options.title = title;
            const QByteArray svg = m_exporter.bytes(recipe, FileFormat::Svg);
            QVERIFY(textsIn(svg).contains(title));
            QCOMPARE(documentInFigure(svg).figure->options.title, title);
        }
        recipe.options.title = "bell\a";
        QVERIFY(textsIn(m_exporter.bytes(recipe, FileFormat::Svg)).contains("bell "));
    }

    void aFigureCarriesItsStateButNotTheUsersFolders()
    {
        State state;
        state.openRecording(m_scratch.path("a.wav"));
        state.view.cameras["heatmap"] = {Phase(70), Phase(10), 2};
        for (const FileFormat format : {FileFormat::Svg, FileFormat::Png}) {
            const QByteArray bytes = m_exporter.bytes(columnOf("heatmap", state), format);
            QVERIFY(!bytes.contains(QDir(m_scratch.path()).dirName().toUtf8()));
            State restored = documentInFigure(bytes).state;
            QCOMPARE(std::exchange(restored.recording.path, state.recording.path), "a.wav");
            QVERIFY(restored == state);
        }
        QREFUSED(documentInFigure("<svg/>"), "carries no Pitchsail document");
    }

    void panelsAreLetteredAndKeepTheirOwnStates()
    {
        FigureRecipe recipe{{}, {{"zero-crossings", {}}, {"zero-crossings", {}}}};
        recipe.panels[0].state.complex.load({{1, Hertz(300), Phase(90)}, {1, Hertz(300), Phase(123)}});
        recipe.panels[1].state.complex.load({{1, Hertz(300), Phase(90)}, {1, Hertz(300), Phase(198)}});
        const QString texts = textsIn(m_exporter.bytes(recipe, FileFormat::Svg)).join('|');
        QVERIFY2(texts.contains(QRegularExpression(R"(\(a\).*0\.8167.*\(b\).*0\.4000)")), qPrintable(texts));
    }

    void greyIsGreyAndTransparentIsClear()
    {
        for (const FigureKind &kind : catalogue()) {
            FigureRecipe recipe = columnOf(kind.name, m_state);
            recipe.options.colours = FigureColours::Grey;
            QVERIFY2(m_exporter.image(recipe, {200, 176}).allGray(), qPrintable(kind.name));
        }
        FigureRecipe recipe = columnOf("cube");
        recipe.options.colours = FigureColours::Transparent;
        QCOMPARE(qAlpha(QImage::fromData(m_exporter.bytes(recipe, FileFormat::Png)).pixel(0, 200)), 0);
    }

    void animationsMoveAndCanBeCancelled()
    {
        for (const auto &[name, motionName, format] : {std::tuple("cube", "turn", FileFormat::Gif),
                                                       {"waveform", "phase2", FileFormat::Mp4},
                                                       {"heatmap", "passage", FileFormat::Gif}}) {
            const FigureRecipe recipe = columnOf(name);
            Motion motion = motionNamed(motionName, recipe.panels[0]);
            motion.frames = 4;
            m_scratch.convert(m_scratch.write("motion", animate(m_exporter, recipe, motion, format, {})),
                              name + QString("%d.png"));
            const auto frame = [&, prefix = QString(name)](int number) {
                return QImage(m_scratch.path(prefix + QString::number(number) + ".png"));
            };
            QVERIFY(!frame(4).isNull() && frame(5).isNull());
            QVERIFY(difference(frame(1), frame(3)) > 1);
            if (motion.kind == Motion::Kind::Turn)
                QNEAR(difference(frame(1), m_exporter.image(recipe, frame(1).size())), 0, 1);
        }
        StopSource stop;
        FigureExporter stopped;
        QVERIFY_THROWS_EXCEPTION(Cancelled, animate(stopped, columnOf("cube"), {}, FileFormat::Gif,
                                                    {stop.get_token(), [&](double) { stop.request_stop(); }}));
        QREFUSED(animate(m_exporter, columnOf("grid"), {}, FileFormat::Gif, {}), "Nothing in this figure moves");
    }

    void aSizeInPixelsGetsAResolutionThatSuitsIt()
    {
        for (const auto &[size, resolution] :
             {std::pair("480x360px", 96), {"1700x1000px", 254}, {"4000x300px", 381}, {"85x60mm", 300}}) {
            FigureOptions options;
            setSize(options, size);
            QCOMPARE(options.dotsPerInch, resolution);
        }
    }

    void sizesPastTheLimitsAreRefused()
    {
        for (const auto &[size, words] : {std::pair("13000x500px", "12000 pixels"),
                                          {"9000x9000px", "64 million"},
                                          {"10x50mm", "15 to 2000 mm"},
                                          {"big", "not a size"}}) {
            FigureOptions options;
            const char *text = size;
            QREFUSED((setSize(options, text), checkOptions(options)), words);
        }
    }
};

PITCHSAIL_SUITE(ExportTest)

} // namespace pitchsail

#include "export_test.moc"
