#include "core/recording/recording_export.h"

#include "core/audio/file_bytes.h"
#include "core/support/number_text.h"
#include "core/tracking/voice_tracker.h"
#include "core/units/notation.h"

#include <tuple>

namespace pitchsail {
namespace {

std::string bigEndian(std::size_t value, int bytes)
{
    return bytesOf(static_cast<std::int64_t>(value), bytes, ByteOrder::Big);
}

std::string variableLength(unsigned value)
{
    std::string text(1, static_cast<char>(value & 0x7FU));
    while ((value >>= 7U) > 0)
        text.insert(text.begin(), static_cast<char>(0x80U | (value & 0x7FU)));
    return text;
}

struct MidiEvent {
    int tick;
    int velocity; // 0 ends the note
    int key;
};

struct MidiClock {
    int ticksPerBeat = 0;
    int microsecondsPerBeat = 0;
    /// The time of the recording at which the file begins.
    Seconds start;

    int tickAt(Seconds time) const
    {
        return std::max(0, nearestInt((time - start).value() * (1e6 * ticksPerBeat / microsecondsPerBeat)));
    }
};

/// General MIDI plays a velocity at 40·log10 of it in decibels, so the notes keep the levels that they had.
int velocityOf(Decibels level, Decibels loudest)
{
    return std::max(1, nearestInt(110 * amplitudeRatio((level - loudest) / 2)));
}

std::vector<MidiEvent> midiEvents(const Recording &recording, MidiClock clock)
{
    Decibels loudest(silenceLevel);
    for (const FoundNote &note : recording.transcription->notes)
        loudest = std::max(loudest, note.level);
    std::vector<MidiEvent> events;
    std::array<std::optional<std::size_t>, 128> lastEnding;
    for (const FoundNote &note : recording.transcription->notes) {
        const int key = std::clamp(recording.keyOf(note).midi, 0, 127);
        const int start = clock.tickAt(note.onset());
        // One key cannot sound twice at once: its earlier note gives way.
        if (const std::optional<std::size_t> earlier = lastEnding[key]) {
            if (events[*earlier - 1].tick == start)
                continue;
            events[*earlier].tick = std::min(events[*earlier].tick, start);
        }
        events.push_back({start, velocityOf(note.level, loudest), key});
        lastEnding[key] = events.size();
        events.push_back({clock.tickAt(note.offset()), 0, key});
    }
    std::ranges::sort(events, {},
                      [](const MidiEvent &event) { return std::tuple(event.tick, event.velocity, event.key); });
    return events;
}

std::string midiFileOf(const Recording &recording, MidiClock clock, std::string track)
{
    track += bigEndian(0x00FF5103, 4) + bigEndian(clock.microsecondsPerBeat, 3);
    for (int tick = 0; const MidiEvent &event : midiEvents(recording, clock)) {
        track += variableLength(event.tick - tick);
        tick = event.tick;
        track += {static_cast<char>(event.velocity > 0 ? 0x90 : 0x80), static_cast<char>(event.key),
                  static_cast<char>(event.velocity)};
    }
    track += bigEndian(0x00FF2F00, 4);
    return "MThd" + bigEndian(6, 4) + bigEndian(0, 2) + bigEndian(1, 2) + bigEndian(clock.ticksPerBeat, 2) + "MTrk"
           + bigEndian(track.size(), 4) + track;
}

void writeVoiceSteps(const VoiceTrack &voice, const ByteSink &sink)
{
    for (int step = 0; const VoicePoint &point : voice.points) {
        std::string line = fixedText(timeOfStep(step++).value(), 4);
        if (point.midi)
            (line += '\t') += fixedText(hertzOfMidi(*point.midi).value(), 2);
        sink(line += '\n');
    }
}

} // namespace

void writeGridCsv(const Recording &recording, const ByteSink &sink)
{
    std::string line = "time_s";
    int available = 0;
    for (int cell = 0; cell < gridCells; ++cell) {
        const Note note = noteOfCell(cell);
        line += "," + asciiName(note) + " (" + fixedText(note.frequency(recording.gridTuning).value(), 2) + " Hz)";
        available += recording.isAvailable(note) ? 1 : 0;
    }
    sink(line + "\n");
    for (int frame = 0; frame < recording.frameCount(); ++frame) {
        line = fixedText(timeOfFrame(frame).value(), 6);
        for (const float amplitude : std::span(recording.grid(frame)).first(available))
            (line += ',') += shortText(amplitude, 5);
        sink(line.append(gridCells - available, ',') += '\n');
    }
}

void writeMirexFrames(const Recording &recording, const ByteSink &sink)
{
    if (recording.voice)
        return writeVoiceSteps(*recording.voice, sink);
    for (int frame = 0; frame < recording.frameCount(); ++frame) {
        std::string line = fixedText(timeOfFrame(frame).value(), 4);
        for (const Detection &pitch : recording.transcription->pitchesAt(frame))
            (line += '\t') += fixedText(pitch.frequency().value(), 2);
        sink(line += '\n');
    }
}

void writeNotesCsv(const Recording &recording, const ByteSink &sink)
{
    sink("onset_s,offset_s,midi,note,frequency_hz,level_db\n");
    for (const FoundNote &found : recording.transcription->notes) {
        const Note note = recording.keyOf(found);
        sink(fixedText(found.onset().value(), 3) + "," + fixedText(found.offset().value(), 3) + ","
             + std::to_string(note.midi) + "," + asciiName(note) + "," + fixedText(found.pitch.value(), 2) + ","
             + fixedText(found.level.value(), 1) + "\n");
    }
}

void writeNotesMidi(const Recording &recording, const ByteSink &sink)
{
    sink(midiFileOf(recording, {.ticksPerBeat = 500, .microsecondsPerBeat = 500000}, ""));
}

void checkTempo(double beatsPerMinute)
{
    if (!(beatsPerMinute >= slowestTempo && beatsPerMinute <= fastestTempo))
        throw InputError("The tempo must be from 20 to 400 beats a minute, not %1", {shortText(beatsPerMinute)});
}

void writeNotesMidiAtTempo(const Recording &recording, double beatsPerMinute, const ByteSink &sink)
{
    writeNotesMidiFromBeat(recording, beatsPerMinute, Seconds(0), sink);
}

void writeNotesMidiFromBeat(const Recording &recording, double beatsPerMinute, Seconds firstBeat, const ByteSink &sink)
{
    checkTempo(beatsPerMinute);
    if (!(firstBeat >= Seconds(0) && firstBeat <= recording.duration))
        throw InputError("The first beat must be from 0 to the recording's length of %1 s, not %2",
                         {fixedText(recording.duration.value(), 2), shortText(firstBeat.value())});
    const std::vector<FoundNote> &notes = recording.transcription->notes;
    const Seconds bar(4 * 60 / beatsPerMinute);
    // A note that is only a little early belongs on the beat, and is not worth a bar of rests.
    const Seconds upbeat = notes.empty() ? Seconds(0) : firstBeat - notes.front().onset() - bar / 32;
    // Four crotchets to the bar, a click on each, and eight demisemiquavers to the crotchet.
    const std::string commonTime = bigEndian(0x00FF5804, 4) + bigEndian(0x04021808, 4);
    sink(midiFileOf(recording,
                    {.ticksPerBeat = 480,
                     .microsecondsPerBeat = nearestInt(60e6 / beatsPerMinute),
                     .start = firstBeat - bar * std::max(0, ceilInt(upbeat / bar))},
                    commonTime));
}

} // namespace pitchsail
