#include "tests/fuzz/fuzz_input.h"
#include "ui/files/praat_reader.h"
#include "ui/files/tables/tables.h"
#include "ui/files/text_decoding.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, std::size_t size)
{
    using namespace pitchsail;
    fuzzWith(data, size, [](const QByteArray &bytes) { kindOfMarkedText(decodeText(bytes)); });
    fuzzWith(data, size, [](const QByteArray &bytes) { readTextGrid(decodeText(bytes)); });
    fuzzWith(data, size, [](const QByteArray &bytes) { readPitchTier(decodeText(bytes)); });
    fuzzWith(data, size, [](const QByteArray &bytes) { readAudacityLabels(decodeText(bytes)); });
    return fuzzWith(data, size, [](const QByteArray &bytes) { readPoints(decodeText(bytes)); });
}
