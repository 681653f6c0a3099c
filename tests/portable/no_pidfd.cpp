// QEMU 7 cannot give a new process a descriptor (CLONE_PIDFD), yet passes Qt's test for that, so QProcess starts
// nothing. This answers the test as an older kernel does, and Qt then uses a plain fork.

#include <array>
#include <cerrno>
#include <cstdarg>
#include <dlfcn.h>
#include <sys/syscall.h>
#include <sys/wait.h>

extern "C" long syscall(long number, ...) noexcept
{
    std::array<long, 6> arguments{};
    va_list list;
    va_start(list, number);
    for (long &argument : arguments)
        argument = va_arg(list, long);
    va_end(list);
    if (number == SYS_waitid && static_cast<int>(arguments[0]) == P_PIDFD) {
        errno = EINVAL;
        return -1;
    }
    const auto real = reinterpret_cast<long (*)(long, ...)>(dlsym(RTLD_NEXT, "syscall"));
    return real(number, arguments[0], arguments[1], arguments[2], arguments[3], arguments[4], arguments[5]);
}
