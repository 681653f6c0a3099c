#include "ui/figures/hearing/ear_figure.h"

#include <ranges>

namespace pitchsail {
namespace {

struct Rival {
    QString name;
    PitchGuesses guesses;
    Symbol symbol;
    QString about;
    bool isModel = true;
};

/// From the bottom row up.
std::vector<Rival> rivalsOf(const EarInput &input)
{
    const ComplexState &complex = input.figure.state.complex;
    std::vector<Rival> rivals;
    for (const auto &[model, guesses] : input.ear.predictions())
        rivals.insert(rivals.begin(), {.name = translated(model->title),
                                       .guesses = guesses,
                                       .symbol = input.figure.onScreen ? symbolOf(*model) : Symbol::Square,
                                       .about = translated(model->about)});
    if (input.complex == nullptr)
        return rivals;
    if (!complex.pinned.empty()) {
        const std::optional<Hertz> pitch = input.complex->pinnedPitch(complex).pitch();
        rivals.push_back({.name = i18n("Pinned"),
                          .guesses = pitch ? PitchGuesses{{.pitch = *pitch}} : PitchGuesses(),
                          .symbol = Symbol::Ring,
                          .about = i18n("Arcela's pitch for the sound in the other slot, A or B."),
                          .isModel = false});
    }
    if (complex.matched)
        rivals.push_back({.name = i18n("Your match"),
                          .guesses = {{.pitch = complex.matchingTone}},
                          .symbol = Symbol::CircledCross,
                          .about = i18n("The sine that you tuned by ear."),
                          .isModel = false});
    return rivals;
}

void addRival(Plot &plot, const Rival &rival, int row, const FigureInput &input)
{
    const Theme &theme = input.theme;
    plot.addBox({plot.x.from, row - 0.45}, {plot.x.to, row + 0.45},
                {.fill = withAlpha(theme.muted, input.onScreen ? 0.06 : 0.12), .tip = rival.about});
    const std::optional<Hertz> pitch = pitchOf(rival.guesses);
    const bool lowRows = input.size.height() - 7 < 1.1 * (plot.y.to - plot.y.from);
    const QPointF place(pitch ? pitch->value() : plot.x.valueAt(0.4), row);
    for (std::size_t i = 1; i < rival.guesses.size(); ++i)
        plot.add(Marker{.at = {rival.guesses[i].pitch.value(), place.y() - (input.onScreen ? 0.33 : 0)},
                        .symbol = Symbol::Ring,
                        .ink = {theme.muted, 0.8},
                        .size = 0.35,
                        .name = i18n("%1, runner-up", rival.name)});
    if (pitch)
        plot.add(Marker{.at = place,
                        .symbol = rival.symbol,
                        .ink = {rival.symbol == Symbol::Diamond ? theme.text : theme.accent, 1.5},
                        .size = 0.85,
                        .name = rival.name});
    plot.add(Label{.at = place,
                   .lettering = {.text = pitch ? roughNameOf(*pitch, input.notation()) : i18n("none"),
                                 .colour = theme.text,
                                 .scale = lowRows ? 0.7 : 0.9},
                   .side = {plot.x.shareOf(place.x()) < 0.6 ? 1.0 : -1.0, 0},
                   .placement = Placement::Fixed,
                   .backed = true,
                   .distance = 0.4});
    if (!input.onScreen) { // in a column of their own, clear of the runners-up
        auto &label = std::get<Label>(plot.marks.back());
        label.side = {plot.x.shareOf(place.x()) < 0.75 ? -1.0 : 1.0, 0};
        label.at.setX(label.side.x() < 0 ? plot.x.to : plot.x.from);
        label.backed = false;
        label.distance = 0;
    }
}

/// Those that agree are named together.
QString findingsOf(const std::vector<Rival> &rivals, const Notation &notation)
{
    QStringList answers;
    std::map<QString, QStringList> names;
    for (const Rival &rival : std::views::reverse(rivals)) {
        if (!rival.isModel)
            continue;
        const std::optional<Hertz> pitch = pitchOf(rival.guesses);
        answers << (pitch ? roughNameOf(*pitch, notation) : i18n("no pitch"));
        names[answers.back()] << rival.name;
    }
    answers.removeDuplicates();
    if (answers.size() == 1)
        return i18n("Every model gives %1.", answers[0]);
    for (QString &answer : answers)
        answer = i18n("%1 (%2)", answer, names[answer].join(", "));
    return i18n("The models give %1.", inWords(answers));
}

QString othersAmong(const std::vector<Rival> &rivals, const Notation &notation)
{
    QString sentences;
    for (const Rival &rival : rivals) {
        if (const std::optional<Hertz> pitch = pitchOf(rival.guesses); pitch && !rival.isModel)
            sentences += ' ' + i18n("%1: %2.", rival.name, roughNameOf(*pitch, notation));
    }
    return sentences;
}

Figure buildRivals(const EarInput &input)
{
    const Notation &notation = input.figure.notation();
    const Complex &tones = input.ear.sound().partials;
    const std::vector<Rival> rivals = rivalsOf(input);
    std::vector<Hertz> shown;
    for (const Tone &tone : tones)
        shown.push_back(tone.frequency);
    QStringList names{input.complex != nullptr ? i18n("Tones") : i18n("Partials")};

    for (const Rival &rival : rivals) {
        const std::optional<Hertz> pitch = pitchOf(rival.guesses);
        names << rival.name;
        shown.push_back(pitch.value_or(shown.empty() ? Hertz(200) : shown.back()));
    }
    const auto [lowest, highest] = std::ranges::minmax(shown);
    Plot plot{.x = pitchAxis(i18n("Pitch"), lowest / 2.2, highest * 2.2, notation), .y = namedAxis({}, names)};
    plot.y.dataTitle = i18n("Row");
    for (int index = 0; index < countOf(tones); ++index) {
        if (tones[index].amplitude > 0)
            plot.add(Marker{.at = {tones[index].frequency.value(), 0},
                            .symbol = Symbol::Dot,
                            .ink = {input.figure.onScreen && input.complex != nullptr ? input.figure.theme.tone(index)
                                                                                      : input.figure.theme.text},
                            .size = tones.size() > 16 ? 0.35 : 0.6,
                            .name = input.figure.toneLabel(index),
                            .tone = index});
    }
    for (int row = 1; const Rival &rival : rivals)
        addRival(plot, rival, row++, input.figure);
    return {
        .panels = {{.content = plot}},
        .legend = {{.text = i18n("the model's pitch"), .ink = {input.figure.theme.accent}, .symbol = Symbol::Square},
                   {.text = i18n("runners-up"), .ink = {input.figure.theme.muted, 0.8}, .symbol = Symbol::Ring}},
        .summary = findingsOf(rivals, notation) + othersAmong(rivals, notation),
        .panelHeight = 2.5 * countOf(names) + 3};
}

FigureKind rivalsWords()
{
    return {.title = i18n("Rival models"),
            .about = i18n("Where each model puts the pitch of the same sound, with its runners-up."),
            .whatIsThis =
                i18n("Each row is a theory of pitch, with its answer and, as small rings, its runners-up. The listener "
                     "model, in which the ear's filters vote, is our best guess at what people hear. Try pointing at a "
                     "row to read how it works, and judge by ear where they disagree.")};
}

} // namespace

FigureKind rivalsFigure()
{
    return earFigureOfComplex(rivalsWords(), EarPart::AllModels, buildRivals);
}

FigureKind momentRivalsFigure()
{
    return earFigureOfRecording(rivalsWords(), EarPart::AllModels, buildRivals);
}

} // namespace pitchsail
