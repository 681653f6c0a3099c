#pragma once

#include <QString>

namespace pitchsail {

/// Text as people save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, or else Windows-1252.
/// Every line ending becomes a line feed.
QString decodeText(const QByteArray &bytes);

} // namespace pitchsail
