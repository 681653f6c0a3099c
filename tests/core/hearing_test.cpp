#include "core/complex/rivals.h"
#include "core/hearing/correlogram.h"
#include "core/hearing/gammatone.h"
#include "core/hearing/listener.h"
#include "core/hearing/virtual_pitch.h"
#include "core/pitch_models/experiments.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

namespace pitchsail {
namespace {

Complex equalTones(std::initializer_list<double> frequencies)
{
    Complex tones;
    for (const double hertz : frequencies)
        tones.push_back({.frequency = Hertz(hertz)});
    return tones;
}

Complex harmonicsFrom(double fundamental, int first, int last)
{
    Complex tones;
    for (int number = first; number <= last; ++number)
        tones.push_back({.frequency = Hertz(fundamental * number)});
    return tones;
}

/// 0 for no pitch.
double heardBy(std::string_view model, const GeneratedSound &sound)
{
    return pitchOf(pitchModelNamed(model).hear(heardOf(sound), {})).value_or(Hertz()).value();
}

/// By way of a file's steady part.
double listenedTo(const GeneratedSound &sound)
{
    return pitchOf(listenerPitches(steadyPartOf(renderSound(sound.atFullLevel(), Seconds(1)))))
        .value_or(Hertz())
        .value();
}

} // namespace

class HearingTest : public QObject {
    Q_OBJECT

private slots:
    void theErbScaleHasItsPublishedValues()
    {
        for (const auto &[hertz, width, number] :
             {std::tuple(100, 35.45, 3.363), {500, 78.56, 10.747}, {1000, 132.44, 15.593}, {4000, 455.76, 27.060}}) {
            QNEAR(erbAt(Hertz(hertz)).value(), width, 0.005);
            QNEAR(erbNumberOf(Hertz(hertz)).value(), number, 0.0005);
            QNEAR(frequencyAt(ErbNumber(number)).value(), hertz, 0.25);
        }
    }

    void theDipsBetweenHarmonicsFillIn()
    {
        const Complex tones = harmonicsFrom(200, 1, 40);
        const std::vector<SpectralLine> lines = linesOf(heardOf(GeneratedSound{.partials = tones}));
        const Excitation excitation(lines, Excitation::Skirts::Symmetric);
        for (const auto &[harmonic, dip] :
             {std::pair(1, 18.4), {2, 11.3}, {3, 7.4}, {4, 5.0}, {5, 3.4}, {6, 2.4}, {8, 1.2}, {10, 0.6}})
            QNEAR(excitation.dipTowards(Hertz(200 * harmonic), Hertz(200 * harmonic + 200)).value(), dip, 0.06);
        QCOMPARE(std::ranges::count_if(excitation.resolve(tones), &Excitation::Partial::isResolved), 6);
    }

    void aLoudToneSpreadsUpwards()
    {
        // At 2 kHz, g = 0.5 and p = 33.30, which 71 dB lowers by 0.35 · 20 / 30.2 of itself.
        const double steps = 0.5 * 33.30 * (1 - 0.35 * 20 / 30.2);
        QNEAR(Excitation({{.frequency = Hertz(1000), .power = std::pow(10, 7.1)}}).at(Hertz(2000)).value(),
              71 + 10 * std::log10((1 + steps) * std::exp(-steps)), 0.03);
    }

    void theGammatoneIsTheOneInTheFormula()
    {
        const Hertz centre(1000);
        QNEAR(std::norm(gammatoneResponse(centre, centre + erbAt(centre) * (0.886 / 2))), 0.5, 0.001);
        Samples click(2048);
        click[0] = 1;
        const Samples response = FilterBank(click).output(centre);
        const double decay = turn * 1.019 * 132.44;
        for (int i = 0; i < 1000; i += 7) {
            const double t = timeOfSample(i).value();
            QNEAR(response[i],
                  std::pow(decay, 4) / 3 / workingRate * t * t * t * std::exp(-decay * t) * std::cos(turn * 1000 * t),
                  2e-5);
        }
    }

    void aBankPeaksWhereSlaneysDoes()
    {
        const std::vector<Hertz> centres = evenPlaces(Hertz(100), Hertz(8000), 11);
        for (int channel = 0; const int expected : {3, 7, 13, 20, 31, 45, 65, 93, 131, 183}) {
            std::vector<float> gains(25600);
            for (int step = 0; step < countOf(gains); ++step)
                gains[step] = std::abs(gammatoneResponse(centres[channel], Hertz(step * 160.0 / 512)));
            // In bins of 512 at 16 kHz. His constants are rounded otherwise, and the top filter lies midway between
            // two.
            QNEAR(static_cast<double>(std::ranges::max_element(gains) - gains.begin()) / 100, expected, 0.55);
            ++channel;
        }
    }

    void virtualPitchesHaveTerhardtsWeights()
    {
        const auto check = [](const Complex &tones, const std::vector<std::pair<double, double>> &expected) {
            const PitchGuesses found = virtualPitches(partialsAtLevel({.partials = tones}));
            for (std::size_t i = 0; i < expected.size(); ++i) {
                QNEAR(found.at(i).pitch.value(), expected[i].first, 0.06);
                QNEAR(found.at(i).strength, expected[i].second, 0.0006);
            }
        };
        check(equalTones({600, 800, 1000}), {{200, 0.432}, {100, 0.217}, {66.7, 0.145}});
        check(equalTones({850, 1050, 1250}), {{212.5, 0.248}, {416.7, 0.201}, {175, 0.152}});
        check(equalTones({1840, 2040, 2240}), {{204.4, 0.071}, {230, 0.061}, {184, 0.058}});
        check(equalTones({800, 1000}), {{200, 0.173}});
        check(equalTones({750, 1000}), {{250, 0.241}});
        QVERIFY(heardBy("virtual", {.partials = equalTones({1840, 2040, 2240})}) > 1800);
    }

    void theRivalsFollowAShiftAndIgnoreOneStrayHarmonic()
    {
        for (const double fundamental : {110, 200, 330}) {
            for (const double share : {-0.24, 0.1, 0.24, 0.33}) {
                const Complex tones = ShapedComplex{.tones = harmonicsFrom(fundamental, 3, 7),
                                                    .shaping = {.shift = Hertz(share * fundamental)}}
                                          .result();
                for (const char *model : {"autocorrelation", "template", "listener"})
                    QNEAR(heardBy(model, {.partials = tones}) / fundamental, 1 + share / 5, 0.02);
            }
            for (const int count : {6, 12}) {
                for (int stray = 0; stray < count; ++stray) {
                    Complex tones = harmonicsFrom(fundamental, 1, count);
                    tones[stray].frequency = tones[stray].frequency * 1.08;
                    QNEAR(autocorrelationPitch(tones, Hertz(30)).value_or(Hertz()).value() / fundamental, 1, 0.03);
                    QNEAR(templatePitch(tones, Hertz(30)).value_or(Hertz()).value() / fundamental, 1, 0.03);
                }
            }
        }
    }

    void everyModelButArcelasHearsTheMissingFundamental()
    {
        for (const PitchModel &model : pitchModels().subspan(1))
            QNEAR(heardBy(model.key, {.partials = harmonicsFrom(230, 2, 6)}), 230, 0.3);
        for (const PitchModel &model : pitchModels())
            QCOMPARE(heardBy(model.key, {.partials = {{.amplitude = 0}}}), 0.0);
    }

    void theRectifierLetsPhaseMatter()
    {
        ShapedComplex high{.tones = harmonicsFrom(125, 32, 43), .shaping = {.phases = PhaseRule::Sine}};
        QNEAR(heardBy("periodicity", {.partials = high.result()}), 125, 1);
        high.shaping.phases = PhaseRule::Alternating;
        QNEAR(heardBy("periodicity", {.partials = high.result()}), 250, 2);
        QNEAR(heardBy("autocorrelation", {.partials = high.result()}), 125, 1);
    }

    void theScoreboardAgreesWithWhatIsKnownOfEachModel()
    {
        const std::vector<Finding> findings = scoreModels();
        const auto scoreOf = [&](std::string_view key) {
            return std::ranges::count_if(findings, [&](const Finding &finding) {
                return finding.agrees(static_cast<int>(&pitchModelNamed(key) - pitchModels().data()));
            });
        };
        QCOMPARE(findings.size(), 39U);
        QNEAR(findings[0].heard, 0.49, 0.005);
        QNEAR(findings[6].heard, 6.73 - 0.95, 0.005);
        QVERIFY(scoreOf("listener") >= 35);
        // The fundamental is right just where listeners heard it in alternating phase: 9 low and 3 middle cells.
        QCOMPARE(scoreOf("fundamental"), 12);
    }

    void noiseWithARegularityHasItsPitch()
    {
        for (const double hertz : {73, 137, 311, 587}) {
            const int seed = nearestInt(hertz);
            for (const int passes : {1, 3, 8})
                QNEAR(listenedTo(
                          {.noise = Noise{.seed = seed, .ripple = {.delay = Seconds(1 / hertz), .passes = passes}}})
                          / hertz,
                      1, 0.01);
            QNEAR(listenedTo({.noise = Noise{.seed = seed},
                              .change = {.modulationRate = Hertz(hertz), .modulationDepth = 0.9}})
                      / hertz,
                  1, 0.015);
            for (const NoiseColour colour : {NoiseColour::White, NoiseColour::Pink, NoiseColour::LowPass})
                QNEAR(listenedTo({.partials = harmonicsFrom(hertz, 4, 7),
                                  .noise = Noise{.colour = colour,
                                                 .edge = Hertz(2 * hertz),
                                                 .rootMeanSquare = std::sqrt(2),
                                                 .seed = seed}})
                          / hertz,
                      1, 0.01);
        }
        // An echo that is upside down moves the pitch about a tenth to either side.
        QNEAR(std::abs(listenedTo({.noise = Noise{.ripple = {.delay = Seconds(1.0 / 330), .gain = -1, .passes = 1}}})
                           / 330
                       - 1),
              0.1, 0.04);
    }

    void whiteNoiseHasNoPitch()
    {
        for (int seed = 100; seed < 110; ++seed) {
            QCOMPARE(listenedTo({.noise = Noise{.seed = seed}}), 0.0);
            QCOMPARE(heardBy("periodicity", {.noise = Noise{.seed = seed}}), 0.0);
        }
    }

    void slowClicksHaveTheirRateAndFastOnesTheirFundamental()
    {
        for (const auto &[kind, group] :
             {std::pair(PatternKind::AlternatingClicks, 2), {PatternKind::ClicksInFours, 4}}) {
            for (const double rate : {53, 87})
                QNEAR(listenedTo({.pattern = TimePattern{.kind = kind, .rate = Hertz(rate)}}) / rate, 1, 0.01);
            for (const double fundamental : {215, 370})
                QNEAR(listenedTo({.pattern = TimePattern{.kind = kind, .rate = Hertz(group * fundamental)}})
                          / fundamental,
                      1, 0.01);
        }
    }

    void lowerHarmonicsDominateAsThePitchRises()
    {
        // Plomp (1967): the first few are lowered by a tenth and the rest raised, on either side of his limits.
        for (const auto &[lowered, hertz, follows] : {std::tuple(1, 870, 1.1),
                                                      {1, 2100, 0.9},
                                                      {2, 430, 1.1},
                                                      {2, 1100, 0.9},
                                                      {3, 220, 1.1},
                                                      {3, 560, 0.9},
                                                      {4, 190, 0.9}}) {
            Complex tones = harmonicsFrom(hertz, 1, 12);
            for (int i = 0; i < 12; ++i)
                tones[i].frequency = tones[i].frequency * (i < lowered ? 0.9 : 1.1);
            QNEAR(listenedTo({.partials = tones}) / hertz, follows, 0.03);
        }
    }

    void theSteadyPartSkipsSilence()
    {
        Samples sound(sampleAt(Seconds(3)));
        const Samples tone = renderSound({.partials = harmonicsFrom(150, 2, 5)}, Seconds(0.4));
        std::ranges::copy(tone, sound.begin() + sampleAt(Seconds(2.2)));
        QNEAR(pitchOf(listenerPitches(steadyPartOf(sound))).value_or(Hertz()).value(), 150, 0.2);
        for (const std::size_t length : {0, 1, 100, 500}) {
            for (const PitchModel &model : pitchModels())
                QVERIFY(model.hear(heardOf(steadyPartOf(Samples(length))), {}).empty());
        }
    }
};

PITCHSAIL_SUITE(HearingTest)

} // namespace pitchsail

#include "hearing_test.moc"
