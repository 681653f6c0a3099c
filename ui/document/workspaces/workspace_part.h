#pragma once

#include "core/sound/generated_sound.h"
#include "ui/document/figure_names.h"

#include <QString>

#include <array>
#include <functional>

namespace pitchsail {

// What the workspaces' states share. Each has a `kind`, check(), which throws InputError for what the models cannot
// take, and a describe() that gives each saved field its key and limits. It may also have forEachPath() and reset().

inline constexpr int paneCount = 3;

struct WorkspaceKind {
    /// These two are marked with forTranslation().
    std::string_view title;
    std::string_view question;
    /// The figures that it first shows.
    std::array<QLatin1String, paneCount> panes;
};

using PathVisitor = std::function<void(QString &)>;

/// The range of a number, or of each number in a list, and the most entries that a list or map may have.
struct Limits {
    double low = -1e9;
    double high = 1e9;
    int mostEntries = 256;
};

inline constexpr Limits timeLimits{0, longestRecording.value() + 1};

void describe(auto &field, Tone &tone)
{
    field.required("amplitude", tone.amplitude, {.low = 0, .high = largestAmplitude});
    field.required("frequency_hz", tone.frequency, {.low = 0.001, .high = 1.024e6});
    field("phase_deg", tone.phase, {.low = -1e6, .high = 1e6});
}

void describe(auto &field, Ripple &ripple)
{
    field("delay_s", ripple.delay, {.low = 0.0005, .high = 1});
    field("gain", ripple.gain, {.low = -1, .high = 1});
    field("passes", ripple.passes, {.low = 0, .high = 128});
}

void describe(auto &field, TimePattern &pattern)
{
    field("kind", pattern.kind);
    field("amplitude", pattern.amplitude, {.low = 0, .high = largestAmplitude});
    field("rate_hz", pattern.rate, {.low = 1, .high = 2000});
    field("cycles", pattern.cycles, {.low = 1, .high = 128});
    field("rise_cents", pattern.rise, {.low = -1200, .high = 1200});
}

void describe(auto &field, Noise &noise)
{
    field("colour", noise.colour);
    field("edge_hz", noise.edge, {.low = 30, .high = 19000});
    field("rms", noise.rootMeanSquare, {.low = 0, .high = largestAmplitude});
    field("seed", noise.seed, {.low = 0, .high = std::numeric_limits<int>::max()});
    field("ripple", noise.ripple);
    field("turned_at_hz", noise.turnedAt, {.low = 1, .high = 2000});
}

void describe(auto &field, SoundChange &change)
{
    field("glide_cents", change.glide, {.low = -12000, .high = 12000});
    field("modulation_hz", change.modulationRate, {.low = 0, .high = 2000});
    field("modulation_depth", change.modulationDepth, {.low = 0, .high = 1});
    field("vibrato_hz", change.vibratoRate, {.low = 0, .high = 20});
    field("vibrato_cents", change.vibratoDepth, {.low = 0, .high = 1200});
}

void describe(auto &field, GeneratedSound &sound)
{
    field("tones", sound.partials, {.mostEntries = mostTones});
    field("noise", sound.noise);
    field("change", sound.change);
    field("pattern", sound.pattern);
    field("ears", sound.sides, {.mostEntries = mostTones});
}

} // namespace pitchsail
