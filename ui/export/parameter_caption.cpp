#include "ui/export/parameter_caption.h"

#include "core/recording/mains_hum.h"
#include "ui/text/numbers.h"

#include <QFileInfo>

namespace pitchsail {
namespace {

QString tonesSentence(const Complex &tones)
{
    constexpr int mostListed = 5;
    QStringList frequencies;
    QStringList amplitudes;
    QStringList phases;
    for (const Tone &tone : tones) {
        frequencies << shortNumber(tone.frequency.value(), 6);
        amplitudes << shortNumber(tone.amplitude);
        phases << shortNumber(tone.phase.value()) + "°";
    }
    if (tones.empty())
        return i18n("No tone sounds.");
    if (tones.size() == 1)
        return i18n("The tone is at %1 Hz, with amplitude %2 and phase %3.", frequencies[0], amplitudes[0], phases[0]);
    const bool few = countOf(tones) <= mostListed;
    const auto [weakest, strongest] = std::ranges::minmax(tones, {}, &Tone::amplitude);
    QString levels = few ? i18n("amplitudes %1", inWords(amplitudes))
                         : i18n("amplitudes from %1 down to %2", shortNumber(strongest.amplitude, 3),
                                shortNumber(weakest.amplitude, 3));
    if (amplitudes.count(amplitudes[0]) == amplitudes.size())
        levels = i18n("amplitude %1", amplitudes[0]);
    QString angles = few ? i18n("phases %1", inWords(phases)) : i18n("mixed phases");
    if (phases.count(phases[0]) == phases.size())
        angles = i18n("phase %1", phases[0]);
    if (few)
        return i18n("The tones are at %1 Hz, with %2, and %3.", inWords(frequencies), levels, angles);
    const auto [lowest, highest] = std::ranges::minmax(tones, {}, &Tone::frequency);
    return i18n("The %1 tones run from %2 to %3 Hz, with %4, and %5.", tones.size(),
                shortNumber(lowest.frequency.value(), 6), shortNumber(highest.frequency.value(), 6), levels, angles);
}

/// What was done to the tones as they were given.
QString treatmentSentence(const ComplexState &complex)
{
    const Shaping &shaping = complex.shaping;
    QStringList done;
    const auto note = [&](bool wasDone, const QString &words) { done += wasDone ? QStringList{words} : QStringList(); };
    note(shaping.rollOff != Decibels(), i18n("weakened by %1 dB an octave", shortNumber(shaping.rollOff.value())));
    note(shaping.stretch != 2, i18n("stretched to an octave of %1", shortNumber(shaping.stretch)));
    note(shaping.mistuningPercent != 0,
         i18n("mistuned by %1% in harmonic %2", shortNumber(shaping.mistuningPercent), shaping.mistunedHarmonic));
    note(shaping.shift != Hertz(), i18n("shifted by %1 Hz", shortNumber(shaping.shift.value())));
    note(shaping.hasEnvelope, i18n("filtered by a band %1 Hz wide at %2 Hz", shortNumber(shaping.envelopeWidth.value()),
                                   shortNumber(shaping.envelopeCentre.value())));
    const Vowel vowel = shaping.vowel.value_or(Vowel());
    note(shaping.vowel.has_value(),
         i18n("filtered as a vowel with formants at %1 and %2 Hz", shortNumber(vowel.firstFormant.value()),
              shortNumber(vowel.secondFormant.value())));
    note(shaping.phases != PhaseRule::Own,
         i18n("given the phases “%1”", phaseRuleTitles()[static_cast<int>(shaping.phases)]));
    const bool movesHarmonics = shaping.stretch != 2 || shaping.mistuningPercent != 0 || shaping.shift != Hertz();
    QString sentence;
    if (movesHarmonics)
        sentence = ' '
                   + i18n("They are those of a %1 Hz fundamental, %2.",
                          shortNumber(complex.shaped().countedFrom().value(), 6), inWords(done));
    else if (!done.isEmpty())
        sentence = ' ' + i18n("They have been %1.", inWords(done));
    const Wavering &wavering = complex.wavering;
    if (wavering.tremoloDepth > 0)
        sentence += ' '
                    + i18n("They have a tremolo of %1 Hz, %2 deep.", shortNumber(wavering.tremoloRate.value()),
                           percent(wavering.tremoloDepth, 0));
    if (wavering.vibratoDepth > Cents())
        sentence += ' '
                    + i18n("They have a vibrato of %1 Hz, ±%2 cents.", shortNumber(wavering.vibratoRate.value()),
                           shortNumber(wavering.vibratoDepth.value()));
    return sentence;
}

QString noiseSentence(const Masker &masker)
{
    const QString edge = shortNumber(masker.edge.value());
    QString noise = masker.colour == NoiseColour::White ? i18n("White noise") : i18n("Pink noise");
    if (masker.colour == NoiseColour::LowPass || masker.colour == NoiseColour::HighPass)
        noise =
            masker.colour == NoiseColour::LowPass ? i18n("Noise below %1 Hz", edge) : i18n("Noise above %1 Hz", edge);
    return i18n("%1 is added, at %2 dB against the tones.", noise, shortNumber(masker.level.value()));
}

QString complexCaption(const ComplexState &complex)
{
    if (!complex.isTones())
        return descriptionOf(complex.stimulus) + '.';
    Complex tones = complex.sounding();
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude <= 0; });
    QString caption = tonesSentence(tones) + treatmentSentence(complex);
    if (complex.masker)
        caption += ' ' + noiseSentence(*complex.masker);
    if (complex.scale != ModelScale())
        caption += ' '
                   + i18n("The model's lowest frequency is %1 Hz, and its full amplitude %2.",
                          complex.scale.lowestFrequency.value(), complex.scale.fullAmplitude);
    return caption;
}

/// The transform and the tuning matter only to the figures that show the cells or name the notes.
bool showsCells(const FigureKind &kind)
{
    static const QStringList ofTheSoundAlone{figures::timeline,
                                             figures::spectrogram,
                                             figures::pitchCurve,
                                             figures::tuningDrift,
                                             figures::momentWhyHeard,
                                             figures::momentExcitation,
                                             figures::momentFilterOutputs,
                                             figures::momentCorrelogram,
                                             figures::momentAutocorrelation,
                                             figures::momentHarmonicTemplate,
                                             figures::momentRivals,
                                             figures::twoNotes,
                                             figures::melodyIntervals,
                                             figures::recordingTuning};
    return !ofTheSoundAlone.contains(kind.name);
}

QString recordingCaption(const FigureKind &kind, const RecordingState &state, Results &results)
{
    const std::shared_ptr<const Recording> recording = results.recording.analysis(state).value;
    QString sound = nameOfSound(state);
    if (state.path.isEmpty())
        sound = sound.left(1).toLower() + sound.mid(1);
    sound = state.track > 0 ? i18n("%1, track %2", sound, state.track) : sound;
    const QString tuning = recording ? fixed(recording->tuning.value(), 1) : QString("…");
    const QString voices = state.voices && kind.name != figures::methodComparison
                               ? ' ' + i18n("The number of voices is limited to %1.", *state.voices)
                               : QString();
    const std::optional<HumReport> hum = recording ? humOf(*recording) : std::nullopt;
    return (showsCells(kind) ? i18n("The sound is %1, with A4 at %2 Hz, analysed by %3 transform.", sound, tuning,
                                    state.transform == Transform::Paper ? i18n("Goodman's") : i18n("a constant-Q"))
                             : i18n("The sound is %1, with A4 at %2 Hz.", sound, tuning))
           + voices + (hum ? ' ' + humText(hum->hum) + '.' : QString())
           + (kindOf(state.method).readsShapes
                  ? ' ' + i18n("The method's threshold is %1μ.", shortNumber(state.shapeThreshold))
                  : QString());
}

QString noteCaption(const IntervalNote &note)
{
    if (note.source == NoteSource::File)
        return QFileInfo(note.path).fileName();
    if (note.source == NoteSource::Selection && note.to - note.from > longestIntervalNote)
        return i18n("the first %1 s from %2 of the recording", longestIntervalNote.value(), timeText(note.from));
    if (note.source == NoteSource::Selection)
        return i18n("%1 to %2 of the recording", timeText(note.from), timeText(note.to));
    return i18n("synthesised at %1 Hz", note.pitch.value());
}

QString sourceCaption(const FigureKind &kind, const State &state, Results &results)
{
    switch (kind.takes) {
    case Takes::Complex:
        return complexCaption(state.complex);
    case Takes::Recording:
        return recordingCaption(kind, state.recording, results);
    case Takes::Pair:
        return i18n("The first note is %1, and the second %2.", noteCaption(state.intervals.first),
                    noteCaption(state.intervals.second));
    case Takes::Index:
        return i18n("The notes are those listed in %1.", QFileInfo(state.grid.index).fileName());
    case Takes::Notes:
    case Takes::Answers:
    case Takes::Nothing:
        break;
    }
    return {};
}

} // namespace

QStringList omissionsFromFiles(const FigureKind &kind, const State &state, Results &results)
{
    QStringList sentences;
    const auto add = [&](const QString &path, const auto &sound) {
        for (const QString &warning : sound ? readingWarnings(*sound) : QStringList())
            sentences << i18n("%1: %2.", QFileInfo(path).fileName(), warning);
    };
    bool usesRecording = kind.takes == Takes::Recording;
    for (int which = 0; which < 2 && kind.takes == Takes::Pair; ++which) {
        const IntervalNote &note = which == 0 ? state.intervals.first : state.intervals.second;
        usesRecording = usesRecording || note.source == NoteSource::Selection;
        add(note.path, results.intervals.note(state, which).value);
    }
    if (usesRecording)
        add(state.recording.path, results.recording.analysis(state.recording).value);
    sentences.removeDuplicates();
    return sentences;
}

QString parameterCaption(const FigureKind &kind, const State &state, Results &results)
{
    QString caption = sourceCaption(kind, state, results);
    for (const QString &sentence : omissionsFromFiles(kind, state, results))
        caption += ' ' + sentence;
    return caption;
}

} // namespace pitchsail
