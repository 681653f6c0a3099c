#include "ui/controls/dialogs.h"

#include "ui/controls/control_stack.h"
#include "ui/files/files.h"
#include "ui/files/sounds.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QGuiApplication>
#include <QLabel>
#include <QMessageBox>
#include <QProgressBar>
#include <QPushButton>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>

#include <future>

namespace pitchsail {
namespace {

/// It starts in the folder of the name, if that is a whole path, and otherwise in the one last used.
QString ask(QFileDialog &dialog, const QString &name = {})
{
    QSettings settings;
    const QFileInfo file(QDir(settings.value("folder", QDir::currentPath()).toString()), name);
    if (!name.isEmpty())
        dialog.selectFile(file.fileName());
    dialog.setDirectory(name.isEmpty() ? file.filePath() : file.path());
    if (dialog.exec() != QDialog::Accepted)
        return {};
    const QString path = dialog.selectedFiles().value(0);
    settings.setValue("folder", QFileInfo(path).absolutePath());
    return path;
}

QString withSuffix(const QString &path, const QString &filter)
{
    static const QRegularExpression pattern(R"(\*\.(\w+))");
    for (const QRegularExpressionMatch &allowed : pattern.globalMatch(filter)) {
        if (allowed.captured(1) == suffixOf(path))
            return path;
    }
    return path + (path.endsWith('.') ? "" : ".") + pattern.match(filter).captured(1);
}

/// Stays up after Cancel until the work has really stopped, as the work may use what its caller holds.
class WorkDialog : public QDialog {
public:
    WorkDialog(QWidget *parent, const QString &label, StopSource stop)
        : QDialog(parent), m_stop(std::move(stop)), m_label(plainLabel(label))
    {
        setWindowTitle(label);
        m_bar->setAccessibleName(i18n("Progress"));
        m_bar->setMinimumWidth(18 * fontMetrics().height());
        auto *layout = new QVBoxLayout(this);
        layout->addWidget(m_label);
        layout->addWidget(m_bar);
        layout->addWidget(m_cancel, 0, Qt::AlignRight);
        connect(m_cancel, &QPushButton::clicked, this, &QDialog::reject);
        showFraction(0);
    }

    void showFraction(double fraction)
    {
        m_bar->setMaximum(fraction > 0 ? 100 : 0); // without a maximum, it only shows that work goes on
        m_bar->setValue(nearestInt(100 * fraction));
    }

    void reject() override
    {
        m_stop.request_stop();
        m_label->setText(i18n("Stopping…"));
        m_cancel->setEnabled(false);
    }

private:
    StopSource m_stop;
    QLabel *m_label;
    QProgressBar *m_bar = new QProgressBar;
    QPushButton *m_cancel = new QPushButton(i18n("Cancel"));
};

} // namespace

std::optional<int> askToChoose(QWidget *parent, const Question &question)
{
    // With one choice, it asks before something is lost.
    QMessageBox box(question.choices.size() > 1 ? QMessageBox::Question : QMessageBox::Warning, question.title,
                    question.text, QMessageBox::Cancel, parent);
    box.setTextFormat(Qt::PlainText);
    QList<QAbstractButton *> buttons;
    for (const QString &choice : question.choices)
        buttons << box.addButton(choice, QMessageBox::AcceptRole);
    box.setDefaultButton(QMessageBox::Cancel);
    box.exec();
    const qsizetype chosen = buttons.indexOf(box.clickedButton());
    return chosen < 0 ? std::nullopt : std::optional(static_cast<int>(chosen));
}

QString forAnyCase(const QString &filter)
{
    static const QRegularExpression suffix(R"(\*\.(\w+))");
    QString widened;
    qsizetype done = 0;
    for (const QRegularExpressionMatch &match : suffix.globalMatch(filter)) {
        const QString lower = match.captured(1).toLower();
        widened += filter.mid(done, match.capturedStart() - done)
                   + QString("*.%1 *.%2 *.%3").arg(lower, lower.toUpper(), lower[0].toUpper() + lower.mid(1));
        done = match.capturedEnd();
    }
    return widened + filter.mid(done);
}

QString askToOpen(QWidget *parent, const QString &title, const QString &filter)
{
    QFileDialog dialog(parent, title, {}, forAnyCase(filter) + ";;" + i18n("All files (*)"));
    dialog.setOption(QFileDialog::HideNameFilterDetails);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return ask(dialog);
}

QStringList askToOpenMany(QWidget *parent, const QString &title)
{
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::ExistingFiles);
    return ask(dialog).isEmpty() ? QStringList() : dialog.selectedFiles();
}

QString askToSave(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter)
{
    for (QString name = suggestion;;) {
        QFileDialog dialog(parent, title, {}, filter);
        dialog.setAcceptMode(QFileDialog::AcceptSave);
        // A desktop's own dialog would ask about the name as it was typed, which may not be the file that is written.
        dialog.setOption(QFileDialog::DontConfirmOverwrite);
        const QString typed = ask(dialog, name);
        if (typed.isEmpty())
            return {};
        const QFileInfo file(withSuffix(typed, dialog.selectedNameFilter() + filter));
        name = file.fileName();
        // A Mac's dialog has asked about the typed name, whatever it was told.
        const bool wasAsked = QGuiApplication::platformName() == "cocoa" && file.filePath() == typed;
        if (!file.isFile() || wasAsked
            || askToChoose(parent, {.title = title,
                                    .text = i18n("There is already a file named %1 in %2. Replace it?", name,
                                                 QDir::toNativeSeparators(file.absolutePath())),
                                    .choices = {i18n("Replace")}}))
            return file.filePath();
    }
}

QString savedNotice(const QString &path)
{
    return i18n("Saved %1", QDir::toNativeSeparators(path));
}

QString soundFilter()
{
    return i18n("Sound and video") + " (*." + soundSuffixes().join(" *.") + ')';
}

bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const Job &)> &work)
{
    StopSource stop;
    std::atomic<double> fraction = 0;
    std::future<void> done =
        std::async(std::launch::async, work, Job{stop.get_token(), [&](double share) { fraction = share; }});
    const auto isDone = [&](int milliseconds) {
        return done.wait_for(std::chrono::milliseconds(milliseconds)) == std::future_status::ready;
    };
    if (!isDone(300)) {
        WorkDialog dialog(parent, label, stop);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog,
                         [&] { isDone(0) ? dialog.accept() : dialog.showFraction(fraction); });
        poll.start(50);
        if (dialog.exec() != QDialog::Accepted) // the program is ending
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
