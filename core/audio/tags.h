#pragma once

#include "core/audio/file_bytes.h"

namespace pitchsail {

/// Skips any ID3v2 tags that start here.
std::int64_t afterLeadingTags(FileBytes &file, std::int64_t offset);

/// Where the ID3v1, ID3v2, APE and Lyrics3 tags that close this range begin.
std::int64_t beforeTrailingTags(FileBytes &file, std::int64_t begin, std::int64_t end);

/// The same, with zeros too. Sound may itself end in zeros, so it ends here or later.
std::int64_t beforeTagsAndPadding(FileBytes &file, std::int64_t begin, std::int64_t end);

} // namespace pitchsail
