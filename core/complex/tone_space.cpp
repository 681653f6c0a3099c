#include "core/complex/tone_space.h"

namespace pitchsail {

Qol qolOf(const Tone &tone, const ModelScale &scale)
{
    const double ratio = tone.frequency / scale.lowestFrequency;
    const double octaves = snapped(std::log2(ratio));
    const int whole = floorInt(octaves);                                                // Equation 31
    const double quotient = octaves == whole ? 1 : std::ldexp(ratio, -whole);           // Equation 30
    return {quotient, whole + reduced(tone.phase).value() / 360, scale.loudness(tone)}; // Equations 32 and 33
}

Tone toneOf(const Qol &qol, const ModelScale &scale)
{
    const double octaves = snapped(qol.octaves);
    const int whole = floorInt(octaves);
    const Hertz frequency = scale.lowestFrequency * std::ldexp(qol.quotient, whole);                 // Equation 58
    return {scale.amplitudeFor(qol.loudness, frequency), frequency, Phase(360 * (octaves - whole))}; // 59 and 60
}

Hsv hsvOf(const Qol &qol)
{
    return {360 * (qol.quotient - 1), qol.octaves / modelOctaves, qol.loudness.value() / 100}; // Equations 36 to 38
}

Qol qolOf(const Hsv &hsv)
{
    return {1 + hsv.hue / 360, modelOctaves * hsv.saturation, Luts(100 * hsv.value)}; // Equations 55 to 57
}

Rgb rgbOf(const Hsv &hsv)
{
    const auto channel = [&](double offset) {
        const double sector = std::fmod(offset + hsv.hue / 60, 6);
        return hsv.value * (1 - hsv.saturation * std::clamp(std::min(sector, 4 - sector), 0.0, 1.0));
    };
    return {channel(5), channel(3), channel(1)};
}

Hsv hsvOf(const Rgb &rgb)
{
    const double value = rgb.largest();
    const double spread = value - std::min({rgb.red, rgb.green, rgb.blue});
    Hsv hsv{0, value > 0 ? spread / value : 0, value};
    if (isGrey(hsv))
        return hsv;
    double sector = 4 + (rgb.red - rgb.green) / spread;
    if (value == rgb.red)
        sector = (rgb.green - rgb.blue) / spread;
    else if (value == rgb.green)
        sector = 2 + (rgb.blue - rgb.red) / spread;
    hsv.hue = reduced(Phase(60 * sector)).value();
    return hsv;
}

ToneForms formsOf(const Tone &tone, const ModelScale &scale)
{
    const Qol qol = qolOf(tone, scale);
    const Hsv hsv = hsvOf(qol);
    return {tone, qol, hsv, rgbOf(hsv)};
}

ToneForms formsOf(const Rgb &rgb, const ModelScale &scale)
{
    const Hsv hsv = hsvOf(rgb);
    const Qol qol = qolOf(hsv);
    return {toneOf(qol, scale), qol, hsv, rgb};
}

} // namespace pitchsail
