#include "ui/figures/axis_overrides.h"
#include "ui/figures/axis_values.h"
#include "ui/figures/overlays.h"

namespace pitchsail {

namespace {

/// A curve of fewer points is a stem, a rule or a bracket.
constexpr int fewestPointsOfData = 3;

bool isLongCurve(const Curve &curve)
{
    return curve.points.size() >= fewestPointsOfData && curve.ink.colour.isValid() && curve.ink.colour != Qt::white;
}

/// What a plot says of its sound: its boldest curves or, if it has only markers, those and their stems.
std::vector<Mark> essenceOf(const Plot &plot)
{
    std::vector<Curve> curves;
    std::vector<Marker> markers;
    for (const Mark &mark : plot.marks) {
        if (const auto *curve = std::get_if<Curve>(&mark))
            curves.push_back(*curve);
        else if (const auto *marker = std::get_if<Marker>(&mark); marker != nullptr && !marker->name.isEmpty())
            markers.push_back(*marker);
    }
    const auto weightOf = [](const Curve &curve) {
        return isLongCurve(curve) ? curve.ink.width + (curve.tone == noTone ? 10 : 0) : 0;
    };
    const double boldest = curves.empty() ? 0 : weightOf(std::ranges::max(curves, {}, weightOf));
    std::vector<Mark> kept;
    for (const Curve &curve : curves) {
        const bool isStem = curve.points.size() == 2 && std::ranges::count(markers, curve.points[1], &Marker::at) > 0;
        if (boldest > 0 ? weightOf(curve) == boldest : isStem)
            kept.emplace_back(curve);
    }
    if (boldest == 0)
        kept.insert(kept.end(), markers.begin(), markers.end());
    return kept;
}

/// Returns whether there is a marker among them.
bool restyle(std::vector<Mark> &marks, const LegendEntry &look)
{
    bool hasMarkers = false;
    for (Mark &mark : marks) {
        if (auto *curve = std::get_if<Curve>(&mark)) {
            const bool isDense = curve->points.size() > 300;
            *curve = {.points = curve->points,
                      .ink = {look.ink.colour, look.ink.width * (isDense ? 0.75 : 1), look.ink.dash},
                      .name = isLongCurve(*curve) ? look.text : QString(),
                      .isCoarseWave = curve->isCoarseWave};
        } else if (auto *marker = std::get_if<Marker>(&mark)) {
            *marker = {.at = marker->at,
                       .symbol = look.symbol,
                       .ink = {look.ink.colour, 1.2},
                       .size = marker->size,
                       .name = look.text};
            hasMarkers = true;
        }
    }
    return hasMarkers;
}

Plot &plotIn(Figure &figure, int panel)
{
    return std::get<Plot>(figure.panels[panel].content);
}

bool haveTheSameAxes(const Plot &first, const Plot &second)
{
    const auto agree = [](const Axis &a, const Axis &b) {
        return a.logarithmic == b.logarithmic && (a.columnTitle() == b.columnTitle() || a.unit == AxisUnit::Time);
    };
    return agree(first.x, second.x) && agree(first.y, second.y);
}

void checkComparable(const std::vector<SoundLayer> &layers, const FigureKind &kind)
{
    const Figure &first = layers[0].figure;
    const auto isOfLines = [](const Panel &panel) {
        const auto *plot = std::get_if<Plot>(&panel.content);
        return plot != nullptr && !plot->x.hidden && !plot->equalUnits;
    };
    if (!std::ranges::any_of(first.panels, isOfLines)
        || (first.panels[0].colourBar && kind.name != figures::pitchCurve))
        refuse("%1 is not a plot of lines or points, so one sound would hide another. Give each a panel",
               quoted(kind.title));
    for (const SoundLayer &layer : layers) {
        const auto matches = [&](int panel) {
            return haveTheSameAxes(std::get<Plot>(first.panels[panel].content),
                                   std::get<Plot>(layer.figure.panels[panel].content));
        };
        if (plotsOf(layer.figure) != plotsOf(first) || !std::ranges::all_of(plotsOf(first), matches))
            refuse("%1 draws %2 on other axes than %3, so they cannot be laid together. Give each a panel",
                   quoted(kind.title), quoted(layer.label), quoted(layers[0].label));
    }
}

} // namespace

LegendEntry seriesLook(const Theme &theme, int index)
{
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DotLine, Qt::DashDotLine, Qt::DashDotDotLine};
    constexpr std::array symbols{Symbol::Dot,   Symbol::Ring,    Symbol::Up,   Symbol::Square,
                                 Symbol::Cross, Symbol::Diamond, Symbol::Down, Symbol::CircledCross};
    const QColor grey = theme.tint(theme.text, index % 2 == 0 ? 1 : 0.6);
    return {.ink = {theme.grey ? grey : theme.tone(index), 1.5, dashes[index % dashes.size()]},
            .symbol = symbols[index % symbols.size()]};
}

Axis spanning(const Axis &axis, double from, double to)
{
    const double low = std::min({axis.from, axis.to, from, to});
    const double high = std::max({axis.from, axis.to, from, to});
    if (high - low == std::abs(axis.to - axis.from))
        return axis;
    return axis.from < axis.to ? withEnds(axis, low, high) : withEnds(axis, high, low);
}

Figure comparisonOf(const std::vector<SoundLayer> &layers, const FigureKind &kind, const Theme &theme)
{
    checkComparable(layers, kind);
    Figure whole{.panels = layers[0].figure.panels,
                 .columns = layers[0].figure.columns,
                 .panelHeight = layers[0].figure.panelHeight};
    for (const int panel : plotsOf(whole)) {
        Plot &plot = plotIn(whole, panel);
        std::erase_if(plot.marks, [](const Mark &mark) { return !std::holds_alternative<Picture>(mark); });
        plot.obstacles.clear();
        plot.headroom = 0;
        whole.panels[panel].heading.clear();
    }
    for (int index = 0; const auto &[label, figure] : layers) {
        LegendEntry look = seriesLook(theme, index++);
        look.text = label;
        bool hasMarkers = false;
        for (const int panel : plotsOf(whole)) {
            const Plot &own = std::get<Plot>(figure.panels[panel].content);
            Plot &plot = plotIn(whole, panel);
            std::vector<Mark> marks = essenceOf(own);
            hasMarkers = restyle(marks, look) || hasMarkers;
            plot.marks.insert(plot.marks.end(), marks.begin(), marks.end());
            // Each waveform is worked out only for its own few periods.
            plot.x = kind.name == figures::waveform && own.x.to < plot.x.to
                         ? own.x
                         : spanning(plot.x, own.x.from, kind.name == figures::waveform ? plot.x.to : own.x.to);
            plot.y = spanning(plot.y, own.y.from, own.y.to);
        }
        look.symbol = hasMarkers ? look.symbol : Symbol::None;
        whole.legend.push_back(look);
        whole.limits += figure.limits;
        whole.exportWarnings += figure.exportWarnings;
    }
    std::erase_if(whole.panels, [](const Panel &panel) {
        return !std::holds_alternative<Plot>(panel.content) || std::get<Plot>(panel.content).marks.empty();
    });
    if (whole.panels.empty())
        refuse("%1 has no lines or points to lay together for these sounds. Give each a panel", quoted(kind.title));
    whole.limits.removeDuplicates();
    whole.summary = whole.limits.join(' ');
    whole.caveats = whole.limits;
    return whole;
}

void addFaintly(Figure &figure, const SoundLayer &other, const Theme &theme)
{
    if (figure.isBlank() || plotsOf(other.figure) != plotsOf(figure))
        return;
    const LegendEntry look{
        .text = other.label, .ink = {theme.tint(theme.warning, 0.75), 1.5, Qt::DashLine}, .symbol = Symbol::Ring};
    for (const int panel : plotsOf(figure)) {
        const Plot &own = std::get<Plot>(other.figure.panels[panel].content);
        Plot &plot = plotIn(figure, panel);
        std::vector<Mark> marks = haveTheSameAxes(plot, own) ? essenceOf(own) : std::vector<Mark>();
        restyle(marks, look);
        plot.marks.insert(plot.marks.end(), marks.begin(), marks.end());
        plot.y = spanning(plot.y, own.y.from, own.y.to);
    }
    figure.legend.push_back({.text = look.text, .ink = look.ink});
}

} // namespace pitchsail
