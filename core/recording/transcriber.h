#pragma once

#include "core/recording/block_feeder.h"
#include "core/support/snapshots.h"
#include "core/tracking/voice_tracker.h"

namespace pitchsail {

/// Tracks a recording's notes a segment at a time. Each sees one block's length on either side, and no further, so
/// the cost follows the new sound, and a take gives the same notes while it grows as when it is whole.
class Transcriber {
public:
    static constexpr int segmentFrames = 2 * blockFrames;

    /// Gives a recording that will not grow its transcription and its voice.
    static void transcribeWhole(Recording &recording);
    /// The same for one that has grown since the last call. The frames before `finalFrames` will not change again.
    void update(Recording &recording, int finalFrames);

private:
    int m_settledSegments = 0;
    Transcription m_settled;
    VoiceTrack m_settledVoice;
    Snapshots<Transcription> m_transcriptions;
    Snapshots<VoiceTrack> m_voices;
};

} // namespace pitchsail
