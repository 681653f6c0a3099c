#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr double faceDiagonal = std::numbers::sqrt2;

void addAngle(Plot &plot, Phase angle, double radius, const QString &name, const QColor &colour)
{
    QPolygonF arc;
    for (int step = 0; step <= 20; ++step)
        arc << radius * QPointF(std::cos(radians(angle) * step / 20), std::sin(radians(angle) * step / 20));
    plot.add(Curve{.points = arc, .ink = {colour, 1}});
    plot.add(Label{.at = arc[7], .lettering = {.text = name, .colour = colour, .scale = 1}, .side = {1, 0}});
}

Figure buildRedCyan(const ComplexInput &input)
{
    const Addition *step = input.results.addition(input.state.complex);
    if (step == nullptr)
        return needsTwoTones();
    const Theme &theme = input.theme;
    const double scale = std::max(step->plainSum.largest(), std::min(1.0, step->plainSum.largest() / 0.8));
    const auto placeOf = [&](const Rgb &rgb) {
        return QPointF((rgb.green + rgb.blue) / faceDiagonal, rgb.red) / scale;
    };
    Plot plot{.x = {.title = i18n("Along K–C (cube sides)"), .from = -0.12, .to = faceDiagonal + 0.12},
              .y = {.title = i18n("Along K–R (cube sides)"), .from = -0.12, .to = 1.12},
              .equalUnits = true};
    plot.x.grid = plot.y.grid = false;
    const QPointF white(faceDiagonal, 1);
    plot.add(Area{.corners = QList<QPointF>{{0, 0}, {0, 1}, white},
                  .fill = theme.tint(theme.hueColour(0), 0.16),
                  .outline = {theme.muted, 1},
                  .tip = i18n("The red sail: the quotient of the lower tone")});
    plot.add(Area{.corners = QList<QPointF>{{0, 0}, {faceDiagonal, 0}, white},
                  .fill = theme.tint(theme.hueColour(180), 0.2),
                  .outline = {theme.muted, 1},
                  .tip = i18n("The cyan sail: a fifth above")});
    for (const auto &[corner, name] : {std::pair(QPointF(0, 0), "K"), std::pair(QPointF(0, 1), "R"),
                                       std::pair(QPointF(faceDiagonal, 0), "C"), std::pair(white, "W")})
        plot.add(Label{.at = corner,
                       .lettering = {.text = name, .colour = theme.text, .scale = 1, .bold = true},
                       .side = {corner.x() - 0.5, 0}});
    plot.add(
        Curve{.points = QList{placeOf(step->transposedX.rgb), placeOf(step->plainSum), placeOf(step->transposedY.rgb)},
              .ink = {theme.muted, 0.8, Qt::DashLine}});
    const auto addVector = [&](const Rgb &rgb, const QString &name, const Ink &ink, int tone, QPointF side) {
        plot.add(
            Curve{.points = QList{QPointF(), placeOf(rgb)}, .ink = ink, .name = name, .tone = tone, .arrow = true});
        plot.add(Label{.at = placeOf(rgb),
                       .lettering = {.text = name, .colour = ink.colour, .scale = 1, .bold = true},
                       .side = side});
    };
    // The two tones are named on their outer sides, away from their sum.
    const QPointF outer =
        sectionAngle(step->transposedX.rgb) >= sectionAngle(step->transposedY.rgb) ? QPointF(-1, 1) : QPointF(1, -1);
    // The sums are named away from the diagonal.
    const QPointF away = sectionAngle(step->plainSum) > diagonalAngle() ? QPointF(-1, 1) : QPointF(1, -1);
    const bool areOne = step->symmetry > 0.995;
    addVector(step->plainSum, "ū*", {theme.muted, 1.2}, noTone, away);
    if (areOne)
        plot.marks.pop_back();
    addVector(step->transposedSum.rgb, "ū", {theme.text, 2.6}, noTone, away);
    if (areOne)
        std::get<Label>(plot.marks.back()).lettering.text = "ū = ū*";
    addVector(step->transposedX.rgb, "x̄", {inkOf(theme, step->xIndex).colour, 2}, step->xIndex, outer);
    addVector(step->transposedY.rgb, "ȳ", {inkOf(theme, step->yIndex).colour, 2}, step->yIndex, -outer);
    const Phase psi = sectionAngle(step->plainSum);
    // The arcs keep clear of the tip of ȳ, and of its name.
    const bool shortY = QLineF({}, placeOf(step->transposedY.rgb)).length() < 0.5;
    addAngle(plot, diagonalAngle(), shortY ? 0.64 : 0.26, "δ", theme.muted);
    addAngle(plot, psi, shortY ? 0.8 : 0.42, "ψ", theme.text);

    Figure figure{.panels = {{.content = plot}}};
    figure.legend = {
        {.text = i18n("red sail"), .ink = {theme.tint(theme.hueColour(0), 0.3)}, .symbol = Symbol::Square},
        {.text = i18n("cyan sail"), .ink = {theme.tint(theme.hueColour(180), 0.35)}, .symbol = Symbol::Square}};
    QString verdict =
        psi > diagonalAngle() ? i18n("the sum is on the red sail.") : i18n("the sum is on the cyan sail.");
    if (step->grey)
        verdict = i18n("the sum is on the diagonal, with no definite pitch.");
    if (std::abs(step->plainSum.green - step->plainSum.blue) > 1e-9 * step->plainSum.largest())
        verdict = i18n("only octaves and fifths lie in this section, so this is the pair's shadow on it.");
    figure.summary =
        i18n("%1. Transposed, x̄ + ȳ = ū*, which ξ scales to ū. Its angle ψ is %2°, and δ, that of the grey "
             "diagonal, is %3°: ",
             pairName(input, *step), fixed(psi.value(), 2), fixed(diagonalAngle().value(), 2))
        + verdict + scaleSentence(scale);
    return figure;
}

} // namespace

FigureKind redCyanFigure()
{
    return {
        .title = i18n("Red–cyan section"),
        .about = i18n(
            "A fifth adds within one flat cut of the cube. Whether ψ passes δ decides which tone's pitch class wins."),
        .whatIsThis = i18n("Two tones a fifth apart add within one flat slice of the colour cube. Their sum falls on "
                           "one side or the other of the grey diagonal, and that picks the pitch. Try typing 3/2 as "
                           "the frequency of T2, and then drag its level."),
        .paper = "Arcela 20",
        .workspace = Workspace::Complex,
        .takes = Takes::Complex,
        .build = buildRedCyan};
}

} // namespace pitchsail
