#pragma once

#include "ui/drawing/theme.h"

#include <QFont>

namespace pitchsail {

class TextCache;
struct ShapedText;

inline constexpr int noTone = -2;
/// Of the labels and titles of axes. It is the size that an author asks for.
inline constexpr double tickScale = 0.85;

/// How a line is drawn. Its width is in multiples of the style's ordinary line.
struct Ink {
    QColor colour;
    double width = 1;
    Qt::PenStyle dash = Qt::SolidLine;
};

enum class Symbol { None, Dot, Ring, Square, Diamond, Cross, CircledCross, Up, Down };

/// Text and how it is set. Its scale is relative to the style's font.
struct Lettering {
    QString text;
    QColor colour;
    double scale = 0.9;
    bool bold = false;
};

/// How a line of text was aligned, which QPainter does not pass on to a file.
struct TextAnchor {
    Qt::Alignment alignment;
    double width = 0;
};

/// What a drawing had no room for.
struct Omissions {
    /// Texts, in full, that were cut short.
    QStringList shortened;
    int labels = 0;
};

/// The look of one drawing. Every size follows from the font's, so a figure is laid out anew for any page.
struct Style {
    const Theme *theme = &Theme::named(ThemeName::Light);
    /// Its size is given in pixels, which are the drawing's own units.
    QFont font;
    /// Pixels of an embedded image for each unit of the drawing.
    double imageScale = 1;
    /// The tone that the pointer is over, in this view or another.
    int highlight = noTone;
    /// For export, where no shortcut is taken for the sake of speed.
    bool exact = false;
    /// If given, it is told of whatever is cut short or left out.
    Omissions *omissions = nullptr;
    /// The author's choice, against the theme's ordinary line.
    double lineWidth = 1;
    /// No text is set smaller, whatever it asks for.
    double leastScale = 0;
    /// If given, it gains an entry for each line of text that is drawn.
    std::vector<TextAnchor> *anchors = nullptr;
    /// Given on screen. A file needs the text itself, and not its glyphs.
    TextCache *textCache = nullptr;
    /// Each line is written as LaTeX, which will set it in its own way.
    bool textIsLatex = false;

    double em() const { return font.pixelSize(); }
    double line() const { return em() / 13 * theme->lineScale * lineWidth; }
    QFont fontFor(const Lettering &lettering) const;
    /// One line of it, from the cache, which there must be.
    const ShapedText &shaped(const QString &line, const Lettering &lettering) const;
    /// Of the text, which may have several lines.
    QSizeF sizeOf(const Lettering &lettering) const;
    /// Smaller, down to a least scale, and then cut short, so that it fits a width.
    Lettering fitted(Lettering lettering, double width, double smallest = 0.7) const;
    /// With line breaks added, so that it fits a width.
    Lettering wrapped(Lettering lettering, double width) const;
    void noteOmitted(const Lettering &label) const;
    /// The ink of a tone's mark: bolder if that tone is highlighted, and fainter if another is.
    Ink emphasised(Ink ink, int tone) const;
};

/// A tone's own ink. In grey, and once the colours run out, dashes tell tones apart.
Ink toneInk(const Theme &theme, int tone, double width = 1.4);

} // namespace pitchsail
