#include "ui/document/scala_files.h"

#include "core/tuning/scala.h"
#include "ui/document/files.h"
#include "ui/document/text.h"
#include "ui/document/text_decoding.h"

namespace pitchsail {
namespace {

std::string scalaTextOf(const QString &path)
{
    return decodeText(readFile(path, largestScalaFile)).toStdString();
}

} // namespace

Scale readScale(const QString &path)
{
    return blaming(path, [&] { return parseScl(scalaTextOf(path)); });
}

KeyMap readKeyMap(const QString &path)
{
    return blaming(path, [&] { return parseKbm(scalaTextOf(path)); });
}

void writeScale(const QString &path, const Scale &scale)
{
    const QString text = qStringOf(sclText(scale));
    writeFile(path, decodeText(text.toLatin1()) == text ? text.toLatin1() : text.toUtf8());
}

} // namespace pitchsail
