#include "ui/workspaces/complex/complex_player.h"

namespace pitchsail {
namespace {

constexpr const char *liveSound = "complex";

/// Moves the partials to a note of the Westminster chime, whose keynote is where they are.
void moveToChimeNote(GeneratedSound &sound, int note)
{
    constexpr std::array semitones{4, 0, 2, -5, -5, 2, 4, 0};
    for (Tone &tone : sound.partials)
        tone.frequency = transposed(tone.frequency, Cents(100.0 * semitones[modulo(note, countOf(semitones))]));
}

} // namespace

ComplexPlayer::ComplexPlayer(Session &session) : m_session(session)
{
    connect(&session.editor(), &Editor::changed, this, &ComplexPlayer::followWithSound);
    connect(&session.results(), &Results::changed, this, &ComplexPlayer::followWithSound);
    connect(&m_turnTimer, &QTimer::timeout, this, [this] {
        ++m_turn;
        followWithSound();
        if (m_listening == Listening::BothSlots)
            emit m_session.changed(); // the bar shows which one sounds
    });
    connect(&m_pictureTimer, &QTimer::timeout, this, &ComplexPlayer::showSoundTime);
}

void ComplexPlayer::toggle()
{
    const bool stopping = m_session.sound().isPlaying(liveSound);
    const Listening usual = m_session.state().complex.matching ? Listening::Match : Listening::Complex;
    listenTo(stopping ? m_listening : usual);
}

ButtonSpec ComplexPlayer::button(const QString &text, const QString &about, Listening what)
{
    return {text, about, [this, what] { listenTo(what); },
            [this, what] { return m_session.sound().isPlaying(liveSound) && m_listening == what; }, Icon::Play};
}

void ComplexPlayer::listenTo(Listening what)
{
    const bool again = m_session.sound().isPlaying(liveSound) && m_listening == what;
    m_listening = what;
    m_turn = 0;
    if (again)
        return m_session.sound().stop();
    m_voice = std::make_shared<TwoEarVoice>();
    m_session.sound().play(m_voice, liveSound);
    m_turnTimer.start(what == Listening::Chime ? 550 : 1100);
    m_pictureTimer.stop();
    m_session.editor().look([](ViewState &view) { view.risen = {}; });
    followWithSound();
}

Slot ComplexPlayer::soundingSlot() const
{
    if (m_listening != Listening::BothSlots)
        return shownSlot(m_session.state());
    return m_turn % 2 == 0 ? Slot::A : Slot::B;
}

void ComplexPlayer::showSoundTime()
{
    const Stimulus &stimulus = m_session.state().complex.stimulus;
    if (!m_session.sound().isPlaying(liveSound) || !stimulus.isEndless())
        return m_pictureTimer.stop();
    const Seconds heard = m_session.sound().elapsed();
    const Cents rise = stimulus.rise * (heard - m_shownTime).value();
    m_shownTime = heard;
    m_session.editor().look([rise](ViewState &view) { view.risen = view.risen + rise; });
}

/// What the complex is compared with.
GeneratedSound ComplexPlayer::otherSound() const
{
    const ComplexState &complex = m_session.state().complex;
    if (m_listening == Listening::BothSlots) {
        const GeneratedSound &kept = complex.pinnedSound;
        // A document may hold pinned tones with no level, or any level.
        if (kept.isEmpty())
            return GeneratedSound{.partials = complex.pinned}.atFullLevel().scaled(0.5);
        return kept.peak() > headroom ? kept.atFullLevel() : kept;
    }
    const std::vector<Hertz> heard = m_session.results().complex.hearing.heardPitches(complex);
    std::optional<Hertz> pitch = complex.matchingTone;
    if (m_listening == Listening::Chime)
        pitch = complex.shaped().countedFrom();
    else if (m_listening != Listening::Match && complex.leadsWithListener())
        pitch = heard.empty() ? std::nullopt : std::optional(heard.front());
    else if (m_listening != Listening::Match)
        pitch = complex.isTones() ? m_session.results().complex.pitch(complex).pitch() : std::nullopt;
    double power = complex.isTones() ? 0 : squared(headroom / 8);
    for (const Tone &tone : complex.soundAsPlayed().partials)
        power += squared(tone.amplitude);
    return {.partials = {{.amplitude = pitch ? std::sqrt(power) : 0, .frequency = pitch.value_or(concertA)}}};
}

void ComplexPlayer::followWithSound()
{
    if (!m_session.sound().isPlaying(liveSound))
        return m_turnTimer.stop();
    if (m_listening == Listening::EachEar) {
        const double left = m_turn % 2 == 0 ? 0.2 : 0;
        return m_voice->follow({.partials = {{.amplitude = left, .frequency = Hertz(330)},
                                             {.amplitude = 0.2 - left, .frequency = Hertz(660)}},
                                .sides = {EarSide::Left, EarSide::Right}});
    }
    if (m_session.state().complex.stimulus.isEndless() && !m_pictureTimer.isActive()) {
        m_shownTime = m_session.sound().elapsed();
        m_pictureTimer.start(33);
    }
    const bool otherFirst = (m_listening == Listening::BothSlots && !m_session.state().complex.pinnedIsB)
                            || m_listening == Listening::Chime;
    const bool other =
        m_listening == Listening::Pitch || (m_listening != Listening::Complex && (m_turn % 2 == 1) != otherFirst);
    // Each has oscillators of its own, so that turns fade into each other and do not glide.
    const GeneratedSound present = m_session.state().complex.soundAsPlayed();
    GeneratedSound own = present.scaled(other ? 0 : 1);
    GeneratedSound compared = otherSound().scaled(other ? 1 : 0);
    if (m_listening == Listening::Chime) {
        moveToChimeNote(compared, m_turn / 2);
        moveToChimeNote(own, floorDivide(m_turn - 1, 2));
        compared.noise = present.noise;
    }
    GeneratedSound sound = other ? compared : own;
    sound.partials = std::move(compared.partials);
    sound.partials.resize(mostTones, Tone{.amplitude = 0});
    sound.partials.insert(sound.partials.end(), own.partials.begin(), own.partials.end());
    sound.sides = std::move(compared.sides);
    sound.sides.resize(mostTones, EarSide::Both);
    sound.sides.insert(sound.sides.end(), own.sides.begin(), own.sides.end());
    m_voice->follow(sound);
}

} // namespace pitchsail
