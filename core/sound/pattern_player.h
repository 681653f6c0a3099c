#pragma once

#include "core/sound/generated_sound.h"

#include <array>

namespace pitchsail {

inline constexpr int endlessOctaves = 9;

/// The partials of Shepard's scale or Risset's glide once it has risen so far, the strongest at amplitude 1.
Complex endlessPartials(PatternKind kind, Cents risen);

/// Gives the samples of one kind of time pattern in turn, within ±1, and follows its settings without a jump.
class PatternPlayer {
public:
    explicit PatternPlayer(const TimePattern &pattern) : m_pattern(pattern) {}

    PatternKind kind() const { return m_pattern.kind; }
    void follow(const TimePattern &pattern) { m_pattern = pattern; }
    double next();

private:
    double nextOfClicks();
    double nextOfPips();
    double nextOfEndless();

    TimePattern m_pattern;
    /// The settings that the present pip began with.
    TimePattern m_pip = m_pattern;
    /// In clicks, seconds or octaves.
    double m_position = 0;
    std::array<double, endlessOctaves> m_angles{};
};

} // namespace pitchsail
