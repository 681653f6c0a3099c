#pragma once

#include <QList>
#include <QString>

namespace pitchsail {

enum class SoundDirection { Output, Input };

struct SoundDevice {
    /// The system's own name for it, which lasts from one run to the next. Empty stands for the system's default.
    QString id;
    QString name;
    bool isDefault = false;

    bool operator==(const SoundDevice &) const = default;
};

/// Null if it is not among them.
inline const SoundDevice *deviceWithId(const QList<SoundDevice> &devices, const QString &id)
{
    const auto found = std::ranges::find(devices, id, &SoundDevice::id);
    return found == devices.end() ? nullptr : &*found;
}

} // namespace pitchsail
