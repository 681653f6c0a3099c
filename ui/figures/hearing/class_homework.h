#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

// The parts of the class's figure that are not matches of pitch. Each adds a panel, and says what it shows.

void addLimens(Figure &figure, const ComplexInput &input);
void addWrittenAnswers(Figure &figure, const std::vector<WrittenAnswer> &answers);

/// With the students' names.
std::vector<DataTable> homeworkTables(const std::vector<Limen> &limens, const std::vector<WrittenAnswer> &written);

} // namespace pitchsail
