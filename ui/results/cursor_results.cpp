#include "ui/results/cursor_results.h"

#include "core/estimators/paper_estimators.h"
#include "core/recording/beyond_range.h"
#include "ui/results/recording_results.h"

namespace pitchsail {

std::vector<Note> CursorResults::notes(const State &state)
{
    NoteSet notes;
    if (const std::shared_ptr<const Recording> sound = m_recording.analysis(state.recording).value) {
        for (const FoundNote &found : sound->transcription->notesAt(frameAt(state.view.cursor))) {
            if (isOnGrid(sound->keyOf(found)))
                notes.insert(sound->keyOf(found));
        }
    }
    return notes.notes();
}

std::vector<Note> CursorResults::fakeableNotes(const State &state)
{
    std::vector<Note> notes = this->notes(state);
    std::erase_if(notes,
                  [found = NoteSet(notes)](Note note) { return !GeneratorSet::around(note, found).fakesShape(); });
    return notes;
}

std::optional<Note> CursorResults::glide(const State &state)
{
    constexpr Cents widerThanVibrato(150);
    const std::shared_ptr<const Recording> sound = m_recording.analysis(state.recording).value;
    if (!sound)
        return {};
    const int frame = frameAt(state.view.cursor);
    const std::vector<FoundNote> notes = sound->transcription->notesAt(frame);
    const std::span<const Detection> pitches = sound->transcription->pitchesAt(frame);
    if (notes.size() != 1 || pitches.size() != 1
        || abs(centsBetween(notes[0].pitch, pitches[0].frequency())) < widerThanVibrato)
        return {};
    return nearestNote(pitches[0].frequency(), sound->tuningAt(notes[0]));
}

std::vector<Note> CursorResults::cells(const State &state)
{
    std::vector<Note> notes = this->notes(state);
    if (const std::shared_ptr<const Recording> sound = m_recording.analysis(state.recording).value;
        sound && sound->settings.method == Method::None)
        notes = audibleCells(sound->grid(frameAt(state.view.cursor))).notes();
    if (notes.empty())
        refuse("Nothing sounds at the recording's cursor");
    return notes;
}

std::optional<Hertz> CursorResults::beyondRange(const State &state)
{
    return pitchBeyondRange(m_recording.analysed(state), frameAt(state.view.cursor));
}

const Explanation &CursorResults::explanation(const State &state)
{
    const int frame = frameAt(state.view.cursor);
    return m_explanation.get({m_recording.keyOf(state.recording), frame},
                             [&] { return explainMoment(*m_recording.analysis(state.recording).value, frame); });
}

GridFrame CursorResults::shares(const State &state, bool perMoment)
{
    return normalisedFrame(m_recording.analysed(state), frameAt(state.view.cursor), perMoment);
}

const AmplitudeSpectrum &CursorResults::spectrum(const State &state)
{
    constexpr int padding = 8; // a peak then reads within 0.06 dB, in any window
    const SpectrumSettings &settings = state.recording.spectrum;
    return m_spectrum.get({m_recording.keyOf(state.recording), settings, state.view.cursor}, [&] {
        return SpectrumMeter(settings.window, padding)
            .measure(m_recording.analysed(state), sampleAt(state.view.cursor), settings.top);
    });
}

Complex CursorResults::partials(const State &state, std::optional<Hertz> ofPitch)
{
    return partialsAt(m_recording.analysed(state), state.view.cursor, ofPitch);
}

const Outcome<Ear> &CursorResults::preparedEar(const State &state, const EarRequest &request)
{
    const Decibels level = state.recording.ear.level;
    const std::tuple key(m_recording.keyOf(state.recording), state.view.cursor, level);
    const Ear &ear = m_ears.unprepared(key, [&] {
        const Samples moment = momentOf(m_recording.analysed(state), state.view.cursor);
        return Ear([moment, level] { return heardOf(moment, level); }, {});
    });
    return m_ears.prepared(key, ear, request, m_recording.basis(state));
}

Samples CursorResults::pickedFilterSound(const State &state)
{
    const Seconds cursor = state.view.cursor;
    return throughFilter(m_recording.analysed(state).sound(cursor, cursor + filterSoundLength),
                         state.recording.ear.filter);
}

} // namespace pitchsail
