#pragma once

#include "core/recording/recording_voice.h"
#include "core/recording/scrub_voice.h"
#include "ui/session/session.h"

#include <QTimer>

namespace pitchsail {

/// Keeps the cursor and the sound in step: playing moves the cursor, and moving the cursor is heard.
class Transport : public QObject {
public:
    Transport(Session &session, QObject *parent);

    void togglePlay();
    bool isPlaying() const;
    /// Moves the cursor, keeps it in view, and sounds the moment.
    void moveTo(Seconds time);

    PlaybackMix mix = PlaybackMix::Sound;
    bool audibleScrubbing = true;

private:
    void playFrom(Seconds start);
    void follow();
    void noticeChange();
    void setCursor(Seconds time);
    void soundMoment();
    void sustainMoment();

    Session &m_session;
    Playback m_playback;
    QTimer m_timer;
    std::shared_ptr<ScrubVoice> m_scrubbing;
    /// Whether playing goes on when the cursor is let go.
    bool m_wasPlaying = false;
    /// Where this last saw or put the cursor, and what was being played.
    Seconds m_cursor;
    std::tuple<QString, GeneratedSound, int, int> m_playedSound;
    std::tuple<bool, Seconds, Seconds> m_played;
};

} // namespace pitchsail
