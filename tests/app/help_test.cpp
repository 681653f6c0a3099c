#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QApplication>
#include <QClipboard>
#include <QScrollBar>
#include <QTextBrowser>
#include <QWindow>

namespace pitchsail {

class HelpTest : public QObject {
    Q_OBJECT

    static QTextBrowser *manual()
    {
        for (const QWidget *window : QApplication::topLevelWidgets()) {
            if (window->windowTitle() == "Pitchsail manual")
                return window->findChild<QTextBrowser *>();
        }
        return nullptr;
    }

private slots:
    void theManualOpensAndALinkLeadsToItsHeading()
    {
        Driver driver;
        driver.trigger("Manual");
        QTRY_VERIFY(manual() != nullptr);
        QTextBrowser *page = manual();
        QVERIFY(page->toHtml().contains("first-lecture.md"));
        page->setSource(QUrl("file-formats.md#limits"));
        QTRY_VERIFY(page->verticalScrollBar()->value() > 0);
        QCOMPARE(page->source().fileName(), "file-formats.md");
        page->setSource(QUrl("../ui/files/fields.h"));
        QCOMPARE(page->source().fileName(), "file-formats.md");
        page->setSource(QUrl("teaching.md"));
        Driver::settle();
        QCOMPARE(page->horizontalScrollBar()->maximum(), 0); // though its pictures are wider
    }

    void theManualCanGoBehindTheWindowAndKeepsItsPage()
    {
        {
            Driver driver;
            driver.trigger("Your first ten minutes");
            QTRY_VERIFY(manual() != nullptr);
            QVERIFY(manual()->window()->windowHandle()->transientParent() == nullptr);
            manual()->setSource(QUrl("first-figure.md"));
            manual()->window()->close();
            Driver::settle();
            QVERIFY(manual() == nullptr);
            driver.trigger("Manual");
            QCOMPARE(manual()->source().fileName(), "first-figure.md");
        }
        QVERIFY(manual() == nullptr);
    }

    void theSystemsDetailsBeginWithTheVersion()
    {
        Driver driver;
        driver.trigger("Copy system details");
        const QString details = QGuiApplication::clipboard()->text();
        const Finished version = runProgram(QCoreApplication::applicationDirPath() + "/pitchsail", {"--version"});
        QVERIFY(version.out.startsWith("pitchsail 2."));
        QCOMPARE(details.section('\n', 0, 0).toLower(), QString(version.out).trimmed());
        QVERIFY(details.contains(qVersion()) && !details.contains(QDir::homePath()));
    }

    void aMacsKeysHaveTheirOwnSigns()
    {
        QCOMPARE(withMacKeys("Ctrl+K, Ctrl+Shift+P or Alt+drag; faster with Ctrl. Shift adds; Alternating"),
                 "⌘K, ⇧⌘P or ⌥drag; faster with ⌘. Shift adds; Alternating");
    }
};

PITCHSAIL_SUITE(HelpTest)

} // namespace pitchsail

#include "help_test.moc"
