#include "core/audio/examples.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

Figure buildMelodyColours(const FigureInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    const Theme &theme = input.theme;
    const std::vector<MelodyNote> &melody = input.results.tune(complex);
    Hertz lowest = melody.front().played;
    Hertz highest = lowest;
    int inTune = 0;
    for (const MelodyNote &note : melody) {
        const Hertz computed = note.computed.pitch().value_or(note.played);
        lowest = std::min({lowest, note.played, computed});
        highest = std::max({highest, note.played, computed});
        inTune += note.computed.definite() && abs(centsBetween(note.played, computed)) < Cents(1) ? 1 : 0;
    }
    const double beat = melodyBeat.value();
    Plot plot{.x = timeAxis({Seconds(0), melodyBeat * countOf(melody)}),
              .y = pitchAxis(i18n("Pitch"), lowest / 1.15, highest * 1.15, input.notation())};
    const double thickness = std::pow(plot.y.to / plot.y.from, 0.025);
    QPolygonF played;
    for (int index = 0; index < countOf(melody); ++index) {
        const MelodyNote &note = melody[index];
        played << QPointF(index * beat, note.played.value()) << QPointF((index + 1) * beat, note.played.value());
        if (!note.computed.definite())
            continue;
        const double hertz = note.computed.result.afp.frequency.value();
        const Hsv &hsv = note.computed.result.hsv;
        plot.addBox({(index + 0.06) * beat, hertz / thickness}, {(index + 0.94) * beat, hertz * thickness},
                    {.fill = theme.colourOf(rgbOf(Hsv{hsv.hue, std::min(1.0, 0.3 + hsv.saturation), 1})),
                     .outline = {theme.text, 0.8},
                     .tip = fullNameOf(Hertz(hertz), input.notation())});
        plot.add(Marker{
            .at = {(index + 0.5) * beat, hertz}, .symbol = Symbol::None, .size = 0, .name = i18n("computed pitch")});
    }
    plot.add(Curve{.points = played, .ink = {theme.text, 1.2}, .name = i18n("the tune as played")});
    Figure figure{.panels = {{.content = plot}}};
    figure.legend = {
        {.text = i18n("the tune as played"), .ink = {theme.text, 1.2}},
        {.text = i18n("computed pitch, in its colour"), .ink = {theme.hueColour(200)}, .symbol = Symbol::Square}};
    figure.summary = i18n("The computed pitch is the note played at %1 of the tune's %2 notes.", inTune, melody.size());
    return figure;
}

} // namespace

FigureKind melodyColoursFigure()
{
    return {.name = "melody-colours",
            .title = i18n("A tune on the complex"),
            .about =
                i18n("A tune played with the complex as its instrument, against the pitch computed for each note."),
            .whatIsThis =
                i18n("A short tune is played with your tones as the instrument. With each note goes the pitch that the "
                     "model computes for it. Try “the complex” and then “its pitches”, under “Tunes to play”."),
            .paper = i18n("Arcela, Sections 3.2.3 and 6.5"),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildMelodyColours};
}

} // namespace pitchsail
