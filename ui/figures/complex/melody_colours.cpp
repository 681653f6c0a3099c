#include "core/sound/examples.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

Figure buildMelodyColours(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    const Theme &theme = input.theme;
    const std::vector<MelodyNote> &melody = input.results.tune(complex);
    Hertz lowest = melody.front().played;
    Hertz highest = lowest;
    int inTune = 0;
    int octavesAway = 0;
    for (const MelodyNote &note : melody) {
        const Hertz computed = note.computed.pitch().value_or(note.played);
        lowest = std::min({lowest, note.played, computed});
        highest = std::max({highest, note.played, computed});
        const double cents = centsBetween(note.played, computed).value();
        if (note.computed.definite() && std::abs(std::remainder(cents, 1200)) < 1)
            ++(std::abs(cents) < 1 ? inTune : octavesAway);
    }
    const double beat = melodyBeat.value();
    const double margin = 1.12 * std::pow(highest / lowest, 0.08);
    Plot plot{.x = timeAxis({Seconds(0), melodyBeat * countOf(melody)}),
              .y = pitchAxis(i18n("Pitch"), lowest / margin, highest * margin, input.notation())};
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
                    {.fill = input.onScreen
                                 ? theme.colourOf(rgbOf(Hsv{hsv.hue, std::min(1.0, 0.3 + hsv.saturation), 1}))
                                 : theme.accent,
                     .outline = {theme.text, 0.8},
                     .tip = fullNameOf(Hertz(hertz), input.notation())});
        plot.add(Label{.at = {(index + 0.5) * beat, hertz * thickness},
                       .lettering = {qStringOf(chromaName(nearestNote(Hertz(hertz), input.notation().a4).chroma(),
                                                          input.notation())),
                                     theme.text, tickScale},
                       .side = {0, 1},
                       .placement = Placement::EitherSide,
                       .distance = -0.2,
                       .optional = true});
        plot.add(Marker{
            .at = {(index + 0.5) * beat, hertz}, .symbol = Symbol::None, .size = 0, .name = i18n("computed pitch")});
    }
    plot.add(Curve{.points = played, .ink = {theme.text, 1.2}, .name = i18n("the tune as played")});
    Figure figure{.panels = {{.content = plot}}};
    figure.legend = {
        {.text = i18n("the tune as played"), .ink = {theme.text, 1.2}},
        {.text = input.onScreen ? i18n("computed pitch, in its hue") : i18n("computed pitch, and its nearest note"),
         .ink = {theme.accent},
         .symbol = Symbol::Square}};
    figure.summary =
        inTune == 0
            ? i18n("The complex plays a tune of %1 notes, and the computed pitch is never the note played.",
                   melody.size())
            : i18n("The complex plays a tune of %1 notes, and the computed pitch is the note played at %2 of them.",
                   melody.size(), inTune);

    if (octavesAway > 0)
        figure.summary += ' ' + i18n("At %1 it is off by one or more whole octaves.", octavesAway);
    return figure;
}

} // namespace

FigureKind melodyColoursFigure()
{
    return {.title = i18n("A tune on the complex"),
            .about =
                i18n("A tune played with the complex as its instrument, against the pitch computed for each note."),
            .whatIsThis =
                i18n("A short tune is played with your tones as the instrument. With each note goes the pitch that the "
                     "model computes for it. Try “the complex” and then “its pitches”, in its settings."),
            .paper = i18n("Arcela, Sections 3.2.3 and 6.5"),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildMelodyColours};
}

} // namespace pitchsail
