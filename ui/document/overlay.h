#pragma once

#include "ui/document/state.h"

namespace pitchsail {

/// In the units of the plot's axes.
struct OwnPoint {
    double x = 0;
    double y = 0;
    /// The length of its bar on each side.
    double error = 0;
    friend bool operator==(const OwnPoint &, const OwnPoint &) = default;
};

/// A stretch of a recording with a name. One that marks a moment ends where it starts.
struct SpokenWord {
    Seconds from;
    Seconds to;
    QString text;
    friend bool operator==(const SpokenWord &, const SpokenWord &) = default;
};

/// Something that is laid over a panel: another sound, points, a pitch curve, or words. It holds one of those.
struct Overlay {
    /// For the legend. A sound without one is described.
    QString label;
    std::optional<State> sound;
    std::vector<OwnPoint> points;
    /// The points are times and pitches, and are joined wherever they follow closely.
    bool isPitchCurve = false;
    std::vector<SpokenWord> words;
    /// Where the points or the words were read, and which tier. They are saved themselves, and so this is not.
    QString file;
    QString tier;

    static constexpr int mostEntries = 40000;
    static constexpr int mostInPanel = 8;
    /// In all the panels of a figure together.
    static constexpr int mostSounds = 12;
    friend bool operator==(const Overlay &, const Overlay &) = default;
};

} // namespace pitchsail
