#pragma once

#include "core/complex/tone.h"

namespace pitchsail {

/// Quotient in [1, 2), distance in octaves in [0, 10), and loudness (Section 3.1).
struct Qol {
    double quotient = 1;
    double octaves = 0;
    Luts loudness;
};

/// Hue in [0°, 360°). Value passes 1 for a tone of more than 100 luts; nothing is clamped.
struct Hsv {
    double hue = 0;
    double saturation = 0;
    double value = 0;
};

struct Rgb {
    double red = 0;
    double green = 0;
    double blue = 0;

    Rgb operator+(const Rgb &other) const { return {red + other.red, green + other.green, blue + other.blue}; }
    Rgb operator*(double factor) const { return {red * factor, green * factor, blue * factor}; }
    double largest() const { return std::max({red, green, blue}); }
};

/// One tone in all four coordinate systems.
struct ToneForms {
    Tone afp;
    Qol qol;
    Hsv hsv;
    Rgb rgb;
};

Qol qolOf(const Tone &tone, const ModelScale &scale);
Tone toneOf(const Qol &qol, const ModelScale &scale);
Hsv hsvOf(const Qol &qol);
Qol qolOf(const Hsv &hsv);
Rgb rgbOf(const Hsv &hsv);
/// A colour on the grey diagonal gets hue 0.
Hsv hsvOf(const Rgb &rgb);

ToneForms formsOf(const Tone &tone, const ModelScale &scale);
ToneForms formsOf(const Rgb &rgb, const ModelScale &scale);

inline bool isGrey(const Hsv &hsv)
{
    return hsv.saturation <= 1e-9;
}

} // namespace pitchsail
