#pragma once

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <string>

namespace pitchsail {

/// A seekable file in memory, for encoders whose output must be whole before anything touches the disk.
struct MemoryFile {
    std::string bytes;
    std::int64_t position = 0;

    std::int64_t write(const void *data, std::int64_t count)
    {
        bytes.resize(std::max<std::int64_t>(std::ssize(bytes), position + count));
        std::copy_n(static_cast<const char *>(data), count, bytes.begin() + position);
        position += count;
        return count;
    }
    std::int64_t seek(std::int64_t offset, int whence)
    {
        if (whence == SEEK_CUR)
            offset += position;
        else if (whence == SEEK_END)
            offset += std::ssize(bytes);
        return position = offset;
    }
};

} // namespace pitchsail
