#pragma once

#include "ui/document/document.h"

namespace pitchsail {

// A lecture is a ZIP file that holds a document, and every recording and picture that it names.

inline constexpr QLatin1String lectureSuffix("pitchlecture");
inline constexpr qint64 largestLecture = qint64{2} << 30;

bool isLectureFile(const QString &path);

/// Where the files of opened lectures lie, each in a folder that is named for its content.
QString lectureFilesFolder();

/// Its paths are still those within the lecture. Throws InputError.
Document documentInLecture(const QString &path);
/// Unpacks the files that its document names, and nothing else. Throws InputError.
Document loadLecture(const QString &path);

/// Atomically. Throws InputError, as for a file that has gone.
void saveLecture(const QString &path, Document document);

} // namespace pitchsail
