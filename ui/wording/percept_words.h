#pragma once

#include "core/hearing/percept.h"
#include "ui/text/pitch_names.h"

namespace pitchsail {

struct PerceptWords {
    /// The first two read as one sentence.
    QString label;
    QString headline;
    QString detail;
};

PerceptWords wordsFor(const Percept &percept, const Notation &notation);

/// Why that is heard, and whether it rests on published results or on our judgement.
QString groundsInWords(Grounds grounds);

} // namespace pitchsail
