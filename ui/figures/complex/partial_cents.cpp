#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

struct PartialOffset {
    int tone = 0;
    int harmonic = 1;
    Cents sharpness;
};

std::vector<PartialOffset> offsetsOf(const Complex &tones, Hertz fundamental)
{
    std::vector<int> order;
    for (int tone = 0; tone < countOf(tones); ++tone) {
        if (tones[tone].amplitude > 0)
            order.push_back(tone);
    }
    std::ranges::sort(order, {}, [&](int tone) { return tones[tone].frequency; });
    std::vector<PartialOffset> offsets;
    // Each is numbered from the one below, since a high partial of a stiff string may be nearer the next harmonic.
    Hertz spacing = fundamental;
    for (const int tone : order) {
        const int harmonic = nearestInt(std::clamp<double>(tones[tone].frequency / spacing, 1, highestHarmonicNumber));
        offsets.push_back({tone, harmonic, centsBetween(fundamental * harmonic, tones[tone].frequency)});
        spacing = tones[tone].frequency / harmonic;
    }
    return offsets;
}

Figure buildPartialCents(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const Hertz fundamental = complex.shaped().countedFrom();
    const std::vector<PartialOffset> offsets = offsetsOf(complex.sounding(), fundamental);
    if (offsets.empty())
        return Figure::saying(i18n("No tone is sounding."));
    const auto [flattest, sharpest] = std::ranges::minmax(offsets, {}, &PartialOffset::sharpness);
    Plot plot{.x = {.title = i18n("Partial"), .from = 0.4, .to = offsets.back().harmonic + 0.6, .grid = false},
              .y = {.title = i18n("Sharp of its harmonic (cents)"),
                    .from = -roundedUp(std::max(10.0, -1.2 * flattest.sharpness.value())),
                    .to = roundedUp(std::max(70.0, 1.2 * sharpest.sharpness.value()))}};
    for (int harmonic = 1; harmonic < plot.x.to; harmonic += ceilInt(plot.x.to / 16))
        plot.x.ticks.push_back({1.0 * harmonic, QString::number(harmonic)});
    plot.addLevel(0, {input.theme.text, 1});
    for (const auto &[tone, harmonic, sharpness] : offsets) {
        const QPointF top(harmonic, sharpness.value());
        const QColor colour = input.theme.tone(input.onScreen ? tone : 0);
        plot.add(Curve{.points = QList{QPointF(harmonic, 0), top}, .ink = {colour, 2}, .tone = tone});
        plot.add(Marker{.at = top,
                        .ink = {colour},
                        .size = offsets.size() > 16 ? 0.35 : 0.7,
                        .name = input.toneLabel(tone),
                        .tone = tone});
        if (offsets.size() <= 16)
            plot.add(Label{.at = top,
                           .lettering = {fixed(sharpness.value(), 0), colour},
                           .side = {0, top.y() < -0.5 ? -1.0 : 1.0},
                           .placement = Placement::Fixed,
                           .optional = true});
    }
    const PartialOffset furthest = abs(flattest.sharpness) > abs(sharpest.sharpness) ? flattest : sharpest;
    Figure figure{.panels = {{.content = std::move(plot)}}, .remark = ""};
    figure.heading = abs(furthest.sharpness) < Cents(0.5)
                         ? i18n("Every partial is a harmonic")
                         : (furthest.sharpness > Cents() ? i18n("Partial %1 is %2 cents sharp")
                                                         : i18n("Partial %1 is %2 cents flat"))
                               .arg(QString::number(furthest.harmonic), fixed(abs(furthest.sharpness).value(), 0));
    figure.summary = figure.heading + ". "
                     + i18n("Each is set against a whole multiple of %1.", nameOf(fundamental, input.notation()));
    figure.panelHeight = heightAtWidth(input, 16);
    return figure;
}

} // namespace

FigureKind partialCentsFigure()
{
    return {.title = i18n("Partials in cents"),
            .about = i18n("How far each partial lies from a whole multiple of the fundamental."),
            .whatIsThis =
                i18n("True harmonics lie on the line. A piano's strings are stiff, so their partials climb above "
                     "it, and 100 cents is a semitone. Try “Stretch”, under “All the tones”."),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildPartialCents};
}

} // namespace pitchsail
