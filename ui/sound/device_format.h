#pragma once

#include "core/audio/audio_reader.h"

#include <QAudioFormat>

namespace pitchsail {

/// Every desktop's sound server converts to and from this.
inline QAudioFormat deviceFormat()
{
    QAudioFormat format;
    format.setSampleRate(workingRate);
    format.setChannelCount(1);
    format.setSampleFormat(QAudioFormat::Float);
    return format;
}

} // namespace pitchsail
