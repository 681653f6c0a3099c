#include "ui/controls/app_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>
#include <QToolTip>

namespace pitchsail {
namespace {

constexpr double presentingScale = 1.3;

/// Fusion, with a focus ring that can be seen, flat group titles, and sliders that jump to a click.
class AppStyle : public QProxyStyle {
public:
    AppStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                  QStyleHintReturn *extra) const override
    {
        if (hint == SH_Slider_AbsoluteSetButtons)
            return Qt::LeftButton;
        return hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText
                   ? 0
                   : QProxyStyle::styleHint(hint, option, widget, extra);
    }

    void drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                     const QWidget *widget) const override
    {
        QProxyStyle::drawControl(element, option, painter, widget);
        if (element == CE_PushButton && option->state.testFlag(State_On))
            painter->fillRect(option->rect.adjusted(2, 2, -2, -2),
                              withAlpha(option->palette.highlight().color(), 0.22));
        if (element == CE_PushButton || element == CE_CheckBox || element == CE_TabBarTab)
            drawFocus(*option, *painter);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                       const QWidget *widget) const override
    {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox) { // Fusion's own outline is lost on a dark theme
            painter->setPen(option->palette.placeholderText().color());
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        }
    }

    void drawComplexControl(ComplexControl control, const QStyleOptionComplex *option, QPainter *painter,
                            const QWidget *widget) const override
    {
        const auto *button = qstyleoption_cast<const QStyleOptionToolButton *>(option);
        if (button != nullptr && widget != nullptr && widget->property("groupHeader").toBool()) {
            QFont bold = button->font;
            bold.setBold(true);
            painter->setFont(bold);
            painter->setPen(option->palette.mid().color());
            painter->drawLine(option->rect.topLeft(), option->rect.topRight());
            painter->setPen(option->palette.windowText().color());
            painter->drawText(option->rect.adjusted(2, 2, 0, 0), Qt::AlignVCenter,
                              (option->state.testFlag(State_On) ? "▾ " : "▸ ") + button->text);
        } else {
            QProxyStyle::drawComplexControl(control, option, painter, widget);
            if (button != nullptr && option->state.testFlag(State_On))
                painter->fillRect(option->rect.adjusted(1, 1, -1, -1),
                                  withAlpha(option->palette.highlight().color(), 0.22));
        }
        if (control == CC_Slider || control == CC_ToolButton || control == CC_ComboBox)
            drawFocus(*option, *painter);
    }

private:
    static void drawFocus(const QStyleOption &option, QPainter &painter)
    {
        if (!option.state.testFlag(State_HasFocus) || !option.state.testFlag(State_KeyboardFocusChange))
            return;
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(option.palette.highlight(), 2));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(option.rect.adjusted(1, 1, -1, -1), 3, 3);
        painter.restore();
    }
};

QPalette paletteOf(const Theme &theme)
{
    QPalette palette(theme.dark ? theme.grid : theme.background, theme.surface);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, theme.text);
        palette.setColor(QPalette::Disabled, role, mixed(theme.muted, theme.surface, 0.35));
    }
    palette.setColor(QPalette::Base, theme.background);
    palette.setColor(QPalette::ToolTipBase, theme.background);
    palette.setColor(QPalette::Mid, theme.grid);
    palette.setColor(QPalette::PlaceholderText, theme.muted);
    palette.setColor(QPalette::Highlight, theme.accent);
    palette.setColor(QPalette::HighlightedText, Theme::textOn(theme.accent));
    palette.setColor(QPalette::Link, theme.accent);
    return palette;
}

} // namespace

void followAppearance(Session &session, QWidget &window)
{
    if (dynamic_cast<AppStyle *>(QApplication::style()) == nullptr)
        QApplication::setStyle(new AppStyle);
    const auto apply = [&session] {
        QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
        font.setPointSizeF(std::max(font.pointSizeF(), 9.5) * (session.isPresenting() ? presentingScale : 1));
        QApplication::setFont(font);
        QApplication::setPalette(paletteOf(session.theme()));
        QToolTip::setPalette(QApplication::palette());
    };
    apply();
    QObject::connect(&session, &Session::appearanceChanged, &window, apply);
}

} // namespace pitchsail
