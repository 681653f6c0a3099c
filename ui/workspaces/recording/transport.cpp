#include "ui/workspaces/recording/transport.h"

namespace pitchsail {
namespace {

constexpr const char *recordingSound = "recording";

/// Which sound it is. Playback stops when this changes.
auto soundKey(const RecordingState &state)
{
    return std::tuple(state.path, state.generated, state.track, state.channel);
}

auto playbackKey(const RecordingState &state)
{
    return std::tuple(state.loop, state.selectionFrom, state.selectionTo);
}

} // namespace

Transport::Transport(Session &session, QObject *parent)
    : QObject(parent), m_session(session), m_cursor(session.state().view.cursor)
{
    connect(&m_timer, &QTimer::timeout, this, &Transport::follow);
    connect(&session.editor(), &Editor::changed, this, &Transport::noticeChange, Qt::QueuedConnection);
    connect(&session, &Session::cursorHeld, this, &Transport::sustainMoment);
    connect(&session, &Session::dragEnded, this, [this] {
        if (!std::exchange(m_scrubbing, nullptr))
            return;
        m_session.sound().stop();
        if (m_wasPlaying)
            playFrom(m_session.state().view.cursor);
    });
}

bool Transport::isPlaying() const
{
    return m_session.sound().isPlaying(recordingSound);
}

void Transport::togglePlay()
{
    if (isPlaying())
        m_session.sound().stop();
    else if (m_session.sound().isListening())
        m_session.sound().stopListening();
    else
        playFrom(m_session.state().view.cursor);
}

void Transport::playFrom(Seconds start)
{
    const RecordingState &state = m_session.state().recording;
    const std::shared_ptr<const Recording> recording = m_session.results().recording.analysis(state).value;
    if (!recording)
        return;
    const Seconds analysed = std::min(recording->duration, timeOfFrame(recording->frameCount()));
    const Passage span = state.hasSelection() ? Passage{state.selectionFrom, std::min(state.selectionTo, analysed)}
                                              : Passage{Seconds(0), analysed};
    m_playback = {start < span.from || start > span.to - Seconds(0.1) ? span.from : start, span.to,
                  state.loop ? std::optional(span.from) : std::nullopt, mix};
    m_playedSound = soundKey(state);
    m_played = playbackKey(state);
    m_session.sound().play(std::make_shared<RecordingVoice>(*recording, m_playback), recordingSound);
    m_timer.start(16);
}

void Transport::follow()
{
    if (!isPlaying())
        return m_timer.stop();
    if (m_session.state().view.cursor == m_cursor && !m_session.isDragging())
        setCursor(m_playback.positionAfter(m_session.sound().elapsed()));
}

void Transport::setCursor(Seconds time)
{
    const std::shared_ptr<const Recording> recording =
        m_session.results().recording.analysis(m_session.state().recording).value;

    m_cursor = std::clamp(time, Seconds(0), recording ? recording->duration : time);
    m_session.editor().look(
        [&](ViewState &view) { view.moveCursor(m_cursor, recording ? recording->duration : longestRecording); });
}

void Transport::moveTo(Seconds time)
{
    setCursor(time);
    isPlaying() ? playFrom(m_cursor) : soundMoment();
}

void Transport::soundMoment()
{
    const std::shared_ptr<const Recording> recording =
        m_session.results().recording.analysis(m_session.state().recording).value;
    if (recording && audibleScrubbing && !m_session.sound().isListening())
        m_session.sound().play(std::make_shared<RecordingVoice>(
            *recording, Playback{std::max(m_cursor - Seconds(0.04), Seconds(0)), m_cursor + Seconds(0.1)}));
}

void Transport::sustainMoment()
{
    const State &state = m_session.state();
    if (m_scrubbing)
        return m_scrubbing->moveTo(state.view.cursor);
    const std::shared_ptr<const Recording> recording = m_session.results().recording.analysis(state.recording).value;
    if (!recording || !audibleScrubbing || m_session.sound().isListening())
        return;
    m_wasPlaying = isPlaying();
    m_scrubbing = std::make_shared<ScrubVoice>(*recording, state.view.cursor);
    m_session.sound().play(m_scrubbing);
}

void Transport::noticeChange()
{
    const State &state = m_session.state();
    const bool moved = m_cursor != state.view.cursor;
    m_cursor = state.view.cursor;
    if (isPlaying() && m_playedSound != soundKey(state.recording))
        m_session.sound().stop();
    else if (moved && audibleScrubbing && m_session.isDragging() && state.view.workspace == Workspace::Recording)
        sustainMoment();
    else if (isPlaying() && (moved || m_played != playbackKey(state.recording)))
        playFrom(m_cursor);
}

} // namespace pitchsail
