#pragma once

#include "core/audio/audio_reader.h"

namespace pitchsail {

/// Turns a track's timestamps into the silences that put its sound where a player would. It never drops sound.
class TrackClock {
public:
    /// `start` is when the file's other tracks start. A broadcast's clock may be reset at any time.
    TrackClock(std::optional<Seconds> start, bool isBroadcast) : m_origin(start), m_isBroadcast(isBroadcast) {}

    /// The silence that is due before sound with this timestamp. It counts as played.
    Seconds silenceBefore(Seconds stamp);
    void play(Seconds length);
    /// Pictures that run on through a gap show that it is real.
    void notePicture(Seconds stamp);
    std::vector<Message> warnings() const;

private:
    std::optional<Seconds> m_origin;
    bool m_isBroadcast;
    Seconds m_played;
    /// The next timestamp, if nothing is missing.
    std::optional<Seconds> m_expected;
    Seconds m_lastPicture;
    Seconds m_picturesPlayed;
    std::optional<Seconds> m_firstJumpAt;
};

} // namespace pitchsail
