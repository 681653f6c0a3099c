#pragma once

// A file named *_simd.cpp is compiled by Highway once for each set of vector instructions. It includes this header
// before Highway's own, and calls the best copy that the processor can run through PITCHSAIL_FASTEST.

// We gain nothing from the sets that are left out, and SVE's vectors cannot be kept in arrays.
#define HWY_DISABLED_TARGETS ((HWY_AVX3 - 1) | HWY_SSE4 | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128)
#if !defined(__x86_64__) && !defined(_M_X64)
#define HWY_COMPILE_ONLY_STATIC
#endif
// Highway's assertions would need its shared library. See processorTargets().
#define HWY_IS_DEBUG_BUILD 0

#include <bit>
#include <cstdint>
#include <hwy/targets.h>

namespace pitchsail {

/// Highway's bits for the optional instruction sets that this processor has.
inline std::int64_t processorTargets()
{
#if defined(HWY_COMPILE_ONLY_STATIC)
    return 0;
#elif defined(_WIN32)
    return hwy::SupportedTargets();
#else
    // Highway's library would say the same, but it times the clock as it loads, which adds 3 ms to every start.
    __builtin_cpu_init();
    if (!__builtin_cpu_supports("ssse3"))
        return 0;
    if (!(__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2")))
        return HWY_SSSE3;
    if (!(__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq")
          && __builtin_cpu_supports("avx512bw")))
        return HWY_SSSE3 | HWY_AVX2;
    return HWY_SSSE3 | HWY_AVX2 | HWY_AVX3;
#endif
}

/// A copy is null if it was not compiled.
template <class Function>
Function *fastestCopy(Function *baseline, decltype(baseline) ssse3, decltype(baseline) avx2, decltype(baseline) avx512)
{
    static const std::int64_t targets = processorTargets();
    if (avx512 != nullptr && (targets & HWY_AVX3) != 0)
        return avx512;
    if (avx2 != nullptr && (targets & HWY_AVX2) != 0)
        return avx2;
    return ssse3 != nullptr && (targets & HWY_SSSE3) != 0 ? ssse3 : baseline;
}

/// Lists the places of the bits that are set, counted from a first, and returns the end of the list. Highway's own
/// CompressStore copies a table at every call in some versions, and is slower.
inline int *listBits(std::uint64_t bits, int first, int *places)
{
    for (; bits != 0; bits &= bits - 1)
        *places++ = first + std::countr_zero(bits);
    return places;
}

} // namespace pitchsail

#define PITCHSAIL_FASTEST(name)                                                                                        \
    fastestCopy(&HWY_STATIC_DISPATCH(name), HWY_CHOOSE_SSSE3(name), HWY_CHOOSE_AVX2(name), HWY_CHOOSE_AVX3(name))
