#include "ui/export/handout_page.h"

#include "core/audio/audio_writer.h"
#include "ui/export/handout_figures.h"
#include "ui/export/handout_sound.h"
#include "ui/figures/catalogue.h"

#include <QBuffer>

namespace pitchsail {
namespace {

/// The policy has the browser itself refuse any script, and anything from outside the file.
constexpr const char *webPageHead = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; media-src data:; style-src 'unsafe-inline'">
<meta name="generator" content="Pitchsail">
<style>
:root { color-scheme: light dark; }
body { font: 1.0625rem/1.5 system-ui, sans-serif; max-width: 54rem; margin: 0 auto; padding: 0 .75rem 2rem;
 overflow-wrap: anywhere; }
h1, h2 { line-height: 1.2; }
h1 { font-size: 1.7rem; }
h2 { font-size: 1.3rem; }
section { border-top: 1px solid #8888; margin-top: 1.5rem; }
audio { display: block; width: 100%; max-width: 26rem; margin: 1rem 0; }
.figures { display: grid; grid-template-columns: repeat(auto-fill, minmax(min(100%, 20rem), 1fr)); gap: 1rem; }
figure { margin: 0; break-inside: avoid; }
img { display: block; width: 100%; max-width: 30rem; height: auto; }
figcaption, summary, .question { font-weight: 600; }
.headline { border-left: .25rem solid #888; padding-left: .6rem; }
.remark { font-size: .875rem; }
details { margin-top: 1rem; border-bottom: 2px solid #8888; }
summary { padding: .7rem; background: #8883; cursor: pointer; }
</style>
)";

QString htmlText(const QString &text)
{
    return printable(text).toHtmlEscaped();
}

/// A paragraph for each line.
QString htmlParagraphs(const QString &text, const QString &kind = {})
{
    const QString opening = kind.isEmpty() ? QString("<p") : "<p class=\"" + kind + '"';
    QString html;
    for (const QString &line : text.split('\n', Qt::SkipEmptyParts))
        html += opening + " dir=\"auto\">" + htmlText(line) + "</p>\n";
    return html;
}

QString dataAddress(const QString &type, const QByteArray &bytes)
{
    return "data:" + type + ";base64," + QString::fromLatin1(bytes.toBase64());
}

/// As wide as a phone, and sharp on one.
FigureOptions phoneColumn()
{
    FigureOptions options{.showTitle = false, .showCaption = false};
    setSize(options, "column");
    options.dotsPerInch = 264;
    options.fontPoints = 8;
    return options;
}

enum class Readings { Given, KeptBack };

/// A bare PNG: an SVG would need the reader to have its font, and an exported file carries its document.
QString htmlFigure(const FigureRecipe &asked, Readings readings, FigureExporter &exporter)
{
    const QString title = figureNamed(asked.panels[0].name).title;
    const FigureRecipe recipe = exporter.fitted(asked);
    const FigureOptions &options = recipe.options;
    const Figure figure = exporter.build(recipe, 0, pageOf(options), styleOf(options, 1));
    const QString opening = "<figure><figcaption>" + htmlText(title) + "</figcaption>\n";
    const QImage image = exporter.image(recipe, {options.pixelWidth(), options.pixelHeight()});
    QStringList remarks(readings == Readings::Given ? 1 : 0, figure.summary);
    for (const QString &warning : exporter.report().warnings) {
        if (!remarks.value(0).contains(warning))
            remarks << warning;
    }
    QBuffer png;
    image.convertToFormat(QImage::Format_RGB32).save(&png, "PNG");
    return opening + QString(R"(<img width="%1" height="%2" alt=")").arg(image.width()).arg(image.height())
           + htmlText(title) + "\" src=\"" + dataAddress("image/png", png.data()) + "\">\n"
           + htmlParagraphs(remarks.join(' ').trimmed(), "remark") + "</figure>\n";
}

QString htmlPlayer(const std::vector<Samples> &sound, const QString &name)
{
    if (sound.empty())
        return {};
    const QByteArray mp3 = QByteArray::fromStdString(encodeChannels(sound, AudioFileType::Mp3));
    return R"(<audio controls preload="metadata" aria-label=")" + htmlText(name) + "\" src=\""
           + dataAddress("audio/mpeg", mp3) + "\"></audio>\n";
}

QString htmlHeadline(const State &state, FigureExporter &exporter)
{
    return htmlParagraphs(headlineOf(state, *exporter.results()[0]), "headline");
}

QString htmlScene(const State &state, const QString &soundName, Readings readings, FigureExporter &exporter)
{
    const HandoutFigures figures = handoutFiguresOf(state, phoneColumn(), exporter);
    QString html = htmlPlayer(handoutSoundOf(state, *exporter.results()[0]), soundName);
    if (readings == Readings::Given)
        html += htmlHeadline(state, exporter);
    html += "<div class=\"figures\">\n";
    for (const FigureRecipe &recipe : figures.drawn)
        html += htmlFigure(recipe, readings, exporter);
    return html + "</div>\n" + htmlParagraphs(figures.leftOut, "remark");
}

QString nameOfFold(const LessonStep &step)
{
    if (!step.question.isEmpty() || !step.solution)
        return i18n("Answer");
    return step.goals.empty() ? i18n("What happens") : i18n("Solution");
}

QString htmlStep(int number, const LessonStep &step, FigureExporter &exporter)
{
    const Readings readings = keepsReadingsBack(step) ? Readings::KeptBack : Readings::Given;
    QString html = "<section>\n<h2 dir=\"auto\">" + htmlText(stepHeading(number, step)) + "</h2>\n"
                   + htmlParagraphs(step.text)
                   + htmlScene(sceneAsked(step), i18n("The sound of step %1", number), readings, exporter)
                   + htmlParagraphs(taskOf(step), "question");
    const std::optional<State> answered = sceneAnswered(step);
    if (!step.answer.isEmpty() || answered || readings == Readings::KeptBack) {
        html += "<details><summary>" + htmlText(nameOfFold(step)) + "</summary>\n" + htmlParagraphs(step.answer);
        if (answered)
            html += htmlScene(*answered, i18n("The sound of the answer to step %1", number), Readings::Given, exporter);
        else if (readings == Readings::KeptBack)
            html += htmlHeadline(step.state, exporter) + htmlParagraphs(captionsOf(step.state, exporter), "remark");
        html += "</details>\n";
    }
    return html + "</section>\n";
}

} // namespace

QByteArray webPageOf(const Document &lesson, FigureExporter &exporter, const Job &job)
{
    exporter.setJob(job.quiet());
    const QString title = htmlText(lesson.title.isEmpty() ? i18n("A lesson") : lesson.title);
    QString html = QString("<!DOCTYPE html>\n<html>\n<head>\n") + webPageHead + "<title>" + title
                   + "</title>\n</head>\n<body>\n<main>\n<h1 dir=\"auto\">" + title + "</h1>\n"
                   + htmlParagraphs(lesson.note)
                   + htmlParagraphs(i18n("Where a step says to press Space, use its player, and start with the volume "
                                         "low. To move the controls that it names, open the lesson in Pitchsail."),
                                    "remark");
    for (int index = 0; index < countOf(lesson.steps); ++index) {
        job.report(1.0 * index / countOf(lesson.steps));
        html += blaming(i18n("Step %1", index + 1), [&] { return htmlStep(index + 1, lesson.steps[index], exporter); });
    }
    return (html + "</main>\n</body>\n</html>\n").toUtf8();
}

} // namespace pitchsail
