#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QClipboard>
#include <QLabel>
#include <QPushButton>

namespace pitchsail {

class FigureRefusalTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

    Finished figure(const QStringList &words, const QString &file)
    {
        return runProgram(QCoreApplication::applicationDirPath() + "/pitchsail",
                          QStringList{"figure", "-o", m_scratch.path(file)} + words);
    }

private slots:
    void theCommandFailsOnAHintAndWarnsOfWhatIsLeftOut()
    {
        const Finished hint = figure({"generators", "C3", "E3", "G3"}, "hint.svg");
        QVERIFY2(hint.status == 1 && hint.err.contains("fake no fundamental"), qPrintable(hint.err));
        QVERIFY(!QFile::exists(m_scratch.path("hint.svg")));
        const Finished small = figure({"waveform", "--size", "30x20mm"}, "small.svg");
        QVERIFY2(small.status == 0 && small.err.contains("warning: The caption is cut short"), qPrintable(small.err));
    }

    void theWindowSaysWhyAHintCannotBeExported()
    {
        Driver driver;
        Document triad;
        triad.state.view.workspace = Workspace::Grid;
        triad.state.grid.setNotes({Note{48}, Note{52}, Note{55}});
        driver.session().editor().replace(triad);
        driver.view("generators");
        driver.session().setCurrentFigure("generators");
        QApplication::clipboard()->setText("kept");
        driver.trigger("Copy the figure");
        QVERIFY2(driver.window.message().contains("fake no fundamental"), qPrintable(driver.window.message()));
        QCOMPARE(QApplication::clipboard()->text(), "kept");

        QString shown;
        onNextDialog([&](QWidget &dialog) {
            Driver::settle();
            driver.control<QPushButton>("Save…", &dialog)->click(); // which must not even ask for a name
            for (const QLabel *label : dialog.findChildren<QLabel *>())
                shown += label->text();
            dialog.close();
        });
        driver.trigger("Export the figure");
        QVERIFY2(shown.contains("This figure cannot be made.") && shown.contains("fake no fundamental"),
                 qPrintable(shown));
    }
};

PITCHSAIL_SUITE(FigureRefusalTest)

} // namespace pitchsail

#include "figure_refusal_test.moc"
