#include "app/commands/commands.h"
#include "core/recording/evaluation.h"
#include "ui/document/files.h"
#include "ui/document/wording.h"

#include <QJsonArray>

namespace pitchsail {
namespace {

int runNote(const Arguments &arguments)
{
    const Method method = arguments.method();
    const Notation notation = arguments.notation();
    const int track = trackOf(arguments);
    return forEachFile(arguments.operands(1, std::numeric_limits<int>::max()), [&](const QString &file) {
        const SingleNote note = *CommandResults().singleNote(file, track, method).value;
        const std::optional<Hertz> pitch = note.pitch;
        warnAbout(file, readingWarnings(note));

        if (!arguments.json())
            print(file + ": " + (pitch ? fullNameOf(*pitch, notation) : i18n("no pitch")));
        else
            print(QJsonObject{
                {"file", file},
                {"hz", jsonOf(pitch)},
                {"midi", pitch ? QJsonValue(midiOf(*pitch)) : QJsonValue()},
                {"note", pitch ? QJsonValue(qStringOf(asciiName(nearestNote(*pitch, notation.a4)))) : QJsonValue()},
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
            .options = QList{methodOption(), trackOption()} + notationOptions(),
            .run = runNote};
}

} // namespace pitchsail
