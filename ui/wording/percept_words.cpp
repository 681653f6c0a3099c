#include "ui/wording/percept_words.h"

#include "ui/text/i18n.h"

namespace pitchsail {

namespace {

QString withItsNote(Hertz pitch, const Notation &notation)
{
    return notation.unit != PitchUnit::InHertz
               ? fullNameOf(pitch, notation)
               : i18n("%1 · near %2", roughNameOf(pitch, notation), nameOf(nearestNote(pitch, notation.a4), notation));
}

QStringList roughNamesOf(const std::vector<Hertz> &pitches, const Notation &notation)
{
    QStringList names;
    for (const Hertz pitch : pitches)
        names << roughNameOf(pitch, notation);
    return names;
}

QString intervalBetween(Hertz lower, Hertz upper)
{
    const Cents size = centsBetween(lower, upper);
    const int semitones = nearestSemitones(size);
    QString name = translated(nameOfSemitones(semitones));
    const double over = size.value() - 100.0 * semitones;
    if (std::abs(over) < 25)
        return name;
    return over > 0 ? i18n("wide %1", name) : i18n("narrow %1", name);
}

QString headlineOf(const Percept &percept, const Notation &notation)
{
    const std::vector<Hertz> &heard = percept.heard;
    switch (percept.kind) {
    case PerceptKind::OnePitch:
        return percept.isFaint() ? i18n("a faint pitch: %1", withItsNote(heard[0], notation))
                                 : i18n("one pitch: %1", withItsNote(heard[0], notation));
    case PerceptKind::Beating:
        return i18n("one tone that beats: %1", roughNameOf(heard[0], notation));
    case PerceptKind::Rough:
        return i18n("one rough tone: %1", roughNameOf(heard[0], notation));
    case PerceptKind::TwoTones:
        return i18n("two tones: %1", intervalBetween(heard[0], heard[1]));
    case PerceptKind::Chord: {
        std::vector<Note> notes(heard.size());
        std::ranges::transform(heard, notes.begin(), [&](Hertz pitch) { return nearestNote(pitch, notation.a4); });
        return i18n("a chord: %1", namesOf(notes, notation));
    }
    case PerceptKind::Ambiguous:
        return heard.size() == 1 ? i18n("a vague pitch: %1", withItsNote(heard[0], notation))
                                 : i18n("an ambiguous pitch: %1", roughNamesOf(heard, notation).join(i18n(" or ")));
    case PerceptKind::Endless:
        return i18n("a pitch that moves for ever");
    case PerceptKind::NoPitch:
        break;
    }
    return i18n("no pitch");
}

QString detailOf(const Percept &percept, const Notation &notation)
{
    const bool areApart = percept.kind == PerceptKind::TwoTones || percept.kind == PerceptKind::Chord;
    const QStringList also = roughNamesOf(percept.also, notation);
    QStringList sentences;
    if (percept.kind == PerceptKind::Beating)
        sentences << (percept.grounds == Grounds::BinauralBeats
                          ? i18n("It seems to move in the head %1 times a second.",
                                 shortNumber(percept.beatRate.value(), 3))
                          : i18n("It swells %1 times a second.", shortNumber(percept.beatRate.value(), 3)));
    if (percept.kind == PerceptKind::Rough && !also.isEmpty())
        sentences << i18n("Some hear the two tones, %1 and %2.", also[0], also[1]);
    else if (areApart && !also.isEmpty())
        sentences << i18n("Some also hear a faint %1.", also[0]);
    else if (!also.isEmpty())
        sentences << i18n("Some hear %1.", also.join(i18n(" or ")));
    if (percept.grounds == Grounds::TooSlow)
        sentences << i18n("It repeats too slowly, and flutters.");
    if (percept.isFaint() && percept.kind != PerceptKind::OnePitch)
        sentences << i18n("It is faint.");
    if (!percept.heard.empty() && percept.heard[0] > Hertz(5000))
        sentences << i18n("That is too high to carry a tune well.");
    if (percept.isForTwoEars)
        sentences << i18n("This sound is for two ears.");
    return sentences.join(' ');
}

} // namespace

PerceptWords wordsFor(const Percept &percept, const Notation &notation)
{
    return {.label = percept.isForTwoEars ? i18n("On headphones, listeners report") : i18n("Listeners should hear"),
            .headline = headlineOf(percept, notation),
            .detail = detailOf(percept, notation)};
}

QString groundsInWords(Grounds grounds)
{
    const auto published = [](const QString &reason, const QString &source) {
        return i18n("%1 This rests on published results: %2.", reason, source);
    };
    const auto judged = [](const QString &reason) { return i18n("%1 This rests on our judgement.", reason); };
    switch (grounds) {
    case Grounds::TooSlow:
        return published(i18n("The sound repeats under 30 times a second."), "Pressnitzer et al. (2001)");
    case Grounds::OneSine:
        return published(i18n("One partial is audible."), "Wier et al. (1977)");
    case Grounds::OneStandsOut:
        return judged(i18n("One partial is far stronger than the rest, which only colour it."));
    case Grounds::CloseTones:
        return i18n("The partials fall in one filter of the ear, so they are one tone. Beats and roughness rest on "
                    "published results (Plomp and Levelt 1965); where the tones part is our judgement.");
    case Grounds::ApartTones:
        return published(i18n("The ear parts the two tones, and two are too few to fuse."), "Smoorenburg (1970)");
    case Grounds::SineChord:
        return judged(i18n("The ear parts these few tones, and they do not fuse as harmonics."));
    case Grounds::NoteChord:
        return judged(i18n("The partials make several series, each with its own fundamental."));
    case Grounds::Harmonics:
        return published(i18n("The partials fuse as harmonics of one pitch."),
                         "Schouten et al. (1962), Bernstein and Oxenham (2005)");
    case Grounds::UnresolvedHarmonics:
        return published(i18n("The harmonics are too close for the ear to part, so only their flutter gives a pitch."),
                         "Bernstein and Oxenham (2005)");
    case Grounds::Inharmonic:
        return judged(
            i18n("The partials are many and make no one series, so the listener model picks what fits best."));
    case Grounds::Repetition:
        return i18n("No steady partial stands out, but the sound repeats. The pitch rests on published results (Yost "
                    "1996); how clear it is rests on our judgement.");
    case Grounds::NoiseEdge:
        return published(i18n("No partial is audible, but the noise ends sharply."), "Hartmann et al. (2019)");
    case Grounds::Shepard:
        return published(i18n("Partials fade in at one end as they fade out at the other."), "Shepard (1964)");
    case Grounds::Huggins:
        return published(i18n("Each ear has plain noise. The brain finds the band in which they differ, if it is from "
                              "about 150 to 1600 Hz."),
                         "Cramer and Huggins (1958)");
    case Grounds::BinauralBeats:
        return published(i18n("Neither ear has beats. Under about 1000 Hz the brain follows the phase between them."),
                         "Licklider et al. (1950)");
    case Grounds::HarmonicInEachEar:
        return published(i18n("The harmonics never meet in one ear, so any fundamental is made in the brain."),
                         "Houtsma and Goldstein (1972)");
    case Grounds::Nothing:
        break;
    }
    return judged(i18n("No partial is audible, and nothing repeats."));
}

} // namespace pitchsail
