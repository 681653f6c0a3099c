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
    plot.add(Marker{top, Symbol::Cross, {ink.colour, 1.8}, 0.5});
    for (const QPointF source : {side, top - QPointF(0, 1), top - QPointF(0, 2)})
        plot.add(Marker{source, Symbol::Dot, ink, 0.3});
}

Figure buildGenerators(const FigureInput &input)
{
    const std::optional<Note> explained = input.state.grid.explained();
    if (!explained)
        return noFalseFundamental();
    const Note fake = *explained;
    const Theme &theme = input.theme;
    const Chord chord(input.state.grid.notes);
    const GeneratorSet generators = GeneratorSet::around(fake, chord.played);
    Plot plot = regionPlot(true);
    addCell(plot, {0, 0}, theme.tint(theme.warning, 0.2), {theme.warning, 1.2}, chord.tipOf(fake, input.notation()));
    plot.add(Label{{0.17, 0.12},
                   {"⊗ " + nameOf(fake, input.notation()), theme.warning, 0.95, true},
                   {},
                   false,
                   false,
                   {0.62, 0.9}});
    for (const int offset : generatorOffsets()) {
        const Note note = fake + offset;
        const bool played = chord.played.contains(note);
        addCell(plot, regionPlace(fake, note), played ? theme.tint(theme.accent, 0.25) : theme.surface,
                played ? Ink{theme.text, 1.2} : Ink{},
                qt(moveBetween(fake, note).text()) + " = " + chord.tipOf(note, input.notation()));
        plot.add(Label{
            regionPlace(fake, note) + QPointF(0.17, 0.12),
            {(played ? "• " : "") + nameOf(note, input.notation()), played ? theme.text : theme.muted, 0.95, played},
            {},
            false,
            false,
            {0.62, 0.9}});
    }
    Figure figure;
    TextTable parts{{i18n("Part"), i18n("Note"), i18n("Supplied by")}, {}, 3};
    for (int part = 0; part < shapeParts; ++part) {
        const Ink ink = toneInk(theme, part, 1.5);
        addInverseShape(plot, fake, part, ink);
        QStringList suppliers;
        for (const int offset : generators.supplying(part).offsets())
            suppliers << nameOf(fake + offset, input.notation());
        parts.rows.push_back(
            {{QString("f%1").arg(part), nameOf(partsOf(fake)[part], input.notation()), suppliers.join(", ")},
             ink.colour});
        figure.legend.push_back({i18n("sources of f%1", part), ink});
    }
    Interaction choosing = choosingNotes([fake](QPointF point) {
        return moved(fake, {std::clamp(nearestInt(point.x()), -1, 1), std::clamp(nearestInt(point.y()), -2, 2)});
    });
    choosing.keyStep = {1, 1};
    figure.panels = {{plot, input.isWide() ? 1.6 : 2.8, {}, {}, choosing}, {parts, 1}};
    figure.columns = input.isWide() ? 2 : 1;
    figure.summary = i18n("%1 is faked in configuration %2, as type %3.", nameOf(fake, input.notation()),
                          configurationOf(fake), typeNames(generators));
    return figure;
}

} // namespace

FigureKind generatorsFigure()
{
    return {"generators",
            i18n("Who fakes it?"),
            i18n("Inverse shapes trace each part of a false fundamental back to the notes that could have sounded it."),
            "Goodman 10, 11",
            Workspace::Grid,
            Takes::Notes,
            buildGenerators};
}

} // namespace pitchsail
