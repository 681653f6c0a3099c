#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/document/document_file.h"
#include "ui/export/handout.h"

namespace pitchsail {

class HandoutTest : public QObject {
    Q_OBJECT

private slots:
    void aHandoutHasTheWordsAndTheFigures()
    {
        const Scratch scratch;
        FigureExporter exporter;
        const Document &lesson = std::ranges::find(builtInLessons(), "Symmetry and phase", [](const BuiltIn &each) {
                                     return each.document.title;
                                 })->document;
        const QString text =
            QString::fromUtf8(
                runProgram("pdftotext", {scratch.write("handout.pdf", handoutOf(lesson, exporter)), "-"}).out)
                .simplified();
        for (const LessonStep &step : lesson.steps)
            QVERIFY2(text.contains(step.title) && text.contains(step.answer.left(20)), qPrintable(text));
        QCOMPARE(text.count("Zero crossings of the bend, c″"), 4);
    }
};

PITCHSAIL_SUITE(HandoutTest)

} // namespace pitchsail

#include "handout_test.moc"
