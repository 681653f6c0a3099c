#include "app/window/level_meter.h"

#include <QPainter>

namespace pitchsail {
namespace {

constexpr double meterRangeInDecibels = 60;

double decibelsOfPeak(double peak)
{
    return decibelsOf(std::max(peak, 1e-6)).value();
}

} // namespace

LevelMeter::LevelMeter(Session &session) : m_session(session)
{
    setAccessibleName(i18n("Input level"));
    setToolTip(i18n("The microphone's loudest moments. At 0 dB the sound is distorted."));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    connect(&session.sound(), &SoundSystem::inputPeaked, this, &LevelMeter::showPeak);
    connect(&session.sound(), &SoundSystem::stateChanged, this, [this] { showPeak(0); });
    showPeak(0);
}

void LevelMeter::showPeak(double peak)
{
    const bool listening = m_session.sound().isListening();
    m_peak = listening ? std::max(peak, 0.8 * m_peak) : 0; // it falls slowly enough to be read
    if (peak >= 0.99)
        m_clipWarning.setRemainingTime(1500);
    if (!listening)
        setAccessibleDescription(i18n("Not listening"));
    else if (!m_clipWarning.hasExpired())
        setAccessibleDescription(i18n("Input too loud"));
    else if (decibelsOfPeak(m_peak) < -meterRangeInDecibels)
        setAccessibleDescription(i18n("Input silent"));
    else
        setAccessibleDescription(
            i18n("Input −%1 dB", QString::number(std::max(1, -nearestInt(decibelsOfPeak(m_peak))))));
    update();
}

void LevelMeter::paintEvent(QPaintEvent * /*event*/)
{
    const Theme &theme = m_session.theme();
    const double share = std::clamp(1 + decibelsOfPeak(m_peak) / meterRangeInDecibels, 0.0, 1.0);
    QPainter painter(this);
    painter.fillRect(rect(), theme.surface);
    painter.fillRect(QRectF(0, 0, share * width(), height()),
                     theme.tint(m_clipWarning.hasExpired() ? theme.action : theme.warning, 0.4));
    painter.setPen(theme.muted);
    painter.drawRect(rect().adjusted(0, 0, -1, -1));
    painter.setPen(theme.text);
    painter.drawText(rect(), Qt::AlignCenter, accessibleDescription());
}

} // namespace pitchsail
