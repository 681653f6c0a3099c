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
        if (!band.value)
            plot.addBox({band.from, middle - height / 2}, {band.to, middle + height / 2}, {.fill = dark});
    }
    plot.addBox({0, middle - height / 2}, {plot.x.to, middle + height / 2}, {.outline = {theme.muted, 0.8}});
}

Plot curvePlot(const SymmetryPattern &pattern, const Theme &theme)
{
    constexpr double patternRow = -1.45;
    Plot plot{.x = angleAxis(i18n("Angle α (rad)"), 2),
              .y = {.title = i18n("Bend, c″"),
                    .from = -1.7,
                    .to = 1.1,
                    .ticks = {{patternRow, i18n("sign")}, {-1, "−1"}, {0, "0"}, {1, "1"}}}};
    plot.x.showTitle = plot.x.grid = plot.y.grid = false;
    plot.addLevel(0, {theme.muted, 0.8});
    plot.addUpright(pi, {theme.muted, 0.8, Qt::DashLine});
    addPattern(plot, pattern.whole, patternRow, 0.4, theme,
               i18n("℘: dark where c″ is negative, light where it is positive."));
    const double cycles = pattern.secondDerivative.upper.cycles;
    plot.add(Curve{.points = sampled(0, turn, std::max(200, stepsFor(cycles, 30, 1600)),
                                     [&](double angle) { return pattern.secondDerivative.at(angle); }),
                   .ink = {theme.accent, cycles > 40 ? 0.6 : 1.6},
                   .name = "c″"});
    for (const Crossing &crossing : pattern.crossings) {
        if (pattern.crossings.size() > mostMarkedCrossings)
            break;
        const QString angle = fixed(crossing.angle, 2);
        plot.add(Marker{.at = {crossing.angle, 0},
                        .symbol = crossing.rising ? Symbol::Up : Symbol::Down,
                        .ink = {theme.text},
                        .size = 0.55,
                        .name = crossing.rising ? i18n("rising zero crossing") : i18n("falling zero crossing")});
        if (pattern.crossings.size() <= mostLabelledCrossings)
            plot.add(Label{.at = {crossing.angle, 0},
                           .lettering = {.text = angle, .colour = theme.text, .scale = 0.75},
                           .side = {0, crossing.rising ? 1.0 : -1.0},
                           .backed = true});
    }
    return plot;
}

Figure buildZeroCrossings(const FigureInput &input)
{
    const Addition *addition = input.results.addition(input.state.complex);
    if (addition == nullptr)
        return needsTwoTones();
    const SymmetryPattern &pattern = input.results.pattern(*addition);
    Plot halves{.x = angleAxis(i18n("Angle α (rad)"), 1),
                .y = namedAxis({}, {i18n("they agree"), i18n("right, flipped"), i18n("left half")})};
    halves.x.grid = false;
    addPattern(halves, pattern.left, 2, 0.75, input.theme, i18n("℘L: the left half of ℘."));
    addPattern(halves, pattern.mirroredRight, 1, 0.75, input.theme, i18n("℘IR: the right half of ℘, mirrored."));
    addPattern(halves, pattern.difference, 0, 0.75, input.theme,
               i18n("χ: dark where the two halves agree. ξ is the dark share."));

    Figure figure{.panels = {{.content = curvePlot(pattern, input.theme), .weight = 1.15},
                             {.content = halves, .heading = i18n("Symmetry ξ = %1", fixed(addition->symmetry, 4))}}};
    figure.summary = addition->ratio ? i18n("%1, transposed: the halves agree on %2 of their length.",
                                            pairName(input, *addition), percent(addition->symmetry))
                                     : i18n("%1: a short window is drawn, and ξ is the limit for a long period.",
                                            pairName(input, *addition));
    if (const std::size_t count = pattern.crossings.size(); count > mostLabelledCrossings)
        figure.addCaveat(count > mostMarkedCrossings ? i18n("The %1 crossings are too many to mark.", count)
                                                     : i18n("The %1 crossings are too many to label.", count));
    return figure;
}

} // namespace

FigureKind zeroCrossingsFigure()
{
    return {.name = "zero-crossings",
            .title = i18n("Zero crossings of the bend, c″"),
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
