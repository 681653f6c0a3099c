#pragma once

#include <QStringList>

namespace pitchsail {

class MainWindow;

/// The actions belong to the window too, so that their shortcuts work while the menu bar is hidden.
void addMenus(MainWindow &window);

} // namespace pitchsail
