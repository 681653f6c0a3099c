#include "core/interval/melody.h"

#include <complex>

namespace pitchsail {
namespace {

std::vector<FoundNote> topLine(const Recording &recording, Seconds from, Seconds to)
{
    std::vector<FoundNote> line;
    for (const FoundNote &note : recording.transcription->notes) {
        const int middle = (note.firstFrame + note.endFrame) / 2;
        if (timeOfFrame(middle) < from || timeOfFrame(middle) > to || note.endFrame - note.firstFrame < 5)
            continue;
        const std::span<const Detection> sounding = recording.transcription->pitchesAt(middle);
        if (centsBetween(note.pitch, sounding.back().frequency()) < Cents(90))
            line.push_back(note);
    }
    return line;
}

} // namespace

std::vector<Note> rebuildNotes(const std::vector<Hertz> &pitches, Note start)
{
    // The key may drift, as an unaccompanied singer's does: each note is rounded in the key of the notes around it,
    // and that key is followed without jumps from one note to the next.
    constexpr int reach = 40; // ten deviations, past which a weight is lost in rounding
    std::vector<Note> notes;
    double key = 0;
    int shift = 0;
    for (int i = 0; i < countOf(pitches); ++i) {
        std::complex<double> nearby;
        for (int j = std::max(0, i - reach); j < std::min(countOf(pitches), i + reach + 1); ++j)
            nearby += std::polar(std::exp(-squared((i - j) / 4.0) / 2), turn * midiOf(pitches[j]));
        key += std::remainder(std::arg(nearby) / turn - key, 1.0);
        const int rounded = nearestInt(midiOf(pitches[i]) - key);
        shift = i == 0 ? start.midi - rounded : shift;
        notes.push_back({rounded + shift});
    }
    return notes;
}

std::vector<MelodyStep> melodyOf(const Recording &recording, Seconds from, Seconds to, std::optional<Note> start,
                                 const Job &job)
{
    std::vector<MelodyStep> steps;
    std::vector<Hertz> pitches;
    std::optional<HarmonicSeries> before;
    const std::vector<FoundNote> line = topLine(recording, from, to);
    for (const FoundNote &note : line) {
        job.report(1.0 * countOf(steps) / countOf(line));
        if (!steps.empty())
            steps.back().offset = std::min(steps.back().offset, note.onset());
        const HarmonicSeries series = measureSeries(
            recording.sound(note.onset(), std::min(note.offset(), note.onset() + Seconds(1))), note.pitch);
        steps.push_back({note.onset(),
                         note.offset(),
                         series.fundamental,
                         before ? std::optional(readInterval(*before, series)) : std::nullopt,
                         {}});
        pitches.push_back(series.fundamental);
        before = series;
    }
    if (steps.empty())
        return steps;
    const std::vector<Note> notes = rebuildNotes(pitches, start.value_or(recording.noteOf(pitches.front())));
    for (std::size_t i = 0; i < steps.size(); ++i) {
        steps[i].rebuilt = notes[i];
        steps[i].semitones = i == 0 ? 0 : notes[i].midi - notes[i - 1].midi;
    }
    return steps;
}

} // namespace pitchsail
