#include "ui/files/lecture_file.h"

#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/named_files.h"
#include "ui/text/i18n.h"

#include <QCryptographicHash>
#include <QMap>
#include <QRegularExpression>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTemporaryFile>

#include <zip.h>

namespace pitchsail {
namespace {

constexpr const char *documentEntry = "lecture.pitchsail";

using Archive = std::unique_ptr<zip_t, decltype(&zip_discard)>;

Archive openArchive(const QString &path, int flags)
{
    int code = 0;
    const std::u8string name = nativePath(path).u8string();
    Archive archive(zip_open(reinterpret_cast<const char *>(name.c_str()), flags, &code), zip_discard);
    if (archive)
        return archive;
    zip_error_t error;
    zip_error_init_with_code(&error, code);
    const QString cause = QString::fromUtf8(zip_error_strerror(&error));
    zip_error_fini(&error);
#ifdef ZIP_ER_TRUNCATED_ZIP // from libzip 1.11
    code = code == ZIP_ER_TRUNCATED_ZIP ? ZIP_ER_NOZIP : code;
#endif
    if (code == ZIP_ER_NOZIP || code == ZIP_ER_INCONS)
        refuse("it is damaged or cut short (%1)", cause);
    refuse("it cannot be opened (%1)", cause);
}

bool leavesItsFolder(QString name)
{
    name.replace('\\', '/');
    return name.startsWith('/') || name.mid(1, 1) == ":" || name.split('/').contains("..");
}

/// One that every system allows, and that is no device's.
QString safeFileName(const QString &path)
{
    static const QRegularExpression forbidden(R"([\x00-\x1F<>:"/\\|?*]|[. ]$)");
    static const QRegularExpression device(R"(^(con|prn|aux|nul|com\d|lpt\d|)(\.|$))",
                                           QRegularExpression::CaseInsensitiveOption);
    const QString name = QString::fromUtf8(path.section('/', -1).right(80).toUtf8()).replace(forbidden, "_");
    return name.contains(device) ? '_' + name : name;
}

/// A table of labelled notes names further files, which could be anywhere.
void checkSelfContained(const Document &document)
{
    std::vector<const State *> scenes{&document.state, document.sceneLeft ? &*document.sceneLeft : &document.state};
    for (const LessonStep &step : document.steps)
        scenes.insert(scenes.end(), {&step.state, step.solution ? &*step.solution : &step.state});
    if (document.figure || std::ranges::any_of(scenes, [](const State *scene) { return !scene->grid.index.isEmpty(); }))
        refuse("a lecture cannot hold a table of labelled notes, which names files of its own, nor a figure's "
               "settings. A plain document can");
}

class LectureReader {
public:
    explicit LectureReader(const QString &path) : m_archive(openArchive(path, ZIP_RDONLY))
    {
        const zip_int64_t entries = zip_get_num_entries(m_archive.get(), 0);
        if (entries > 2 * zip_int64_t{mostNamedFiles})
            refuse("it has %1 entries, and the limit is %2", entries, 2 * mostNamedFiles);
        zip_uint64_t room = largestLecture;
        for (zip_int64_t index = 0; index < entries; ++index) {
            zip_stat_t entry;
            if (zip_stat_index(m_archive.get(), index, 0, &entry) != 0)
                refuseAsDamaged(zip_get_error(m_archive.get()));
            if (const QString name = QString::fromUtf8(entry.name); leavesItsFolder(name))
                refuse("its entry %1 would lie outside the lecture", quoted(name));
            if (entry.size > room)
                refuse("it would unpack to more than the limit of %1 GB", largestLecture >> 30);
            room -= entry.size;
        }
    }

    Document document() const
    {
        const zip_stat_t entry = entryNamed(documentEntry);
        if (entry.size > largestDocument)
            refuse("its document is larger than the 16 MB that one may be");
        QByteArray text;
        read(entry, [&](QByteArrayView piece) { text += piece; });
        Document document = parseDocument(text);
        checkSelfContained(document);
        return document;
    }

    /// Gives the file's new path. The lecture has a say only in its last part.
    QString unpack(const QString &name) const
    {
        const zip_stat_t entry = entryNamed(name);
        const QDir folder(lectureFilesFolder());
        folder.mkpath(".");
        QTemporaryFile file(folder.filePath("unpacking"));
        const auto check = [&](bool worked) {
            if (!worked)
                refuse("its files cannot be unpacked in %1: %2", folder.path(), file.errorString());
        };
        check(file.open());
        QCryptographicHash hash(QCryptographicHash::Sha256);
        read(entry, [&](QByteArrayView piece) {
            hash.addData(piece);
            check(file.write(piece.data(), piece.size()) == piece.size());
        });
        check(file.flush());
        const QString own = QString::fromLatin1(hash.result().left(12).toHex());
        QString path = folder.filePath(own + '/' + safeFileName(name));
        if (fingerprintOf(path) == fingerprintOf(file.fileName()))
            return path;
        QFile::remove(path);
        check(folder.mkpath(own) && file.rename(path));
        file.setAutoRemove(false);
        return path;
    }

private:
    [[noreturn]] static void refuseAsDamaged(zip_error_t *error)
    {
        refuse("it is damaged (%1)", QString::fromUtf8(zip_error_strerror(error)));
    }

    zip_stat_t entryNamed(const QString &name) const
    {
        zip_stat_t entry;
        if (name.contains(QChar::Null) || zip_stat(m_archive.get(), name.toUtf8().constData(), 0, &entry) != 0)
            refuse("%1 is not in the lecture", quoted(name));
        return entry;
    }

    /// An entry may hold more than it says, so the count is kept here.
    void read(const zip_stat_t &entry, const std::function<void(QByteArrayView)> &take) const
    {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(zip_fopen_index(m_archive.get(), entry.index, 0),
                                                                      zip_fclose);
        if (!file)
            refuseAsDamaged(zip_get_error(m_archive.get()));
        QByteArray piece(1 << 18, '\0');
        for (zip_uint64_t done = 0;;) {
            const zip_int64_t count = zip_fread(file.get(), piece.data(), piece.size());
            if (count < 0)
                refuseAsDamaged(zip_file_get_error(file.get()));
            done += count;
            if (count == 0 ? done != entry.size : done > entry.size)
                refuse("it is damaged: %1 is not of the size that it claims", quoted(QString::fromUtf8(entry.name)));
            if (count == 0)
                return;
            take(QByteArrayView(piece).first(count));
        }
    }

    Archive m_archive;
};

/// `files` gives the path of each entry.
void writeArchive(const QString &path, const QByteArray &text, const QMap<QString, QString> &files)
{
    Archive archive = openArchive(path, ZIP_CREATE | ZIP_EXCL);
    const auto check = [&](bool worked) {
        if (!worked)
            refuse("%1", QString::fromUtf8(zip_strerror(archive.get())));
    };
    const auto add = [&](const QString &name, zip_source_t *source, int method) {
        const zip_int64_t index =
            source != nullptr ? zip_file_add(archive.get(), name.toUtf8().constData(), source, ZIP_FL_ENC_UTF_8) : -1;
        if (index < 0)
            zip_source_free(source);
        check(index >= 0 && zip_set_file_compression(archive.get(), index, method, 0) == 0);
    };
    add(documentEntry, zip_source_buffer(archive.get(), text.constData(), text.size(), 0), ZIP_CM_DEFLATE);
    for (auto file = files.begin(); file != files.end(); ++file) { // sound and pictures would hardly shrink
        const std::u8string source = nativePath(file.value()).u8string();
        add(file.key(), zip_source_file(archive.get(), reinterpret_cast<const char *>(source.c_str()), 0, -1),
            ZIP_CM_STORE);
    }
    check(zip_close(archive.get()) == 0);
    std::ignore = archive.release(); // closing has freed it
}

/// Gives each file of the document its name within the lecture.
QMap<QString, QString> gatherFiles(Document &document)
{
    checkSelfContained(document);
    QMap<QString, QString> files;
    qint64 size = largestDocument;
    document.fingerprints.clear();
    document.forEachPath([&](QString &path) {
        QString name = files.key(path);
        if (name.isEmpty()) {
            if (!QFileInfo(path).isFile())
                refuse("%1 should go inside it, but is not there", path);
            size += QFileInfo(path).size();
            name = "files/" + QString::number(files.size() + 1) + '/' + safeFileName(QDir::fromNativeSeparators(path));
            files[name] = path;
        }
        path = name;
    });
    if (size > largestLecture)
        refuse("its recordings and pictures come to more than the limit of %1 GB", largestLecture >> 30);
    return files;
}

} // namespace

bool isLectureFile(const QString &path)
{
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        return false;
    const QByteArray start = file.read(64);
    return start.startsWith("PK\3\4") && (start.contains(documentEntry) || suffixOf(path) == lectureSuffix);
}

QString lectureFilesFolder()
{
    // Not by the application's name, which the commands do not set.
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/pitchsail/lectures";
}

Document documentInLecture(const QString &path)
{
    return LectureReader(path).document();
}

Document loadLecture(const QString &path)
{
    const LectureReader reader(path);
    Document document = reader.document();
    QMap<QString, QString> unpacked;
    document.fingerprints.clear();
    document.forEachPath([&](QString &name) {
        if (!unpacked.contains(name))
            unpacked.insert(name, reader.unpack(name));
        name = unpacked[name];
    });
    return document;
}

void saveLecture(const QString &path, Document document)
{
    checkWritable(path, OutputKind::Document);
    // The library must seek in what it writes, so it writes elsewhere first.
    const QTemporaryDir scratch(QFileInfo(path).absoluteDir().filePath(".pitchsail"));
    QFile archive(scratch.filePath("lecture"));
    blaming(i18n("Cannot write %1", path), [&] {
        const QMap<QString, QString> files = gatherFiles(document);
        const QByteArray text = documentText(document);
        if (text.size() > largestDocument)
            refuse("its document would be larger than the 16 MB that one may be");
        if (!scratch.isValid())
            refuse("%1", scratch.errorString());
        writeArchive(archive.fileName(), text, files);
        if (!archive.open(QIODevice::ReadOnly))
            refuse("%1", archive.errorString());
    });
    const auto copy = [&](const ByteSink &sink) {
        while (!archive.atEnd()) {
            const QByteArray piece = archive.read(1 << 20);
            if (piece.isEmpty())
                refuse("Cannot write %1: %2", path, archive.errorString());
            sink({piece.constData(), static_cast<std::size_t>(piece.size())});
        }
    };
    writeFile(path, copy, {}, OutputKind::Document);
}

} // namespace pitchsail
