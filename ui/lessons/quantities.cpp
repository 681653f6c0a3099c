#include "ui/lessons/quantities.h"

#include "core/complex/equilibrium.h"
#include "core/complex/fundamental.h"

namespace pitchsail {
namespace {

using Values = std::vector<double>;

Values midiNumbers(const std::vector<Note> &notes)
{
    Values numbers;
    for (const Note note : notes)
        numbers.push_back(note.midi);
    return numbers;
}

Values valuesOf(std::optional<Hertz> pitch)
{
    return pitch ? Values{pitch->value()} : Values();
}

auto ofPair(double (*measure)(const Addition &))
{
    return [measure](const State &state, Results &results) {
        const Addition *pair = results.addition(state.complex);
        return pair != nullptr ? Values{measure(*pair)} : Values();
    };
}

auto ofInterval(double (*measure)(const IntervalReading &))
{
    return [measure](const State &state, Results &results) {
        const std::optional<IntervalReading> reading = results.interval(state);
        return reading ? Values{measure(*reading)} : Values();
    };
}

std::vector<LessonQuantity> complexQuantities()
{
    constexpr Workspace complex = Workspace::Complex;
    return {{"pitch_hz", i18n("The computed pitch"), complex, 0.5,
             [](const State &state, Results &results) { return valuesOf(results.pitch(state.complex).pitch()); }},
            {"grey", i18n("Whether the sum is grey"), complex, 0,
             [](const State &state, Results &results) {
                 return Values{results.pitch(state.complex).status == PitchStatus::Grey ? 1.0 : 0.0};
             }},
            {"fundamental_hz", i18n("The common fundamental"), complex, 0.01,
             [](const State &state, Results &) { return valuesOf(commonFundamental(state.complex.sounding())); }},
            {"symmetry", i18n("The symmetry ξ"), complex, 0.005,
             ofPair([](const Addition &pair) { return pair.symmetry; })},
            {"peaks", i18n("The number of peaks"), complex, 0, ofPair([](const Addition &pair) -> double {
                 return countOf(equilibriumOf(pair.x.afp, pair.y.afp).peakAngles);
             })},
            {"ratio", i18n("The frequency ratio of the pair"), complex, 0.001,
             ofPair([](const Addition &pair) { return pair.y.afp.frequency / pair.x.afp.frequency; })},
            {"loudness_ratio", i18n("The loudness ratio of the pair"), complex, 0.02,
             ofPair([](const Addition &pair) { return pair.y.qol.loudness / pair.x.qol.loudness; })},
            {"hue_deg", i18n("The hue of the computed pitch"), complex, 2, [](const State &state, Results &results) {
                 const ComputedPitch &pitch = results.pitch(state.complex);
                 return pitch.definite() ? Values{pitch.result.hsv.hue} : Values();
             }}};
}

std::vector<LessonQuantity> otherQuantities()
{
    return {{"note_at_cursor", i18n("The notes at the cursor"), Workspace::Recording, 0,
             [](const State &state, Results &results) { return midiNumbers(results.notesAtCursor(state)); }},
            {"cursor_s", i18n("The cursor's time"), Workspace::Recording, 0.25,
             [](const State &state, Results &) { return Values{state.view.cursor.value()}; }},
            {"false_fundamental", i18n("The false fundamentals"), Workspace::Grid, 0,
             [](const State &state, Results &) {
                 return midiNumbers(falseFundamentals(NoteSet(state.grid.notes)).notes());
             }},
            {"note_count", i18n("The number of notes played"), Workspace::Grid, 0,
             [](const State &state, Results &) { return Values{1.0 * countOf(state.grid.notes)}; }},
            {"sounding_cell", i18n("The cells that sound"), Workspace::Grid, 0,
             [](const State &state, Results &) { return midiNumbers(soundedBy(NoteSet(state.grid.notes)).notes()); }},
            {"interval_cents", i18n("The interval in cents"), Workspace::Intervals, 2,
             ofInterval([](const IntervalReading &reading) { return reading.method1.size.value(); })},
            {"semitones", i18n("The interval in semitones"), Workspace::Intervals, 0,
             ofInterval([](const IntervalReading &reading) -> double { return reading.method1.semitones; })},
            {"beat_hz", i18n("The beat of the nearest harmonics"), Workspace::Intervals, 0.5,
             ofInterval([](const IntervalReading &reading) { return reading.method2.best.beatRate().value(); })}};
}

} // namespace

const std::vector<LessonQuantity> &lessonQuantities()
{
    static const std::vector<LessonQuantity> all = [] {
        std::vector<LessonQuantity> quantities = complexQuantities();
        std::ranges::move(otherQuantities(), std::back_inserter(quantities));
        return quantities;
    }();
    return all;
}

bool goalsMet(const std::vector<Goal> &goals, const State &state, Results &results)
{
    return std::ranges::all_of(goals, [&](const Goal &goal) {
        const auto quantity = std::ranges::find(lessonQuantities(), goal.quantity, &LessonQuantity::key);
        return quantity != lessonQuantities().end()
               && std::ranges::any_of(quantity->measure(state, results),
                                      [&](double value) { return std::abs(value - goal.value) <= goal.tolerance; });
    });
}

} // namespace pitchsail
