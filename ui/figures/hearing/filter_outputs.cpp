#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

float peakIn(const Samples &samples)
{
    const auto [low, high] = std::ranges::minmax(samples);
    return std::max({-low, high, 1e-12F});
}

/// Against milliseconds, with no more points than its frequency needs.
QPolygonF pointsOfOutput(const Samples &output, Hertz centre, double middle, double scale)
{
    const int step = std::clamp(floorInt(workingRate / (14 * centre.value())), 1, 6);
    QPolygonF points;
    for (int i = 0; i < countOf(output); i += step)
        points << QPointF(1000 * timeOfSample(i).value(), middle + scale * output[i]);
    return points;
}

Figure buildFilterOutputs(const EarInput &input)
{
    const Theme &theme = input.figure.theme;
    const std::vector<Hertz> centres = filterCentres(input.figure, input.settings);
    const int count = countOf(centres) - 1;
    const std::vector<Samples> outputs = input.ear.filtered(centres);
    const double loudest = peakIn(*std::ranges::max_element(outputs, {}, peakIn));
    const Axis time{.title = i18n("Time (ms)"), .from = 0, .to = 1000 * Ear::filteredLength.value(), .grid = false};
    Plot bank{.x = time, .y = cochleaAxis(lowestFilter, highestFilter)};
    const double spacing = (bank.y.to - bank.y.from) / (count - 1);
    bank.x.showTitle = false;
    bank.y.from -= spacing;
    bank.y.to += spacing;
    const double picked = erbNumberOf(input.settings.filter).value();
    bank.addBox({0, picked - spacing / 2}, {time.to, picked + spacing / 2}, {.fill = theme.tint(theme.accent, 0.2)});
    for (int index = 0; index <= count; ++index) {
        const bool isPicked = index == count;
        if (!isPicked && std::abs(erbNumberOf(centres[index]).value() - picked) < 0.7 * spacing)
            continue;
        const double peak = peakIn(outputs[index]);
        bank.add(Curve{.points = pointsOfOutput(outputs[index], centres[index], erbNumberOf(centres[index]).value(),
                                                0.6 * spacing * std::sqrt(peak / loudest) / peak),
                       .ink = isPicked ? Ink{theme.accent, 1.1} : Ink{theme.text, 0.7}});
    }
    const QString name = roughNameOf(input.settings.filter, input.figure.notation());
    Plot one{.x = time,
             .y = {.title = i18n("Output"),
                   .from = -1.1,
                   .to = 1.1,
                   .ticks = {{.value = -1, .label = "−1"}, {.value = 0, .label = "0"}, {.value = 1, .label = "1"}}}};
    one.add(Curve{.points = pointsOfOutput(outputs.back(), highestFilter, 0, 1 / peakIn(outputs.back())),
                  .ink = {theme.accent, 1.2}});
    const Interaction picking{
        .undoLabel = i18n("Pick a filter"),
        .act =
            [settingsIn = input.settingsIn](State &state, const Pointer &pointer) {
                settingsIn(state).filter = Hertz(std::round(
                    std::clamp(frequencyAt(ErbNumber(pointer.at.y())), lowestFilter, highestFilter).value()));
            },
        .samples = input.pickedFilterSound};
    Figure figure{.panels = {{.content = bank, .weight = 2.4, .interaction = picking},
                             {.content = one, .weight = 1.1, .heading = i18n("The shaded filter, at %1", name)}},
                  .summary = i18n("Gammatone filters, with weak outputs enlarged. The lower plot is the one at %1, "
                                  "which is %2 Hz wide and %3 dB under the strongest.",
                                  name, nearestInt(erbAt(input.settings.filter).value()),
                                  nearestInt(decibelsOf(loudest / peakIn(outputs.back())).value()))};
    if (input.figure.onScreen && input.figure.leastScale > 0
        && input.figure.size.height() < 16) { // a low pane on the projector
        figure.panels = {{.content = one}};
        figure.summary = i18n("What the ear's filter at %1 passes.", name);
    }
    figure.data = [centres, outputs] {
        DataTable table{.header = {i18n("Filter (Hz)"), i18n("Time (ms)"), i18n("Output")}};
        for (std::size_t filter = 0; filter < centres.size(); ++filter) {
            for (int i = 0; i < countOf(outputs[filter]); ++i)
                table.add({}, {centres[filter].value(), 1000 * timeOfSample(i).value(), outputs[filter][i]});
        }
        return table;
    };
    figure.panelHeight = 25;
    return figure;
}

FigureKind filterOutputsWords()
{
    return {.title = i18n("Outputs of the ear's filters"),
            .about = i18n("What each auditory filter passes, through time. Click one to pick it out and hear it."),
            .whatIsThis =
                i18n("Each line is how one place in the ear moves, from low places to high. A low place follows one "
                     "harmonic, as a plain sine; a high one takes in several, and pulses at their spacing. Try "
                     "clicking a low line and then a high one, to see and hear each alone.")};
}

} // namespace

FigureKind filterOutputsFigure()
{
    return earFigureOfComplex(filterOutputsWords(), EarPart::Filters, buildFilterOutputs);
}

FigureKind momentFilterOutputsFigure()
{
    return earFigureOfRecording(filterOutputsWords(), EarPart::Filters, buildFilterOutputs);
}

} // namespace pitchsail
