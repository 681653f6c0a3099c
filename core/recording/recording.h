#pragma once

#include "core/analysis/constant_q.h"
#include "core/analysis/tuning.h"
#include "core/tracking/note_tracker.h"

namespace pitchsail {

inline constexpr int mostVoices = 16;

struct AnalysisSettings {
    Transform transform = Transform::Sharp;
    Method method = Method::Best;
    /// Counted from 1; 0 mixes them all.
    int channel = 0;
    /// The A4 on which to lay the grid. Empty to estimate it.
    std::optional<Hertz> tuning;
    /// Needed for playing and for measuring partials, at 88 kB a second.
    bool keepSound = false;
    /// Without it, at 21 kB a second, every frame reads as silent; the notes and the strongest cell are still found.
    bool keepGrid = true;
    /// The most pitches at once, or 0 for any number. With 1, Method::Best follows one voice every 10 ms.
    int voices = 0;
    /// For the methods that read shapes, as a multiple of a frame's mean amplitude.
    double shapeThreshold = usualShapeThreshold;
    /// Mains hum is taken out before the notes are sought. The cells and the kept sound still have it.
    bool removesHum = true;

    bool followsOneVoice() const { return voices == 1 && method == Method::Best; }

    static constexpr auto releasedMembers()
    {
        return std::tuple(&AnalysisSettings::transform, &AnalysisSettings::method, &AnalysisSettings::channel,
                          &AnalysisSettings::tuning, &AnalysisSettings::keepSound, &AnalysisSettings::keepGrid);
    }

    friend bool operator==(const AnalysisSettings &, const AnalysisSettings &) = default;
};

/// The lowest and highest sample of one frame.
struct Swing {
    float low = 0;
    float high = 0;
};

struct MainsHum {
    /// 50 or 60 Hz.
    Hertz mains;
    /// Of all its harmonics together, below full scale.
    Decibels level;
};

class SoundStore;
struct VoiceEvidence;
struct VoiceTrack;

/// A run of analysed frames. It never changes once made, so threads and snapshots can share it.
struct RecordingBlock {
    int frames = 0;
    std::vector<GridFrame> grid;
    std::vector<Detection> detections; ///< with frames counted from the start of the recording
    std::array<double, gridCells> energy{};
    float loudestCell = 0;
    TuningEvidence tuning;
    /// Only where the sound is kept: 16 bits, scaled to the block's own peak so that quiet sound loses nothing.
    std::vector<std::int16_t> sound;
    float soundStep = 0;
    std::vector<Swing> swings;
    /// If there is one, it has the sound instead, and the grid too if that is empty here.
    std::shared_ptr<const SoundStore> store;
    /// Only where one voice is followed.
    std::shared_ptr<const VoiceEvidence> voice;
    /// Clear tones above C8 or below A0, from a sample of the frames in which no pitch was found.
    std::vector<Detection> beyondRange;
    /// What was taken out before the notes were sought.
    std::optional<MainsHum> hum;

    static constexpr auto releasedMembers()
    {
        return std::tuple(&RecordingBlock::frames, &RecordingBlock::grid, &RecordingBlock::detections,
                          &RecordingBlock::energy, &RecordingBlock::loudestCell, &RecordingBlock::tuning,
                          &RecordingBlock::sound, &RecordingBlock::soundStep, &RecordingBlock::swings);
    }
};

/// An analysed recording, or as much of it as has been analysed so far. Cheap to copy.
struct Recording {
    AnalysisSettings settings;
    AudioFormat format;
    /// Until it is complete, the best guess at the whole length.
    Seconds duration;
    /// The A4 of the performance, by which notes are named. If it drifts, that of its opening.
    Hertz tuning = concertA;
    /// The A4 on which the cells lie: the estimate from the opening, if that is within 15 cents of `tuning`.
    Hertz gridTuning = concertA;
    bool complete = false;
    bool damaged = false;
    int framesPerBlock = 1;
    std::vector<std::shared_ptr<const RecordingBlock>> blocks;
    std::shared_ptr<const Transcription> transcription = std::make_shared<Transcription>();
    /// What was left out of the file, other than by damage.
    std::vector<Message> warnings;
    /// Only where one voice is followed.
    std::shared_ptr<const VoiceTrack> voice;

    int frameCount() const;
    /// Silence outside the recording.
    const GridFrame &grid(int frame) const;
    Swing swing(int frame) const;
    void readSound(std::int64_t firstSample, std::span<float> samples) const;
    Samples sound(Seconds from, Seconds to) const;

    /// False for a cell above the Nyquist frequency of the file.
    bool isAvailable(Note note) const { return note.frequency(gridTuning) < Hertz(format.sampleRate / 2.0); }
    Note noteOf(Hertz pitch) const { return nearestNote(pitch, tuning); }
    /// The same, by the tuning of its own moment.
    Note keyOf(const FoundNote &note) const { return nearestNote(note.pitch, tuningAt(note)); }
    Hertz tuningAt(const FoundNote &note) const { return transposed(tuning, note.drift); }
    float loudestCell() const;
    /// The cell with the most energy. Empty for silence.
    std::optional<Note> strongestNote() const;
    /// The one pitch of a recording of one note.
    std::optional<Hertz> singlePitch() const;
    /// Joins the blocks' detections into `transcription`.
    void transcribe();

    static constexpr auto releasedMembers()
    {
        return std::tuple(&Recording::settings, &Recording::format, &Recording::duration, &Recording::tuning,
                          &Recording::gridTuning, &Recording::complete, &Recording::damaged, &Recording::framesPerBlock,
                          &Recording::blocks, &Recording::transcription);
    }
};

} // namespace pitchsail
