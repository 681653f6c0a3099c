#pragma once

#include "ui/document/document.h"
#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// A lesson as an A4 PDF: each step with its text and figures, and the answers at the end.
QByteArray handoutOf(const Document &lesson, FigureExporter &exporter, const Job &job = {});

} // namespace pitchsail
