#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/recording/extent.h"

#include <algorithm>

namespace pitchsail {
namespace {

/// In ems: a tuning's row, the axis under the rows, and what the title and the caption take.
constexpr double matchRowHeight = 3.1;
constexpr double degreeAxisHeight = 3.1;
constexpr double tuningFigureDecorationsHeight = 6;

/// It is marked from the tonic, but its values are places above C, so that only the tonic moves when that is dragged.
Axis degreeAxis(const RecordedScale &scale, const IntervalInput &input)
{
    // The octave is cut in the gap under the tonic.
    const double lead = std::min(70.0, (octaveCents - scale.degrees.back().value()) / 2);
    const double tonic = scale.tonic.value();
    Axis axis{.title = i18n("Cents above the tonic (%1)", scale.noteOf({}, input.notation())),
              .from = tonic - lead - 15,
              .to = tonic - lead + octaveCents + 15};
    for (int cents = 0; cents <= octaveCents; cents += 100)
        axis.ticks.push_back({.value = tonic + cents, .label = QString::number(cents)});
    return axis;
}

Plot foldedPitchPlot(const OctaveHistogram &histogram, const RecordedScale &scale, const IntervalInput &input)
{
    const Theme &theme = input.theme;
    Plot plot{.x = degreeAxis(scale, input),
              .y = {.title = i18n("Time held (longest = 1)"),
                    .from = 0,
                    .to = 1.02,
                    .ticks = {{.value = 0, .label = "0"}, {.value = 0.5, .label = "0.5"}, {.value = 1, .label = "1"}},
                    .grid = false,
                    .dataTitle = i18n("Time held")},
              .headroom = 1};
    // Wider than the axis, which stays put during a drag while the tonic may not.
    const QPolygonF outline = sampled(std::floor(plot.x.from) - 600, std::floor(plot.x.from) + 1900, 2500,
                                      [&](double place) { return histogram.heightAt(Cents(place)); });
    plot.add(Area{.corners = QPolygonF(outline) << QPointF(outline.last().x(), 0) << QPointF(outline.first().x(), 0),
                  .fill = theme.tint(theme.accent, 0.3)});
    plot.add(Curve{.points = outline, .ink = {theme.accent}});
    for (const Cents degree : scale.degrees) {
        const Cents place = scale.tonic + degree;
        const QPointF at(place.value(), std::max(histogram.heightAt(place), 0.04));
        plot.addLine({at.x(), 0}, at, {theme.text, 0.8});
        plot.add(
            Marker{.at = at,
                   .ink = {theme.text},
                   .size = 0.45,
                   .name = i18n("%1 cents: %2", fixed(degree.value(), 1), scale.noteOf(degree, input.notation()))});
        plot.add(
            Label{.at = at, .lettering = {.text = fixed(degree.value(), 0), .colour = theme.text}, .side = {0, 1}});
    }
    return plot;
}

Plot matchesPlot(std::span<const TuningMatch> matches, const RecordedScale &scale, const IntervalInput &input)
{
    const Theme &theme = input.theme;
    Plot plot{.x = degreeAxis(scale, input),
              .y = {.from = 0, .to = 1.0 * countOf(matches), .ticks = {{.value = 0}}, .grid = false}};
    plot.x.grid = false;
    for (double base = plot.y.to - 1; const TuningMatch &match : matches) {
        const QString name = translated(match.tuning.name);
        for (const Cents degree : scale.degrees) {
            const double x = (scale.tonic + degree).value();
            plot.addLine({x, base + 0.04}, {x, base + 0.48}, {theme.text, 0.8});
        }
        for (const Cents note : match.notes) {
            const Cents place = Cents(plot.x.from) + foldedIntoOctave(scale.tonic + note - Cents(plot.x.from));
            plot.add(Marker{.at = {place.value(), base + 0.26},
                            .symbol = Symbol::Diamond,
                            .ink = {theme.tone(1)},
                            .size = 0.45,
                            .name = i18n("%1: %2 cents", name, fixed((place - scale.tonic).value(), 1))});
        }
        plot.add(Label{.at = {plot.x.from, base + 0.74},
                       .lettering = {.text = i18n("%1: mean error %2 ¢ (%3)", name, fixed(match.meanError.value(), 1),
                                                  percent(match.shareOfChance, 0)),
                                     .colour = theme.text},
                       .side = {1, 0},
                       .placement = Placement::Fixed});
        base -= 1;
    }
    return plot;
}

/// A click sounds a pitch, a drag moves a peak, and Shift adds or removes one.
Interaction correctingPeaks(const RecordedScale &scale, const IntervalInput &input)
{
    const Zoom zoom = input.state.view.zooms.contains(figures::recordingTuning)
                          ? input.state.view.zooms.at(figures::recordingTuning)
                          : Zoom();
    const Cents reach(0.8 * octaveCents * (zoom.to - zoom.from) / input.size.width());
    const auto toSound = std::make_shared<std::vector<Cents>>();
    const auto act = [scale, reach, toSound](State &state, const Pointer &pointer) {
        const Cents pressed = Cents(pointer.pressedAt.x()) - scale.tonic;
        const Cents moved(pointer.at.x() - pointer.pressedAt.x());
        const int nearest = nearestRoundOctave(scale.degrees, pressed);
        const Cents miss = stepRoundOctave(pressed, scale.degrees[nearest]);
        const bool onPeak = abs(miss) < reach;
        const Cents degree = pressed + moved + (onPeak ? miss : Cents(0));
        *toSound = {degree};

        RecordedScale edited = scale;
        if (pointer.alternative && onPeak) {
            if (scale.degrees.size() == 1)
                refuse("A scale needs at least one peak");
            edited.degrees.erase(edited.degrees.begin() + nearest);
            toSound->clear();
        } else if (pointer.alternative) {
            edited.degrees.push_back(degree);
        } else if (onPeak && moved != Cents(0)) {
            edited.degrees[nearest] = degree;
        } else {
            return;
        }
        const bool tonicMoves = nearest == 0 && !pointer.alternative;
        state.recording.peaks =
            scaleOfPlaces(edited.places(), scale.tonic + (tonicMoves ? moved : Cents(0))).settings();
    };
    return {.undoLabel = i18n("Correct a peak"),
            .act = act,
            .followsDrag = true,
            .sound = [scale, toSound](const State &) { return toSound->empty() ? Score() : scale.played(*toSound); }};
}

QString foldedPitchSummary(const RecordedScale &scale, std::span<const TuningMatch> matches, const IntervalInput &input,
                           const Recording &recording)
{
    constexpr double closeFit = 0.5;
    constexpr Cents broadPeaks{12};
    const RecordingState &state = input.state.recording;
    QString summary = state.hasSelection()
                          ? i18n("Pitches from %1 to %2, folded into one octave.", timeText(state.selectionFrom),
                                 timeText(std::min(state.selectionTo, recording.duration)))
                          : i18n("All pitches, folded into one octave.");
    if (!state.peaks.places.empty())
        summary += ' ' + i18n("The peaks were corrected by hand.");
    if (countOf(scale.degrees) < fewestPeaksToMatch)
        return summary + ' ' + i18n("It takes %1 peaks to name a tuning.", fewestPeaksToMatch);
    summary += ' '
               + i18n("Diamonds mark known tunings, each shifted to fit best. In brackets is each one's error as a "
                      "share of what random peaks "
                      "would give; the least comes first.");
    if (matches.empty() || matches[0].shareOfChance >= closeFit)
        return summary + ' ' + i18n("None fits closely.");
    if (input.results.foldedPitches(input.state).smoothing > broadPeaks)
        return summary + ' ' + i18n("With peaks so broad, a fit may be chance.");
    return summary;
}

DataTable foldedPitchData(const OctaveHistogram &histogram, const RecordedScale &scale,
                          const std::vector<TuningMatch> &matches)
{
    DataTable data{.header = {i18n("Series"), i18n("Above the tonic (cents)"), i18n("Time held (share of the tallest)"),
                              i18n("Mean error (cents)")}};
    const double none = std::nan("");
    for (const Cents degree : scale.degrees)
        data.add({i18n("Peak")}, {degree.value(), histogram.heightAt(scale.tonic + degree), none});
    for (const TuningMatch &match : matches) {
        for (const Cents note : match.notes)
            data.add({translated(match.tuning.name)}, {note.value(), none, match.meanError.value()});
    }
    for (int cents = 0; cents < octaveCents; ++cents)
        data.add({i18n("Histogram")}, {1.0 * cents, histogram.heightAt(scale.tonic + Cents(cents)), none});
    return data;
}

Figure buildRecordingTuning(const IntervalInput &input, const Recording &recording)
{
    const RecordingState &state = input.state.recording;
    if (const std::optional<Figure> excuse =
            pastTheEnd(state.hasSelection() ? state.selectionFrom : Seconds(0), recording))
        return *excuse;
    const OctaveHistogram &histogram = input.results.foldedPitches(input.state);
    const RecordedScale scale = input.results.recordedScale(input.state);
    if (scale.degrees.empty() && !recording.complete)
        return Figure::saying(i18n("No pitch has been held so far."), Blank::Unfinished);
    if (scale.degrees.empty())
        return Figure::saying(state.hasSelection()
                                  ? i18n("No pitch is held in the selection, so there is no tuning to show.")
                                  : i18n("No pitch is held in this recording, so there is no tuning to show."));

    const std::vector<TuningMatch> &matches = input.results.tuningsNear(scale);
    const double height = std::max(input.size.height() - tuningFigureDecorationsHeight, 9.0);
    const int rows =
        std::min(countOf(matches), std::clamp(floorInt(0.42 * (height - degreeAxisHeight) / matchRowHeight), 1, 4));
    const double below = rows * matchRowHeight + degreeAxisHeight;

    Figure figure{.summary = foldedPitchSummary(scale, matches, input, recording), .panelHeight = 30};
    Plot pitches = foldedPitchPlot(histogram, scale, input);
    pitches.x.showTitle = rows == 0;
    figure.panels = {{.content = pitches, .weight = height - below, .interaction = correctingPeaks(scale, input)}};
    if (rows > 0)
        figure.panels.push_back(
            {.content = matchesPlot(std::span(matches).first(rows), scale, input), .weight = below});
    figure.data = [histogram, scale, matches] { return foldedPitchData(histogram, scale, matches); };
    return figure;
}

} // namespace

FigureKind recordingTuningFigure()
{
    return {.title = i18n("Tuning of a recording"),
            .about = i18n("The open recording's pitches folded into one octave, beside the nearest known tunings. "
                          "Click a peak to hear it, drag it to correct it, or Shift-click to add or remove one."),
            .whatIsThis = i18n(
                "Notes an octave apart are counted together, and the longer a pitch is held, the taller it stands. The "
                "peaks are the scale that was played, in cents above its tonic; drag one to correct it. A tuning with "
                "many notes fits by luck, so it ranks lower. Try clicking each peak in turn."),
            .paper = i18n("Six, Section 1"),
            .workspace = Workspace::Intervals,
            .takes = Takes::Recording,
            .build = fromRecording(buildRecordingTuning)};
}

} // namespace pitchsail
