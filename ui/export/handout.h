#pragma once

#include "ui/document/document.h"
#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// Throws InputError for a document that is no lesson.
void checkHasSteps(const Document &lesson);

/// As a PDF or a web page, by the suffix. Throws InputError.
void writeHandout(const QString &path, const Document &lesson, FigureExporter &exporter, const Job &job = {});

/// A lesson as an A4 PDF: each step with its text and figures, and the answers on a last page of their own.
QByteArray handoutOf(const Document &lesson, FigureExporter &exporter, const Job &job = {});

} // namespace pitchsail
