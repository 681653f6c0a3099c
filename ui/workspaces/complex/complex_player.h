#pragma once

#include "core/sound/two_ear_voice.h"
#include "ui/controls/control_stack.h"
#include "ui/document/slots.h"

namespace pitchsail {

/// What the live oscillators are sounding.
enum class Listening { Complex, Pitch, InTurn, Match, BothSlots, Chime, EachEar };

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

    Slot soundingSlot() const;

private:
    void followWithSound();
    /// Moves the pictures of an endless scale with its sound.
    void showSoundTime();
    GeneratedSound otherSound() const;

    Session &m_session;
    std::shared_ptr<TwoEarVoice> m_voice;
    Listening m_listening = Listening::Complex;
    QTimer m_turnTimer;
    QTimer m_pictureTimer;
    /// How much of the sound had been heard when the pictures were last moved.
    Seconds m_shownTime;
    int m_turn = 0;
};

} // namespace pitchsail
