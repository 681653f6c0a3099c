#pragma once

#include <QWidget>

class QDialogButtonBox;

namespace pitchsail {

/// Shows the page, and returns its buttons. With no parent it is a window of its own, which can go behind the others.
QDialogButtonBox *showReadingDialog(QWidget *parent, const QString &title, QWidget *page, QSize lines);

/// Lists the shortcut of every action in the window's menus, and the keys of sliders and figures.
void showShortcuts(QWidget &window);
void showGlossary(QWidget &window);
void showCredits(QWidget &window);
/// For a bug report.
QString systemDetails();

} // namespace pitchsail
