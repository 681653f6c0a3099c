#include "app/window/document_files.h"

#include "ui/controls/dialogs.h"
#include "ui/controls/typed_text.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/lecture_file.h"
#include "ui/files/named_files.h"
#include "ui/files/scala_files.h"
#include "ui/files/settings.h"
#include "ui/files/student_result.h"
#include "ui/files/tables/tables.h"
#include "ui/lessons/lesson_list.h"
#include "ui/session/homework.h"

#include <QApplication>
#include <QClipboard>
#include <QCryptographicHash>
#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>

namespace pitchsail {
namespace {

void remember(const QString &path)
{
    constexpr int mostRecent = 10;
    QStringList paths = DocumentFiles::recent();
    paths.removeAll(path);
    paths.prepend(path);
    QSettings().setValue("recent", paths.mid(0, mostRecent));
}

/// Empty for what is not a file, or cannot be read.
QByteArray checksumOf(const QString &path)
{
    QFile file(path);
    QCryptographicHash hash(QCryptographicHash::Sha256);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    if (file.size() > largestDocument) // a lecture, whose end lists a checksum of each part
        return fingerprintOf(path).toLatin1();
    hash.addData(&file);
    return hash.result().toHex();
}

bool wantsTheOriginal(QWidget &window, const QString &path)
{
    QMessageBox question(QMessageBox::Warning, i18n("A different file"),
                         i18n("%1 is not the file that this was saved with, though it has the same name.", path),
                         QMessageBox::NoButton, &window);
    question.setTextFormat(Qt::PlainText);
    const QAbstractButton *find = question.addButton(i18n("Find the original…"), QMessageBox::AcceptRole);
    question.addButton(i18n("Use this one"), QMessageBox::RejectRole);
    question.exec();
    return question.clickedButton() == find;
}

} // namespace

DocumentFiles::DocumentFiles(Session &session, QWidget &window) : m_session(session), m_window(window) {}

QStringList DocumentFiles::recent()
{
    return QSettings().value("recent").toStringList();
}

void DocumentFiles::setPath(const QString &path, const QByteArray &checksum)
{
    m_path = path;
    m_checksum = checksum;
    emit pathChanged();
}

bool DocumentFiles::mayDiscard()
{
    enterTypedValue(m_window);
    if (!m_session.takes().mayLeave())
        return false;
    if (!isModified())
        return true;
    QString question = i18n("Save the changes to this document?");
    if (isInTakesFolder(m_session.state().recording.path) && m_session.takes().unsaved() == nullptr)
        question += ' ' + i18n("The take is kept either way, under File ▸ Takes.");
    const QMessageBox::StandardButton answer =
        QMessageBox::warning(&m_window, i18n("Unsaved changes"), question,
                             QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool DocumentFiles::startNew()
{
    if (!mayDiscard())
        return false;
    Document fresh;
    fresh.state.notation = storedSetting<Notation>("notation");
    m_session.sound().stop();
    m_session.editor().replace(fresh);
    setPath({});
    return true;
}

void DocumentFiles::adopt(Document document, const QString &path, const QByteArray &checksum)
{
    m_session.editor().replace(std::move(document));
    m_session.editor().undoStack().resetClean();
    setPath(path, checksum);
}

void DocumentFiles::askAndOpen()
{
    const QString sounds = soundFilter();
    const QString filter = i18n("Documents, figures, tables, scales and sound")
                           + " (*.pitchsail *.pitchlecture *.svg *.png *.csv *.tsv *.txt *.scl *.kbm "
                           + sounds.section('(', -1) + ";;" + i18n("Pitchsail documents")
                           + " (*.pitchsail *.pitchlecture);;" + sounds;
    if (const QString path = askToOpen(&m_window, i18n("Open"), filter); !path.isEmpty())
        open(path);
}

bool DocumentFiles::open(const QString &path)
{
    if (isResultFile(path)) {
        collectHomework(m_session, {path});
        return true;
    }
    bool opened = false;
    m_session.attempt([&] {
        if (namesScalaFile(path)) {
            opened = m_session.editor().editDocument(i18n("Open a tuning"),
                                                     [&](Document &document) { loadScalaFile(path, document.state); });
            return;
        }
        const FileKind kind = kindOfFile(path);
        if (kind == FileKind::Table)
            loadTones(readToneFile(path, m_session.state().complex.scale, m_session.state().notation));
        opened =
            kind == FileKind::Table || (kind == FileKind::Sound ? m_session.openRecording(path) : openDocument(path));
    });
    if (opened)
        remember(QFileInfo(path).absoluteFilePath());
    return opened;
}

bool DocumentFiles::openDocument(const QString &path)
{
    QByteArray checksum = checksumOf(path);
    Document document = loadDocument(path);
    if (!mayDiscard())
        return false;
    if (checksumOf(path) != checksum) { // the work that was open has just been saved there
        checksum = checksumOf(path);
        document = loadDocument(path);
    }
    const Document asSaved = document;
    findMovedFiles(document);
    const bool relocated = document != asSaved;
    const std::optional<FigureRecipe> recipe = std::exchange(document.figure, std::nullopt);
    if (recipe && document.state.view.shownFigures().contains(figures::spectrum))
        document.state.view.panes = usualPanes(); // the tone editor is that figure, and would leave its pane empty
    m_session.sound().stop();
    m_session.editor().replace(std::move(document));
    m_session.results().retry(false);
    if (relocated)
        m_session.editor().undoStack().resetClean();
    const bool isPicture = kindOfFile(path) == FileKind::Figure; // which saving must not overwrite
    setPath(isPicture ? QString() : QFileInfo(path).absoluteFilePath(), checksum);
    if (recipe)
        emit recipeOpened(*recipe);
    if (!isPicture && !m_session.editor().document().steps.isEmpty())
        rememberOwnLesson(m_path);
    emit documentOpened();
    return true;
}

void DocumentFiles::findMovedFiles(Document &document)
{
    const QStringList changed = changedFiles(document);
    QMap<QString, QString> found;
    document.forEachPath([&](QString &path) {
        if (!found.contains(path)
            && (!QFileInfo::exists(path) || (changed.contains(path) && wantsTheOriginal(m_window, path))))
            found[path] = askToOpen(&m_window, i18n("Where is %1 now?", QFileInfo(path).fileName()),
                                    QFileInfo(path).fileName() + " (*." + suffixOf(path) + ')');
        if (const QString now = found[path]; !now.isEmpty()) {
            if (const auto known = document.fingerprints.find(path); known != document.fingerprints.end())
                document.fingerprints[now] = known->second;
            path = now;
        }
    });
    if (const QStringList others = changedFiles(document); !others.isEmpty())
        emit m_session.problem(
            i18n("%1 is not the file that this was saved with, so the results may differ.", others.join(", ")));
}

bool DocumentFiles::save()
{
    return m_path.isEmpty() ? saveAs() : saveTo(m_path);
}

bool DocumentFiles::saveAs()
{
    const Document &document = m_session.editor().document();
    const QString suffix = document.steps.isEmpty() ? QString("pitchsail") : lectureSuffix;
    return saveAs(m_path.isEmpty() ? fileNameFrom(document.title, "untitled") + '.' + suffix : m_path);
}

bool DocumentFiles::saveAs(const QString &suggestion)
{
    QStringList filters{i18n("Pitchsail documents") + " (*.pitchsail)"};
    if (!m_session.editor().document().steps.isEmpty())
        filters.insert(suffixOf(suggestion) == lectureSuffix ? 0 : 1,
                       i18n("Lectures, with their recordings and pictures inside") + " (*.pitchlecture)");
    const QString path = askToSave(&m_window, i18n("Save"), suggestion, filters.join(";;"));
    return !path.isEmpty() && saveTo(path);
}

bool DocumentFiles::changedOnDisk(const QString &path) const
{
    return !m_path.isEmpty() && QFileInfo(path).isFile() && isSameFile(path, m_path) && checksumOf(path) != m_checksum;
}

bool DocumentFiles::saveTo(const QString &path)
{
    if (changedOnDisk(path)) {
        const std::optional<int> choice = askToChoose(
            &m_window, {.title = i18n("The file has changed"),
                        .text = i18n("%1 has changed on disk since this work was opened or saved, perhaps in another "
                                     "window. Replacing it would lose those changes.",
                                     QFileInfo(path).fileName()),
                        .choices = {i18n("Save under another name…"), i18n("Replace it")}});
        if (choice != 1)
            return choice
                   && saveAs(QFileInfo(path).path() + '/' + QFileInfo(path).completeBaseName() + " (2)."
                             + suffixOf(path));
    }
    const bool holdsItsFiles = suffixOf(path) == lectureSuffix;
    if (holdsItsFiles) // a take must be whole to go inside
        m_session.sound().stopListening();
    m_session.fileWatcher().check();
    const Document document = m_session.fileWatcher().documentWithFingerprints();
    const RecordingState &recording = document.state.recording;
    const QString growing = m_session.results().recording.isLive(recording) ? recording.path : QString();
    if (!m_session.attempt([&] { saveDocument(path, document, growing); }))
        return false;
    m_session.editor().undoStack().setClean();
    remember(path);
    setPath(path, checksumOf(path));
    QString notice = savedNotice(path);
    if (!document.steps.isEmpty()) {
        rememberOwnLesson(path);
        if (!filesNamedBy(document).isEmpty())
            notice += ". "
                      + (holdsItsFiles ? i18n("Its recordings and pictures are inside it.")
                                       : i18n("Its recordings and pictures are not inside it. To take it to another "
                                              "computer, save it as a lecture."));
    }
    emit m_session.notice(notice);
    return true;
}

void DocumentFiles::loadTones(const ToneTable &table)
{
    const bool loaded = m_session.editor().editDocument(i18n("Load tones"), [&](Document &document) {
        if (m_session.isPresenting() || document.showsSlide())
            m_session.turnAside(document, DetourStart::FreshScene);
        document.state.complex.load(table.tones);
        document.state.view.workspace = Workspace::Complex;
    });
    if (!loaded)
        return;
    emit m_session.notice(table.report.summary);
    if (!table.report.notes.isEmpty())
        emit m_session.problem(table.report.text());
}

void DocumentFiles::pasteTones()
{
    if (collectPastedHomework(m_session))
        return;
    const State &state = m_session.state();
    m_session.attempt([&] {
        const QString text = QApplication::clipboard()->text().replace("\r\n", "\n").replace('\r', '\n');
        loadTones(
            blaming(i18n("The clipboard"), [&] { return readToneTable(text, state.complex.scale, state.notation); }));
    });
}

void DocumentFiles::copyTones()
{
    QApplication::clipboard()->setText(toneTableText(m_session.state().complex.tonesAsShaped()).replace(',', '\t'));
    emit m_session.notice(i18n("The tones are on the clipboard, ready for a spreadsheet."));
}

void DocumentFiles::exportTones()
{
    if (const QString path = askToSave(&m_window, i18n("Export the tones"), "tones.csv", "*.csv"); !path.isEmpty())
        m_session.attempt([&] { writeFile(path, toneTableText(m_session.state().complex.tonesAsShaped()).toUtf8()); });
}

} // namespace pitchsail
