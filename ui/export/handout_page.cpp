#include "ui/export/handout_page.h"

#include "ui/drawing/picture_file.h"
#include "ui/export/handout_sound.h"
#include "ui/export/homework_data.h"
#include "ui/export/web_data.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"

#include <QCryptographicHash>
#include <QJsonDocument>

namespace pitchsail {
namespace {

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

QString htmlImage(const QImage &image, const QString &description)
{
    return QString(R"(<img width="%1" height="%2" alt=")").arg(image.width()).arg(image.height())
           + htmlText(description) + "\" src=\"" + addressOfPicture(image) + "\">\n";
}

QString webAsset(const QString &name)
{
    loadAssets();
    // A checkout on Windows may have other ends of lines, which a browser would change before taking the hash.
    return QString::fromUtf8(readFile(":/web/" + name, 1 << 20)).remove('\r');
}

/// The policy has the browser itself refuse any other script, and anything from outside the file.
QString htmlHead(const QString &title, const QString &script)
{
    const QString hash =
        QString::fromLatin1(QCryptographicHash::hash(script.toUtf8(), QCryptographicHash::Sha256).toBase64());
    return R"(<!DOCTYPE html>
<html lang=")"
           + i18n("en") + R"(">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
 content="default-src 'none'; img-src data:; media-src data:; style-src 'unsafe-inline'; script-src 'sha256-)"
           + hash + R"('">
<meta name="generator" content="Pitchsail">
<style>
)" + webAsset("handout.css")
           + "</style>\n<title>" + title + "</title>\n</head>\n";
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

/// The steps of a page, and the figures that went into each.
class PageSteps {
public:
    PageSteps(const Document &lesson, HandoutAnswers answers, FigureExporter &exporter)
        : stills(lesson.steps.size()), m_lesson(lesson), m_answers(answers), m_exporter(exporter),
          m_readings(keepsReadingsBack(lesson, answers) ? Readings::KeptBack : Readings::Given)
    {
    }

    QString html(int index)
    {
        const LessonStep &step = m_lesson.steps[index];
        const int number = index + 1;
        const QString opening = QString(R"(<section id="step-%1" aria-labelledby="title-%1">)").arg(number) + '\n'
                                + QString(R"(<h2 id="title-%1" dir="auto">)").arg(number)
                                + htmlText(stepHeading(number, step)) + "</h2>\n";
        if (step.isSlide)
            return opening + slidePicture(step) + htmlParagraphs(step.text) + "</section>\n";
        return opening + htmlParagraphs(step.text)
               + scene(sceneAsked(step, m_readings == Readings::KeptBack), i18n("The sound of step %1", number),
                       m_readings, stills[index])
               + htmlParagraphs(taskOf(step, m_answers), "question") + fold(number, step) + "</section>\n";
    }

    std::vector<std::vector<FigureRecipe>> stills;

private:
    static QString slidePicture(const LessonStep &step)
    {
        constexpr int longestSide = 1200;
        return step.picture.isEmpty() ? QString()
                                      : htmlImage(readPicture(step.picture, longestSide),
                                                  step.title.isEmpty() ? i18n("A picture") : step.title);
    }

    /// A bare picture: an SVG would need the reader to have its font, and an exported file carries its document.
    QString figure(const FigureRecipe &recipe, Readings readings)
    {
        const FigureKind &kind = figureNamed(recipe.panels[0].name);
        const FigureOptions &options = recipe.options;
        const Figure built = m_exporter.build(recipe, 0, pageOf(options), styleOf(options, 1));
        const QImage image = m_exporter.image(recipe, {options.pixelWidth(), options.pixelHeight()});
        QStringList remarks(readings == Readings::Given ? 1 : 0, built.summary);
        for (const QString &warning : m_exporter.report().warnings) {
            // What the layout had no room for is nothing that a student can mend.
            if (!remarks.value(0).contains(warning) && !built.exportWarnings.contains(warning))
                remarks << warning;
        }
        // Its first sentence says what is drawn. The rest is about the window.
        return "<figure><figcaption>" + htmlText(kind.title) + "</figcaption>\n"
               + htmlImage(image, kind.about.section(". ", 0, 0))
               + htmlParagraphs(remarks.join(' ').trimmed(), "remark reading") + "</figure>\n";
    }

    QString headline(const State &state)
    {
        return htmlParagraphs(headlineOf(state, *m_exporter.results()[0]), "headline reading");
    }

    QString scene(const State &state, const QString &soundName, Readings readings, std::vector<FigureRecipe> &drawn)
    {
        const HandoutFigures figures = handoutFiguresOf(state, phoneColumn(), m_exporter);
        QString html;
        if (const std::vector<Samples> sound = handoutSoundOf(state, *m_exporter.results()[0]); !sound.empty())
            html = R"(<audio controls preload="metadata" aria-label=")" + htmlText(soundName) + "\" src=\""
                   + addressOfSound(sound) + "\"></audio>\n";
        if (readings == Readings::Given)
            html += headline(state);
        html += "<div class=\"figures\">\n";
        for (const FigureRecipe &recipe : figures.drawn)
            html += figure(drawn.emplace_back(m_exporter.fitted(recipe)), readings);
        return html + "</div>\n" + htmlParagraphs(figures.leftOut, "remark");
    }

    static QString nameOfFold(const LessonStep &step)
    {
        if (!step.question.isEmpty() || isMatchingByEar(step.state))
            return i18n("Answer");
        if (!step.solution && step.answer.isEmpty())
            return i18n("What it shows");
        return step.goals.empty() ? i18n("What happens") : i18n("Solution");
    }

    QString fold(int number, const LessonStep &step)
    {
        const std::optional<State> answered = sceneAnswered(step);
        if (m_answers == HandoutAnswers::LeftOut
            || (step.answer.isEmpty() && !answered && m_readings == Readings::Given))
            return {};
        QString html = "<details><summary>" + htmlText(nameOfFold(step)) + "</summary>\n" + htmlParagraphs(step.answer);
        std::vector<FigureRecipe> drawn;
        if (answered)
            html += scene(*answered, i18n("The sound of the answer to step %1", number), Readings::Given, drawn);
        else if (m_readings == Readings::KeptBack)
            html += headline(step.state) + htmlParagraphs(captionsOf(step.state, m_exporter), "remark");
        return html + "</details>\n";
    }

    const Document &m_lesson;
    HandoutAnswers m_answers;
    FigureExporter &m_exporter;
    Readings m_readings;
};

} // namespace

QByteArray webPageOf(const Document &lesson, FigureExporter &exporter, const Job &job, HandoutAnswers answers)
{
    exporter.setJob(job.quiet());
    const QString title = htmlText(lesson.title.isEmpty() ? i18n("A lesson") : lesson.title);
    QString script;
    for (const char *name : {"parts.js", "speaker.js", "sheet.js", "limen.js", "homework.js"})
        script += webAsset(name);
    const bool namesSpace =
        std::ranges::any_of(lesson.steps, [](const LessonStep &step) { return step.text.contains(i18n("Space")); });
    QString html =
        htmlHead(title, script) + "<body>\n<main>\n<h1 dir=\"auto\">" + title + "</h1>\n" + htmlParagraphs(lesson.note)
        + htmlParagraphs(namesSpace
                             ? i18n("Where a step says to press Space, use its player, and start with the volume low.")
                             : i18n("Start with the volume low."),
                         "remark")
        + "<noscript>"
        + htmlParagraphs(
            i18n("For the sliders, and to hand in answers, open this file in a browser that runs scripts."), "remark")
        + "</noscript>\n";
    PageSteps steps(lesson, answers, exporter);
    for (int index = 0; index < countOf(lesson.steps); ++index) {
        job.report(0.3 * index / countOf(lesson.steps));
        html += blaming(i18n("Step %1", index + 1), [&] { return steps.html(index); });
    }
    const QByteArray page = html.toUtf8();
    const qsizetype room = largestPage * 19 / 20 - page.size() - script.size();
    QByteArray data =
        QJsonDocument(homeworkData(lesson, steps.stills, room, exporter, job)).toJson(QJsonDocument::Compact);
    data.replace("<", "\\u003c"); // so that no text can end its element
    return page + "</main>\n<script type=\"application/json\" id=\"homework\">" + data + "</script>\n<script>"
           + script.toUtf8() + "</script>\n</body>\n</html>\n";
}

} // namespace pitchsail
