#pragma once

#include "core/complex/tone_space.h"
#include "ui/document/colour_map.h"

#include <QColor>

#include <array>

namespace pitchsail {

enum class ThemeName { Light, Dark, Projector, Grey };

/// The one palette. Every colour used for text has a contrast of at least 4.5:1 on the background and the surface.
struct Theme {
    QColor background, surface, text, muted, grid, accent, warning;
    /// What the window's cards lie on, and the one colour of whatever can be pressed or has the focus.
    QColor ground, action;
    /// A hue that the map of levels lacks, to pick out the tune over it.
    QColor topLine;
    /// Where a sound bends up, and where it bends down.
    QColor bendUp, bendDown;
    /// After Okabe and Ito's colours for colour-blind viewers, darkened or lightened to serve as text.
    std::array<QColor, 6> tones;
    bool dark = false;
    bool grey = false;
    double lineScale = 1;
    ColourMap map = ColourMap::Viridis;

    static const Theme &named(ThemeName name);
    /// The grey theme keeps its greys.
    static const Theme &named(ThemeName name, ColourMap map);

    QColor tone(int index) const { return tones[modulo(index, countOf(tones))]; }
    /// A perceptually uniform map from 0 to 1, on which more stands out more from the background.
    QColor level(double share) const;
    /// A colour of the RGB cube. What lies outside the cube is scaled into it.
    QColor colourOf(const Rgb &rgb) const;
    QColor hueColour(double hue) const { return colourOf(rgbOf(Hsv{hue, 1, dark ? 1 : 0.9})); }
    /// Black or white, whichever can be read on a fill.
    static QColor textOn(const QColor &fill);
    /// An opaque tint: a share of a colour on the background.
    QColor tint(const QColor &colour, double share) const;
};

QColor withAlpha(QColor colour, double alpha);
QColor mixed(const QColor &from, const QColor &to, double share);

/// As the Web Content Accessibility Guidelines define it, from 1 to 21.
double contrastRatio(const QColor &a, const QColor &b);

} // namespace pitchsail
