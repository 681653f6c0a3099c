#include "core/audio/decoders.h"
#include "core/audio/sound_queue.h"

#include <algorithm>
#include <exception>

namespace pitchsail {
namespace {

class JoinedReader : public AudioReader {
public:
    JoinedReader(const std::filesystem::path &path, int track, bool warnOfOtherTracks) : m_file(path), m_track(track)
    {
        if (!openNextPart())
            std::rethrow_exception(m_firstRefusal);
        m_format = m_reader->format();
        if (m_part.next < m_file.size())
            m_format.statedDuration.reset();
        m_queue = SoundQueue(m_format);
        if (warnOfOtherTracks)
            m_warnings.push_back(
                {std::string(forTranslation("of its %1 sound tracks only track %2 was read, the first that has sound")),
                 {std::to_string(m_format.tracks), std::to_string(track)}});
    }

    AudioFormat format() const override { return m_format; }

    int read(std::span<float> interleaved) override
    {
        while (m_queue.frames() == 0 && m_reader) {
            const AudioFormat own = m_reader->format();
            if (own.sampleRate == m_format.sampleRate && own.channels == m_format.channels) {
                if (const int frames = m_reader->read(interleaved); frames > 0)
                    return frames;
            } else if (convertSome(own)) {
                continue;
            }
            m_queue.flush();
            finishPart();
            if (m_part.next < m_file.size())
                openNextPart();
        }
        return m_queue.take(interleaved);
    }

    bool damaged() const override { return m_damaged || (m_reader && m_reader->damaged()); }

    std::vector<Message> warnings() const override
    {
        std::vector<Message> all = m_queue.warnings();
        all.insert(all.end(), m_warnings.begin(), m_warnings.end());
        if (m_unknownBytes > 0)
            all.push_back({std::string(forTranslation("%1 bytes of it could not be read as sound, and were left out")),
                           {std::to_string(m_unknownBytes)}});
        return all;
    }

private:
    bool convertSome(const AudioFormat &own)
    {
        Samples some(4096 * static_cast<std::size_t>(own.channels));
        some.resize(static_cast<std::size_t>(m_reader->read(some)) * own.channels);
        m_queue.add(some, own.sampleRate, own.channels);
        return !some.empty();
    }

    std::unique_ptr<AudioReader> openPart()
    {
        m_bytes.emplace(m_file, m_part);
        std::unique_ptr<AudioReader> reader = m_part.suitsSndfile ? openWithSndfile(*m_bytes) : nullptr;
        if (reader) {
            checkTrack(m_track, 1);
        } else {
            m_bytes->seek(0, SEEK_SET);
            reader = openWithFfmpeg(*m_bytes, m_track);
        }
        if (!reader)
            throw InputError("it is not audio in any known format, or its header is damaged");
        checkFormat(reader->format());
        return reader;
    }

    bool openNextPart()
    {
        do {
            m_part = partAt(m_file, m_part.next);
            try {
                m_reader = openPart();
                return true;
            } catch (const InputError &) {
                if (!m_firstRefusal)
                    m_firstRefusal = std::current_exception();
                m_unknownBytes += m_part.next - m_part.begin;
            }
        } while (m_part.next < m_file.size());
        return false;
    }

    void finishPart()
    {
        if (m_part.openEnded)
            closePart(m_file, m_part, m_part.begin + m_bytes->position());
        m_damaged = damaged() || m_part.cutShort;
        m_unknownBytes += m_part.unknownBytes;
        for (const Message &warning : m_reader->warnings()) {
            if (std::ranges::count(m_warnings, warning.pattern, &Message::pattern) == 0)
                m_warnings.push_back(warning);
        }
        m_reader.reset();
    }

    FileBytes m_file;
    int m_track;
    FilePart m_part;
    std::optional<PartBytes> m_bytes;
    std::unique_ptr<AudioReader> m_reader;
    AudioFormat m_format;
    SoundQueue m_queue{m_format};
    std::exception_ptr m_firstRefusal;
    std::vector<Message> m_warnings;
    std::int64_t m_unknownBytes = 0;
    bool m_damaged = false;
};

} // namespace

std::unique_ptr<AudioReader> openParts(const std::filesystem::path &path, int track, bool warnOfOtherTracks)
{
    return std::make_unique<JoinedReader>(path, track, warnOfOtherTracks);
}

} // namespace pitchsail
