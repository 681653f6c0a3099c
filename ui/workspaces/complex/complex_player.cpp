#include "ui/workspaces/complex/complex_player.h"

namespace pitchsail {
namespace {

constexpr const char *liveSound = "complex";

} // namespace

ComplexPlayer::ComplexPlayer(Session &session) : m_session(session)
{
    connect(&session.editor(), &Editor::changed, this, &ComplexPlayer::followWithSound);
    connect(&m_turnTimer, &QTimer::timeout, this, [this] {
        m_secondTurn = !m_secondTurn;
        followWithSound();
    });
}

void ComplexPlayer::toggle()
{
    const bool stopping = m_session.sound().isPlaying(liveSound) && m_listening != Listening::Pinned;
    listenTo(stopping ? m_listening : Listening::Complex);
}

ButtonSpec ComplexPlayer::button(const QString &text, const QString &about, Listening what)
{
    return {text, about, [this, what] { listenTo(what); },
            [this, what] { return m_session.sound().isPlaying(liveSound) && m_listening == what; }};
}

void ComplexPlayer::listenTo(Listening what)
{
    const bool again = m_session.sound().isPlaying(liveSound) && m_listening == what;
    m_listening = what;
    m_secondTurn = false;
    if (again)
        return m_session.sound().stop();
    m_voice = std::make_shared<SoundVoice>();
    m_session.sound().play(m_voice, liveSound);
    m_turnTimer.start(1100);
    followWithSound();
}

/// What the complex is compared with.
GeneratedSound ComplexPlayer::otherSound() const
{
    const ComplexState &complex = m_session.state().complex;
    if (m_listening == Listening::Pinned || m_listening == Listening::PinnedInTurn) {
        const GeneratedSound &kept = complex.pinnedSound;
        // A document may hold pinned tones with no level, or any level.
        if (kept.isEmpty())
            return GeneratedSound{.partials = complex.pinned}.atFullLevel().scaled(0.5);
        return kept.peak() > headroom ? kept.atFullLevel() : kept;
    }
    std::optional<Hertz> pitch = complex.matchingTone;
    if (m_listening != Listening::Match)
        pitch = complex.isTones() ? m_session.results().pitch(complex).pitch() : std::nullopt;
    double power = complex.isTones() ? 0 : squared(headroom / 8);
    for (const Tone &tone : complex.soundAsPlayed().partials)
        power += squared(tone.amplitude);
    return {.partials = {{.amplitude = pitch ? std::sqrt(power) : 0, .frequency = pitch.value_or(concertA)}}};
}

void ComplexPlayer::followWithSound()
{
    if (!m_session.sound().isPlaying(liveSound))
        return m_turnTimer.stop();
    const bool other =
        m_listening == Listening::Pitch || m_listening == Listening::Pinned
        || (m_listening != Listening::Complex && m_secondTurn != (m_listening == Listening::PinnedInTurn));
    if (m_listening == Listening::PinnedInTurn)
        emit m_session.notice(other ? i18n("Playing A, the pinned sound") : i18n("Playing B, the present sound"));
    // Each has oscillators of its own, so that turns fade into each other and do not glide.
    const GeneratedSound own = m_session.state().complex.soundAsPlayed().scaled(other ? 0 : 1);
    GeneratedSound compared = otherSound().scaled(other ? 1 : 0);
    GeneratedSound sound = other ? compared : own;
    sound.partials = std::move(compared.partials);
    sound.partials.resize(mostTones, Tone{.amplitude = 0});
    sound.partials.insert(sound.partials.end(), own.partials.begin(), own.partials.end());
    m_voice->follow(sound);
}

} // namespace pitchsail
