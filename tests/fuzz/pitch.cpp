#include "core/units/interval_names.h"
#include "core/units/pitch_parser.h"
#include "tests/fuzz/fuzz_input.h"

int LLVMFuzzerTestOneInput(const unsigned char *data, std::size_t size)
{
    using namespace pitchsail;
    return fuzzWith(data, size, [](const QByteArray &bytes) {
        const Notation notation{.language = static_cast<NoteLanguage>(bytes.size() % 3)};
        const auto value = parsePitchOrInterval(bytes.toStdString(), notation);
        if (const auto *interval = std::get_if<TypedInterval>(&value)) {
            nameOfInterval(interval->size).text();
            nearestSimpleRatio(interval->size);
        } else if (noteWithCents(std::get<Hertz>(value), notation).empty()) {
            std::abort();
        }
    });
}
