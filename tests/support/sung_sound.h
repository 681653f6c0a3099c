#pragma once

#include "core/audio/audio_reader.h"

#include <functional>

namespace pitchsail {

/// Five harmonics, falling as 1/n, on a pitch that is given as a MIDI number at each time in seconds.
inline Samples sungSound(const std::function<double(double)> &midiAt, double seconds, double amplitude = 0.2)
{
    Samples sound(nearestInt(seconds * workingRate));
    double phase = 0;
    for (int i = 0; i < countOf(sound); ++i) {
        phase += turn * hertzOfMidi(midiAt(1.0 * i / workingRate)).value() / workingRate;
        for (int harmonic = 1; harmonic <= 5; ++harmonic)
            sound[i] += static_cast<float>(amplitude / harmonic * std::sin(harmonic * phase));
    }
    return sound;
}

inline Samples afterSilence(double seconds, Samples sound)
{
    sound.insert(sound.begin(), nearestInt(seconds * workingRate), 0.0F);
    return sound;
}

} // namespace pitchsail
