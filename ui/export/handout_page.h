#pragma once

#include "ui/export/handout_figures.h"

namespace pitchsail {

/// In bytes. Sliders get fewer positions to keep a page within it.
inline constexpr qsizetype largestPage = 5000000;

/// A lesson as one web page that holds its own figures and sounds. It reads and plays without its script, which adds
/// the sliders and the homework. Answers and solutions are folded, or left out.
QByteArray webPageOf(const Document &lesson, FigureExporter &exporter, const Job &job = {},
                     HandoutAnswers answers = HandoutAnswers::Given);

} // namespace pitchsail
