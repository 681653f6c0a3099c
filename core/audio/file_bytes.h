#pragma once

#include <cstdint>
#include <filesystem>
#include <fstream>
#include <span>
#include <string>

namespace pitchsail {

/// Reads a file at any offset. Whatever lies outside it is simply missing from an answer.
class FileBytes {
public:
    explicit FileBytes(const std::filesystem::path &path);

    std::int64_t size() const { return m_size; }
    /// Returns how many bytes there were.
    std::int64_t read(std::int64_t offset, std::span<char> bytes);
    /// For headers: near neighbours cost no further reading.
    std::string at(std::int64_t offset, std::int64_t count);
    bool has(std::int64_t offset, std::string_view bytes) { return at(offset, std::ssize(bytes)) == bytes; }
    /// The size of the file, if they do not occur.
    std::int64_t find(std::string_view bytes, std::int64_t from);

private:
    std::ifstream m_file;
    std::int64_t m_size;
    std::int64_t m_position = 0;
    std::string m_window;
    std::int64_t m_windowStart = 0;
};

enum class ByteOrder { Little, Big };

/// Of up to eight bytes. It stops at 2^60, so that sums of offsets cannot overflow.
std::int64_t numberIn(std::string_view bytes, ByteOrder order);
std::string bytesOf(std::int64_t number, int count, ByteOrder order);

} // namespace pitchsail
