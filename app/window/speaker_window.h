#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

class MainWindow;

/// For the laptop, while the projector shows the window: the notes, what comes next, and the controls.
class SpeakerWindow : public QWidget {
public:
    explicit SpeakerWindow(MainWindow &window);

private:
    QWidget *makeWords();
    QWidget *makeButtons();
    void refresh();
    void showSlider(const LessonStep *step);

    MainWindow &m_window;
    QLabel *m_now;
    QLabel *m_notes;
    QLabel *m_answer;
    QLabel *m_next;
    ControlStack *m_sliderRow;
    QWidget *m_slider = nullptr;
    /// The step that the slider was made for.
    std::optional<LessonStep> m_sliderOf;
};

} // namespace pitchsail
