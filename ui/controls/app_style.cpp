#include "ui/controls/app_style.h"

#include <QApplication>
#include <QFontDatabase>
#include <QPainter>
#include <QProxyStyle>
#include <QScreen>
#include <QSettings>
#include <QStyleOption>
#include <QToolTip>

namespace pitchsail {
namespace {

/// While presenting, the screen is so many times as high as the type of the controls, and as that of a step.
constexpr double controlTypesInScreen = 46;
constexpr double stepTypesInScreen = 30;
constexpr double zoomStep = 1.1;

double presentedPixels(const QWidget &widget, double typesInScreen)
{
    return std::ceil(widget.screen()->geometry().height() / typesInScreen);
}

QString zoomKey(const Session &session)
{
    return session.isPresenting() ? "presenting_zoom_steps" : "zoom_steps";
}

/// No larger than lets the window stay on its screen.
int allowedZoom(const Session &session, const QWidget &window, int steps)
{
    const QSizeF screen = window.screen()->geometry().size();
    const double room = session.isPresenting() ? 1.5 : std::min(screen.width() / 840, screen.height() / 520);
    return std::clamp(steps, -4, std::max(2, static_cast<int>(std::log(room) / std::log(zoomStep))));
}

int storedZoom(const Session &session, const QWidget &window)
{
    return allowedZoom(session, window, QSettings().value(zoomKey(session)).toInt());
}

/// Fusion, with a focus ring that can be seen, flat group titles, and sliders that can be seen and jump to a click.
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

    int pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const override
    {
        constexpr std::array growing{PM_SliderThickness, PM_SliderLength,    PM_SliderControlThickness,
                                     PM_IndicatorWidth,  PM_IndicatorHeight, PM_CheckBoxLabelSpacing,
                                     PM_ScrollBarExtent, PM_ButtonMargin};
        const int usual = QProxyStyle::pixelMetric(metric, option, widget);
        if (std::ranges::find(growing, metric) == growing.end())
            return usual;
        // Fusion names no widget when it asks about a slider's handle.
        const QFontMetrics type = widget != nullptr ? widget->fontMetrics() : QFontMetrics(QApplication::font());
        return std::max(usual, usual * type.height() / 18);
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
            const int indent = widget->property("indented").toBool() ? option->fontMetrics.height() : 0;
            const QRect box = option->rect.adjusted(indent, 0, 0, 0);
            QFont bold = button->font;
            bold.setBold(true);
            painter->setFont(bold);
            painter->setPen(option->palette.mid().color());
            painter->drawLine(box.topLeft(), box.topRight());
            painter->setPen(option->palette.windowText().color());
            painter->drawText(box.adjusted(2, 2, 0, 0), Qt::AlignVCenter,
                              (option->state.testFlag(State_On) ? "▾ " : "▸ ") + button->text);
        } else if (control == CC_Slider) {
            drawSlider(*option, *painter, widget);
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
    /// Fusion's groove is a few pixels at any size, and its handle white on white.
    void drawSlider(const QStyleOptionComplex &option, QPainter &painter, const QWidget *widget) const
    {
        const QRectF handle = subControlRect(CC_Slider, &option, SC_SliderHandle, widget);
        const double radius = std::min(handle.width(), handle.height()) / 2 - 1;
        const QPointF start(option.rect.left() + radius, handle.center().y());
        const QColor faint = withAlpha(option.palette.placeholderText().color(), 0.4);
        const QColor strong = option.state.testFlag(State_Enabled) ? option.palette.highlight().color() : faint;
        painter.save();
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(faint, 0.6 * radius, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(start, QPointF(option.rect.right() - radius, start.y()));
        painter.setPen(QPen(strong, 0.6 * radius, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(start, handle.center());
        painter.setPen(Qt::NoPen);
        painter.setBrush(strong);
        painter.drawEllipse(handle.center(), radius, radius);
        painter.restore();
    }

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
    const auto apply = [&session, &window] {
        QFont font = QFontDatabase::systemFont(QFontDatabase::GeneralFont);
        const double points = session.isPresenting()
                                  ? presentedPixels(window, controlTypesInScreen) * 72 / window.logicalDpiY()
                                  : std::max(font.pointSizeF(), 9.5);
        font.setPointSizeF(points * std::pow(zoomStep, storedZoom(session, window)));
        QApplication::setFont(font);
        QApplication::setPalette(paletteOf(session.theme()));
        QToolTip::setPalette(QApplication::palette());
    };
    apply();
    QObject::connect(&session, &Session::appearanceChanged, &window, apply);
}

void zoomWindow(Session &session, const QWidget &window, int steps)
{
    const int zoom = steps == 0 ? 0 : allowedZoom(session, window, storedZoom(session, window) + steps);
    QSettings().setValue(zoomKey(session), zoom);
    emit session.appearanceChanged();
    emit session.changed(); // again, now that the application's font is the new one
    emit session.notice(
        i18n("Size %1%. Ctrl+0 brings back the usual size.", nearestInt(100 * std::pow(zoomStep, zoom))));
}

double presentedTextScale(const QWidget &widget)
{
    return presentedPixels(widget, stepTypesInScreen) / presentedPixels(widget, controlTypesInScreen);
}

} // namespace pitchsail
