#pragma once

#include <QWidget>

namespace pitchsail {

/// Opens a page of the installed manual, such as "index.md", or the one last read. Throws InputError if there is none.
void showManual(QWidget &window, const QString &page = {});

} // namespace pitchsail
