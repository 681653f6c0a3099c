#pragma once

#include <QWidget>

namespace pitchsail {

/// Lists the shortcut of every action in the window's menus, and the keys of sliders and figures.
void showShortcuts(QWidget &window);
void showGlossary(QWidget &window);
void showCredits(QWidget &window);
/// For a bug report.
QString systemDetails();

} // namespace pitchsail
