#include "core/recording/recording_export.h"

#include "core/audio/file_bytes.h"
#include "core/support/number_text.h"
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

std::vector<MidiEvent> midiEvents(const Recording &recording)
{
    Decibels loudest(silenceLevel);
    for (const FoundNote &note : recording.transcription->notes)
        loudest = std::max(loudest, note.level);
    std::vector<MidiEvent> events;
    std::array<std::optional<std::size_t>, 128> lastEnding;
    for (const FoundNote &note : recording.transcription->notes) {
        const int key = std::clamp(recording.noteOf(note.pitch).midi, 0, 127);
        const int start = nearestInt(note.onset().value() * 1000);
        // One key cannot sound twice at once: its earlier note gives way.
        if (const std::optional<std::size_t> earlier = lastEnding[key]) {
            if (events[*earlier - 1].tick == start)
                continue;
            events[*earlier].tick = std::min(events[*earlier].tick, start);
        }
        events.push_back({start, std::clamp(nearestInt(110 + 2 * (note.level - loudest).value()), 20, 127), key});
        lastEnding[key] = events.size();
        events.push_back({nearestInt(note.offset().value() * 1000), 0, key});
    }
    std::ranges::sort(events, {},
                      [](const MidiEvent &event) { return std::tuple(event.tick, event.velocity, event.key); });
    return events;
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
        const Note note = recording.noteOf(found.pitch);
        sink(fixedText(found.onset().value(), 3) + "," + fixedText(found.offset().value(), 3) + ","
             + std::to_string(note.midi) + "," + asciiName(note) + "," + fixedText(found.pitch.value(), 2) + ","
             + fixedText(found.level.value(), 1) + "\n");
    }
}

void writeNotesMidi(const Recording &recording, const ByteSink &sink)
{
    constexpr int ticksPerBeat = 500;
    constexpr int microsecondsPerBeat = 500000;
    std::string track = bigEndian(0x00FF5103, 4) + bigEndian(microsecondsPerBeat, 3);
    for (int tick = 0; const MidiEvent &event : midiEvents(recording)) {
        track += variableLength(event.tick - std::exchange(tick, event.tick));
        track += {static_cast<char>(event.velocity > 0 ? 0x90 : 0x80), static_cast<char>(event.key),
                  static_cast<char>(event.velocity)};
    }
    track += bigEndian(0x00FF2F00, 4);
    sink("MThd" + bigEndian(6, 4) + bigEndian(0, 2) + bigEndian(1, 2) + bigEndian(ticksPerBeat, 2) + "MTrk"
         + bigEndian(track.size(), 4) + track);
}

} // namespace pitchsail
