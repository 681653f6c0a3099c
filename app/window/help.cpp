#include "app/window/help.h"

#include "app/window/glossary.h"
#include "ui/controls/look.h"
#include "ui/qt3d/scene_window.h"
#include "ui/text/i18n.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGuiApplication>
#include <QScreen>
#include <QTextBrowser>
#include <QThread>

namespace pitchsail {
namespace {

using Entries = std::vector<std::pair<QString, QString>>;

QString tableOf(const QString &heading, const Entries &entries)
{
    QString html = "<h3>" + heading.toHtmlEscaped() + "</h3><table cellpadding='3'>";
    for (const auto &[term, meaning] : entries)
        html += "<tr><td style='white-space:nowrap'><b>" + term.toHtmlEscaped() + "</b>&nbsp;&nbsp;</td><td>"
                + meaning.toHtmlEscaped() + "</td></tr>";
    return html + "</table>";
}

void showPage(QWidget &window, const QString &title, const QString &html)
{
    auto *page = new QTextBrowser;
    page->setHtml(html);
    showReadingDialog(&window, title, page, {42, 36});
}

} // namespace

QDialogButtonBox *showReadingDialog(QWidget *parent, const QString &title, QWidget *page, QSize lines)
{
    auto *dialog = new QDialog(parent, parent != nullptr ? Qt::Dialog : Qt::Window);
    dialog->setAttribute(Qt::WA_QuitOnClose, false);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    page->setAccessibleName(title);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    fitToScreen(*dialog, lines);
    dialog->show();
    return buttons;
}

void showShortcuts(QWidget &window)
{
    Entries commands{{i18n("Space"), i18n("Play or stop")},
                     {"Enter", i18n("Press the button that has the focus")},
                     {"F5", i18n("Present the lesson, and then play or stop, for a clicker")},
                     {i18n("B or ."), i18n("Blank the screen while presenting")},
                     {"Backspace", i18n("Back from a detour to the step")},
                     {"Home, End", i18n("The first or the last step")}};
    for (const QAction *action : window.actions()) {
        if (!action->shortcut().isEmpty() && action->shortcut() != Qt::Key_F5)
            commands.emplace_back(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
    }
    showPage(window, i18n("Keyboard shortcuts"),
             tableOf(i18n("In the tone editor"),
                     {{i18n("Arrows"), i18n("Move the chosen tone: finer with Shift, and coarser with Ctrl")},
                      {"Enter", i18n("Choose the next tone; with Shift, the one before")},
                      {"Insert, Delete, M", i18n("Add a tone, remove it, or mute it")},
                      {i18n("Shift+drag"), i18n("Ten times finer, on sliders too")},
                      {i18n("Alt+drag"), i18n("Pass the marks that catch a tone")}})
                 + tableOf(i18n("On a slider"),
                           {{i18n("Arrows"), i18n("A normal step")},
                            {i18n("Shift+Arrows"), i18n("A fine step")},
                            {i18n("Ctrl+Arrows"), i18n("A coarse step")},
                            {"Tab", i18n("On to its typed value, then to the button that sets it sweeping")}})
                 + tableOf(i18n("In a view"),
                           {{i18n("Arrows"), i18n("Turn a 3D view, or move the pointer over a plot, grid or table")},
                            {"Enter", i18n("Click where the pointer is")},
                            {"+ −", i18n("Zoom")},
                            {i18n("Menu key"), i18n("The view's menu")}})
                 + tableOf(i18n("Everywhere"), commands));
}

void showGlossary(QWidget &window)
{
    QString html;
    for (const GlossaryPart &part : glossary())
        html += tableOf(part.title, part.entries);
    showPage(window, i18n("Glossary"), html);
}

QString systemDetails()
{
    const QScreen &screen = *QGuiApplication::primaryScreen();
    // In English whatever the language, for whoever reads the report. It names no person, machine or file.
    return QStringList{QString("Pitchsail ") + PITCHSAIL_VERSION,
                       QString("System: %1, %2 %3, %4, %5 threads")
                           .arg(QSysInfo::prettyProductName(), QSysInfo::kernelType(), QSysInfo::kernelVersion(),
                                QSysInfo::currentCpuArchitecture())
                           .arg(QThread::idealThreadCount()),
                       QString("Qt: %1 on %2").arg(qVersion(), QGuiApplication::platformName()),
                       QString("3D views: ") + (openGlIsAvailable() ? "Qt3D" : "QPainter"),
                       QString("Screens: %1; the first is %2 × %3 at %4%")
                           .arg(QGuiApplication::screens().size())
                           .arg(screen.size().width())
                           .arg(screen.size().height())
                           .arg(qRound(100 * screen.devicePixelRatio())),
                       "Language: " + QLocale::system().name()}
        .join('\n');
}

void showCredits(QWidget &window)
{
    showPage(window, i18n("About Pitchsail"),
             "<h2>Pitchsail " PITCHSAIL_VERSION "</h2><p>" + i18n("A laboratory for the geometry of pitch.") + "</p>"
                 + tableOf(i18n("It implements four papers"),
                           {{"Aluizio Arcela", "The Computation of Pitch with Vectors (2008)"},
                            {"Goodman, van Gemst and Tiňo",
                             "A Geometric Framework for Pitch Estimation on Acoustic Musical Signals"},
                            {"David Gerhard", "Automatic Interval Naming Using Relative Pitch (1998)"},
                            {"Joren Six", "Pitch, Pitch Interval and Pitch Ratio Representation (2011)"}})
                 + "<p>"
                 + i18n("Its fonts are Inter and DejaVu Sans. It is built on Qt, Qt3D, Boost, cubeb, FFTW, Highway, "
                        "libsndfile, libsoxr, libzip and FFmpeg. FFTW is "
                        "under the GNU General Public License. A download carries the notices of them all.")
                 + "</p>");
}

} // namespace pitchsail
