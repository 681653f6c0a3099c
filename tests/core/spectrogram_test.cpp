#include "core/recording/analyse.h"
#include "core/recording/spectrogram.h"
#include "tests/support/fixtures.h"
#include "tests/support/suite.h"

#include <QDir>

namespace pitchsail {

class SpectrogramTest : public QObject {
    Q_OBJECT

    static constexpr AnalysisSettings keeping{.method = Method::None, .tuning = concertA, .keepSound = true};

private slots:
    void aSineReadsItsOwnAmplitudeAndFrequency()
    {
        const Recording recording = analyse(memorySource(sineOf(1234.5, 1, 0.3)), keeping);
        for (const WindowShape shape :
             {WindowShape::Hann, WindowShape::Hamming, WindowShape::Blackman, WindowShape::Rectangular}) {
            for (const double length : {0.02, 0.09, 0.5}) {
                const AmplitudeSpectrum spectrum = SpectrumMeter({.length = Seconds(length), .shape = shape}, 8)
                                                       .measure(recording, 22050, Hertz(5000));
                const auto peak = std::ranges::max_element(spectrum.amplitudes);
                QNEAR(*peak, 0.3, 0.004);
                QNEAR(static_cast<double>(peak - spectrum.amplitudes.begin()) * spectrum.step.value(), 1234.5,
                      0.07 / length);
            }
        }
    }

    void eachWindowLeaksAsHarrisTabulates()
    {
        // Harris (1978), Table I: the highest side lobe. The main lobe ends this many bins of 10 Hz from the peak.
        const Recording recording = analyse(memorySource(sineOf(10000, 1, 1)), keeping);
        for (const auto &[shape, bins, level] : {std::tuple(WindowShape::Rectangular, 1, -13.0),
                                                 {WindowShape::Hann, 2, -32.0},
                                                 {WindowShape::Hamming, 2, -43.0},
                                                 {WindowShape::Blackman, 3, -58.0}}) {
            const AmplitudeSpectrum spectrum =
                SpectrumMeter({.length = Seconds(0.1), .shape = shape}, 8).measure(recording, 22050, Hertz(12000));
            QNEAR(decibelsOf(spectrum.peakBetween(Hertz(10000 + 10 * bins), Hertz(11000))).value(), level, 0.7);
        }
    }

    void columnsStandAtTheirTimesHoweverTheyWereReached()
    {
        Samples sound = sineOf(500, 1, 0.1);
        std::ranges::copy(sineOf(1500, 1, 0.01), std::back_inserter(sound));
        const Recording recording = analyse(memorySource(sound), keeping);
        const SpectrogramPlan plan{
            .window = {.length = Seconds(0.05)}, .edges = {Hertz(0), Hertz(1000), Hertz(2000)}, .hop = 441};
        Spectrogram scrolled{.plan = plan};
        scrolled.cover(recording, Seconds(0), Seconds(1));
        scrolled.cover(recording, Seconds(0.5), Seconds(1.5));
        QNEAR(scrolled.columns.at(97)[0], -20, 0.3);
        QNEAR(scrolled.columns.at(103)[1], -40, 0.3);
        QVERIFY(scrolled.columns.at(97)[1] < -80 && scrolled.columns.at(103)[0] < -80);
        Spectrogram fresh{.plan = plan};
        fresh.cover(recording, Seconds(0.5), Seconds(1.5));
        QVERIFY(scrolled.columns == fresh.columns);
    }

    void soundThatOverflowsToDiskReadsTheSameAndLeavesNoFile()
    {
        const Scratch scratch;
        const AudioSource source = memorySource(whiteNoise(20, 0.1));
        const Recording inMemory = analyse(source, keeping);
        QVERIFY(!inMemory.blocks.back()->sound.empty());
        for (const auto &[folder, writable] :
             {std::pair(scratch.path("cache"), true), {scratch.write("file", "") + "/cache", false}}) {
            const Recording recording =
                analyseOverflowing(source, keeping, {.folder = folder.toStdU16String(), .after = Seconds(5)});
            QVERIFY(!recording.blocks.front()->sound.empty());
            QCOMPARE(recording.blocks.back()->sound.empty(), writable);
            for (const double from : {-1.0, 12.345, 20.5})
                QVERIFY(recording.sound(Seconds(from), Seconds(21)) == inMemory.sound(Seconds(from), Seconds(21)));
            for (int frame = 0; frame <= inMemory.frameCount(); ++frame)
                QVERIFY(recording.grid(frame) == inMemory.grid(frame));
#ifndef Q_OS_WIN // where a file keeps its name for as long as it is open
            QVERIFY(QDir(folder).isEmpty());
#endif
        }
        QVERIFY(QDir(scratch.path("cache")).isEmpty());
    }
};

PITCHSAIL_SUITE(SpectrogramTest)

} // namespace pitchsail

#include "spectrogram_test.moc"
