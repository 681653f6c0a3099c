#pragma once

#include "ui/session/session.h"

#include <QTimer>

class QLabel;
class QLineEdit;

class QToolButton;

namespace pitchsail {

class FineSlider;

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
    /// Shown instead of the name, where what it belongs to is plain from its place.
    QString label;
    /// For a slider that serves one thing after another: its name and its tone now.
    std::function<QString(const State &)> nameNow;
    std::function<int(const State &)> tone;
    /// Whether the range lies round the value, and so is asked for again only when the handle comes to rest at an end.
    bool rangeFollowsValue = false;
    /// Done once the value has come to rest, in the same step to undo.
    Edit finish;
};

inline auto fixedRange(double from, double to)
{
    return [=](const State &) { return SliderRange{from, to}; };
}

/// Makes a slider read and show pitches, in any form that people type and in the unit that they prefer.
SliderSpec forPitch(SliderSpec spec);

/// Makes a slider of pitch cover a fifth either side of its value, within these limits, so that it can be tuned by
/// hand.
SliderSpec nearItsValue(SliderSpec spec);

/// A slider with a typed value beside it, and a button that sets it sweeping. A drag is one step to undo.
class ValueSlider : public QWidget {
public:
    /// A stack of them has each on two lines, and a row on one.
    ValueSlider(Session &session, SliderSpec spec, Qt::Orientation ofStack = Qt::Vertical);

    /// Gives the label a fixed width, in lines of type, so that sliders above one another line up. The room after its
    /// words can hold a small control.
    void alignLabel(double lines, QWidget *extra = nullptr);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;
    void changeEvent(QEvent *event) override;
    void hideEvent(QHideEvent *event) override;

private:
    void refresh();
    void fitToFont();
    void showName(const QString &name);
    double valueAt(double share) const;
    double shareOf(double value) const;
    double normalStep() const;
    void refreshRange(double value, bool isAnother);
    void apply(double value, Editor::Gesture gesture);
    void finishEdit();
    void dragTo(double share, Editor::Gesture gesture);
    bool stepBy(const QKeyEvent &key);
    void takeTyped();
    void sweepOn();

    Session &m_session;
    SliderSpec m_spec;
    SliderRange m_range{.from = 1, .to = 1};
    FineSlider *m_slider;
    QLineEdit *m_field;
    QToolButton *m_sweepButton;
    QLabel *m_label;
    double m_labelLines = 0;
    bool m_hasEdited = false;
    QTimer m_sweepTimer;
    double m_sweepAngle = 0;
    Editor::Gesture m_gesture = Editor::noGesture;
};

} // namespace pitchsail
