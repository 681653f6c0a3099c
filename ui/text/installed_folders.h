#pragma once

#include <QStringList>

namespace pitchsail {

/// Where a folder that comes with the program, such as "fonts", may be: beside it, as on Windows; under share/, as on
/// Linux; or in a Mac's bundle.
QStringList installedFolders(const QString &name);

} // namespace pitchsail
