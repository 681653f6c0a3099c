#include "ui/figures/intervals/series_marks.h"

namespace pitchsail {
namespace {

QString statusText(HarmonicStatus status)
{
    switch (status) {
    case HarmonicStatus::Measured:
        return i18n("measured");
    case HarmonicStatus::Dropped:
        return i18n("dropped, and filled in");
    case HarmonicStatus::Undetected:
        break;
    }
    return i18n("undetected, and filled in");
}

Figure withoutPitch(int which)
{
    return Figure::saying(i18n("%1 has no pitch, so there is no interval to name.", noteLabel(which)));
}

QString timbreWords(const IntervalNote &note)
{
    QString words = note.copied.empty() ? timbreTitles()[static_cast<int>(note.timbre)].toLower() : note.copiedFrom;
    if (!note.dropped.empty())
        words = i18n("%1 with harmonics off", words);
    return note.isStretched() ? i18n("%1, stretched to %2", words, shortNumber(note.stretch)) : words;
}

} // namespace

FigureBuilder fromPair(Figure (*build)(const IntervalInput &, const NotePair &))
{
    return [build](const IntervalInput &input) {
        NotePair pair;
        for (const int which : {0, 1}) {
            const Outcome<NoteSound> &note = input.results.note(input.state, which);
            if (!note.value)
                return waitingFor(note);
            const std::optional<HarmonicSeries> &series = note.value->series;
            if (!series)
                return withoutPitch(which);
            pair.series[which] = *series;
        }
        pair.reading = *input.results.interval(input.state);
        Figure figure = build(input, pair);
        if (const QString caveat = stretchCaveat(input.state.intervals); !caveat.isEmpty())
            figure.addCaveat(caveat);
        return figure;
    };
}

FigureBuilder fromDyad(Figure (*build)(const IntervalInput &, const PresentDyad &))
{
    return [build](const IntervalInput &input) {
        for (const int which : {0, 1}) {
            if (input.state.intervals.note(which).source == NoteSource::Synthesised)
                continue;
            const Outcome<NoteSound> &note = input.results.note(input.state, which);
            if (!note.value)
                return waitingFor(note);
            if (const std::optional<HarmonicSeries> &series = note.value->series; !series || series->harmonics.empty())
                return withoutPitch(which);
        }
        const std::optional<PresentDyad> present = input.results.dyad(input.state);
        return present ? build(input, *present) : waitingFor({});
    };
}

QStringList timbreTitles()
{
    return {i18n("Sine"), i18n("Sawtooth"), i18n("Square"), i18n("Reed"), i18n("Bright")};
}

QString roughnessConditions(const PresentDyad &present, RoughnessModel model)
{
    const QString first = timbreWords(present.notes[0]);
    const QString second = timbreWords(present.notes[1]);
    const QString name = model == RoughnessModel::Sethares ? i18n("Sethares") : i18n("Hutchinson–Knopoff");
    if (present.notes[0].source == NoteSource::File
        && present.notes[1].source == NoteSource::File) // which are named anyway
        return i18n("Roughness is by the %1 model, for the timbres of the two recorded notes.", name);
    return first == second ? i18n("Roughness is by the %1 model, for the timbre “%2”.", name, first)
                           : i18n("Roughness is by the %1 model, for the timbres “%2” and “%3”.", name, first, second);
}

QString stretchCaveat(const IntervalState &intervals)
{
    return intervals.stretch() == 2
               ? QString()
               : i18n("The partials are stretched to %1 an octave, so they are not true harmonics.",
                      shortNumber(intervals.stretch()));
}

QString noteLabel(int which)
{
    return which == 0 ? i18n("The first note") : i18n("The second note");
}

QPointF stemTip(const HarmonicSeries &series, int number, int which, Hertz unit)
{
    constexpr double range = 50; // decibels
    const Harmonic harmonic = series.at(number);
    double height = 0.25;
    if (harmonic.status == HarmonicStatus::Measured)
        height =
            std::max(0.08, 1
                               + decibelsOf(harmonic.amplitude
                                            / std::ranges::max(series.harmonics, {}, &Harmonic::amplitude).amplitude)
                                         .value()
                                     / range);
    return {harmonic.frequency / unit, which == 0 ? height : -height};
}

Plot seriesPlot(const Axis &frequencies)
{
    Plot plot{.x = frequencies,
              .y = {.title = i18n("Level (dB re max)"),
                    .from = -1.4,
                    .to = 1.4,
                    .ticks = {{-1, "0"}, {-0.5, "−25"}, {0, "−50"}, {0.5, "−25"}, {1, "0"}}}};
    plot.y.grid = false;
    return plot;
}

void addSeries(Plot &plot, const HarmonicSeries &series, int which, Hertz unit, const Theme &theme)
{
    constexpr int mostStems = 300;
    const int within = floorInt(std::pow(plot.x.to / (series.fundamental / unit), 1 / std::log2(series.stretch)));
    const int count = std::min(within, mostStems);
    const int ofFew = count <= 16 ? 1 : 5;
    const int numberedEvery = count < 40 ? ofFew : 10 * ceilInt(count / 150.0);
    const QColor colour = theme.tone(which);
    plot.addLevel(0, {theme.muted, 0.8});
    for (int number = 1; number <= count; ++number) {
        const QPointF tip = stemTip(series, number, which, unit);
        const Harmonic harmonic = series.at(number);
        const bool measured = harmonic.status == HarmonicStatus::Measured;
        plot.add(Curve{.points = QList{QPointF(tip.x(), 0), tip},
                       .ink = {colour, measured && count < 40 ? 2 : 0.8, measured ? Qt::SolidLine : Qt::DotLine},
                       .tone = which});
        plot.add(Marker{.at = tip,
                        .symbol = measured ? Symbol::Dot : Symbol::Ring,
                        .ink = {colour, 1},
                        .size = count < 40 ? 0.5 : 0.25,
                        .name = i18n("Harmonic %1: %2 Hz, %3", number, fixed(harmonic.frequency.value(), 1),
                                     statusText(harmonic.status)),
                        .tone = which});
        if (number % numberedEvery == 0)
            plot.add(Label{.at = tip,
                           .lettering = {.text = QString::number(number), .colour = colour, .scale = 0.8},
                           .side = {0, tip.y()},
                           .placement = Placement::Fixed});
    }
    if (within > count) {
        const QPointF last = stemTip(series, count, which, unit);
        const QString rest = i18n("harmonics %1 to %2, too close to draw", count + 1, within);
        plot.addBox({last.x(), 0}, {plot.x.to, last.y()}, {.fill = withAlpha(colour, 0.25), .tip = rest});
        plot.add(Label{.at = {plot.x.to, 2 * last.y()},
                       .lettering = {.text = rest, .colour = colour, .scale = 0.8},
                       .side = {-1, 0},
                       .backed = true});
    }
}

std::vector<LegendEntry> seriesLegend(const Theme &theme)
{
    return {{.text = i18n("first note (drawn up)"), .ink = {theme.tone(0)}, .symbol = Symbol::Dot, .tone = 0},
            {.text = i18n("second (down)"), .ink = {theme.tone(1)}, .symbol = Symbol::Dot, .tone = 1},
            {.text = i18n("filled in"), .ink = {theme.muted, 1}, .symbol = Symbol::Ring}};
}

DataTable seriesData(std::span<const HarmonicSeries> series)
{
    DataTable table{.header = {i18n("Status"), i18n("Note"), i18n("Harmonic"), i18n("Frequency (Hz)"),
                               i18n("Amplitude (full scale = 1)")}};
    for (int which = 0; which < countOf(series); ++which) {
        for (const Harmonic &harmonic : series[which].harmonics)
            table.add({harmonic.status == HarmonicStatus::Measured ? i18n("measured") : i18n("filled in")},
                      {which + 1.0, 1.0 * harmonic.number, harmonic.frequency.value(), harmonic.amplitude});
    }
    return table;
}

Score intervalScore(const IntervalState &intervals)
{
    constexpr Seconds each{0.55};
    Score score = inTurn({intervals.first.partials(), intervals.second.partials()}, each);
    for (const IntervalNote *note : {&intervals.first, &intervals.second})
        score.push_back({.start = each * 2, .duration = Seconds(1.6), .partials = note->partials()});
    return levelled(score);
}

Interaction choosingInterval(const std::function<double(const Pointer &)> &ratioAt)
{
    Interaction choosing{.undoLabel = i18n("Choose an interval"),
                         .act = [ratioAt](State &state, const Pointer &pointer) {
                             state.intervals.setInterval(
                                 (Note{60} + state.intervals.tonic).frequency(state.notation.a4), ratioAt(pointer));
                         }};
    choosing.sound = [](const State &state) { return intervalScore(state.intervals); };
    return choosing;
}

} // namespace pitchsail
