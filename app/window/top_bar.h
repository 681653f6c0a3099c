#pragma once

#include <QWidget>

namespace pitchsail {

class MainWindow;

/// The one bar: the workspaces, Play with A and B, the search, and the ways to teach and to export.
class TopBar : public QWidget {
public:
    explicit TopBar(MainWindow &window);

private:
    QWidget *makeWorkspaceTabs();
    QWidget *makeSearch();
    void showExports(const QWidget &under);

    MainWindow &m_window;
};

} // namespace pitchsail
