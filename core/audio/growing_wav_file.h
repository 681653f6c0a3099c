#pragma once

#include "core/audio/audio_reader.h"

namespace pitchsail {

/// A 24-bit mono WAV file at the working rate that is whole after every append, so that a crash loses none of it.
/// Failures throw InputError with the cause, which does not repeat the file's name.
class GrowingWavFile {
public:
    explicit GrowingWavFile(const std::filesystem::path &path);
    ~GrowingWavFile();
    GrowingWavFile(const GrowingWavFile &) = delete;
    GrowingWavFile &operator=(const GrowingWavFile &) = delete;

    void append(std::span<const float> samples);

private:
    struct Handle;
    std::unique_ptr<Handle> m_handle;
};

} // namespace pitchsail
