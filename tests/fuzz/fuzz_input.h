#pragma once

#include "core/support/message.h"

#include <QByteArray>

/// Hands the fuzzer's bytes to a parser. Refusing them is fine; anything else that escapes is a fault.
template <class Parse>
int fuzzWith(const unsigned char *data, std::size_t size, Parse parse)
{
    try {
        parse(QByteArray(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)));
    } catch (const pitchsail::InputError &) {
        return 0;
    }
    return 0;
}

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" [[gnu::visibility("default")]] int LLVMFuzzerTestOneInput(const unsigned char *data, std::size_t size);
