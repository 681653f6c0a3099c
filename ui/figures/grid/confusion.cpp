#include "ui/figures/grid/evaluation_charts.h"

namespace pitchsail {
namespace {

Figure buildConfusion(const GridInput &input, const Evaluation &evaluation)
{
    std::optional<std::string> instrument = input.state.grid.instrument.toStdString();
    if (instrument->empty() || evaluation.accuracy(instrument).total == 0)
        instrument.reset();
    std::map<std::pair<Note, std::optional<Note>>, int> counts;
    std::map<Note, int> totals;
    int low = highestGridNote.midi;
    int high = 0;
    for (const auto &[note, answer] : evaluation.outcomes) {
        if (instrument && note.instrument != *instrument)
            continue;
        ++counts[{note.label, answer}];
        ++totals[note.label];
        low = std::min({low, note.label.midi, answer.value_or(note.label).midi});
        high = std::max({high, note.label.midi, answer.value_or(note.label).midi});
    }
    const double none = low - std::max(2.0, (high - low) / 8.0);
    Plot plot{.x = noteAxis(none - 1, high + 1, input.notation()),
              .y = noteAxis(totals.begin()->first.midi - 1, totals.rbegin()->first.midi + 1, input.notation())};
    plot.x.title = i18n("Note found");
    plot.y.title = i18n("Note played");
    std::erase_if(plot.x.ticks, [&](const Tick &tick) { return tick.value < low - 0.5; });
    plot.x.ticks.insert(plot.x.ticks.begin(), {none, i18n("none")});
    plot.addUpright((none + low) / 2, {input.theme.muted, 0.8, Qt::DashLine});
    plot.addLine(QPointF(low - 1, low - 1), QPointF(high + 1, high + 1), {input.theme.muted, 0.6});
    DataTable data{.header = {i18n("Note played (MIDI number)"), i18n("Note found (MIDI number)"), i18n("Count")}};
    for (const auto &[pair, count] : counts) {
        const auto &[label, answer] = pair;
        const QPointF place(answer ? answer->midi : none, label.midi);
        plot.addBox(place - QPointF(0.5, 0.5), place + QPointF(0.5, 0.5),
                    {.fill = input.theme.level(1.0 * count / totals[label]),
                     .tip = i18n("%1 taken for %2 (×%3)", nameOf(label, input.notation()),
                                 answer ? nameOf(*answer, input.notation()) : i18n("no pitch"), count)});
        data.add({}, {place.y(), answer ? place.x() : std::nan(""), 1.0 * count});
    }
    const Accuracy accuracy = evaluation.accuracy(instrument);
    Figure figure{
        .panels = {{.content = plot,
                    .colourBar =
                        levelBar({.title = i18n("Share of the note's files (%)"), .from = 0, .to = 100}, input.theme)}},
        .summary = i18n("Method %2 finds %3 of the %4 notes of %1, which lie on the diagonal.",
                        instrument ? qStringOf(*instrument) : i18n("all instruments"),
                        methodWithThreshold(input.state.grid), accuracy.right, accuracy.total),
        .data = [data] { return data; }};
    figure.leastWidth = high - low > 48 ? 40 : 0;
    figure.panelHeight = std::min(0.8 * input.size.width(), 34.0);
    return figure;
}

} // namespace

FigureKind confusionFigure()
{
    return {.title = i18n("Confusion matrix"),
            .about = i18n("Which note was found for each note played. Octave errors lie on lines beside the diagonal."),
            .whatIsThis =
                i18n("The note played runs one way and the note found the other, so right answers lie on the diagonal. "
                     "Lines beside it are answers an octave out. Try another method, and see which lines fade."),
            .paper = "Goodman 25",
            .workspace = Workspace::Grid,
            .takes = Takes::Index,
            .build = fromEvaluation(buildConfusion)};
}

} // namespace pitchsail
