#include "ui/figures/hearing/class_homework.h"

#include "ui/figures/axes.h"

namespace pitchsail {
namespace {

/// Wier, Jesteadt and Green (1977), Table II, at 40 dB above threshold: the frequency and the limen, both in hertz.
constexpr std::array<std::pair<double, double>, 8> publishedLimens{
    {{200, 1.0}, {400, 1.0}, {600, 1.1}, {800, 1.4}, {1000, 1.9}, {2000, 3.2}, {4000, 15.9}, {8000, 68.5}}};

QString shortened(const QString &text, int longest)
{
    return text.size() > longest ? text.left(longest - 1) + "…" : text;
}

} // namespace

void addLimens(Figure &figure, const ComplexInput &input)
{
    const Theme &theme = input.theme;
    std::vector<Limen> limens = input.state.complex.limens;
    std::ranges::sort(limens, {}, &Limen::percent);
    Plot plot{.x = pitchAxis(i18n("Frequency"), Hertz(80), Hertz(10000), input.notation()),
              .y = {.title = i18n("Limen (%)"),
                    .from = std::min(0.07, limens.front().percent / 1.4),
                    .to = std::max(3.5, limens.back().percent * 1.4),
                    .logarithmic = true}};
    for (const double percent : {0.01, 0.03, 0.1, 0.3, 1.0, 3.0, 10.0, 30.0}) {
        if (percent > plot.y.from && percent < plot.y.to)
            plot.y.ticks.push_back({percent, shortNumber(percent)});
    }
    const LegendEntry ofModel{.text = i18n("our fit to them"), .ink = {theme.muted, 1.2}};
    const LegendEntry ofPaper{
        .text = i18n("trained listeners (Wier et al. 1977)"), .ink = {theme.text, 1.2}, .symbol = Symbol::Ring};
    const LegendEntry ofClass{.text = i18n("one student"), .ink = {theme.accent}, .symbol = Symbol::Dot};
    QPolygonF curve;
    for (int step = 0; step <= 40; ++step) {
        const Hertz frequency = Hertz(200) * std::pow(40, step / 40.0);
        curve << QPointF(frequency.value(), HearingResults::modelLimen(frequency));
    }
    plot.add(Curve{.points = curve, .ink = ofModel.ink, .name = ofModel.text});
    for (const auto &[hertz, limen] : publishedLimens)
        plot.add(Marker{
            .at = {hertz, 100 * limen / hertz}, .symbol = Symbol::Ring, .ink = ofPaper.ink, .name = ofPaper.text});
    for (int index = 0; const Limen &limen : limens) {
        const double aside = limens.size() > 1 ? std::pow(1.05, index++ % 5 - 2) : 1; // so that near values stay apart
        plot.add(Marker{.at = {limen.frequency.value() * aside, limen.percent},
                        .ink = ofClass.ink,
                        .size = 0.45,
                        .name = (limen.student.name + ' ' + shortNumber(limen.percent, 2) + '%').trimmed()});
    }
    figure.panels.push_back({.content = std::move(plot), .heading = i18n("The smallest difference heard")});
    figure.legend.insert(figure.legend.end(), {ofClass, ofPaper, ofModel});
    const double middle = std::sqrt(limens[limens.size() / 2].percent * limens[(limens.size() - 1) / 2].percent);
    figure.summary += ' '
                      + (limens.size() == 1 ? i18n("The one limen is %1%.", shortNumber(middle, 2))
                                            : i18n("The median of %1 limens is %2%; their dots are spread sideways.",
                                                   limens.size(), shortNumber(middle, 2)));
}

void addWrittenAnswers(Figure &figure, const std::vector<WrittenAnswer> &answers)
{
    QStringList questions;
    for (const WrittenAnswer &answer : answers)
        questions << answer.question;
    questions.removeDuplicates();
    TextTable table{.header = {i18n("Question"), i18n("Commonest answer"), i18n("Of all")}, .textColumns = 2};
    for (const QString &question : questions) {
        std::map<QString, std::pair<int, QString>> tally;
        int all = 0;
        for (const WrittenAnswer &answer : answers) {
            if (answer.question != question)
                continue;
            auto &[count, asWritten] = tally[answer.text.toCaseFolded().remove(' ')];
            asWritten = count++ == 0 ? answer.text : asWritten;
            ++all;
        }
        const auto [count, text] =
            std::ranges::max_element(tally, {}, [](const auto &entry) { return entry.second.first; })->second;
        table.rows.push_back({.cells = {shortened(question, 48), shortened(text, 28), i18n("%1 of %2", count, all)}});
    }
    figure.panels.push_back({.content = std::move(table), .weight = std::min(1.0, 0.16 * (countOf(questions) + 1))});
}

std::vector<DataTable> homeworkTables(const std::vector<Limen> &limens, const std::vector<WrittenAnswer> &written)
{
    std::vector<DataTable> tables;
    if (!limens.empty()) {
        DataTable &table =
            tables.emplace_back(DataTable{.header = {i18n("Student"), i18n("Frequency (Hz)"), i18n("Limen (%)")}});
        for (const Limen &limen : limens)
            table.add({limen.student.name}, {limen.frequency.value(), limen.percent});
    }
    if (!written.empty()) {
        DataTable &table =
            tables.emplace_back(DataTable{.header = {i18n("Student"), i18n("Question"), i18n("Answer")}});
        for (const WrittenAnswer &answer : written)
            table.add({answer.student.name, answer.question, answer.text});
    }
    if (limens.empty())
        return tables;
    DataTable &published = tables.emplace_back(
        DataTable{.header = {i18n("Frequency (Hz)"), i18n("Wier et al. 1977 (%)"), i18n("Our fit (%)")}});
    for (const auto &[hertz, limen] : publishedLimens)
        published.add({}, {hertz, 100 * limen / hertz, HearingResults::modelLimen(Hertz(hertz))});
    return tables;
}

} // namespace pitchsail
