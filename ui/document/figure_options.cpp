#include "ui/document/figure_options.h"

#include "ui/document/keys.h"
#include "ui/text/numbers.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

/// In millimetres.
constexpr double shortestSide = 15;
constexpr double longestSide = 2000;

} // namespace

double FigureOptions::inchesPerUnit() const
{
    if (unit == LengthUnit::Pixels)
        return 1.0 / dotsPerInch;
    return unit == LengthUnit::Inches ? 1 : 1 / 25.4;
}

void setSize(FigureOptions &options, const QString &text)
{
    const auto preset = [&](double width, double height, LengthUnit unit, int dotsPerInch, double points) {
        std::tie(options.width, options.height, options.unit, options.dotsPerInch, options.fontPoints) =
            std::tuple(width, height, unit, dotsPerInch, points);
        options.pointsAreOfBody = false;
    };
    const QString plain = text.trimmed().toLower();
    options.fitHeight = plain == "column";
    if (plain == "column")
        return preset(85, 75, LengthUnit::Millimetres, 300, 7);
    if (plain == "double")
        return preset(170, 110, LengthUnit::Millimetres, 300, 8);
    if (plain == "slide")
        return preset(338.67, 190.5, LengthUnit::Millimetres, 144, 16); // 1920 by 1080 pixels
    static const QRegularExpression widthAlone(R"(^([\d.,]+)\s*(mm|in|px)$)");
    if (const QRegularExpressionMatch alone = widthAlone.match(plain); alone.hasMatch()) {
        const double across = numberFrom(i18n("A width"), alone.captured(1));
        setSize(options, qStringOf(exactText(across) + 'x' + exactText(across * 75 / 85)) + alone.captured(2));
        if (options.height * options.inchesPerUnit() * 25.4 < shortestSide) // only the width was asked for
            options.height = options.width;
        options.fitHeight = true;
        return;
    }
    static const QRegularExpression form(R"(^([\d.,]+)\s*(?:mm|in|px)?\s*[x×]\s*([\d.,]+)\s*(mm|in|px)$)");
    const QRegularExpressionMatch match = form.match(plain);
    const std::optional<double> width = parseNumber(match.captured(1).toStdString());
    const std::optional<double> height = parseNumber(match.captured(2).toStdString());
    if (!width || !height)
        refuse("%1 is not a size; try column, double, slide, 120mm, 85x60mm, 7x4in or 1920x1080px", quoted(text));
    options.width = *width;
    options.height = *height;
    options.unit = *valueOfKey<LengthUnit>(match.captured(3));
    // Pixels say nothing of the page. At print resolution a small picture would be all type.
    if (options.unit == LengthUnit::Pixels) {
        const double twoColumnsLong = std::max(*width, *height) * 25.4 / 170;
        const double stillWideEnough = std::min(*width, *height) * 25.4 / 20; // a strip must not fall under the limit
        options.dotsPerInch = nearestInt(std::clamp(std::min(twoColumnsLong, stillWideEnough), 96.0, 2400.0));
    }
}

QString sizeText(const FigureOptions &options)
{
    if (options.fitHeight)
        return qStringOf(exactText(options.width)) + keyOf(options.unit);
    return qStringOf(exactText(options.width) + "x" + exactText(options.height)) + keyOf(options.unit);
}

void checkOptions(const FigureOptions &options)
{
    if (options.dotsPerInch < 36 || options.dotsPerInch > 2400)
        refuse("The resolution must be from 36 to 2400 dpi, not %1", options.dotsPerInch);
    if (!(options.fontPoints >= 4 && options.fontPoints <= 96))
        refuse("The font size must be from 4 to 96 points, not %1", options.fontPoints);
    if (options.columns < 0 || options.columns > mostPanels)
        refuse("Panels can stand in 1 to %1 columns, not %2", mostPanels, options.columns);
    if (!(options.lineWidth >= FigureOptions::thinnestLine && options.lineWidth <= FigureOptions::thickestLine))
        refuse("The line width must be from %1 to %2 times the usual, not %3", FigureOptions::thinnestLine,
               FigureOptions::thickestLine, options.lineWidth);
    if (options.title.size() > 500)
        refuse("A title may have at most 500 characters, not %1", options.title.size());
    const double across = options.width * options.inchesPerUnit();
    const double down = options.height * options.inchesPerUnit();
    constexpr double rounding = 1e-9; // of going through inches, which must not put a limit itself out of reach
    if (!(std::min(across, down) * 25.4 >= shortestSide - rounding
          && std::max(across, down) * 25.4 <= longestSide + rounding))
        refuse("A figure's sides must be from %1 to %2 mm; %3 is %4 by %5 mm", shortestSide, longestSide,
               sizeText(options), shortNumber(across * 25.4), shortNumber(down * 25.4));
    if (std::max(options.pixelWidth(), options.pixelHeight()) > longestSidePixels
        || options.pixelWidth() * options.pixelHeight() > mostPixels)
        refuse("A figure may have at most %1 pixels a side and 64 million in all; %2 at %3 dpi is %4 by %5",
               longestSidePixels, sizeText(options), options.dotsPerInch, options.pixelWidth(), options.pixelHeight());
    if (std::min(across, down) * 72 < 4 * options.fontPoints)
        refuse("%1 is too small for %2-point type; choose a larger size or smaller type", sizeText(options),
               options.fontPoints);
}

void checkRecipe(const FigureRecipe &recipe)
{
    checkOptions(recipe.options);
    std::ptrdiff_t sounds = 0;
    for (const FigurePanel &panel : recipe.panels) {
        checkOverrides(panel.overrides);
        if (countOf(panel.overlays) > Overlay::mostInPanel)
            refuse("At most %1 things can be laid over a panel, not %2", Overlay::mostInPanel, panel.overlays.size());
        qsizetype longest = panel.label.size();
        for (const Overlay &overlay : panel.overlays) {
            sounds += overlay.sound ? 1 : 0;
            longest = std::max(longest, overlay.label.size());
        }
        if (longest > PanelOverrides::longestText)
            refuse("A label may have at most %1 characters, not %2", PanelOverrides::longestText, longest);
    }
    if (sounds > Overlay::mostSounds)
        refuse("At most %1 sounds can be laid over the panels of one figure, not %2", Overlay::mostSounds, sounds);
}

} // namespace pitchsail
