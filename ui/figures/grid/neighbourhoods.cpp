#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

TextTable fewestTable(Note fake, GeneratorSet generators)
{
    TextTable table{{i18n("Generators in"), "Moore", "von Neumann"}, {}};
    const auto addRow = [&](const QString &name, NeighbourCounts counts, bool strong) {
        table.rows.push_back({{name, QString::number(counts.moore), QString::number(counts.vonNeumann)}, {}, strong});
    };
    for (const Note example : {Note{66}, Note{67}, Note{60}}) // one of each configuration
        addRow(i18n("%1, at least", configurationOf(example)), fewestNeighbours(example),
               configurationOf(example) == configurationOf(fake));
    addRow(i18n("this chord"), neighbourCounts(fake, generators), false);
    return table;
}

Figure buildNeighbourhoods(const FigureInput &input)
{
    const std::optional<Note> explained = input.state.grid.explained();
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const Chord chord(input.state.grid.notes);
    const std::array fills{theme.surface, theme.tint(theme.tone(0), 0.2),
                           theme.tint(theme.tone(1), theme.grey ? 0.65 : 0.42)};
    Plot plot = regionPlot(true);
    for (int cell = 0; cell < 15; ++cell) {
        const GridMove move{cell % 3 - 1, cell / 3 - 2};
        const QPoint place(move.delta, move.omega);
        const Note note = moved(fake, move);
        addCell(plot, place, move == GridMove{} ? QColor() : fills[static_cast<int>(neighbourhoodOf(move))], {},
                chord.tipOf(note, input.notation()));
        const GeneratorSet alone = GeneratorSet::ofOffsets({note.midi - fake.midi});
        QStringList parts;
        for (int part = 0; part < shapeParts; ++part) {
            if (alone.supplying(part).size() > 0)
                parts << QString("f%1").arg(part);
        }
        const bool played = chord.played.contains(note) && !parts.isEmpty();
        plot.add(Label{
            place, {(played ? "• " : "") + parts.join(' '), theme.text, 0.95, played}, {}, false, false, {0.9, 0.9}});
    }
    plot.add(Marker{{0, 0}, Symbol::CircledCross, {theme.warning, 1.6}, 1.1});
    const GeneratorSet generators = GeneratorSet::around(fake, chord.played);
    Figure figure{{{plot, input.isWide() ? 1.1 : 2.4}, {fewestTable(fake, generators), 1}}, input.isWide() ? 2 : 1};
    figure.legend = {{"von Neumann", {fills[2]}, Symbol::Square},
                     {i18n("Moore only"), {fills[1]}, Symbol::Square},
                     {i18n("played"), {theme.text}, Symbol::Dot}};
    figure.summary = i18n("Round %1 (%2), each cell names the parts that a note there would supply.",
                          nameOf(fake, input.notation()), configurationOf(fake));
    return figure;
}

} // namespace

FigureKind neighbourhoodsFigure()
{
    return {"neighbourhoods",
            i18n("Neighbourhoods"),
            i18n("How many generators must lie right next to a false fundamental."),
            i18n("Goodman 14, Table 3"),
            Workspace::Grid,
            Takes::Notes,
            buildNeighbourhoods};
}

} // namespace pitchsail
