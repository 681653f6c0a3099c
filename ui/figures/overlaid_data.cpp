#include "ui/figures/axis_overrides.h"
#include "ui/figures/overlays.h"
#include "ui/text/numbers.h"

namespace pitchsail {

namespace {

/// Praat measures every 10 ms or so. A longer gap between two points is a pause.
constexpr double longestStepOfCurve = 0.035;

/// With a little room, so that no symbol is cut by the frame.
Axis holding(const Axis &axis, double low, double high)
{
    constexpr double room = 0.03;
    const Axis tight = spanning(axis, low, high);
    const auto [first, last] = std::minmax({tight.shareOf(low), tight.shareOf(high)});
    const bool isFloor = std::min(axis.from, axis.to) == 0 && low >= 0;
    return spanning(tight, tight.valueAt(isFloor ? 0 : std::min(0.0, first - room)),
                    tight.valueAt(std::max(1.0, last + room)));
}

void widenFor(Plot &plot, const std::vector<OwnPoint> &points, const PanelOverrides &overrides, bool alongX)
{
    for (const OwnPoint &point : points) {
        if ((plot.x.logarithmic && point.x <= 0) || (plot.y.logarithmic && point.y <= 0))
            refuse("the point %1, %2 has no place on a logarithmic axis, which needs values above 0", point.x, point.y);
    }
    if (points.empty())
        return;
    const auto foot = [&](const OwnPoint &point) {
        return plot.y.logarithmic ? std::max(point.y - point.error, point.y / 10) : point.y - point.error;
    };
    const auto head = [](const OwnPoint &point) { return point.y + point.error; };
    const auto [left, right] = std::ranges::minmax(points, {}, &OwnPoint::x);
    if (alongX && !overrides.x.hasRange())
        plot.x = holding(plot.x, left.x, right.x);
    if (!overrides.y.hasRange())
        plot.y = holding(plot.y, foot(std::ranges::min(points, {}, foot)), head(std::ranges::max(points, {}, head)));
}

bool isShown(const Plot &plot, const OwnPoint &point)
{
    return std::abs(plot.x.shareOf(point.x) - 0.5) <= 0.5 + 1e-9
           && std::abs(plot.y.shareOf(point.y) - 0.5) <= 0.5 + 1e-9;
}

void addOwnPoints(Figure &figure, Plot &plot, const Overlay &overlay, int series, const FigureInput &input)
{
    constexpr std::array symbols{Symbol::Ring, Symbol::Diamond, Symbol::Cross, Symbol::Down};
    constexpr double capShare = 0.007;
    widenFor(plot, overlay.points, input.overrides, true);
    const LegendEntry look{
        .text = overlay.label, .ink = {input.theme.text, 1.2}, .symbol = symbols[series % symbols.size()]};
    for (const auto &[x, y, error] : overlay.points) {
        if (error == 0)
            continue;
        const double foot = plot.y.logarithmic ? std::max(y - error, y / 1000) : y - error;
        const Ink bar{look.ink.colour, 0.9};
        plot.addLine({x, foot}, {x, y + error}, bar);
        for (const double end : {foot, y + error})
            plot.addLine({plot.x.valueAt(plot.x.shareOf(x) - capShare), end},
                         {plot.x.valueAt(plot.x.shareOf(x) + capShare), end}, bar);
    }
    for (const OwnPoint &point : overlay.points)
        plot.add(Marker{.at = {point.x, point.y},
                        .symbol = look.symbol,
                        .ink = look.ink,
                        .size = overlay.points.size() > 100 ? 0.3 : 0.55});
    figure.legend.push_back(look);
    if (const auto outside =
            std::ranges::count_if(overlay.points, [&](const OwnPoint &point) { return !isShown(plot, point); });
        outside > 0)
        figure.addCaveat(i18n("Points of %1 outside the range shown: %2.", overlay.label, outside));
}

void addOwnCurve(Figure &figure, Plot &plot, const Overlay &overlay, int series, const FigureInput &input)
{
    if (plot.x.unit != AxisUnit::Time || (plot.y.unit != AxisUnit::Frequency && plot.y.unit != AxisUnit::MidiNumber))
        refuse("a pitch curve needs a plot of pitch against time, such as pitch-curve or spectrogram");
    std::vector<OwnPoint> shown;
    for (OwnPoint point : overlay.points) {
        point.y = plot.y.unit == AxisUnit::MidiNumber ? midiOf(Hertz(point.y)) : point.y;
        if (point.x >= plot.x.from && point.x <= plot.x.to)
            shown.push_back(point);
    }
    widenFor(plot, shown, input.overrides, false);
    const Ink ink = seriesLook(input.theme, series).ink;
    // A stylised contour has only a few points, far apart, and is meant to be joined.
    const bool isStylised =
        std::ranges::adjacent_find(shown,
                                   [](const OwnPoint &a, const OwnPoint &b) { return b.x - a.x < longestStepOfCurve; })
        == shown.end();
    std::vector<QPolygonF> lines;
    for (const OwnPoint &point : shown) {
        if (lines.empty() || (!isStylised && point.x - lines.back().back().x() > longestStepOfCurve))
            lines.emplace_back();
        lines.back() << QPointF(point.x, point.y);
    }
    for (const QPolygonF &line : lines) {
        if (line.size() > 1)
            plot.add(Curve{.points = line, .ink = ink});
        else
            plot.add(Marker{.at = line[0], .ink = ink, .size = 0.2});
    }
    figure.legend.push_back({.text = overlay.label, .ink = ink});
    if (shown.empty())
        figure.addCaveat(i18n("%1 has no point in this passage.", overlay.label));
}

/// In a row above the plot, with their edges ruled through it.
void addWords(Figure &figure, Plot &plot, const Overlay &overlay, const FigureInput &input)
{
    constexpr double rowHeight = 1.3;
    if (plot.x.unit != AxisUnit::Time)
        refuse("words need a plot against time, such as pitch-curve or spectrogram");
    const Ink edge{input.theme.muted, 0.6, Qt::DotLine};
    const auto shareOf = [&](Seconds time) { return std::clamp(plot.x.shareOf(time.value()), 0.0, 1.0); };
    std::vector<SpokenWord> shown = overlay.words;
    std::erase_if(
        shown, [&](const SpokenWord &word) { return word.to.value() < plot.x.from || word.from.value() > plot.x.to; });
    const bool isCrowded = std::ranges::any_of(shown, [&](const SpokenWord &word) {
        return (shareOf(word.to) - shareOf(word.from)) * (input.size.width() - 5) < 0.5 * countOf(word.text);
    });
    for (std::optional<Seconds> ruled; const SpokenWord &word : shown) {
        for (const Seconds time : {word.from, word.to}) {
            if (std::exchange(ruled, time) != time && countOf(shown) < 2 * input.size.width())
                plot.addUpright(time.value(), edge);
        }
        plot.add(Label{.at = {plot.x.valueAt((shareOf(word.from) + shareOf(word.to)) / 2), plot.y.to},
                       .lettering = {word.text, input.theme.text},
                       .side = {0, 1},
                       .placement = isCrowded ? Placement::Row : Placement::Fixed,
                       .distance = plot.headroom - 0.2,
                       .priority = 10});
    }
    plot.headroom += isCrowded ? 2.6 * rowHeight : rowHeight;
    plot.x.grid = false; // or its lines would be taken for the edges of words
    if (shown.empty())
        figure.addCaveat(i18n("None of the words lies in this passage."));
}

DataTable numbersOf(const Overlay &overlay, const Plot &plot)
{
    DataTable table{.header = {i18n("Series"), plot.x.columnTitle(),
                               overlay.isPitchCurve ? i18n("Pitch (Hz)") : plot.y.columnTitle(), i18n("Error")}};
    for (const auto &[x, y, error] : overlay.points)
        table.add({overlay.label}, {x, y, error > 0 ? error : std::nan("")});
    if (!overlay.words.empty())
        table.header = {i18n("Label"), i18n("From (s)"), i18n("To (s)")};
    for (const SpokenWord &word : overlay.words)
        table.add({word.text}, {word.from.value(), word.to.value()});
    return table;
}

/// Series on the same axes make one table. Anything else follows as a table of its own.
void addNumbers(DataTable &table, const DataTable &more)
{
    if (table.header.isEmpty()) {
        table = more;
    } else if (table.header.first(std::min<qsizetype>(3, table.header.size())) == more.header.first(3)) {
        table.header = more.header;
        table.rows.insert(table.rows.end(), more.rows.begin(), more.rows.end());
        for (QStringList &row : table.rows)
            row.resize(table.header.size());
    } else {
        table.others.push_back(more);
    }
}

} // namespace

void layOver(Figure &figure, const Overlay &overlay, int series, const FigureKind &kind, const FigureInput &input)
{
    const std::optional<int> panel = panelOfPlot(figure, input.overrides.plot);
    if (!panel || std::get<Plot>(figure.panels[*panel].content).x.hidden)
        refuse("%1 has no axes on which to lay points or words", quoted(kind.title));
    const auto before = std::make_shared<const Figure>(figure);
    Plot &plot = std::get<Plot>(figure.panels[*panel].content);
    blaming(quoted(kind.title), [&] {
        if (!overlay.words.empty())
            addWords(figure, plot, overlay, input);
        else if (overlay.isPitchCurve)
            addOwnCurve(figure, plot, overlay, series, input);
        else
            addOwnPoints(figure, plot, overlay, series, input);
    });
    figure.data = [before, more = numbersOf(overlay, plot)] {
        DataTable table = dataOf(*before);
        addNumbers(table, more);
        return table;
    };
}

} // namespace pitchsail
