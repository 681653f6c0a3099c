#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

struct Rival {
    QString name;
    std::optional<Hertz> pitch;
    Symbol symbol;
    QString about;
};

std::vector<Rival> rivalsOf(const FigureInput &input)
{
    const ComplexState &complex = input.state.complex;
    const RivalPitches &others = input.results.rivals(complex);
    std::vector<Rival> rivals{{i18n("Harmonic template"), others.harmonicTemplate, Symbol::Square,
                               i18n("The harmonic series that fits the tones best.")},
                              {i18n("Autocorrelation"), others.autocorrelation, Symbol::Up,
                               i18n("The delay at which the sound is most like itself.")},
                              {i18n("Fundamental"), others.fundamental, Symbol::Down,
                               i18n("The highest frequency of which every tone is a harmonic.")},
                              {i18n("Vector addition"), input.results.pitch(complex).pitch(), Symbol::Diamond,
                               i18n("Arcela's hypothesis, which often is not what listeners hear.")}};
    if (!complex.pinned.empty())
        rivals.push_back({i18n("Pinned"), computePitchOnly(complex.pinned, complex.scale), Symbol::Ring,
                          i18n("The computed pitch of the pinned complex.")});
    if (complex.matched)
        rivals.push_back(
            {i18n("Your match"), complex.matchingTone, Symbol::CircledCross, i18n("The sine that you tuned by ear.")});
    return rivals;
}

Figure buildRivals(const FigureInput &input)
{
    if (input.state.complex.matching)
        return answerHidden();
    const Theme &theme = input.theme;
    const Complex tones = input.state.complex.sounding();
    const std::vector<Rival> rivals = rivalsOf(input);
    Hertz lowest = std::ranges::min(tones, {}, &Tone::frequency).frequency;
    Hertz highest = std::ranges::max(tones, {}, &Tone::frequency).frequency;
    QStringList names{i18n("Tones")};
    QStringList findings;
    for (const Rival &rival : rivals) {
        names << rival.name;
        lowest = std::min(lowest, rival.pitch.value_or(lowest));
        highest = std::max(highest, rival.pitch.value_or(highest));
        findings.prepend(rival.name + ' ' + (rival.pitch ? nameOf(*rival.pitch, input.notation()) : i18n("none")));
    }
    Plot plot{pitchAxis(i18n("Pitch"), lowest / 1.4, highest * 1.4, input.notation()), namedAxis({}, names)};
    plot.y.dataTitle = i18n("Row");
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            plot.add(Marker{
                {tones[index].frequency.value(), 0}, Symbol::Dot, {theme.tone(index)}, 0.6, toneLabel(index), index});
    }
    for (int row = 1; const Rival &rival : rivals) {
        plot.addBox({plot.x.from, row - 0.45}, {plot.x.to, row + 0.45}, withAlpha(theme.muted, 0.06), {}, rival.about);
        const QPointF place(rival.pitch ? rival.pitch->value() : plot.x.valueAt(0.5), row++);
        if (rival.pitch)
            plot.add(Marker{place,
                            rival.symbol,
                            {rival.symbol == Symbol::Diamond ? theme.text : theme.accent, 1.5},
                            0.85,
                            rival.name});
        plot.add(Label{place,
                       {rival.pitch ? nameOf(*rival.pitch, input.notation()) : i18n("none"), theme.text},
                       {plot.x.shareOf(place.x()) < 0.6 ? 1.0 : -1.0, 0},
                       true,
                       false,
                       {},
                       0.4});
    }
    return {{{plot}}, 1, {}, i18n("Predictions: %1.", findings.join("; "))};
}

} // namespace

FigureKind rivalsFigure()
{
    return {"rivals",   i18n("Rival models"), i18n("Where other models put the pitch of the same tones."),
            "",         Workspace::Complex,   Takes::Complex,
            buildRivals};
}

} // namespace pitchsail
