#pragma once

#include "core/sound/sound_voice.h"

namespace pitchsail {

/// A SoundVoice for each ear, in step with each other.
class TwoEarVoice : public Voice {
public:
    /// Safe to call while another thread renders.
    void follow(const GeneratedSound &sound);
    /// Writes the next samples of each ear.
    void render(std::span<float> left, std::span<float> right);
    /// Adds the mean of the two.
    bool addTo(std::span<float> buffer) override;

private:
    /// So that both ears take up a change at the same sample.
    std::mutex m_mutex;
    SoundVoice m_left;
    SoundVoice m_right;
};

} // namespace pitchsail
