#include "ui/files/output_checks.h"

#include "core/audio/audio_reader.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/lecture_file.h"
#include "ui/files/text_decoding.h"
#include "ui/text/i18n.h"

#include <QDir>
#include <QRegularExpression>

namespace pitchsail {
namespace {

QByteArray firstBytesOf(const QString &path, qint64 count)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(count) : QByteArray();
}

/// A damaged one too. JSON that is not ours, such as an earlier sweep, has no format number.
bool isDocument(const QString &path)
{
    static const QRegularExpression formatNumber(R"("pitchsail"\s*:)");
    return kindOfFile(path) == FileKind::Document
           && (suffixOf(path) == "pitchsail" || isLectureFile(path)
               || decodeText(firstBytesOf(path, 16 << 20)).contains(formatNumber));
}

bool isRecording(const QString &path)
{
    if (kindOfFile(path) != FileKind::Sound)
        return false;
    const QByteArray start = firstBytesOf(path, 4);
    if (QByteArrayList{"%PDF", "MThd", "GIF8"}.contains(start)) // not worth loading the decoders for
        return false;
    if (QByteArrayList{"RIFF", "RF64", "FORM", "fLaC", "OggS"}.contains(start)) // even if it is damaged
        return true;
    try {
        return openAudio(nativePath(path)) != nullptr;
    } catch (const InputError &) {
        return false;
    }
}

void checkReplaceable(const QString &path, OutputKind kind)
{
    if (kind != OutputKind::Document && isDocument(path))
        refuse("Cannot write %1: it is a Pitchsail document, which would be lost. Choose another name", path);
    const bool isFilm = firstBytesOf(path, 8).endsWith("ftyp");
    const bool sameKind = kind == (isFilm ? OutputKind::Film : OutputKind::Sound);
    if (!sameKind && isRecording(path))
        refuse("Cannot write %1: it is a recording, which would be lost. Choose another name", path);
}

} // namespace

bool isSameFile(const QString &first, const QString &second)
{
    namespace fs = std::filesystem;
    std::error_code error;
    if (fs::exists(nativePath(first), error))
        return fs::equivalent(nativePath(first), nativePath(second), error);
    const auto resolved = [&](const QString &path) {
        const QFileInfo file(path); // a link to what is not there yet is written through
        return fs::weakly_canonical(fs::absolute(nativePath(file.isSymLink() ? file.symLinkTarget() : path), error),
                                    error);
    };
    return resolved(first) == resolved(second);
}

void checkWritable(const QString &path, OutputKind kind)
{
    const QFileInfo info(path);
    if (info.isDir())
        refuse("Cannot write %1: it is a folder", path);
    if (!info.dir().exists())
        refuse("Cannot write %1: its folder does not exist", path);
    if (info.exists() ? !info.isWritable() : !QFileInfo(info.absolutePath()).isWritable())
        refuse("Cannot write %1: there is no permission to write there", path);
    if (info.isFile() && info.size() > 0)
        checkReplaceable(path, kind);
}

void checkNotAnInput(const QString &output, const QStringList &inputs)
{
    std::error_code error;
    if (!std::filesystem::is_regular_file(nativePath(output), error)) // a terminal may be both
        return;
    for (const QString &input : inputs) {
        if (!isSameFile(output, input))
            continue;
        if (kindOfFile(input) == FileKind::Sound)
            refuse("Cannot write %1: it is the recording itself, which would be lost. Choose another name", output);
        refuse("Cannot write %1: it is the input itself, which would be lost. Choose another name", output);
    }
}

void checkSuffixOfText(const QString &path, const QString &format)
{
    static const QStringList otherFormats =
        QString("textgrid pitchtier pitch eaf jams aup aup3 sv svl musicxml mxl xml mscz mscx sib musx ly abc mei krn "
                "mid midi smf kar scl kbm xls xlsx xlsm ods numbers doc docx odt rtf ppt pptx html htm mat npy npz h5 "
                "hdf5 parquet rds rdata sav dta arff zip gz pdf svg eps png jpg jpeg tif tiff gif pitchsail "
                "pitchlecture wav aif "
                "aiff aifc au flac ogg oga opus mp3 m4a aac wma caf w64 mp4 m4v mov mkv webm avi")
            .split(' ');
    if (otherFormats.contains(suffixOf(path)))
        refuse("Cannot write %1: this output is %2, and .%3 names another format. Choose another name", path, format,
               QFileInfo(path).suffix());
}

} // namespace pitchsail
