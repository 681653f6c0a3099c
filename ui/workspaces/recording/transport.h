#pragma once

#include "core/recording/recording_voice.h"
#include "ui/session/session.h"

#include <QTimer>

namespace pitchsail {

/// Keeps the cursor and the sound in step: playing moves the cursor, and moving the cursor is heard.
/// It also turns what the microphone heard into an ordinary recording.
class Transport : public QObject {
public:
    Transport(Session &session, QObject *parent);

    void togglePlay();
    bool isPlaying() const;
    void toggleListening();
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
    void takeHeard(const std::shared_ptr<const Recording> &heard);

    Session &m_session;
    Playback m_playback;
    QTimer m_timer;
    /// Where this last saw or put the cursor, and what was being played.
    Seconds m_cursor;
    std::tuple<QString, GeneratedSound, bool, Seconds, Seconds> m_played;
    std::optional<std::pair<QString, GeneratedSound>> m_listeningOver;
};

} // namespace pitchsail
