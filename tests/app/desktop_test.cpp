#include "app/window/file_open_requests.h"
#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/controls/dialogs.h"
#include "ui/export/figure_command_text.h"

#include <QFileOpenEvent>
#include <QPushButton>
#include <QSignalSpy>

namespace pitchsail {
namespace {

void xdotool(const QString &words)
{
    runProgram("xdotool", words.split(' '));
    QTest::qWait(60);
}

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT
    Scratch m_scratch;

private slots:
    /// CTest also runs this under Wayland. The pointer is the display's own, so the window system decides who gets it.
    void aRealPointerTurnsZoomsAndOpensTheMenuOfA3dView()
    {
        Driver driver;
        FigureView &cube = driver.view("cube");
        QTRY_VERIFY(cube.usesQt3D());
        QTest::qWait(300);
        const QPoint middle = cube.mapToGlobal(cube.rect().center());
        const auto camera = [&] { return cube.kind().viewpointIn(driver.state(), driver.session().results()); };
        const Viewpoint before = camera();
        xdotool(QString("mousemove %1 %2").arg(middle.x()).arg(middle.y()));
        for (const char *step : {"mousedown 1", "mousemove_relative 20 0", "mousemove_relative 20 0", "mouseup 1"})
            xdotool(step);
        QTRY_VERIFY(camera().turn < before.turn - Phase(10));
        xdotool("click 4");
        QTRY_VERIFY(camera().zoom > before.zoom);

        bool menuShown = false;
        QTimer closer;
        connect(&closer, &QTimer::timeout, [&] {
            if (QWidget *menu = QApplication::activePopupWidget())
                menuShown = menu->close();
        });
        closer.start(50);
        xdotool("click 3");
        QTRY_VERIFY(menuShown);
        xdotool("mousemove 0 767");
    }

    /// Under Wayland too, where a program cannot see its own window. So the picture is the display's.
    void theCubeReachesTheDisplay()
    {
        Driver driver;
        const FigureView &cube = driver.view("colour-cube");
        const QRect box = std::get<Projection>(cube.figureLayout().panels[0].frame).box.toRect();
        const auto colourfulShare = [&] {
            runProgram("ffmpeg", {"-y", "-f", "x11grab", "-i", qEnvironmentVariable("DISPLAY"), "-frames:v", "1",
                                  m_scratch.path("display.png")});
            const QImage shown = QImage(m_scratch.path("display.png")).copy(box.translated(cube.mapToGlobal(QPoint())));
            int colourful = 0;
            for (int y = 0; y < shown.height(); ++y) {
                for (int x = 0; x < shown.width(); ++x)
                    colourful += shown.pixelColor(x, y).saturation() > 128 ? 1 : 0;
            }
            return 1.0 * colourful / (box.width() * box.height());
        };
        QVERIFY(QTest::qWaitFor([&] { return colourfulShare() > 0.1; }, 20000));
    }

    void suffixesMatchInAnyCaseEvenWhereTheDialogMindsCase()
    {
        const QString filter = forAnyCase(soundFilter());
        const auto shows = [&](const QString &name) {
            return std::ranges::any_of(filter.section('(', -1).chopped(1).split(' '), [&](const QString &pattern) {
                return QRegularExpression::fromWildcard(pattern, Qt::CaseSensitive).match(name).hasMatch();
            });
        };
        for (const char *name : {"take.wav", "ZOOM0001.WAV", "IMG_0001.MOV", "Song.Mp3", "memo.amr", "00001.MTS"})
            QVERIFY2(shows(name), name);
        QVERIFY(!shows("notes.docx"));
        QVERIFY(filter.startsWith("Sound and video ("));
    }

    void testingTheMicrophoneMovesTheMeterAndRecordsNothing()
    {
        Driver driver;
        const QSignalSpy peaks(&driver.session().sound(), &SoundSystem::inputPeaked);
        onNextDialog([&](QWidget &dialog) {
            driver.control<QPushButton>("Test the microphone", &dialog)->click();
            (void)QTest::qWaitFor([&] { return !peaks.isEmpty(); });
            dialog.close();
        });
        driver.click("Sound…");
        QVERIFY(!peaks.isEmpty() || qEnvironmentVariableIsEmpty("PITCHSAIL_PRIVATE_SOUND"));
        QVERIFY(!driver.session().sound().isListening());
        QVERIFY(driver.state().recording.path.isEmpty());
    }

    void aFileThatTheDesktopHandsOverIsOpened()
    {
        Driver driver;
        const FileOpenRequests requests(driver.window.files());
        QFileOpenEvent event(m_scratch.writeSound("a.wav", soundOfTones(sawtoothOf(69), 1)));
        QCoreApplication::sendEvent(qApp, &event);
        QTRY_COMPARE(driver.state().recording.path, m_scratch.path("a.wav"));
    }

    void aCommandIsQuotedForItsShell()
    {
        const QStringList words{"figure", "C:\\My Music\\", "notes=[\"C4\"]", "50% & more"};
        QCOMPARE(shellCommand(words, Shell::Posix), "pitchsail figure 'C:\\My Music\\' 'notes=[\"C4\"]' '50% & more'");
        QCOMPARE(shellCommand(words, Shell::WindowsPrompt),
                 "pitchsail figure \"C:\\My Music\\\\\" ^\"notes=[\\^\"C4\\^\"]^\" ^\"50^% ^& more^\"");
    }
};

PITCHSAIL_SUITE(DesktopTest)

} // namespace pitchsail

#include "desktop_test.moc"
