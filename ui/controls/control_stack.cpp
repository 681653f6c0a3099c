#include "ui/controls/control_stack.h"

#include "ui/controls/typed_text.h"
#include "ui/text/note_list.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QWheelEvent>

namespace pitchsail {
namespace {

class Choice : public QComboBox {
protected:
    void wheelEvent(QWheelEvent *event) override { event->ignore(); }

public:
    void showPopup() override
    {
        view()->setMinimumWidth(view()->sizeHintForColumn(0) + 2 * fontMetrics().height());
        QComboBox::showPopup();
    }
};

} // namespace

QComboBox *makeChoice(const QString &name, const QString &about)
{
    auto *choice = new Choice;
    choice->setAccessibleName(name);
    choice->setToolTip(about);
    choice->setFocusPolicy(Qt::TabFocus); // so that Space still plays after a click
    choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    choice->setMinimumContentsLength(4);
    choice->setMaxVisibleItems(32);
    return choice;
}

QPushButton *makeButton(Session &session, const ButtonSpec &spec, Look look)
{
    auto *button = new QPushButton(spec.text);
    const QPalette::ColorRole ink = look == Look::Accent ? QPalette::HighlightedText : QPalette::ButtonText;
    setLook(*button, look);
    button->setIcon(iconOf(spec.icon, ink));
    button->setToolTip(spec.about);
    button->setAccessibleName(std::ranges::any_of(spec.text, [](QChar c) { return c.isLetter(); }) ? spec.text
                                                                                                   : spec.about);
    button->setAccessibleDescription(spec.about);
    button->setFocusPolicy(Qt::TabFocus);
    button->setAutoDefault(false);
    button->setCheckable(spec.isOn != nullptr);
    if (spec.icon == Icon::Play)
        QObject::connect(button, &QPushButton::toggled, button,
                         [button, ink](bool on) { button->setIcon(iconOf(on ? Icon::Stop : Icon::Play, ink)); });
    const auto refresh = [button, isOn = spec.isOn] {
        if (isOn)
            button->setChecked(isOn());
    };
    QObject::connect(button, &QPushButton::clicked, button, [&session, button, act = spec.act, refresh] {
        enterTypedValue(*button->window());
        session.attempt(act);
        refresh();
    });
    if (spec.isOn)
        session.watch(button, refresh);
    return button;
}

QPushButton *makeIconButton(Session &session, ButtonSpec spec)
{
    if (spec.about.isEmpty())
        spec.about = spec.text;
    QPushButton *button = makeButton(session, spec, Look::Quiet);
    button->setText({});
    button->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    return button;
}

QAction *addToMenu(QMenu &menu, Session &session, const ButtonSpec &spec)
{
    QAction *action = menu.addAction(spec.text, &session, [&session, act = spec.act] { session.attempt(act); });
    action->setIcon(iconOf(spec.icon == Icon::Play && spec.isOn && spec.isOn() ? Icon::Stop : spec.icon));
    action->setToolTip(spec.about);
    menu.setToolTipsVisible(true);
    return action;
}

QLabel *plainLabel(const QString &text)
{
    auto *label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    return label;
}

ControlStack::ControlStack(Session &session, Qt::Orientation orientation)
    : m_session(session), m_orientation(orientation),
      m_layout(new QBoxLayout(orientation == Qt::Vertical ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this))
{
    m_layout->setContentsMargins(0, 0, 0, 0);
    m_layout->setSpacing(orientation == Qt::Vertical ? spacingUnit() / 2 : spacingUnit());
}

void ControlStack::add(QWidget *control, int stretch)
{
    m_layout->addWidget(control, m_orientation == Qt::Horizontal ? stretch : 0);
}

void ControlStack::addStretch()
{
    m_layout->addStretch();
}

ValueSlider *ControlStack::addSlider(SliderSpec spec)
{
    auto *slider = new ValueSlider(m_session, std::move(spec), m_orientation);
    add(slider, 1);
    return slider;
}

void ControlStack::addRow(const QString &name, const QString &about, QWidget *control)
{
    const bool stacked = m_orientation == Qt::Vertical;
    auto *label = new QLabel(name);
    label->setForegroundRole(stacked ? QPalette::WindowText : QPalette::PlaceholderText);
    if (auto *choice = qobject_cast<QComboBox *>(control); choice != nullptr && !stacked)
        choice->setMinimumContentsLength(8);
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(label, stacked ? 2 : 0);
    layout->addWidget(control, 3);
    row->setToolTip(about);
    add(row);
}

void ControlStack::addChoice(const QString &name, const QString &about,
                             const std::function<QStringList(const State &)> &options,
                             const std::function<int(const State &)> &get, const std::function<void(State &, int)> &set)
{
    QComboBox *choice = makeChoice(name, about);
    const auto refresh = [=, this, shown = std::make_shared<QStringList>()] {
        if (const QStringList wanted = options(m_session.state()); wanted != *shown) {
            *shown = wanted;
            choice->clear();
            choice->addItems(wanted);
        }
        choice->setCurrentIndex(get(m_session.state()));
    };
    connect(choice, &QComboBox::activated, this, [=, this](int index) {
        m_session.editor().edit(name, [&](State &state) { set(state, index); });
        refresh();
    });
    m_session.watch(choice, refresh);
    addRow(name, about, choice);
}

void ControlStack::addCheck(const QString &name, const QString &about, const std::function<bool(const State &)> &get,
                            const std::function<void(State &, bool)> &set)
{
    auto *check = new QCheckBox(name);
    check->setToolTip(about);
    check->setAccessibleName(name);
    check->setFocusPolicy(Qt::TabFocus);
    connect(check, &QCheckBox::clicked, this,
            [=, this](bool on) { m_session.editor().edit(name, [&](State &state) { set(state, on); }); });
    m_session.watch(check, [=, this] { check->setChecked(get(m_session.state())); });
    add(check);
}

void ControlStack::addField(const QString &name, const QString &about, const std::function<QString(const State &)> &get,
                            const std::function<void(State &, const QString &)> &set, FieldHolds holds)
{
    auto *field = new QLineEdit;
    field->setAccessibleName(name);
    field->setTextMargins(spacingUnit() / 2, 0, 0, 0);
    const auto refresh = [=, this] {
        if (const QString text = get(m_session.state()); !field->isModified() && field->text() != text) {
            field->setText(text);
            field->setCursorPosition(0); // or a long text would show only its end
        }
    };
    connect(field, &QLineEdit::editingFinished, this, [=, this] {
        if (!field->isModified())
            return;
        // Refused text stays, to be corrected, for as long as the field has the focus.
        const QString text = field->text();
        const bool taken = m_session.editor().edit(name, [&](State &state) { set(state, text); });
        if (const Notation &notation = m_session.state().notation; taken)
            m_session.showRemarks(holds == FieldHolds::NoteList ? remarksOnNoteList(text, notation)
                                                                : remarksOnNames({text}, notation));
        field->setModified(!taken && field->hasFocus());
        refresh();
    });
    connect(
        qApp, &QApplication::focusChanged, field,
        [=](QWidget *left) {
            if (left == field) {
                field->setModified(false);
                refresh();
            }
        },
        Qt::QueuedConnection);
    m_session.watch(field, refresh);
    addRow(name, about, field);
}

void ControlStack::addButtons(const std::vector<ButtonSpec> &buttons)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacingUnit() / 2);
    if (m_orientation == Qt::Horizontal)
        row->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    for (const ButtonSpec &spec : buttons) {
        QPushButton *button = makeButton(m_session, spec);
        if (m_orientation == Qt::Vertical)
            button->setSizePolicy(QSizePolicy::Ignored,
                                  QSizePolicy::Fixed); // a row shares its width by the length of the words
        layout->addWidget(button, button->sizeHint().width());
    }
    add(row);
}

void ControlStack::addNote(const std::function<QString()> &text)
{
    QLabel *note = plainLabel();
    note->setForegroundRole(QPalette::PlaceholderText);
    add(note);
    m_session.watch(this, [=] {
        note->setText(text());
        note->setHidden(note->text().isEmpty());
    });
}

ControlStack &ControlStack::addWhen(const std::function<bool(const State &)> &condition)
{
    auto *stack = new ControlStack(m_session, m_orientation);
    add(stack, 1);
    stack->setHidden(!condition(m_session.state())); // or the window would first make room for them all

    m_session.watch(this, [=, this] { stack->setHidden(!condition(m_session.state())); });
    return *stack;
}

ButtonSpec ControlStack::editing(const QString &text, const QString &about, const Edit &edit) const
{
    return {text, about, [&editor = m_session.editor(), text, edit] { editor.edit(text, edit); }};
}

} // namespace pitchsail
