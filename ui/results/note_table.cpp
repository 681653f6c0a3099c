#include "ui/results/note_table.h"

#include "core/recording/pitch_curve.h"
#include "core/support/number_text.h"
#include "ui/files/files.h"
#include "ui/files/sounds.h"
#include "ui/results/file_results.h"
#include "ui/wording/wording.h"

#include <QCollator>
#include <QDirIterator>

namespace pitchsail {

QStringList recordingsAmong(const QStringList &paths)
{
    QCollator byNumbers(QLocale::English);
    byNumbers.setNumericMode(true);
    QStringList all;
    for (const QString &path : paths) {
        if (!QFileInfo(path).isDir()) {
            all << path;
            continue;
        }
        QStringList found;
        for (QDirIterator files(path, QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
            if (const QString file = files.next(); soundSuffixes().contains(suffixOf(file)))
                found << QDir::cleanPath(file);
        }
        if (found.isEmpty())
            refuse("%1: the folder holds no recording", path);
        std::ranges::sort(found, byNumbers);
        all += found;
    }
    return all;
}

QStringList noteTableHeader()
{
    return {"file", "frequency_hz", "note", "cents", "length_s", "vibrato_hz", "vibrato_cents", "remark"};
}

QStringList noteTableFailure(const QString &path, const QString &cause)
{
    return {path, {}, {}, {}, {}, {}, {}, cause};
}

QStringList noteTableRow(const QString &path, int track, AnalysisSettings settings, std::optional<Hertz> pitch,
                         Hertz a4, const Job &job)
{
    if (!pitch)
        return noteTableFailure(path, i18n("no pitch"));
    settings.keepSound = true;
    settings.keepGrid = false;
    const Recording recording = analyseFile(path, track, settings, job);
    std::vector<FoundNote> own = recording.transcription->notes;
    std::erase_if(own, [&](const FoundNote &note) { return abs(centsBetween(*pitch, note.pitch)) > Cents(80); });
    const auto lengthOf = [](const FoundNote &note) { return note.offset() - note.onset(); };
    Seconds length;
    for (const FoundNote &note : own)
        length = length + lengthOf(note);
    const std::optional<Vibrato> vibrato =
        own.empty() ? std::nullopt : intonationOf(recording, std::ranges::max(own, {}, lengthOf)).vibrato;
    const Note key = nearestNote(*pitch, a4);
    const auto cell = [](double value, int decimals) { return qStringOf(fixedText(value, decimals)); };
    return {path,
            cell(pitch->value(), 2),
            qStringOf(asciiName(key)),
            cell(centsBetween(key.frequency(a4), *pitch).value(), 1),
            cell(length.value(), 2),
            vibrato ? cell(vibrato->rate.value(), 1) : QString(),
            vibrato ? cell(vibrato->extent.value(), 0) : QString(),
            readingWarnings(recording).join("; ")};
}

} // namespace pitchsail
