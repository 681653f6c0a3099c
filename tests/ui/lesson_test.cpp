#include "tests/support/suite.h"
#include "ui/document/lesson_steps.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/lessons/quantities.h"
#include "ui/wording/step_slider.h"

#include <QRegularExpression>

namespace pitchsail {
namespace {

/// The solution with each tone's changed values a little too high (1) or too low (-1).
void addMissedTones(const State &start, const State &solution, int side, std::map<QString, State> &misses)
{
    const auto miss = [&](const char *what, size_t index) -> Tone & {
        return misses.try_emplace(what, solution).first->second.complex.tones[index].tone;
    };
    for (size_t index = 0; index < std::min(start.complex.tones.size(), solution.complex.tones.size()); ++index) {
        const Tone &before = start.complex.tones[index].tone;
        const Tone &after = solution.complex.tones[index].tone;
        if (after.frequency != before.frequency)
            miss("frequency", index).frequency = transposed(after.frequency, Cents(50 * side));
        if (after.amplitude != before.amplitude && after.amplitude > 0)
            miss("amplitude", index).amplitude *= 1 + 0.05 * side;
        if (after.phase != before.phase)
            miss("phase", index).phase = reduced(Phase(after.phase.value() + 5 * side));
    }
}

/// One for each kind of value that the solution changes, by its name.
std::map<QString, State> nearMisses(const State &start, const State &solution, int side)
{
    std::map<QString, State> misses;
    const auto miss = [&](const QString &what) -> State & { return misses[what] = solution; };
    addMissedTones(start, solution, side, misses);
    if (const Hertz rate = solution.complex.stimulus.rate; rate != start.complex.stimulus.rate)
        miss("rate").complex.stimulus.rate = transposed(rate, Cents(100 * side));
    if (const Hertz pitch = solution.intervals.second.pitch; pitch != start.intervals.second.pitch)
        miss("second note").intervals.second.pitch = transposed(pitch, Cents(4 * side));
    if (solution.view.cursor != start.view.cursor)
        miss("cursor").view.cursor = solution.view.cursor + Seconds(0.7 * side);
    for (size_t index = 0; index < solution.grid.notes.size(); ++index) {
        if (std::ranges::count(start.grid.notes, solution.grid.notes[index]) == 0)
            miss(QString("note %1").arg(index + 1)).grid.notes[index].midi += side;
    }
    return misses;
}

const LessonStep &stepTitled(const char *title)
{
    for (const BuiltIn &lesson : builtInLessons()) {
        for (const LessonStep &step : lesson.document.steps) {
            if (step.title == title)
                return step;
        }
    }
    throw std::out_of_range(title);
}

const QStringList &courseTitles()
{
    static const QStringList titles{"One tone",
                                    "Beats and periods",
                                    "Harmonics and timbre",
                                    "The ear as a bank of filters",
                                    "Place against time",
                                    "The missing fundamental",
                                    "The shifted residue",
                                    "Pitch without partials",
                                    "Chroma and height",
                                    "Naming intervals",
                                    "Just against equal tuning",
                                    "Roughness and scales",
                                    "Your own voice",
                                    "Reading the heatmap",
                                    "Harmonics as shapes",
                                    "False fundamentals",
                                    "Equilibrium",
                                    "Symmetry and phase",
                                    "From tone to colour",
                                    "Adding tones as vectors",
                                    "Putting Arcela's model to the test",
                                    "Two ears",
                                    "A piano's stretched partials",
                                    "Vowels: pitch and formants"};
    return titles;
}

} // namespace

class LessonTest : public QObject {
    Q_OBJECT
    Results m_results{Results::Mode::Blocking};

private slots:
    void everyStepShowsItsFiguresAndCanBeSolved_data()
    {
        QTest::addColumn<int>("lesson");
        QTest::addColumn<int>("index");
        QVERIFY(builtInLessons().size() >= 11);
        for (int lesson = 0; lesson < countOf(builtInLessons()); ++lesson) {
            for (int index = 0; index < builtInLessons()[lesson].document.steps.size(); ++index)
                QTest::addRow("%s %d", qPrintable(builtInLessons()[lesson].name), index + 1) << lesson << index;
        }
    }

    void everyStepShowsItsFiguresAndCanBeSolved()
    {
        QFETCH(int, lesson);
        QFETCH(int, index);
        const LessonStep &step = builtInLessons()[lesson].document.steps[index];
        for (const QString &name : step.state.view.shownFigures())
            QCOMPARE(figureNamed(name).workspace, step.state.view.workspace);
        QVERIFY(step.question.isEmpty() || !step.answer.isEmpty());
        if (!step.goals.empty()) {
            QVERIFY(!goalsMet(step.goals, step.state, m_results));
            QVERIFY(goalsMet(step.goals, step.solution.value(), m_results));
        }
    }

    void noChallengeTakesANearMiss_data() { everyStepShowsItsFiguresAndCanBeSolved_data(); }

    void noChallengeTakesANearMiss()
    {
        QFETCH(int, lesson);
        QFETCH(int, index);
        const LessonStep &step = builtInLessons()[lesson].document.steps[index];
        // A count holds over a range, and a solution need not be at its edge.
        if (step.goals.empty() || step.goals[0].quantity == "resolved_count")
            return;
        for (const int side : {-1, 1}) {
            for (const auto &[what, miss] : nearMisses(step.state, step.solution.value(), side))
                QVERIFY2(!goalsMet(step.goals, miss, m_results), qPrintable(QString("%1, %2").arg(what).arg(side)));
        }
    }

    void aLooseGoalWouldTakeANearMiss()
    {
        LessonStep step = stepTitled("Slow the beat");
        step.goals[0].tolerance = 10;
        QVERIFY(goalsMet(step.goals, nearMisses(step.state, step.solution.value(), 1).at("frequency"), m_results));
    }

    void onlyASlowBeatSolvesTheBeat()
    {
        const LessonStep &step = stepTitled("Slow the beat");
        const auto solves = [&](double first, double second) {
            State state = step.state;
            state.complex.setTones({{.frequency = Hertz(first)}, {.frequency = Hertz(second)}});
            return goalsMet(step.goals, state, m_results);
        };
        QVERIFY(solves(200, 198) && solves(206, 208) && solves(200, 202.1));
        // The first two repeat at 2 Hz, but beat faster.
        for (const double second : {214.0, 206.0, 202.5, 201.5, 200.0})
            QVERIFY2(!solves(200, second), qPrintable(QString::number(second)));
    }

    void aSolutionIsSeenAndHeardOnItsStepsOwnScale()
    {
        const auto timeOnShow = [&](const State &state) {
            const Figure figure =
                figureNamed("waveform")
                    .draw({.state = state, .theme = Theme::named(ThemeName::Light), .size = {60, 30}}, m_results);
            return std::get<Plot>(figure.panels.at(0).content).x.to;
        };
        for (const char *title : {"Frequency sets the pitch", "Beats", "The period of two tones", "Slow the beat"})
            QCOMPARE(timeOnShow(stepTitled(title).solution.value()), timeOnShow(stepTitled(title).state));
        const LessonStep &halved = stepTitled("Change the amplitude");
        QNEAR(halved.solution.value().complex.soundAsPlayed().peak(), halved.state.complex.soundAsPlayed().peak() / 2,
              1e-9);
    }

    void noAxisMovesOnRevealOrBetweenStepsWithTheSameSound_data() { everyStepShowsItsFiguresAndCanBeSolved_data(); }

    void noAxisMovesOnRevealOrBetweenStepsWithTheSameSound()
    {
        QFETCH(int, lesson);
        QFETCH(int, index);
        const QList<LessonStep> &steps = builtInLessons()[lesson].document.steps;
        const State &start = steps[index].state;
        const auto axesOf = [&](const QString &name, const State &state) {
            const Figure figure = figureNamed(name).draw({.state = state,
                                                          .theme = Theme::named(ThemeName::Light),
                                                          .size = {60, 30},
                                                          .pixelWidth = 900,
                                                          .onScreen = true},
                                                         m_results);
            const Plot &plot = std::get<Plot>(figure.panels.at(0).content);
            return QList{plot.x.from, plot.x.to};
        };
        if (start.view.workspace != Workspace::Complex || !start.complex.isTones())
            return;
        std::vector<State> following{steps[index].solution.value_or(start)};
        if (index + 1 < steps.size() && steps[index + 1].state.complex.sound() == start.complex.sound())
            following.push_back(steps[index + 1].state);
        for (const State &next : following) {
            for (const QString name : {"waveform", "spectrum"}) {
                if (start.view.shownFigures().contains(name) && next.view.shownFigures().contains(name))
                    QCOMPARE(axesOf(name, next), axesOf(name, start));
            }
        }
    }

    void theVowelsHarmonicsPeakAtItsFormantsWhateverThePitch()
    {
        const LessonStep &step = stepTitled("Sing higher");
        for (const State &state : {step.state, step.solution.value()}) {
            const Tone loudest = std::ranges::max(state.complex.sounding(), {}, &Tone::amplitude);
            QCOMPARE(loudest.frequency.value(), 720); // the nearest to 730 Hz of both 120 Hz and 180 Hz
        }
        const Complex ee = stepTitled("Change the vowel").solution.value().complex.sounding();
        QVERIFY(ee[18].amplitude > 5 * ee[9].amplitude); // 2280 Hz against 1200 Hz
    }

    void aStepsSliderLeadsToItsSolution()
    {
        for (const auto &[title, key, solved] : {std::tuple("Frequency sets the pitch", "frequency1", 400.0),
                                                 {"Beats", "frequency2", 208},
                                                 {"Phase sets the start", "phase1", 180},
                                                 {"Take away the fundamental", "amplitude1", 0},
                                                 {"Move a pitch that is not there", "fundamental", 250},
                                                 {"Shift every tone", "shift", 40},
                                                 {"Tune the hiss", "rate", 250},
                                                 {"Tune a pure fourth", "second", 320},
                                                 {"Change the vowel", "formant2", 2300}}) {
            QVERIFY2(sliderOf(stepTitled(title)), title);
            const StepSlider slider = sliderOf(stepTitled(title)).value();
            QCOMPARE(slider.value.key, key);
            QVERIFY2(std::ranges::count(slider.positions, solved) == 1, title);
            QVERIFY2(std::ranges::count(slider.positions, slider.value.get(stepTitled(title).state)) == 1, title);
        }
        QVERIFY(!sliderOf(stepTitled("What do you hear?")));
    }

    void theResidueIsThereBeforeItIsShifted()
    {
        QVERIFY(goalsMet({{.quantity = "heard_hz", .value = 200, .tolerance = 1}}, stepTitled("Shift every tone").state,
                         m_results));
    }

    void aPureFifthIsNotATemperedOne()
    {
        const LessonStep &step = stepTitled("Temper a fifth");
        for (const double cents : {699.0, 701.0, 1900.0}) {
            State state = step.state;
            state.intervals.setInterval(Hertz(240), std::exp2(cents / 1200));
            QVERIFY(!goalsMet(step.goals, state, m_results));
        }
    }

    void aGoalForAnAngleWrapsRound()
    {
        // Hue goes round once an octave from red, so this tone is at 359 degrees.
        State state;
        state.complex.load(
            {{.amplitude = 1, .frequency = state.complex.scale.lowestFrequency * std::exp2(4 - 1.0 / 360)}});
        const auto isNear = [&](double hue) {
            return goalsMet({{.quantity = "hue_deg", .value = hue, .tolerance = 2.5}}, state, m_results);
        };
        QVERIFY(isNear(359) && isNear(1) && isNear(-2));
        QVERIFY(!isNear(3) && !isNear(179));
    }

    void goalsCanAskTheModelsOfHearing()
    {
        State state;
        const auto is = [&](const char *key, double value, double tolerance) {
            return goalsMet({{.quantity = key, .value = value, .tolerance = tolerance}}, state, m_results);
        };
        state.complex.loadHarmonics(Hertz(200), 3, 5);
        for (const char *key : {"heard_hz", "periodicity_hz", "template_hz", "autocorrelation_hz"})
            QVERIFY2(is(key, 200, 6), key);
        QVERIFY(is("lowest_tone_hz", 600, 0) && is("tone_beat_hz", 200, 0) && is("resolved_count", 3, 0));
        state.complex.tones[0].muted = true;
        QVERIFY(is("lowest_tone_hz", 800, 0));
        // In Terhardt's model a few strong partials can outweigh their virtual pitch, so it gets a fuller series.
        state.complex.loadHarmonics(Hertz(200), 2, 8);
        QVERIFY(is("virtual_hz", 200, 6));

        const auto roughnessAt = [&](double ratio) {
            state.intervals.setInterval(Hertz(240), ratio);
            return findQuantity("roughness")->measure(state, m_results).at(0);
        };
        QVERIFY(roughnessAt(16.0 / 15) > 2 * roughnessAt(1.5));
    }

    void everyLessonKeepsTheCoursesRules_data()
    {
        QTest::addColumn<int>("lesson");
        for (int lesson = 0; lesson < countOf(builtInLessons()); ++lesson)
            QTest::newRow(qPrintable(builtInLessons()[lesson].name)) << lesson;
    }

    void everyLessonKeepsTheCoursesRules()
    {
        QFETCH(int, lesson);
        const Document &document = builtInLessons()[lesson].document;
        QVERIFY(document.note.contains(QRegularExpression(R"(\. About \d+ minutes\.$)")));
        QVERIFY(document.steps.size() >= 4 && document.steps.size() <= 6);
        QVERIFY(document.steps.first().text.contains("Space"));
        QCOMPARE(document.steps.last().title, "What you learnt");
        const qsizetype place = courseTitles().indexOf(document.title);
        QVERIFY(place >= 0);
        QVERIFY(document.steps.last().text.contains(courseTitles().value(place + 1)));
        for (const LessonStep &step : document.steps) {
            const QString words = step.text + step.question + step.answer;
            QVERIFY2(words.size() <= 400, qPrintable(step.title));
            QVERIFY2(!words.contains(QRegularExpression("darker|lighter")), qPrintable(step.title));
            QVERIFY2(step.state.view.shownFigures().size() <= 2 && step.controls.size() <= 2, qPrintable(step.title));
        }
    }

    void aChallengeNeedsEveryOneOfItsGoals()
    {
        // The pitch is to be 250 Hz, with the lowest tone at 750 Hz.
        const LessonStep &step = stepTitled("Move a pitch that is not there");
        const auto solves = [&](double fundamental, int lowestHarmonic) {
            State state = step.state;
            state.complex.loadHarmonics(Hertz(fundamental), lowestHarmonic, lowestHarmonic + 2);
            return goalsMet(step.goals, state, m_results);
        };
        QVERIFY(solves(250, 3));
        QVERIFY(!solves(250, 2));
        QVERIFY(!solves(375, 2));
    }

    void theUsersNoteNamesOutlastAStepAndItsAnswer()
    {
        Document document{.steps = {stepTitled("Beats")}};
        const Notation own{.a4 = Hertz(443), .language = NoteLanguage::German};
        document.state.notation = own;
        turnToStep(document, 0);
        QCOMPARE(document.state.complex.tones.at(1).tone.frequency.value(), 204);
        QCOMPARE(document.state.notation, own);
        reveal(document);
        QCOMPARE(document.state.complex.tones.at(1).tone.frequency.value(), 208);
        QCOMPARE(document.state.notation, own);
    }
};

PITCHSAIL_SUITE(LessonTest)

} // namespace pitchsail

#include "lesson_test.moc"
