#include "ui/export/handout.h"

#include "ui/drawing/picture_file.h"
#include "ui/export/handout_figures.h"
#include "ui/export/handout_page.h"
#include "ui/figures/catalogue.h"
#include "ui/files/files.h"
#include "ui/files/named_files.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pitchsail {
namespace {

constexpr double titleScale = 1.7;
constexpr double stepScale = 1.15;
constexpr double headlineScale = 0.85;
constexpr double remarkScale = 0.7;
/// Two steps with a pair of figures fill a page.
constexpr double pairHeight = 3.3 * unitsPerInch;
constexpr double thirdHeight = 2.6 * unitsPerInch;

/// Sets things down a page, and starts another when one is full.
class Pages {
public:
    explicit Pages(QPdfWriter &writer)
        : m_writer(writer), m_painter(&writer), m_style(styleOf({.fontPoints = 10 * tickScale}, 1))
    {
        m_painter.setRenderHint(QPainter::LosslessImageRendering);
    }

    void keepTogether(double height)
    {
        if (m_top + height > m_writer.height())
            turn();
    }

    void turn()
    {
        if (std::exchange(m_top, 0) > 0)
            m_writer.newPage();
    }

    QRectF take(double height)
    {
        keepTogether(height);
        return {0, std::exchange(m_top, m_top + height), 1.0 * m_writer.width(), height};
    }

    void write(const QString &text, double scale = 1, bool bold = false)
    {
        for (const QString &paragraph : text.split('\n', Qt::SkipEmptyParts)) {
            for (const QString &line :
                 m_style.wrapped({.text = paragraph, .scale = scale, .bold = bold}, m_writer.width())
                     .text.split('\n')) {
                const QRectF place = take(1.35 * scale * m_style.em());
                Canvas(m_painter, m_style, place)
                    .text(place, {.text = line, .colour = m_style.theme->text, .scale = scale, .bold = bold},
                          Qt::AlignLeft);
            }
            m_top += 0.5 * m_style.em();
        }
    }

    void writeHeading(const QString &text, double scale) { write(text, scale, /*bold=*/true); }

    void skip(double height) { m_top += height; }
    QPainter &painter() { return m_painter; }
    double em() const { return m_style.em(); }

private:
    QPdfWriter &m_writer;
    QPainter m_painter;
    Style m_style;
    double m_top = 0;
};

/// Two side by side and a third below them, and then a line on whatever they leave out.
void addFigures(Pages &pages, const HandoutFigures &figures, FigureExporter &exporter)
{
    QStringList remarks;
    QRectF row;
    for (int index = 0; index < countOf(figures.drawn); ++index) {
        const FigureRecipe &recipe = figures.drawn[index];
        if (index != 1)
            row = pages.take(index == 0 ? pairHeight : thirdHeight);
        const double width = index < 2 && figures.drawn.size() > 1 ? row.width() / 2 : row.width();
        exporter.paint(pages.painter(), recipe, {index == 1 ? width : 0, row.top(), width, row.height()},
                       styleOf(recipe.options, 1));
        if (!exporter.report().warnings.isEmpty())
            remarks << i18n("%1: %2", figureNamed(recipe.panels[0].name).title, exporter.report().warnings.join(' '));
    }
    remarks << figures.leftOut;
    pages.write(remarks.join(' ').trimmed(), remarkScale);
}

void addSlide(Pages &pages, int number, const LessonStep &step)
{
    constexpr int longestSide = 1600;
    const QImage picture = step.picture.isEmpty() ? QImage() : readPicture(step.picture, longestSide);
    pages.keepTogether((picture.isNull() ? 0 : pairHeight) + 5 * pages.em());
    pages.writeHeading(stepHeading(number, step), stepScale);
    if (!picture.isNull()) {
        const QRectF row = pages.take(pairHeight);
        pages.painter().drawImage(QRectF(row.topLeft(), QSizeF(picture.size()).scaled(row.size(), Qt::KeepAspectRatio)),
                                  picture);
    }
    pages.write(step.text);
    pages.skip(pages.em());
}

void addStep(Pages &pages, const Document &lesson, int index, HandoutAnswers answers, FigureExporter &exporter)
{
    const LessonStep &step = lesson.steps[index];
    if (step.isSlide)
        return addSlide(pages, index + 1, step);
    const bool keepsBack = keepsReadingsBack(lesson, answers);
    const HandoutFigures figures =
        handoutFiguresOf(sceneAsked(step, keepsBack), {.fontPoints = 7, .showCaption = false}, exporter);
    pages.keepTogether((figures.drawn.empty() ? 0 : pairHeight) + (figures.drawn.size() > 2 ? thirdHeight : 0)
                       + 8 * pages.em());
    pages.writeHeading(stepHeading(index + 1, step), stepScale);
    pages.write(step.text);
    pages.writeHeading(taskOf(step, answers), 1);
    if (!keepsBack)
        pages.write(headlineOf(step.state, *exporter.results()[0]), headlineScale);
    addFigures(pages, figures, exporter);
    if (!keepsBack)
        pages.write(captionsOf(step.state, exporter), remarkScale);
    pages.skip(pages.em());
}

/// On a page of their own, which a teacher can hold back.
void addAnswers(Pages &pages, const Document &lesson, FigureExporter &exporter)
{
    const auto hasAnswer = [keepsBack = keepsReadingsBack(lesson, HandoutAnswers::Given)](const LessonStep &step) {
        return !step.isSlide && (keepsBack || !step.answer.isEmpty() || sceneAnswered(step));
    };
    if (std::ranges::none_of(lesson.steps, hasAnswer))
        return;
    pages.turn();
    pages.writeHeading(i18n("Answers"), titleScale);
    for (int index = 0; index < countOf(lesson.steps); ++index) {
        const LessonStep &step = lesson.steps[index];
        if (!hasAnswer(step))
            continue;
        pages.keepTogether(5 * pages.em());
        pages.writeHeading(stepHeading(index + 1, step), 1);
        pages.write(step.answer);
        const State scene = sceneAnswered(step).value_or(step.state);
        pages.write(headlineOf(scene, *exporter.results()[0]) + ' ' + captionsOf(scene, exporter), headlineScale);
    }
}

} // namespace

void checkHasSteps(const Document &lesson)
{
    if (lesson.steps.isEmpty())
        refuse("There is no handout to make: this document has no lesson steps");
}

void writeHandout(const QString &path, const Document &lesson, FigureExporter &exporter, const Job &job,
                  HandoutAnswers answers)
{
    checkHasSteps(lesson);
    const QString suffix = suffixOf(path);
    if (!QStringList{"pdf", "html", "htm"}.contains(suffix))
        refuse("Cannot write %1: a handout's name must end in .html or .pdf", path);
    checkNotAnInput(path, filesNamedBy(lesson));
    checkWritable(path);
    writeFile(path,
              suffix == "pdf" ? handoutOf(lesson, exporter, job, answers) : webPageOf(lesson, exporter, job, answers),
              job);
}

QString sizeWarningFor(const QString &path)
{
    const qint64 size = QFileInfo(path).size();
    if (suffixOf(path) == "pdf" || size < largestPage)
        return {};
    return i18n("It has %1 MB, which is much for a phone or a mail. Fewer steps would make it smaller.",
                (size + 999999) / 1000000);
}

QByteArray handoutOf(const Document &lesson, FigureExporter &exporter, const Job &job, HandoutAnswers answers)
{
    checkHasSteps(lesson);
    exporter.setJob(job.quiet());
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    {
        QPdfWriter writer(&buffer);
        writer.setResolution(unitsPerInch);
        writer.setPageLayout(
            {QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 16, 18, 16}, QPageLayout::Millimeter});
        writer.setCreator("Pitchsail");
        writer.setTitle(lesson.title);
        Pages pages(writer);
        pages.writeHeading(lesson.title, titleScale);
        pages.write(lesson.note);
        pages.write(
            i18n("To hear the sounds, and to move the controls that a step names, open the lesson in Pitchsail."),
            headlineScale);
        pages.skip(pages.em());
        for (int index = 0; index < countOf(lesson.steps); ++index) {
            job.report(1.0 * index / countOf(lesson.steps));
            blaming(i18n("Step %1", index + 1), [&] { addStep(pages, lesson, index, answers, exporter); });
        }
        if (answers == HandoutAnswers::Given)
            addAnswers(pages, lesson, exporter);
    }
    return buffer.data();
}

} // namespace pitchsail
