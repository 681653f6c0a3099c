#pragma once

#include "core/sound/pattern_player.h"

#include <mutex>

namespace pitchsail {

/// Sounds a generated sound for as long as it is played, and follows changes to it without a click.
class SoundVoice : public Voice {
public:
    explicit SoundVoice(const GeneratedSound &sound = {});

    /// Safe to call while another thread renders. Each partial glides to the one at its place in the new list.
    void follow(const GeneratedSound &sound);
    bool addTo(std::span<float> buffer) override;

private:
    struct Target {
        GeneratedSound sound;
        std::shared_ptr<const Samples> noiseLoop;
    };
    struct Oscillator {
        double amplitude = 0;
        double step = 0; ///< radians a sample
        double angle = 0;
    };
    struct NoiseSource {
        std::shared_ptr<const Samples> loop;
        double gain = 0;
    };

    struct PatternSource {
        PatternPlayer player;
        double gain = 0;
    };

    /// Each moves its levels by a share of their way to the target.
    void addPartials(std::span<float> slice, const GeneratedSound &sound, double share);
    void addNoise(std::span<float> slice, const Target &target, double share);
    void addPatterns(std::span<float> slice, const std::optional<TimePattern> &pattern, double share);
    void modulate(std::span<float> slice, const SoundChange &change, double share);

    std::mutex m_mutex;
    Target m_target;
    std::vector<Oscillator> m_oscillators;
    std::vector<NoiseSource> m_noises;
    std::vector<PatternSource> m_patterns;
    Cents m_glided;
    double m_vibratoAngle = 0;
    double m_modulationDepth = 0;
    double m_modulationAngle = 0;
    std::int64_t m_clock = 0;
};

} // namespace pitchsail
