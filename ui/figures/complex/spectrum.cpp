#include "ui/document/slots.h"
#include "ui/figures/complex/other_sounds.h"
#include "ui/figures/complex/tone_editor.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

/// Where the noise lies, and the pinned tones.
std::vector<LegendEntry> addBackdrop(Plot &plot, const ComplexInput &input, ParameterKind level)
{
    const ComplexState &complex = input.state.complex;
    std::vector<LegendEntry> legend = addNoiseShade(plot, input);
    const Ink ghost{input.theme.tint(input.theme.muted, 0.45), 4};
    for (int index = 0; index < countOf(complex.pinned); ++index) {
        const double hertz = complex.pinned[index].frequency.value();
        plot.addLine({hertz, 0}, {hertz, Parameter{level, index}.valueIn(complex.pinned, complex.scale)}, ghost);
    }
    if (!complex.pinned.empty())
        legend.push_back({.text = i18n("sound %1", pinnedSlotName(complex)), .ink = ghost});
    return legend;
}

/// The lowest frequency that the axis should hold: that of a tone, or one where a model is apt to put the pitch.
/// The models' own answers would not do, for they jump about under a slider.
Hertz lowestOfInterest(const ComplexInput &input, Hertz lowestTone)
{
    const ComplexState &complex = input.state.complex;
    Complex tones = complex.framed();
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude == 0; });
    std::ranges::sort(tones, {}, &Tone::frequency);
    Hertz lowest = lowestTone;
    if (tones.size() < 2 || complex.matching)
        return lowest;
    constexpr double highestTellingHarmonic = 16;
    const Hertz spacing = tones[1].frequency - tones[0].frequency;
    // Masking noise is there to cover the place of that pitch.
    if ((complex.showsListener() || complex.masker) && spacing * highestTellingHarmonic > lowestTone)
        lowest = std::min(lowest, spacing);
    if (complex.showsArcela())
        lowest = std::min(lowest, input.results.framedSum(complex).value_or(tones[0]).frequency);
    return lowest;
}

struct MarkedPitch {
    Hertz pitch;
    QString name;
    Ink ink;
};

/// Those of the two models that the headline shows.
std::vector<MarkedPitch> markedPitches(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    std::vector<MarkedPitch> marked;
    if (complex.matching)
        return marked;
    // Tones that are heard apart are their own marks.
    const std::vector<Hertz> heard =
        complex.showsListener() ? input.results.hearing.heardPitches(complex) : std::vector<Hertz>();
    if (heard.size() == 1)
        marked.push_back({.pitch = heard[0],
                          .name = i18n("heard, %1", roughNameOf(heard[0], input.notation())),
                          .ink = {input.theme.warning, 1, Qt::DashLine}});
    const std::optional<Hertz> computed = input.results.pitch(complex).pitch();
    if (computed && complex.showsArcela())
        marked.push_back({.pitch = *computed,
                          .name = i18n("Arcela, %1", roughNameOf(*computed, input.notation())),
                          .ink = {input.theme.text, 1.2, Qt::DotLine}});
    return marked;
}

Figure buildSpectrum(const ComplexInput &input)
{
    if (input.onScreen)
        return toneEditor(input);
    const ComplexState &complex = input.state.complex;
    const Complex tones = complex.tonesAsShaped();
    const Complex sounding = complex.sounding();
    const ParameterKind level = complex.levelInLuts ? ParameterKind::Loudness : ParameterKind::Amplitude;
    Complex framed = complex.framed();
    framed.insert(framed.end(), tones.begin(), tones.end());
    framed.insert(framed.end(), complex.pinned.begin(), complex.pinned.end());
    double highest = 0;
    for (int index = 0; index < countOf(framed); ++index)
        highest = std::max(highest, Parameter{level, index}.valueIn(framed, complex.scale));
    const auto [left, right] = std::ranges::minmax(framed, {}, &Tone::frequency);
    const auto wholeOctave = [&](Hertz frequency, double shift) {
        return complex.scale.lowestFrequency
               * std::exp2(std::floor(std::log2(frequency / complex.scale.lowestFrequency) + shift));
    };
    const Hertz from =
        std::min(wholeOctave(left.frequency, -1.3), wholeOctave(lowestOfInterest(input, left.frequency), -0.1));
    Plot plot{.x = pitchAxis(i18n("Frequency"), from, wholeOctave(right.frequency, 1.3), input.notation()),
              .y = {.title = complex.levelInLuts ? i18n("Loudness (luts)") : i18n("Amplitude"),
                    .from = 0,
                    .to = roundedUp(1.25 * highest)}};
    std::vector<LegendEntry> legend = addBackdrop(plot, input, level);
    const std::vector<MarkedPitch> pitches = markedPitches(input);
    const bool many = countOf(tones) > 8;
    for (int index = 0; index < countOf(tones); ++index) {
        const QPointF top(tones[index].frequency.value(), Parameter{level, index}.valueIn(tones, complex.scale));
        const QString name = input.toneLabel(index);
        const bool heard = sounding[index].amplitude > 0;
        const Ink ink{heard ? input.theme.tone(many ? 0 : index) : input.theme.muted, 2};
        plot.add(Curve{.points = QList{QPointF(top.x(), 0), top},
                       .ink = {ink.colour, many ? 1.0 : 2.0, heard ? Qt::SolidLine : Qt::DotLine},
                       .tone = index});
        plot.add(Marker{.at = top,
                        .symbol = heard ? Symbol::Dot : Symbol::Ring,
                        .ink = ink,
                        .size = many ? 0.35 : 0.7,
                        .name = name,
                        .tone = index});
        plot.obstacles.emplace_back(QPointF(top.x(), 0), top);
        // Among many, a name that is not right on its stem could be taken for a neighbour's.
        plot.add(Label{.at = top,
                       .lettering = {name, ink.colour},
                       .side = {0, 1},
                       .placement = many ? Placement::Fixed : Placement::Fanned,
                       .backed = true,
                       .distance = 0.05,
                       .priority = top.y(),
                       .clearance = 0.5,
                       .optional = many});
    }
    DataTable numbers = dataOf({.panels = {{.content = plot}}, .legend = legend});
    for (const MarkedPitch &marked : pitches) {
        const double at = marked.pitch.value();
        double foot = 0;
        for (const QRectF &stem : plot.obstacles) { // it stops short of a tone's name
            if (std::abs(plot.x.shareOf(stem.x()) - plot.x.shareOf(at)) < 0.03)
                foot = std::max(foot, stem.bottom() + 0.12 * plot.y.to);
        }
        plot.addLine({at, foot}, {at, plot.y.to}, marked.ink);
        legend.push_back({.text = marked.name, .ink = marked.ink});
        numbers.add({marked.name}, {marked.pitch.value(), NAN}); // a pitch has no level
    }
    Figure figure{.panels = {{.content = plot}}, .legend = legend, .data = [numbers] { return numbers; }};
    figure.panelHeight = heightAtWidth(input, 17);
    figure.summary = pitches.empty()
                         ? i18n("Each stem is a tone.")
                         : i18n("Each stem is a tone, and a broken line is the pitch that a model predicts.");
    if (std::ranges::any_of(pitches, [&](const MarkedPitch &marked) {
            return std::abs(plot.x.shareOf(marked.pitch.value()) - 0.5) > 0.5;
        }))
        figure.addCaveat(i18n("A predicted pitch lies far from the tones."));
    if (many)
        figure.addCaveat(i18n("Only the tones with room are named."));
    return figure;
}

} // namespace

FigureKind spectrumFigure()
{
    return {.title = i18n("Spectrum"),
            .about = i18n("The level and frequency of each tone. In the window it is the tone editor."),
            .whatIsThis = i18n("Each stem is one tone: further right is higher, and taller is stronger. Whole "
                               "multiples of one frequency are harmonics, and fuse into one note. Try dragging a stem "
                               "while the sound plays: Shift is finer, Alt passes the marks, and the wheel zooms."),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildSpectrum,
            .buildOtherSound = spectrumOfOtherSound};
}

} // namespace pitchsail
