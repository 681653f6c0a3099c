#include "core/sound/sample_voice.h"
#include "core/sound/two_ear_voice.h"
#include "tests/app/private_sound.h"
#include "tests/support/suite.h"
#include "ui/sound/microphone.h"
#include "ui/sound/real_time_mixer.h"

#include <QSemaphore>
#include <QSignalSpy>
#include <QThread>

namespace {
/// How often this thread has allocated, freed or locked.
thread_local int unsafeCalls = 0;
} // namespace

// A sanitiser puts its own functions in these places.
#if defined(__GLIBC__) && !defined(__SANITIZE_ADDRESS__) && !defined(__SANITIZE_THREAD__)
#define COUNTS_UNSAFE_CALLS
#include <dlfcn.h>

// NOLINTBEGIN(bugprone-reserved-identifier,readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
extern "C" {
void *__libc_malloc(size_t bytes);
void __libc_free(void *memory);

Q_DECL_EXPORT void *malloc(size_t bytes) noexcept
{
    ++unsafeCalls;
    return __libc_malloc(bytes);
}

Q_DECL_EXPORT void free(void *memory) noexcept
{
    ++unsafeCalls;
    __libc_free(memory);
}

Q_DECL_EXPORT int pthread_mutex_lock(pthread_mutex_t *mutex) noexcept
{
    static const auto lock = reinterpret_cast<int (*)(pthread_mutex_t *)>(dlsym(RTLD_NEXT, "pthread_mutex_lock"));
    ++unsafeCalls;
    return lock(mutex);
}
}
// NOLINTEND(bugprone-reserved-identifier,readability-identifier-naming,readability-inconsistent-declaration-parameter-name)
#endif

namespace pitchsail {
namespace {

/// A level of 0.5 for ever, from a disk that hangs after the first second until it is released.
class HangingVoice : public Voice {
public:
    bool addTo(std::span<float> buffer) override
    {
        if (given >= workingRate && !m_hasHung) {
            m_hasHung = true;
            hung.release();
            released.tryAcquire(1, 30000); // so that a test that fails still ends
        }
        std::ranges::fill(buffer, 0.5F);
        given += countOf(buffer);
        return true;
    }

    QSemaphore hung;
    QSemaphore released;
    std::atomic<int> given = 0;

private:
    bool m_hasHung = false;
};

/// A voice whose every sample is in its ring already.
std::shared_ptr<BufferedVoice> renderedVoice(Samples samples)
{
    auto voice = std::make_shared<BufferedVoice>(std::make_shared<SampleVoice>(std::move(samples)), Seconds(10));
    while (voice->isRendering())
        QThread::usleep(100);
    return voice;
}

Samples nextSamples(RealTimeMixer &mixer, int count)
{
    Samples both(2 * count);
    mixer.render(both);
    Samples left(count);
    for (int i = 0; i < count; ++i)
        left[i] = both[2 * i];
    return left;
}

float largestStepIn(const Samples &sound)
{
    float largest = 0;
    for (std::size_t i = 1; i < sound.size(); ++i)
        largest = std::max(largest, std::abs(sound[i] - sound[i - 1]));
    return largest;
}

int unsafeCallsIn(const std::function<void()> &work)
{
    const int before = unsafeCalls;
    work();
    return unsafeCalls - before;
}

} // namespace

/// The test's own thread plays the part of the device's.
class RealTimeSoundTest : public QObject {
    Q_OBJECT

private slots:
    void theCallbacksNeitherAllocateNorFreeNorLock()
    {
#ifndef COUNTS_UNSAFE_CALLS
        QSKIP("needs glibc, and no sanitiser");
#endif
        Samples buffer;
        std::mutex mutex;
        QCOMPARE(unsafeCallsIn([&] { buffer.resize(3000); }), 1);
        QCOMPARE(unsafeCallsIn([&] { const std::scoped_lock lock(mutex); }), 1);

        RealTimeMixer mixer;
        int calls = 0;
        const auto render = [&](int samples) {
            calls += unsafeCallsIn([&] { mixer.render(std::span(buffer).first(samples)); });
            mixer.tidy();
        };
        for (int change = 0; change < 40; ++change) { // some fade together, some end, and some are never heard
            mixer.play(renderedVoice(Samples(100 * change, 0.1F)));
            if (change % 5 != 0)
                render(change % 7 == 0 ? 3000 : 64);
        }
        const auto disk = std::make_shared<HangingVoice>();
        mixer.play(std::make_shared<BufferedVoice>(disk, Seconds(10)));
        disk->hung.acquire();
        for (int request = 0; request < 30; ++request) // for two seconds, so that the ring runs dry
            render(3000);
        mixer.play(nullptr);
        render(3000);
        disk->released.release();
        QCOMPARE(calls, 0);

        Microphone microphone;
        const auto overfill = [&] {
            for (int request = 0; request < 1000; ++request)
                microphone.collect(buffer);
        };
        QCOMPARE(unsafeCallsIn(overfill), 0);
    }

    void everySampleComesOnceAndInOrderAsTheRingWrapsRound()
    {
        QVERIFY(holdsForAll([] {
            Samples ramp(anyWhole(1, 3 * workingRate)); // the ring holds at most a second and a half
            std::iota(ramp.begin(), ramp.end(), 1.0F);
            BufferedVoice voice(std::make_shared<SampleVoice>(ramp), Seconds(anyBetween(0.001, 0.02)));
            voice.allowForRequest(anyWhole(workingRate / 4, workingRate / 2));
            voice.beginAt(0);
            const int request = anyWhole(512, 4096);
            std::int64_t played = 0;
            std::int64_t heard = 0;
            for (bool more = true; more;) {
                Samples buffer(request);
                more = voice.addTo(buffer);
                played += request;
                const std::int64_t first = std::exchange(heard, voice.samplesHeard(played));
                // Where this thread overtakes the other, 5 ms (221 samples) fade on each side of the wait.
                int faded = 0;
                int tooHigh = 0;
                for (std::int64_t index = first; index < std::min<std::int64_t>(heard, countOf(ramp)); ++index) {
                    tooHigh += buffer[index - first] > ramp[index] ? 1 : 0;
                    faded += buffer[index - first] < ramp[index] ? 1 : 0;
                }
                RC_ASSERT(tooHigh == 0 && faded <= 2 * 222);
                if (heard == first)
                    QThread::usleep(100);
            }
            RC_ASSERT(heard >= countOf(ramp));
            RC_ASSERT(voice.isWhollyHeard(played));
        }));
    }

    void aHungDiskIsBridgedThenFadesAndHoldsTheCursor()
    {
        RealTimeMixer mixer;
        nextSamples(mixer, 1000);
        const auto disk = std::make_shared<HangingVoice>();
        const auto voice = std::make_shared<BufferedVoice>(disk, Seconds(10));
        mixer.play(voice);
        disk->hung.acquire();
        const int readAhead = disk->given;
        const Samples sound = nextSamples(mixer, 2 * workingRate);
        QVERIFY(std::ranges::all_of(std::span(sound).subspan(600, 43000), [](float each) { return each == 0.5F; }));
        QCOMPARE(sound.back(), 0.0F);
        QVERIFY(largestStepIn(sound) < 0.0025F); // 0.5 in 5 ms is 0.0023 a sample
        const int played = 1000 + 2 * workingRate;
        QCOMPARE(voice->samplesHeard(played), readAhead);
        QVERIFY(!voice->isWhollyHeard(played));

        disk->released.release();
        QVERIFY(eventually([&] { return disk->given > 3 * workingRate; }));
        const Samples resumed = nextSamples(mixer, 1000);
        QVERIFY(resumed.front() < 0.0025F && largestStepIn(resumed) < 0.0025F);
        QCOMPARE(resumed.back(), 0.5F);
        QCOMPARE(voice->samplesHeard(played + 400), readAhead + 400);
    }

    void theVolumeAndANewSoundWaitForNeitherTheRingNorTheDisk()
    {
        constexpr int fade = 540; // just over 12 ms
        RealTimeMixer mixer;
        const auto disk = std::make_shared<HangingVoice>();
        mixer.play(std::make_shared<BufferedVoice>(disk, Seconds(10)));
        disk->hung.acquire();
        QCOMPARE(nextSamples(mixer, fade).back(), 0.5F);
        mixer.setVolume(0.5F);
        QCOMPARE(nextSamples(mixer, fade).back(), 0.25F);
        mixer.play(renderedVoice(Samples(workingRate, -0.25F)));
        QCOMPARE(nextSamples(mixer, fade).back(), -0.125F);
        mixer.play(nullptr);
        QCOMPARE(nextSamples(mixer, fade).back(), 0.0F);

        mixer.tidy();
        QVERIFY(mixer.hasVoices());
        disk->released.release();
        QVERIFY(eventually([&] {
            mixer.tidy();
            return !mixer.hasVoices();
        }));
        QCOMPARE(disk.use_count(), 1);
    }

    void eachEarReachesItsOwnChannel()
    {
        const auto source = std::make_shared<TwoEarVoice>();
        source->follow({.partials = {{0.3, Hertz(441)}}, .sides = {EarSide::Right}});
        RealTimeMixer mixer;
        mixer.play(std::make_shared<BufferedVoice>(source, Seconds(1)));
        Samples both(2000);
        std::array<float, 2> peaks{};
        QVERIFY(eventually([&] {
            mixer.render(both);
            for (std::size_t i = 0; i < both.size(); ++i)
                peaks[i % 2] = std::max(peaks[i % 2], std::abs(both[i]));
            return peaks[1] > 0.299F;
        }));
        QVERIFY(peaks[0] < 1e-6F);
    }

    void theNewestSoundIsHeardAfterAStalledDevice()
    {
        RealTimeMixer mixer;
        for (int number = 1; number <= 64; ++number)
            mixer.play(renderedVoice(Samples(5000, static_cast<float>(number) / 128)));
        nextSamples(mixer, 1000);
        mixer.tidy();
        QCOMPARE(nextSamples(mixer, 1000).back(), 0.5F);
    }

    void aDeviceThatAsksForMuchAtOnceLengthensAShortReadAhead()
    {
        RealTimeMixer mixer;
        const auto source = std::make_shared<HangingVoice>();
        mixer.play(std::make_shared<BufferedVoice>(source, Seconds(0.01)));
        nextSamples(mixer, 8192);
        QVERIFY(eventually([&] { return source->given > 8192; }));
    }

    void aMicrophoneThatOverflowsKeepsTheStartAndSaysSo()
    {
        if (!qEnvironmentVariableIsSet("PITCHSAIL_PRIVATE_SOUND"))
            QSKIP("needs the private sound server of tests/with_desktop");
        Samples sound = whiteNoise(31, 0.1);
        Microphone microphone;
        const QSignalSpy ended(&microphone, &Microphone::ended);
        microphone.collect(sound);
        Samples kept;
        microphone.start([&](std::span<const float> piece) { kept.assign(piece.begin(), piece.end()); }, 1);
        sound.resize(30 * workingRate);
        QVERIFY(kept == sound);
        QCOMPARE(ended.size(), 1);
        QVERIFY(ended.first().last().toString().contains("could not keep up"));
    }
};

PITCHSAIL_SUITE(RealTimeSoundTest)

} // namespace pitchsail

#include "real_time_sound_test.moc"
