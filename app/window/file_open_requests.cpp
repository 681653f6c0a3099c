#include "app/window/file_open_requests.h"

#include <QCoreApplication>
#include <QFileOpenEvent>
#include <QTimer>

namespace pitchsail {

FileOpenRequests::FileOpenRequests(DocumentFiles &files) : m_files(files)
{
    QCoreApplication::instance()->installEventFilter(this);
}

bool FileOpenRequests::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    // After the event has ended, since opening may ask a question.
    QTimer::singleShot(0, this, [this, path = static_cast<QFileOpenEvent *>(event)->file()] { m_files.open(path); });
    return true;
}

} // namespace pitchsail
