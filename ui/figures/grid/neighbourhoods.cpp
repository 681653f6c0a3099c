#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

TextTable fewestTable(Note fake, GeneratorSet generators)
{
    TextTable table{.header = {i18n("Generators in"), "Moore", "von Neumann"}};
    const auto addRow = [&](const QString &name, NeighbourCounts counts, bool strong) {
        table.rows.push_back(
            {.cells = {name, QString::number(counts.moore), QString::number(counts.vonNeumann)}, .strong = strong});
    };
    for (const Note example : configurationExamples)
        addRow(i18n("%1, at least", configurationOf(example)), fewestNeighbours(example),
               configurationOf(example) == configurationOf(fake));
    addRow(i18n("this chord"), neighbourCounts(fake, generators), /*strong=*/false);
    return table;
}

QColor fillOf(Neighbourhood neighbourhood, const Theme &theme)
{
    switch (neighbourhood) {
    case Neighbourhood::Moore:
        return theme.tint(theme.tone(0), 0.2);
    case Neighbourhood::VonNeumann:
        return theme.tint(theme.tone(1), theme.grey ? 0.65 : 0.42);
    case Neighbourhood::Outside:
        break;
    }
    return theme.surface;
}

Figure buildNeighbourhoods(const GridInput &input)
{
    const std::optional<Note> explained = input.results.chord(input.state.grid).explained;
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const Chord chord(input.results, input.state.grid);
    Plot plot = regionPlot(/*withAxes=*/true);
    for (int cell = 0; cell < 15; ++cell) {
        const GridMove move{cell % 3 - 1, cell / 3 - 2};
        const QPoint place(move.delta, move.omega);
        const Note note = moved(fake, move);
        addCell(plot, place,
                {.fill = move == GridMove{} ? QColor() : fillOf(neighbourhoodOf(move), theme),
                 .tip = chord.tipOf(note, input.notation())});
        const GeneratorSet alone = GeneratorSet::ofOffsets({note.midi - fake.midi});
        QStringList parts;
        for (int part = 0; part < shapeParts; ++part) {
            if (alone.supplying(part).size() > 0)
                parts << QString("f%1").arg(part);
        }
        const bool played = chord.played.contains(note) && !parts.isEmpty();
        plot.add(Label{.at = place,
                       .lettering = {.text = (played ? "• " : "") + parts.join(' '),
                                     .colour = theme.text,
                                     .scale = 0.95,
                                     .bold = played},
                       .placement = Placement::Fixed,
                       .room = {0.9, 0.9}});
    }
    plot.add(Marker{.at = {0, 0}, .symbol = Symbol::CircledCross, .ink = {theme.warning, 1.6}, .size = 1.1});
    const GeneratorSet generators = GeneratorSet::around(fake, chord.played);
    Figure figure{
        .panels = {{.content = plot, .weight = input.isWide() ? 1.1 : 2.4}, {.content = fewestTable(fake, generators)}},
        .columns = input.isWide() ? 2 : 1};
    figure.legend = {
        {.text = "von Neumann", .ink = {fillOf(Neighbourhood::VonNeumann, theme)}, .symbol = Symbol::Square},
        {.text = i18n("Moore only"), .ink = {fillOf(Neighbourhood::Moore, theme)}, .symbol = Symbol::Square},
        {.text = i18n("played"), .ink = {theme.text}, .symbol = Symbol::Dot}};
    figure.panelHeight = input.size.width() < widePage ? 26 : 15;
    figure.summary = i18n("Round the false fundamental %1 (⊗, configuration %2), each cell names the parts that a note "
                          "there would supply.",
                          nameOf(fake, input.notation()), configurationOf(fake));
    return figure;
}

} // namespace

FigureKind neighbourhoodsFigure()
{
    return {.title = i18n("Neighbourhoods"),
            .about = i18n("How many generators must lie right next to a false fundamental."),
            .whatIsThis = i18n("The notes that fake another can only lie in a few cells near it. This counts those "
                               "that touch its sides (von Neumann's neighbourhood) and those that touch it at all "
                               "(Moore's). Try clicking different types in the gallery of types."),
            .paper = i18n("Goodman 14, Table 3"),
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildNeighbourhoods};
}

} // namespace pitchsail
