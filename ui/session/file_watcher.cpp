#include "ui/session/file_watcher.h"

#include "ui/document/lesson_edits.h"
#include "ui/files/named_files.h"
#include "ui/session/session.h"

#include <QGuiApplication>

namespace pitchsail {

FileWatcher::FileWatcher(Session &session) : m_session(session)
{
    // A program that is writing a file is given time to finish, and a drag is not interrupted.
    m_timer.setSingleShot(true);
    m_timer.setInterval(300);
    connect(&m_timer, &QTimer::timeout, this, &FileWatcher::check);
    const auto soon = [this] { m_timer.start(); };
    connect(&m_watcher, &QFileSystemWatcher::fileChanged, this, soon);
    connect(&m_watcher, &QFileSystemWatcher::directoryChanged, this, soon);
    connect(&session.editor().undoStack(), &QUndoStack::indexChanged, this, soon);
    connect(&session.sound(), &SoundSystem::stateChanged, this, soon);    // a take has its file once it ends
    connect(qApp, &QGuiApplication::applicationStateChanged, this, soon); // a network drive reports no changes
    connect(&session.editor(), &Editor::replaced, this, [this] {
        m_seen.clear();
        check();
    });
}

void FileWatcher::check()
{
    QStringList paths = filesNamedBy(m_session.editor().document());
    paths.removeIf([this](const QString &path) {
        return m_session.results().recording.isLive({.path = path}) || m_session.takes().unsavedAt(path) != nullptr;
    });
    for (const QString &path : paths)
        follow(path);
    watchOnly(paths);
}

void FileWatcher::follow(const QString &path)
{
    const QFileInfo file(path);
    const bool isNew = !m_seen.contains(path);
    Seen &seen = m_seen[path];
    const Seen before = seen;
    seen.sizeAndTimes = {file.size(), file.lastModified(), file.metadataChangeTime()};
    if (!isNew && seen.sizeAndTimes == before.sizeAndTimes)
        return;
    const QString fingerprint = fingerprintOf(path);
    seen.present = !fingerprint.isEmpty();
    if (seen.present)
        seen.fingerprint = fingerprint;
    if (isNew)
        return;
    const QString name = file.fileName();
    if (before.present && !seen.present) {
        emit m_session.notice(i18n("%1 is no longer on disk. Put it back before you open this work again.", name));
    } else if (seen.fingerprint != before.fingerprint) {
        m_session.sound().stop();
        m_session.results().retry(true);
        if (!before.fingerprint.isEmpty())
            emit m_session.problem(i18n("%1 has changed on disk, so it has been read again.", name));
    } else if (seen.present && !before.present) {
        m_session.results().retry(false);
    }
}

/// A file that is replaced or missing cannot be watched, so the folder of a missing one is.
void FileWatcher::watchOnly(const QStringList &paths)
{
    QStringList wanted;
    for (const QString &path : paths)
        wanted << (m_seen.at(path).present ? path : QFileInfo(path).absolutePath());
    wanted.removeDuplicates();
    if (const QStringList watched = m_watcher.files() + m_watcher.directories(); !watched.isEmpty())
        m_watcher.removePaths(watched);
    if (!wanted.isEmpty())
        m_watcher.addPaths(wanted);
}

Document FileWatcher::documentWithFingerprints() const
{
    Document document = m_session.editor().document();
    stopFollowingScene(document);
    for (const QString &path : filesNamedBy(document)) {
        if (const auto seen = m_seen.find(path); seen != m_seen.end() && !seen->second.fingerprint.isEmpty())
            document.fingerprints[path] = seen->second.fingerprint;
    }
    return document;
}

} // namespace pitchsail
