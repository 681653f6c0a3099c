// The exporter's file formats. figure_exporter.cpp lays out the page that they hold.
#include "ui/drawing/markup.h"
#include "ui/export/figure_exporter.h"
#include "ui/export/svg_text.h"
#include "ui/figures/catalogue.h"
#include "ui/files/embedded_document.h"
#include "ui/files/files.h"
#include "ui/files/named_files.h"
#include "ui/files/tables/table_reader.h"

#include <QBuffer>
#include <QImageWriter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>

namespace pitchsail {
namespace {

/// libxml2, and so most programs that read SVG, refuse an attribute longer than this.
constexpr qsizetype largestPortableSvg = 10000000;

QString csvOf(const DataTable &table)
{
    const auto lineOf = [](QStringList cells) {
        std::ranges::transform(cells, cells.begin(), withoutMarkup);
        return csvLine(cells);
    };
    QString text = lineOf(table.header);
    for (const QStringList &row : table.rows)
        text += lineOf(row);
    for (const DataTable &other : table.others)
        text += '\n' + csvOf(other);
    return text;
}

} // namespace

FileFormat formatOfFile(const QString &path)
{
    const QString suffix = suffixOf(path) == "tif" ? "tiff" : suffixOf(path);
    const auto found = // NOLINT(readability-qualified-auto): not a pointer in every library
        std::ranges::find(fileFormats, suffix, [](const FormatSuffix &entry) { return QString(entry.suffix); });
    if (found == fileFormats.end())
        refuse("Cannot write %1: a figure's name must end in .svg, .pdf, .png, .tiff, .csv, .gif or .mp4", path);
    return found->format;
}

void checkDestination(const QString &path, const FigureRecipe &recipe)
{
    checkNotAnInput(path, filesNamedBy({.figure = recipe}));
    for (const FigurePanel &panel : recipe.panels) {
        for (const Overlay &overlay : panel.overlays)
            checkNotAnInput(path, {overlay.file});
    }
    checkWritable(path, outputKindOf(formatOfFile(path)));
}

QByteArray FigureExporter::svg(const FigureRecipe &recipe)
{
    const QSizeF page = pageOf(recipe.options);
    QBuffer buffer;
    std::vector<TextAnchor> anchors;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(unitsPerInch);
    generator.setSize(page.toSize());
    generator.setViewBox(QRectF({}, page));
    {
        QPainter painter(&generator);
        Style style = styleOf(recipe.options, printScale(recipe.options));
        style.anchors = &anchors;
        style.textIsLatex = recipe.options.textIsLatex;
        paint(painter, recipe, QRectF(QPointF(), page), style);
    }
    if (buffer.size() > largestPortableSvg)
        m_report.warn(i18n("At %1 MB, this SVG is more than some programs will open. A lower resolution, or PDF, makes "
                           "a smaller file.",
                           buffer.size() / 1000000));
    // Qt rounds the size to whole units, and does not escape a title.
    QString text =
        withPortableText(QString::fromUtf8(buffer.data()), anchors, styleOf(recipe.options, 1).font.family());
    const auto replaceFirst = [&](const char *pattern, const QString &replacement) {
        const QRegularExpressionMatch match = QRegularExpression(pattern).match(text);
        if (match.hasMatch())
            text.replace(match.capturedStart(), match.capturedLength(), replacement);
    };
    const QSizeF millimetres = page * 25.4 / unitsPerInch;
    replaceFirst(R"(<svg width="[^"]*" height="[^"]*")",
                 QString(R"(<svg width="%1mm" height="%2mm")").arg(millimetres.width()).arg(millimetres.height()));
    replaceFirst(R"(<title>[^<]*</title>\s*<desc>[^<]*</desc>)",
                 "<title>" + printable(withoutMarkup(titleOf(withTextsMarked(recipe)))).toHtmlEscaped() + "</title>");
    // It also opens a group for every change of pen, used or not, and spells out defaults in each.
    static const QRegularExpression unused(R"re(<g [^<>]*>\s*</g>\s*| font-style="normal"| vector-effect="none")re"
                                           R"re(| (?:fill|stroke)-opacity="1"| transform="matrix\(1,0,0,1,0,0\)")re");
    return withDocumentInSvg(text.remove(unused).toUtf8(), embeddedText(recipe, m_folder));
}

QByteArray FigureExporter::pdf(const FigureRecipe &recipe)
{
    const QSizeF page = pageOf(recipe.options);
    const QSizeF points = (page * 72 / unitsPerInch).toSize(); // Qt gives a page a whole number of points
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(unitsPerInch);
        writer.setPageLayout(
            {QPageSize(points, QPageSize::Point, {}, QPageSize::ExactMatch), QPageLayout::Portrait, {}});
        writer.setCreator("Pitchsail");
        QPainter painter(&writer);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        // Laid out as the other formats are, or a line of text might break elsewhere.
        const QSizeF paper = points * unitsPerInch / 72;
        painter.scale(paper.width() / page.width(), paper.height() / page.height());
        paint(painter, recipe, QRectF(QPointF(), page), styleOf(recipe.options, printScale(recipe.options)));
    }
    return buffer.data();
}

QImage FigureExporter::printedImage(const FigureRecipe &recipe)
{
    const FigureOptions &options = recipe.options;
    QImage picture = image(recipe, {options.pixelWidth(), options.pixelHeight()});
    if (options.colours != FigureColours::Transparent)
        picture.convertTo(QImage::Format_RGB32);
    picture.setDotsPerMeterX(nearestInt(options.dotsPerInch / 0.0254));
    picture.setDotsPerMeterY(picture.dotsPerMeterX());
    return picture;
}

QByteArray FigureExporter::png(const FigureRecipe &recipe)
{
    QBuffer buffer;
    printedImage(recipe).save(&buffer, "PNG");
    return withDocumentInPng(buffer.data(), embeddedText(recipe, m_folder));
}

QByteArray FigureExporter::tiff(const FigureRecipe &recipe)
{
    if (!QImageWriter::supportedImageFormats().contains("tiff"))
        refuse("TIFF needs Qt's image formats, which are not installed. On Debian they are qt6-image-formats-plugins");
    QBuffer buffer;
    buffer.open(QIODevice::ReadWrite);
    QImageWriter writer(&buffer, "tiff");
    writer.setCompression(1); // LZW, which loses nothing
    if (!writer.write(printedImage(recipe)))
        refuse("The TIFF could not be made: %1", writer.errorString());
    return buffer.data();
}

QByteArray FigureExporter::csv(const FigureRecipe &recipe)
{
    const Style style = styleOf(recipe.options, printScale(recipe.options));
    m_report = {};
    QString text;
    bool quotesStudents = false;
    for (int panel = 0; panel < countOf(recipe.panels); ++panel) {
        FigureRecipe whole = recipe;
        PanelOverrides &overrides = whole.panels[panel].overrides;
        overrides = {.plot = overrides.plot, .toneNames = overrides.toneNames, .title = overrides.title};
        if (overrides != recipe.panels[panel].overrides)
            m_report.warn(prefixOf(recipe, panel)
                          + i18n("Axis ranges, axis titles and annotations do not apply to the numbers."));
        const Figure figure = build(whole, panel, pageOf(recipe.options), style);
        m_report.refuseBlanks();
        const DataTable table = dataOf(figure);
        for (const QString &limit : figure.limits)
            m_report.warn(prefixOf(recipe, panel) + limit);
        if (!table.caveat.isEmpty())
            m_report.warn(prefixOf(recipe, panel) + table.caveat);
        warnOfDamage(recipe, panel);
        if (table.header.isEmpty())
            refuse("The figure has no numbers: %1", figure.summary);
        if (recipe.panels.size() > 1)
            text += (panel > 0 ? "\n" : "") + csvLine({letterOf(panel) + ' ' + titleOf(recipe.panels[panel])});
        text += csvOf(table);
        quotesStudents = quotesStudents || table.quotesStudents;
    }
    // Without the mark, Excel garbles the accents of a name.
    return (quotesStudents ? QChar(QChar::ByteOrderMark) + text : text).toUtf8();
}

QByteArray FigureExporter::bytes(const FigureRecipe &asked, FileFormat format)
{
    checkRecipe(asked);
    const FigureRecipe recipe = format == FileFormat::Csv ? withTextsMarked(asked) : fitted(asked);
    QByteArray file;
    if (format == FileFormat::Pdf)
        file = pdf(recipe);
    else if (format == FileFormat::Png)
        file = png(recipe);
    else if (format == FileFormat::Tiff)
        file = tiff(recipe);
    else
        file = format == FileFormat::Csv ? csv(recipe) : svg(recipe);
    m_report.refuseBlanks();
    if (recipe.options.width != asked.options.width)
        m_report.warn(i18n(
            "This figure cannot be read in one column, so it takes two. Give a height as well to keep the width."));
    if (recipe.options.textIsLatex && format != FileFormat::Svg)
        m_report.warn(i18n("Text is written as LaTeX only in an SVG."));
    return file;
}

} // namespace pitchsail
