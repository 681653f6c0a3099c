#pragma once

#include "app/window/document_files.h"

#include <QLockFile>
#include <QTimer>

namespace pitchsail {

/// Keeps a copy of unsaved work on disk, locked while this window lives and removed when it closes.
/// A copy that is found unlocked was therefore left by a crash.
class Recovery : public QObject {
public:
    Recovery(Session &session, DocumentFiles &files);
    ~Recovery() override;

    /// Asks about the newest work left by a crash, if there is any. True if it was taken up.
    bool offer(QWidget &window);

private:
    void write();

    Session &m_session;
    DocumentFiles &m_files;
    QString m_path;
    QLockFile m_lock;
    QTimer m_timer;
};

} // namespace pitchsail
