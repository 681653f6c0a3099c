#pragma once

#include "core/recording/recording.h"
#include "core/support/job.h"
#include "ui/text/pitch_names.h"

namespace pitchsail {

/// Each folder gives way to the recordings in it and below it, in the order of their names. Throws InputError for one
/// that has none.
QStringList recordingsAmong(const QStringList &paths);

/// The headings of a table that has a row for each recording of one note.
QStringList noteTableHeader();
/// Throws InputError naming the file.
QStringList noteTableRow(const QString &path, int track, AnalysisSettings settings, std::optional<Hertz> pitch,
                         Hertz a4, const Job &job);
/// For a file that cannot be read.
QStringList noteTableFailure(const QString &path, const QString &cause);

} // namespace pitchsail
