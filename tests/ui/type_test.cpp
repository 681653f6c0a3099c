#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/export/figure_exporter.h"
#include "ui/figures/catalogue.h"

#include <QRegularExpression>
#include <QXmlStreamReader>

namespace pitchsail {
namespace {

struct SvgText {
    QString words;
    double points = 0;
    QString anchor;
    QString family;
};

QByteArray columnSvg(const QString &figure, double points = 0)
{
    FigureRecipe recipe{.panels = {{.name = figure}}};
    setSize(recipe.options, "column");
    recipe.options.fontPoints = points > 0 ? points : recipe.options.fontPoints;
    return FigureExporter().bytes(recipe, FileFormat::Svg);
}

std::vector<SvgText> svgTextsIn(const QByteArray &svg)
{
    std::vector<SvgText> texts;
    for (QXmlStreamReader reader(svg); !reader.atEnd();) {
        if (reader.readNext() != QXmlStreamReader::StartElement || reader.name() != u"text")
            continue;
        const QXmlStreamAttributes attributes = reader.attributes();
        texts.push_back({.words = reader.readElementText(),
                         .points = attributes.value("font-size").toDouble() * 72 / unitsPerInch,
                         .anchor = attributes.value("text-anchor").toString(),
                         .family = attributes.value("font-family").toString()});
    }
    return texts;
}

double svgHeight(const QByteArray &svg)
{
    return QRegularExpression("height=.([0-9.]+)mm").match(QString::fromUtf8(svg)).captured(1).toDouble();
}

} // namespace

class TypeTest : public QObject {
    Q_OBJECT

private slots:
    void noTextOfAColumnIsUnderSevenPoints()
    {
        for (const FigureKind &kind : catalogue()) {
            if (kind.takes != Takes::Complex && kind.takes != Takes::Notes && kind.takes != Takes::Pair)
                continue;
            const std::vector<SvgText> texts = svgTextsIn(columnSvg(kind.name));
            QVERIFY(!texts.empty());
            for (const SvgText &text : texts)
                QVERIFY2(text.points >= 7, qPrintable(kind.name + ": " + text.words));
        }
    }

    void axisLabelsHaveTheSizeAskedForAndAreAnchored()
    {
        for (const double points : {5.0, 8.0, 9.5}) {
            const std::vector<SvgText> texts = svgTextsIn(columnSvg("harmonic-fit", points));
            for (const auto &[words, anchor] :
                 {std::pair("Harmonic number", "middle"), {"10", "middle"}, {"2000", "end"}}) {
                const auto found = std::ranges::find(texts, QString(words), &SvgText::words);
                QVERIFY2(found != texts.end(), words);
                QCOMPARE(found->points, points);
                QCOMPARE(found->anchor, anchor);
                QVERIFY(found->family.startsWith("'DejaVu Sans', ") && found->family.endsWith("sans-serif"));
            }
        }
    }

    void aColumnIsAsTallAsItsFigureNeeds()
    {
        const QByteArray table = columnSvg("interval-table");
        QVERIFY(table.contains(">octave<") && !table.contains("more rows"));
        QVERIFY(svgHeight(table) > 75);
        QVERIFY(svgHeight(columnSvg("keyboard")) < 60);
    }

    void everyFormatTakesTheSameHeight()
    {
        const Scratch scratch;
        FigureRecipe recipe{.panels = {{.name = "keyboard"}}};
        setSize(recipe.options, "column");
        FigureExporter exporter;
        const double pixels = svgHeight(exporter.bytes(recipe, FileFormat::Svg)) / 25.4 * 300;
        const QString pdf = scratch.write("a.pdf", exporter.bytes(recipe, FileFormat::Pdf));
        QNEAR(QImage::fromData(exporter.bytes(recipe, FileFormat::Png)).height(), pixels, 1);
        QNEAR(QImage::fromData(runProgram("pdftoppm", {"-r", "300", "-png", pdf}).out).height(), pixels, 1);
    }
};

PITCHSAIL_SUITE(TypeTest)

} // namespace pitchsail

#include "type_test.moc"
