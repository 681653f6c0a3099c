#include "ui/sound/sound_connection.h"

#include <cubeb/cubeb.h>

#ifdef Q_OS_WIN
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <algorithm>
#include <array>
#include <objbase.h>
#endif

namespace pitchsail {
namespace {

bool speaksPulse(cubeb *context)
{
    return std::string_view(cubeb_get_backend_id(context)).starts_with("pulse"); // as PipeWire does too
}

cubeb *newContext()
{
#ifdef Q_OS_WIN
    [[maybe_unused]] thread_local const HRESULT com = CoInitializeEx(nullptr, COINIT_MULTITHREADED);
#endif
    cubeb *context = nullptr;
    if (cubeb_init(&context, "Pitchsail", nullptr) != CUBEB_OK)
        return nullptr;
#ifdef Q_OS_LINUX
    // Cubeb's other ways would take the sound card from a server that is only starting again.
    if (!speaksPulse(context)) {
        cubeb_destroy(context);
        return nullptr;
    }
#endif
    return context;
}

/// An empty id is the default output.
bool hasOneChannel(cubeb *context, const QString &id)
{
    cubeb_device_collection found{};
    if (cubeb_enumerate_devices(context, CUBEB_DEVICE_TYPE_OUTPUT, &found) != CUBEB_OK)
        return false;
    const bool isMono = std::ranges::any_of(std::span(found.device, found.count), [&](const cubeb_device_info &info) {
        const bool isIt = id.isEmpty() ? (info.preferred & CUBEB_DEVICE_PREF_MULTIMEDIA) != 0
                                       : id == QString::fromUtf8(info.device_id);
        return isIt && info.max_channels == 1;
    });
    cubeb_device_collection_destroy(context, &found);
    return isMono;
}

/// PipeWire's own mix of two channels into one is 3 dB louder, and would clip.
void playMeanOfChannels(const SoundExchange &exchange, std::span<float> toPlay)
{
    std::array<float, 32768> both{};
    for (std::size_t start = 0; start < toPlay.size(); start += both.size() / 2) {
        const std::size_t frames = std::min(both.size() / 2, toPlay.size() - start);
        exchange({}, std::span(both).first(2 * frames));
        for (std::size_t i = 0; i < frames; ++i)
            toPlay[start + i] = (both[2 * i] + both[2 * i + 1]) / 2;
    }
}

} // namespace

SoundConnection::SoundConnection(SoundDirection direction) : m_direction(direction), m_context(newContext())
{
    if (m_context != nullptr)
        listDevices();
}

SoundConnection::~SoundConnection()
{
    endStream();
    if (m_context != nullptr)
        cubeb_destroy(m_context);
}

void SoundConnection::listDevices()
{
    const bool output = m_direction == SoundDirection::Output;
    cubeb_device_collection found{};
    if (cubeb_enumerate_devices(m_context, output ? CUBEB_DEVICE_TYPE_OUTPUT : CUBEB_DEVICE_TYPE_INPUT, &found)
        != CUBEB_OK)
        return;
    for (const cubeb_device_info &info : std::span(found.device, found.count)) {
        const SoundDevice device{.id = QString::fromUtf8(info.device_id),
                                 .name = QString::fromUtf8(info.friendly_name),
                                 .isDefault = (info.preferred & CUBEB_DEVICE_PREF_MULTIMEDIA) != 0};
        // Some sockets cannot sense their plug, so the default is trusted whatever it says of itself.
        const bool plugged = info.state == CUBEB_DEVICE_STATE_ENABLED || device.isDefault;
        if (plugged && device.id != "auto_null" && (output || !device.id.endsWith(".monitor"))) {
            m_devices.append(device);
            m_handles[device.id] = info.devid;
        }
    }
    cubeb_device_collection_destroy(m_context, &found);
}

bool SoundConnection::start(const QString &id, const SoundExchange &exchange, Seconds buffer)
{
    endStream();
    m_exchange = exchange;
    m_bufferSamples = static_cast<int>(sampleAt(buffer));
#ifdef Q_OS_WIN
    m_bufferSamples = std::min(m_bufferSamples, 1024); // WASAPI lags by all that is asked for
#endif
    const auto onData = [](cubeb_stream *, void *user, const void *heard, void *toPlay, long count) {
        auto &self = *static_cast<SoundConnection *>(user);
        const auto size = static_cast<std::size_t>(count);
        self.m_exchange({static_cast<const float *>(heard), heard != nullptr ? size : 0},
                        {static_cast<float *>(toPlay), toPlay != nullptr ? 2 * size : 0});
        self.m_exchanged += count;
        return count;
    };
    const auto onMonoData = [](cubeb_stream *, void *user, const void *, void *toPlay, long count) {
        auto &self = *static_cast<SoundConnection *>(user);
        playMeanOfChannels(self.m_exchange, {static_cast<float *>(toPlay), static_cast<std::size_t>(count)});
        self.m_exchanged += count;
        return count;
    };
    const bool isStereo = m_direction == SoundDirection::Output && !hasOneChannel(m_context, id);
    const cubeb_data_callback onOutput = isStereo ? +onData : +onMonoData;
    const auto onState = [](cubeb_stream *, void *user, cubeb_state state) {
        if (state == CUBEB_STATE_ERROR)
            static_cast<SoundConnection *>(user)->m_broken = true;
    };
    cubeb_stream_params format{.format = CUBEB_SAMPLE_FLOAT32NE,
                               .rate = workingRate,
                               .channels = isStereo ? 2U : 1U,
                               .layout = isStereo ? CUBEB_LAYOUT_STEREO : CUBEB_LAYOUT_MONO,
                               .prefs = CUBEB_STREAM_PREF_NONE};
    const cubeb_devid device = id.isEmpty() ? nullptr : m_handles.at(id);
    const int result = m_direction == SoundDirection::Output
                           ? cubeb_stream_init(m_context, &m_stream, "Pitchsail", nullptr, nullptr, device, &format,
                                               m_bufferSamples, onOutput, onState, this)
                           : cubeb_stream_init(m_context, &m_stream, "Pitchsail", device, &format, nullptr, nullptr,
                                               m_bufferSamples, onData, onState, this);
    if (result != CUBEB_OK)
        m_stream = nullptr;
    return m_stream != nullptr && cubeb_stream_start(m_stream) == CUBEB_OK;
}

void SoundConnection::endStream()
{
    if (m_stream == nullptr)
        return;
    cubeb_stream_stop(m_stream);
    cubeb_stream_destroy(std::exchange(m_stream, nullptr));
    m_exchanged = 0;
    m_broken = false;
}

QString SoundConnection::currentDevice() const
{
    cubeb_device *device = nullptr;
    if (m_stream == nullptr || !speaksPulse(m_context)
        || cubeb_stream_get_current_device(m_stream, &device) != CUBEB_OK)
        return {};
    QString id = QString::fromUtf8(m_direction == SoundDirection::Output ? device->output_name : device->input_name);
    cubeb_stream_device_destroy(m_stream, device);
    return id;
}

std::int64_t SoundConnection::samplesPlayed() const
{
    std::uint64_t position = 0;
    if (m_stream == nullptr || cubeb_stream_get_position(m_stream, &position) != CUBEB_OK)
        return std::max<std::int64_t>(0, m_exchanged - m_bufferSamples);
    return std::min<std::int64_t>(static_cast<std::int64_t>(position), m_exchanged);
}

} // namespace pitchsail
