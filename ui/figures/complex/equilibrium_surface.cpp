#include "core/complex/equilibrium.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

constexpr double surfaceLength = 3;
constexpr double surfaceDepth = 2.2;
constexpr int surfaceRows = 14;
constexpr int surfaceSteps = 140;

/// The waveforms of a pair as the upper amplitude grows, from none at the back to twice the balance at the front.
struct WaveSurface {
    SinusoidPair wave;
    double balance;
    double shownAngle;

    double valueAt(double along, double depth) const
    {
        SinusoidPair pair = wave;
        pair.lower.amplitude = 1;
        pair.upper.amplitude = 2 * balance * depth;
        return pair.at(along * shownAngle);
    }
    QVector3D at(double along, double depth) const
    {
        return point3(surfaceLength * along, 0.32 * valueAt(along, depth) / (1 + 2 * balance), surfaceDepth * depth);
    }
    Path ridge(double depth) const
    {
        Path points;
        for (int step = 0; step <= surfaceSteps; ++step)
            points << at(static_cast<double>(step) / surfaceSteps, depth);
        return points;
    }
};

void addFacets(Scene &scene, const WaveSurface &surface, const Theme &theme)
{
    const QVector3D light = QVector3D(-0.5F, 0.8F, 0.3F).normalized();
    for (int row = 0; row < surfaceRows; ++row) {
        const Path back = surface.ridge(static_cast<double>(row) / surfaceRows);
        const Path front = surface.ridge((row + 1.0) / surfaceRows);
        const QColor state = theme.tone(2 * row < surfaceRows ? 0 : 1);
        for (int step = 0; step < surfaceSteps; ++step) {
            const double lit =
                std::abs(QVector3D::dotProduct(QVector3D::normal(back[step], front[step], back[step + 1]), light));
            scene.sheets.push_back({.corners = {back[step], back[step + 1], front[step + 1], front[step]},
                                    .colour = theme.tint(state, theme.dark ? 0.25 + 0.5 * lit : 0.8 - 0.55 * lit),
                                    .facet = true});
        }
    }
}

Figure buildSurface(const ComplexInput &input)
{
    const Addition *addition = input.results.addition(input.state.complex);
    if (addition == nullptr)
        return needsTwoTones();
    const Theme &theme = input.theme;
    const Equilibrium &balance = input.results.equilibrium(*addition);
    const double shown = std::min(1.0, 10 / balance.waveform.upper.cycles);
    const WaveSurface surface{
        .wave = balance.waveform, .balance = 1 / balance.balancedRatio, .shownAngle = turn * shown};

    Scene scene;
    addFacets(scene, surface, theme);
    scene.strokes.push_back(
        {.points = surface.ridge(0.5), .ink = {theme.text, 2.6}, .tip = i18n("The waveform in equilibrium")});
    const double now = balance.balancedRatio / balance.amplitudeRatio / 2;
    if (now <= 1)
        scene.strokes.push_back(
            {.points = surface.ridge(now), .ink = {theme.warning, 1.5}, .tip = i18n("The waveform as it is now")});
    const auto floorAt = [](double along, double depth) {
        return point3(surfaceLength * along, -0.36, surfaceDepth * depth);
    };
    const double side = towardsViewer(input.viewpoint).x() >= 0 ? 1 : 0;
    const double front = towardsViewer(input.viewpoint).z() >= 0 ? 1 : 0;
    const QVector3D outwards = point3(2 * side - 1, 0, 0);
    for (const double depth : {0.0, 0.5, 1.0, std::min(now, 1.0)}) // down to its scale
        scene.strokes.push_back({.points = {surface.at(side, depth), floorAt(side, depth)},
                                 .ink = {theme.text, 0.8, Qt::DotLine},
                                 .inFront = true});
    for (const double depth : {front, 1 - front})
        scene.strokes.push_back(
            {.points = {surface.at(1 - side, depth), floorAt(1 - side, depth)}, .ink = {theme.text, 0.8, Qt::DotLine}});
    scene.groundSheets.push_back({.corners = {floorAt(0, 0), floorAt(1, 0), floorAt(1, 1), floorAt(0, 1)},
                                  .colour = theme.tint(theme.muted, 0.12)});
    scene.strokes.push_back({.points = {floorAt(1 - side, front), floorAt(side, front), floorAt(side, 1 - front)},
                             .ink = {theme.muted, 1}});
    const auto addTicks = [&](double whole, QVector3D from, QVector3D to, QVector3D away) {
        const double step = roundedUp(whole / 3.9);
        for (int tick = 0; tick * step <= whole; ++tick) {
            const QVector3D at = between(from, to, tick * step / whole);
            scene.strokes.push_back({.points = {at, at + scaled(away, 0.05)}, .ink = {theme.muted, 1}});
            scene.captions.push_back(
                {.at = at + scaled(away, 0.05),
                 .lettering = {.text = shortNumber(tick * step, 3), .colour = theme.text, .scale = 0.85},
                 .side = away});
        }
    };
    addTicks(2 * surface.balance, floorAt(side, 0), floorAt(side, 1), outwards);
    addTicks(1000 * shown * balance.duration.value(), floorAt(0, front), floorAt(1, front), {0, -1, 0});
    // The lower tone alone, at the back, gives the scale of height.
    const QVector3D unit = point3(0, 0.32 / (1 + 2 * surface.balance), 0);
    const QVector3D upright = point3(surfaceLength * side + 0.1 * outwards.x(), 0, 0);
    scene.strokes.push_back({.points = {upright, upright + unit}, .ink = {theme.text, 1.6}});
    scene.captions.push_back(
        {.at = upright + unit / 2,
         .lettering = {.text = i18n("height of the\nlower wave"), .colour = theme.text, .scale = 0.85},
         .side = outwards});

    scene.captions.push_back(
        {.at = floorAt(0.5, front), .lettering = {i18n("Time (ms)"), theme.text}, .side = {0, -1, 0}, .distance = 1.2});
    scene.captions.push_back({.at = floorAt(side, 0.5),
                              .lettering = {i18n("Upper ÷ lower\namplitude"), theme.text},
                              .side = outwards,
                              .distance = 2.4});
    scene.extent = boxCorners(floorAt(0, 0), point3(surfaceLength, 0.34, surfaceDepth));
    scene.margins = {.left = side > 0 ? 1.0 : 8.0, .top = 0.5, .right = side > 0 ? 8.0 : 1.0, .bottom = 2.2};

    Figure figure{.panels = {{.content = std::move(scene)}}};
    figure.panelHeight = heightAtWidth(input, 19);
    figure.legend = {
        {.text = i18n("low state"), .ink = {theme.tint(theme.tone(0), 0.6)}, .symbol = Symbol::Square},
        {.text = i18n("high state"), .ink = {theme.tint(theme.tone(1), 0.6)}, .symbol = Symbol::Square},
        {.text = i18n("equilibrium, at %1", shortNumber(surface.balance, 2)), .ink = {theme.text, 2.6}},
        {.text = i18n("this pair, at %1", shortNumber(1 / balance.amplitudeRatio, 2)), .ink = {theme.warning, 1.5}}};
    figure.summary =
        i18n("Height is the sum of two waves, and the low state is the one with the weaker upper tone. %1: equilibrium "
             "is where the upper amplitude is %2 of the lower, "
             "and this pair has %3.",
             pairName(input, *addition), shortNumber(surface.balance), shortNumber(1 / balance.amplitudeRatio));
    if (shown < 1)
        figure.addLimit(i18n("The first %1 ms of %2 ms are drawn.",
                             shortNumber(1000 * shown * balance.duration.value(), 3),
                             shortNumber(1000 * balance.duration.value(), 3)));
    if (now > 1) {
        figure.legend.pop_back();
        figure.addCaveat(i18n("Its own waveform lies beyond the surface."));
    }
    figure.data = [surface, milliseconds = 1000 * shown * balance.duration.value()] {
        DataTable table{.header = {i18n("Amplitude ratio ay/ax"), i18n("Time (ms)"), i18n("Sum (ax = 1)")}};
        for (int row = 0; row <= surfaceRows; ++row) {
            for (int step = 0; step <= surfaceSteps; ++step) {
                const double depth = static_cast<double>(row) / surfaceRows;
                const double along = static_cast<double>(step) / surfaceSteps;
                table.add({}, {2 * surface.balance * depth, milliseconds * along, surface.valueAt(along, depth)});
            }
        }
        return table;
    };
    return figure;
}

} // namespace

FigureKind equilibriumSurfaceFigure()
{
    return {.title = i18n("Equilibrium surface"),
            .about = i18n("Every waveform of a pair as the upper tone grows, with the line where the two balance."),
            .whatIsThis = i18n(
                "This is the sum of two tones drawn again and again, with the upper tone a little stronger each time. "
                "The marked line is where the two balance. Try turning it: beyond that line, an extra ridge grows."),
            .paper = "Arcela 2",
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildSurface,
            .viewpoint = Viewpoint{.turn = Phase(14), .tilt = Phase(42)}};
}

} // namespace pitchsail
