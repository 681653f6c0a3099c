#pragma once

#include "ui/session/session.h"

#include <QTimer>

class QLabel;
class QLineEdit;
class QSlider;
class QToolButton;

namespace pitchsail {

struct SliderRange {
    double from = 0;
    double to = 1;
};

/// One number of the state.
struct SliderSpec {
    QString name;
    /// What it is, in a sentence.
    QString about;
    std::function<double(const State &)> get;
    std::function<void(State &, double)> set;
    /// What the handle covers. A typed value may lie outside it, if `set` allows.
    std::function<SliderRange(const State &)> range;
    /// Of an arrow key. Shift makes it a tenth, and Ctrl or a Page key ten times. 0 takes a hundredth of the range.
    double step = 0;
    bool whole = false;
    bool logarithmic = false;
    QString unit;
    /// For values that are more than a number and a unit.
    std::function<QString(const State &, double)> format;
    std::function<double(const State &, const QString &)> parse;
    /// Where a dragged value comes to rest. Typed ones are taken as they are.
    std::function<double(const State &, double)> settle;
    /// Shown instead of the name, where room is short.
    QString symbol;
};

inline auto fixedRange(double from, double to)
{
    return [=](const State &) { return SliderRange{from, to}; };
}

/// Makes a slider read and show pitches, in any form that people type and in the unit that they prefer.
SliderSpec forPitch(SliderSpec spec);

/// A slider with a typed value beside it, and a button that sets it sweeping. A drag is one step to undo.
class ValueSlider : public QWidget {
public:
    ValueSlider(Session &session, SliderSpec spec, QWidget *parent = nullptr);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();
    void fitToFont();
    double valueAt(double share) const;
    double shareOf(double value) const;
    double normalStep() const;
    void apply(double value, Editor::Gesture gesture);
    void dragTo(double share, Editor::Gesture gesture);
    bool stepBy(const QKeyEvent &key);
    void takeTyped();
    void sweepOn();

    Session &m_session;
    SliderSpec m_spec;
    SliderRange m_range;
    QSlider *m_slider;
    QLineEdit *m_field;
    QToolButton *m_sweepButton;
    QLabel *m_label;
    QTimer m_sweepTimer;
    double m_sweepAngle = 0;
    Editor::Gesture m_gesture = Editor::noGesture;
};

} // namespace pitchsail
