#pragma once

#include "core/audio/file_bytes.h"

#include <map>

namespace pitchsail {

/// One whole stream within a file. Most files are one part, but some are several joined end to end.
struct FilePart {
    std::int64_t begin = 0;
    std::int64_t end = 0;
    /// Where another part may begin. Only tags and padding lie between.
    std::int64_t next = 0;
    /// Bytes to read in place of those at these offsets, which state a wrong length.
    std::map<std::int64_t, std::string> corrections;
    bool suitsSndfile = false;
    /// Its header counts samples and not bytes, so only decoding shows where it ends.
    bool openEnded = false;
    bool cutShort = false;
    /// Bytes before `next` that are neither sound, tags nor padding.
    std::int64_t unknownBytes = 0;
};

FilePart partAt(FileBytes &file, std::int64_t offset);
/// For WAV and AIFF.
FilePart chunkedPartAt(FileBytes &file, std::int64_t begin);
/// Finds `next` and `unknownBytes` for an open-ended part, whose decoder stopped reading here.
void closePart(FileBytes &file, FilePart &part, std::int64_t stoppedAt);

/// Shows a part to a decoder as if it were a whole file.
class PartBytes {
public:
    PartBytes(FileBytes &file, FilePart part) : m_file(file), m_part(std::move(part)) {}

    std::int64_t size() const { return m_part.end - m_part.begin; }
    std::int64_t position() const { return m_position; }
    std::int64_t read(void *bytes, std::int64_t count);
    /// As fseek, but returns the new position, or -1.
    std::int64_t seek(std::int64_t offset, int whence);

private:
    FileBytes &m_file;
    FilePart m_part;
    std::int64_t m_position = 0;
};

} // namespace pitchsail
