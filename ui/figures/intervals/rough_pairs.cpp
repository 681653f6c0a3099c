#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

constexpr double leastDrawnPercent = 0.2;
constexpr int mostLabelledPairs = 4;

/// The partials of both notes, as Dyad::at() lists them.
struct PartialsOfBoth {
    Complex tones;
    int inLower = 0;
    int upperNote = 1;

    int noteOf(int place) const { return place < inLower ? 1 - upperNote : upperNote; }
    int numberOf(int place) const { return place < inLower ? place + 1 : place - inLower + 1; }
    double hertzOf(int place) const { return tones[place].frequency.value(); }
    bool isBetweenNotes(const RoughPair &pair) const { return noteOf(pair.lower) != noteOf(pair.upper); }
    double beatOf(const RoughPair &pair) const { return hertzOf(pair.upper) - hertzOf(pair.lower); }

    /// The first note's comes first.
    std::pair<int, int> placesOf(const RoughPair &pair) const
    {
        return noteOf(pair.lower) <= noteOf(pair.upper) ? std::pair(pair.lower, pair.upper)
                                                        : std::pair(pair.upper, pair.lower);
    }

    QString wordsFor(int place) const
    {
        return noteOf(place) == 0 ? i18n("partial %1 of the first note", numberOf(place))
                                  : i18n("partial %1 of the second note", numberOf(place));
    }

    QString wordsFor(const RoughPair &pair) const
    {
        const auto [one, other] = placesOf(pair);
        return i18n("%1 and %2, %3 Hz apart", wordsFor(one), wordsFor(other), shortNumber(beatOf(pair), 3));
    }
};

/// Below the bars is a row of dots for each note.
double rowOfPartials(const Plot &plot, int note)
{
    return plot.y.from * (note == 0 ? 0.3 : 0.75);
}

Plot plotForPairs(const PartialsOfBoth &both, double mostPercent, const IntervalInput &input)
{
    Complex sounding = both.tones;
    std::erase_if(sounding, [](const Tone &tone) { return tone.amplitude == 0; });
    const auto [lowest, highest] = std::ranges::minmax(sounding, {}, &Tone::frequency);
    const double top = roundedUp(1.25 * mostPercent);
    Plot plot{.x = pitchAxis(i18n("Frequency"), lowest.frequency / 1.25, highest.frequency * 1.15, input.notation()),
              .y = {.title = i18n("Share of roughness (%)"), .from = -0.55 * top, .to = top, .grid = false}};
    plot.x.grid = false;
    plot.y.ticks = {{.value = rowOfPartials(plot, 1), .label = i18n("2nd")},
                    {.value = rowOfPartials(plot, 0), .label = i18n("1st")}};
    for (const double percent : {0.0, top / 2, top}) {
        if (percent <= 100)
            plot.y.ticks.push_back({.value = percent, .label = shortNumber(percent)});
    }
    plot.addLevel(0, {input.theme.muted, 0.8});
    return plot;
}

void addPair(Plot &plot, const PartialsOfBoth &both, const RoughPair &pair, double percent, const Theme &theme)
{
    const bool between = both.isBetweenNotes(pair);
    const QColor colour = between ? theme.warning : theme.muted;
    const double from = both.hertzOf(pair.lower);
    const double to = both.hertzOf(pair.upper);
    plot.addBox({from, 0}, {to, percent},
                {.fill = withAlpha(colour, between ? 0.45 : 0.6),
                 .outline = {colour, between ? 1 : 0.5},
                 .tip = i18n("%1% from %2", shortNumber(percent, 2), both.wordsFor(pair))});
    plot.obstacles.emplace_back(QPointF(from, 0), QPointF(to, percent));
    if (between && percent > plot.y.to / 25)
        plot.addLine({from, rowOfPartials(plot, both.noteOf(pair.lower))},
                     {to, rowOfPartials(plot, both.noteOf(pair.upper))}, {colour, 0.6 + 3 * percent / plot.y.to});
}

void addPartialDots(Plot &plot, const PartialsOfBoth &both, const Theme &theme)
{
    for (int place = 0; place < countOf(both.tones); ++place) {
        const int note = both.noteOf(place);
        if (const double amplitude = both.tones[place].amplitude; amplitude > 0)
            plot.add(Marker{.at = {both.hertzOf(place), rowOfPartials(plot, note)},
                            .ink = {theme.tone(note)},
                            .size = 0.15 + 0.65 * std::sqrt(amplitude),
                            .name = i18n("%1 Hz: %2", fixed(both.hertzOf(place), 1), both.wordsFor(place)),
                            .tone = note});
    }
}

DataTable dataOfPairs(const PartialsOfBoth &both, const std::vector<RoughPair> &pairs, double whole)
{
    DataTable table{.header = {i18n("Lower: note"), i18n("Lower: partial"), i18n("Lower (Hz)"), i18n("Upper: note"),
                               i18n("Upper: partial"), i18n("Upper (Hz)"), i18n("Roughness"), i18n("Share (%)")}};
    for (const RoughPair &pair : pairs)
        table.add({}, {both.noteOf(pair.lower) + 1.0, 1.0 * both.numberOf(pair.lower), both.hertzOf(pair.lower),
                       both.noteOf(pair.upper) + 1.0, 1.0 * both.numberOf(pair.upper), both.hertzOf(pair.upper),
                       pair.roughness, 100 * pair.roughness / whole});
    return table;
}

Figure buildRoughPairs(const IntervalInput &input, const PresentDyad &present)
{
    const Theme &theme = input.theme;
    const RoughnessModel model = input.state.intervals.roughness.model;
    const PartialsOfBoth both{
        .tones = present.dyad.at(present.interval), .inLower = countOf(present.dyad.lower), .upperNote = present.upper};
    const double whole = IntervalResults::roughness(both.tones, model);
    if (whole < 1e-9)
        return Figure::saying(i18n("Nothing is rough here: every two partials are either the same or far apart."));
    const std::vector<RoughPair> pairs = IntervalResults::pairsOfPartials(both.tones, model);
    const auto percentOf = [whole](const RoughPair &pair) { return 100 * pair.roughness / whole; };

    Plot plot = plotForPairs(both, percentOf(pairs[0]), input);
    int labelled = 0;
    for (const RoughPair &pair : pairs) {
        if (percentOf(pair) < std::min(leastDrawnPercent, plot.y.to / 20))
            break;
        addPair(plot, both, pair, percentOf(pair), theme);
        if (!both.isBetweenNotes(pair) || percentOf(pair) < plot.y.to / 8 || ++labelled > mostLabelledPairs)
            continue;
        const auto [one, other] = both.placesOf(pair);
        plot.add(Label{
            .at = {std::sqrt(both.hertzOf(one) * both.hertzOf(other)), percentOf(pair)},
            .lettering = {.text = i18n("%1 & %2", both.numberOf(one), both.numberOf(other)), .colour = theme.text},
            .side = {0, 1},
            .placement = Placement::Stacked,
            .backed = true,
            .clearance = 0,
            .optional = true});
    }
    addPartialDots(plot, both, theme);
    return {.panels = {{.content = plot}},
            .legend = {{.text = i18n("between the notes"),
                        .ink = {theme.tint(theme.warning, 0.6)},
                        .symbol = Symbol::Square},
                       {.text = i18n("within one note"), .ink = {theme.muted}, .symbol = Symbol::Square}},
            .summary =
                roughnessConditions(present, model) + ' '
                + i18n("Dots are partials, larger if stronger, and each bar spans two. The roughest, with %1%, are %2.",
                       shortNumber(percentOf(pairs[0]), 2), both.wordsFor(pairs[0])),
            .data = [both, pairs, whole] { return dataOfPairs(both, pairs, whole); },
            .panelHeight = 22,
            .leastWidth = both.tones.size() > 24 ? 40.0 : 0.0};
}

} // namespace

FigureKind roughPairsFigure()
{
    return {.title = i18n("Which partials are rough"),
            .about = i18n("Each pair of partials that beats, and its share of the two notes' roughness."),
            .whatIsThis =
                i18n("The dots are the partials of the two notes. A bar stands over each pair that is close enough to "
                     "sound rough, and the taller it is, the more of the roughness it makes. Try switching off a "
                     "harmonic of the tallest bar while the notes play."),
            .workspace = Workspace::Intervals,
            .takes = Takes::Pair,
            .build = fromDyad(buildRoughPairs)};
}

} // namespace pitchsail
