#pragma once

#include "ui/document/figure_options.h"
#include "ui/export/annotations.h"
#include "ui/export/export_report.h"
#include "ui/export/page_plan.h"
#include "ui/files/output_checks.h"

#include <QDir>

namespace pitchsail {

enum class FileFormat { Svg, Pdf, Png, Tiff, Csv, Gif, Mp4 };

struct FormatSuffix {
    FileFormat format;
    const char *suffix;
};

inline constexpr std::array<FormatSuffix, 7> fileFormats{{{FileFormat::Svg, "svg"},
                                                          {FileFormat::Pdf, "pdf"},
                                                          {FileFormat::Png, "png"},
                                                          {FileFormat::Tiff, "tiff"},
                                                          {FileFormat::Csv, "csv"},
                                                          {FileFormat::Gif, "gif"},
                                                          {FileFormat::Mp4, "mp4"}}};

/// By the suffix. Throws InputError for any other.
FileFormat formatOfFile(const QString &path);
inline bool isMotion(FileFormat format)
{
    return format == FileFormat::Gif || format == FileFormat::Mp4;
}

inline OutputKind outputKindOf(FileFormat format)
{
    return format == FileFormat::Mp4 ? OutputKind::Film : OutputKind::Other;
}

/// Throws InputError where the figure cannot be written, or would replace a file that it is made from.
void checkDestination(const QString &path, const FigureRecipe &recipe);

/// Pages are drawn in quarter points, so that type can have any size in whole units.
inline constexpr int unitsPerInch = 288;

/// In those units.
QSizeF pageOf(const FigureOptions &options);
/// Pixels for each of them.
double printScale(const FigureOptions &options);
/// As "(a)". The prefix is that and a space, or nothing for a panel that stands alone.
QString letterOf(int panel);
QString prefixOf(const FigureRecipe &recipe, int panel);
QString titleOf(const FigureRecipe &recipe);
QString titleOf(const FigurePanel &panel);

/// With the marks in the author's own texts read, if the options ask for that.
FigureRecipe withTextsMarked(FigureRecipe recipe);

/// The size of the axes' labels.
double labelPointsOf(const FigureOptions &options);
Style styleOf(const FigureOptions &options, double imageScale);

/// Makes files of a recipe. It computes with results of its own, so panels may differ from each other and the window.
class FigureExporter {
public:
    /// What `shared` has finished is not computed again.
    explicit FigureExporter(Results::Mode mode = Results::Mode::Blocking, Results *shared = nullptr);

    /// SVG, PDF, PNG, TIFF or CSV. Throws InputError, as for a panel with nothing to draw.
    QByteArray bytes(const FigureRecipe &asked, FileFormat format);
    /// With the height that suits its panels, if it asks for that. bytes() does this itself.
    FigureRecipe fitted(FigureRecipe recipe);
    /// A blank panel is drawn as its words, here and by paint(), so the caller must look at the report.
    QImage image(const FigureRecipe &recipe, QSize pixels);
    /// Draws the panels, lettered if there are several, in a box of a page.
    void paint(QPainter &painter, const FigureRecipe &asked, const QRectF &page, const Style &style);

    /// Of the last file, image or painting.
    const ExportReport &report() const { return m_report; }
    /// Where each panel of the last image or painting fell.
    const std::vector<PanelOnPage> &painted() const { return m_painted; }
    /// For a caller that makes one file of many paintings.
    void setReport(ExportReport report) { m_report = std::move(report); }
    /// The figure of one panel. The report gains it if it is blank.
    Figure build(const FigureRecipe &recipe, int panel, QSizeF size, const Style &style,
                 const std::optional<Axis> &colours = {});

    /// One for each possible panel, and then one for each sound that may be laid over them.
    const std::vector<std::unique_ptr<Results>> &results() const { return m_results; }
    /// Lets blocking work be stopped.
    void setJob(const Job &job);
    /// Where the file will be saved, so that it can name recordings below its folder.
    void setDestination(const QString &path) { m_folder = QFileInfo(path).absoluteDir(); }

private:
    /// Its panels are built for this size, and have no boxes yet.
    PagePlan planOf(const FigureRecipe &recipe, int columns, QSizeF size, const Style &style);
    void paintPanel(QPainter &painter, const FigureRecipe &recipe, int panel, const PlannedPanel &planned, Style style);
    /// A panel's own sound, and then those that are laid over it.
    struct PanelSound {
        const State &state;
        Results &results;
        QString label;
    };
    std::vector<PanelSound> soundsOf(const FigureRecipe &recipe, int panel) const;
    FigureDecorations decorationsOf(const FigureRecipe &recipe, int panel, const Figure &figure);
    void warnOfDamage(const FigureRecipe &recipe, int panel);
    QByteArray svg(const FigureRecipe &recipe);
    QByteArray pdf(const FigureRecipe &recipe);
    QImage printedImage(const FigureRecipe &recipe);
    QByteArray png(const FigureRecipe &recipe);
    QByteArray tiff(const FigureRecipe &recipe);
    QByteArray csv(const FigureRecipe &recipe);

    std::vector<std::unique_ptr<Results>> m_results;
    ExportReport m_report;
    std::vector<PanelOnPage> m_painted;
    std::optional<QDir> m_folder;
};

/// Puts the panel's letter, if it has one, before the message of any InputError.
template <class Work>
auto inPanel(const FigureRecipe &recipe, int panel, const Work &work)
{
    return recipe.panels.size() > 1 ? blaming(i18n("Panel %1", letterOf(panel)), work) : work();
}

} // namespace pitchsail
