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

Note keyAt(QPointF point)
{
    Note nearest = lowestKey;
    for (Note note = lowestKey; note <= highestKey; note = note + 1) {
        const double distance = std::abs(keyPlace(note) - point.x());
        if (isBlackKey(note) && point.y() > blackKeyFoot && distance < 0.32)
            return note;
        if (!isBlackKey(note) && distance < std::abs(keyPlace(nearest) - point.x()))
            nearest = note;
    }
    return nearest;
}

Figure buildKeyboard(const FigureInput &input)
{
    const Theme &theme = input.theme;
    const Chord chord(input.results, input.state.grid);
    Plot plot{.x = {.from = 0, .to = keyPlace(highestKey) + 0.5}, .y = hiddenAxis(0, keyLength)};
    plot.equalUnits = input.size.width() < 4 * input.size.height(); // a tall page would make absurd keys
    plot.x.grid = false;
    const QColor light = theme.dark ? theme.text : theme.background;
    const QColor dark = theme.dark ? theme.background : theme.text;
    for (const bool black : {false, true}) {
        for (Note note = lowestKey; note <= highestKey; note = note + 1) {
            if (isBlackKey(note) != black)
                continue;
            const double middle = keyPlace(note);
            const double half = black ? 0.32 : 0.5;
            const double foot = black ? blackKeyFoot : 0;
            const QColor plain = black ? dark : light;
            const QColor fill = chord.played.contains(note) ? theme.tone(chord.laneOf(note)) : plain;
            plot.addBox({middle - half, foot}, {middle + half, keyLength},
                        {.fill = fill, .outline = {theme.muted, 0.8}, .tip = chord.tipOf(note, input.notation())});
            plot.add(Marker{.at = {middle, foot + 0.17 * keyLength},
                            .symbol = chord.symbolOf(note),
                            .ink = {chord.fakes.contains(note) ? theme.warning : Theme::textOn(fill), 1.3},
                            .size = std::min(0.8, input.size.width() / 95)});
            if (note.chroma() == 0)
                plot.x.ticks.push_back({middle, nameOf(note, input.notation())});
        }
    }
    Interaction choosing = choosingNotes(chord, keyAt);
    choosing.keyStep = {0.5, 0.35 * keyLength};
    Figure figure{.panels = {{.content = plot, .interaction = choosing}},
                  .summary = chord.summary(input.notation()),
                  .data = [chord] { return chord.data(); }};
    if (const auto beyond =
            std::ranges::count_if(chord.heard.notes(), [](Note note) { return note < lowestKey || note > highestKey; });
        beyond > 0)
        figure.addCaveat(i18n("Notes and harmonics beyond the keyboard: %1.", beyond));
    return figure;
}

} // namespace

FigureKind keyboardFigure()
{
    return {.name = "keyboard",
            .title = i18n("Keyboard"),
            .about = i18n("The same notes on a piano. Click a key to play or remove it."),
            .whatIsThis = i18n("These are the notes of the grid on a piano. Neighbours in the grid are a fifth or an "
                               "octave apart here. Try playing a chord, and find its shapes in the grid."),
            .workspace = Workspace::Grid,
            .takes = Takes::Notes,
            .build = buildKeyboard};
}

} // namespace pitchsail
