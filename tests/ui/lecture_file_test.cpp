#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/drawing/picture_file.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/lecture_file.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pitchsail {

class LectureFileTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    /// Python's own library makes it. `lines` have the open archive as z.
    QString zipBy(const QString &lines) const
    {
        const QString script = "import sys, zipfile\nz = zipfile.ZipFile(sys.argv[1], 'w', zipfile.ZIP_DEFLATED)\n"
                               + lines + "\nz.close()";
        runProgram("python3", {"-c", script, m_scratch.path("made.pitchlecture")});
        return m_scratch.path("made.pitchlecture");
    }

    static QString holding(const QJsonObject &rest)
    {
        QJsonObject document = rest;
        document["pitchsail"] = 3;
        return "z.writestr('lecture.pitchsail', '"
               + QString::fromUtf8(QJsonDocument(document).toJson(QJsonDocument::Compact)) + "')\n";
    }

    static QString naming(const QString &path)
    {
        return holding({{"steps", QJsonArray{QJsonObject{{"picture", path}}}}});
    }

    static int unpackedFiles()
    {
        int count = 0;
        for (QDirIterator each(lectureFilesFolder(), QDir::Files, QDirIterator::Subdirectories); each.hasNext();
             each.next())
            ++count;
        return count;
    }

private slots:
    void aLectureHoldsItsFilesAndIsAnOrdinaryZip()
    {
        const QString path = m_scratch.path("Vorlesung ü 讲.pitchlecture");
        const QByteArray first = wavBytes({sineOf(300)});
        const QByteArray second = wavBytes({sineOf(500)});
        {
            const Scratch here;
            const Scratch there;
            Document lecture{
                .title = "Mine",
                .steps = {{.notes = "Slowly"}, {}, {.isSlide = true, .picture = here.write("é.png", "picture")}}};
            lecture.state.recording.path = lecture.steps[0].state.recording.path = here.write("take.wav", first);
            lecture.steps[1].state.recording.path = there.write("take.wav", second);
            saveDocument(path, lecture);
            QVERIFY(!contentsOf(path).contains(here.path().toUtf8()));
        }
        QCOMPARE(runProgram("python3", {"-m", "zipfile", "-t", path}).out.trimmed(), "Done testing");
        const Document opened = loadDocument(path);
        QCOMPARE(opened.steps[0].notes, "Slowly");
        QCOMPARE(contentsOf(opened.steps[0].state.recording.path), first);
        QCOMPARE(contentsOf(opened.steps[1].state.recording.path), second);
        QVERIFY(opened.steps[2].picture.endsWith("/é.png") && contentsOf(opened.steps[2].picture) == "picture");
        const int files = unpackedFiles();
        saveDocument(path, opened);
        QVERIFY(loadDocument(path) == opened);
        QCOMPARE(unpackedFiles(), files);
        QREFUSED(writeFile(path, "a table"), "Pitchsail document");
    }

    void theSampleOfTheFormatOpens()
    {
        const Document lecture = loadDocument(PITCHSAIL_SOURCE_FOLDER "/tests/samples/lecture-1.pitchlecture");
        QCOMPARE(readPicture(lecture.steps.at(0).picture, 100).size(), QSize(3, 2));
        QCOMPARE(contentsOf(lecture.steps.at(1).state.recording.path),
                 contentsOf(PITCHSAIL_SOURCE_FOLDER "/tests/samples/sound-1.flac"));
    }

    void aFailedSaveLeavesTheOldLecture()
    {
        const QString path = m_scratch.path("old.pitchlecture");
        Document lecture{.title = "Old", .steps = {{}}};
        saveDocument(path, lecture);
        lecture.steps[0].picture = m_scratch.path("gone.png");
        QREFUSED(saveDocument(path, lecture), "gone.png should go inside it");
        QCOMPARE(loadDocument(path).title, "Old");
    }

    void noPathLeavesTheLecture()
    {
        const int files = unpackedFiles();
        const QString secret = m_scratch.write("secret.png", "secret");
        QREFUSED(loadDocument(zipBy(naming(secret))), "is not in the lecture");
        QREFUSED(loadDocument(zipBy(naming("../secret.png"))), "is not in the lecture");
        for (const QString name : {"../out.png", "/out.png", "files/../../out.png", "C:out.png", R"(..\\out.png)"})
            QREFUSED(loadDocument(zipBy(naming("a") + "z.writestr('" + name + "', 'x')")), "outside the lecture");
        const QString withTable = holding({{"state", QJsonObject{{"grid", QJsonObject{{"index", "i"}}}}}});
        QREFUSED(loadDocument(zipBy(withTable)), "labelled notes");
        QCOMPARE(unpackedFiles(), files);
        const QString link =
            "e = zipfile.ZipInfo('nul.png'); e.external_attr = 0o120777 << 16; z.writestr(e, '" + secret + "')";
        const QString unpacked = loadDocument(zipBy(naming("nul.png") + link)).steps[0].picture;
        QVERIFY(unpacked.startsWith(lectureFilesFolder()) && unpacked.endsWith("/_nul.png")
                && !QFileInfo(unpacked).isSymLink());
    }

    void aDamagedOrHugeLectureIsRefused()
    {
        const QString claiming = naming("a") + "z.writestr('a', bytes(100000)); z.filelist[-1].file_size = ";
        QREFUSED(loadDocument(zipBy(claiming + "3 << 30")), "limit of 2 GB");
        QREFUSED(loadDocument(zipBy(claiming + "10")), "damaged");
        QREFUSED(loadDocument(zipBy("z.writestr('lecture.pitchsail', bytes(17 << 20))")), "16 MB");
        QREFUSED(loadDocument(zipBy("for n in range(4001): z.writestr(str(n), '')")), "4001 entries");
        QREFUSED(loadDocument(zipBy("z.writestr('other', '')")), "lecture.pitchsail” is not in the lecture");
        QREFUSED(loadDocument(m_scratch.write("cut.pitchlecture", contentsOf(zipBy(naming("a"))).left(70))),
                 "cut short");
    }

    void onlyAPictureOfAFairSizeIsRead()
    {
        QREFUSED(readPicture(m_scratch.write("drawing.png", "<svg></svg>"), 100), "PNG or JPEG");
        QImage huge(9000, 6000, QImage::Format_Mono);
        huge.fill(0);
        QVERIFY(huge.save(m_scratch.path("huge.png")));
        QREFUSED(readPicture(m_scratch.path("huge.png"), 100), "50 million pixels");
    }
};

PITCHSAIL_SUITE(LectureFileTest)

} // namespace pitchsail

#include "lecture_file_test.moc"
