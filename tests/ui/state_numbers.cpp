#include "tests/ui/state_numbers.h"

#include "ui/document/tuned_keyboard.h"
#include "ui/figures/catalogue.h"
#include "ui/lessons/quantities.h"

#include <numeric>
#include <set>

namespace pitchsail {
namespace {

/// Of a note's pitch or a harmonic, which the program measures from the synthesised sound.
constexpr double measuringErrorHertz = 0.02;

std::optional<double> nearestOf(const std::vector<double> &values, double wanted)
{
    if (values.empty())
        return std::nullopt;
    return std::ranges::min(values, {}, [&](double value) { return std::abs(value - wanted); });
}

LessonNumber noteAmong(const QString &name, int midi, const std::vector<Note> &notes)
{
    std::vector<double> numbers(notes.size());
    std::ranges::transform(notes, numbers.begin(), &Note::midi);
    return LessonNumber{name, "note", 1.0 * midi}.readAs(nearestOf(numbers, midi));
}

int semitonesToHarmonic(int multiple)
{
    return nearestInt(12 * std::log2(multiple));
}

std::set<int> firstHarmonicsOf(int midi)
{
    return {midi, midi + semitonesToHarmonic(2), midi + semitonesToHarmonic(3), midi + semitonesToHarmonic(4)};
}

} // namespace

LessonNumber LessonNumber::readAs(std::optional<double> reading, double tolerance) const
{
    LessonNumber number = *this;
    number.readings.push_back({.value = reading, .tolerance = tolerance});
    return number;
}

std::optional<double> StateNumbers::measured(const char *key) const
{
    const std::vector<double> values = findQuantity(key)->measure(state, results);
    return values.size() == 1 ? std::optional(values[0]) : std::nullopt;
}

LessonNumber StateNumbers::toneCount() const
{
    return {"the number of tones", "", 1.0 * countOf(state.complex.tones)};
}

LessonNumber StateNumbers::frequency(int tone) const
{
    const LessonNumber given{QString("the frequency of T%1").arg(tone), "Hz",
                             (toneAt(tone).frequency + state.complex.shaping.shift).value()};
    return given.readAs(state.complex.sounding().at(tone - 1).frequency.value());
}

LessonNumber StateNumbers::phase(int tone) const
{
    const LessonNumber given{QString("the phase of T%1").arg(tone), "°", toneAt(tone).phase.value()};
    return given.readAs(state.complex.sounding().at(tone - 1).phase.value());
}

LessonNumber StateNumbers::fundamental() const
{
    int divisor = 0;
    for (const ToneSlot &slot : state.complex.tones) {
        if (!slot.muted)
            divisor = std::gcd(divisor, nearestInt((slot.tone.frequency + state.complex.shaping.shift).value()));
    }
    return LessonNumber{"the fundamental", "Hz", 1.0 * divisor}.readAs(measured("fundamental_hz"));
}

LessonNumber StateNumbers::period() const
{
    return LessonNumber{"the period", "ms", 1000 / fundamental().value}.readAs(1000
                                                                               / measured("fundamental_hz").value());
}

LessonNumber StateNumbers::cyclesInPeriod(int tone) const
{
    return {QString("the cycles of T%1 in a period").arg(tone), "", frequency(tone).value / fundamental().value};
}

LessonNumber StateNumbers::spacing() const
{
    const LessonNumber difference{"the spacing of the tones", "Hz", frequency(2).value - frequency(1).value};
    return difference.readAs(measured("tone_beat_hz"));
}

LessonNumber StateNumbers::residue(int harmonic) const
{
    const Hertz middle = toneAt(2).frequency + state.complex.shaping.shift;
    return {QString("the residue with T2 as harmonic %1").arg(harmonic), "Hz", middle.value() / harmonic};
}

LessonNumber StateNumbers::rate() const
{
    return {"the rate", "Hz", state.complex.stimulus.rate.value()};
}

LessonNumber StateNumbers::delay() const
{
    return {"the echo's delay", "ms", 1000 / rate().value};
}

LessonNumber StateNumbers::heard(const LessonNumber &number, std::string_view model, size_t guesses) const
{
    std::vector<double> values;
    for (const PitchGuess &guess : results.complex.hearing.ear(state.complex).guesses(model)) {
        if (values.size() < guesses)
            values.push_back(number.unit == "ms" ? 1000 / guess.pitch.value() : guess.pitch.value());
    }
    // Half a percent is a twelfth of a semitone, and a quarter of the smallest shift that a lesson shows.
    return number.readAs(nearestOf(values, number.value), 0.005 * number.value);
}

LessonNumber StateNumbers::toneRatio() const
{
    const LessonNumber ratio{"the ratio of the tones", "ratio", frequency(1).value / frequency(2).value};
    return ratio.readAs(1 / measured("ratio").value());
}

LessonNumber StateNumbers::crossings() const
{
    const int ruler = toneAt(1).amplitude / toneAt(2).amplitude > balancedRatio().value ? 1 : 2;
    return LessonNumber{"the zero crossings in a period", "", 2 * cyclesInPeriod(ruler).value}
        .readAs(countOf(results.complex.inflections(state.complex.sounding(), Seconds(period().value / 1000))))
        .readAs(2 * measured("peaks").value());
}

LessonNumber StateNumbers::balancedRatio() const
{
    const LessonNumber ratio{"the amplitude ratio that balances", "", squared(frequency(2).value / frequency(1).value)};
    return ratio.readAs(results.complex.equilibrium(*results.complex.addition(state.complex)).balancedRatio);
}

LessonNumber StateNumbers::symmetry(double published) const
{
    return LessonNumber{"the symmetry", "ξ", published}.readAs(measured("symmetry"), 0.00005);
}

LessonNumber StateNumbers::symmetryOfEqualTones() const
{
    return symmetry(1 - std::abs(std::remainder(phase(2).value - phase(1).value, 360)) / 180);
}

LessonNumber StateNumbers::vectorPitch(Hertz published) const
{
    return LessonNumber{"the pitch by vector addition", "Hz", published.value()}.readAs(measured("pitch_hz"), 0.0005);
}

LessonNumber StateNumbers::pitch(int note) const
{
    const LessonNumber given{QString("the pitch of note %1").arg(note), "Hz",
                             state.intervals.note(note - 1).pitch.value()};
    const HarmonicSeries series = results.intervals.note(state, note - 1).value->series.value();
    return given.readAs(series.fundamental.value(), measuringErrorHertz);
}

LessonNumber StateNumbers::noteRatio() const
{
    const LessonNumber ratio{"the ratio of the notes", "ratio", pitch(2).value / pitch(1).value};
    return ratio.readAs(meeting().interval.ratio.value());
}

LessonNumber StateNumbers::cents() const
{
    const LessonNumber size{"the interval", "cents", 1200 * std::log2(noteRatio().value)};
    return size.readAs(measured("interval_cents"), 0.05);
}

LessonNumber StateNumbers::meetingHarmonic(int note) const
{
    const double ratio = noteRatio().value;
    int ofSecond = 1;
    while (std::abs(std::round(ofSecond * ratio) / (ofSecond * ratio) - 1) > 0.01)
        ++ofSecond;
    const LessonNumber harmonic{QString("the harmonic of note %1 that meets").arg(note), "",
                                note == 1 ? std::round(ofSecond * ratio) : ofSecond};
    return harmonic.readAs(note == 1 ? meeting().first.number : meeting().second.number);
}

LessonNumber StateNumbers::meetingFrequency() const
{
    const LessonNumber place{"where the harmonics meet", "Hz", meetingHarmonic(1).value * pitch(1).value};
    return place.readAs(meeting().first.frequency.value(), measuringErrorHertz)
        .readAs(meeting().second.frequency.value(), measuringErrorHertz);
}

LessonNumber StateNumbers::meetingBeat() const
{
    const double beat = std::abs(meetingHarmonic(2).value * pitch(2).value - meetingFrequency().value);
    return LessonNumber{"the beat of the harmonics", "Hz", beat}.readAs(measured("beat_hz"), measuringErrorHertz);
}

LessonNumber StateNumbers::atDip(const LessonNumber &number) const
{
    const Dyad dyad = results.intervals.dyad(state).value().dyad;
    std::vector<double> pitches;
    for (const Dip &dip : results.intervals.dissonance(dyad, state.intervals).dips)
        pitches.push_back(transposed(state.intervals.first.pitch, dip.interval).value());
    return number.readAs(nearestOf(pitches, number.value), measuringErrorHertz);
}

LessonNumber StateNumbers::heldInterval(const QString &name, Cents size) const
{
    const TunedKeyboard keyboard(state);
    const Hertz lower = keyboard.frequencyOf(state.view.heldKeys.at(0)).value();
    const Hertz upper = keyboard.frequencyOf(state.view.heldKeys.at(1)).value();
    return LessonNumber{name, "cents", size.value()}.readAs(centsBetween(lower, upper).value(), 0.001);
}

LessonNumber StateNumbers::markedE4(const QString &row, Hertz expected) const
{
    const FigureInput input{.state = state, .theme = Theme::named(ThemeName::Light), .size = {60, 30}};
    const Figure figure = figureNamed("two-tonics").draw(input, results);
    std::optional<double> marked;
    for (const Mark &mark : std::get<Plot>(figure.panels.at(0).content).marks) {
        const auto *marker = std::get_if<Marker>(&mark);
        if (marker != nullptr && marker->name == row)
            marked = marker->at.x();
    }
    return LessonNumber{"E4: " + row, "Hz", expected.value()}.readAs(marked);
}

LessonNumber StateNumbers::foundAtCursor(const QString &name, Note note) const
{
    return noteAmong(name, note.midi, results.recording.atCursor.notes(state));
}

LessonNumber StateNumbers::playedCount() const
{
    return {"the number of notes played", "", 1.0 * countOf(state.grid.notes)};
}

LessonNumber StateNumbers::played(int note) const
{
    return noteAmong(QString("played note %1").arg(note), state.grid.notes.at(note - 1).midi,
                     results.grid.chord(state.grid).notes);
}

LessonNumber StateNumbers::harmonicCell(int multiple) const
{
    return noteAmong(QString("the cell of harmonic %1").arg(multiple),
                     state.grid.notes.at(0).midi + semitonesToHarmonic(multiple),
                     results.grid.chord(state.grid).heard.notes());
}

LessonNumber StateNumbers::falseFundamental() const
{
    std::set<int> sounding;
    for (const Note note : state.grid.notes)
        sounding.merge(firstHarmonicsOf(note.midi));
    for (const int midi : sounding) {
        const bool isPlayed = std::ranges::count(state.grid.notes, Note{midi}) > 0;
        if (!isPlayed && std::ranges::includes(sounding, firstHarmonicsOf(midi)))
            return LessonNumber{"the false fundamental", "note", 1.0 * midi}.readAs(
                results.grid.chord(state.grid).explained.value().midi);
    }
    throw std::logic_error("this chord fakes no note");
}

} // namespace pitchsail
