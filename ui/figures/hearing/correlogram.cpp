#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

/// Each row on its own scale, with weak ones fainter.
QImage rowsOf(const Correlogram &correlogram, const Axis &lags, const Theme &theme)
{
    constexpr int columns = 640;
    std::array<QRgb, 256> colours{};
    for (int i = 0; i < countOf(colours); ++i)
        colours[i] = theme.level(i / 255.0).rgb();
    double strongest = 1e-30;
    for (const LagCurve &channel : correlogram.channels)
        strongest = std::max(strongest, channel.at({}));
    QImage image(columns, countOf(correlogram.channels), QImage::Format_RGB32);
    for (int row = 0; row < image.height(); ++row) {
        const LagCurve &channel = correlogram.channels[image.height() - 1 - row];
        const double power = std::max(channel.at({}), 1e-30);
        const double scale = 255 * std::pow(power / strongest, 0.15) / power;
        auto *pixels = reinterpret_cast<QRgb *>(image.scanLine(row));
        for (int column = 0; column < columns; ++column)
            pixels[column] = colours[std::clamp(
                nearestInt(scale * channel.at(Seconds(lags.to / 1000 * (column + 0.5) / columns))), 0, 255)];
    }
    return image;
}

Figure buildCorrelogram(const EarInput &input)
{
    const Theme &theme = input.figure.theme;
    const Correlogram &correlogram = input.ear.correlogram();
    const PitchGuesses &guesses = input.ear.guesses("periodicity");
    Plot rows{.x = lagAxis(guesses), .y = cochleaAxis(correlogram.centres.front(), correlogram.centres.back())};
    Plot summary{.x = rows.x,
                 .y = {.title = i18n("Overall likeness"),
                       .from = -0.7,
                       .to = input.figure.onScreen ? 1.9 : 1.4,
                       .ticks = {{.value = 0, .label = "0"}, {.value = 1, .label = "1"}}}};
    rows.x.showTitle = rows.x.grid = false;
    rows.add(Picture{.image = rowsOf(correlogram, rows.x, theme),
                     .area = QRectF(QPointF(0, rows.y.from), QPointF(rows.x.to, rows.y.to))});
    summary.add(
        Curve{.points = pointsOf(correlogram.summary, summary.x), .ink = {theme.text, 1.2}, .name = i18n("summary")});
    markGuesses(
        summary, guesses,
        [&](Hertz pitch) { return QPointF(1000 / pitch.value(), correlogram.summary.at(Seconds(1 / pitch.value()))); },
        input.figure);
    const ColourBar bar = levelBar({.title = i18n("Likeness, if positive"), .from = 0, .to = 1}, theme);
    return {.panels = {{.content = rows, .weight = 1.25, .colourBar = bar}, {.content = summary}},
            .legend = input.figure.onScreen ? std::vector<LegendEntry>() : guessLegend(theme),
            .summary = guesses.empty() ? i18n("The filters agree on no delay, so the periodicity model hears no pitch.")
                                       : i18n("The filters agree most at %1 ms, so the periodicity model hears %2.",
                                              shortNumber(1000 / guesses[0].pitch.value(), 3),
                                              roughNameOf(guesses[0].pitch, input.figure.notation()))};
}

FigureKind correlogramWords()
{
    return {.title = i18n("Correlogram and its summary"),
            .about = i18n("The delays at which each filter's output repeats, and their sum: the periodicity model."),
            .whatIsThis =
                i18n("Each row is one place in the ear, and it is dark at the delays after which that place repeats "
                     "itself. Where the rows line up in an upright ridge, their sum below peaks, and one over that "
                     "delay is the pitch. Try a sound with no fundamental: the ridge is still there.")};
}

} // namespace

FigureKind correlogramFigure()
{
    return earFigureOfComplex(correlogramWords(), EarPart::Correlogram, buildCorrelogram);
}

FigureKind momentCorrelogramFigure()
{
    return earFigureOfRecording(correlogramWords(), EarPart::Correlogram, buildCorrelogram);
}

} // namespace pitchsail
