#pragma once

#include <version>

#ifdef __cpp_lib_jthread

#include <stop_token>

namespace pitchsail {

using StopSource = std::stop_source;
using StopToken = std::stop_token;

} // namespace pitchsail

#else

#include <atomic>
#include <memory>

namespace pitchsail {

// libc++ before version 20 has no std::stop_token. These are the parts of it that we use, under the standard's names.
// NOLINTBEGIN(readability-identifier-naming)
class StopToken {
public:
    bool stop_requested() const noexcept { return m_stopped && *m_stopped; }

private:
    friend class StopSource;
    std::shared_ptr<const std::atomic<bool>> m_stopped;
};

class StopSource {
public:
    /// True for the first request only.
    bool request_stop() noexcept { return m_stopped && !m_stopped->exchange(true); }
    bool stop_requested() const noexcept { return m_stopped && *m_stopped; }
    StopToken get_token() const noexcept
    {
        StopToken token;
        token.m_stopped = m_stopped;
        return token;
    }

private:
    std::shared_ptr<std::atomic<bool>> m_stopped = std::make_shared<std::atomic<bool>>(false);
};
// NOLINTEND(readability-identifier-naming)

} // namespace pitchsail

#endif
