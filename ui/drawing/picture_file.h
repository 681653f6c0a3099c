#pragma once

#include <QImage>

namespace pitchsail {

/// A photograph or a drawing, upright and no longer on either side than this. Throws InputError naming the file.
QImage readPicture(const QString &path, int longestSide);
/// For a file dialog.
QString pictureFilter();

} // namespace pitchsail
