#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

struct DipName {
    /// A ratio, or cents.
    QString size;
    /// Empty unless it is in the table of just intervals.
    QString words;

    QString whole() const { return words.isEmpty() ? size : i18n("%1 (%2)", size, words); }
};

/// Stretched partials meet near a simple ratio only by chance.
DipName nameOfDip(const Dip &dip, bool stretched)
{
    const std::optional<Ratio> ratio = simplestRatio(ratioOf(dip.interval), ratioOf(Cents(3)) - 1, 12);
    if (!ratio || stretched)
        return {.size = i18n("%1¢", fixed(dip.interval.value(), 0))};
    const NamedRatio just = nearestJustInterval(ratio->cents());
    return {.size = qStringOf(ratio->text()),
            .words = just.ratio.reduced() == *ratio ? translated(just.name) : QString()};
}

/// The deepest have the first choice of room, and words take what the sizes leave of the second row.
void addDips(Plot &plot, const std::vector<Dip> &deepestFirst, const IntervalInput &input)
{
    const Theme &theme = input.theme;
    plot.headroom = 2.2;
    for (const Dip &dip : deepestFirst) {
        const DipName name = nameOfDip(dip, input.state.intervals.stretch() != 2);
        const QPointF at(dip.interval.value(), dip.roughness);
        plot.add(Marker{.at = at,
                        .symbol = Symbol::Dot,
                        .ink = {theme.accent},
                        .size = 0.45,
                        .name = i18n("Dip at %1", name.whole())});
        plot.add(Label{.at = at,
                       .lettering = {name.size, theme.text},
                       .side = {0, 1},
                       .placement = Placement::Row,
                       .backed = true,
                       .priority = 1});
        if (!name.words.isEmpty())
            plot.add(Label{.at = {at.x(), plot.y.to},
                           .lettering = {name.words, theme.muted},
                           .side = {0, 1},
                           .placement = Placement::Fixed,
                           .distance = 1.25,
                           .optional = true});
    }
}

QPolygonF lineThrough(const std::vector<RoughnessPoint> &points)
{
    QPolygonF line;
    for (const RoughnessPoint &point : points)
        line << QPointF(point.interval.value(), point.roughness);
    return line;
}

/// The best liked pair is drawn as low as the smoothest, and the least liked as high as the roughest.
void addRatings(Plot &plot, const RatingsComparison &comparison, const Theme &theme)
{
    const auto [worst, best] = std::ranges::minmax(comparison.dyads, {}, &RatedDyad::rating);
    const auto [smoothest, roughest] = std::ranges::minmax(comparison.dyads, {}, &RatedDyad::roughness);
    const double perPoint = (roughest.roughness - smoothest.roughness) / (best.rating - worst.rating);
    plot.add(Curve{.points = lineThrough(comparison.curve),
                   .ink = {theme.muted, 0.9, Qt::DashLine},
                   .name = i18n("Roughness at the listeners' pitches")});
    for (const RatedDyad &rated : comparison.dyads) {
        const QPointF at(rated.ratio.cents().value(), smoothest.roughness + (best.rating - rated.rating) * perPoint);
        const QPointF error(0, rated.standardError * perPoint);
        plot.addLine(at - error, at + error, {theme.text, 0.9});
        plot.add(Marker{
            .at = at,
            .symbol = Symbol::Square,
            .ink = {theme.text},
            .size = 0.5,
            .name = i18n("Listeners rate %1 at %2 of 4", qStringOf(rated.ratio.text()), fixed(rated.rating, 2))});
    }
}

QString ratingsSentence(const RatingsComparison &comparison)
{
    const QString correlation =
        comparison.correlation ? i18n(" (r = %1)", fixed(*comparison.correlation, 2)) : QString();
    return i18n("Squares: consonance as rated in Bowling et al. (2018), inverted and scaled to the dashed curve, whose "
                "notes average %1 Hz as theirs did%2.",
                fixed(ratedMeanPitch.value(), 0), correlation);
}

QString dipsSentence(const std::vector<Dip> &deepestFirst, bool stretched)
{
    QStringList names;
    for (const Dip &dip : std::span(deepestFirst).first(std::min<std::size_t>(3, deepestFirst.size())))
        names << nameOfDip(dip, stretched).size;
    return names.isEmpty() ? i18n("There are no dips.") : i18n("The deepest dips are at %1.", names.join(", "));
}

/// A recorded note cannot be retuned, so the synthesiser takes over its partials.
Interaction draggingInterval(const PresentDyad &present, const std::vector<Dip> &dips, const Axis &axis, Cents reach)
{
    return {.undoLabel = i18n("Change the interval"),
            .act =
                [present, dips, reach, widest = axis.to](State &state, const Pointer &pointer) {
                    Cents interval(std::clamp(pointer.at.x(), 0.0, widest));
                    const auto distance = [interval](const Dip &dip) { return abs(dip.interval - interval); };
                    const auto nearest = std::ranges::min_element(dips, {}, distance);
                    if (!pointer.alternative && nearest != dips.end() && distance(*nearest) < reach)
                        interval = nearest->interval;
                    IntervalNote &moved = state.intervals.note(present.upper);
                    moved = present.notes[present.upper];
                    moved.pitch = std::min(transposed(present.dyad.pitch, interval), highestIntervalNote);
                },
            .followsDrag = true};
}

Figure buildDissonanceCurve(const IntervalInput &input, const PresentDyad &present)
{
    const Theme &theme = input.theme;
    const IntervalState &intervals = input.state.intervals;
    const RoughnessModel model = intervals.roughness.model;
    const DissonanceCurve &curve = input.results.dissonance(present.dyad, intervals);
    const RatingsComparison *ratings =
        intervals.roughness.showsRatings ? &input.results.ratings(present.dyad, model) : nullptr;
    double top = std::ranges::max(curve.points, {}, &RoughnessPoint::roughness).roughness;
    if (top < 1e-9)
        return Figure::saying(i18n("No two partials come close enough to be rough, at any of these intervals."));
    if (ratings != nullptr)
        top = std::max(top, std::ranges::max(ratings->curve, {}, &RoughnessPoint::roughness).roughness);

    Plot plot{.x = {.title = i18n("Interval above %1 Hz (cents)", shortNumber(present.dyad.pitch.value())),
                    .from = 0,
                    .to = curve.points.back().interval.value()},
              .y = {.title = i18n("Roughness"), .from = 0, .to = 1.05 * top, .grid = false}};
    plot.x.grid = false;
    for (int cents = 0; cents <= plot.x.to; cents += input.size.width() > 45 * intervals.roughness.octaves ? 100 : 300)
        plot.x.ticks.push_back({.value = 1.0 * cents, .label = QString::number(cents)});
    plot.add(Curve{.points = lineThrough(curve.points), .ink = {theme.accent, 1.6}, .name = i18n("Roughness")});
    Figure figure{.legend = {{.text = i18n("dip"), .ink = {theme.accent}, .symbol = Symbol::Dot},
                             {.text = i18n("the two notes"), .ink = {theme.warning, 1.8}, .symbol = Symbol::Ring}}};

    const QPointF now(present.interval.value(), IntervalResults::roughness(present.dyad.at(present.interval), model));
    std::vector<Dip> deepestFirst = curve.dips;
    std::ranges::stable_sort(deepestFirst, std::greater(), &Dip::depth);
    figure.summary = roughnessConditions(present, model) + ' ' + dipsSentence(deepestFirst, intervals.stretch() != 2)
                     + ' ' + i18n("At %1 cents the roughness is %2.", fixed(now.x(), 0), shortNumber(now.y(), 3));
    if (ratings != nullptr) {
        addRatings(plot, *ratings, theme);
        figure.legend.push_back(
            {.text = i18n("listeners (lower is more consonant)"), .ink = {theme.text}, .symbol = Symbol::Square});
        figure.summary += ' ' + ratingsSentence(*ratings);
    }
    if (now.x() <= plot.x.to) {
        plot.addLine({now.x(), 0}, now, {theme.warning, 1.4});
        plot.add(Marker{
            .at = now, .symbol = Symbol::Ring, .ink = {theme.warning, 1.8}, .size = 1, .name = i18n("The two notes")});
    } else {
        figure.addCaveat(i18n("That is beyond the end of the curve."));
    }
    addDips(plot, deepestFirst, input);
    const Cents reach(0.3 * plot.x.to / std::max(20.0, input.size.width()));
    figure.panels = {{.content = plot, .interaction = draggingInterval(present, curve.dips, plot.x, reach)}};
    return figure;
}

} // namespace

FigureKind dissonanceCurveFigure()
{
    return {.title = i18n("Dissonance curve"),
            .about = i18n("How rough the two notes are at every interval. Drag along it to move the upper note."),
            .whatIsThis =
                i18n("Two partials that are close, but not the same, beat too fast to count and sound rough. The curve "
                     "adds that up for every interval, and dips where the partials of the two notes meet. Try dragging "
                     "along it while the notes play."),
            .workspace = Workspace::Intervals,
            .takes = Takes::Pair,
            .build = fromDyad(buildDissonanceCurve)};
}

} // namespace pitchsail
