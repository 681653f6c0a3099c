#include "app/commands/commands.h"
#include "core/recording/evaluation.h"
#include "ui/files/files.h"
#include "ui/results/file_results.h"
#include "ui/wording/wording.h"

#include <QJsonArray>

namespace pitchsail {
namespace {

int runNote(const Arguments &arguments)
{
    const Method method = arguments.method();
    const Notation notation = arguments.notation();
    const int track = trackOf(arguments);
    const AnalysisSettings settings{.method = method,
                                    .voices = voicesOf(arguments),
                                    .shapeThreshold = shapeThresholdOf(arguments, method),
                                    .removesHum = !arguments.has("keep-hum")};
    return forEachFile(arguments.operands(1, std::numeric_limits<int>::max()), [&](const QString &file) {
        const SingleNote note = singleNoteOfFile(file, track, settings, TerminalProgress().job());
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
    });
}

} // namespace

Command noteCommand()
{
    return {.name = "note",
            .operands = "AUDIO…",
            .summary = i18n("The one pitch of each recording of a single note."),
            .example = "oboe.wav cello.flac",
            .options = QList{methodOption(), shapeThresholdOption(), voicesOption(), keepHumOption(), trackOption()}
                       + notationOptions(),
            .run = runNote};
}

} // namespace pitchsail
