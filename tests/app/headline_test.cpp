#include "tests/support/driver.h"

#include "tests/support/suite.h"
#include "ui/figures/complex/complex_answer.h"
#include "ui/workspaces/complex/demonstrations.h"

namespace pitchsail {

namespace {

/// What each demonstration's own text says is heard when it opens.
QString expectedOf(const QString &demonstration)
{
    static const std::map<QString, QString> patterns{{"Cancelled harmonics", "one pitch: 200"},
                                                     {"Missing fundamental, or virtual pitch", "one pitch: 200"},
                                                     {"Shifted residue", "one pitch: 200"},
                                                     {"Masking spectral and virtual pitch", "one pitch: 200"},
                                                     {"Analytic or synthetic listening", "Some also hear a faint 250"},
                                                     {"Alternating phase", "a faint pitch: 125"},
                                                     {"Mistuned harmonic", "one pitch: 155"},
                                                     {"Stretched partials", "one pitch: 262"},
                                                     {"Stretched scales", "ous pitch|vague"},
                                                     {"Beats", "beats: 1002 Hz It swells 4 times"},
                                                     {"Combination tones", "two tones"},
                                                     {"Octave stretch", "one pitch: 985"},
                                                     {"Strike note of a chime", "one pitch: 4[01]"},
                                                     {"Tritone paradox", "near F♯|near D|ambiguous"},
                                                     {"Repetition pitch", "a faint pitch: (199|20[01])"},
                                                     {"Iterated rippled noise", "one pitch: (249|25[01])"},
                                                     {"Modulated noise", "a faint pitch: 200"},
                                                     {"Click trains", "no pitch"},
                                                     {"Pitch and duration", "no pitch"},
                                                     {"Shepard tone", "for ever"},
                                                     {"Risset glide", "for ever"},
                                                     {"Huggins's pitch", "headphones.*a faint pitch: 600"},
                                                     {"Binaural beats", "headphones.*beats: 402"},
                                                     {"A harmonic in each ear", "headphones.*faint 200"}};
    return patterns.at(demonstration);
}

} // namespace

class HeadlineTest : public QObject {
    Q_OBJECT

private slots:
    void everyDemonstrationsHeadlineAgreesWithItsText_data()
    {
        QTest::addColumn<int>("index");
        for (int index = 0; index < countOf(classicDemonstrations()); ++index)
            QTest::newRow(qPrintable(classicDemonstrations()[index].name)) << index;
    }

    void everyDemonstrationsHeadlineAgreesWithItsText()
    {
        QFETCH(const int, index);
        const Demonstration &demonstration = classicDemonstrations()[index];
        State state;
        demonstration.open(state);
        Results results(Results::Mode::Blocking);
        const Answer answer = complexAnswer(state, results.complex);
        const QString said = QStringList{answer.label, answer.headline, answer.detail}.join(' ');
        QVERIFY2(said.contains(QRegularExpression(expectedOf(demonstration.name))), qPrintable(said));
    }

    void whyShowsTheEvidenceAndItsStandingAndGoesAgain()
    {
        Driver driver;
        QTRY_COMPARE(driver.headline(), "two tones: major third");
        const QStringList before = driver.state().view.shownFigures();
        driver.click("Why is it heard so?");
        QVERIFY(driver.state().view.shownFigures().contains("why-heard"));
        QTRY_VERIFY(driver.view("why-heard").figure().summary.contains("published results: Smoorenburg"));
        driver.click("Why is it heard so?");
        QCOMPARE(driver.state().view.shownFigures(), before);
    }
};

PITCHSAIL_SUITE(HeadlineTest)

} // namespace pitchsail

#include "headline_test.moc"
