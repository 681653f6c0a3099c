#include "ui/export/handout_figures.h"

#include "ui/document/lesson_steps.h"
#include "ui/export/parameter_caption.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/complex/complex_answer.h"
#include "ui/wording/step_slider.h"

namespace pitchsail {
namespace {

constexpr double trialSide = 3.3 * unitsPerInch;

QString predictedPitchesIn(const State &state, Results &results)
{
    if (state.view.workspace != Workspace::Complex || state.complex.headline == Headline::Neither)
        return {};
    const Answer answer = complexAnswer(state, results.complex);
    const QString first = i18n("%1 %2.", answer.label, answer.headline);
    return answer.second.isEmpty() ? first : first + ' ' + i18n("%1 %2.", answer.secondLabel, answer.second);
}

} // namespace

QString headlineOf(const State &state, Results &results)
{
    if (state.view.workspace == Workspace::Complex && state.complex.matching)
        return {};
    const FigureKind &kind = figureFor(state.view.workspace, state.view.shownFigures().value(0));
    const QString sound = kind.takes == Takes::Recording ? QString() : parameterCaption(kind, state, results);
    return (sound + ' ' + predictedPitchesIn(state, results)).trimmed();
}

HandoutFigures handoutFiguresOf(const State &state, const FigureOptions &options, FigureExporter &exporter)
{

    HandoutFigures figures;
    QStringList leftOut;
    for (const QString &name : state.view.shownFigures()) {
        const FigureKind &kind = figureFor(state.view.workspace, name); // as the window reads the name
        const FigureRecipe recipe{.options = options, .panels = {{.name = kind.name, .state = state}}};
        exporter.setReport({});
        const Figure figure = exporter.build(recipe, 0, {trialSide, trialSide}, styleOf(options, 1));
        if (figure.blank == Blank::Unfinished)
            exporter.report().refuseBlanks();
        if (figure.isBlank() && figure.blank == Blank::NothingToDraw)
            leftOut << quoted(kind.title);
        else if (!figure.isBlank()) // or it is hidden until the answer
            figures.drawn.push_back(recipe);
    }
    if (!leftOut.isEmpty())
        figures.leftOut = i18n("With nothing to show at this step: %1.", leftOut.join(", "));
    return figures;
}

QString captionsOf(const State &state, FigureExporter &exporter)
{
    QStringList captions;
    for (const FigureRecipe &recipe : handoutFiguresOf(state, {}, exporter).drawn)
        captions << exporter.build(recipe, 0, {trialSide, trialSide}, styleOf(recipe.options, 1)).summary;
    return captions.join(' ');
}

bool asksAnything(const Document &lesson)
{
    return std::ranges::any_of(lesson.steps, [](const LessonStep &step) {
        return step.hidesReadings || !step.question.isEmpty() || !step.answer.isEmpty() || step.solution
               || isMatchingByEar(step.state);
    });
}

bool keepsReadingsBack(const Document &lesson, HandoutAnswers answers)
{
    return answers == HandoutAnswers::LeftOut || std::ranges::any_of(lesson.steps, [](const LessonStep &step) {
               return step.hidesReadings || !step.question.isEmpty() || isMatchingByEar(step.state);
           });
}

State sceneAsked(const LessonStep &step, bool keepsReadingsBack)
{
    return keepsReadingsBack ? step.state.withoutPredictions() : step.state;
}

std::optional<State> sceneAnswered(const LessonStep &step)
{
    if (!isMatchingByEar(step.state))
        return step.solution;
    Document document{.state = step.state, .steps = {step}, .currentStep = 1};
    reveal(document);
    return document.state;
}

QString taskOf(const LessonStep &step, HandoutAnswers answers)
{
    if (!step.question.isEmpty())
        return questionAsPut(step);
    if (step.goals.empty())
        return {};
    return answers == HandoutAnswers::Given ? i18n("A challenge: work it out before you look at the solution.")
                                            : i18n("A challenge.");
}

QString stepHeading(int number, const LessonStep &step)
{
    return (QString::number(number) + ". " + step.title).trimmed();
}

} // namespace pitchsail
