#include "ui/export/parameter_caption.h"

#include <QFileInfo>

namespace pitchsail {
namespace {

QString complexCaption(const ComplexState &complex)
{
    if (!complex.isTones())
        return descriptionOf(complex.stimulus) + '.';
    constexpr int mostListed = 6;
    QStringList tones;
    for (const Tone &tone : complex.sounding()) {
        if (tone.amplitude > 0)
            tones << QString("(%1, %2, %3)")
                         .arg(shortNumber(tone.amplitude), shortNumber(tone.frequency.value(), 6),
                              shortNumber(tone.phase.value()));
    }
    if (tones.size() > mostListed)
        tones = tones.first(mostListed - 1) << i18n("and %1 more", tones.size() - mostListed + 1);
    QString caption = i18n("Tones (amplitude, Hz, °): %1.", tones.join(' '));
    if (complex.scale != ModelScale())
        caption +=
            ' '
            + i18n("f_min = %1 Hz, a_max = %2.", complex.scale.lowestFrequency.value(), complex.scale.fullAmplitude);
    return caption;
}

QString recordingCaption(const RecordingState &state, Results &results)
{
    const std::shared_ptr<const Recording> recording = results.recording(state).value;
    const QString voices = state.voices ? ' ' + i18n("Voices: %1.", *state.voices) : QString();
    return i18n("%1; A4 = %2 Hz; %3 transform.",
                state.track > 0 ? i18n("%1, track %2", nameOfSound(state), state.track) : nameOfSound(state),
                recording ? fixed(recording->tuning.value(), 1) : QString("…"),
                state.transform == Transform::Paper ? i18n("the paper's") : i18n("sharp"))
           + voices;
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
        return i18n("Notes: %1; %2.", noteCaption(state.intervals.first), noteCaption(state.intervals.second));
    case Takes::Index:
        return i18n("Notes from %1.", QFileInfo(state.grid.index).fileName());
    case Takes::Notes:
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
        add(note.path, results.note(state, which).value);
    }
    if (usesRecording)
        add(state.recording.path, results.recording(state.recording).value);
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
