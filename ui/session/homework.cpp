#include "ui/session/homework.h"

#include "ui/document/lesson_steps.h"
#include "ui/files/student_result.h"

#include <QClipboard>
#include <QDirIterator>
#include <QGuiApplication>

namespace pitchsail {
namespace {

QStringList filesAmong(const QStringList &paths)
{
    constexpr int mostFiles = 2000;
    QStringList files;
    for (const QString &path : paths) {
        if (!QFileInfo(path).isDir())
            files << path;
        for (QDirIterator each(path, QDir::Files, QDirIterator::Subdirectories); each.hasNext();) {
            files << each.next();
            if (files.size() > mostFiles)
                refuse("%1 holds more than %2 files, which is too many for a class's results", path, mostFiles);
        }
    }
    files.sort();
    return files;
}

void showHomework(Session &session, const std::vector<StudentResult> &results, QStringList faults)
{
    int added = 0;
    QStringList lessons;
    const auto add = [&](Document &document) {
        session.turnAside(document, DetourStart::FreshScene);
        ComplexState &complex = document.state.complex;
        for (const StudentResult &result : results) {
            try {
                ComplexState withIt = complex;
                addResult(withIt, result);
                complex = std::move(withIt);
                ++added;
                lessons << quoted(result.lesson);
            } catch (const InputError &error) {
                faults << i18n("%1: %2", quoted(result.student.name), translated(error));
            }
        }
        complex.matching = false;
        ViewState &view = document.state.view;
        view.workspace = Workspace::Complex;
        view.show(figures::classResults);
        view.filledPane = static_cast<int>(view.currentPanes().indexOf(figures::classResults)) + 1;
    };
    if (!results.empty() && session.editor().editDocument(i18n("Collect homework"), add)) {
        session.setCurrentFigure(figures::classResults);
        lessons.removeDuplicates();
        emit session.homeworkCollected(
            i18n("Results collected: %1, for %2. A student's later result replaces their earlier one.", added,
                 inWords(lessons.mid(0, 4))));
    }
    constexpr int mostNamed = 4;
    if (!faults.isEmpty())
        emit session.problem(i18n("Left out: %1.", faults.size()) + '\n' + faults.mid(0, mostNamed).join('\n')
                             + (faults.size() > mostNamed ? "\n…" : ""));
}

} // namespace

void collectHomework(Session &session, const QStringList &paths)
{
    session.attempt([&] {
        std::vector<StudentResult> results;
        QStringList faults;
        for (const QString &file : filesAmong(paths)) {
            try {
                std::ranges::move(readResultFile(file), std::back_inserter(results));
            } catch (const InputError &error) {
                faults << translated(error);
            }
        }
        if (results.empty() && faults.isEmpty())
            refuse("There are no files in %1", paths.join(", "));
        showHomework(session, results, faults);
    });
}

bool collectPastedHomework(Session &session)
{
    const QString text = QGuiApplication::clipboard()->text();
    if (!holdsResults(text))
        return false;
    session.attempt(
        [&] { showHomework(session, blaming(i18n("The clipboard"), [&] { return readResults(text); }), {}); });
    return true;
}

} // namespace pitchsail
