#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Adds the results in these files, and in the files of these folders, to the class's, and shows them all. One that
/// cannot be read is named, and does not stop the others.
void collectHomework(Session &session, const QStringList &paths);

/// The same from the clipboard. False if that holds no result.
bool collectPastedHomework(Session &session);

} // namespace pitchsail
