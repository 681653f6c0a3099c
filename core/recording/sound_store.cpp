#include "core/recording/sound_store.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <cstdlib>
#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>
#endif

namespace pitchsail {
namespace {

constexpr std::int64_t storedSampleBytes = sizeof(std::int16_t);

#ifdef _WIN32
OVERLAPPED placeOfSample(std::int64_t sample)
{
    OVERLAPPED place{};
    place.Offset = static_cast<DWORD>(sample * storedSampleBytes);
    place.OffsetHigh = static_cast<DWORD>(sample * storedSampleBytes >> 32);
    return place;
}
#endif

} // namespace

std::shared_ptr<SoundStore> SoundStore::open(const std::filesystem::path &folder)
{
    std::error_code error;
    if (std::filesystem::create_directories(folder, error); error)
        return nullptr;
#ifdef _WIN32
    std::wstring name(MAX_PATH, L'\0');
    if (GetTempFileNameW(folder.c_str(), L"snd", 0, name.data()) == 0)
        return nullptr;
    const HANDLE file = CreateFileW(name.c_str(), GENERIC_READ | GENERIC_WRITE, 0, nullptr, CREATE_ALWAYS,
                                    FILE_FLAG_DELETE_ON_CLOSE, nullptr);
    return file == INVALID_HANDLE_VALUE ? nullptr : std::make_shared<SoundStore>(reinterpret_cast<std::intptr_t>(file));
#else
    if (rlimit size{}; getrlimit(RLIMIT_FSIZE, &size) == 0 && size.rlim_cur != RLIM_INFINITY)
        return nullptr; // to write past such a limit would end the program
    std::string name = (folder / "sound-XXXXXX").string();
    const int file = mkostemp(name.data(), O_CLOEXEC);
    if (file < 0)
        return nullptr;
    unlink(name.c_str());
    return std::make_shared<SoundStore>(file);
#endif
}

SoundStore::~SoundStore()
{
#ifdef _WIN32
    CloseHandle(reinterpret_cast<HANDLE>(m_file));
#else
    close(static_cast<int>(m_file));
#endif
}

bool SoundStore::write(std::int64_t firstSample, std::span<const std::int16_t> samples) const
{
#ifdef _WIN32
    OVERLAPPED place = placeOfSample(firstSample);
    DWORD done = 0;
    WriteFile(reinterpret_cast<HANDLE>(m_file), samples.data(), static_cast<DWORD>(samples.size_bytes()), &done,
              &place);
#else
    const ssize_t done =
        pwrite(static_cast<int>(m_file), samples.data(), samples.size_bytes(), firstSample * storedSampleBytes);
#endif
    return done == std::ssize(samples) * storedSampleBytes;
}

bool SoundStore::read(std::int64_t firstSample, std::span<std::int16_t> samples) const
{
#ifdef _WIN32
    OVERLAPPED place = placeOfSample(firstSample);
    DWORD done = 0;
    ReadFile(reinterpret_cast<HANDLE>(m_file), samples.data(), static_cast<DWORD>(samples.size_bytes()), &done, &place);
#else
    const ssize_t done =
        pread(static_cast<int>(m_file), samples.data(), samples.size_bytes(), firstSample * storedSampleBytes);
#endif
    return done == std::ssize(samples) * storedSampleBytes;
}

} // namespace pitchsail
