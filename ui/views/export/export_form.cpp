#include "ui/views/export/export_form.h"

#include "ui/controls/control_stack.h"
#include "ui/figures/catalogue.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>

namespace pitchsail {

QWidget *rowOfControls(std::initializer_list<QWidget *> controls)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget *control : controls)
        layout->addWidget(control);
    return row;
}

void showRows(QListWidget &list, const QStringList &rows, int current)
{
    const QSignalBlocker quiet(list);
    while (list.count() > rows.size())
        delete list.takeItem(list.count() - 1);
    list.addItems(rows.mid(list.count()));
    for (int row = 0; row < list.count(); ++row)
        list.item(row)->setText(rows[row]);
    list.setCurrentRow(current);
}

QStringList panelTitles(const FigureRecipe &recipe)
{
    QStringList titles;
    for (const FigurePanel &panel : recipe.panels)
        titles << QString("(%1) %2").arg(QChar('a' + countOf(titles))).arg(figureNamed(panel.name).title);
    return titles;
}

ExportForm::ExportForm(Session &session, ExportDraft &draft)
    : m_session(session), m_draft(draft), m_layout(new QFormLayout(this))
{
}

void ExportForm::addRow(const QString &name, std::initializer_list<QWidget *> controls)
{
    m_layout->addRow(name, controls.size() == 1 ? *controls.begin() : rowOfControls(controls));
}

void ExportForm::showRowOf(QWidget *control, bool shown) const
{
    m_layout->setRowVisible(control, shown);
}

void ExportForm::refresh() const
{
    for (const std::function<void()> &show : m_refreshers)
        show();
}

QComboBox *ExportForm::choice(const QString &name, const QStringList &options,
                              const std::function<void(int)> &choose) const
{
    QComboBox *menu = makeChoice(name, {});
    menu->addItems(options);
    connect(menu, &QComboBox::activated, this, [this, choose](int index) {
        choose(index);
        m_draft.changed();
    });
    return menu;
}

QWidget *ExportForm::check(const QString &name, const std::function<bool()> &get, const std::function<void(bool)> &set)
{
    auto *box = new QCheckBox(name);
    box->setAccessibleName(name);
    connect(box, &QCheckBox::toggled, this, [this, set](bool on) {
        set(on);
        m_draft.changed();
    });
    whenChanged([box, get] {
        const QSignalBlocker quiet(box);
        box->setChecked(get());
    });
    return box;
}

QWidget *ExportForm::check(const QString &name, bool &value)
{
    return check(
        name, [&value] { return value; }, [&value](bool on) { value = on; });
}

QLineEdit *ExportForm::field(const QString &name, const std::function<QString()> &get,
                             const std::function<void(const QString &)> &set)
{
    auto *edit = new QLineEdit;
    edit->setAccessibleName(name);
    edit->setMaxLength(PanelOverrides::longestText);
    const auto shown = std::make_shared<QString>();
    connect(edit, &QLineEdit::textEdited, this, [=, this](const QString &text) {
        set(text);
        *shown = get();
        m_draft.changed();
    });
    whenChanged([=] {
        const QString value = get();
        if (value != *shown)
            edit->setText(value);
        *shown = value;
    });
    return edit;
}

QWidget *ExportForm::button(const QString &text, const QString &about, const std::function<void()> &act) const
{
    return makeButton(m_session, {.text = text, .about = about, .act = [this, act] {
                                      act();
                                      m_draft.changed();
                                  }});
}

} // namespace pitchsail
