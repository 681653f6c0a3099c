#pragma once

#include "core/recording/live_analysis.h"

#include <QTimer>

class QAudioSource;
class QIODevice;

namespace pitchsail {

/// Analyses the default input as it arrives. It lives on the sound thread.
class Microphone : public QObject {
    Q_OBJECT

public:
    Microphone();
    ~Microphone() override;

    void start(const AnalysisSettings &settings);
    void stop();

signals:
    void heard(const std::shared_ptr<const pitchsail::Recording> &recording);
    /// It stopped, or never started, for a reason of its own.
    void ended(const QString &reason);

private:
    void analyseArrivals();
    const Recording &takeArrivals();

    QTimer *m_timer = new QTimer(this);
    std::unique_ptr<QAudioSource> m_source;
    std::unique_ptr<LiveAnalysis> m_analysis;
    QByteArray m_arrived;
};

} // namespace pitchsail
