#pragma once

#include "core/audio/voice.h"
#include "core/complex/tone.h"

#include <mutex>

namespace pitchsail {

/// Tones above this are left out of synthesised sound, so that nothing aliases.
inline constexpr Hertz highestSynthesised{20000};

/// Scales a complex so that its peaks cannot pass a limit, and silences what lies above hearing.
Complex withinLimit(Complex tones, double limit);

/// Sounds a complex for as long as it is played, and follows changes to it without a click.
class OscillatorBank : public Voice {
public:
    /// Safe to call while another thread renders. The amplitudes are scaled to the headroom.
    void setTones(const Complex &tones);
    bool addTo(std::span<float> buffer) override;

private:
    struct Oscillator {
        double amplitude = 0;
        double step = 0; ///< radians a sample
        double angle = 0;
    };
    void addSlice(std::span<float> slice, const Complex &targets);

    std::mutex m_mutex;
    Complex m_targets;
    std::vector<Oscillator> m_oscillators;
    std::int64_t m_clock = 0;
};

} // namespace pitchsail
