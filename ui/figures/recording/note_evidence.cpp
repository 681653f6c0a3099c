#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

Figure buildNoteEvidence(const RecordingInput &input, const Recording &recording)
{
    const Explanation &explanation = input.results.atCursor.explanation(input.state);
    if (explanation.accepted.empty())
        return Figure::saying(momentSentence(input, recording));
    const Theme &theme = input.theme;
    const GridFrame shares = input.results.atCursor.shares(input.state, /*perMoment=*/true);
    const double lowest = explanation.accepted.front().note.midi - 4.5;
    const double highest = std::min(explanation.accepted.back().note.midi + 42.5, highestGridNote.midi + 0.5);

    constexpr double floorLevel = -42;
    Plot cells{.x = noteAxis(lowest, highest, input.notation()),
               .y = {.title = i18n("Level (dB)"), .from = floorLevel, .to = 3}};
    cells.x.showTitle = false;
    for (Note note{std::max(lowestGridNote.midi, ceilInt(lowest))}; note.midi < highest; note = note + 1) {
        const double level = decibelsOf(std::max(shares[cellIndex(note)], 1e-6F)).value();
        if (level > floorLevel)
            cells.addBox({note.midi - 0.4, floorLevel}, {note.midi + 0.4, level},
                         {.fill = theme.tint(theme.muted, 0.7),
                          .tip = nameOf(note, input.notation()) + ": " + levelText(shares[cellIndex(note)])});
    }
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    QStringList names;
    for (const Explanation::Accepted &accepted : explanation.accepted)
        names << nameOf(accepted.note, input.notation());
    Plot claims{.x = cells.x, .y = namedAxis(i18n("Accepted"), names)};
    claims.x.showTitle = true;
    claims.y.to += 0.2; // for the names over the top row
    constexpr double cellsHeight = 8;
    const double claimsHeight = 3.5 + 2.4 * countOf(names);
    DataTable data{.header = {i18n("Note"), i18n("Verdict"), i18n("Cell"), i18n("Harmonic")}};
    for (int row = 0; row < countOf(names); ++row) {
        const Explanation::Accepted &accepted = explanation.accepted[row];
        claims.addLine(QPointF(accepted.note.midi, row), QPointF(accepted.parts.back().cell.midi, row),
                       chosen && chosen->soundsAt(frameAt(input.state.view.cursor)) && chosen->pitch == accepted.pitch
                           ? chosenInk(theme)
                           : Ink{theme.tint(theme.tone(row), 0.5), 1});
        claims.obstacles.emplace_back(QPointF(claims.x.from, row), QPointF(claims.x.to, row));
        for (const Explanation::Part &part : accepted.parts) {
            const QPointF place(part.cell.midi, row);
            const bool tempting = std::ranges::any_of(explanation.rejected, [&](const auto &rejected) {
                return rejected.note == part.cell && rejected.of == accepted.note;
            });
            const Symbol overtone = tempting ? Symbol::CircledCross : Symbol::Cross;
            claims.add(Marker{
                .at = place,
                .symbol = part.harmonic == 1 ? Symbol::Dot : overtone,
                .ink = {tempting ? theme.warning : theme.tone(row), 1.4},
                .size = part.harmonic == 1 || tempting ? 0.8 : 0.5,
                .name = i18n("%1: harmonic %2 of %3", nameOf(part.cell, input.notation()), part.harmonic, names[row])});
            if (tempting) // the caption lists them all, so a name with no room can go
                claims.add(Label{.at = place,
                                 .lettering = {nameOf(part.cell, input.notation()), theme.warning, tickScale},
                                 .side = {0, 1},
                                 .placement = Placement::Fixed,
                                 .clearance = 0.3,
                                 .optional = true});
            data.add({qStringOf(asciiName(accepted.note)), tempting ? i18n("rejected as a note") : i18n("accounts for"),
                      qStringOf(asciiName(part.cell))},
                     {1.0 * part.harmonic});
        }
    }
    NoteSet rejected;
    for (const Explanation::Rejected &candidate : explanation.rejected)
        rejected.insert(candidate.note);
    Figure figure{.panels = {{.content = cells, .weight = cellsHeight}, {.content = claims, .weight = claimsHeight}}};
    figure.panelHeight = cellsHeight + claimsHeight;
    figure.legend = {{.text = i18n("note"), .ink = {theme.text}, .symbol = Symbol::Dot},
                     {.text = i18n("cell it accounts for"), .ink = {theme.text, 1.4}, .symbol = Symbol::Cross},
                     {.text = i18n("candidate rejected as its harmonic"),
                      .ink = {theme.warning, 1.4},
                      .symbol = Symbol::CircledCross}};
    figure.summary = momentSentence(input, recording);
    if (rejected.size() > 0)
        figure.summary +=
            ' ' + i18n("It rejects %1, which harmonics explain.", listOf(rejected.notes(), input.notation()));
    figure.data = [data] { return data; };
    return figure;
}

} // namespace

FigureKind noteEvidenceFigure()
{
    return {.title = i18n("Why these notes?"),
            .about = i18n("The cells that each note accounts for, and the tempting candidates rejected as harmonics."),
            .whatIsThis = i18n("A harmonic can look just like a note. This lists the cells that each note explains, "
                               "and the false notes that were turned down. Try moving the cursor to a chord."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildNoteEvidence),
            .printedTitle = i18n("Notes found, and their harmonics")};
}

} // namespace pitchsail
