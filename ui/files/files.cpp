#include "ui/files/files.h"

#include "core/audio/audio_writer.h"
#include "core/recording/praat_export.h"
#include "ui/text/i18n.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>

namespace pitchsail {
namespace {

constexpr char16_t escapeBase = 0xDC00;

[[noreturn]] void refuseToWrite(const QString &path, const QString &cause)
{
    refuse("Cannot write %1: %2", path, cause);
}

void stream(QFileDevice &file, const QString &path, const std::function<void(const ByteSink &)> &produce,
            const Job &job)
{
    constexpr std::size_t bytesBetweenChecks = 1 << 20;
    if (!file.open(QIODevice::WriteOnly))
        refuseToWrite(path, file.errorString());
    produce([&](std::string_view bytes) {
        for (std::size_t first = 0; first < bytes.size(); first += bytesBetweenChecks) {
            job.throwIfCancelled();
            const std::string_view piece = bytes.substr(first, bytesBetweenChecks);
            if (file.write(piece.data(), std::ssize(piece)) != std::ssize(piece))
                refuseToWrite(path, file.errorString());
        }
    });
    if (!file.flush())
        refuseToWrite(path, file.errorString());
    job.throwIfCancelled();
}

AudioFileType soundTypeOf(const QString &path)
{
    const QString suffix = suffixOf(path);
    if (suffix != "wav" && suffix != "flac")
        refuseToWrite(path, i18n("a sound's name must end in .wav or .flac"));
    return suffix == "wav" ? AudioFileType::Wav : AudioFileType::Flac;
}

} // namespace

QString fromNative(const QByteArray &bytes)
{
    if (QString text = QString::fromUtf8(bytes); text.toUtf8() == bytes)
        return text;
    QString escaped;
    for (const char byte : bytes) {
        const auto code = static_cast<unsigned char>(byte);
        escaped += QChar(code < 128 ? code : escapeBase + code);
    }
    return escaped;
}

std::filesystem::path nativePath(const QString &path)
{
    if (path.isValidUtf16())
        return path.toStdU16String();
    std::string bytes;
    for (const QChar c : path)
        bytes +=
            c.isLowSurrogate() ? std::string(1, static_cast<char>(c.unicode() - escapeBase)) : QString(c).toStdString();
    return bytes;
}

QString fileNameFrom(const QString &title, const QString &otherwise)
{
    static const QRegularExpression unsafe(R"([^\p{L}\p{M}\p{N}]+)");
    const QString name = title.left(60).toLower().split(unsafe, Qt::SkipEmptyParts).join('-');
    return name.isEmpty() ? otherwise : name;
}

QString suffixOf(const QString &path)
{
    return QFileInfo(path).suffix().toLower();
}

QByteArray readFile(const QString &path, qsizetype largest)
{
    const QFileInfo info(path);
    if (!info.exists())
        refuse("there is no such file");
    if (info.isDir())
        refuse("it is a folder, not a file");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        refuse("it cannot be read: %1", file.errorString());
    QByteArray bytes;
    for (bool more = info.size() <= largest; more && bytes.size() <= largest;) {
        const QByteArray piece = file.read(1 << 16);
        bytes += piece;
        more = !piece.isEmpty();
    }
    if (std::max<qint64>(info.size(), bytes.size()) > largest)
        refuse("it is larger than the limit of %1 MB", largest >> 20);
    return bytes;
}

void writeFile(const QString &path, const std::function<void(const ByteSink &)> &produce, const Job &job,
               OutputKind kind)
{
    checkWritable(path, kind);
    if (const QFileInfo info(path); info.exists() && !info.isFile()) {
        QFile device(path); // such as a pipe, which must be written to and not replaced
        stream(device, path, produce, job);
        return;
    }
    QSaveFile file(path);
    stream(file, path, produce, job);
    if (!file.commit())
        refuseToWrite(path, file.errorString());
}

void writeFile(const QString &path, QByteArrayView bytes, const Job &job, OutputKind kind)
{
    writeFile(
        path,
        [&](const ByteSink &sink) {
            sink({bytes.data(), static_cast<std::size_t>(bytes.size())});
        },
        job, kind);
}

void writeSound(const QString &path, std::span<const float> samples)
{
    writeFile(path, encodeAudio(samples, soundTypeOf(path)), {}, OutputKind::Sound);
}

void writeChannels(const QString &path, std::span<const Samples> channels)
{
    writeFile(path, encodeChannels(channels, soundTypeOf(path)), {}, OutputKind::Sound);
}

void writeSound(const QString &path, const Recording &recording, const Job &job)
{
    checkWritable(path, OutputKind::Sound);
    const SampleSupply read = std::bind_front(&Recording::readSound, &recording);
    writeFile(path, encodeLongAudio(sampleAt(recording.duration), read, soundTypeOf(path), job), job,
              OutputKind::Sound);
}

bool namesMidiFile(const QString &path)
{
    return suffixOf(path) == "mid" || suffixOf(path) == "midi";
}

void writeNotes(const QString &path, const Recording &recording, std::optional<double> tempo, Seconds firstBeat,
                const Job &job)
{
    const auto produce = [&](const ByteSink &sink) {
        if (suffixOf(path) == "textgrid")
            writeNotesTextGrid(recording, sink);
        else if (!namesMidiFile(path))
            writeNotesCsv(recording, sink);
        else if (tempo)
            writeNotesMidiFromBeat(recording, *tempo, firstBeat, sink);
        else
            writeNotesMidi(recording, sink);
    };
    writeFile(path, produce, job);
}

void writeFrames(const QString &path, const Recording &recording, const Job &job)
{
    const auto write = suffixOf(path) == "pitchtier" ? writePitchTier : writeMirexFrames;
    writeFile(
        path, [&](const ByteSink &sink) { write(recording, sink); }, job);
}

} // namespace pitchsail
