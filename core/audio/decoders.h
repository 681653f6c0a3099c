#pragma once

#include "core/audio/audio_reader.h"
#include "core/audio/file_parts.h"

namespace pitchsail {

/// Each returns null for bytes that it does not recognise. The bytes must outlive the reader.
std::unique_ptr<AudioReader> openWithSndfile(PartBytes &bytes);
std::unique_ptr<AudioReader> openWithFfmpeg(PartBytes &bytes, int track);

/// Reads one track, counted from 1, of all the parts of a file in turn.
std::unique_ptr<AudioReader> openParts(const std::filesystem::path &path, int track, bool warnOfOtherTracks);

/// Throws InputError past the limits.
void checkFormat(const AudioFormat &format);
void checkTrack(int track, int tracks);

/// It has its own type so that the search for a track with sound can go on to the next.
class UndecodableTrack : public InputError {
public:
    UndecodableTrack(const InputError &cause, int count)
        : InputError(cause.message().pattern, cause.message().arguments), tracks(count)
    {
    }
    int tracks;
};

} // namespace pitchsail
