#include "ui/results/results.h"

#include <bit>

namespace pitchsail {

const AmplitudeSpectrum &Results::spectrumAtCursor(const State &state)
{
    constexpr int padding = 8; // a peak then reads within 0.06 dB, in any window
    const SpectrumSettings &settings = state.recording.spectrum;
    return m_spectrum.get({keyOf(state.recording), settings, state.view.cursor}, [&] {
        return SpectrumMeter(settings.window, padding)
            .measure(analysed(state), sampleAt(state.view.cursor), settings.top);
    });
}

const Spectrogram &Results::spectrogram(const State &state, const std::vector<Hertz> &edges)
{
    constexpr std::uint64_t mostColumns = 800;
    const Passage shown = passage(state);
    const SpectrogramPlan plan{.window = state.recording.spectrum.window,
                               .edges = edges,
                               .hop = static_cast<std::int64_t>(
                                   std::bit_ceil(static_cast<std::uint64_t>(sampleAt(shown.length())) / mostColumns))};
    const RecordingKey key = keyOf(state.recording);
    if (std::exchange(m_spectrogramOf, key) != key || plan != m_spectrogram.plan)
        m_spectrogram = {.plan = plan};
    m_spectrogram.cover(analysed(state), shown.from, shown.to);
    return m_spectrogram;
}

} // namespace pitchsail
