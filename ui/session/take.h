#pragma once

#include "core/audio/growing_wav_file.h"
#include "core/recording/live_analysis.h"

#include <QString>

#include <mutex>

namespace pitchsail {

/// Sound that is written to a file and analysed as it arrives. It knows nothing of devices, and any thread may call it.
class Take {
public:
    struct Heard {
        /// Null until there is a frame of sound.
        std::shared_ptr<const Recording> recording;
        /// Why the file holds less than was heard, if it does.
        QString failure;
    };

    /// The file, and its folder, are made when the first sound comes.
    Take(QString path, const AnalysisSettings &settings);

    const QString &path() const { return m_path; }
    void append(std::span<const float> samples);
    /// Does not wait for append().
    Heard soFar() const;
    /// Closes the file. Sound that comes later is dropped.
    Heard finish();

private:
    void write(std::span<const float> samples);

    QString m_path;
    std::mutex m_working;
    LiveAnalysis m_analysis;
    std::optional<GrowingWavFile> m_file;
    QString m_failure;
    bool m_finished = false;
    mutable std::mutex m_publishing;
    Heard m_heard;
};

} // namespace pitchsail
