#pragma once

#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace pitchsail {

/// Gives the system back what has been freed. It takes milliseconds, so it is for after work on megabytes.
inline void returnFreedMemory()
{
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

} // namespace pitchsail
