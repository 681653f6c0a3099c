#pragma once

#include "ui/document/colour_map.h"
#include "ui/document/overlay.h"
#include "ui/document/panel_overrides.h"
#include "ui/document/state.h"

namespace pitchsail {

enum class LengthUnit { Millimetres, Inches, Pixels };
enum class FigureColours { Colour, Dark, Grey, Transparent };

inline constexpr int mostPanels = 12;
inline constexpr int longestSidePixels = 12000;
inline constexpr int mostPixels = 64000000;

/// How a figure is set on the page.
struct FigureOptions {
    double width = 170;
    double height = 110;
    LengthUnit unit = LengthUnit::Millimetres;
    int dotsPerInch = 300;
    QString font = "DejaVu Sans";
    /// Of the labels and titles of axes.
    double fontPoints = 8;
    FigureColours colours = FigureColours::Colour;
    /// Replaces the figure's own title.
    QString title;
    bool showTitle = true;
    bool showLegend = true;
    bool showCaption = true;
    /// How many panels stand side by side. 0 chooses by the shape of the page.
    int columns = 0;
    /// Multiplies the width of every line.
    double lineWidth = 1;
    ColourMap colourMap = ColourMap::Viridis;

    static constexpr double thinnestLine = 0.25;
    static constexpr double thickestLine = 4;
    /// Whether a still figure takes the height that suits it, in place of `height`.
    bool fitHeight = false;
    /// In format 1, `fontPoints` was the size of body text, and labels were smaller. Choosing a size ends that.
    bool pointsAreOfBody = false;
    /// What all the panels have in common, and so is printed once.
    bool sharesX = false;
    bool sharesY = false;
    bool sharesColours = false;
    /// Replaces the captions of all the panels.
    QString caption;
    /// Whether the author's own texts have italics, subscripts and superscripts marked in them.
    bool usesMarkup = false;
    /// Whether an SVG's texts are written as LaTeX, for Inkscape to hand on.
    bool textIsLatex = false;

    double inchesPerUnit() const;
    int pixelWidth() const { return nearestInt(width * inchesPerUnit() * dotsPerInch); }
    int pixelHeight() const { return nearestInt(height * inchesPerUnit() * dotsPerInch); }
    friend bool operator==(const FigureOptions &, const FigureOptions &) = default;
};

/// Sets a size by name (`column`, `double` or `slide`, which also choose the type size), or as `85x60mm`,
/// `7x4in` or `1920x1080px` (which also chooses the resolution). `column`, and a width alone
/// such as `120mm`, take the height that suits the figure. Throws InputError.
void setSize(FigureOptions &options, const QString &text);
QString sizeText(const FigureOptions &options);

/// Throws InputError, naming the limit.
void checkOptions(const FigureOptions &options);

struct FigurePanel {
    QString name;
    State state;
    PanelOverrides overrides;
    /// Names its own sound in the legend, among those that are laid over it.
    QString label;
    std::vector<Overlay> overlays;
    friend bool operator==(const FigurePanel &, const FigurePanel &) = default;
};

/// All that it takes to make an exported figure again.
struct FigureRecipe {
    FigureOptions options;
    std::vector<FigurePanel> panels;
    friend bool operator==(const FigureRecipe &, const FigureRecipe &) = default;
};

/// Throws InputError, naming the limit.
void checkRecipe(const FigureRecipe &recipe);

} // namespace pitchsail
