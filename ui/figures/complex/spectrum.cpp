#include "ui/figures/complex/other_sounds.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

/// Dragging moves the tone on whose stem it began.
Interaction dragging(const Plot &plot, const Complex &tones, const Complex &given, ParameterKind level)
{
    return {.undoLabel = i18n("Move a tone"),
            .act =
                [x = plot.x, top = plot.y.to, tones, given, level](State &state, const Pointer &pointer) {
                    const auto distance = [&](const Tone &tone) {
                        return std::abs(x.shareOf(tone.frequency.value()) - x.shareOf(pointer.pressedAt.x()));
                    };
                    const auto tone = static_cast<int>(std::ranges::min_element(tones, {}, distance) - tones.begin());
                    ComplexState &complex = state.complex;
                    const Parameter height{level, tone};
                    const double shown = height.valueIn(tones, complex.scale);
                    if (distance(tones[tone]) > 0.03 || pointer.pressedAt.y() > shown + 0.12 * top)
                        return;
                    const Hertz moved = given[tone].frequency * (pointer.at.x() / pointer.pressedAt.x());
                    if (pointer.at != pointer.pressedAt && complex.editing != ToneEditing::ByRatio
                        && complex.scale.covers(complex.settled(tone, moved)))
                        complex.set({ParameterKind::Frequency, tone}, complex.settled(tone, moved).value());
                    // The plot shows the tone after the shaping, and it is the one before that is set.
                    complex.set(height,
                                pointer.at.y() * (shown > 0 ? height.valueIn(given, complex.scale) / shown : 1));
                },
            .followsDrag = true};
}

/// Where the noise lies, and the pinned tones.
std::vector<LegendEntry> addBackdrop(Plot &plot, const FigureInput &input, ParameterKind level)
{
    const ComplexState &complex = input.state.complex;
    std::vector<LegendEntry> legend;
    if (const std::optional<Masker> &noise = complex.masker) {
        const QColor shade = input.theme.tint(input.theme.muted, 0.15);
        plot.addBox({noise->colour == NoiseColour::HighPass ? noise->edge.value() : plot.x.from, 0},
                    {noise->colour == NoiseColour::LowPass ? noise->edge.value() : plot.x.to, plot.y.to},
                    {.fill = shade});
        legend.push_back({.text = i18n("where the noise lies"),
                          .ink = {input.theme.tint(input.theme.muted, 0.3)},
                          .symbol = Symbol::Square});
    }
    const Ink ghost{input.theme.tint(input.theme.muted, 0.45), 4};
    for (int index = 0; index < countOf(complex.pinned); ++index) {
        const double hertz = complex.pinned[index].frequency.value();
        plot.addLine({hertz, 0}, {hertz, Parameter{level, index}.valueIn(complex.pinned, complex.scale)}, ghost);
    }
    if (!complex.pinned.empty())
        legend.push_back({.text = i18n("pinned (A)"), .ink = ghost});
    return legend;
}

Figure buildSpectrum(const FigureInput &input)
{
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
    Complex audible = sounding;
    std::erase_if(audible, [](const Tone &tone) { return tone.amplitude == 0; });
    const auto [low, high] = std::ranges::minmax(audible.empty() ? tones : audible, {}, &Tone::frequency);
    const auto [left, right] = std::ranges::minmax(framed, {}, &Tone::frequency);
    const std::optional<Hertz> pitch = complex.matching || complex.headline == Headline::ListenerOnly
                                           ? std::nullopt
                                           : input.results.pitch(complex).pitch();
    const auto wholeOctave = [&](Hertz frequency, double shift) {
        return complex.scale.lowestFrequency
               * std::exp2(std::floor(std::log2(frequency / complex.scale.lowestFrequency) + shift));
    };
    Plot plot{.x = pitchAxis(i18n("Frequency"), wholeOctave(left.frequency, -1.3), wholeOctave(right.frequency, 1.3),
                             input.notation()),
              .y = {.title = complex.levelInLuts ? i18n("Loudness (luts)") : i18n("Amplitude"),
                    .from = 0,
                    .to = roundedUp(1.2 * highest)}};
    const std::vector<LegendEntry> legend = addBackdrop(plot, input, level);
    if (pitch) {
        plot.addUpright(pitch->value(), {input.theme.text, 1, Qt::DashLine});
        plot.add(Label{.at = {pitch->value(), plot.y.to},
                       .lettering = {.text = i18n("Arcela's pitch"), .colour = input.theme.text, .scale = 0.85},
                       .side = {1, -1}});
    }
    for (int index = 0; index < countOf(tones); ++index) {
        const QPointF top(tones[index].frequency.value(), Parameter{level, index}.valueIn(tones, complex.scale));
        const bool heard = sounding[index].amplitude > 0;
        const Ink ink{heard ? input.theme.tone(index) : input.theme.muted, 2};
        plot.add(Curve{.points = QList{QPointF(top.x(), 0), top},
                       .ink = {ink.colour, 2, heard ? Qt::SolidLine : Qt::DotLine},
                       .tone = index});
        plot.add(Marker{.at = top,
                        .symbol = heard ? Symbol::Dot : Symbol::Ring,
                        .ink = ink,
                        .size = countOf(tones) > 16 ? 0.4 : 0.85,
                        .name = toneLabel(index),
                        .tone = index});
        plot.add(Label{.at = top, .lettering = {toneLabel(index), ink.colour}, .side = {0, 1}, .mayMove = false});
    }
    Figure figure{.panels = {{.content = plot, .interaction = dragging(plot, tones, complex.allTones(), level)}},
                  .legend = legend};
    figure.summary =
        i18n("Tones from %1 to %2.", nameOf(low.frequency, input.notation()), nameOf(high.frequency, input.notation()));
    if (pitch && (pitch->value() < plot.x.from || pitch->value() > plot.x.to))
        figure.addCaveat(i18n("The computed pitch, %1, lies beyond the axis.", nameOf(*pitch, input.notation())));
    return figure;
}

} // namespace

FigureKind spectrumFigure()
{
    return {.name = "spectrum",
            .title = i18n("Spectrum"),
            .about = i18n("The level and frequency of each tone. Drag one to change both."),
            .whatIsThis = i18n("Each stem is one tone: further right is higher, and taller is stronger. Whole "
                               "multiples of one frequency are harmonics, and fuse into one note. Try dragging the top "
                               "of a stem while the sound plays; the wheel zooms."),
            .workspace = Workspace::Complex,
            .takes = Takes::Complex,
            .build = buildSpectrum,
            .buildOtherSound = spectrumOfOtherSound};
}

} // namespace pitchsail
