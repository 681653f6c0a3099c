#include "app/commands/figure.h"
#include "app/commands/handout.h"
#include "app/window/file_open_requests.h"
#include "app/window/main_window.h"
#include "ui/text/installed_folders.h"

#include <QApplication>
#include <QDir>
#include <QFontDatabase>
#include <QLoggingCategory>

namespace pitchsail {
namespace {

QString noDisplayAdvice()
{
    return i18n("there is no display to open the window on. The commands work without one; see pitchsail --help, or "
                "try:")
           + "\n  pitchsail pitch --preset c1\n  pitchsail figure cube --preset c1 -o cube.svg";
}

/// A download brings the fonts that figures are set in.
void loadBundledFonts()
{
    for (const QString &folder : installedFolders("fonts")) {
        for (const QFileInfo &file : QDir(folder).entryInfoList({"*.ttf"}))
            QFontDatabase::addApplicationFont(file.filePath());
    }
}

int runWindow(int argc, char **argv, const QStringList &words)
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty)) {
        warn(noDisplayAdvice());
        return BadInput;
    }
#endif
    // A display that is named but cannot be reached makes Qt abort, with advice to reinstall.
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType type, const QMessageLogContext &, const QString &) {
            if (type == QtFatalMsg) {
                warn(noDisplayAdvice());
                std::_Exit(BadInput);
            }
        });
    const QApplication application(argc, argv);
    qInstallMessageHandler(usual);
    nameApplication();
    installTranslations();
    loadBundledFonts();
    MainWindow window;
    const FileOpenRequests requests(window.files());
    window.show();
    window.begin(words.value(0));
    return QApplication::exec();
}

} // namespace
} // namespace pitchsail

/// The one function that the program looks up in this module.
extern "C" Q_DECL_EXPORT int pitchsailRunGraphical(int argc, char **argv, const QStringList *words)
{
    argc = 1; // Qt must not take flags such as --title for its own
    const QString command = words->value(0);
    if (command != "figure" && command != "handout")
        return pitchsail::runWindow(argc, argv, *words);

#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    // Neither a display nor the desktop's settings may affect a figure.
    // Windows and macOS need no display, and their offscreen platform lacks the system's fonts.
    qputenv("QT_QPA_PLATFORM", "offscreen");
#else
    qputenv("QT_MAC_DISABLE_FOREGROUND_APPLICATION_TRANSFORM", "1"); // no icon in the Dock
#endif

    for (const char *name : {"DISPLAY", "QT_QPA_PLATFORMTHEME", "QT_SCALE_FACTOR", "QT_FONT_DPI"})
        qunsetenv(name);
    QGuiApplication::setDesktopSettingsAware(false);
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
    const QGuiApplication application(argc, argv);
    qInstallMessageHandler(usual);
    pitchsail::installTranslations();
    pitchsail::loadBundledFonts();
    return command == "figure" ? pitchsail::runFigureCommand(words->mid(1))
                               : pitchsail::runHandoutCommand(words->mid(1));
}
