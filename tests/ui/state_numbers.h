#pragma once

#include "ui/results/results.h"

namespace pitchsail {

/// The quantity that one number in a lesson stands for.
struct LessonNumber {
    /// What the program makes of the same quantity. Empty if it gives nothing.
    struct Reading {
        std::optional<double> value;
        double tolerance = 0;
    };

    QString name;
    /// As the lesson writes it: "Hz", "ms", "s", "°", "cents", "peaks", "ξ" or none; or "note" (as MIDI) or "ratio".
    QString unit;
    /// From the step's own settings, arithmetic or a paper. Never from a model of the program.
    double value = 0;
    std::vector<Reading> readings;

    /// The same, with one more reading that must agree with it.
    LessonNumber readAs(std::optional<double> reading, double tolerance = 1e-6) const;
};

/// The quantities of one state of a step: the one that it starts from, or its solution.
class StateNumbers {
public:
    StateNumbers(const State &ofStep, Results &shared) : state(ofStep), results(shared) {}

    const State &state;
    Results &results;

    /// The program's value of one of lessonQuantities(). Empty unless it has exactly one.
    std::optional<double> measured(const char *key) const;

    // Tones are counted from 1, as T1, T2 and so on.
    LessonNumber toneCount() const;
    LessonNumber frequency(int tone) const;
    LessonNumber phase(int tone) const;
    /// Of the tones that are not muted, which must be whole numbers of hertz.
    LessonNumber fundamental() const;
    LessonNumber period() const;
    LessonNumber cyclesInPeriod(int tone) const;
    /// Between T1 and T2.
    LessonNumber spacing() const;
    /// The pitch of which T2, after any shift, is this harmonic (Schouten et al. 1962).
    LessonNumber residue(int harmonic) const;
    /// Of noise or clicks, and one over it.
    LessonNumber rate() const;
    LessonNumber delay() const;
    /// A pitch or a period, which this model of hearing must give too, as its first guess or as a later one.
    LessonNumber heard(const LessonNumber &number, std::string_view model = "listener", size_t guesses = 1) const;

    /// T1 to T2.
    LessonNumber toneRatio() const;
    /// Two for each cycle of T1 or T2 in a period, whichever has the greater amplitude times frequency squared
    /// (Arcela's theorem).
    LessonNumber crossings() const;
    /// The ratio of amplitudes at which neither has.
    LessonNumber balancedRatio() const;
    LessonNumber symmetry(double published) const;
    /// Of two equal tones of one frequency: the straight line of Arcela's Figure 10.
    LessonNumber symmetryOfEqualTones() const;
    LessonNumber vectorPitch(Hertz published) const;

    // The two notes of the Intervals workspace are 1 and 2.
    LessonNumber pitch(int note) const;
    /// The second to the first.
    LessonNumber noteRatio() const;
    LessonNumber cents() const;
    /// The number of this note's lowest harmonic that is within 1% of one of the other's.
    LessonNumber meetingHarmonic(int note) const;
    LessonNumber meetingFrequency() const;
    LessonNumber meetingBeat() const;
    /// A pitch for the second note, at which the curve of roughness must have a dip.
    LessonNumber atDip(const LessonNumber &number) const;
    /// The size that the interval between the two held keys should have.
    LessonNumber heldInterval(const QString &name, Cents size) const;
    /// A pitch that the figure "two-tonics" must mark on this row.
    LessonNumber markedE4(const QString &row, Hertz expected) const;

    /// A note that must be among those found at a recording's cursor.
    LessonNumber foundAtCursor(const QString &name, Note note) const;

    // The notes played on the grid are counted from 1.
    LessonNumber playedCount() const;
    LessonNumber played(int note) const;
    /// The cell that the first note lights with this multiple of its frequency.
    LessonNumber harmonicCell(int multiple) const;
    /// The lowest note that is not played, though its first four harmonics all sound.
    LessonNumber falseFundamental() const;

private:
    const Tone &toneAt(int tone) const { return state.complex.tones.at(tone - 1).tone; }
    HarmonicMeeting meeting() const { return results.intervals.interval(state).value().method2.best; }
};

/// What each number of a step stands for, in the order of its title, text, question and answer. `lesson` is a name from
/// builtInLessons(). Empty for a step that should quote none.
std::vector<LessonNumber> numbersOfStep(const QString &lesson, const QString &title, const StateNumbers &start,
                                        const StateNumbers &solved);

} // namespace pitchsail
