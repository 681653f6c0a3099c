#pragma once

#include "core/sound/score.h"

#include <QProcessEnvironment>
#include <QTemporaryDir>

namespace pitchsail {

/// A sum of tones, straight from the definition.
Samples soundOfTones(const Complex &tones, double seconds, int rate = workingRate);
Samples sineOf(double hertz, double seconds = 1, double amplitude = 0.5, int rate = workingRate);
/// Harmonics 1 to 10, falling as 1/n.
Complex sawtoothOf(double midi, double amplitude = 0.1);
Samples whiteNoise(double seconds, double rootMeanSquare, int seed = 1);
Samples plus(Samples a, const Samples &b);

/// The amplitude at one frequency, by direct correlation under a Hann window.
double amplitudeAt(std::span<const float> sound, double hertz);

/// A 32-bit float WAV file, written byte by byte so that it owes nothing to the code under test.
QByteArray wavBytes(const std::vector<Samples> &channels, int rate = workingRate);

struct Finished {
    int status = -1;
    QByteArray out;
    QString err;
};

Finished runProgram(const QString &program, const QStringList &arguments,
                    const QProcessEnvironment &environment = QProcessEnvironment::systemEnvironment());
/// As if it were pasted into a terminal in that folder, where `pitchsail` is the program beside the tests.
Finished runInShell(const QString &line, const QString &folder);
QByteArray contentsOf(const QString &path);

/// A folder that goes away with the test.
class Scratch {
public:
    QString path(const QString &name = {}) const { return m_folder.filePath(name); }
    QString write(const QString &name, const QByteArray &bytes) const;
    QString writeSound(const QString &name, const Samples &sound) const { return write(name, wavBytes({sound})); }
    /// Has the ffmpeg program make a file from another.
    QString convert(const QString &source, const QString &name, const QStringList &options = {}) const;

private:
    QTemporaryDir m_folder;
};

/// A path under ../shared/data, or empty where that folder is absent.
QString sharedData(const QString &name);

} // namespace pitchsail
