#include "ui/workspaces/recording/takes_dialog.h"

#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/files/files.h"
#include "ui/text/numbers.h"

#include <QBoxLayout>
#include <QDateTime>
#include <QDesktopServices>
#include <QDialog>
#include <QDir>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QTextDocument>
#include <QTreeWidget>
#include <QUrl>

#include <set>

namespace pitchsail {
namespace {

constexpr const char *takeDateFormat = "yyyy-MM-dd  HH:mm:ss";

/// By its name, which copying a folder does not change as it does a file's date.
QDateTime startOfTake(const QString &path)
{
    const QFileInfo file(path);
    const QDateTime named = QDateTime::fromString(file.completeBaseName(), takeNameFormat);
    return named.isValid() ? named : file.lastModified();
}

QString lengthOfTake(const QString &path)
{
    try {
        const std::optional<Seconds> length = openAudio(nativePath(path))->format().statedDuration;
        return length ? timeText(*length) : i18n("Unknown");
    } catch (const InputError &) {
        return i18n("Unreadable");
    }
}

void copyTake(const QString &from, const QString &to, const Job &job)
{
    QFile source(from);
    const auto check = [&](bool fine) {
        if (!fine)
            refuse("Cannot read %1: %2", from, source.errorString());
    };
    check(source.open(QIODevice::ReadOnly));
    const auto produce = [&](const ByteSink &sink) {
        while (!source.atEnd()) {
            job.report(static_cast<double>(source.pos()) / static_cast<double>(source.size()));
            const QByteArray piece = source.read(1 << 20);
            check(!piece.isEmpty());
            sink({piece.constData(), static_cast<std::size_t>(piece.size())});
        }
    };
    writeFile(to, produce, job, OutputKind::Sound);
}

bool saveTakeAs(Session &session, QWidget *parent, const QString &path)
{
    const UnsavedTake *unsaved = session.takes().unsavedAt(path);
    const std::shared_ptr<const Recording> sound = unsaved != nullptr ? unsaved->sound : nullptr;
    const QString target = askToSave(parent, i18n("Save the take"), QFileInfo(path).fileName(),
                                     sound ? "*.wav *.flac" : "*." + suffixOf(path));
    if (target.isEmpty() || !runWithProgress(parent, i18n("Saving…"), [&](const Job &job) {
            sound ? writeSound(target, *sound, job) : copyTake(path, target, job);
        }))
        return false;
    if (sound)
        session.takes().savedAs(target);
    emit session.notice(savedNotice(target));
    return true;
}

class TakesDialog : public QDialog {
public:
    TakesDialog(Session &session, QWidget *parent) : QDialog(parent), m_session(session)
    {
        setWindowTitle(i18n("Takes"));
        m_list->setAccessibleName(i18n("Takes"));
        m_list->setHeaderLabels({i18n("Recorded"), i18n("Length"), i18n("Size")});
        m_list->setRootIsDecorated(false);
        m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
        m_list->header()->setStretchLastSection(false);
        m_list->header()->setDefaultSectionSize(7 * fontMetrics().height());
        m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
        m_summary->setTextInteractionFlags(Qt::TextSelectableByMouse);
        auto *layout = new QVBoxLayout(this);
        layout->addWidget(m_summary);
        layout->addWidget(m_list, 1);
        layout->addLayout(makeButtons());
        connect(m_list, &QTreeWidget::itemSelectionChanged, this, &TakesDialog::enableButtons);
        connect(m_list, &QTreeWidget::itemActivated, m_open, &QPushButton::click);
        fitToScreen(*this, {34, 21});
        fill();
    }

private:
    QLayout *makeButtons()
    {
        auto *row = new QHBoxLayout;
        const auto add = [&](const ButtonSpec &spec) {
            QPushButton *button = makeButton(m_session, spec);
            row->addWidget(button);
            return button;
        };
        m_open = add({.text = i18n("Open"), .about = i18n("Make this take the recording."), .act = [this] {
                          if (m_session.openRecording(chosen().first()))
                              accept();
                          fill();
                      }});
        m_save = add({.text = i18n("Save as…"), .about = i18n("Save a copy of this take elsewhere."), .act = [this] {
                          if (saveTakeAs(m_session, this, chosen().first()))
                              fill();
                      }});
        m_delete = add({.text = i18n("Delete"), .about = i18n("Delete the chosen takes for good."), .act = [this] {
                            deleteChosen();
                        }});
        m_folder = add({.text = i18n("Show folder"), .about = i18n("Open the folder that holds the takes."), .act = [] {
                            if (!QDesktopServices::openUrl(QUrl::fromLocalFile(takesFolder())))
                                refuse("No program was found that shows the folder %1", takesFolder());
                        }});
        row->addStretch();
        add({.text = i18n("Close"), .about = i18n("Close this list."), .act = [this] { reject(); }});
        return row;
    }

    QStringList chosen() const
    {
        QStringList paths;
        for (const QTreeWidgetItem *item : m_list->selectedItems())
            paths << item->data(0, Qt::UserRole).toString();
        return paths;
    }

    void enableButtons()
    {
        m_open->setEnabled(chosen().size() == 1);
        m_save->setEnabled(chosen().size() == 1);
        m_delete->setEnabled(!chosen().isEmpty());
        m_folder->setEnabled(QFileInfo(takesFolder()).isDir());
    }

    QString sizeText(qint64 bytes) const { return locale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat); }

    void addRow(const QString &path, const QDateTime &start)
    {
        const UnsavedTake *unsaved = m_session.takes().unsavedAt(path);
        QString date = start.toString(takeDateFormat);
        if (path == m_session.state().recording.path)
            date = i18n("%1  (open)", date);
        auto *item = new QTreeWidgetItem(
            m_list, {date, unsaved != nullptr ? timeText(unsaved->sound->duration) : lengthOfTake(path),
                     unsaved != nullptr ? i18n("⚠ Not saved") : sizeText(QFileInfo(path).size())});
        item->setData(0, Qt::UserRole, path);
        item->setToolTip(0, Qt::convertFromPlainText(QFileInfo(path).fileName()));
        for (QTreeWidgetItem *row : {item, m_list->headerItem()}) {
            for (const int column : {1, 2})
                row->setTextAlignment(column, Qt::AlignRight | Qt::AlignVCenter);
        }
    }

    void fill()
    {
        std::set<std::pair<QDateTime, QString>, std::greater<>> newestFirst;
        qint64 bytes = 0;
        for (const QFileInfo &file : QDir(takesFolder()).entryInfoList({"*.wav", "*.flac"}, QDir::Files)) {
            newestFirst.emplace(startOfTake(file.filePath()), file.filePath());
            bytes += file.size();
        }
        if (const UnsavedTake *unsaved = m_session.takes().unsaved())
            newestFirst.emplace(startOfTake(unsaved->path), unsaved->path);
        m_list->clear();
        for (const auto &[start, path] : newestFirst)
            addRow(path, start);
        m_list->setCurrentItem(m_list->topLevelItem(0));
        m_summary->setText(newestFirst.empty() ? i18n(
                               "There are no takes yet. Press Microphone in the Recording workspace to make one.")
                                               : i18n("What the microphone heard is kept until you delete it: %1 in %2",
                                                      sizeText(bytes), QDir::toNativeSeparators(takesFolder())));
        enableButtons();
    }

    void deleteChosen()
    {
        const QStringList paths = chosen();
        const QString question = paths.size() == 1
                                     ? i18n("Delete the take of %1?", startOfTake(paths[0]).toString(takeDateFormat))
                                     : i18n("Delete these %1 takes?", paths.size());
        if (!askToChoose(
                this,
                {.title = i18n("Delete takes"),
                 .text = question + ' '
                         + i18n("This cannot be undone, and a document that uses a deleted take loses its sound."),
                 .choices = {i18n("Delete")}}))
            return;
        for (const QString &path : paths) {
            if (QFile file(path); file.exists() && !file.remove()) {
                emit m_session.problem(i18n("Cannot delete %1: %2", path, file.errorString()));
                continue;
            }
            if (path == m_session.state().recording.path)
                m_session.editor().edit(i18n("Close the take"), [](State &state) { state.openRecording({}); });
            if (m_session.takes().unsavedAt(path) != nullptr)
                m_session.takes().discardUnsaved();
        }
        fill();
    }

    Session &m_session;
    QLabel *m_summary = plainLabel();
    QTreeWidget *m_list = new QTreeWidget;
    QPushButton *m_open = nullptr;
    QPushButton *m_save = nullptr;
    QPushButton *m_delete = nullptr;
    QPushButton *m_folder = nullptr;
};

} // namespace

void showTakes(Session &session, QWidget *parent)
{
    session.sound().stopListening(); // so that every take in the list is whole
    TakesDialog(session, parent).exec();
}

bool offerToSaveTake(Session &session, QWidget *parent)
{
    const UnsavedTake take = *session.takes().unsaved();
    const std::optional<int> choice = askToChoose(
        parent, {.title = i18n("Unsaved take"),
                 .text = i18n("The take (%1) could not be written to disk, and is only in memory. Save it elsewhere?",
                              timeText(take.sound->duration)),
                 .choices = {i18n("Save as…"), i18n("Discard")}});
    if (choice != 0)
        return choice.has_value();
    bool saved = false;
    session.attempt([&] { saved = saveTakeAs(session, parent, take.path); });
    return saved;
}

} // namespace pitchsail
