#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/complex/bend_picture.h"
#include "ui/files/json_format.h"

#include <random>

namespace pitchsail {

namespace {

/// c″ from its definition, less the factor 4π².
double bendByDefinition(const Complex &tones, double milliseconds)
{
    double sum = 0;
    for (const Tone &tone : tones)
        sum -= tone.amplitude * squared(tone.frequency.value())
               * std::sin(turn * tone.frequency.value() * milliseconds / 1000 + tone.phase.value() * pi / 180);
    return sum;
}

std::vector<double> zerosByCounting(const Complex &tones, double milliseconds)
{
    constexpr int steps = 40000;
    std::vector<double> zeros;
    double before = bendByDefinition(tones, 0);
    for (int step = 0; step < steps; ++step) {
        const double after = bendByDefinition(tones, (step + 1) * milliseconds / steps);
        if ((before > 0) != (after > 0))
            zeros.push_back((step + 0.5) * milliseconds / steps);
        before = after;
    }
    return zeros;
}

State stateOfBend(const Complex &tones, const BendView &view = {})
{
    State state;
    state.complex.load(tones);
    state.complex.bend = view;
    return state;
}

Figure bendOfState(const State &state)
{
    Results results(Results::Mode::Blocking);
    return figureNamed("bend").draw(
        {.state = state, .theme = Theme::named(ThemeName::Light), .size = {160, 50}, .pixelWidth = 1600}, results);
}

template <class Kind>
std::vector<Kind> marksOfBend(const Figure &figure)
{
    std::vector<Kind> found;
    for (const Mark &mark : std::get<Plot>(figure.panels.at(0).content).marks) {
        if (const auto *one = std::get_if<Kind>(&mark))
            found.push_back(*one);
    }
    return found;
}

/// Each has a dot on the sound and another on its bend.
std::vector<double> dottedTimes(const Figure &figure)
{
    std::vector<double> times;
    for (const Marker &marker : marksOfBend<Marker>(figure)) {
        if (marker.name.startsWith("A zero crossing"))
            times.push_back(marker.at.x());
    }
    times.erase(std::ranges::unique(times).begin(), times.end());
    return times;
}

Complex thirdAt(double amplitude, double lowerPhase = 90, double upperPhase = 90)
{
    return {{2.5, Hertz(400), Phase(lowerPhase)}, {amplitude, Hertz(500), Phase(upperPhase)}};
}

} // namespace

class BendTest : public QObject {
    Q_OBJECT

private slots:
    void everyDotIsAZeroOfTheBendAsPlayedAndNoneIsMissed()
    {
        std::mt19937 random(7);
        const auto any = [&](double low, double high) {
            return low + (high - low) * static_cast<double>(random() % 10000) / 10000;
        };
        for (const int count : {1, 2, 2, 2, 2, 3, 3, 12, 12, 64}) {
            for (const double mistuning : {0.0, 0.31}) {
                Complex tones;
                const int first = count > 3 ? 1 : nearestInt(any(1, 6));
                for (int number = first; number < first + count; ++number)
                    tones.push_back(
                        {any(0.2, 2) / number, Hertz(110 * (number + any(0, mistuning))), Phase(any(0, 360))});
                State state = stateOfBend(tones);
                state.complex.shaping.rollOff = Decibels(3);
                const Figure figure = bendOfState(state);
                const double shown = std::get<Plot>(figure.panels[0].content).x.to;
                const std::vector<double> expected = zerosByCounting(state.complex.soundAsPlayed().partials, shown);
                QVERIFY2(figure.heading.startsWith(QString("%1 zero crossings").arg(expected.size())),
                         qPrintable(figure.heading + QString(", not %1").arg(expected.size())));
                const std::vector<double> dots = dottedTimes(figure);
                QCOMPARE(dots.size(), expected.size() > 194 ? 0 : expected.size());
                for (std::size_t i = 0; i < dots.size(); ++i)
                    QNEAR(dots[i], expected[i], shown / 40000);
            }
        }
    }

    void eightBecomeTenExactlyAtEquilibrium()
    {
        QCOMPARE(bendOfState(stateOfBend(thirdAt(1.6 * (1 - 1e-5)))).heading, "8 zero crossings");
        QCOMPARE(bendOfState(stateOfBend(thirdAt(1.6))).heading, "8 zero crossings, in equilibrium");
        QCOMPARE(bendOfState(stateOfBend(thirdAt(1.6 * (1 + 1e-5)))).heading, "10 zero crossings");
        const std::vector<Fork> forks = forksOf({.tones = thirdAt(1), .index = 1}, Seconds(0.01));
        QCOMPARE(countOf(forks), 1);
        QNEAR(forks[0].time.value(), 0.005, 1e-5);
        QNEAR(forks[0].row, 0.5, 1e-4);
    }

    void arcelasFigure6HasItsCrossings()
    {
        const std::vector<double> dots = dottedTimes(bendOfState(stateOfBend(thirdAt(1.6, 90, 328.5))));
        const std::vector angles{0.58, 1.28, 1.97, 2.68, 3.37, 4.07, 4.77, 5.26, 5.47, 6.17};
        QCOMPARE(dots.size(), angles.size());
        for (std::size_t i = 0; i < dots.size(); ++i)
            QNEAR(dots[i] * turn / 10, angles[i], 0.011);
    }

    void tonesThatCancelHaveNoCrossings()
    {
        QCOMPARE(bendOfState(stateOfBend({{2, Hertz(400), Phase(90)}, {2, Hertz(400), Phase(270)}})).heading,
                 "No zero crossings");
    }

    void eachRowOfTheMapIsThePatternAtThatBalanceOrPhase()
    {
        const Complex three{{2, Hertz(300), Phase(10)}, {0.7, Hertz(500), Phase(200)}, {0.3, Hertz(700), Phase(77)}};
        for (const auto &[given, byPhase] :
             {std::pair(thirdAt(1, 0, 216), false), {thirdAt(1.4), true}, {three, false}, {three, true}}) {
            const Picture map = marksOfBend<Picture>(bendOfState(stateOfBend(given, {.againstPhase = byPhase}))).at(0);
            const double rest = std::hypot(given[0].amplitude * squared(given[0].frequency.value()),
                                           given.size() > 2 ? 0.3 * 700 * 700 : 0);
            int checked = 0;
            for (int y = 0; y < map.image.height(); y += 3) {
                const double row = 1 - (y + 0.5) / map.image.height();
                Complex tones = given;
                if (byPhase)
                    tones[1].phase = Phase(360 * row);
                else
                    tones[1].amplitude = std::tan(row * pi / 2) * rest / (500 * 500);
                for (int x = 0; x < map.image.width(); x += 3) {
                    const double bend = bendByDefinition(tones, (x + 0.5) * map.area.width() / map.image.width());
                    if (std::abs(bend) < 0.06 * std::hypot(rest, tones[1].amplitude * 500 * 500)) // a smoothed edge
                        continue;
                    const QColor colour = map.image.pixelColor(x, y);
                    QCOMPARE(colour.green() > colour.red(), bend > 0);
                    ++checked;
                }
            }
            QVERIFY(checked > 20000);
        }
    }

    void theFoldedShareIsTheSymmetry_data()
    {
        QTest::addColumn<double>("lowerPhase");
        QTest::addColumn<double>("upperPhase");
        QTest::addColumn<double>("amplitude");
        QTest::newRow("Figure 9") << 0.0 << 216.0 << 1.6;
        QTest::newRow("a mirror") << 90.0 << 90.0 << 2.0;
        QTest::newRow("a peak before the start") << 250.0 << 17.0 << 0.9;
    }

    void theFoldedShareIsTheSymmetry()
    {
        QFETCH(double, lowerPhase);
        QFETCH(double, upperPhase);
        QFETCH(double, amplitude);
        const Complex tones = thirdAt(amplitude, lowerPhase, upperPhase);
        const double peak = (90 - lowerPhase) / 360 * 2.5;
        double symmetry = 0;
        for (int step = 0; step < 20000; ++step) {
            const double apart = 5 * (step + 0.5) / 20000;
            symmetry +=
                bendByDefinition(tones, peak + apart) * bendByDefinition(tones, peak - apart) > 0 ? 1.0 / 20000 : 0;
        }
        if (upperPhase == 216)
            QNEAR(symmetry, 0.566, 0.001);
        const Figure figure = bendOfState(stateOfBend(tones, {.folded = true}));
        double lit = 0;
        for (const Area &area : marksOfBend<Area>(figure))
            lit += area.tip == "Here the halves agree" ? area.corners.boundingRect().width() : 0;
        QNEAR(lit / 5, symmetry, 5e-4);
        QNEAR(symmetryOfPair(tones[1], tones[0]), symmetry, 5e-4);

        const QImage map = marksOfBend<Picture>(figure).at(0).image;
        const int y = nearestInt((1 - std::atan(amplitude / 1.6) / (pi / 2)) * map.height() - 0.5);
        int agreeing = 0;
        for (int x = 0; x < map.width(); ++x)
            agreeing += map.pixelColor(x, y).red() < 196 ? 1 : 0;
        QNEAR(1.0 * agreeing / map.width(), symmetry, 0.02);
    }

    void anOlderDocumentKeepsItsThreeViews()
    {
        QCOMPARE(parseDocument(R"({"pitchsail": 2})").state.view.shownFigures(),
                 QStringList({"waveform", "zero-crossings", "cube"}));
        QCOMPARE(parseDocument(R"({"pitchsail": 1, "state": {"view": {"complex_panes": ["helix"]}}})")
                     .state.view.shownFigures(),
                 QStringList({"helix", "zero-crossings", "cube"}));
        QCOMPARE(parseDocument(R"({"pitchsail": 3})").state.view.shownFigures(), QStringList({"bend", "colour-cube"}));
    }
};

PITCHSAIL_SUITE(BendTest)

} // namespace pitchsail

#include "bend_test.moc"
