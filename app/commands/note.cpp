#include "app/commands/commands.h"
#include "core/recording/evaluation.h"
#include "ui/files/files.h"
#include "ui/files/tables/table_reader.h"
#include "ui/results/file_results.h"
#include "ui/results/note_table.h"
#include "ui/wording/wording.h"

#include <QJsonArray>

namespace pitchsail {
namespace {

void reportNote(const QString &file, const SingleNote &note, const Arguments &arguments)
{
    const Notation notation = arguments.notation();
    const std::optional<Hertz> pitch = note.pitch;
    warnAbout(file, readingWarnings(note));

    if (note.hum && !pitch)
        warnAbout(file, {i18n("%1; --keep-hum keeps it", humText(*note.hum))});
    if (arguments.json() && note.beyondRange)
        warnAbout(file, {beyondRangeText(*note.beyondRange, notation)});
    if (!arguments.json() && note.beyondRange)
        print(i18n("%1: no pitch: %2", file, beyondRangeText(*note.beyondRange, notation)));
    else if (!arguments.json())
        print(file + ": " + (pitch ? fullNameOf(*pitch, notation) : i18n("no pitch")));
    else
        print(QJsonObject{
            {"file", file},
            {"hz", jsonOf(pitch)},
            {"midi", pitch ? QJsonValue(midiOf(*pitch)) : QJsonValue()},
            {"note", pitch ? QJsonValue(qStringOf(asciiName(nearestNote(*pitch, notation.a4)))) : QJsonValue()},
            {"out_of_range_hz", jsonOf(note.beyondRange)},
            {"hum_hz", jsonOf(note.hum ? std::optional(note.hum->mains) : std::nullopt)},
            {"track", note.track},
            {"warnings", QJsonArray::fromStringList(readingWarnings(note))}});
}

int runNote(const Arguments &arguments)
{
    const Method method = arguments.method();
    const Notation notation = arguments.notation();
    const int track = trackOf(arguments);
    const AnalysisSettings settings{.method = method,
                                    .voices = voicesOf(arguments),
                                    .shapeThreshold = shapeThresholdOf(arguments, method),
                                    .removesHum = !arguments.has("keep-hum")};
    const QStringList files = recordingsAmong(arguments.operands(1, std::numeric_limits<int>::max()));
    if (arguments.has("table")) {
        checkNotAnInput(arguments.text("table"), files);
        checkTextOutput(arguments.text("table"), "CSV");
    }
    QString table = csvLine(noteTableHeader());
    const int status = forEachFile(files, [&](const QString &file) {
        try {
            const SingleNote note = singleNoteOfFile(file, track, settings, TerminalProgress().job());
            if (arguments.has("table"))
                table += csvLine(noteTableRow(file, track, settings, note.pitch, notation.a4, {}));
            reportNote(file, note, arguments);
        } catch (const InputError &error) {
            table += csvLine(noteTableFailure(file, translated(error)));
            throw;
        }
    });
    if (arguments.has("table"))
        writeFile(arguments.text("table"), table.toUtf8());
    return status;
}

} // namespace

Command noteCommand()
{
    return {.name = "note",
            .operands = "AUDIO|FOLDER…",
            .summary = i18n("The one pitch of each recording of a single note."),
            .example = "oboe.wav cello.flac",
            .options =
                QList{methodOption(), shapeThresholdOption(), voicesOption(), keepHumOption(), trackOption(),
                      QCommandLineOption(
                          "table", i18n("Write a row for each file, with its pitch, length and vibrato."), "F.csv")}
                + notationOptions(),
            .run = runNote};
}

} // namespace pitchsail
