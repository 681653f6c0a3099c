#include "ui/figures/complex/tone_layout.h"

#include "ui/text/i18n.h"

namespace pitchsail {
namespace {

/// Those of the just scale within an octave, and then the next harmonics.
std::vector<FrequencyMark> simpleRatiosFrom(Hertz reference, bool upwards)
{
    const std::vector<std::tuple<int, int, QString>> ratios{{5, 6, i18n("minor third")},
                                                            {4, 5, i18n("major third")},
                                                            {3, 4, i18n("fourth")},
                                                            {2, 3, i18n("fifth")},
                                                            {3, 5, i18n("major sixth")},
                                                            {1, 2, i18n("octave")},
                                                            {2, 5, i18n("major tenth")},
                                                            {1, 3, i18n("twelfth")},
                                                            {1, 4, i18n("double octave")},
                                                            {1, 5, {}},
                                                            {1, 6, {}}};
    std::vector<FrequencyMark> marks;
    marks.reserve(ratios.size());
    for (const auto &[low, high, interval] : ratios)
        marks.push_back({.frequency = upwards ? reference * high / low : reference * low / high,
                         .name = QString("%1:%2").arg(low).arg(high),
                         .complexity = low + high,
                         .interval = interval});
    return marks;
}

bool movesFrequencies(const Shaping &shaping)
{
    return shaping.shift != Hertz(0) || shaping.stretch != 2 || shaping.mistuningPercent != 0;
}

} // namespace

ToneLayout::ToneLayout(const State &state)
    : level(state.complex.levelInLuts ? ParameterKind::Loudness : ParameterKind::Amplitude), chosen(state.chosenTone())
{
    const ComplexState &complex = state.complex;
    const Complex shaped = complex.tonesAsShaped();
    const Complex sounding = complex.sounding();
    bool hasFundamental = false;
    for (int tone = 0; tone < countOf(shaped); ++tone) {
        tops << QPointF(shaped[tone].frequency.value(), Parameter{level, tone}.valueIn(shaped, complex.scale));
        hasFundamental = hasFundamental || complex.harmonicOf(tone) == 1;
        if (tone != chosen && sounding[tone].amplitude > 0 && (!reference || tops[tone].x() < tops[*reference].x()))
            reference = tone;
    }
    if (complex.editing == ToneEditing::Harmonic) {
        if (!hasFundamental && !complex.matching && complex.scale.covers(complex.fundamental))
            missingFundamental = {complex.fundamental.value(), tops[reference.value_or(chosen)].y()};
    } else if (reference && !isCrowded() && !movesFrequencies(complex.shaping)) {
        marks = simpleRatiosFrom(Hertz(tops[*reference].x()), tops[chosen].x() >= tops[*reference].x());
        showsEquilibrium = complex.showsArcela() && tops.size() <= 4;
    }
}

double ToneLayout::equilibriumAt(Hertz frequency) const
{
    const QPointF other = tops[reference.value_or(chosen)];
    return level == ParameterKind::Loudness ? other.y() : other.y() * squared(other.x() / frequency.value());
}

} // namespace pitchsail
