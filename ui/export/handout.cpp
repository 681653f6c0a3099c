#include "ui/export/handout.h"

#include "ui/figures/catalogue.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pitchsail {
namespace {

constexpr double titleScale = 1.7;
constexpr double stepScale = 1.15;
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
        if (m_top > 0 && m_top + height > m_writer.height()) {
            m_writer.newPage();
            m_top = 0;
        }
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

    QPainter &painter() { return m_painter; }
    double em() const { return m_style.em(); }

private:
    QPdfWriter &m_writer;
    QPainter m_painter;
    Style m_style;
    double m_top = 0;
};

/// A step's figures. One that would only give a hint for the window is named instead of drawn.
struct StepFigures {
    std::vector<FigureRecipe> drawn;
    QStringList leftOut;

    double height() const { return drawn.size() > 2 ? pairHeight + thirdHeight : pairHeight; }
};

StepFigures figuresOf(const State &state, FigureExporter &exporter)
{
    StepFigures figures;
    for (const QString &name : state.view.shownFigures()) {
        if (findFigure(name) == nullptr)
            continue;
        const FigureRecipe recipe{.options = {.fontPoints = 7, .showCaption = false}, .panels = {{name, state}}};
        exporter.setReport({});
        const Figure figure = exporter.build(recipe, 0, {pairHeight, pairHeight}, styleOf(recipe.options, 1));
        if (figure.blank == Blank::Unfinished)
            exporter.report().refuseBlanks();
        if (figure.isBlank() && figure.blank == Blank::NothingToDraw)
            figures.leftOut << quoted(figureNamed(name).title);
        else
            figures.drawn.push_back(recipe);
    }
    return figures;
}

/// Two side by side and a third below them, and then a line on whatever they leave out.
void addFigures(Pages &pages, const StepFigures &figures, FigureExporter &exporter)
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
    if (!figures.leftOut.isEmpty())
        remarks << i18n("With nothing to show at this step: %1.", figures.leftOut.join(", "));
    pages.write(remarks.join(' '), remarkScale);
}

} // namespace

QByteArray handoutOf(const Document &lesson, FigureExporter &exporter, const Job &job)
{
    if (lesson.steps.isEmpty())
        refuse("There is no handout to make: this document has no lesson steps");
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
        pages.take(pages.em());
        QStringList answers;
        for (int number = 1; const LessonStep &step : lesson.steps) {
            job.report((number - 1.0) / countOf(lesson.steps));
            const StepFigures figures = figuresOf(step.state, exporter);
            pages.keepTogether(figures.height() + 8 * pages.em());
            pages.writeHeading(QString::number(number) + ". " + step.title, stepScale);
            pages.write(step.text);
            if (!step.question.isEmpty())
                pages.write(i18n("Predict: %1", step.question));
            addFigures(pages, figures, exporter);
            pages.take(pages.em());
            if (!step.answer.isEmpty())
                answers << QString::number(number) + ". " + step.answer;
            ++number;
        }
        pages.keepTogether(5 * pages.em());
        pages.writeHeading(answers.isEmpty() ? QString() : i18n("Answers"), stepScale);
        pages.write(answers.join('\n'));
    }
    return buffer.data();
}

} // namespace pitchsail
