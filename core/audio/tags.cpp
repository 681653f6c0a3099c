#include "core/audio/tags.h"

#include <algorithm>
#include <charconv>

namespace pitchsail {
namespace {

/// ID3v2 uses seven bits of each byte.
std::int64_t id3Length(std::string_view header)
{
    if (header.size() < 10 || header[3] < 2 || header[3] > 4)
        return 0;
    std::int64_t length = 0;
    for (const char byte : header.substr(6, 4))
        length = length << 7 | (byte & 0x7F);
    const bool hasFooter = (header[5] & 0x10) != 0;
    return length + (hasFooter ? 20 : 10);
}

std::int64_t lengthOfTagBefore(FileBytes &file, std::int64_t end)
{
    if (file.has(end - 32, "APETAGEX")) {
        const bool hasHeader = numberIn(file.at(end - 9, 1), ByteOrder::Little) >= 0x80;
        return numberIn(file.at(end - 20, 4), ByteOrder::Little) + (hasHeader ? 32 : 0);
    }
    if (file.has(end - 9, "LYRICS200")) {
        const std::string digits = file.at(end - 15, 6);
        int length = 0;
        std::from_chars(digits.data(), digits.data() + digits.size(), length);
        return file.has(end - 15 - length, "LYRICSBEGIN") ? length + 15 : 0;
    }
    if (file.has(end - 9, "LYRICSEND")) {
        constexpr int longestLyrics = 5120;
        return end - file.find("LYRICSBEGIN", std::max<std::int64_t>(0, end - longestLyrics));
    }
    if (file.has(end - 10, "3DI"))
        return id3Length(file.at(end - 10, 10));
    if (file.has(end - 128, "TAG") && !file.has(end - 131, "APETAGEX"))
        return file.has(end - 355, "TAG+") ? 355 : 128;
    return 0;
}

std::int64_t beforeZeros(FileBytes &file, std::int64_t begin, std::int64_t end)
{
    while (end > begin) {
        const std::int64_t from = std::max(begin, end - 4096);
        if (const std::size_t last = file.at(from, end - from).find_last_not_of('\0'); last != std::string::npos)
            return from + static_cast<std::int64_t>(last) + 1;
        end = from;
    }
    return end;
}

} // namespace

std::int64_t afterLeadingTags(FileBytes &file, std::int64_t offset)
{
    while (file.has(offset, "ID3")) {
        const std::int64_t length = id3Length(file.at(offset, 10));
        if (length == 0 || offset + length > file.size())
            break;
        offset += length;
    }
    return offset;
}

std::int64_t beforeTrailingTags(FileBytes &file, std::int64_t begin, std::int64_t end)
{
    for (;;) {
        const std::int64_t length = lengthOfTagBefore(file, end);
        if (length <= 0 || length > end - begin)
            return end;
        end -= length;
    }
}

std::int64_t beforeTagsAndPadding(FileBytes &file, std::int64_t begin, std::int64_t end)
{
    for (;;) {
        const std::int64_t padded = beforeTrailingTags(file, begin, end);
        const std::int64_t bare = beforeZeros(file, begin, padded);
        if (bare == end)
            return end;
        // A tag's own last bytes may be zeros, so it may end a little way into them.
        end = bare;
        for (std::int64_t tagEnd = bare; tagEnd <= std::min(padded, bare + 128) && end == bare; ++tagEnd)
            end = std::min(bare, beforeTrailingTags(file, begin, tagEnd));
    }
}

} // namespace pitchsail
