#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr std::size_t mostMarkedCrossings = 64;
constexpr std::size_t mostLabelledCrossings = 14;

void addPattern(Plot &plot, const Pattern &pattern, double middle, double height, const Theme &theme,
                const QString &tip)
{
    const QColor dark = theme.dark ? theme.background : theme.tint(theme.text, 0.85);
    const QColor light = theme.dark ? theme.tint(theme.text, 0.85) : theme.surface;
    plot.addBox({0, middle - height / 2}, {plot.x.to, middle + height / 2}, {.fill = light, .tip = tip});
    for (const Band &band : pattern) {
        if (!band.value && band.from < plot.x.to)
            plot.addBox({band.from, middle - height / 2}, {band.to, middle + height / 2}, {.fill = dark});
    }
    plot.addBox({0, middle - height / 2}, {plot.x.to, middle + height / 2}, {.outline = {theme.muted, 0.8}});
}

/// Whole, it is marked in parts of π. A small share of it gets ordinary ticks.
Axis shownAngles(int halfTurns, double share)
{
    const QString title = i18n("Angle α (rad)");
    return share < 1 ? Axis{.title = title, .from = 0, .to = turn * share} : angleAxis(title, halfTurns);
}

/// Their angles stand clear of the curve: above it where it rises, and below where it falls.
void addCrossings(Plot &plot, const std::vector<Crossing> &crossings, const Theme &theme)
{
    for (const Crossing &crossing : crossings) {
        if (crossings.size() <= mostLabelledCrossings) {
            const QPointF end(crossing.angle, crossing.rising ? 1.02 : -1.02);
            plot.addLine({crossing.angle, 0}, end, {theme.muted, 0.7, Qt::DotLine});
            plot.add(Label{.at = end,
                           .lettering = {.text = fixed(crossing.angle, 2), .colour = theme.text, .scale = 0.8},
                           .side = {0, crossing.rising ? 1.0 : -1.0}});
        }
        plot.add(Marker{.at = {crossing.angle, 0},
                        .symbol = crossing.rising ? Symbol::Up : Symbol::Down,
                        .ink = {theme.text},
                        .size = crossings.size() <= 2 * mostLabelledCrossings ? 0.55 : 0.35,
                        .name = crossing.rising ? i18n("rising zero crossing") : i18n("falling zero crossing")});
    }
}

Plot curvePlot(const SymmetryPattern &pattern, double share, const FigureInput &input)
{
    const Theme &theme = input.theme;
    const double beyondCurve = input.onScreen || pattern.crossings.size() <= mostLabelledCrossings ? 1.6 : 1.15;
    const double patternRow = -beyondCurve - 0.25;
    Plot plot{.x = shownAngles(2, share),
              .y = {.title = i18n("Bend, c″"),
                    .from = patternRow - 0.25,
                    .to = beyondCurve,
                    .ticks = {{patternRow, i18n("sign")}, {-1, "−1"}, {0, "0"}, {1, "1"}}}};
    plot.x.showTitle = plot.x.grid = plot.y.grid = false;
    plot.addLevel(0, {theme.muted, 0.8});
    plot.addLine({pi, -1}, {pi, 1}, {theme.muted, 0.8, Qt::DashLine});
    addPattern(plot, pattern.whole, patternRow, 0.4, theme,
               i18n("℘: dark where c″ is negative, light where it is positive."));
    const double cycles = pattern.secondDerivative.upper.cycles;
    const auto curveOver = [&](double part) {
        return sampled(0, turn * part, std::max(200, stepsFor(cycles * part, 30, 1600)),
                       [&](double angle) { return pattern.secondDerivative.at(angle); });
    };
    const Ink ink{theme.accent, cycles * share > 20 ? 0.8 : 1.6};
    // A curve with no colour keeps the whole period among the exported numbers.
    plot.add(Curve{.points = curveOver(1), .ink = share < 1 ? Ink{} : ink, .name = "c″"});
    if (share < 1)
        plot.add(Curve{.points = curveOver(share), .ink = ink});
    if (pattern.crossings.size() <= mostMarkedCrossings)
        addCrossings(plot, pattern.crossings, theme);
    return plot;
}

Figure buildZeroCrossings(const ComplexInput &input)
{
    const Addition *addition = input.results.addition(input.state.complex);
    if (addition == nullptr)
        return needsTwoTones();
    const SymmetryPattern &pattern = input.results.pattern(*addition);
    const double share = legibleShare(pattern.secondDerivative.upper.cycles);
    Plot halves{.x = shownAngles(1, share),
                .y = namedAxis({}, {i18n("they agree"), i18n("right, flipped"), i18n("left half")})};
    halves.x.grid = false;
    addPattern(halves, pattern.left, 2, 0.75, input.theme, i18n("℘L: the left half of ℘."));
    addPattern(halves, pattern.mirroredRight, 1, 0.75, input.theme, i18n("℘IR: the right half of ℘, mirrored."));
    addPattern(halves, pattern.difference, 0, 0.75, input.theme,
               i18n("χ: dark where the two halves agree. ξ is the dark share."));

    Figure figure{.panels = {{.content = curvePlot(pattern, share, input), .weight = 1.35},
                             {.content = halves, .heading = i18n("Symmetry ξ = %1", fixed(addition->symmetry, 4))}}};
    figure.panelHeight = heightAtWidth(input, 23);
    if (input.onScreen || pattern.crossings.size() <= mostMarkedCrossings)
        figure.legend = {{.text = i18n("rising zero crossing"), .ink = {input.theme.text}, .symbol = Symbol::Up},
                         {.text = i18n("falling"), .ink = {input.theme.text}, .symbol = Symbol::Down}};
    figure.summary =
        addition->ratio
            ? i18n("%1: the halves of the transposed pair's sign pattern agree on %2 of their length.",
                   pairName(input, *addition), percent(addition->symmetry))
            : i18n("%1: a short window is drawn, and ξ is the limit for a long period.", pairName(input, *addition));
    figure.summary += ' ' + i18n("Dark is negative or, in the last row, agreement.");
    figure.heading = i18n("%1 zero crossings", pattern.crossings.size());
    figure.remark = "";
    if (share < 1)
        figure.addCaveat(i18n("The first %1 of the period is drawn, of %2 crossings in all.", percent(share),
                              pattern.crossings.size()));
    else if (const std::size_t count = pattern.crossings.size(); count > mostLabelledCrossings)
        figure.addCaveat(count > mostMarkedCrossings ? i18n("The %1 crossings are too many to mark.", count)
                                                     : i18n("The %1 crossings are too many to label.", count));
    return figure;
}

} // namespace

FigureKind zeroCrossingsFigure()
{
    return {.title = i18n("Zero crossings of the bend, c″"),
            .about = i18n(
                "The second derivative of a pair, its sign pattern ℘, the two halves of that, and their agreement ξ."),
            .whatIsThis =
                i18n("The curve is how sharply the sum of two tones bends, and the dark stripes under it mark where it "
                     "curves downward. Below, the right half of the stripes is flipped over the left, and the share on "
                     "which they agree is the symmetry ξ. Try dragging a phase, and watch ξ change."),
            .paper = "Arcela 5–10",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildZeroCrossings};
}

} // namespace pitchsail
