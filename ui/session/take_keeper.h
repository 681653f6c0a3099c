#pragma once

#include "core/recording/recording.h"

#include <QTimer>

namespace pitchsail {

class Session;
class Take;

/// Where takes are kept.
QString takesFolder();
bool isInTakesFolder(const QString &path);
/// The name of a take, before its suffix, as a format for QDateTime.
inline constexpr const char *takeNameFormat = "'microphone'-yyyy-MM-dd-HHmmss-zzz";

/// A take whose file could not be written. The state names it by that file all the same.
struct UnsavedTake {
    QString path;
    std::shared_ptr<const Recording> sound;
};

/// Makes what the microphone hears a recording that the state names, and sees that it is not lost.
class TakeKeeper : public QObject {
public:
    explicit TakeKeeper(Session &session);
    ~TakeKeeper() override;

    /// Listens, until SoundSystem::stopListening() or until the state names another recording.
    /// Nothing changes before the first sound comes.
    void start();

    /// Null unless a take is only in memory.
    const UnsavedTake *unsaved() const { return m_unsaved ? &*m_unsaved : nullptr; }
    const UnsavedTake *unsavedAt(const QString &path) const
    {
        return m_unsaved && m_unsaved->path == path ? &*m_unsaved : nullptr;
    }
    /// Says that it is now a file there, which the state then names in its place.
    void savedAs(const QString &path);
    void discardUnsaved();

    /// To be asked before quitting or replacing the recording. False if the user would rather stay with a take that
    /// is only in memory. One that they give up goes once the state no longer names it.
    bool mayLeave();
    /// Puts that question to the user.
    std::function<bool()> askToLeave;

private:
    void follow();
    void finish();
    void noticeEdit();
    void reportFailure(const QString &cause);

    Session &m_session;
    QTimer m_timer;
    std::shared_ptr<Take> m_take;
    bool m_named = false;
    bool m_failing = false;
    std::optional<UnsavedTake> m_unsaved;
    bool m_givenUp = false;
};

} // namespace pitchsail
