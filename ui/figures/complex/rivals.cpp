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
    constexpr std::array rivalSymbols{Symbol::Down, Symbol::Up, Symbol::Square, Symbol::Dot};
    std::vector<Rival> rivals;
    for (const auto &[model, pitch] : input.results.predictions(complex)) {
        const Symbol symbol =
            rivals.empty() ? Symbol::Diamond : rivalSymbols[(rivals.size() - 1) % rivalSymbols.size()];
        rivals.insert(
            rivals.begin(),
            {.name = translated(model->title), .pitch = pitch, .symbol = symbol, .about = translated(model->about)});
    }
    if (!complex.pinned.empty())
        rivals.push_back({.name = i18n("Pinned"),
                          .pitch = input.results.pinnedPitch(complex).pitch(),
                          .symbol = Symbol::Ring,
                          .about = i18n("The computed pitch of the pinned complex.")});
    if (complex.matched)
        rivals.push_back({.name = i18n("Your match"),
                          .pitch = complex.matchingTone,
                          .symbol = Symbol::CircledCross,
                          .about = i18n("The sine that you tuned by ear.")});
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
    Plot plot{.x = pitchAxis(i18n("Pitch"), lowest / 1.4, highest * 1.4, input.notation()), .y = namedAxis({}, names)};
    plot.y.dataTitle = i18n("Row");
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            plot.add(Marker{.at = {tones[index].frequency.value(), 0},
                            .symbol = Symbol::Dot,
                            .ink = {theme.tone(index)},
                            .size = 0.6,
                            .name = toneLabel(index),
                            .tone = index});
    }
    for (int row = 1; const Rival &rival : rivals) {
        plot.addBox({plot.x.from, row - 0.45}, {plot.x.to, row + 0.45},
                    {.fill = withAlpha(theme.muted, 0.06), .tip = rival.about});
        const QPointF place(rival.pitch ? rival.pitch->value() : plot.x.valueAt(0.5), row++);
        if (rival.pitch)
            plot.add(Marker{.at = place,
                            .symbol = rival.symbol,
                            .ink = {rival.symbol == Symbol::Diamond ? theme.text : theme.accent, 1.5},
                            .size = 0.85,
                            .name = rival.name});
        plot.add(Label{.at = place,
                       .lettering = {rival.pitch ? nameOf(*rival.pitch, input.notation()) : i18n("none"), theme.text},
                       .side = {plot.x.shareOf(place.x()) < 0.6 ? 1.0 : -1.0, 0},
                       .distance = 0.4});
    }
    return {.panels = {{.content = plot}}, .summary = i18n("Predictions: %1.", findings.join("; "))};
}

} // namespace

FigureKind rivalsFigure()
{
    return {.name = "rivals",
            .title = i18n("Rival models"),
            .about = i18n("Where other models put the pitch of the same tones."),
            .whatIsThis =
                i18n("Several theories each put the pitch of these tones somewhere. Where they disagree, your ear can "
                     "judge. Try “Match the pitch by ear”: press Listen, tune the tone, and press Reveal."),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildRivals};
}

} // namespace pitchsail
