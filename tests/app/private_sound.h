#pragma once

#include "tests/support/driver.h"
#include "tests/support/fixtures.h"
#include "ui/files/files.h"

#include <QProcess>
#include <QTest>

namespace pitchsail {

/// Records what the private sound server plays.
class Listener {
public:
    explicit Listener(const QString &sink = "out")
    {
        m_process.start("parec", {"-d", sink + ".monitor", "--format=float32le", "--rate=44100", "--channels=1",
                                  "--latency-msec=20"});
    }
    ~Listener()
    {
        m_process.kill();
        m_process.waitForFinished();
    }
    Listener(const Listener &) = delete;
    Listener &operator=(const Listener &) = delete;

    /// Everything so far, once this much more has come.
    Samples after(double seconds)
    {
        const qsizetype wanted = (m_bytes += m_process.readAll()).size() + nearestInt(4 * seconds * workingRate);
        if (!QTest::qWaitFor([&] { return (m_bytes += m_process.readAll()).size() >= wanted; }, 20000))
            qFatal("parec gave no sound");
        const auto *first = reinterpret_cast<const float *>(m_bytes.constData());
        return {first, first + m_bytes.size() / 4};
    }
    double latestAmplitude(double hertz)
    {
        const Samples sound = after(0.05);
        return sound.size() < 8192 ? 0 : amplitudeAt(std::span(sound).last(8192), hertz);
    }

private:
    QProcess m_process;
    QByteArray m_bytes;
};

/// Waits for as long as a busy machine may need.
template <class Condition>
bool eventually(Condition condition)
{
    return QTest::qWaitFor(condition, 30000);
}

inline bool comesToSay(const Driver &driver, const QString &words)
{
    const bool said = eventually([&] { return driver.window.message().contains(words); });
    if (!said)
        qWarning("the message is: %s", qPrintable(driver.window.message()));
    return said;
}

/// Opens a recording of 440 Hz and then 880 Hz.
inline bool openOctaveLeap(Driver &driver, const Scratch &folder, Seconds low, Seconds high)
{
    Samples sound = sineOf(440, low.value());
    std::ranges::copy(sineOf(880, high.value()), std::back_inserter(sound));
    return driver.window.files().open(folder.writeSound("leap.wav", sound)) && driver.awaitRecording();
}

inline Seconds lengthOpen(Driver &driver)
{
    const std::shared_ptr<const Recording> sound =
        driver.session().results().recording.analysis(driver.state().recording).value;
    return sound ? sound->duration : Seconds(0);
}

inline bool listenForAWhile(Driver &driver)
{
    driver.view("timeline");
    driver.click("Microphone");
    return eventually([&] {
        return driver.session().results().recording.isLive(driver.state().recording)
               && lengthOpen(driver) > Seconds(0.5);
    });
}

/// Nothing if the file is damaged.
inline Samples samplesIn(const QString &path)
{
    const std::unique_ptr<AudioReader> reader = openAudio(nativePath(path));
    Samples samples(sampleAt(Seconds(120)));
    samples.resize(reader->read(samples));
    return reader->damaged() ? Samples() : samples;
}

/// Whether listening has ended with what listenForAWhile() heard in a file, and open.
inline bool keepsTheTake(Driver &driver)
{
    return !driver.session().sound().isListening() && driver.awaitRecording()
           && std::ssize(samplesIn(driver.state().recording.path)) > workingRate / 2;
}

/// A sound server for one test to unplug, freeze and kill, of the kind that tests/with_desktop was asked for.
/// While it lives, the program and every command use it.
class OwnSoundServer {
public:
    OwnSoundServer()
    {
        qputenv("PULSE_SERVER", "unix:" + m_folder.path("pulse.socket").toUtf8());
        start();
    }
    ~OwnSoundServer()
    {
        stop();
        qputenv("PULSE_SERVER", m_usual);
    }
    OwnSoundServer(const OwnSoundServer &) = delete;
    OwnSoundServer &operator=(const OwnSoundServer &) = delete;

    void start()
    {
        QFile::remove(m_folder.path("ready"));
        m_process.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        m_process.start(PITCHSAIL_SOURCE_FOLDER "/tests/sound_server",
                        {qEnvironmentVariable("PITCHSAIL_PRIVATE_SOUND"), m_folder.path()});
        if (!eventually([this] { return QFile::exists(m_folder.path("ready")); }))
            qFatal("the sound server did not start");
    }
    void stop()
    {
        m_process.terminate();
        m_process.waitForFinished();
    }
    void freeze() const { signalServer("STOP"); }
    void thaw() const { signalServer("CONT"); }

    /// The id is the name in lower case.
    static void plugOutput(const QString &name)
    {
        control({"load-module", "module-null-sink", "sink_name=" + name.toLower(), "channels=1", "norewinds=1",
                 "sink_properties=device.description=" + name});
    }
    /// It hears what is played into an output.
    static void plugMicrophone(const QString &name, const QString &output)
    {
        control({"load-module", "module-remap-source", "source_name=" + name.toLower(), "master=" + output + ".monitor",
                 "channels=1", "channel_map=mono", "source_properties=device.description=" + name});
    }
    static void unplug(const QString &id)
    {
        for (const QByteArray &module : runProgram("pactl", {"list", "short", "modules"}).out.split('\n')) {
            if (module.contains("_name=" + id.toUtf8() + ' '))
                return control({"unload-module", module.split('\t').first()});
        }
        qFatal("no device is named %s", qPrintable(id));
    }
    static void control(const QStringList &arguments)
    {
        if (!eventually([&] { return runProgram("pactl", arguments).status == 0; })) // a new device takes a moment
            qFatal("pactl refused %s", qPrintable(arguments.join(' ')));
    }

private:
    void signalServer(const QString &name) const
    {
        runProgram("bash", {"-c", "kill -" + name + ' ' + contentsOf(m_folder.path("ready")).trimmed()});
    }

    QByteArray m_usual = qgetenv("PULSE_SERVER");
    Scratch m_folder;
    QProcess m_process;
};

} // namespace pitchsail
