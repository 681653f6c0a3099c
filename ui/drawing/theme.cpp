#include "ui/drawing/theme.h"

#include <map>

namespace pitchsail {
namespace {

double luminance(const QColor &colour)
{
    const auto linear = [](double value) {
        return value <= 0.04045 ? value / 12.92 : std::pow((value + 0.055) / 1.055, 2.4);
    };
    return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF());
}

/// From Ottosson's Oklab, in which equal distances look equally different. The hue is in degrees.
QColor colourInOklab(double lightness, double chroma, double hue)
{
    const double a = chroma * std::cos(radians(Phase(hue)));
    const double b = chroma * std::sin(radians(Phase(hue)));
    const double l = std::pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    const double m = std::pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    const double s = std::pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    const auto encoded = [](double linear) {
        linear = std::clamp(linear, 0.0, 1.0);
        return nearestInt(255 * (linear <= 0.0031308 ? 12.92 * linear : 1.055 * std::pow(linear, 1 / 2.4) - 0.055));
    };
    return {encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
            encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
            encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s)};
}

} // namespace

const Theme &Theme::named(ThemeName name)
{
    static const Theme onWhite{.background = 0xFFFFFFU,
                               .surface = 0xF1F3F6U,
                               .text = 0x1B1F26U,
                               .muted = 0x596270U,
                               .grid = 0xDDE1E7U,
                               .accent = 0x1A5FB4U,
                               .warning = 0xB3261EU,
                               .ground = 0xECEFF3U,
                               .action = 0x087A5AU,
                               .topLine = 0xC2008FU,
                               .bendUp = 0x2BB5A0U,
                               .bendDown = 0x5B3FB5U,
                               .tones = {0x00629FU, 0xB34C00U, 0x006F40U, 0x88316BU, 0x653C00U, 0x38267EU}};
    static const Theme onBlack{.background = 0x15181DU,
                               .surface = 0x22262DU,
                               .text = 0xE9ECF1U,
                               .muted = 0xA3ACB9U,
                               .grid = 0x363C46U,
                               .accent = 0x7DB4FFU,
                               .warning = 0xFF8F85U,
                               .ground = 0x0C0E12U,
                               .action = 0x3FD09BU,
                               .topLine = 0xFF8AE0U,
                               .bendUp = 0x4FE8C8U,
                               .bendDown = 0x8A6BF0U,
                               .tones = {0x57B5F3U, 0xFF9D42U, 0x2FCB9EU, 0xE79BCBU, 0xF0E442U, 0xCAC9FFU},
                               .dark = true};
    static const Theme projector{.background = 0xFFFFFFU,
                                 .surface = 0xF4F4F4U,
                                 .text = 0x000000U,
                                 .muted = 0x333333U,
                                 .grid = 0xC4C4C4U,
                                 .accent = 0x0046A8U,
                                 .warning = 0xA30000U,
                                 .ground = 0xE8E8E8U,
                                 .action = 0x006448U,
                                 .topLine = 0xB00080U,
                                 .bendUp = 0x1FAA95U,
                                 .bendDown = 0x4A2CA8U,
                                 .tones = {0x00568FU, 0xB34C00U, 0x006F40U, 0x88316BU, 0x653C00U, 0x38267EU},
                                 .lineScale = 1.35};
    static const Theme greys{.background = 0xFFFFFFU,
                             .surface = 0xF2F2F2U,
                             .text = 0x000000U,
                             .muted = 0x555555U,
                             .grid = 0xD9D9D9U,
                             .accent = 0x000000U,
                             .warning = 0x000000U,
                             .ground = 0xF2F2F2U,
                             .action = 0x000000U,
                             .topLine = 0x000000U,
                             .bendUp = 0xB4B4B4U,
                             .bendDown = 0x383838U,
                             .tones = {0x222222U, 0x666666U, 0x444444U, 0x6E6E6EU, 0x333333U, 0x555555U},
                             .grey = true};
    switch (name) {
    case ThemeName::Dark:
        return onBlack;
    case ThemeName::Projector:
        return projector;
    case ThemeName::Grey:
        return greys;
    case ThemeName::Light:
        break;
    }
    return onWhite;
}

const Theme &Theme::named(ThemeName name, ColourMap map)
{
    static const auto themes = [] {
        std::map<std::pair<ThemeName, ColourMap>, Theme> all;
        for (const ThemeName each : {ThemeName::Light, ThemeName::Dark, ThemeName::Projector}) {
            for (const ColourMap other : {ColourMap::Heat, ColourMap::Blue, ColourMap::Grey}) {
                Theme &theme = all[{each, other}] = named(each);
                theme.map = other;
                if (other == ColourMap::Heat)
                    theme.topLine = theme.tone(0);
            }
        }
        return all;
    }();
    const auto found = themes.find({name, map});
    return found == themes.end() ? named(name) : found->second;
}

QColor Theme::level(double share) const
{
    share = std::clamp(share, 0.0, 1.0);
    if (grey)
        return mixed(QColor(0xDCDCDCU), QColor(0x000000U), share);
    if (dark && map == ColourMap::Viridis)
        share = 1.15 - 1.15 * share; // on to its darkest
    else if (dark)
        share = 1 - share;
    // A helix and two straight lines in Oklab, each followed at a steady pace.
    if (map == ColourMap::Heat)
        return colourInOklab(0.93 - 0.55 * share, 0.13, 100 - 130 * share);
    if (map == ColourMap::Blue)
        return colourInOklab(0.92 - 0.52 * share, 0.035 + 0.105 * share, 258);
    if (map == ColourMap::Grey)
        return colourInOklab(0.9 - (dark ? 0.5 : 0.7) * share, 0, 0);
    // Nine evenly spaced stops of viridis, by Smith and van der Walt.
    constexpr std::array<QRgb, 9> stops{0x440154U, 0x472D7BU, 0x3B528BU, 0x2C728EU, 0x21918CU,
                                        0x28AE80U, 0x5EC962U, 0xADDC30U, 0xFDE725U};

    const double place = 8 * (1 - 0.8 * share);
    const int below = std::min(floorInt(place), 7);
    return mixed(QColor(stops[below]), QColor(stops[below + 1]), place - below);
}

QColor Theme::colourOf(const Rgb &rgb) const
{
    const auto channel = [&](double value) {
        return nearestInt(255 * std::max(0.0, value) / std::max(1.0, rgb.largest()));
    };
    const QColor colour(channel(rgb.red), channel(rgb.green), channel(rgb.blue));
    const int lightness = qGray(colour.rgb());
    return grey ? QColor(lightness, lightness, lightness) : colour;
}

QColor Theme::textOn(const QColor &fill)
{
    return luminance(fill) > 0.18 ? Qt::black : Qt::white;
}

QColor Theme::tint(const QColor &colour, double share) const
{
    return mixed(background, colour, share);
}

QColor withAlpha(QColor colour, double alpha)
{
    colour.setAlpha(nearestInt(255 * std::clamp(alpha, 0.0, 1.0)));
    return colour;
}

QColor mixed(const QColor &from, const QColor &to, double share)
{
    const auto between = [=](int a, int b) { return nearestInt(a + (b - a) * share); };
    return {between(from.red(), to.red()), between(from.green(), to.green()), between(from.blue(), to.blue()),
            between(from.alpha(), to.alpha())};
}

double contrastRatio(const QColor &a, const QColor &b)
{
    return (std::max(luminance(a), luminance(b)) + 0.05) / (std::min(luminance(a), luminance(b)) + 0.05);
}

} // namespace pitchsail
