#include "ui/controls/fine_slider.h"

#include "core/support/numeric.h"
#include "ui/text/i18n.h"

#include <QAccessibleWidget>
#include <QMouseEvent>
#include <QRegularExpression>
#include <QStyle>

namespace pitchsail {
namespace {

class SpokenSlider : public QAccessibleWidget, public QAccessibleValueInterface {
public:
    explicit SpokenSlider(FineSlider *slider) : QAccessibleWidget(slider, QAccessible::Slider), m_slider(*slider) {}

    void *interface_cast(QAccessible::InterfaceType type) override
    {
        return type == QAccessible::ValueInterface ? static_cast<QAccessibleValueInterface *>(this)
                                                   : QAccessibleWidget::interface_cast(type);
    }
    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Value ? m_slider.reading().words : QAccessibleWidget::text(kind);
    }
    QVariant currentValue() const override { return m_slider.reading().value; }
    QVariant minimumValue() const override { return m_slider.reading().from; }
    QVariant maximumValue() const override { return m_slider.reading().to; }
    QVariant minimumStepSize() const override { return m_slider.reading().step; }
    void setCurrentValue(const QVariant &value) override { emit m_slider.valueAsked(value.toDouble()); }

private:
    FineSlider &m_slider;
};

QAccessibleInterface *interfaceOfSlider(const QString & /*className*/, QObject *object)
{
    auto *slider = qobject_cast<FineSlider *>(object);
    return slider != nullptr ? new SpokenSlider(slider) : nullptr;
}

} // namespace

FineSlider::FineSlider() : QSlider(Qt::Horizontal)
{
    QAccessible::installFactory(interfaceOfSlider); // Qt keeps it only once
    setRange(0, positions);
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::PointingHandCursor);
}

void FineSlider::setReading(const Reading &reading)
{
    const bool isNew = reading.words != m_reading.words;
    m_reading = reading;
    if (isNew && QAccessible::isActive()) {
        QAccessibleValueChangeEvent change(this, reading.words);
        QAccessible::updateAccessibility(&change);
    }
}

double FineSlider::trackLength() const
{
    return std::max(1, width() - style()->pixelMetric(QStyle::PM_SliderLength, nullptr, this));
}

void FineSlider::mousePressEvent(QMouseEvent *event)
{
    if (event->button() != Qt::LeftButton)
        return event->ignore();
    const double halfHandle = (width() - trackLength()) / 2;
    const double pressed = (event->position().x() - halfHandle) / trackLength();
    m_share = 1.0 * value() / positions;
    m_lastX = event->position().x();
    setSliderDown(true);
    // Taking hold of the handle must not move it.
    if (std::abs(pressed - m_share) * trackLength() > halfHandle && !event->modifiers().testFlag(Qt::ShiftModifier)) {
        m_share = std::clamp(pressed, 0.0, 1.0);
        setValue(nearestInt(m_share * positions));
    }
}

void FineSlider::mouseMoveEvent(QMouseEvent *event)
{
    if (!isSliderDown())
        return;
    m_fineness = event->modifiers().testFlag(Qt::ShiftModifier) ? 0.1 : 1;
    m_share += (event->position().x() - m_lastX) * sharePerPixel();
    m_lastX = event->position().x();
    setValue(nearestInt(std::clamp(m_share, 0.0, 1.0) * positions));
}

void FineSlider::mouseReleaseEvent(QMouseEvent * /*event*/)
{
    m_fineness = 1;
    setSliderDown(false);
}

void FineSlider::wheelEvent(QWheelEvent *event)
{
    event->ignore();
}

QString spoken(QString text)
{
    static const std::vector<std::pair<QRegularExpression, QString>> words{
        {QRegularExpression(R"(\bHz\b)"), i18n("hertz")},
        {QRegularExpression(R"(\bdB\b)"), i18n("decibels")},
        {QRegularExpression(R"(\bms\b)"), i18n("milliseconds")},
        {QRegularExpression(R"( s$)"), i18n("seconds")},
        {QRegularExpression("°"), i18n("degrees")},
        {QRegularExpression("¢"), i18n("cents")},
        {QRegularExpression("%"), i18n("per cent")},
        {QRegularExpression("♯"), i18n("sharp")},
        {QRegularExpression("♭"), i18n("flat")},
        {QRegularExpression("−"), i18n("minus")}};
    for (const auto &[sign, word] : words)
        text.replace(sign, ' ' + word + ' ');
    return text.simplified();
}

} // namespace pitchsail
