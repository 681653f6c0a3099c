#include "tests/fuzz/fuzz_input.h"
#include "ui/files/lecture_file.h"
#include "ui/files/student_result.h"
#include "ui/files/text_decoding.h"

#include <QTemporaryFile>

int LLVMFuzzerTestOneInput(const unsigned char *data, std::size_t size)
{
    using namespace pitchsail;
    const auto collect = [](const QString &text) {
        ComplexState complex;
        for (const StudentResult &result : readResults(text))
            addResult(complex, result);
    };
    fuzzWith(data, size, [&](const QByteArray &bytes) { collect(decodeText(bytes)); });
    fuzzWith(data, size, [&](const QByteArray &bytes) {
        collect(resultOpening + QString::fromLatin1(bytes.toBase64()) + resultClosing);
    });
    return fuzzWith(data, size, [](const QByteArray &bytes) {
        QTemporaryFile file;
        if (file.open() && file.write(bytes) == bytes.size() && file.flush())
            documentInLecture(file.fileName());
    });
}
