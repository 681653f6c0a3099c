#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>

namespace pitchsail {

/// Samples in a scratch file that goes when this does, even in a crash. It takes no lock, so the sound thread can
/// read one part while others are written.
class SoundStore {
public:
    /// Null if no file can be made there.
    static std::shared_ptr<SoundStore> open(const std::filesystem::path &folder);
    /// Takes over a file descriptor, or on Windows a handle.
    explicit SoundStore(std::intptr_t file) : m_file(file) {}
    SoundStore(const SoundStore &) = delete;
    SoundStore &operator=(const SoundStore &) = delete;
    ~SoundStore();

    /// Each is false unless it did the whole.
    bool write(std::int64_t firstSample, std::span<const std::int16_t> samples) const;
    bool read(std::int64_t firstSample, std::span<std::int16_t> samples) const;

private:
    std::intptr_t m_file;
};

} // namespace pitchsail
