#pragma once

#include "ui/export/handout_figures.h"

namespace pitchsail {

/// Throws InputError for a document that is no lesson.
void checkHasSteps(const Document &lesson);

/// As a PDF or a web page, by the suffix. Throws InputError.
void writeHandout(const QString &path, const Document &lesson, FigureExporter &exporter, const Job &job = {},
                  HandoutAnswers answers = HandoutAnswers::Given);

/// Empty unless the file is a web page that is too large to send easily.
QString sizeWarningFor(const QString &path);

/// A lesson as an A4 PDF: each step with its text and figures, and the answers on a last page of their own.
QByteArray handoutOf(const Document &lesson, FigureExporter &exporter, const Job &job = {},
                     HandoutAnswers answers = HandoutAnswers::Given);

} // namespace pitchsail
