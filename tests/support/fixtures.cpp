#include "tests/support/fixtures.h"

#include "core/support/random.h"

#include <QCoreApplication>
#include <QDataStream>
#include <QDir>
#include <QFileInfo>

#include <complex>

namespace pitchsail {
namespace {

Finished runToTheEnd(QProcess &process, const QString &program, const QStringList &arguments)
{
    process.start(program, arguments);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(600000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace

Samples soundOfTones(const Complex &tones, double seconds, int rate)
{
    Samples sound(static_cast<std::size_t>(std::llround(seconds * rate)));
    for (std::size_t i = 0; i < sound.size(); ++i) {
        for (const Tone &tone : tones)
            sound[i] += static_cast<float>(
                tone.amplitude
                * std::sin(turn * tone.frequency.value() * static_cast<double>(i) / rate + radians(tone.phase)));
    }
    return sound;
}

Samples sineOf(double hertz, double seconds, double amplitude, int rate)
{
    return soundOfTones({{amplitude, Hertz(hertz)}}, seconds, rate);
}

Complex sawtoothOf(double midi, double amplitude)
{
    Complex tones;
    const double hertz = 440 * std::pow(2, (midi - 69) / 12);
    for (int number = 1; number <= 10 && hertz * number < 20000; ++number)
        tones.push_back({amplitude / number, Hertz(hertz * number)});
    return tones;
}

Samples whiteNoise(double seconds, double rootMeanSquare, int seed)
{
    Random random(seed);
    Samples sound(static_cast<std::size_t>(seconds * workingRate));
    std::ranges::generate(sound, [&] { return static_cast<float>(rootMeanSquare * random.normal()); });
    return sound;
}

Samples plus(Samples a, const Samples &b)
{
    a.resize(std::max(a.size(), b.size()));
    std::ranges::transform(b, a, a.begin(), std::plus());
    return a;
}

double amplitudeAt(std::span<const float> sound, double hertz)
{
    const auto length = static_cast<double>(sound.size());
    std::complex<double> sum;
    for (int i = 0; i < countOf(sound); ++i)
        sum += std::polar(1.0, turn * hertz * i / workingRate) * (sound[i] * (1 - std::cos(turn * i / length)));
    return 2 * std::abs(sum) / length;
}

QByteArray wavBytes(const std::vector<Samples> &channels, int rate)
{
    const auto count = static_cast<quint16>(channels.size());
    const auto size = static_cast<quint32>(channels[0].size() * count * 4);
    QByteArray bytes;
    QDataStream out(&bytes, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.setFloatingPointPrecision(QDataStream::SinglePrecision);
    out.writeRawData("RIFF", 4);
    out << size + 36;
    out.writeRawData("WAVEfmt ", 8);
    out << quint32{16} << quint16{3} << count << rate << rate * count * 4 << static_cast<quint16>(count * 4)
        << quint16{32};
    out.writeRawData("data", 4);
    out << size;
    for (std::size_t i = 0; i < channels[0].size(); ++i) {
        for (const Samples &channel : channels)
            out << channel[i];
    }
    return bytes;
}

Finished runProgram(const QString &program, const QStringList &arguments, const QProcessEnvironment &environment)
{
    QProcess process;
    process.setProcessEnvironment(environment);
    return runToTheEnd(process, program, arguments);
}

Finished runInShell(const QString &line, const QString &folder)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PATH", QDir::toNativeSeparators(QCoreApplication::applicationDirPath()) + QDir::listSeparator()
                                   + environment.value("PATH"));
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setWorkingDirectory(folder);
#ifdef Q_OS_WIN
    process.setNativeArguments("/c " + line);
    return runToTheEnd(process, "cmd", {});
#else
    return runToTheEnd(process, "sh", {"-c", line});
#endif
}

QByteArray contentsOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString Scratch::write(const QString &name, const QByteArray &bytes) const
{
    QFile file(path(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        qFatal("cannot write a test file");
    return path(name);
}

QString Scratch::convert(const QString &source, const QString &name, const QStringList &options) const
{
    const Finished made =
        runProgram("ffmpeg", QStringList{"-v", "error", "-y", "-i", source} + options + QStringList{path(name)});
    if (made.status != 0)
        qFatal("ffmpeg failed: %s", qPrintable(made.err));
    return path(name);
}

QString sharedData(const QString &name)
{
    const QString path = PITCHSAIL_SOURCE_FOLDER "/../shared/data/" + name;
    return QFileInfo::exists(path) ? path : QString();
}

} // namespace pitchsail
