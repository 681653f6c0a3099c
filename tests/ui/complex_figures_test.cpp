#include "tests/support/fixtures.h"
#include "tests/support/suite.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/figure_layout.h"

namespace pitchsail {
namespace {

State stateOfTones(const Complex &tones)
{
    State state;
    state.complex.load(tones);
    return state;
}

Complex fallingHarmonics(int count)
{
    Complex tones;
    for (int harmonic = 1; harmonic <= count; ++harmonic)
        tones.push_back({1.0 / harmonic, Hertz(110 * harmonic), Phase(0)});
    return tones;
}

Complex arcelasFirstComplex()
{
    return {{0.9, Hertz(600), Phase(90)}, {0.9, Hertz(800), Phase(90)}, {0.9, Hertz(1000), Phase(90)}};
}

template <class Kind>
std::vector<Kind> marksOfKind(const Figure &figure)
{
    std::vector<Kind> found;
    for (const Mark &mark : std::get<Plot>(figure.panels.at(0).content).marks) {
        if (const auto *one = std::get_if<Kind>(&mark))
            found.push_back(*one);
    }
    return found;
}

struct SeenName {
    QString text;
    /// On the x axis: what it names, and the middle of its text.
    double stem = 0;
    double middle = 0;
};

/// The labels that have room on a page one column wide.
std::vector<SeenName> namesOnPage(const Figure &figure)
{
    Style style{.font = QFont("DejaVu Sans")};
    style.font.setPixelSize(20);
    const FigureLayout layout = layOut(figure, {}, {0, 0, 29 * style.em(), 26 * style.em()}, {}, style);
    const auto &frame = std::get<PlotFrame>(layout.panels[0].frame);
    std::vector<SeenName> names;
    for (const auto &[label, place] : labelsOf(std::get<Plot>(figure.panels[0].content), frame, style))
        names.push_back(
            {.text = label.lettering.text, .stem = label.at.x(), .middle = frame.toValue(place.box.center()).x()});
    return names;
}

} // namespace

class ComplexFiguresTest : public QObject {
    Q_OBJECT

    Results m_results{Results::Mode::Blocking};

    Figure inOneColumn(const QString &name, const State &state)
    {
        const FigureKind &kind = figureNamed(name);
        return kind.draw({.state = state,
                          .theme = Theme::named(ThemeName::Light),
                          .size = {29, 26},
                          .pixelWidth = 500,
                          .viewpoint = kind.viewpointIn(state, m_results)},
                         m_results);
    }

private slots:
    void anErraticPhaseResponseHasADotForEachDegree()
    {
        std::vector<Marker> dots =
            marksOfKind<Marker>(inOneColumn("phase-response", stateOfTones(fallingHarmonics(12))));
        std::erase_if(dots, [](const Marker &marker) { return marker.symbol != Symbol::Dot; });
        QCOMPARE(countOf(dots), 360);
    }

    void theSpectrumMarksThePitchesThatTheHeadlineShows()
    {
        State state = stateOfTones(arcelasFirstComplex());
        const auto marks = [&](double hertz) {
            const Figure figure = inOneColumn("spectrum", state);
            return std::get<Plot>(figure.panels[0].content).x.from < hertz
                   && std::ranges::any_of(marksOfKind<Curve>(figure), [&](const Curve &line) {
                          return line.ink.dash != Qt::SolidLine && std::abs(line.points[0].x() - hertz) < 2;
                      });
        };
        QVERIFY(marks(200) && marks(229.145));
        state.complex.headline = Headline::ListenerOnly;
        QVERIFY(marks(200) && !marks(229.145));
        state.complex.headline = Headline::VectorOnly;
        QVERIFY(!marks(200) && marks(229.145));
        state.complex.headline = Headline::Neither;
        QVERIFY(!marks(200) && !marks(229.145));
    }

    void noNameOfAStemStandsOverAnother()
    {
        Complex tones;
        for (int harmonic = 3; harmonic <= 8; ++harmonic)
            tones.push_back({1, Hertz(150 * harmonic), Phase(0)});
        const std::vector<SeenName> names = namesOnPage(inOneColumn("spectrum", stateOfTones(tones)));
        QCOMPARE(countOf(names), 6);
        for (const SeenName &name : names) {
            const bool onItsStem = std::abs(name.middle - name.stem) < 0.01;
            const bool facesOutwards = name.stem == (name.middle < name.stem ? 450 : 1200);
            QVERIFY2(onItsStem || facesOutwards, qPrintable(name.text));
        }
    }

    void oneToneIsDrawnOnceAndKeepsItsNumbers()
    {
        const Figure figure = inOneColumn("waveform", stateOfTones(fallingHarmonics(1)));
        QCOMPARE(countOf(figure.panels), 1);
        QCOMPARE(countOf(marksOfKind<Curve>(figure)), 2);
        QCOMPARE(countOf(inOneColumn("waveform", stateOfTones(fallingHarmonics(2))).panels), 2);
    }

    void aCrowdIsNamedOnlyWhereThereIsRoom()
    {
        const State state = stateOfTones(fallingHarmonics(64));
        const Figure spectrum = inOneColumn("spectrum", state);
        const std::vector<SeenName> names = namesOnPage(spectrum);
        QVERIFY(!names.empty() && names.front().text == "T1");
        QVERIFY(names.back().stem < 1100); // from the tenth, stems are under half an em apart
        QVERIFY(spectrum.summary.contains("with room are named"));
        QCOMPARE(countOf(marksOfKind<Label>(inOneColumn("fundamental", state))), 1); // F0; the legend has the sum
    }

    void aLongPeriodIsDrawnInPartAndExportedWhole()
    {
        const Figure figure = inOneColumn("equilibrium", stateOfTones(arcelasFirstComplex()));
        QNEAR(std::get<Plot>(figure.panels[0].content).x.to, 12, 1e-6); // ms: twelve cycles of 1000 Hz
        QVERIFY(std::ranges::any_of(dataOf(figure).rows, [](const QStringList &row) { return row[1] == "320"; }));
    }

    void theCubeTurnsOnlyFromASailThatIsEdgeOn()
    {
        const auto turnFor = [this](double hue) {
            return figureNamed("cube")
                .viewpointIn(stateOfTones({{1, Hertz(240 * (1 + hue / 360)), Phase(0)}}), m_results)
                .turn;
        };
        QVERIFY(turnFor(120) == Phase(-64));
        QVERIFY(std::abs(std::cos(radians(Phase(30) - turnFor(30)))) > 0.9);
    }

    void theCylinderFacesATonesPage()
    {
        for (int hue = 0; hue < 360; hue += 60) {
            State state = stateOfTones({{1, Hertz(240 * (1 + hue / 360.0)), Phase(0)}});
            const Viewpoint viewpoint = figureNamed("cylinder").viewpointIn(state, m_results);
            QVERIFY(std::abs(std::cos(radians(Phase(hue) - viewpoint.turn))) > 0.7);
            state.complex.set({ParameterKind::Frequency, 0}, 555);
            QVERIFY(figureNamed("cylinder").viewpointIn(state, m_results) == viewpoint);
        }
    }

    void theEarIsWorkedOutAgainWhenOnlyItsLevelChanges()
    {
        ComplexState complex;
        complex.load({{.amplitude = 1, .frequency = Hertz(1000)}});
        for (const double level : {40.0, 80.0}) {
            complex.ear.level = Decibels(level);
            // A filter passes the whole of a tone at its centre.
            QNEAR(m_results.complex.hearing.ear(complex).excitation().at(Hertz(1000)).value(), level, 0.01);
        }
    }
};

PITCHSAIL_SUITE(ComplexFiguresTest)

} // namespace pitchsail

#include "complex_figures_test.moc"
