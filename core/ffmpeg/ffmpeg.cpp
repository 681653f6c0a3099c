#include "core/ffmpeg/ffmpeg.h"

#include "core/support/message.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

namespace pitchsail {
namespace {

void *findSymbol(const std::string &library, int version, const char *symbol)
{
    const std::string number = std::to_string(version);
#ifdef _WIN32
    const HMODULE handle = LoadLibraryA((library + "-" + number + ".dll").c_str());
    return handle ? reinterpret_cast<void *>(GetProcAddress(handle, symbol)) : nullptr;
#else
#ifdef __APPLE__
    // The bundle's own, then Homebrew's on each kind of Mac, then any that the system can find.
    const std::string file = "lib" + library + "." + number + ".dylib";
    const auto folders = {"@executable_path/../Frameworks/", "/opt/homebrew/lib/", "/usr/local/lib/", ""};
#else
    const std::string file = "lib" + library + ".so." + number;
    const auto folders = {""};
#endif
    for (const char *folder : folders) {
        if (void *handle = dlopen((folder + file).c_str(), RTLD_LAZY | RTLD_LOCAL))
            return dlsym(handle, symbol);
    }
    return nullptr;
#endif
}

void *requiredSymbol(const char *symbol)
{
    for (const auto &[library, version] :
         {std::pair("avformat", LIBAVFORMAT_VERSION_MAJOR), std::pair("avcodec", LIBAVCODEC_VERSION_MAJOR),
          std::pair("avutil", LIBAVUTIL_VERSION_MAJOR)}) {
        if (void *address = findSymbol(library, version, symbol))
            return address;
    }
    throw InputError("this format needs FFmpeg's libavformat %1, which is not installed",
                     {std::to_string(LIBAVFORMAT_VERSION_MAJOR)});
}

} // namespace

const Ffmpeg &ffmpeg()
{
    static const Ffmpeg loaded = [] {
        Ffmpeg functions;
#define PITCHSAIL_LOAD(name) functions.name = reinterpret_cast<decltype(&::name)>(requiredSymbol(#name));
        PITCHSAIL_FFMPEG_FUNCTIONS(PITCHSAIL_LOAD)
#undef PITCHSAIL_LOAD
        functions.av_log_set_level(AV_LOG_QUIET);
        return functions;
    }();
    return loaded;
}

void FfmpegDeleter::operator()(AVIOContext *io) const
{
    ffmpeg().av_freep(static_cast<void *>(&io->buffer));
    ffmpeg().avio_context_free(&io);
}

void FfmpegDeleter::operator()(AVFormatContext *container) const
{
    if (container->iformat != nullptr)
        ffmpeg().avformat_close_input(&container);
    else
        ffmpeg().avformat_free_context(container);
}

} // namespace pitchsail
