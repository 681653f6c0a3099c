#pragma once

#include "ui/document/document.h"
#include "ui/export/figure_exporter.h"

namespace pitchsail {

/// A lesson as one web page that holds its own figures and sounds and has no script. Answers and solutions are folded.
QByteArray webPageOf(const Document &lesson, FigureExporter &exporter, const Job &job = {});

} // namespace pitchsail
