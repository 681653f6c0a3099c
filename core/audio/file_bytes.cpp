#include "core/audio/file_bytes.h"

#include <algorithm>

namespace pitchsail {
namespace {

constexpr std::int64_t windowBytes = 1 << 14;

} // namespace

FileBytes::FileBytes(const std::filesystem::path &path)
    : m_file(path, std::ios::binary), m_size(static_cast<std::int64_t>(std::filesystem::file_size(path)))
{
}

std::int64_t FileBytes::read(std::int64_t offset, std::span<char> bytes)
{
    if (offset < 0 || offset >= m_size)
        return 0;
    if (offset != m_position)
        m_file.seekg(offset);
    const std::int64_t count = m_file.read(bytes.data(), std::ssize(bytes)).gcount();
    m_file.clear();
    m_position = offset + count;
    return count;
}

std::string FileBytes::at(std::int64_t offset, std::int64_t count)
{
    if (offset < 0 || offset >= m_size || count <= 0)
        return {};
    if (offset < m_windowStart || std::min(offset + count, m_size) > m_windowStart + std::ssize(m_window)) {
        m_window.resize(std::max(count, windowBytes));
        m_window.resize(read(offset, m_window));
        m_windowStart = offset;
    }
    return m_window.substr(offset - m_windowStart, count);
}

std::int64_t FileBytes::find(std::string_view bytes, std::int64_t from)
{
    for (; from < m_size; from += windowBytes) {
        if (const std::size_t found = at(from, windowBytes + std::ssize(bytes)).find(bytes); found != std::string::npos)
            return from + static_cast<std::int64_t>(found);
    }
    return m_size;
}

std::int64_t numberIn(std::string_view bytes, ByteOrder order)
{
    std::uint64_t number = 0;
    for (std::size_t i = 0; i < bytes.size(); ++i)
        number = number << 8 | static_cast<unsigned char>(bytes[order == ByteOrder::Big ? i : bytes.size() - 1 - i]);
    return static_cast<std::int64_t>(std::min(number, std::uint64_t{1} << 60));
}

std::string bytesOf(std::int64_t number, int count, ByteOrder order)
{
    std::string bytes;
    for (int i = 0; i < count; ++i)
        bytes += static_cast<char>(number >> 8 * (order == ByteOrder::Big ? count - 1 - i : i));
    return bytes;
}

} // namespace pitchsail
