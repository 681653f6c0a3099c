#include "ui/session/take_keeper.h"

#include "ui/session/session.h"
#include "ui/session/take.h"

#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

namespace pitchsail {
namespace {

/// A take mostly ends in silence, where there is nothing to see.
void restOnANote(ViewState &view, const Recording &take)
{
    if (take.transcription->notesAt(frameAt(view.cursor)).empty())
        view.cursor = middleOfAnEarlyNote(*take.transcription, {Seconds(0), take.duration}).value_or(view.cursor);
    view.moveCursor(view.cursor, take.duration); // brings it into view
}

} // namespace

QString takesFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/takes";
}

bool isInTakesFolder(const QString &path)
{
    return path.startsWith(takesFolder() + '/');
}

TakeKeeper::TakeKeeper(Session &session) : m_session(session)
{
    m_timer.setInterval(10);
    connect(&m_timer, &QTimer::timeout, this, &TakeKeeper::follow);
    connect(&session.editor(), &Editor::changed, this, &TakeKeeper::noticeEdit);
    connect(&session.sound(), &SoundSystem::stateChanged, this, [this] {
        if (m_take && !m_session.sound().isListening())
            finish();
    });
}

TakeKeeper::~TakeKeeper()
{
    if (m_take)
        m_take->finish();
}

void TakeKeeper::start()
{
    if (m_take || !mayLeave())
        return;
    const State &state = m_session.state();
    AnalysisSettings settings = state.recording.settings();
    settings.tuning = settings.tuning.value_or(std::clamp(state.notation.a4, lowestTuning, highestTuning));
    const QString name = QDateTime::currentDateTime().toString(takeNameFormat) + ".wav";
    const auto take = std::make_shared<Take>(QDir(takesFolder()).filePath(name), settings);
    m_session.sound().startListening([take](std::span<const float> samples) { take->append(samples); });
    m_take = take;
    m_timer.start();
}

void TakeKeeper::follow()
{
    const Take::Heard heard = m_take->soFar();
    if (!heard.recording
        || (m_named && heard.recording == m_session.results().recording.analysis(m_session.state().recording).value))
        return;
    m_session.results().recording.setTake(m_take->path(), heard.recording);
    if (!m_named)
        m_session.editor().editDocument(i18n("Listen to the microphone"), [this](Document &document) {
            const std::optional<Hertz> typedTuning = document.state.recording.tuning;
            m_session.turnAsideToRecord(document);
            document.state.openRecording(m_take->path());
            document.state.recording.tuning = typedTuning;
        });
    m_named = true;
    m_session.editor().look(
        [&](ViewState &view) { view.cursor = std::max(heard.recording->duration - liveLag, Seconds(0)); });
    if (!heard.failure.isEmpty() && !m_failing) {
        m_failing = true;
        reportFailure(heard.failure);
    }
    if (heard.recording->duration >= longestLiveRecording) {
        m_session.sound().stopListening();
        emit m_session.problem(i18n("Listening stopped at the limit of 30 minutes."));
    }
}

void TakeKeeper::finish()
{
    m_timer.stop();
    const std::shared_ptr<Take> take = std::move(m_take);
    const Take::Heard heard = take->finish();
    m_named = m_failing = false;
    if (!heard.failure.isEmpty()) {
        discardUnsaved(); // start() asked about it
        m_unsaved = {.path = take->path(), .sound = heard.recording};
        m_session.results().recording.keepInMemory(take->path(), heard.recording);
        reportFailure(heard.failure);
    } else if (heard.recording) {
        emit m_session.notice(i18n("The take is kept. Takes lists them all."));
        if (m_session.state().recording.path == take->path())
            m_session.editor().look([&](ViewState &view) { restOnANote(view, *heard.recording); });
    }
    m_session.results().recording.setTake({}, nullptr);
}

void TakeKeeper::reportFailure(const QString &cause)
{
    emit m_session.problem(i18n("Cannot write the take in %1: %2. It is kept in memory until you quit; save it "
                                "elsewhere with File ▸ Takes.",
                                takesFolder(), cause));
}

void TakeKeeper::noticeEdit()
{
    const QString &path = m_session.state().recording.path;
    if (m_unsaved && m_givenUp && path != m_unsaved->path)
        discardUnsaved();
    if (m_named && path != m_take->path())
        m_session.sound().stopListening();
}

bool TakeKeeper::mayLeave()
{
    if (m_take && !m_take->soFar().failure.isEmpty())
        m_session.sound().stopListening();
    if (!m_unsaved)
        return true;
    const bool leave = askToLeave && askToLeave();
    m_givenUp = leave && m_unsaved;
    return leave;
}

void TakeKeeper::savedAs(const QString &path)
{
    if (!m_unsaved)
        return;
    const QString failed = m_unsaved->path;
    m_session.editor().editDocument(i18n("Save the take"), [&](Document &document) {
        document.forEachPath([&](QString &named) { named = named == failed ? path : named; });
    });
    discardUnsaved();
    if (path != failed)
        QFile::remove(failed); // or its first part would pass for the whole
    m_session.results().retry(true);
}

void TakeKeeper::discardUnsaved()
{
    m_givenUp = false;
    const std::optional<UnsavedTake> take = std::exchange(m_unsaved, std::nullopt);
    if (take)
        m_session.results().recording.keepInMemory(take->path, nullptr);
}

} // namespace pitchsail
