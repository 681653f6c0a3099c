#include "app/window/help.h"

#include "ui/document/text.h"

#include <QAction>
#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QTextBrowser>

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
    auto *dialog = new QDialog(&window);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto *page = new QTextBrowser;
    page->setAccessibleName(title);
    page->setHtml(html);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    auto *layout = new QVBoxLayout(dialog);
    layout->addWidget(page);
    layout->addWidget(buttons);
    dialog->resize(QSize(42, 36) * window.fontMetrics().height());
    dialog->show();
}

} // namespace

void showShortcuts(QWidget &window)
{
    Entries commands{{i18n("Space"), i18n("Play or stop")},
                     {"Enter", i18n("Press the button that has the focus")},
                     {i18n("B or ."), i18n("Blank the screen while presenting")}};
    for (const QAction *action : window.actions()) {
        if (!action->shortcut().isEmpty())
            commands.emplace_back(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
    }
    showPage(
        window, i18n("Keyboard shortcuts"),
        tableOf(i18n("On a slider"), {{i18n("Arrows"), i18n("A normal step")},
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
    showPage(
        window, i18n("Glossary"),
        tableOf(i18n("Tones"),
                {{i18n("Complex"), i18n("Several pure tones sounding together.")},
                 {i18n("Phase"), i18n("Where in its cycle a tone starts. 0° is a sine, and 90° a cosine.")},
                 {i18n("Fundamental, F0"),
                  i18n("The highest frequency of which every tone is a whole multiple. It need not be present.")},
                 {i18n("Lut"),
                  i18n("Arcela's unit of loudness, which grows with amplitude and with the square of frequency.")},
                 {i18n("Equilibrium"), i18n("Two tones of equal loudness. It is entire if both are also at 90°.")},
                 {"c″, ℘",
                  i18n("The second derivative of a pair's waveform, and the pattern of its sign over one period.")},
                 {"χ, ξ", i18n("Where the two halves of ℘ differ, and the share on which they agree: the symmetry.")},
                 {"QOL", i18n("Quotient (the place within the octave), distance in octaves (with phase as its "
                              "fraction), and loudness.")},
                 {i18n("Sail"), i18n("The triangle in the RGB cube that holds every tone of one quotient.")},
                 {i18n("Computed pitch"),
                  i18n("The frequency of the tone that adding the tones as colours gives. It is a hypothesis.")}})
            + tableOf(
                i18n("The grid"),
                {{i18n("Chroma, height"), i18n("A note's name, and its octave.")},
                 {"⊢, Γ", i18n("The two shapes that a note and its first three harmonics make on the grid.")},
                 {"δ, ω", i18n("One column on, by a fifth; and one row up, by an octave.")},
                 {i18n("False fundamental, ⊗"), i18n("A cell that shows a whole shape although nobody plays it.")},
                 {i18n("Generator"), i18n("A note played that supplies part of a false fundamental's shape.")},
                 {i18n("Constant-Q transform"), i18n("A spectrum with one bin for each semitone.")}})
            + tableOf(
                i18n("Intervals"),
                {{i18n("Cent"), i18n("A hundredth of an equal-tempered semitone.")},
                 {i18n("Savart, millioctave"), i18n("An octave has 301.03 savarts and 1000 millioctaves.")},
                 {i18n("Just, equal"),
                  i18n("Tuned to whole-number ratios; or with twelve equal semitones to the octave.")},
                 {i18n("Beat"),
                  i18n(
                      "The throb of two nearly equal frequencies, as many times a second as they differ in hertz.")}}));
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
                 + i18n("It is built on Qt, Qt3D, cubeb, FFTW, Highway, libsndfile, libsoxr and FFmpeg. FFTW is under "
                        "the GNU General "
                        "Public License.")
                 + "</p>");
}

} // namespace pitchsail
