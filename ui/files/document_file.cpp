#include "ui/files/document_file.h"

#include "ui/files/embedded_document.h"
#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/lecture_file.h"
#include "ui/files/named_files.h"
#include "ui/files/text_decoding.h"
#include "ui/text/i18n.h"

#include <QDir>
#include <QRegularExpression>

#include <fstream>

// NOLINTNEXTLINE(misc-use-anonymous-namespace): Qt needs this outside every namespace
static void initialiseResource()
{
    Q_INIT_RESOURCE(assets);
}

namespace pitchsail {
namespace {

constexpr qsizetype largestFigure = 64 << 20;

std::vector<BuiltIn> loadFolder(const QString &folder)
{
    loadAssets();
    std::vector<BuiltIn> found;
    // Files are named "03-c1b.pitchsail": the number gives the order.
    for (const QFileInfo &file : QDir(folder).entryInfoList({"*.pitchsail"}, QDir::Files, QDir::Name))
        found.push_back({file.baseName().mid(3), blaming(file.fileName(), [&] {
                             return parseDocument(readFile(file.filePath(), largestDocument));
                         })});
    return found;
}

} // namespace

void loadAssets()
{
    initialiseResource();
}

FileKind kindOfFile(const QString &path)
{
    std::error_code error;
    const bool isPipe = std::filesystem::is_fifo(nativePath(path), error); // looking would use up what it holds
    QByteArray start(2048, '\0');
    start.resize(isPipe ? 0
                        : std::ifstream(nativePath(path), std::ios::binary).read(start.data(), start.size()).gcount());
    if (isFigureFile(start))
        return FileKind::Figure;
    if (suffixOf(path) == lectureSuffix || (start.startsWith("PK") && isLectureFile(path)))
        return FileKind::Document;
    const QString text = decodeText(start).trimmed();
    if (text.startsWith('{') || suffixOf(path) == "pitchsail")
        return FileKind::Document;
    static const QRegularExpression binary(R"([\x00-\x08\x0E-\x19])");
    const bool namedAsTable = isPipe || QStringList{"csv", "tsv", "txt", "tab"}.contains(suffixOf(path));
    const bool namedAsSound =
        QStringList{"wav", "flac", "mp3", "ogg", "opus", "m4a", "aif", "aiff", "au", "wma", "mp4", "m3u", "m3u8"}
            .contains(suffixOf(path));
    if (text.isEmpty())
        return namedAsTable ? FileKind::Table : FileKind::Sound;
    return text.contains(binary) || namedAsSound ? FileKind::Sound : FileKind::Table;
}

Document loadDocument(const QString &path)
{
    if (isLectureFile(path))
        return blaming(path, [&] { return loadLecture(path); });
    Document document = blaming(path, [&] {
        return kindOfFile(path) == FileKind::Figure ? documentInFigure(readFile(path, largestFigure))
                                                    : parseDocument(readFile(path, largestDocument));
    });
    resolvePaths(document, QFileInfo(path).absoluteDir());
    return document;
}

void saveDocument(const QString &path, Document document, const QString &growing)
{
    if (suffixOf(path) == lectureSuffix || isLectureFile(path))
        return saveLecture(path, std::move(document));
    const QDir folder = QFileInfo(path).absoluteDir();
    storePaths(document, folder);
    if (!growing.isEmpty())
        document.fingerprints.erase(folder.relativeFilePath(growing));
    const QByteArray text = documentText(document);
    if (text.size() > largestDocument)
        refuse("Cannot write %1: it would be larger than the 16 MB that a document may be", path);
    writeFile(path, text, {}, OutputKind::Document);
}

const std::vector<BuiltIn> &presets()
{
    static const std::vector<BuiltIn> loaded = loadFolder(":/presets");
    return loaded;
}

const std::vector<BuiltIn> &builtInLessons()
{
    static const std::vector<BuiltIn> loaded = loadFolder(":/lessons");
    return loaded;
}

const Document &presetNamed(const QString &name)
{
    QStringList names;
    for (const BuiltIn &preset : presets()) {
        if (preset.name == name.trimmed().toLower())
            return preset.document;
        names << preset.name;
    }
    refuse("There is no preset %1; the presets are %2", quoted(name), names.join(", "));
}

const BuiltIn *presetWith(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    const auto found = std::ranges::find_if(
        presets(), [&](const BuiltIn &preset) { return preset.document.state.complex.sounding() == tones; });
    return found == presets().end() || !complex.isTones() || complex.scale != ModelScale() ? nullptr : &*found;
}

} // namespace pitchsail
