#pragma once

#include "core/complex/tone.h"
#include "core/sound/voice.h"

#include <optional>

namespace pitchsail {

enum class NoiseColour { White, Pink, LowPass, HighPass };

enum class EarSide { Both, Left, Right };

/// The noise is delayed, scaled and added to itself, again and again (Yost's add-same network).
struct Ripple {
    Seconds delay{0.005};
    double gain = 1;
    int passes = 0;

    friend bool operator==(const Ripple &, const Ripple &) = default;
};

/// Gaussian noise between 20 Hz and 20 kHz. The same seed gives the same samples.
struct Noise {
    NoiseColour colour = NoiseColour::White;
    /// Where low-pass noise ends, and high-pass noise begins.
    Hertz edge{1000};
    /// In the unit of the partials' amplitudes.
    double rootMeanSquare = 1;
    int seed = 1;
    Ripple ripple;
    /// Huggins's: in the right ear its phase turns through a whole cycle, within 6% either side of this.
    std::optional<Hertz> turnedAt;

    friend bool operator==(const Noise &, const Noise &) = default;
};

/// How a sound moves in time. The default holds it steady.
struct SoundChange {
    /// How far every partial rises in a second.
    Cents glide;
    /// The whole sound is multiplied by 1 + depth · sin(2π · rate · t).
    Hertz modulationRate;
    double modulationDepth = 0;
    /// Every partial swings this far to either side.
    Hertz vibratoRate;
    Cents vibratoDepth;

    friend bool operator==(const SoundChange &, const SoundChange &) = default;
};

enum class PatternKind {
    Clicks,
    AlternatingClicks,
    /// Every fourth click is turned over.
    ClicksInFours,
    /// Once a second, a few cycles of a sine under a Hann window.
    Pips,
    /// Partials an octave apart under a fixed bell, which rise for ever: by semitones, or smoothly.
    ShepardSteps,
    RissetGlide,
};

/// A sound that is a function of time, and not a list of steady partials.
struct TimePattern {
    PatternKind kind = PatternKind::Clicks;
    /// What its samples stay within.
    double amplitude = 1;
    /// Of the clicks, or of the pips' sine.
    Hertz rate{200};
    int cycles = 4;
    /// How far the endless kinds rise in a second.
    Cents rise{200};

    friend bool operator==(const TimePattern &, const TimePattern &) = default;
};

/// A sound without an end, as a value. Playing it, writing it and analysing it all give the same samples.
struct GeneratedSound {
    /// Their phases are those at the start. Any above 20 kHz are left out, so that nothing aliases.
    Complex partials;
    std::optional<Noise> noise;
    SoundChange change;
    std::optional<TimePattern> pattern;
    /// Where each partial goes. Those that it does not list go to both ears.
    std::vector<EarSide> sides;

    bool isEmpty() const { return partials.empty() && !noise && !pattern; }
    EarSide sideOf(int partial) const { return partial < countOf(sides) ? sides[partial] : EarSide::Both; }
    bool differsBetweenEars() const;
    /// One ear's part. Rendered without this, a sound has every partial in its one channel.
    GeneratedSound inEar(EarSide side) const;
    /// What its samples stay within.
    double peak() const;
    GeneratedSound scaled(double factor) const;
    /// As loud as it can be within the headroom.
    GeneratedSound atFullLevel() const { return scaled(peak() > 0 ? headroom / peak() : 0); }

    friend bool operator==(const GeneratedSound &, const GeneratedSound &) = default;
};

/// The first seconds of a sound, with a fade of 10 ms at each end.
Samples renderSound(const GeneratedSound &sound, Seconds duration);

/// The same in one channel or, if the ears differ, in the left and the right.
std::vector<Samples> renderChannels(const GeneratedSound &sound, Seconds duration);

} // namespace pitchsail
