#pragma once

#include "core/sound/sound_voice.h"
#include "ui/controls/control_stack.h"

namespace pitchsail {

/// What the live oscillators are sounding.
enum class Listening { Complex, Pitch, InTurn, Match, Pinned, PinnedInTurn, Chime };

/// Plays the complex as it is edited, alone or in turn with what it is compared with.
class ComplexPlayer : public QObject {
public:
    explicit ComplexPlayer(Session &session);

    /// Asking again for what is playing stops it.
    void listenTo(Listening what);
    /// Stops the sound, or starts the complex.
    void toggle();
    /// It stays down while that plays.
    ButtonSpec button(const QString &text, const QString &about, Listening what);

private:
    void followWithSound();
    GeneratedSound otherSound() const;

    Session &m_session;
    std::shared_ptr<SoundVoice> m_voice;
    Listening m_listening = Listening::Complex;
    QTimer m_turnTimer;
    int m_turn = 0;
};

} // namespace pitchsail
