#include "ui/views/value_glide.h"

#include "core/units/units.h"

namespace pitchsail {

ValueGlide::ValueGlide()
{
    setStartValue(0.0);
    setEndValue(1.0);
    setEasingCurve(QEasingCurve::InOutSine);
}

std::vector<double> ValueGlide::present() const
{
    std::vector<double> values = m_target;
    for (std::size_t i = 0; i < values.size() && state() == Running; ++i)
        values[i] = std::lerp(m_from[i], m_target[i], currentValue().toDouble());
    return values;
}

std::vector<double> ValueGlide::towards(const std::vector<double> &target, int milliseconds)
{
    if (target == m_target)
        return present();
    m_from = present();
    m_target = target;
    stop();
    if (milliseconds > 0 && m_from.size() == target.size()) {
        double furthest = 0;
        for (std::size_t i = 0; i < target.size(); ++i)
            furthest = std::max(furthest, std::abs(target[i] - m_from[i]));
        setDuration(nearestInt(milliseconds * std::clamp(1.5 * furthest, 1.0, 4.0)));
        start();
    }
    return present();
}

} // namespace pitchsail
