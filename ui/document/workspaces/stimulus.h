#pragma once

#include "core/complex/shaping.h"
#include "ui/document/workspaces/workspace_part.h"

namespace pitchsail {

enum class SoundKind {
    Tones,
    RippledNoise,
    ModulatedNoise,
    Clicks,
    AlternatingClicks,
    ClicksInFours,
    Pips,
    ShepardSteps,
    RissetGlide,
    Huggins,
};

/// What the Complex workspace sounds: its tones, or one of the classic sounds that are not steady sines.
struct Stimulus {
    SoundKind kind = SoundKind::Tones;
    /// Of the clicks, the modulation or the pips' sine, or one over the ripple's delay, or Huggins's pitch.
    Hertz rate{200};
    double rippleGain = 1;
    int passes = 4;
    double depth = 1;
    int cycles = 4;
    Cents rise{200};

    bool isEndless() const { return kind == SoundKind::ShepardSteps || kind == SoundKind::RissetGlide; }
    /// For any kind but the tones.
    GeneratedSound sound(int seed) const;
    void check() const;

    friend bool operator==(const Stimulus &, const Stimulus &) = default;
};

/// Noise that is added to the tones.
struct Masker {
    NoiseColour colour = NoiseColour::White;
    Hertz edge{300};
    /// Its power against theirs.
    Decibels level{-10};

    Noise over(std::span<const Tone> tones, int seed) const;

    friend bool operator==(const Masker &, const Masker &) = default;
};

/// The tremolo and the vibrato of all the tones.
struct Wavering {
    Hertz tremoloRate{5};
    double tremoloDepth = 0;
    Hertz vibratoRate{6};
    Cents vibratoDepth;

    SoundChange change() const;
    void check() const;

    friend bool operator==(const Wavering &, const Wavering &) = default;
};

void describe(auto &field, Wavering &wavering)
{
    field("tremolo_hz", wavering.tremoloRate, {.low = 0.1, .high = 2000});
    field("tremolo_depth", wavering.tremoloDepth, {.low = 0, .high = 1});
    field("vibrato_hz", wavering.vibratoRate, {.low = 0.1, .high = 20});
    field("vibrato_cents", wavering.vibratoDepth, {.low = 0, .high = 1200});
}

void describe(auto &field, Stimulus &stimulus)
{
    field("kind", stimulus.kind);
    field("rate_hz", stimulus.rate, {.low = 1, .high = 2000});
    field("ripple_gain", stimulus.rippleGain, {.low = -1, .high = 1});
    field("passes", stimulus.passes, {.low = 0, .high = 128});
    field("depth", stimulus.depth, {.low = 0, .high = 1});
    field("cycles", stimulus.cycles, {.low = 1, .high = 128});
    field("rise_cents", stimulus.rise, {.low = -1200, .high = 1200});
}

void describe(auto &field, Masker &masker)
{
    field("colour", masker.colour);
    field("edge_hz", masker.edge, {.low = 30, .high = 19000});
    field("level_db", masker.level, {.low = -80, .high = 40});
}

void describe(auto &field, Vowel &vowel)
{
    field("first_formant_hz", vowel.firstFormant, {.low = 100, .high = 5000});
    field("second_formant_hz", vowel.secondFormant, {.low = 100, .high = 5000});
}

void describe(auto &field, Shaping &shaping)
{
    constexpr Limits harmonics{.low = 1, .high = highestHarmonicNumber};
    field("lowest_harmonic", shaping.lowestHarmonic, harmonics);
    field("highest_harmonic", shaping.highestHarmonic, harmonics);
    field("roll_off_db", shaping.rollOff, {.low = -24, .high = 48});
    field("stretch", shaping.stretch, {.low = 1, .high = 4});
    field("mistuned_harmonic", shaping.mistunedHarmonic, harmonics);
    field("mistuning_percent", shaping.mistuningPercent, {.low = -50, .high = 100});
    field("shift_hz", shaping.shift, {.low = -20000, .high = 20000});
    field("has_envelope", shaping.hasEnvelope);
    field("envelope_centre_hz", shaping.envelopeCentre, {.low = 1, .high = 1e6});
    field("envelope_width_hz", shaping.envelopeWidth, {.low = 0, .high = 1e6});
    field("phases", shaping.phases);
    field("vowel", shaping.vowel);
}

} // namespace pitchsail
