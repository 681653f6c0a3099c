#include "ui/figures/grid/evaluation_charts.h"

namespace pitchsail {
namespace {

Figure buildAccuracyTable(const GridInput &input, const Evaluation &evaluation)
{
    TextTable table{.header = {i18n("Instrument"), i18n("Notes"), i18n("Right (%)"), i18n("Right chroma (%)")}};
    QStringList chosen{QString()};
    const auto addRow = [&](const QString &name, const Accuracy &accuracy, bool strong) {
        table.rows.push_back({.cells = {name, QString::number(accuracy.total), fixed(100 * accuracy.share(), 1),
                                        fixed(100 * accuracy.chromaShare(), 1)},
                              .strong = strong});
    };
    addRow(i18n("All"), evaluation.accuracy(), !input.onScreen || input.state.grid.instrument.isEmpty());
    const Accuracy rest = evaluation.accuracyWithoutOutliers();
    const bool hasOutliers = rest.isPartOf(evaluation.accuracy());
    if (hasOutliers) {
        addRow(i18n("No outliers"), rest, /*strong=*/!input.onScreen);
        chosen << QString();
    }
    for (const std::string &instrument : evaluation.instruments()) {
        if (instrument.empty())
            continue;
        addRow(qStringOf(instrument).simplified(), evaluation.accuracy(instrument),
               input.onScreen && qStringOf(instrument) == input.state.grid.instrument);
        chosen << qStringOf(instrument);
    }
    const Interaction choosing{.undoLabel = i18n("Choose an instrument"),
                               .act = [chosen](State &state, const Pointer &pointer) {
                                   state.grid.instrument = chosen.value(floorInt(pointer.at.y()));
                               }};
    Figure figure{.panels = {{.content = table, .interaction = choosing}},
                  .summary = i18n("The accuracy of method %1 on single notes. On their own notes Goodman and others "
                                  "have 73.74% for naive and 58.36% for HPS.",
                                  methodWithThreshold(input.state.grid))};
    if (hasOutliers)
        figure.summary +=
            ' '
            + i18n(
                "The outliers are the tuba and any note played pizzicato; without those they have 88.27% and 67.73%.");
    return figure;
}

} // namespace

FigureKind accuracyTableFigure()
{
    return {.title = i18n("Accuracy by instrument"),
            .about = i18n("How a method does on labelled single notes. Click a row for its confusion matrix."),
            .whatIsThis = i18n("A method listens to recordings whose notes are known, and this is how often it is "
                               "right. Each row is an instrument. Try clicking the worst row, to see what went wrong."),
            .paper = i18n("Goodman, Tables 6 and B1"),
            .workspace = Workspace::Grid,
            .takes = Takes::Index,
            .build = fromEvaluation(buildAccuracyTable)};
}

} // namespace pitchsail
