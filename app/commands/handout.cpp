#include "app/commands/handout.h"

#include "ui/export/handout.h"
#include "ui/files/document_file.h"
#include "ui/files/named_files.h"
#include "ui/files/output_checks.h"

namespace pitchsail {
namespace {

void listLessons(bool json)
{
    for (int number = 1; const BuiltIn &lesson : builtInLessons()) {
        if (json)
            print(QJsonObject{{"number", number}, {"title", lesson.document.title}});
        else
            print(QString::number(number).rightJustified(2) + "  " + lesson.document.title);
        ++number;
    }
}

Document lessonFrom(const QString &word)
{
    bool isNumber = false;
    const int number = word.toInt(&isNumber);
    if (!isNumber)
        return loadDocument(word);
    if (number < 1 || number > countOf(builtInLessons()))
        refuse("There is no lesson %1; pitchsail handout --list names all %2", number, builtInLessons().size());
    return builtInLessons()[number - 1].document;
}

int runHandout(const Arguments &arguments)
{
    if (arguments.has("list")) {
        listLessons(arguments.json());
        return Done;
    }
    const QString source = arguments.operands(1, 1)[0];
    const QString output = arguments.required("output");
    checkNotAnInput(output, {source});
    const Document lesson = lessonFrom(source);
    for (const QString &file : changedFiles(lesson))
        warn(i18n("warning: %1 has changed since the lesson was saved", file));
    FigureExporter exporter;
    writeHandout(output, lesson, exporter, TerminalProgress().job(),
                 arguments.has("no-answers") ? HandoutAnswers::LeftOut : HandoutAnswers::Given);
    if (const QString warning = sizeWarningFor(output); !warning.isEmpty())
        warn(i18n("warning: %1", warning));
    if (arguments.json())
        print(QJsonObject{{"file", output}, {"title", lesson.title}, {"steps", countOf(lesson.steps)}});
    return Done;
}

} // namespace

int runHandoutCommand(const QStringList &words)
{
    return runCommand(
        {.name = "handout",
         .operands = "LESSON -o FILE",
         .summary = i18n("A lesson to take home. LESSON is the number of a built-in one, a document or a lecture."),
         .example = "2 -o beats.html",
         .options = {{"list", i18n("List the built-in lessons.")},
                     {"no-answers", i18n("Leave the answers out of the file, for homework.")},
                     {{"o", "output"}, i18n("The file: .html for a web page with sounds, or .pdf to print."), "FILE"}},
         .run = runHandout},
        words);
}

} // namespace pitchsail
