#pragma once

#include "ui/figures/figure.h"

namespace pitchsail {

/// A frequency that is marked on the tone editor, and that catches a handle.
struct FrequencyMark {
    Hertz frequency;
    QString name;
    /// The simpler keeps its name where there is no room for both.
    int complexity = 0;
    /// What musicians call it, once it has caught a handle.
    QString interval;
};

/// Where the tone editor's things stand, in the units of its plot. Its picture and its handles both come from this.
struct ToneLayout {
    explicit ToneLayout(const State &state);

    /// Amplitude or loudness.
    ParameterKind level;
    /// The top of each tone's stem, after the shaping.
    QList<QPointF> tops;
    int chosen;
    /// The lowest other tone that sounds, which ratios and equilibrium are taken from.
    std::optional<int> reference;
    std::vector<FrequencyMark> marks;
    /// The top of the hollow stem of a first harmonic that is not among the tones.
    std::optional<QPointF> missingFundamental;
    bool showsEquilibrium = false;

    /// With so many, a drag across them draws their levels.
    bool isCrowded() const { return tops.size() > 8; }
    /// The level at which a tone of this frequency is in equilibrium with the reference.
    double equilibriumAt(Hertz frequency) const;
};

} // namespace pitchsail
