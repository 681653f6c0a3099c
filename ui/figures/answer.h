#pragma once

#include <QString>

namespace pitchsail {

/// What a workspace says above its figures.
struct Answer {
    /// The largest text on the screen.
    QString headline;
    QString detail;
    /// What the headline means, on hover.
    QString about;
    /// Where there are two answers: whose the first is, whose the second is, and the second.
    QString label;
    QString secondLabel;
    QString second;
    friend bool operator==(const Answer &, const Answer &) = default;
};

} // namespace pitchsail
