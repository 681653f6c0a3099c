#include "app/commands/commands.h"
#include "ui/files/files.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLibrary>
#include <QRegularExpression>
#include <QScopeGuard>

#include <csignal>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace pitchsail {
namespace {

void printOverview()
{
    print(
        i18n("Usage: pitchsail [FILE]             open the window on a document, table, recording or exported figure\n"
             "       pitchsail COMMAND [OPTIONS]  work without a display\n\nCommands:"));
    for (const Command &command : plainCommands())
        print("  " + command.name.leftJustified(10) + command.summary);
    print("  figure    " + i18n("Any figure of the catalogue, as SVG, PDF, PNG, CSV, GIF or MP4."));
    print("  handout   " + i18n("A lesson to take home, as a web page with sounds or as a PDF."));
    print('\n' + i18n("Each command has --help. Example:") + "\n  pitchsail figure cube --preset c1 -o cube.svg");
}

/// From 6.5 on, Qt complains of a locale that is not UTF-8, as under cron. Text here is UTF-8 whatever the locale.
std::unique_ptr<QCoreApplication> quietApplication(int &argc, char **argv)
{
    const QtMessageHandler usual =
        qInstallMessageHandler([](QtMsgType, const QMessageLogContext &, const QString &) {});
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    qInstallMessageHandler(usual);
    return application;
}

/// The window and the figures live in a module that is loaded only for them. Qt's graphics libraries take longer
/// to load than most other commands take to run.
int runGraphical(int argc, char **argv, const QStringList &words)
{
    std::unique_ptr<QCoreApplication> locator = quietApplication(argc, argv);
    const QString folder = QCoreApplication::applicationDirPath();
    locator.reset();
    QLibrary module(folder + "/" PITCHSAIL_MODULE);
    if (!QFileInfo::exists(module.fileName()))
        module.setFileName(folder + "/" PITCHSAIL_INSTALLED_MODULE_FOLDER "/" PITCHSAIL_MODULE);
    const auto run =
        reinterpret_cast<int (*)(int, char **, const QStringList *)>(module.resolve("pitchsailRunGraphical"));
    if (run != nullptr)
        return run(argc, argv, &words);
    warn(module.errorString());
    return BadInput;
}

bool needsGraphics(const QStringList &words)
{
    static const QRegularExpression commandLike("^(-.*|[A-Za-z-]+)$");
    if (words.isEmpty() || words[0] == "figure" || words[0] == "handout")
        return true;
    const bool isCommand = std::ranges::count(plainCommands(), words[0], &Command::name) > 0;
    return !isCommand && words.size() == 1 && (!words[0].contains(commandLike) || QFileInfo(words[0]).isFile());
}

int runPlain(const QStringList &words)
{
    const QString name = words[0] == "analyze" ? "analyse" : words[0];
    for (const Command &command : plainCommands()) {
        if (command.name == name)
            return runCommand(command, words.mid(1));
    }
    if (name == "--version") {
        print("pitchsail " PITCHSAIL_VERSION);
    } else if (name == "--help" || name == "-h" || name == "help") {
        printOverview();
    } else {
        warn(QFileInfo(name).isFile()
                 ? i18n("the window opens one file at a time. Try: pitchsail --help")
                 : i18n("%1 is not a command, an option or a file. Try: pitchsail --help", quoted(name)));
        return WrongUsage;
    }
    return Done;
}

} // namespace
} // namespace pitchsail

int main(int argc, char **argv)
{
#ifdef SIGXFSZ
    std::signal(SIGXFSZ, SIG_IGN); // a write past a quota then fails with a message, like one to a full disk
#endif
    QStringList words;
#ifdef _WIN32
    words = QCoreApplication(argc, argv).arguments().mid(1);
    // Output is UTF-8 with plain line ends, as on every system. The console's own setting outlives the program.
    _setmode(_fileno(stdout), _O_BINARY);
    const auto restoring = qScopeGuard([page = GetConsoleOutputCP()] {
        std::fflush(stdout);
        SetConsoleOutputCP(page);
    });
    SetConsoleOutputCP(CP_UTF8);
#else
    for (const char *word : std::span(argv, argc).subspan(1))
        words << pitchsail::fromNative(word);
#endif
    if (pitchsail::needsGraphics(words))
        return pitchsail::runGraphical(argc, argv, words);
    const auto application = pitchsail::quietApplication(argc, argv);
    pitchsail::installTranslations();
    return pitchsail::runPlain(words);
}
