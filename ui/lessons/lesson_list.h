#pragma once

#include "ui/files/document_file.h"

#include <QListWidget>

namespace pitchsail {

struct CourseUnit {
    QString title;
    /// Places in builtInLessons().
    std::vector<int> lessons;
};

/// The built-in lessons, as assets/lessons/units.txt groups them.
std::vector<CourseUnit> courseUnits();

struct OwnLesson {
    QString path;
    /// It has a title. Its files are not looked for.
    Document document;
};

/// Those that the user has saved or opened, and that are still there. The latest is first.
std::vector<OwnLesson> ownLessons();
void rememberOwnLesson(const QString &path);

/// An empty list, for fillLessonList().
QListWidget *makeLessonList(const std::function<void(const Document &)> &choose,
                            const std::function<void(const QString &)> &open);
/// The user's own lessons, and then every built-in one with its length, under its unit.
void fillLessonList(QListWidget &list);

} // namespace pitchsail
