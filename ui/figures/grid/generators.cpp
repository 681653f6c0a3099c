#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

/// From a part of the false shape down to every note that could have sounded it: ⊣ or its cousin.
Plot inverseShapePlot(const GridInput &input, const Chord &chord, Note fake, int part)
{
    const Theme &theme = input.theme;
    const std::array<Note, shapeParts> sources = sourcesOf(partsOf(fake)[part]);
    Plot plot{.x = hiddenAxis(-1.5, 1.5), .y = hiddenAxis(-2.5, 2.5)};
    for (int cell = 0; cell < 15; ++cell) {
        const GridMove move{cell % 3 - 1, cell / 3 - 2};
        const Note note = moved(fake, move);
        BoxLook look{.fill = theme.surface,
                     .tip = qStringOf(move.text()) + " = " + chord.tipOf(note, input.notation())};
        if (note == fake)
            look.fill = theme.tint(theme.warning, 0.2);
        else if (chord.played.contains(note) && std::ranges::count(sources, note) > 0)
            look.fill = theme.tint(theme.accent, 0.4);
        addCell(plot, QPoint(move.delta, move.omega), look);
    }
    // The lines keep to the sides of the cells that face each other, which leaves the rest for names.
    const auto inwards = [&](Note source) { return QPointF(source == sources[2] ? 1 : -1, 0); };
    const auto markOf = [&](Note source) { return regionPlace(fake, source) + 0.3 * inwards(source); };
    const Ink ink{theme.text, 1.3};
    plot.addLine(markOf(sources[0]), markOf(sources[3]), ink);
    plot.addLine({markOf(sources[0]).x(), markOf(sources[2]).y()}, markOf(sources[2]), ink);
    for (const Note source : sources) {
        const bool isPart = source == sources[0];
        plot.add(Marker{.at = markOf(source),
                        .symbol = isPart ? Symbol::Cross : Symbol::Dot,
                        .ink = ink,
                        .size = isPart ? 0.7 : 0.45});
        plot.add(Label{.at = regionPlace(fake, source) - 0.13 * inwards(source),
                       .lettering = {.text = nameOf(source, input.notation()),
                                     .colour = theme.text,
                                     .scale = tickScale,
                                     .bold = chord.played.contains(source)},
                       .placement = Placement::Fixed,
                       .room = {0.72, 1}});
    }
    return plot;
}

Figure buildGenerators(const GridInput &input)
{
    const Chord chord(input.results, input.state.grid);
    if (!chord.explained)
        return noFalseFundamental();
    const Note fake = *chord.explained;
    const Theme &theme = input.theme;
    const GeneratorSet generators = GeneratorSet::around(fake, chord.played);
    Interaction choosing = choosingNotes(chord, [fake](QPointF point) {
        return moved(fake, {std::clamp(nearestInt(point.x()), -1, 1), std::clamp(nearestInt(point.y()), -2, 2)});
    });
    choosing.keyStep = {1, 1};
    Figure figure{.columns = input.size.width() > 2.6 * input.size.height() ? shapeParts : 2};
    DataTable data{.header = {i18n("Part"), i18n("Note"), i18n("Supplied by")}};
    for (int part = 0; part < shapeParts; ++part) {
        const QString name = nameOf(partsOf(fake)[part], input.notation());
        figure.panels.push_back({.content = inverseShapePlot(input, chord, fake, part),
                                 .heading = i18n("Part f%1: %2", part, name),
                                 .interaction = choosing});
        QStringList suppliers;
        for (const int offset : generators.supplying(part).offsets())
            suppliers << nameOf(fake + offset, input.notation());
        data.add({QString("f%1").arg(part), name, suppliers.join(", ")});
    }
    figure.panelHeight = input.size.width() < widePage ? 20 : 10;
    figure.legend = {
        {.text = i18n("the part"), .ink = {theme.text, 1.3}, .symbol = Symbol::Cross},
        {.text = i18n("has it as a harmonic"), .ink = {theme.text}, .symbol = Symbol::Dot},
        {.text = i18n("played"), .ink = {theme.tint(theme.accent, 0.4)}, .symbol = Symbol::Square},
        {.text = i18n("false fundamental"), .ink = {theme.tint(theme.warning, 0.2)}, .symbol = Symbol::Square}};
    figure.summary = i18n("Columns are fifths, and rows octaves. Every part of %1 has a source that is played, so it "
                          "is faked: in configuration %2, as type %3.",
                          nameOf(fake, input.notation()), configurationOf(fake), typeNames(generators));
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind generatorsFigure()
{
    return {.title = i18n("Who fakes it?"),
            .about = i18n(
                "Inverse shapes trace each part of a false fundamental back to the notes that could have sounded it."),
            .whatIsThis = i18n("A false note appears when other notes happen to supply all its parts. This traces each "
                               "part back to the notes that could have supplied it. Try clicking a ⊗ in the grid."),
            .paper = "Goodman 10, 11",
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildGenerators,
            .printedTitle = i18n("The sources of a false fundamental")};
}

} // namespace pitchsail
