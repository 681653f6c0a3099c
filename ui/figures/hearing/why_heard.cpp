#include "ui/figures/hearing/ear_figure.h"
#include "ui/wording/percept_words.h"

namespace pitchsail {

namespace {

void addThreshold(Plot &plot, const Audibility &evidence, const Theme &theme)
{
    QPolygonF points = sampled(0, 1, 160, [&](double share) {
        return std::clamp(evidence.thresholdAt(Hertz(plot.x.valueAt(share))).value(), plot.y.from, plot.y.to);
    });
    for (QPointF &point : points)
        point.setX(plot.x.valueAt(point.x()));
    plot.add(Area{.corners = QPolygonF(points) << QPointF(plot.x.to, plot.y.from) << QPointF(plot.x.from, plot.y.from),
                  .fill = theme.tint(theme.muted, 0.2)});
    plot.add(Curve{.points = points, .ink = {theme.muted, 1}, .name = i18n("threshold")});
}

/// Returns whether it drew any that are fused, apart, and masked.
std::array<bool, 3> addPartials(Plot &plot, const Audibility &evidence, const Theme &theme)
{
    std::array<bool, 3> drawn{};
    for (const HeardPartial &partial : evidence.partials) {
        const QPointF top(partial.frequency.value(), partial.level.value());
        if (top.y() < plot.y.from || top.x() < plot.x.from)
            continue;
        const int role = partial.isMasked ? 2 : static_cast<int>(partial.harmonic == 0);
        const QColor colour = std::array{theme.accent, theme.text, theme.muted}[role];
        drawn[role] = true;
        plot.addLine({top.x(), plot.y.from}, top,
                     {colour, partial.isMasked || evidence.partials.size() > 8 ? 0.9 : 1.6});
        plot.add(Marker{.at = top,
                        .symbol = std::array{Symbol::Dot, Symbol::Square, Symbol::Ring}[role],
                        .ink = {colour, 1.2},
                        .size = evidence.partials.size() > 8 ? 0.38 : 0.6,
                        .name = i18n("partial")});
        const bool isOvertopped = std::ranges::any_of(evidence.partials, [&](const HeardPartial &other) {
            return other.level > partial.level && std::abs(other.frequency / partial.frequency - 1) < 0.11;
        });
        if (partial.harmonic > 0 && !isOvertopped && (partial.harmonic <= 8 || evidence.partials.size() <= 8))
            plot.add(Label{.at = top,
                           .lettering = {i18n("×%1", partial.harmonic), colour, tickScale},
                           .side = {0, 1},
                           .placement = Placement::Fixed,
                           .clearance = 0,
                           .optional = true});
    }
    return drawn;
}

/// The band in which the ear cannot part another partial from the strongest.
void addFilterWidth(Plot &plot, const Audibility &evidence, const Theme &theme)
{
    const HeardPartial strongest = std::ranges::max(
        evidence.partials, {}, [](const HeardPartial &partial) { return std::pair(!partial.isMasked, partial.level); });
    const Hertz half = erbAt(strongest.frequency) * partedGap;
    plot.addBox({std::max((strongest.frequency - half).value(), plot.x.from), plot.y.from},
                {(strongest.frequency + half).value(), std::max(strongest.level.value(), plot.y.from)},
                {.fill = withAlpha(theme.accent, theme.grey ? 0 : 0.14),
                 .outline = theme.grey ? Ink{theme.text, 0.8, Qt::DashLine} : Ink()});
}

void addPitches(Plot &plot, const Percept &percept, const FigureInput &input)
{
    // The outermost names lean outwards, to stay apart.
    const auto sideOf = [&](Hertz pitch) {
        const auto isBelow = [=](Hertz other) { return other < pitch; };
        const auto isAbove = [=](Hertz other) { return other > pitch; };
        return static_cast<double>(std::ranges::any_of(percept.heard, isBelow))
               - static_cast<double>(std::ranges::any_of(percept.heard, isAbove));
    };
    const auto rankOf = [&](Hertz pitch) {
        return std::ranges::count_if(percept.heard, [=](Hertz other) { return other < pitch; });
    };
    const auto add = [&](Hertz pitch, bool isByAll) {
        const QString name = roughNameOf(pitch, input.notation());
        const QColor colour = isByAll ? input.theme.warning : input.theme.muted;
        const QPointF top(pitch.value(), plot.y.to - (isByAll ? 10 : 20));
        // A partial at the pitch shows the place itself, and its number would be struck through.
        const bool isOnPartial = std::ranges::any_of(percept.evidence.partials, [&](const HeardPartial &partial) {
            return partial.harmonic > 0 && std::abs(partial.frequency / pitch - 1) < 0.03;
        });
        if (input.onScreen)
            plot.addLine({top.x(), isOnPartial ? std::min(top.y(), plot.y.to - 20) : plot.y.from}, top,
                         {colour, isByAll ? 1.4 : 1, Qt::DashLine});
        plot.add(Marker{.at = top,
                        .symbol = Symbol::Diamond,
                        .ink = {colour},
                        .size = 0.7,
                        .name = isByAll ? i18n("heard") : i18n("heard by some")});
        plot.add(Label{.at = top,
                       .lettering = {isByAll ? name : i18n("some hear %1", name), colour, 0.9, isByAll},
                       .side = input.onScreen || percept.heard.size() < 3 ? QPointF(sideOf(pitch), 1)
                                                                          : QPointF(0, rankOf(pitch) % 2 == 0 ? 1 : -1),
                       .priority = 1});
    };
    for (const Hertz pitch : percept.heard)
        add(pitch, true);
    for (const Hertz pitch : percept.also)
        add(pitch, false);
}

Figure buildWhyHeard(const EarInput &input)
{
    const Theme &theme = input.figure.theme;
    const Percept &percept = input.ear.percept();
    const Audibility &evidence = percept.evidence;
    std::vector<Hertz> shown = percept.heard;
    shown.insert(shown.end(), percept.also.begin(), percept.also.end());
    shown.insert(shown.end(), {Hertz(100), Hertz(3000)});
    std::ranges::transform(evidence.partials, std::back_inserter(shown), &HeardPartial::frequency);
    const auto [lowest, highest] = std::ranges::minmax(shown);
    Plot plot{.x =
                  pitchAxis(i18n("Frequency"), Hertz(lowest < Hertz(75) ? 20 : 60),
                            Hertz(std::max(5000.0, std::min(22000.0, 1.2 * highest.value()))), input.figure.notation()),
              .y = {.title = i18n("Level (dB SPL)"),
                    .from = input.settings.level.value() - 60,
                    .to = input.settings.level.value() + 28}};
    // Above the partials is a row for the pitches, which have no level.
    for (int level = 20 * ceilInt(plot.y.from / 20); level < plot.y.to - 20; level += 20)
        plot.y.ticks.push_back({1.0 * level, shortNumber(level)});
    if (input.figure.onScreen)
        plot.y.ticks.push_back({plot.y.to - 10, i18n("pitch")});
    addThreshold(plot, evidence, theme);
    const bool showsFilter = evidence.partials.size() > 1 && !percept.isForTwoEars;
    if (showsFilter)
        addFilterWidth(plot, evidence, theme);
    if (!input.figure.hidesReadings)
        addPitches(plot, percept, input.figure);
    const auto [fused, apart, masked] = addPartials(plot, evidence, theme);

    const PerceptWords words = wordsFor(percept, input.figure.notation());
    Figure figure{.panels = {{.content = plot}}, .summary = groundsInWords(percept.grounds)};
    if (!percept.also.empty() && (percept.kind == PerceptKind::TwoTones || percept.kind == PerceptKind::Chord))
        figure.summary += ' '
                          + i18n("Some listeners take them for harmonics of %1.",
                                 roughNameOf(percept.also[0], input.figure.notation()));
    if (!input.figure.onScreen)
        figure.summary = i18n("%1 %2. %3", words.label, words.headline, figure.summary);
    if (!percept.heard.empty())
        figure.summary += ' '
                          + i18n("A change of about %1% in its pitch would be noticed.",
                                 shortNumber(percept.limen, 1 + static_cast<int>(percept.limen > 9)));
    if (!input.figure.onScreen && fused && evidence.partials.size() > 8)
        figure.summary += ' ' + i18n("Harmonics are numbered where there is room.");
    const auto explain = [&](bool isDrawn, const LegendEntry &entry) {
        if (isDrawn)
            figure.legend.push_back(entry);
    };
    explain(!percept.heard.empty() && !input.figure.hidesReadings,
            {.text = input.figure.onScreen ? i18n("heard") : i18n("pitch heard (it has no level)"),
             .ink = {theme.warning},
             .symbol = Symbol::Diamond});
    explain(fused, {.text = i18n("harmonic"), .ink = {theme.accent}, .symbol = Symbol::Dot});
    explain(apart, {.text = i18n("partial"), .ink = {theme.text}, .symbol = Symbol::Square});
    explain(masked, {.text = i18n("masked"), .ink = {theme.muted, 1.2}, .symbol = Symbol::Ring});
    explain(true, {.text = i18n("below threshold"), .ink = {theme.tint(theme.muted, 0.35), 6}});
    explain(showsFilter,
            {.text = i18n("not resolved from the strongest"),
             .ink = theme.grey ? Ink{theme.text, 0.8, Qt::DashLine} : Ink{theme.tint(theme.accent, 0.25), 6}});
    return figure;
}

FigureKind whyHeardWords()
{
    return {.title = i18n("Why it is heard so"),
            .about = i18n("Which partials are audible, which the ear parts, and which fuse as harmonics."),
            .whatIsThis =
                i18n("Each stem is a partial. One in the grey is lost in noise, or too weak to hear. One in the "
                     "band round the strongest is too close for the ear to part from it. Try dragging a tone "
                     "into that band, and watch two tones become one."),
            .printedTitle = i18n("Audible partials, and what is heard")};
}

} // namespace

FigureKind whyHeardFigure()
{
    return earFigureOfComplex(whyHeardWords(), EarPart::Percept, buildWhyHeard);
}

FigureKind momentWhyHeardFigure()
{
    return earFigureOfRecording(whyHeardWords(), EarPart::Percept, buildWhyHeard);
}

} // namespace pitchsail
