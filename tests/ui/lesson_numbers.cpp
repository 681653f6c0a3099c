// What every number in the built-in lessons stands for. lesson_numbers_test.cpp holds the texts and the program to it.
#include "core/grid/edge_types.h"
#include "core/sound/example_tune.h"
#include "core/units/tunings.h"
#include "tests/ui/state_numbers.h"

namespace pitchsail {
namespace {

using LessonNumbers = std::vector<LessonNumber>;

LessonNumber counted(const QString &name, int count)
{
    return {name, "", 1.0 * count};
}

/// For a number whose unit the lesson gives in other words.
LessonNumber bare(LessonNumber number)
{
    number.unit.clear();
    return number;
}

LessonNumber octaveAbove(const StateNumbers &start, const StateNumbers &solved)
{
    return LessonNumber{"an octave above T1", "Hz", 2 * start.frequency(1).value}.readAs(solved.frequency(1).value);
}

LessonNumber lowestFrequency(const StateNumbers &start)
{
    return LessonNumber{"Arcela's lowest frequency", "Hz", 30}.readAs(
        start.state.complex.scale.lowestFrequency.value());
}

/// The first whole rate, going up from the step's own, that the listener model gives as the pitch.
std::optional<double> lowestRateWithPitch(const StateNumbers &start)
{
    State faster = start.state;
    for (int rate = nearestInt(start.rate().value); rate < 60; ++rate) {
        faster.complex.stimulus.rate = Hertz(rate);
        const std::optional<double> heard = StateNumbers(faster, start.results).measured("heard_hz");
        if (heard && nearestInt(*heard) == rate)
            return rate;
    }
    return std::nullopt;
}

Note keyNear(Hertz pitch)
{
    return {nearestInt(69 + 12 * std::log2(pitch / Hertz(440)))};
}

Hertz writtenPitch(const ScoreNote &note)
{
    return note.partials.at(0).frequency;
}

Score writtenAtCursor(const StateNumbers &start)
{
    const Seconds cursor = start.state.view.cursor;
    Score score = exampleTune();
    std::erase_if(score,
                  [&](const ScoreNote &note) { return cursor < note.start || cursor > note.start + note.duration; });
    return score;
}

LessonNumber voiceCount(const StateNumbers &start)
{
    const int found = countOf(start.results.recording.atCursor.notes(start.state));
    return counted("the voices at the cursor", countOf(writtenAtCursor(start))).readAs(found);
}

FoundNote highestFound(const StateNumbers &start)
{
    const std::vector<FoundNote> &notes = start.results.recording.analysed(start.state).transcription->notes;
    if (notes.empty())
        throw std::logic_error("no note was found");
    return std::ranges::max(notes, {}, &FoundNote::pitch);
}

LessonNumbers toneSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "one-tone/Hear a pure tone")
        return {bare(start.frequency(1)), start.frequency(1), start.period(), bare(start.period())};
    if (step == "one-tone/Frequency sets the pitch")
        return {start.frequency(1), octaveAbove(start, solved)};
    if (step == "one-tone/Change the amplitude")
        return {solved.period()};
    if (step == "one-tone/Phase sets the start")
        return {start.phase(1), solved.phase(1)};
    if (step == "beats/Beats")
        return {start.frequency(1), start.frequency(2), start.spacing(), solved.frequency(2), solved.spacing()};
    if (step == "beats/One tone never beats")
        return {start.period(), start.frequency(1), solved.frequency(1), solved.period()};
    if (step == "beats/The period of two tones")
        return {start.frequency(1),       start.frequency(2),       start.period(), solved.frequency(2),
                solved.cyclesInPeriod(1), solved.cyclesInPeriod(2), solved.period()};
    if (step == "beats/Slow the beat")
        return {solved.spacing(), solved.frequency(1), solved.frequency(2), solved.spacing()};
    if (step == "harmonics/Six tones, one note")
        return {start.toneCount(),  start.toneCount(),  start.frequency(1),
                start.frequency(2), start.frequency(3), start.period()};
    if (step == "harmonics/Hear one harmonic")
        return {start.frequency(3)};
    if (step == "harmonics/Change the recipe")
        return {solved.heard(start.heard(solved.fundamental()))};
    return {};
}

LessonNumbers earSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "filters/Each frequency has a place")
        return {solved.frequency(1)};
    if (step == "filters/Pull two tones apart")
        return {start.frequency(1), start.frequency(2)};
    if (step == "filters/Low harmonics stand apart") {
        // The lesson gives the usual range, so the program's count need only lie between its ends.
        const std::optional<double> resolved = start.measured("resolved_count");
        return {start.toneCount(), start.fundamental(),
                counted("the fewest harmonics heard out", 5).readAs(resolved, 3),
                counted("the most harmonics heard out", 8).readAs(resolved, 3)};
    }
    if (step == "filters/Listen through one filter")
        return {start.heard(start.period(), "periodicity"), start.spacing()};
    if (step == "place-and-time/Pitch from place")
        return {start.heard(start.fundamental(), "template")};
    if (step == "place-and-time/Pitch from time")
        return {start.heard(start.period(), "periodicity"), start.fundamental()};
    if (step == "place-and-time/Take the places away")
        return {start.fundamental(), start.heard(start.fundamental()), solved.heard(start.period(), "periodicity")};
    if (step == "place-and-time/Change only the timing") {
        // Shackleton and Carlyon (1994), for 125 Hz in the band from 3900 to 5400 Hz.
        return {solved.heard({"twice the fundamental", "Hz", 2 * start.fundamental().value})};
    }
    return {};
}

LessonNumbers residueSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "missing-fundamental/Take away the fundamental")
        return {start.fundamental(), solved.period(), solved.heard(solved.fundamental())};
    if (step == "missing-fundamental/What do you hear?")
        return {start.frequency(1), start.frequency(2), start.frequency(3), start.heard(start.fundamental())};
    if (step == "missing-fundamental/A control with noise")
        return {start.spacing(), start.heard(start.fundamental())};
    if (step == "missing-fundamental/Move a pitch that is not there")
        return {start.fundamental(), solved.frequency(1), solved.heard(solved.fundamental()),
                solved.frequency(1), solved.frequency(2), solved.frequency(3)};
    if (step == "shifted-residue/Shift every tone")
        return {start.heard(start.fundamental()), solved.frequency(1), solved.frequency(2), solved.frequency(3),
                solved.heard(solved.residue(10)), solved.fundamental()};
    if (step == "shifted-residue/Steer the pitch")
        return {start.frequency(1),
                start.frequency(2),
                start.frequency(3),
                start.heard(start.fundamental()),
                solved.heard(solved.residue(5)),
                {"five times the rise of 10 Hz", "Hz", 5 * 10},
                start.cyclesInPeriod(2),
                start.cyclesInPeriod(2)};
    if (step == "shifted-residue/Shift halfway") {
        const auto eitherPitch = [&](int harmonic) {
            return solved.heard(start.heard(start.residue(harmonic), "listener", 2), "template", 2);
        };
        return {start.frequency(1), start.frequency(2), start.frequency(3), eitherPitch(6), eitherPitch(5)};
    }
    if (step == "without-partials/An echo in noise")
        return {start.delay(), start.heard(start.rate()), solved.heard(solved.rate()),
                solved.heard(solved.delay(), "autocorrelation")};
    if (step == "without-partials/Tune the hiss")
        return {solved.delay(), solved.heard(solved.rate())};
    if (step == "without-partials/Flutter")
        return {start.heard(start.rate())};
    if (step == "without-partials/From rhythm to pitch") {
        // Pressnitzer et al. (2001). The lesson says "about", so the model need agree only to the nearest ten.
        return {start.rate(), counted("the lowest rate with a pitch", 30).readAs(lowestRateWithPitch(start), 5),
                solved.heard(solved.rate())};
    }
    if (step == "chroma-and-height/The same note, higher")
        return {start.frequency(1), octaveAbove(start, solved)};
    if (step == "chroma-and-height/A stack of octaves")
        return {start.toneCount()};
    if (step == "chroma-and-height/A scale that climbs for ever")
        return {counted("the semitones in an octave", 12)};
    return {};
}

LessonNumbers intervalSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "intervals/Use the first note as a ruler") {
        const LessonNumber position{"the second note on the ruler", "", start.noteRatio().value};
        const double shown = start.results.intervals.interval(start.state).value().method1.position;
        return {start.pitch(1), start.pitch(2), counted("the ruler's third mark", 3), position.readAs(shown, 1e-4)};
    }
    if (step == "intervals/Look for harmonics that meet")
        return {start.meetingHarmonic(1), start.meetingHarmonic(2),  start.meetingFrequency(), start.noteRatio(),
                solved.pitch(2),          solved.meetingFrequency(), solved.noteRatio()};
    if (step == "intervals/Missing harmonics")
        return {start.noteRatio()};
    if (step == "intervals/Tune a pure fourth")
        return {solved.noteRatio(), solved.pitch(2), solved.meetingFrequency()};
    if (step == "tuning/Cents")
        return {counted("the semitones in an octave", 12).readAs(start.measured("semitones")), start.cents(),
                counted("the tunings on the ruler", 4).readAs(countOf(tuningSystems))};
    if (step == "tuning/A pure third")
        return {start.noteRatio(), start.cents(), solved.cents(), solved.meetingBeat()};
    if (step == "tuning/Why not always be pure?") {
        // Gerhard, Section 3, who starts from 261.63 Hz and 196.00 Hz.
        const LessonNumber c4{"middle C", "note", 60};
        const LessonNumber g3{"a fourth below it", "note", 60 - 5};
        const LessonNumber e4{"a major third above it", "note", 60 + 4};
        const LessonNumber fromC = start.markedE4("Just, from C4", Hertz(261.63 * 5 / 4)).readAs(start.pitch(2).value);
        const LessonNumber fromG = start.markedE4("Just, from G3", Hertz(196.0 * 5 / 3)).readAs(start.pitch(1).value);
        const LessonNumber equal = start.markedE4("Equal, from C4", Hertz(440 * std::exp2(-5.0 / 12)));
        return {c4, g3, e4, fromC, fromG, e4, equal};
    }
    if (step == "tuning/Temper a fifth")
        return {start.noteRatio(), start.cents(), solved.cents(), solved.meetingBeat()};
    if (step == "roughness/Too fast to count")
        return {start.pitch(1), start.pitch(2), solved.pitch(2)};
    if (step == "roughness/Harmonics make dips")
        return {solved.atDip(solved.pitch(2)), solved.noteRatio()};
    if (step == "roughness/Find a dip by ear")
        return {solved.noteRatio(), solved.atDip(solved.pitch(2)), solved.cents()};
    if (step == "roughness/Stretch the partials") {
        const LessonNumber partial{"the first note's second partial", "Hz",
                                   start.pitch(1).value * start.state.intervals.first.stretch};
        return {start.pitch(1), start.pitch(2), solved.atDip(partial).readAs(solved.pitch(2).value), solved.cents()};
    }
    if (step == "roughness/The wolf") {
        // Four meantone fifths make 5:1, and twelve fifths seven octaves.
        const Cents fifth(1200 * std::log2(5) / 4);
        return {counted("the fifths but for the wolf", 12 - 1), start.heldInterval("a meantone fifth", fifth),
                counted("the fifths in the circle", 12), solved.heldInterval("the wolf", Cents(7 * 1200) - fifth * 11)};
    }
    return {};
}

LessonNumbers recordingSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "voice/A line for a note")
        return {
            start.foundAtCursor("the voice's note", keyNear(start.state.recording.generated.partials.at(0).frequency))};
    if (step == "voice/Vibrato") {
        // A vibrato puts tones either side of each harmonic, as far apart as its rate. The middle one is the strongest.
        const Complex &tones = start.state.recording.generated.partials;
        const LessonNumber rate{"the vibrato's rate", "Hz", (tones.at(1).frequency - tones.at(0).frequency).value()};
        const Vibrato found = start.results.recording.intonation(start.state, highestFound(start)).vibrato.value();
        const Hertz middle = std::ranges::max(tones, {}, &Tone::amplitude).frequency;
        return {rate.readAs(found.rate.value(), 0.1), start.foundAtCursor("the voice's note", keyNear(middle))};
    }
    if (step == "heatmap/More than the notes")
        return {voiceCount(start)};
    if (step == "heatmap/Find the lowest note") {
        const ScoreNote written = std::ranges::min(exampleTune(), {}, writtenPitch);
        const LessonNumber time{"the middle of the lowest note", "s", (written.start + written.duration / 2).value()};
        return {solved.foundAtCursor("the lowest note", keyNear(writtenPitch(written))),
                time.readAs(solved.state.view.cursor.value(), 0.05)};
    }
    return {};
}

LessonNumbers gridSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "shapes/A note is a shape") {
        const int lit = start.results.grid.chord(start.state.grid).heard.size();
        return {start.played(1), start.harmonicCell(2), start.harmonicCell(3), start.harmonicCell(4),
                counted("a fundamental and three harmonics", 1 + 3).readAs(lit)};
    }
    if (step == "shapes/The other shape") {
        const LessonNumber fifthOn{"a fifth on", "note", start.played(1).value + 7};
        return {start.played(1), start.harmonicCell(3), fifthOn.readAs(solved.played(1).value)};
    }
    if (step == "shapes/Why fifths?")
        return {start.played(1), start.played(2), start.played(3)};
    if (step == "shapes/Over the edge")
        return {solved.harmonicCell(3), solved.played(1), solved.harmonicCell(3)};
    if (step == "false-fundamentals/A shape that nobody played") {
        const LessonNumber arm{"the note that lights the arm", "note", start.falseFundamental().value + 7};
        return {start.played(1), start.played(2), start.played(3), start.falseFundamental(), start.playedCount(), arm};
    }
    if (step == "false-fundamentals/Who supplies each part?")
        return {start.falseFundamental()};
    if (step == "false-fundamentals/Notes to spare")
        return {start.falseFundamental()};
    if (step == "false-fundamentals/Only nine ways") {
        const LessonNumber types = counted("Goodman's types I to VIII, and ∅", 8 + 1).readAs(countOf(edgeTypes()));
        return {types, types};
    }
    if (step == "false-fundamentals/Fake a D5 with three notes") {
        const LessonNumber fake = solved.falseFundamental();
        return {fake, solved.playedCount(), start.played(1),  fake,
                fake, solved.played(1),     solved.played(2), solved.played(3)};
    }
    if (step == "false-fundamentals/What you learnt")
        return {counted("the notes of Goodman's smallest types, with one for the arm", 2 + 1)};
    return {};
}

LessonNumbers arcelaSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "equilibrium/Count the dots")
        return {start.toneRatio(), start.crossings(), solved.crossings()};
    if (step == "equilibrium/Find the balance") {
        const std::vector<ToneSlot> &tones = solved.state.complex.tones;
        const LessonNumber amplitude{"the amplitude that balances", "",
                                     tones.at(0).tone.amplitude / start.balancedRatio().value};
        return {start.balancedRatio(), amplitude.readAs(tones.at(1).tone.amplitude)};
    }
    if (step == "symmetry/A mirror in the waveform") {
        // A sum of cosines is its own mirror image.
        return {start.phase(1).readAs(start.phase(2).value), start.symmetry(1)};
    }
    if (step == "symmetry/Partly a mirror") {
        // The pair of Arcela's Figures 6 and 9, at 0° and 216° until T1 is moved to 90°. Its halves match for 102° of
        // 180°.
        const LessonNumber moved{"the phase of T2, once transposed", "°", 216 + 90.0 * 5 / 4};
        return {moved.readAs(solved.phase(2).value), solved.symmetry(102.0 / 180)};
    }
    if (step == "symmetry/Two tones of one frequency")
        return {start.frequency(1).readAs(start.frequency(2).value), solved.phase(2), solved.symmetryOfEqualTones()};
    if (step == "symmetry/Halve the symmetry")
        return {solved.symmetryOfEqualTones(), solved.phase(2)};
    if (step == "colour/A note is a hue") {
        // Red is an octave of 30 Hz, and green a third of the way from there to the next.
        const LessonNumber red{"red", "Hz", 8 * lowestFrequency(start).value};
        return {red.readAs(start.frequency(1).value),
                LessonNumber{"green", "Hz", red.value * 4 / 3}.readAs(solved.frequency(1).value)};
    }
    if (step == "colour/Once round")
        return {octaveAbove(start, solved)};
    if (step == "colour/Make it cyan") {
        const LessonNumber cyan{"a fifth above red", "Hz", start.frequency(1).value * 3 / 2};
        return {cyan.readAs(solved.frequency(1).value)};
    }
    if (step == "vectors/Two tones, two arrows")
        return {start.frequency(1), start.frequency(2)};
    if (step == "vectors/Turn back") {
        // The pair of Figures 15 to 18. The paper prints no result; this one was worked out apart from the program.
        return {solved.vectorPitch(Hertz(263.593))};
    }
    if (step == "vectors/Make this fifth lose its pitch")
        return {start.toneRatio()};
    if (step == "testing-the-model/The models disagree") {
        // Arcela's complex C1.
        return {start.frequency(1), start.frequency(2), start.frequency(3), start.heard(start.fundamental()),
                start.vectorPitch(Hertz(229.145))};
    }
    if (step == "testing-the-model/Turn a phase")
        return {solved.heard(start.heard(start.fundamental())), solved.phase(1)};
    if (step == "testing-the-model/The scoreboard") {
        // Moore, Glasberg and Peters (1985); Moore and Moore (2003); Shackleton and Carlyon (1994).
        return {counted("the published experiments", 3).readAs(countOf(experiments))};
    }
    return {};
}

/// Fletcher's f(n) = n·f0·√(1 + Bn²), against n times the first partial, with the lesson's B.
LessonNumber stiffPartial(const StateNumbers &start, int number)
{
    constexpr double stiffness = 0.0008;
    const double cents = 600 * std::log2((1 + stiffness * number * number) / (1 + stiffness));
    const double found = 1200 * std::log2(start.frequency(number).value / start.frequency(1).value / number);
    return LessonNumber{"the sharpness of a partial", "cents", cents}.readAs(found, 0.01);
}

LessonNumbers musicSteps(const QString &step, const StateNumbers &start, const StateNumbers &solved)
{
    if (step == "piano/A perfect string")
        return {start.frequency(1)};
    if (step == "piano/Read it in cents")
        return {counted("a partial", 4), counted("twice that", 8), stiffPartial(start, 4), stiffPartial(start, 8)};
    if (step == "piano/Tune the octave")
        return {start.frequency(2),
                solved.frequency(2),
                {"the width of the octave", "cents", 1200 * std::log2(solved.frequency(2).value / 880)}};
    if (step == "vowels/A buzz through a mouth")
        return {start.heard(start.fundamental())};
    if (step == "vowels/Sing higher")
        return {solved.heard(solved.fundamental())};
    if (step == "vowels/Change the vowel")
        return {solved.heard(start.fundamental()),
                {"the second formant", "Hz", solved.state.complex.shaping.vowel.value().secondFormant.value()}};
    return {};
}

} // namespace

std::vector<LessonNumber> numbersOfStep(const QString &lesson, const QString &title, const StateNumbers &start,
                                        const StateNumbers &solved)
{
    for (const auto group :
         {toneSteps, earSteps, residueSteps, intervalSteps, recordingSteps, gridSteps, arcelaSteps, musicSteps}) {
        LessonNumbers numbers = group(lesson + '/' + title, start, solved);
        if (!numbers.empty())
            return numbers;
    }
    return {};
}

} // namespace pitchsail
