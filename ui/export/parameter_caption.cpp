#include "ui/export/parameter_caption.h"

#include "core/recording/mains_hum.h"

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

QString complexCaption(const ComplexState &complex)
{
    if (!complex.isTones())
        return descriptionOf(complex.stimulus) + '.';
    Complex tones = complex.sounding();
    std::erase_if(tones, [](const Tone &tone) { return tone.amplitude <= 0; });
    QString caption = tonesSentence(tones);
    if (complex.scale != ModelScale())
        caption += ' '
                   + i18n("The model's lowest frequency is %1 Hz, and its full amplitude %2.",
                          complex.scale.lowestFrequency.value(), complex.scale.fullAmplitude);
    return caption;
}

QString recordingCaption(const RecordingState &state, Results &results)
{
    const std::shared_ptr<const Recording> recording = results.recording.analysis(state).value;
    QString sound = nameOfSound(state);
    if (state.path.isEmpty())
        sound = sound.left(1).toLower() + sound.mid(1);
    const QString voices =
        state.voices ? ' ' + i18n("The number of voices is limited to %1.", *state.voices) : QString();
    const std::optional<HumReport> hum = recording ? humOf(*recording) : std::nullopt;
    return i18n("The sound is %1, with A4 at %2 Hz, analysed by %3 transform.",
                state.track > 0 ? i18n("%1, track %2", sound, state.track) : sound,
                recording ? fixed(recording->tuning.value(), 1) : QString("…"),
                state.transform == Transform::Paper ? i18n("Goodman's") : i18n("the crisp"))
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
        return recordingCaption(state.recording, results);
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
