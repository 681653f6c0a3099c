#pragma once

#include "tests/support/fixtures.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QRegularExpression>

namespace pitchsail {

/// The words of each command in docs/recipes.md, after the program's name. The last is the picture that it makes.
inline QList<QStringList> recipesOfManual()
{
    const QString page = QString::fromUtf8(contentsOf(PITCHSAIL_SOURCE_FOLDER "/docs/recipes.md"));
    QList<QStringList> recipes;
    for (const QRegularExpressionMatch &match : QRegularExpression("```sh\npitchsail ([^`]*)```").globalMatch(page))
        recipes << QProcess::splitCommand(match.captured(1).remove("\\\n"));
    return recipes;
}

/// Runs one among the example files, with another file as its output.
inline Finished runRecipe(QStringList words, const QString &output)
{
    const QString before = QDir::currentPath();
    QDir::setCurrent(PITCHSAIL_SOURCE_FOLDER "/docs/examples");
    words.last() = output;
    const Finished finished = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", words);
    QDir::setCurrent(before);
    return finished;
}

} // namespace pitchsail
