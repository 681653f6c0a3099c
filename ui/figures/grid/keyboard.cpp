#include "ui/figures/grid/chord.h"

namespace pitchsail {
namespace {

constexpr Note lowestKey{24};
constexpr Note highestKey{119};
constexpr double keyLength = 9;
constexpr double blackKeyFoot = 0.42 * keyLength;

/// The middle of a key, in widths of a white key.
double keyPlace(Note note)
{
    constexpr std::array places{0.5, 1.0, 1.5, 2.0, 2.5, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5};
    return 7 * (note.octave() - lowestKey.octave()) + places[note.chroma()];
}

Note keyAt(QPointF point, Note first, Note last)
{
    Note nearest = first;
    for (Note note = first; note <= last; note = note + 1) {
        const double distance = std::abs(keyPlace(note) - point.x());
        if (isBlackKey(note) && point.y() > blackKeyFoot && distance < 0.32)
            return note;
        if (!isBlackKey(note) && distance < std::abs(keyPlace(nearest) - point.x()))
            nearest = note;
    }
    return nearest;
}

/// The keys from a C to a B.
Panel rowOfKeys(const GridInput &input, const Chord &chord, Note first, Note last)
{
    const Theme &theme = input.theme;
    Plot plot{.x = {.from = keyPlace(first) - 0.5, .to = keyPlace(last) + 0.5}, .y = hiddenAxis(0, keyLength)};
    const double keyWidth = input.size.width() / (plot.x.to - plot.x.from);
    plot.equalUnits = input.size.width() < 3 * input.size.height(); // a tall page would make absurd keys
    plot.unitHeight = 0.6;
    plot.x.grid = false;
    const QColor light = theme.dark ? theme.text : theme.background;
    const QColor dark = theme.dark ? theme.background : theme.text;
    for (const bool black : {false, true}) {
        for (Note note = first; note <= last; note = note + 1) {
            if (isBlackKey(note) != black)
                continue;
            const double middle = keyPlace(note);
            const double half = black ? 0.32 : 0.5;
            const double foot = black ? blackKeyFoot : 0;
            const QColor plain = black ? dark : light;
            const QColor fill = chord.played.contains(note)
                                    ? theme.tint(theme.tone(input.onScreen ? chord.laneOf(note) : 0), 0.45)
                                    : plain;
            plot.addBox({middle - half, foot}, {middle + half, keyLength},
                        {.fill = fill, .outline = {theme.muted, 0.8}, .tip = chord.tipOf(note, input.notation())});
            plot.add(Marker{.at = {middle, foot + 0.17 * keyLength},
                            .symbol = chord.symbolOf(note),
                            .ink = {chord.fakes.contains(note) ? theme.warning : Theme::textOn(fill), 1.3},
                            .size = std::min(0.9, (black ? 0.55 : 0.75) * keyWidth)});
            if (note.chroma() == 0)
                plot.x.ticks.push_back({middle, nameOf(note, input.notation())});
        }
    }
    Interaction choosing = choosingNotes(chord, [=](QPointF point) { return keyAt(point, first, last); });
    choosing.keyStep = {0.5, 0.35 * keyLength};
    return {.content = plot, .interaction = choosing};
}

Figure buildKeyboard(const GridInput &input)
{
    constexpr Note firstOfUpperHalf{72};
    const Chord chord(input.results, input.state.grid);
    const double width = input.size.width();
    Figure figure{.legend = chordLegend(input.theme), .summary = chord.summary(input.notation()), .data = [chord] {
                      return chord.data();
                  }};
    if (width < widePage && width < 3 * input.size.height())
        figure.panels = {rowOfKeys(input, chord, firstOfUpperHalf, highestKey),
                         rowOfKeys(input, chord, lowestKey, firstOfUpperHalf + -1)};
    else
        figure.panels = {rowOfKeys(input, chord, lowestKey, highestKey)};
    if (!input.onScreen) // a page is read downwards
        std::ranges::reverse(figure.panels);
    figure.panelHeight = width < widePage ? 3.7 + 0.37 * width : 2 + 0.1 * width;
    if (const auto beyond =
            std::ranges::count_if(chord.heard.notes(), [](Note note) { return note < lowestKey || note > highestKey; });
        beyond > 0)
        figure.addCaveat(i18n("Notes and harmonics beyond the keyboard: %1.", beyond));
    figure.remark = "";
    return figure;
}

} // namespace

FigureKind keyboardFigure()
{
    return {.title = i18n("Keyboard"),
            .about = i18n("The same notes on a piano. Click a key to play or remove it."),
            .whatIsThis = i18n("These are the notes of the grid on a piano. Neighbours in the grid are a fifth or an "
                               "octave apart here. Try playing a chord, and find its shapes in the grid."),
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildKeyboard};
}

} // namespace pitchsail
