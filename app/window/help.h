#pragma once

#include <QWidget>

class QDialogButtonBox;

namespace pitchsail {

/// Shows the page in a dialog that leaves the window usable, and returns its buttons. The size is as for fitToScreen().
QDialogButtonBox *showReadingDialog(QWidget &window, const QString &title, QWidget *page, QSize size);

/// Lists the shortcut of every action in the window's menus, and the keys of sliders and figures.
void showShortcuts(QWidget &window);
void showGlossary(QWidget &window);
void showCredits(QWidget &window);
/// For a bug report.
QString systemDetails();

} // namespace pitchsail
