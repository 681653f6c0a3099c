#include "ui/controls/dialogs.h"

#include <QFileDialog>
#include <QProgressDialog>
#include <QSettings>

#include <QTimer>
#include <future>

namespace pitchsail {
namespace {

QString ask(QFileDialog &dialog)
{
    QSettings settings;
    dialog.setDirectory(settings.value("folder", QDir::currentPath()).toString());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    settings.setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

} // namespace

QString askToOpen(QWidget *parent, const QString &title, const QString &filter)
{
    QFileDialog dialog(parent, title, {}, filter + ";;" + i18n("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog);
}

QString askToSave(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter)
{
    QFileDialog dialog(parent, title, {}, filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog.selectFile(suggestion);
    return ask(dialog);
}

QString soundFilter()
{
    return i18n("Sound and video")
           + " (*.wav *.aif *.aiff *.aifc *.au *.flac *.ogg *.oga *.opus *.mp3 *.m4a *.aac *.wma *.mp4 *.mov *.mkv "
             "*.webm *.avi)";
}

bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const Job &)> &work)
{
    std::stop_source stop;
    std::atomic<double> fraction = 0;
    std::future<void> done =
        std::async(std::launch::async, work, Job{stop.get_token(), [&](double share) { fraction = share; }});
    const auto isDone = [&](int milliseconds) {
        return done.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    if (!isDone(300)) {
        QProgressDialog dialog(label, i18n("Cancel"), 0, 1000, parent);
        dialog.setAutoReset(false);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog,
                         [&] { isDone(0) ? dialog.accept() : dialog.setValue(nearestInt(1000 * fraction)); });
        poll.start(50);
        if (dialog.exec() != QDialog::Accepted)
            stop.request_stop();
    }
    try {
        done.get();
    } catch (const Cancelled &) {
        return false;
    }
    return true;
}

} // namespace pitchsail
