#pragma once

#include "ui/sound/sound_connection.h"

#include <QObject>

namespace pitchsail {

/// Lists the devices. It lives on the sound thread.
class DeviceFinder : public QObject {
    Q_OBJECT

public:
    void find()
    {
        emit found(SoundConnection(SoundDirection::Output).devices(), SoundConnection(SoundDirection::Input).devices());
    }

signals:
    void found(const QList<pitchsail::SoundDevice> &outputs, const QList<pitchsail::SoundDevice> &inputs);
};

} // namespace pitchsail
