#pragma once

#include "ui/controls/icons.h"
#include "ui/controls/look.h"
#include "ui/controls/value_slider.h"

class QComboBox;
class QPushButton;
class QBoxLayout;
class QMenu;

namespace pitchsail {

struct ButtonSpec {
    QString text;
    QString about;
    /// An InputError from it is reported.
    std::function<void()> act;
    /// For a button that stays down while something goes on.
    std::function<bool()> isOn;
    /// One that plays shows the sign for stopping while it is down.
    Icon icon = Icon::None;
};

inline ButtonSpec withIcon(Icon icon, ButtonSpec spec)
{
    spec.icon = icon;
    return spec;
}

/// A menu that takes little width, and ignores the wheel so that scrolling past it changes nothing.
QComboBox *makeChoice(const QString &name, const QString &about);
QPushButton *makeButton(Session &session, const ButtonSpec &spec, Look look = Look::Plain);
/// Only its icon is shown. Its text is its name for a screen reader.
QPushButton *makeIconButton(Session &session, ButtonSpec spec);
/// The same thing as an entry of a menu that is made anew each time it opens.
QAction *addToMenu(QMenu &menu, Session &session, const ButtonSpec &spec);
/// A label that shows any text as it is, and wraps.
QLabel *plainLabel(const QString &text = {});

/// A stack or a row of controls, each tied to the state: it shows the state, and edits it.
class ControlStack : public QWidget {
public:
    explicit ControlStack(Session &session, Qt::Orientation orientation = Qt::Vertical);

    /// In a row, it takes this share of the spare room.
    void add(QWidget *control, int stretch = 0);
    void addStretch();
    ValueSlider *addSlider(SliderSpec spec);
    void addChoice(const QString &name, const QString &about, const std::function<QStringList(const State &)> &options,
                   const std::function<int(const State &)> &get, const std::function<void(State &, int)> &set);
    /// A choice among the values of an enum or small int, which `field` finds in the state.
    template <class Field>
    void addChoice(const QString &name, const QString &about, const QStringList &options, Field field)
    {
        addChoice(
            name, about, [options](const State &) { return options; },
            [field](const State &state) { return static_cast<int>(field(state)); },
            [field](State &state, int index) {
                field(state) = static_cast<std::remove_reference_t<decltype(field(state))>>(index);
            });
    }
    template <class Field>
    void addCheck(const QString &name, const QString &about, Field field)
    {
        addCheck(
            name, about, [field](const State &state) { return field(state); },
            [field](State &state, bool on) { field(state) = on; });
    }
    void addCheck(const QString &name, const QString &about, const std::function<bool(const State &)> &get,
                  const std::function<void(State &, bool)> &set);
    enum class FieldHolds { OneValue, NoteList };
    void addField(const QString &name, const QString &about, const std::function<QString(const State &)> &get,
                  const std::function<void(State &, const QString &)> &set, FieldHolds holds = FieldHolds::OneValue);
    void addButtons(const std::vector<ButtonSpec> &buttons);
    /// Words that follow the state. Hidden while there are none.
    void addNote(const std::function<QString()> &text);
    /// Controls that are there only while a condition holds.
    ControlStack &addWhen(const std::function<bool(const State &)> &condition);
    /// A name, and beside it a control.
    void addRow(const QString &name, const QString &about, QWidget *control);

    Session &session() const { return m_session; }
    /// A button's action that makes an edit.
    ButtonSpec editing(const QString &text, const QString &about, const Edit &edit) const;

private:
    Session &m_session;
    Qt::Orientation m_orientation;
    QBoxLayout *m_layout;
};

} // namespace pitchsail
