#include "core/sound/two_ear_voice.h"

namespace pitchsail {

void TwoEarVoice::follow(const GeneratedSound &sound)
{
    const std::scoped_lock lock(m_mutex);
    m_left.follow(sound.inEar(EarSide::Left));
    m_right.follow(sound.inEar(EarSide::Right));
}

void TwoEarVoice::render(std::span<float> left, std::span<float> right)
{
    std::ranges::fill(left, 0.0F);
    std::ranges::fill(right, 0.0F);
    const std::scoped_lock lock(m_mutex);
    m_left.addTo(left);
    m_right.addTo(right);
}

bool TwoEarVoice::addTo(std::span<float> buffer)
{
    Samples left(buffer.size());
    Samples right(buffer.size());
    render(left, right);
    for (std::size_t i = 0; i < buffer.size(); ++i)
        buffer[i] += (left[i] + right[i]) / 2;
    return true;
}

} // namespace pitchsail
