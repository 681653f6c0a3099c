#include "ui/files/sounds.h"

#include "core/sound/example_tune.h"
#include "core/sound/examples.h"
#include "core/units/pitch_parser.h"
#include "ui/files/files.h"
#include "ui/text/i18n.h"

namespace pitchsail {

AudioSource sourceOf(const QString &path, int track)
{
    return [file = nativePath(path), track] { return openTrack(file, track); };
}

AudioSource sourceOf(const RecordingState &state)
{
    if (!state.path.isEmpty())
        return sourceOf(state.path, state.track);
    if (!state.generated.isEmpty())
        return memorySource(renderSound(state.generated.atFullLevel(), Seconds(3)));
    return memorySource(state.exampleIsChorale ? renderScore(exampleChorale()) : renderExampleTune());
}

IntervalNote intervalNoteFrom(const QString &text, const Notation &notation)
{
    IntervalNote note;
    std::error_code error;
    if (std::filesystem::exists(nativePath(text), error)) {
        note.source = NoteSource::File;
        note.path = text;
        return note;
    }
    try {
        note.pitch = parsePitch(text.toStdString(), notation);
    } catch (const InputError &cause) {
        refuse("%1: there is no such file, and %2", text, translated(cause));
    }
    if (note.pitch < lowestIntervalNote || note.pitch > highestIntervalNote)
        refuse("%1 is outside the range of a synthesised note, 20 to 10000 Hz", quoted(text));
    return note;
}

const QStringList &soundSuffixes()
{
    static const QStringList suffixes = QString("wav aif aiff aifc au flac ogg oga opus mp3 m4a aac wma mp4 mov mkv "
                                                "webm avi m4v m4b mka wmv mpg mpeg mp2 ts mts m2ts 3gp amr caf w64 ac3")
                                            .split(' ');
    return suffixes;
}

} // namespace pitchsail
