#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

Figure buildTypeGallery(const GridInput &input)
{
    Figure figure;
    DataTable data{.header = {i18n("Type"), i18n("Notes that fake %1", asciiName(exampleFalseFundamental))}};
    for (int index = 0; index < edgeTypeCount; ++index) {
        const EdgeType &type = edgeTypes()[index];
        const std::vector<Note> notes = type.example(exampleFalseFundamental);
        Interaction loading{.undoLabel = i18n("Load an example"),
                            .act = [index](State &state, const Pointer &) { state.grid.loadExample(index); }};
        loading.sound = [](const State &state) { return chordScore(state.grid.notes, state.notation); };
        loading.describePoint = [names = namesOf(notes, input.notation())](QPointF) { return names; };
        figure.panels.push_back(
            {.content = generatorSetPlot(exampleFalseFundamental,
                                         GeneratorSet::around(exampleFalseFundamental, NoteSet(notes)), input.theme),
             .heading = qStringOf(type.name),
             .interaction = loading});
        data.add({qStringOf(type.name), namesOf(notes, {})});
    }
    const double shape = input.size.width() / input.size.height();
    figure.columns = shape > 2.6 ? edgeTypeCount : 5;
    if (shape < 0.8)
        figure.columns = 3;
    const auto rowHeight = [&](int columns) { return (input.size.width() / columns - 1.6) * 5 / 3 + 2.4; };
    figure.panelHeight = input.size.width() < widePage ? 2 * rowHeight(5) : rowHeight(edgeTypeCount);
    figure.legend = generatorSetLegend(input.theme);
    figure.summary =
        i18n("Every way to fake a fundamental reduces to one of these nine. Columns are fifths, and rows octaves.");
    figure.data = [data] { return data; };
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind typeGalleryFigure()
{
    return {.title = i18n("Gallery of types"),
            .about = i18n("The eight basic types and ∅. Click one to load it as an example."),
            .whatIsThis = i18n("Each small grid is one basic way for real notes to fake a note that nobody played. The "
                               "false note is marked ⊗. Try clicking one to load it."),
            .paper = "Goodman 13, 15",
            .workspace = Workspace::Grid,
            .takes = Takes::Nothing,
            .build = buildTypeGallery};
}

} // namespace pitchsail
