#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

/// From a part of the false shape down to every note that could have sounded it: ⊣ or its cousin.
void addInverseShape(Plot &plot, Note fake, int part, const Ink &ink)
{
    const Note harmonic = partsOf(fake)[part];
    const QPointF shift(0.07 * part - 0.38, 0.06 * part - 0.38);
    const QPointF top = regionPlace(fake, harmonic) + shift;
    const QPointF side = regionPlace(fake, sourcesOf(harmonic)[2]) + shift;
    plot.addLine(top, top - QPointF(0, 2), ink);
    plot.addLine({top.x(), side.y()}, side, ink);
    plot.add(Marker{.at = top, .symbol = Symbol::Cross, .ink = {ink.colour, 1.8}, .size = 0.5});
    for (const QPointF source : {side, top - QPointF(0, 1), top - QPointF(0, 2)})
        plot.add(Marker{.at = source, .symbol = Symbol::Dot, .ink = ink, .size = 0.3});
}

Figure buildGenerators(const FigureInput &input)
{
    const std::optional<Note> explained = input.results.chord(input.state.grid).explained;
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const Chord chord(input.results, input.state.grid);
    const GeneratorSet generators = GeneratorSet::around(fake, chord.played);
    Plot plot = regionPlot(/*withAxes=*/true);
    addCell(plot, {0, 0},
            {.fill = theme.tint(theme.warning, 0.2),
             .outline = {theme.warning, 1.2},
             .tip = chord.tipOf(fake, input.notation())});
    plot.add(Label{.at = {0.17, 0.12},
                   .lettering = {.text = "⊗ " + nameOf(fake, input.notation()),
                                 .colour = theme.warning,
                                 .scale = 0.95,
                                 .bold = true},
                   .mayMove = false,
                   .room = {0.62, 0.9}});
    for (const int offset : generatorOffsets()) {
        const Note note = fake + offset;
        const bool played = chord.played.contains(note);
        addCell(plot, regionPlace(fake, note),
                {.fill = played ? theme.tint(theme.accent, 0.25) : theme.surface,
                 .outline = played ? Ink{theme.text, 1.2} : Ink{},
                 .tip = qStringOf(moveBetween(fake, note).text()) + " = " + chord.tipOf(note, input.notation())});
        plot.add(Label{.at = regionPlace(fake, note) + QPointF(0.17, 0.12),
                       .lettering = {.text = (played ? "• " : "") + nameOf(note, input.notation()),
                                     .colour = played ? theme.text : theme.muted,
                                     .scale = 0.95,
                                     .bold = played},
                       .mayMove = false,
                       .room = {0.62, 0.9}});
    }
    Figure figure;
    TextTable parts{.header = {i18n("Part"), i18n("Note"), i18n("Supplied by")}, .textColumns = 3};
    for (int part = 0; part < shapeParts; ++part) {
        const Ink ink = toneInk(theme, part, 1.5);
        addInverseShape(plot, fake, part, ink);
        QStringList suppliers;
        for (const int offset : generators.supplying(part).offsets())
            suppliers << nameOf(fake + offset, input.notation());
        parts.rows.push_back(
            {.cells = {QString("f%1").arg(part), nameOf(partsOf(fake)[part], input.notation()), suppliers.join(", ")},
             .colour = ink.colour});
        figure.legend.push_back({.text = i18n("sources of f%1", part), .ink = ink});
    }
    Interaction choosing = choosingNotes(chord, [fake](QPointF point) {
        return moved(fake, {std::clamp(nearestInt(point.x()), -1, 1), std::clamp(nearestInt(point.y()), -2, 2)});
    });
    choosing.keyStep = {1, 1};
    figure.panels = {{.content = plot, .weight = input.isWide() ? 1.6 : 2.8, .interaction = choosing},
                     {.content = parts}};
    figure.columns = input.isWide() ? 2 : 1;
    figure.summary = i18n("%1 is faked in configuration %2, as type %3.", nameOf(fake, input.notation()),
                          configurationOf(fake), typeNames(generators));
    return figure;
}

} // namespace

FigureKind generatorsFigure()
{
    return {.name = "generators",
            .title = i18n("Who fakes it?"),
            .about = i18n(
                "Inverse shapes trace each part of a false fundamental back to the notes that could have sounded it."),
            .whatIsThis = i18n("A false note appears when other notes happen to supply all its parts. This traces each "
                               "part back to the notes that could have supplied it. Try clicking a ⊗ in the grid."),
            .paper = "Goodman 10, 11",
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildGenerators};
}

} // namespace pitchsail
