#include "ui/figures/complex/tone_editor.h"

#include "ui/document/slots.h"
#include "ui/figures/axes.h"
#include "ui/figures/complex/tone_handles.h"
#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

/// In ems.
constexpr double fullHandle = 1.7;
constexpr double smallestNumberedHandle = 1.1;

/// Both axes fit the tones that the complex was framed by, and give way in steps only when a tone comes to an edge.
Axis frequencyAxisOfEditor(const ComplexInput &input, const ToneLayout &layout)
{
    const ComplexState &complex = input.state.complex;
    Complex framed = complex.framed();
    framed.insert(framed.end(), complex.pinned.begin(), complex.pinned.end());
    const auto [lowest, highest] = std::ranges::minmax(framed, {}, &Tone::frequency);
    const auto [left, right] = std::ranges::minmax(layout.tops, {}, &QPointF::x);
    const bool harmonic = complex.editing == ToneEditing::Harmonic;
    // Three tones or more are apt to have a low pitch, which is marked.
    Hertz from = lowest.frequency / (complex.tones.size() > 2 ? 5.5 : 2.1);
    Hertz to = harmonic ? highest.frequency * (layout.isCrowded() ? 1.08 : 1.4)
                        : std::max(lowest.frequency * 2.25, highest.frequency * 1.5);
    while (left.x() < 1.06 * from.value())
        from = from / 2;
    while (right.x() > (harmonic ? 0.985 : 0.94) * to.value())
        to = to * (harmonic ? 1.5 : 2);
    Axis axis = pitchAxis(i18n("Frequency"), from, to, input.notation());
    const bool inHertz = input.notation().unit == PitchUnit::InHertz;
    if (harmonic) { // on a linear axis they are evenly spaced, so each has room for a handle
        axis.from = 0;
        axis.logarithmic = false;
        axis.ticks.clear();
        for (int number = 1; !inHertz && number <= std::min(to / complex.fundamental, 128.0); ++number)
            axis.ticks.push_back(
                {(complex.fundamental * number).value(), nameOf(complex.fundamental * number, input.notation())});
        axis.between = [](double low, double high) { return Axis{.from = low, .to = high}; };
    }
    axis.grid = axis.showTitle = false;
    axis.unitAfterTicks = inHertz ? " Hz" : "";
    return axis;
}

Axis levelAxisOfEditor(const ComplexState &complex, const ToneLayout &layout)
{
    double fitted = 0;
    for (const Complex &tones : {complex.framed(), complex.pinned}) {
        for (int tone = 0; tone < countOf(tones); ++tone)
            fitted = std::max(fitted, Parameter{layout.level, tone}.valueIn(tones, complex.scale));
    }
    double top = roundedUp(1.25 * fitted);
    while (std::ranges::max(layout.tops, {}, &QPointF::y).y() > 0.95 * top)
        top = roundedUp(1.3 * top);
    return {.title = complex.levelInLuts ? i18n("Luts") : i18n("Level"), .from = 0, .to = top, .grid = false};
}

void addCatchingMarks(Plot &plot, const ToneLayout &layout, const Theme &theme)
{
    const QPointF chosen = layout.tops[layout.chosen];
    for (const FrequencyMark &mark : layout.marks) {
        const bool caught = sameFrequency(mark.frequency, Hertz(chosen.x()));
        // The least simple would crowd their neighbours, so until they catch a handle they are only ticks.
        plot.addLine({mark.frequency.value(), 0},
                     {mark.frequency.value(), plot.y.to * (mark.complexity > 9 && !caught ? 0.08 : 1)},
                     {theme.tint(theme.muted, 0.55), 1, Qt::DotLine});
        if (mark.complexity > 9 && !caught)
            continue;
        plot.add(Label{
            .at = {mark.frequency.value(), plot.y.to},
            .lettering = {' ' + mark.name + ' ', caught ? theme.tone(layout.chosen) : theme.muted, tickScale, caught},
            .side = {0, 1},
            .placement = Placement::Fixed,
            .distance = -0.3,
            .priority = caught ? 0 : -1.0 * mark.complexity,
            .optional = true});
    }
    if (!layout.showsEquilibrium)
        return;
    const double reference = layout.tops[layout.reference.value_or(0)].x();
    const double from = std::min(reference, chosen.x()) / 1.15;
    const double to = std::max(2.15 * reference, 1.15 * chosen.x());
    QPolygonF curve;
    for (const QPointF point : sampled(0, 1, 39, [&](double share) { return from * std::pow(to / from, share); }))
        curve << QPointF(point.y(), layout.equilibriumAt(Hertz(point.y())));
    const bool balanced = std::abs(chosen.y() / layout.equilibriumAt(Hertz(chosen.x())) - 1) < 1e-9;
    const QColor colour = balanced ? theme.tone(layout.chosen) : theme.muted;
    plot.add(Curve{.points = curve,
                   .ink = {colour, 1, Qt::DashLine},
                   .name = i18n("Equilibrium: here a tone is as loud as the other, in Arcela's model")});
    plot.add(Label{.at = {1.82 * reference, layout.equilibriumAt(Hertz(1.82 * reference))},
                   .lettering = {i18n("equilibrium"), colour, tickScale, balanced},
                   .side = {0, 1},
                   .placement = Placement::Fixed,
                   .backed = true,
                   .priority = -50,
                   .optional = true});
}

void addOtherSlot(Plot &plot, const ComplexInput &input, ParameterKind level)
{
    const ComplexState &complex = input.state.complex;
    if (complex.pinnedSetup && complex.pinnedSetup->stimulus.kind != SoundKind::Tones)
        return;
    const QColor ghost = input.theme.tint(input.theme.muted, 0.45);
    for (int tone = 0; tone < countOf(complex.pinned); ++tone) {
        const QPointF top(complex.pinned[tone].frequency.value(),
                          Parameter{level, tone}.valueIn(complex.pinned, complex.scale));
        if (top.y() == 0)
            continue;
        plot.addLine({top.x(), 0}, top, {ghost, 3});
        plot.add(Marker{.at = top,
                        .ink = {ghost},
                        .size = complex.pinned.size() > 8 ? 0.5 : 1.3,
                        .name = i18n("Sound %1", pinnedSlotName(complex))});
        if (complex.pinned.size() <= 8)
            plot.add(Label{.at = top,
                           .lettering = {pinnedSlotName(complex), input.theme.text, tickScale},
                           .placement = Placement::Fixed,
                           .priority = -20,
                           .optional = true});
    }
}

/// A pitch that is off the axis is named at its edge.
void addHeardPitch(Plot &plot, const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (!complex.showsListener() || complex.matching)
        return;
    const std::vector<Hertz> heard = input.results.hearing.heardPitches(complex);
    if (heard.size() != 1)
        return;
    const QString name = i18n("heard: %1", roughNameOf(heard[0], input.notation()));
    const double share = plot.x.shareOf(heard[0].value());
    Label label{.at = {plot.x.valueAt(std::clamp(share, 0.0, 1.0)), 0},
                .lettering = {name, input.theme.text, tickScale},
                .side = {share > 0.85 ? -1.0 : 1.0, 1},
                .placement = Placement::Fixed,
                .backed = true,
                .priority = -10,
                .optional = true};
    if (share < 0 || share > 1)
        label.lettering.text = share < 0 ? "← " + name : name + " →";
    else
        plot.add(
            Marker{.at = label.at, .symbol = Symbol::Diamond, .ink = {input.theme.text}, .size = 0.7, .name = name});
    if (share >= 0 && complex.editing == ToneEditing::Harmonic) { // above the stems, which stand close on either side
        label.at.setY(plot.y.to);
        label.side = {share < 0.05 ? 1.0 : 0.0, 1};
        label.distance = -0.3;
        plot.addUpright(heard[0].value(), {input.theme.muted, 1, Qt::DotLine});
    }
    plot.add(label);
}

/// The curve that equal harmonics would reach to.
void addVowelCurve(Plot &plot, const ComplexState &complex, const Theme &theme)
{
    const std::optional<Vowel> &vowel = complex.shaping.vowel;
    if (!vowel || complex.levelInLuts)
        return;
    QPolygonF curve = sampled(0, 1, 300, [&](double share) {
        return complex.tones[0].tone.amplitude * vowel->gainAt(Hertz(plot.x.valueAt(share)));
    });
    for (QPointF &point : curve)
        point.setX(plot.x.valueAt(point.x()));
    plot.add(Curve{.points = curve, .ink = {theme.muted, 1.2, Qt::DashLine}, .name = i18n("The mouth's filter")});
    for (const Hertz formant : {vowel->firstFormant, vowel->secondFormant})
        plot.add(Label{.at = {formant.value(), plot.y.to},
                       .lettering = {i18n("formant"), theme.muted, tickScale},
                       .side = {0, 1},
                       .placement = Placement::Fixed,
                       .distance = -0.3,
                       .optional = true});
}

struct Stem {
    QPointF top;
    QString number;
    QString tip;
    int tone = noTone;
    double size = fullHandle;
    bool hollow = false;
    bool chosen = false;
};

void addStem(Plot &plot, const Stem &stem, const Theme &theme)
{
    const QColor colour = stem.tone == noTone ? theme.muted : theme.tone(stem.tone);
    const double width = std::clamp(2.4 * stem.size, 1.5, 4.0);
    plot.add(Curve{.points = QList{QPointF(stem.top.x(), 0), stem.top}, .ink = {colour, width}, .tone = stem.tone});
    if (stem.hollow)
        plot.addLine({stem.top.x(), 0}, stem.top, {theme.background, width / 2});
    if (stem.chosen)
        plot.add(Marker{.at = stem.top, .symbol = Symbol::Ring, .ink = {theme.text, 1.6}, .size = stem.size + 0.36});
    plot.add(Marker{.at = stem.top,
                    .symbol = stem.hollow ? Symbol::Ring : Symbol::Dot,
                    .ink = {colour, 1.6},
                    .size = stem.size - (stem.hollow ? 0.12 : 0),
                    .name = stem.tip,
                    .tone = stem.tone});
    if (stem.size >= smallestNumberedHandle)
        plot.add(Label{.at = stem.top,
                       .lettering = {stem.number, stem.hollow ? colour : Theme::textOn(colour),
                                     stem.size < 1.4 ? 0.72 : 0.9, true},
                       .placement = Placement::Fixed,
                       .priority = stem.chosen ? 2.0 : 1.0,
                       .optional = true});
}

/// As large as its neighbours leave room for.
double handleSizeOf(int tone, const ToneLayout &layout, const Plot &plot, double widthInEms)
{
    double room = fullHandle;
    for (int other = 0; other < countOf(layout.tops) && layout.tops.size() > 4 && tone != layout.chosen; ++other) {
        const double apart = std::abs(plot.x.shareOf(layout.tops[other].x()) - plot.x.shareOf(layout.tops[tone].x()));
        room = other == tone ? room : std::min(room, 0.92 * apart * widthInEms);
    }
    return std::max(room, 0.5);
}

void addStems(Plot &plot, const ComplexInput &input, const ToneLayout &layout)
{
    const ComplexState &complex = input.state.complex;
    const Complex sounding = complex.sounding();
    if (layout.missingFundamental)
        addStem(plot,
                {.top = *layout.missingFundamental,
                 .number = "1",
                 .tip = i18n("The fundamental is missing. Click to add it"),
                 .hollow = true},
                input.theme);
    const auto addStemOf = [&](int tone) {
        addStem(plot,
                {.top = layout.tops[tone],
                 .number = QString::number(complex.harmonicOf(tone).value_or(tone + 1)),
                 .tip = input.toneLabel(tone),
                 .tone = tone,
                 .size = handleSizeOf(tone, layout, plot, input.size.width() - 5),
                 .hollow = sounding[tone].amplitude == 0,
                 .chosen = tone == layout.chosen},
                input.theme);
    };
    for (int tone = 0; tone < countOf(layout.tops); ++tone) {
        if (tone != layout.chosen)
            addStemOf(tone);
    }
    addStemOf(layout.chosen);
    for (int tone = 0; tone < countOf(layout.tops); ++tone) {
        if (const EarSide side = complex.tones[tone].side; side != EarSide::Both)
            plot.add(Label{.at = layout.tops[tone],
                           .lettering = {side == EarSide::Left ? i18n("left ear") : i18n("right ear"),
                                         input.theme.tone(tone), tickScale},
                           .side = {side == EarSide::Left ? -1.0 : 1.0, 1},
                           .placement = Placement::Fixed,
                           .backed = true,
                           .distance = 0.6,
                           .optional = true});
    }
    for (int tone = 0; tone < countOf(layout.tops) && layout.tops.size() <= 4; ++tone) {
        if (tone != layout.chosen) // whose frequency is beside its slider
            plot.add(Label{.at = layout.tops[tone],
                           .lettering = {nameOf(Hertz(layout.tops[tone].x()), input.notation()), input.theme.tone(tone),
                                         tickScale},
                           .side = {layout.tops[tone].x() > layout.tops[layout.chosen].x() ? 1.0 : -1.0, 0},
                           .placement = Placement::Fixed,
                           .backed = true,
                           .distance = 0.7,
                           .priority = -5,
                           .optional = true});
    }
}

} // namespace

std::vector<LegendEntry> addNoiseShade(Plot &plot, const ComplexInput &input)
{
    const std::optional<Masker> &noise = input.state.complex.masker;
    if (!noise)
        return {};
    plot.addBox({noise->colour == NoiseColour::HighPass ? noise->edge.value() : plot.x.from, 0},
                {noise->colour == NoiseColour::LowPass ? noise->edge.value() : plot.x.to, plot.y.to},
                {.fill = input.theme.tint(input.theme.muted, 0.15), .tip = i18n("The noise lies here")});
    return {{.text = i18n("where the noise lies"),
             .ink = {input.theme.tint(input.theme.muted, 0.3)},
             .symbol = Symbol::Square}};
}

Figure toneEditor(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    const ToneLayout layout(input.state);
    Plot plot{.x = frequencyAxisOfEditor(input, layout), .y = levelAxisOfEditor(complex, layout), .headroom = 0.9};
    addNoiseShade(plot, input);
    addVowelCurve(plot, complex, input.theme);
    addCatchingMarks(plot, layout, input.theme);
    addOtherSlot(plot, input, layout.level);
    addHeardPitch(plot, input);
    addStems(plot, input, layout);
    Figure figure{.panels = {{.content = std::move(plot), .interaction = editingTones(complex, layout)}}, .remark = ""};
    figure.summary = i18n("Each stem is a tone. %1. The arrow keys move it, and Enter chooses the next.",
                          toneTip(layout.chosen, complex.tones[layout.chosen].tone, input));
    return figure;
}

} // namespace pitchsail
