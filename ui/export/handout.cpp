#include "ui/export/handout.h"

#include "ui/figures/catalogue.h"

#include <QBuffer>
#include <QPdfWriter>

namespace pitchsail {
namespace {

constexpr double titleScale = 1.7;
constexpr double stepScale = 1.15;

/// Sets things down a page, and starts another when one is full.
class Pages {
public:
    explicit Pages(QPdfWriter &writer) : m_writer(writer), m_painter(&writer), m_style(styleOf({.fontPoints = 10}, 1))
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

FigureRecipe figuresOf(const State &state)
{
    FigureRecipe recipe{.options = {.fontPoints = 7.5, .showCaption = false}};
    const QStringList &panes = state.view.panes[static_cast<int>(state.view.workspace)];
    for (int pane = 0; pane < panes.size() && recipe.panels.size() < 2; ++pane) {
        if (findFigure(panes[pane]) != nullptr && (state.view.filledPane == 0 || state.view.filledPane == pane + 1))
            recipe.panels.push_back({.name = panes[pane], .state = state});
    }
    return recipe;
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
        const double figureHeight = 3.3 * unitsPerInch; // two steps fill a page
        pages.writeHeading(lesson.title, titleScale);
        pages.write(lesson.note);
        pages.take(pages.em());
        QStringList answers;
        for (int number = 1; const LessonStep &step : lesson.steps) {
            job.report((number - 1.0) / countOf(lesson.steps));
            pages.keepTogether(figureHeight + 8 * pages.em());
            pages.writeHeading(QString::number(number) + ". " + step.title, stepScale);
            pages.write(step.text);
            if (!step.question.isEmpty())
                pages.write(i18n("Predict: %1", step.question));
            if (const FigureRecipe recipe = figuresOf(step.state); !recipe.panels.empty())
                exporter.paint(pages.painter(), recipe, pages.take(figureHeight), styleOf(recipe.options, 1));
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
