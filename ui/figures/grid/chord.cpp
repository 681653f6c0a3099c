#include "ui/figures/grid/chord.h"

namespace pitchsail {

Symbol Chord::symbolOf(Note note) const
{
    if (played.contains(note))
        return Symbol::Dot;
    if (fakes.contains(note))
        return Symbol::CircledCross;
    return heard.contains(note) ? Symbol::Cross : Symbol::None;
}

QString Chord::tipOf(Note note, const Notation &notation) const
{
    QStringList roles;
    if (played.contains(note))
        roles << i18n("played, with the shape %1", std::string(pitchsail::symbolOf(shapeOf(note))));
    for (int part = 1; part < shapeParts; ++part) {
        if (played.contains(sourcesOf(note)[part]))
            roles << i18n("f%1 of %2", part, nameOf(sourcesOf(note)[part], notation));
    }
    if (fakes.contains(note))
        roles << i18n("a false fundamental");
    return nameOf(note, notation) + (roles.isEmpty() ? QString() : ": " + roles.join(", "));
}

QString Chord::summary(const Notation &notation) const
{
    if (notes.empty())
        return i18n("No notes are played.");
    constexpr int mostNamed = 10;
    QString names = countOf(notes) <= mostNamed ? i18n("the chord %1", namesOf(notes, notation))
                                                : i18n("these %1 notes", notes.size());
    if (notes.size() == 1)
        names = nameOf(notes[0], notation);
    if (fakes.size() == 0)
        return i18n("The harmonics of %1 fake no fundamental.", names);
    return i18n("The harmonics of %1 fake %2.", names,
                fakes.size() <= mostNamed ? namesOf(fakes.notes(), notation).replace(' ', ", ")
                                          : i18n("%1 fundamentals", fakes.size()));
}

DataTable Chord::data() const
{
    DataTable table{
        .header = {i18n("Note"), i18n("Role"), i18n("MIDI number"), i18n("Column (fifths)"), i18n("Height (octave)")}};
    for (const Note note : heard.notes()) {
        const QString role = fakes.contains(note) ? i18n("false fundamental") : i18n("harmonic");
        table.add({qStringOf(asciiName(note)), played.contains(note) ? i18n("fundamental") : role},
                  {1.0 * note.midi, 1.0 * Cell::of(note).column, 1.0 * note.octave()});
    }
    return table;
}

std::vector<LegendEntry> chordLegend(const Theme &theme)
{
    return {{.text = i18n("fundamental"), .ink = {theme.text}, .symbol = Symbol::Dot},
            {.text = i18n("harmonic"), .ink = {theme.text, 1.4}, .symbol = Symbol::Cross},
            {.text = i18n("false fundamental"), .ink = {theme.warning, 1.4}, .symbol = Symbol::CircledCross}};
}

std::vector<LegendEntry> chordLegendWithShape(const Theme &theme)
{
    std::vector<LegendEntry> legend = chordLegend(theme);
    legend.push_back({.text = i18n("shape of one note"), .ink = {theme.muted, 2.4}});
    legend.push_back({.text = i18n("sounding"), .ink = {theme.tint(theme.accent, 0.25)}, .symbol = Symbol::Square});
    return legend;
}

QString typeNames(GeneratorSet generators)
{
    QStringList names;
    for (const int type : terminalTypes(generators))
        names << qStringOf(edgeTypes()[type].name);
    return names.join(", ");
}

Figure noFalseFundamental()
{
    return Figure::saying(
        i18n("These notes fake no fundamental. Try D4, A5 and D6, or load an example from the gallery of types."));
}

Interaction choosingNotes(const Chord &chord, const std::function<Note(QPointF)> &noteAt)
{
    Interaction choosing{.undoLabel = i18n("Choose a note"),
                         .act = [noteAt, fakes = chord.fakes](State &state, const Pointer &pointer) {
                             const Note note = noteAt(pointer.at);
                             if (fakes.contains(note) && !pointer.alternative) {
                                 state.grid.selected = note;
                                 state.grid.reductionNode = 0;
                             } else {
                                 state.grid.toggle(note);
                             }
                         }};
    choosing.sound = [](const State &state) { return chordScore(state.grid.notes, state.notation); };
    return choosing;
}

Plot regionPlot(bool withAxes)
{
    Plot plot{.x = {.title = i18n("Fifths (δ is one up)"),
                    .from = -1.5,
                    .to = 1.5,
                    .ticks = {{-1, "δ⁻¹"}, {0, "1"}, {1, "δ"}}},
              .y = {.title = i18n("Octaves (ω is one up)"),
                    .from = -2.5,
                    .to = 2.5,
                    .ticks = {{-2, "ω⁻²"}, {-1, "ω⁻¹"}, {0, "1"}, {1, "ω"}, {2, "ω²"}}}};
    plot.x.grid = plot.y.grid = false;
    plot.x.hidden = plot.y.hidden = plot.equalUnits = !withAxes;
    return plot;
}

void addGeneratorSet(Plot &plot, QPointF origin, Note falseFundamental, GeneratorSet generators, const Theme &theme)
{
    for (int cell = 0; cell < 15; ++cell)
        addCell(plot, origin + QPoint(cell % 3 - 1, cell / 3 - 2), {.fill = theme.surface});
    const QPointF arm = origin + regionPlace(falseFundamental, partsOf(falseFundamental)[2]);
    const Ink faint{theme.tint(theme.warning, 0.45), 2};
    plot.addLine(origin, origin + QPointF(0, 2), faint);
    plot.addLine({origin.x(), arm.y()}, arm, faint);
    plot.add(Marker{.at = origin, .symbol = Symbol::CircledCross, .ink = {theme.warning, 1.4}, .size = 0.85});
    for (const int offset : generators.offsets()) {
        const bool ofSecond = GeneratorSet::ofOffsets({offset}).supplying(2).size() > 0;
        plot.add(Marker{.at = origin + regionPlace(falseFundamental, falseFundamental + offset),
                        .symbol = ofSecond ? Symbol::Ring : Symbol::Dot,
                        .ink = {theme.text, 1.2},
                        .size = 0.7});
    }
}

std::vector<LegendEntry> generatorSetLegend(const Theme &theme)
{
    return {{.text = i18n("false fundamental"), .ink = {theme.warning, 1.4}, .symbol = Symbol::CircledCross},
            {.text = i18n("shape"), .ink = {theme.tint(theme.warning, 0.45), 2}},
            {.text = i18n("generator"), .ink = {theme.text}, .symbol = Symbol::Dot},
            {.text = i18n("generator of f2"), .ink = {theme.text, 1.2}, .symbol = Symbol::Ring}};
}

Plot generatorSetPlot(Note falseFundamental, GeneratorSet generators, const Theme &theme)
{
    Plot plot = regionPlot(/*withAxes=*/false);
    addGeneratorSet(plot, {0, 0}, falseFundamental, generators, theme);
    return plot;
}

} // namespace pitchsail
