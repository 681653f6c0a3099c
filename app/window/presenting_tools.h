#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

class MainWindow;
class PenLayer;

/// What a speaker uses in front of a class, when the window's own bar is hidden.
class PresentingTools : public QObject {
public:
    /// The pen draws over `stage`.
    PresentingTools(MainWindow &window, QWidget &stage);
    ~PresentingTools() override;

    std::vector<ButtonSpec> buttons();

    /// Putting it down rubs out what it drew, as does a change of step.
    void togglePen();
    void toggleLargePointer();
    void toggleMicrophone();
    /// Says what the view under the pointer is, or else the one last used.
    void explainView();

private:
    MainWindow &m_window;
    PenLayer *m_pen;
    bool m_hasLargePointer = false;
};

} // namespace pitchsail
