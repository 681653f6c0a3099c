#include "ui/controls/flat_style.h"

#include "ui/controls/icons.h"
#include "ui/controls/look.h"
#include "ui/drawing/theme.h"

#include <QGuiApplication>
#include <QPainter>
#include <QStyleOption>

namespace pitchsail {
namespace {

struct Plate {
    QColor fill;
    QColor outline;
    double radius = 0.75 * spacingUnit();
    double lineWidth = 1;
};

void drawPlate(QPainter &painter, const QRectF &box, const Plate &plate)
{
    const double inset = plate.outline.isValid() ? plate.lineWidth / 2 : 0;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(plate.outline.isValid() ? QPen(plate.outline, plate.lineWidth) : QPen(Qt::NoPen));
    painter.setBrush(plate.fill.isValid() ? QBrush(plate.fill) : QBrush());
    painter.drawRoundedRect(box.adjusted(inset, inset, -inset, -inset), plate.radius, plate.radius);
    painter.restore();
}

bool isIn(const QStyleOption &option, QStyle::StateFlag state)
{
    return option.state.testFlag(state);
}

QColor outlineOf(const QStyleOption &option)
{
    return mixed(option.palette.mid().color(), option.palette.placeholderText().color(), 0.22);
}

void drawFocusRing(const QStyleOption &option, QPainter &painter, Look look = Look::Plain)
{
    if (!isIn(option, QStyle::State_HasFocus) || !isIn(option, QStyle::State_KeyboardFocusChange))
        return;
    Plate ring{.outline = option.palette.color(look == Look::Accent ? QPalette::Text : QPalette::Highlight),
               .lineWidth = 2};
    if (look == Look::Accent || look == Look::Chip)
        ring.radius = option.rect.height() / 2.0 - 1;
    drawPlate(painter, option.rect, ring);
}

void drawButtonPlate(const QStyleOption &option, QPainter &painter, Look look)
{
    const QColor action = option.palette.highlight().color();
    const QColor ink = option.palette.text().color();
    const bool hovered = isIn(option, QStyle::State_MouseOver) && isIn(option, QStyle::State_Enabled);
    const double pressure = isIn(option, QStyle::State_Sunken) ? 0.16 : 0.08 * static_cast<int>(hovered);
    Plate plate{.fill = mixed(option.palette.base().color(), ink, pressure), .outline = outlineOf(option)};
    if (look == Look::Accent) {
        plate.fill = plate.outline = mixed(action, ink, 1.5 * pressure);
    } else if (isIn(option, QStyle::State_On)) {
        plate.fill = mixed(plate.fill, action, 0.2);
        plate.outline = look == Look::Quiet ? QColor() : action;
    } else if (look == Look::Quiet) {
        plate = {.fill = withAlpha(ink, pressure)};
    } else if (look == Look::Chip) {
        plate = {.fill = withAlpha(ink, 0.055 + pressure)};
    }
    if (look == Look::Accent || look == Look::Chip)
        plate.radius = (option.rect.height() - 1) / 2.0;
    drawPlate(painter, option.rect, plate);
    drawFocusRing(option, painter, look);
}

void drawCheckBox(const QStyleOption &option, QPainter &painter)
{
    const QColor action = option.palette.highlight().color();
    const bool on = isIn(option, QStyle::State_On);
    drawPlate(painter, option.rect,
              {.fill = on ? action : option.palette.base().color(),
               .outline = on ? action : option.palette.placeholderText().color(),
               .radius = 3});
    if (on)
        paintIcon(painter, Icon::Check, option.rect, option.palette.highlightedText().color());
}

void drawTab(const QStyleOptionTab &tab, QPainter &painter)
{
    const bool chosen = isIn(tab, QStyle::State_Selected);
    const double shade = chosen ? 0.11 : 0.05 * static_cast<int>(isIn(tab, QStyle::State_MouseOver));
    drawPlate(painter, tab.rect.adjusted(1, 0, -1, 0), {.fill = withAlpha(tab.palette.text().color(), shade)});
    painter.save();
    painter.setFont(typeOf(TypeSize::Body, chosen));
    painter.setPen(tab.palette.color(chosen ? QPalette::Text : QPalette::PlaceholderText));
    painter.drawText(tab.rect, Qt::AlignCenter | Qt::TextHideMnemonic, tab.text);
    painter.restore();
    drawFocusRing(tab, painter);
}

/// The icon and the words together, in the middle.
void drawButtonLabel(const QStyleOption &option, QPainter &painter, const QIcon &icon, const QString &text, Look look)
{
    const int side = icon.isNull() ? 0 : option.fontMetrics.height() + (text.isEmpty() ? 1 : -2);
    const int gap = icon.isNull() || text.isEmpty() ? 0 : spacingUnit() / 2;
    const QString shown =
        option.fontMetrics.elidedText(text, Qt::ElideRight, option.rect.width() - side - gap, Qt::TextShowMnemonic);
    const int width = shown.isEmpty() ? 0 : option.fontMetrics.size(Qt::TextShowMnemonic, shown).width();
    QRect place = option.rect;
    place.setLeft(place.left() + (place.width() - side - gap - width) / 2 - gap / 2);
    icon.paint(&painter, place.left(), place.top(), side, place.height(), Qt::AlignCenter,
               isIn(option, QStyle::State_Enabled) ? QIcon::Normal : QIcon::Disabled);
    painter.save();
    painter.setPen(option.palette.color(look == Look::Accent ? QPalette::HighlightedText : QPalette::ButtonText));
    painter.drawText(place.adjusted(side + gap, 0, spacingUnit(), 0), Qt::AlignVCenter | Qt::TextHideMnemonic, shown);
    painter.restore();
}

} // namespace

int FlatStyle::styleHint(StyleHint hint, const QStyleOption *option, const QWidget *widget,
                         QStyleHintReturn *extra) const
{
    if (hint == SH_Slider_AbsoluteSetButtons)
        return Qt::LeftButton;
    const bool off = hint == SH_ComboBox_Popup || hint == SH_EtchDisabledText || hint == SH_UnderlineShortcut
                     || hint == SH_DialogButtonBox_ButtonsHaveIcons;
    if (hint == SH_UnderlineShortcut && QGuiApplication::keyboardModifiers().testFlag(Qt::AltModifier))
        return 1;
    return off ? 0 : QProxyStyle::styleHint(hint, option, widget, extra);
}

int FlatStyle::pixelMetric(PixelMetric metric, const QStyleOption *option, const QWidget *widget) const
{
    switch (metric) {
    case PM_SliderThickness:
    case PM_SliderControlThickness:
    case PM_SliderLength:
        return controlHeight() * 6 / 7;
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
    case PM_ButtonIconSize:
    case PM_ToolBarIconSize:
        return controlHeight() * 4 / 7;
    case PM_ToolBarExtensionExtent:
        return controlHeight();
    case PM_ScrollBarExtent:
        return 3 * spacingUnit() / 2;
    case PM_SplitterWidth:
    case PM_CheckBoxLabelSpacing:
        return spacingUnit();
    case PM_ToolBarItemSpacing:
        return spacingUnit() / 2;
    case PM_ToolBarItemMargin:
    case PM_ToolBarFrameWidth:
    case PM_MenuButtonIndicator:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

QSize FlatStyle::sizeFromContents(ContentsType type, const QStyleOption *option, const QSize &size,
                                  const QWidget *widget) const
{
    const int unit = spacingUnit();
    const QSize usual = QProxyStyle::sizeFromContents(type, option, size, widget);
    if (const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
        button != nullptr && type == CT_PushButton)
        return {button->text.isEmpty() ? controlHeight() : std::max(size.width() + 5 * unit / 2, controlHeight()),
                controlHeight()};
    if (const auto *tool = qstyleoption_cast<const QStyleOptionToolButton *>(option);
        tool != nullptr && type == CT_ToolButton) {
        const int icon = tool->icon.isNull() ? 0 : tool->fontMetrics.height();
        const bool hasText = tool->toolButtonStyle != Qt::ToolButtonIconOnly && !tool->text.isEmpty();
        const int width = hasText ? tool->fontMetrics.horizontalAdvance(tool->text) + icon + 2 * unit + 2 : 0;
        return {std::max(width, controlHeight()), controlHeight() - (lookOf(widget) == Look::Chip ? 2 : 0)};
    }
    if (type == CT_LineEdit || type == CT_ComboBox || type == CT_SpinBox)
        return {usual.width() + unit / 2, std::max(controlHeight(), size.height())};
    if (type == CT_TabBarTab)
        return {usual.width(), controlHeight() + unit / 2};
    if (type == CT_MenuItem && usual.height() > 2 * unit)
        return usual + QSize(unit, unit / 4);
    return usual;
}

QIcon FlatStyle::standardIcon(StandardPixmap icon, const QStyleOption *option, const QWidget *widget) const
{
    return icon == SP_ToolBarHorizontalExtensionButton ? iconOf(Icon::More)
                                                       : QProxyStyle::standardIcon(icon, option, widget);
}

void FlatStyle::drawPrimitive(PrimitiveElement element, const QStyleOption *option, QPainter *painter,
                              const QWidget *widget) const
{
    const auto *frame = qstyleoption_cast<const QStyleOptionFrame *>(option);
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    if (element == PE_PanelButtonCommand) {
        QStyleOption plate = *option;
        if (button != nullptr && button->features.testFlag(QStyleOptionButton::DefaultButton))
            plate.state |= State_On;
        drawButtonPlate(plate, *painter, lookOf(widget));
    } else if (element == PE_PanelLineEdit && frame != nullptr && frame->lineWidth > 0) {
        drawPlate(
            *painter, option->rect,
            {.fill = option->palette.base().color(),
             .outline = isIn(*option, State_HasFocus) ? option->palette.highlight().color() : outlineOf(*option)});
    } else if (element == PE_IndicatorCheckBox) {
        drawCheckBox(*option, *painter);
    } else if (element == PE_FrameTabWidget) {
        drawPlate(*painter, option->rect.adjusted(0, spacingUnit() / 2, 0, 0),
                  {.fill = option->palette.base().color()});
    } else if (element != PE_FrameFocusRect && element != PE_FrameTabBarBase) {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void FlatStyle::drawControl(ControlElement element, const QStyleOption *option, QPainter *painter,
                            const QWidget *widget) const
{
    const auto *button = qstyleoption_cast<const QStyleOptionButton *>(option);
    const auto *item = qstyleoption_cast<const QStyleOptionMenuItem *>(option);
    if (element == CE_PushButton && button != nullptr) {
        drawPrimitive(PE_PanelButtonCommand, option, painter, widget);
        drawButtonLabel(*option, *painter, button->icon, button->text, lookOf(widget));
    } else if (const auto *tab = qstyleoption_cast<const QStyleOptionTab *>(option);
               tab != nullptr && element == CE_TabBarTab) {
        drawTab(*tab, *painter);
    } else if (element == CE_MenuBarEmptyArea || (element == CE_MenuBarItem && item != nullptr)) {
        painter->fillRect(option->rect, option->palette.base());
        if (element == CE_MenuBarEmptyArea)
            return;
        if (isIn(*option, State_Selected))
            drawPlate(*painter, option->rect, {.fill = withAlpha(option->palette.text().color(), 0.11)});
        const bool underlined =
            isIn(*option, State_HasFocus) || styleHint(SH_UnderlineShortcut, option, widget, nullptr) != 0;
        painter->setPen(option->palette.placeholderText().color());
        painter->drawText(option->rect, Qt::AlignCenter | (underlined ? Qt::TextShowMnemonic : Qt::TextHideMnemonic),
                          item->text);
    } else if (element != CE_ToolBar && element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
    if (element == CE_CheckBox)
        drawFocusRing(*option, *painter);
}

void FlatStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex *option, QPainter *painter,
                                   const QWidget *widget) const
{
    const auto *tool = qstyleoption_cast<const QStyleOptionToolButton *>(option);
    if (control == CC_ToolButton && tool != nullptr && tool->arrowType == Qt::NoArrow) {
        const Look look =
            isIn(*option, State_AutoRaise) && lookOf(widget) == Look::Plain ? Look::Quiet : lookOf(widget);
        const bool iconOnly = tool->toolButtonStyle == Qt::ToolButtonIconOnly && !tool->icon.isNull();
        drawButtonPlate(*option, *painter, look);
        drawButtonLabel(*option, *painter, tool->icon, iconOnly ? QString() : tool->text, look);
    } else if (control == CC_ComboBox) {
        QStyleOption plate = *option;
        plate.state.setFlag(State_On, false);
        drawButtonPlate(plate, *painter, lookOf(widget));
        paintIcon(*painter, Icon::Down, subControlRect(control, option, SC_ComboBoxArrow, widget),
                  option->palette.placeholderText().color());
    } else if (control == CC_ScrollBar) {
        const QRect handle = subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3);
        painter->fillRect(option->rect, option->palette.base());
        drawPlate(*painter, handle, {.fill = withAlpha(option->palette.placeholderText().color(), 0.55), .radius = 3});
    } else if (control == CC_Slider) {
        drawSlider(*option, *painter, widget);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

void FlatStyle::drawSlider(const QStyleOptionComplex &option, QPainter &painter, const QWidget *widget) const
{
    const QRectF handle = subControlRect(CC_Slider, &option, SC_SliderHandle, widget);
    const QPointF middle(handle.center().x(), QRectF(option.rect).center().y());
    const double radius = handle.width() * (isIn(option, State_MouseOver) ? 0.42 : 0.36);
    const QColor faint = outlineOf(option);
    const QColor strong = isIn(option, State_Enabled) ? option.palette.highlight().color() : faint;
    const double thickness = handle.width() / 5;
    QRectF groove(option.rect.left() + handle.width() / 2, middle.y() - thickness / 2,
                  option.rect.width() - handle.width(), thickness);
    drawPlate(painter, groove, {.fill = faint, .radius = thickness / 2});
    groove.setRight(middle.x());
    drawPlate(painter, groove, {.fill = strong, .radius = thickness / 2});
    drawPlate(painter, QRectF(middle - QPointF(radius, radius), middle + QPointF(radius, radius)),
              {.fill = Qt::white, .outline = strong, .radius = radius, .lineWidth = radius / 3.5});
    drawFocusRing(option, painter);
}

} // namespace pitchsail
