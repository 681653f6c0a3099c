#include "ui/export/figure_exporter.h"

#include "ui/figures/catalogue.h"
#include "ui/files/files.h"

namespace pitchsail {
namespace {

ThemeName themeOf(FigureColours colours)
{
    switch (colours) {
    case FigureColours::Dark:
        return ThemeName::Dark;
    case FigureColours::Grey:
        return ThemeName::Grey;
    case FigureColours::Colour:
    case FigureColours::Transparent:
        break;
    }
    return ThemeName::Light;
}

/// The number of columns that makes the panels most nearly 4:3.
int columnsFor(int panels, QSizeF page)
{
    const auto misfit = [&](int columns) {
        const int rows = (panels + columns - 1) / columns;
        return std::abs(std::log(page.width() / columns / (page.height() / rows) / 1.33))
               + 0.5 * (rows * columns - panels);
    };
    int best = 1;
    for (int columns = 2; columns <= panels; ++columns)
        best = misfit(columns) < misfit(best) ? columns : best;
    return best;
}

bool isOneColumnWide(const FigureOptions &options)
{
    constexpr double widestColumnInches = 3.8;
    return options.width * options.inchesPerUnit() < widestColumnInches;
}

int columnsOf(const FigureRecipe &recipe, QSizeF page, const Style &style)
{
    constexpr double panelEms = 24;
    const int count = countOf(recipe.panels);
    if (recipe.options.columns > 0)
        return std::min(recipe.options.columns, count);
    return recipe.options.fitHeight ? std::clamp(floorInt(page.width() / style.em() / panelEms), 1, count)
                                    : columnsFor(count, page);
}

/// Where a long caption would squeeze a plot flat, the caption gives way, down to a fifth of the height.
FigureLayout layOutSparingPlots(const Figure &figure, const Viewpoint &viewpoint, const QRectF &box,
                                FigureDecorations decorations, const Style &style)
{
    const auto isFlat = [&](const PanelLayout &panel) {
        const auto *frame = std::get_if<PlotFrame>(&panel.frame);
        return frame != nullptr && frame->area.height() < style.em() / 2;
    };
    Style quiet = style;
    quiet.omissions = nullptr;
    FigureLayout trial = layOut(figure, viewpoint, box, decorations, quiet);
    for (int lines = static_cast<int>(trial.caption.text.count('\n'));
         lines > 0 && trial.captionPlace.height() > box.height() / 5 && std::ranges::any_of(trial.panels, isFlat);
         --lines) {
        decorations.captionLines = lines;
        trial = layOut(figure, viewpoint, box, decorations, quiet);
    }
    return layOut(figure, viewpoint, box, decorations, style);
}

} // namespace

QSizeF pageOf(const FigureOptions &options)
{
    return QSizeF(options.width, options.height) * options.inchesPerUnit() * unitsPerInch;
}

double printScale(const FigureOptions &options)
{
    return static_cast<double>(options.dotsPerInch) / unitsPerInch;
}

QString letterOf(int panel)
{
    return QString("(%1)").arg(QChar('a' + panel));
}

QString prefixOf(const FigureRecipe &recipe, int panel)
{
    return recipe.panels.size() > 1 ? letterOf(panel) + ' ' : QString();
}

QString titleOf(const FigureRecipe &recipe)
{
    return recipe.options.title.isEmpty() ? titleOf(recipe.panels[0]) : recipe.options.title;
}

QString titleOf(const FigurePanel &panel)
{
    const FigureKind &kind = figureNamed(panel.name);
    const QString own = kind.printedTitle.isEmpty() ? kind.title : kind.printedTitle;
    return panel.overrides.title.isEmpty() ? own : panel.overrides.title;
}

double labelPointsOf(const FigureOptions &options)
{
    return options.fontPoints * (options.pointsAreOfBody ? tickScale : 1);
}

Style styleOf(const FigureOptions &options, double imageScale)
{
    QFont font(printable(options.font));
    constexpr double leastPoints = 7;
    font.setPixelSize(nearestInt(labelPointsOf(options) / tickScale * unitsPerInch / 72));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    Style style{.theme = &Theme::named(themeOf(options.colours), options.colourMap),
                .font = font,
                .imageScale = imageScale,
                .exact = true,
                .leastScale = std::min(leastPoints, labelPointsOf(options)) * unitsPerInch / 72 / font.pixelSize()};
    if (options.pointsAreOfBody)
        style.leastScale = 0.7; // as format 1 had it
    style.lineWidth = options.lineWidth;
    return style;
}

FigureExporter::FigureExporter(Results::Mode mode, Results *shared)
{
    for (int panel = 0; panel < mostPanels + Overlay::mostSounds; ++panel) {
        m_results.push_back(std::make_unique<Results>(mode));
        if (shared != nullptr)
            m_results.back()->adopt(*shared);
    }
}

void FigureExporter::setJob(const Job &job)
{
    for (const auto &results : m_results)
        results->setBlockingJob(job);
}

FigureRecipe FigureExporter::fitted(FigureRecipe recipe)
{
    FigureOptions &options = recipe.options;
    if (!options.fitHeight)
        return recipe;
    const Style style = styleOf(options, printScale(options));
    const int count = countOf(recipe.panels);
    if (const QSizeF page = pageOf(options);
        count == 1 && isOneColumnWide(options)
        && build(recipe, 0, {page.width(), page.width()}, style).leastWidth * style.em() > page.width())
        options.width *= 2;
    const int columns = columnsOf(recipe, pageOf(options), style);
    const double width = pageOf(options).width() / columns;
    m_report = {};
    PagePlan plan = planOf(withTextsMarked(recipe), columns, {width, width}, style);
    double tallest = 0;
    for (const PlannedPanel &panel : plan.panels)
        tallest = std::max(tallest, suitableHeight(panel.figure, width, panel.decorations, style));
    m_report = {};
    double units =
        plan.rows() * tallest + (count > 1 && options.showTitle && !options.title.isEmpty() ? 2 * style.em() : 0);
    if (plan.hasSurround()) {
        const QRectF spacious(0, 0, columns * width, 100 * width);
        units +=
            spacious.height() - layOut(plan.surround, {}, spacious, plan.decorations, style).panels[0].box.height();
    }
    const double mostRows = std::min(1.0 * longestSidePixels, 1.0 * mostPixels / (options.pixelWidth() + 1)) - 2;
    // A sixth of an inch is a whole number of points, and of pixels at every usual resolution.
    const double inches =
        std::min({std::max(std::ceil(units * 6 / unitsPerInch) / 6, 0.6), mostRows / options.dotsPerInch, 78.0});
    options.height = std::floor(100 * inches / options.inchesPerUnit() + 1e-6) / 100;
    return recipe;
}

void FigureExporter::paintPanel(QPainter &painter, const FigureRecipe &recipe, int panel, const PlannedPanel &planned,
                                Style style)
{
    const PanelOverrides &overrides = recipe.panels[panel].overrides;
    const auto &[figure, decorations, viewpoint, box, plotArea] = planned;
    Omissions omissions;
    style.omissions = &omissions;
    FigureLayout layout = layOutSparingPlots(figure, viewpoint, box, decorations, style);
    if (plotArea)
        std::get<PlotFrame>(layout.panels[0].frame).area = *plotArea;
    paintFigure(painter, figure, layout, style);
    m_painted.push_back(inPanel(recipe, panel, [&] {
        return placeOnPage(figure, layout, recipe.panels[panel].overrides, recipe.panels[panel].state.notation, style);
    }));
    paintAnnotations(painter, m_painted.back(), style);
    for (std::size_t i = 0; i < m_painted.back().annotations.size(); ++i) {
        if (m_painted.back().annotations[i].outside)
            m_report.warn(prefixOf(recipe, panel)
                          + i18n("The annotation %1 is left out, since its point is outside the plot.",
                                 quoted(overrides.annotations[i].text)));
    }
    if (!figure.isBlank())
        m_report.addLosses(prefixOf(recipe, panel), figure, decorations, layout, omissions);
    warnOfDamage(recipe, panel);
}

void FigureExporter::paint(QPainter &painter, const FigureRecipe &asked, const QRectF &page, const Style &style)
{
    const FigureRecipe recipe = withTextsMarked(asked);
    const FigureOptions &options = recipe.options;
    m_report = {};
    m_painted.clear();
    const Canvas canvas(painter, style, page);
    painter.setFont(style.fontFor({})); // or the desktop's font would leave its trace in an SVG
    if (options.colours != FigureColours::Transparent)
        painter.fillRect(page, style.theme->background);
    const int count = countOf(recipe.panels);
    QRectF rest = page;
    if (count > 1 && options.showTitle && !options.title.isEmpty()) {
        rest.setTop(page.top() + 2 * style.em());
        const QString whole = options.title.simplified();
        const Lettering title = style.fitted({.text = whole, .colour = style.theme->text, .scale = 1.2, .bold = true},
                                             page.width() - style.em());
        canvas.text({page.topLeft(), rest.topRight()}, title);
        if (title.text != whole)
            m_report.warn(i18n("The title is cut short for want of room."));
    }
    const int columns = columnsOf(recipe, rest.size(), style);
    const int rows = (count + columns - 1) / columns;
    PagePlan plan = planOf(recipe, columns, {rest.width() / columns, rest.height() / rows}, style);
    if (plan.hasSurround()) {
        const FigureLayout layout = layOut(plan.surround, {}, rest, plan.decorations, style);
        paintFigure(painter, plan.surround, layout, style);
        m_report.addLosses({}, plan.surround, plan.decorations, layout, {});
        rest = layout.panels[0].box;
        for (PlannedPanel &panel : plan.panels) { // which the page's caption has told
            if (options.showCaption && options.caption.isEmpty())
                panel.figure.caveats.clear();
        }
    }
    arrangePanels(plan, rest, options, style);
    for (int panel = 0; panel < count; ++panel) {
        paintPanel(painter, recipe, panel, plan.panels[panel], style);
        if (count == 1 && isOneColumnWide(options) && plan.panels[0].figure.leastWidth * style.em() > page.width())
            m_report.warn(i18n("This figure is hard to read at this width. It needs two columns of a page."));
    }
}

QImage FigureExporter::image(const FigureRecipe &recipe, QSize pixels)
{
    QImage image(pixels, QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        throw std::bad_alloc();
    image.fill(Qt::transparent);
    const QSizeF page = pageOf(recipe.options);
    QPainter painter(&image);
    painter.scale(pixels.width() / page.width(), pixels.height() / page.height());
    paint(painter, recipe, QRectF(QPointF(), page), styleOf(recipe.options, pixels.width() / page.width()));
    painter.end();
    return image;
}

} // namespace pitchsail
