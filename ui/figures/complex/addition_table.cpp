#include "ui/figures/complex/tone_marks.h"

namespace pitchsail {
namespace {

/// The stage at which each row of the table is reached.
constexpr std::array rowStages{0, 0, 1, 1, 2, 3, 4};

Figure buildAdditionTable(const FigureInput &input)
{
    const ComplexState &complex = input.state.complex;
    const Addition *step = input.results.addition(complex);
    if (step == nullptr)
        return needsTwoTones();
    if (complex.matching)
        return answerHidden();
    const Ink x = inkOf(input.theme, step->xIndex);
    const Ink y = inkOf(input.theme, step->yIndex);
    const Ink sum{input.theme.text};
    const std::vector<MarkedTone> rows{{step->x, 0, "x", x},
                                       {step->y, 0, "y", y},
                                       {step->transposedX, 0, "x̄", x},
                                       {step->transposedY, 0, "ȳ", y},
                                       {formsOf(step->plainSum, complex.scale), 0, "ū*", sum},
                                       {step->transposedSum, 0, "ū", sum},
                                       {step->sum, 0, "u", sum}};

    TextTable sound{{"", "a", i18n("f (Hz)"), "p (°)", "q", i18n("o (oct.)"), i18n("l (luts)")}, {}};
    TextTable colour{{"", "h (°)", "s", "v", "r", "g", "b"}, {}};
    for (int row = 0; row < countOf(rows); ++row) {
        const auto &[afp, qol, hsv, rgb] = rows[row].forms;
        const bool current = complex.addition > 0 && rowStages[row] == nearestInt(complex.stage);
        sound.rows.push_back(
            {{rows[row].label, brief(afp.amplitude), fixed(afp.frequency.value(), 2), fixed(afp.phase.value(), 1),
              fixed(qol.quotient, 4), fixed(qol.octaves, 3), brief(qol.loudness.value())},
             rows[row].ink.colour,
             current});
        colour.rows.push_back({{rows[row].label, fixed(hsv.hue, 1), fixed(hsv.saturation, 3), fixed(hsv.value, 3),
                                fixed(rgb.red, 3), fixed(rgb.green, 3), fixed(rgb.blue, 3)},
                               rows[row].ink.colour,
                               current});
    }
    const int number = complex.addition > 0 ? complex.addition : countOf(input.results.pitch(complex).steps);
    const Interaction choosing{i18n("Choose a stage"), [number](State &state, const Pointer &pointer) {
                                   state.complex.addition = number;
                                   state.complex.stage = rowStages.at(floorInt(pointer.at.y()));
                               }};
    Figure figure{{{sound, 1.15, i18n("AFP and QOL"), {}, choosing}, {colour, 1, i18n("HSV and RGB"), {}, choosing}},
                  input.isWide() ? 2 : 1};
    figure.summary =
        i18n("%1: ū* = x̄ + ȳ, and ū = ξ ū* with ξ = %2.", pairName(input, *step), fixed(step->symmetry, 4));
    if (step->grey)
        figure.summary += ' ' + i18n("The sum is grey, and is given hue 0.");
    figure.data = [rows] { return coordinatesOf(rows); };
    return figure;
}

} // namespace

FigureKind additionTableFigure()
{
    return {"addition-table",
            i18n("One addition in numbers"),
            i18n("AFP, QOL, HSV and RGB at each stage of Algorithm A. Click a row to go to its stage."),
            "Arcela 15–18",
            Workspace::Complex,
            Takes::Complex,
            buildAdditionTable};
}

} // namespace pitchsail
