#pragma once

#include <QFont>
#include <QLabel>
#include <QWidget>
#include <array>

namespace pitchsail {

// What makes the window's parts look like one thing: three sizes of type, one unit of spacing, and cards.

enum class TypeSize { Small, Body, Headline };

/// Against the application's type.
constexpr double scaleOf(TypeSize size)
{
    constexpr std::array scales{0.86, 1.0, 1.86};
    return scales[static_cast<int>(size)];
}

QFont typeOf(TypeSize size, bool bold = false);
/// Every gap and margin is a whole or half of this. It grows with the type.
int spacingUnit();
/// Of a button, a field or a slider.
int controlHeight();

/// How the style draws a button or a menu of choices.
enum class Look {
    Plain,
    /// Filled with the colour of action.
    Accent,
    /// No outline until the pointer is over it.
    Quiet,
    /// Small and round-ended.
    Chip,
};

void setLook(QWidget &widget, Look look);
Look lookOf(const QWidget *widget);

/// A rounded sheet on the window's ground.
class Card : public QWidget {
protected:
    void paintEvent(QPaintEvent *event) override;
};

/// One line that is cut short where there is no room, and never asks for any.
class ElidedLabel : public QLabel {
public:
    explicit ElidedLabel(QPalette::ColorRole role = QPalette::PlaceholderText);
    QSize minimumSizeHint() const override { return {0, fontMetrics().height()}; }

protected:
    void paintEvent(QPaintEvent *event) override;
};

/// As near to so many lines of type each way as the screen allows.
void fitToScreen(QWidget &dialog, QSize lines);
/// Lets a part of a dialog scroll where the screen is too low for it.
QWidget *scrolling(QWidget *content);

} // namespace pitchsail
