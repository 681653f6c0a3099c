#pragma once

#include "core/recording/recording_export.h"
#include "core/support/job.h"
#include "ui/files/output_checks.h"

#include <QString>

#include <filesystem>

namespace pitchsail {

/// A command-line argument. Bytes that are not UTF-8 are kept as lone surrogates, which nativePath() turns back.
QString fromNative(const QByteArray &bytes);
std::filesystem::path nativePath(const QString &path);

QString suffixOf(const QString &path);
/// A name to suggest, in characters that every system allows; `otherwise` if the title has none of them.
QString fileNameFrom(const QString &title, const QString &otherwise);

/// Throws InputError with the cause, which does not repeat the file's name.
QByteArray readFile(const QString &path, qsizetype largest);

/// Writes all of a file or none of it: on any failure, or if the job is cancelled, a file already there is left whole.
/// Throws InputError naming the file and the cause.
void writeFile(const QString &path, const std::function<void(const ByteSink &)> &produce, const Job &job = {},
               OutputKind kind = OutputKind::Other);
void writeFile(const QString &path, QByteArrayView bytes, const Job &job = {}, OutputKind kind = OutputKind::Other);

/// As WAV or FLAC, by the suffix.
void writeSound(const QString &path, std::span<const float> samples);
void writeChannels(const QString &path, std::span<const Samples> channels);
void writeSound(const QString &path, const Recording &recording, const Job &job);

bool namesMidiFile(const QString &path);
/// As a MIDI file, a TextGrid or CSV, by the suffix. The tempo, in beats a minute, and the first beat are for MIDI.
void writeNotes(const QString &path, const Recording &recording, std::optional<double> tempo, Seconds firstBeat,
                const Job &job = {});

/// As a PitchTier or as MIREX text, by the suffix.
void writeFrames(const QString &path, const Recording &recording, const Job &job = {});

} // namespace pitchsail
