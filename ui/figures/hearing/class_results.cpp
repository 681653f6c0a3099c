#include "ui/document/keys.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/figures/hearing/class_homework.h"
#include "ui/figures/hearing/ear_figure.h"

namespace pitchsail {
namespace {

constexpr int mostShownPolls = 3;

/// Answers within a semitone of the same note share a bar, which stands at their mean.
std::vector<ClassAnswer> barsOf(const Poll &poll)
{
    std::vector<ClassAnswer> answers = poll.answers;
    std::ranges::sort(answers, {}, &ClassAnswer::pitch);
    std::vector<ClassAnswer> bars;
    for (const ClassAnswer &answer : answers) {
        if (bars.empty() || centsBetween(bars.back().pitch, answer.pitch) > Cents(50))
            bars.push_back({.pitch = answer.pitch, .people = 0});
        ClassAnswer &bar = bars.back();
        bar.people += answer.people;
        bar.pitch = bar.pitch + (answer.pitch - bar.pitch) * answer.people / bar.people;
    }
    return bars;
}

Ink inkOf(const PitchModel &model, const Theme &theme)
{
    if (model.key == "vector")
        return {.colour = theme.text, .width = 1.3, .dash = Qt::DashLine};
    return model.key == "listener" ? Ink{.colour = theme.warning, .width = 1.3}
                                   : Ink{.colour = theme.tone(2), .width = 1.8, .dash = Qt::DotLine};
}

bool isDrawn(const PitchModel &model, const ComplexState &complex)
{
    return (model.key == "vector" && complex.showsArcela()) || model.key == "listener"
           || qStringOf(model.key) == complex.model;
}

Plot pollPlot(const Poll &poll, const std::vector<Prediction> &predictions, const ComplexInput &input)
{
    const std::vector<ClassAnswer> bars = barsOf(poll);
    std::vector<Hertz> shown{bars.front().pitch, bars.back().pitch};
    for (const Prediction &prediction : predictions) {
        if (isDrawn(*prediction.model, input.state.complex))
            shown.push_back(prediction.pitch().value_or(shown.front()));
    }
    const auto [lowest, highest] = std::ranges::minmax(shown);
    const int most = std::ranges::max(bars, {}, &ClassAnswer::people).people;
    Plot plot{.x = pitchAxis(i18n("Pitch"), lowest / 1.3, highest * 1.3, input.notation()),
              .y = {.title = i18n("People"), .from = 0, .to = 1.4 * most}};
    for (int people = 0; people < plot.y.to; people += ceilInt(roundedUp(most / 4.0)))
        plot.y.ticks.push_back({.value = 1.0 * people, .label = QString::number(people)});
    for (const ClassAnswer &bar : bars) {
        const QPointF top(bar.pitch.value(), bar.people);
        plot.addBox({top.x() / 1.014, 0}, {top.x() * 1.014, top.y()},
                    {.fill = input.theme.tint(input.theme.accent, 0.6),
                     .tip = i18n("%1 at %2", bar.people, roughNameOf(bar.pitch, input.notation()))});
        plot.add(Label{.at = top,
                       .lettering = {.text = roughNameOf(bar.pitch, input.notation()), .colour = input.theme.text},
                       .side = {0, 1},
                       .placement = Placement::Fixed,
                       .backed = true});
    }
    for (const Prediction &prediction : predictions) {
        if (const std::optional<Hertz> pitch = prediction.pitch();
            pitch && isDrawn(*prediction.model, input.state.complex))
            plot.addUpright(pitch->value(), inkOf(*prediction.model, input.theme));
    }
    return plot;
}

DataTable answersOf(const std::vector<Poll> &polls, const std::vector<std::vector<Prediction>> &predictions)
{
    DataTable table{
        .header = {i18n("Sound"), i18n("Description"), i18n("Source"), i18n("Answer (Hz)"), i18n("People")}};
    for (const PitchModel &model : pitchModels())
        table.header << translated(model.title) + " (Hz)";
    table.header << i18n("Student");
    for (std::size_t index = 0; index < polls.size(); ++index) {
        for (const ClassAnswer &answer : polls[index].answers) {
            table.add({QString::number(index + 1), descriptionOf(polls[index].sound), keyOf(answer.source)},
                      {answer.pitch.value(), 1.0 * answer.people});
            for (const Prediction &prediction : predictions[index]) {
                const std::optional<Hertz> pitch = prediction.pitch();
                table.rows.back() << (pitch ? qStringOf(shortText(pitch->value(), 6)) : QString());
            }
            table.rows.back() << answer.student.name;
        }
    }
    return table;
}

DataTable allAnswersOf(const ComplexState &complex, const std::vector<std::vector<Prediction>> &predictions)
{
    std::vector<DataTable> tables = homeworkTables(complex.limens, complex.written);
    if (!complex.polls.empty())
        tables.insert(tables.begin(), answersOf(complex.polls, predictions));
    DataTable first = tables.front();
    first.others.assign(tables.begin() + 1, tables.end());
    first.quotesStudents =
        !complex.limens.empty() || !complex.written.empty() || std::ranges::any_of(complex.polls, &Poll::hasHomework);
    return first;
}

Figure buildClassResults(const ComplexInput &input)
{
    const ComplexState &complex = input.state.complex;
    if (complex.matching)
        return answerHidden();
    const bool hasMatches = std::ranges::any_of(complex.polls, [](const Poll &poll) { return !poll.answers.empty(); });
    if (!hasMatches && complex.limens.empty() && complex.written.empty())
        return Figure::saying(i18n("There are no answers yet. In the settings of this view, keep a match, count hands, "
                                   "or measure a limen. Or drop the results of homework on the window."));
    const auto &outcome = input.results.hearing.pollPredictions(complex);
    if (!outcome.value)
        return waitingFor(outcome);
    const int room =
        std::clamp(floorInt(input.size.height() / 9) - (complex.limens.empty() ? 0 : 1), 1, mostShownPolls);
    Figure figure;
    if (hasMatches)
        figure.legend = {
            {.text = i18n("the class"), .ink = {input.theme.tint(input.theme.accent, 0.6)}, .symbol = Symbol::Square}};
    for (int index = countOf(complex.polls) - 1; index >= 0 && countOf(figure.panels) < room; --index) {
        const Poll &poll = complex.polls[index];
        if (poll.answers.empty())
            continue;
        figure.panels.push_back(
            {.content = pollPlot(poll, (*outcome.value)[index], input), .heading = descriptionOf(poll.sound)});
        if (figure.summary.isEmpty())
            figure.summary =
                i18n("Answers for the latest sound: %1, most often near %2.", poll.people(),
                     roughNameOf(std::ranges::max(barsOf(poll), {}, &ClassAnswer::people).pitch, input.notation()));
    }
    for (const PitchModel &model : pitchModels()) {
        if (hasMatches && isDrawn(model, complex))
            figure.legend.push_back({.text = translated(model.title), .ink = inkOf(model, input.theme)});
    }
    const int pollsDrawn = countOf(figure.panels);
    if (!complex.limens.empty())
        addLimens(figure, input);
    if (!complex.written.empty()) {
        addWrittenAnswers(figure, complex.written);
        figure.summary += ' ' + i18n("The CSV has every written answer, with the students' names.");
    }
    figure.summary = figure.summary.trimmed();
    if (countOf(complex.polls) > pollsDrawn)
        figure.addCaveat(
            i18n("The latest %1 of %2 sounds are drawn; the CSV has them all.", pollsDrawn, complex.polls.size()));
    figure.leastWidth = complex.written.empty() ? 0 : 40;
    figure.data = [complex, predictions = outcome.value] { return allAnswersOf(complex, *predictions); };
    return figure;
}

} // namespace

FigureKind classResultsFigure()
{
    return {.title = i18n("The class's own results"),
            .about = i18n("The pitches that your class heard and the limens that they measured, beside the models and "
                          "published listeners."),
            .whatIsThis = i18n("The bars are the pitches that your own class heard, and the upright lines are what the "
                               "models predict for the same sound. Each sound keeps its own answers. Try “Match the "
                               "pitch by ear”, and count the hands for each pitch that you play."),
            .takes = Takes::Answers,
            .build = buildClassResults};
}

} // namespace pitchsail
