#pragma once

#include "ui/document/figure_options.h"
#include "ui/export/annotations.h"
#include "ui/session/session.h"

#include <QComboBox>
#include <QFormLayout>
#include <QSpinBox>

class QListWidget;

namespace pitchsail {

/// What the parts of the export dialog edit together.
struct ExportDraft {
    FigureRecipe recipe;
    /// The panel whose axes and annotations are being edited, and which of its annotations.
    int panel = 0;
    int annotation = 0;
    int overlay = 0;
    /// Of the last preview that could be made: where its panels fell, and its height.
    std::vector<PanelOnPage> painted;
    double fittedHeight = 0;
    /// Has every form and the preview catch up.
    std::function<void()> changed;
    /// Runs something that may fail, and shows the cause or what it returns.
    std::function<void(const std::function<QString()> &)> attempt;

    FigurePanel &chosenPanel() { return recipe.panels[panel]; }
    PanelOverrides &overrides() { return recipe.panels[panel].overrides; }
    /// Null while the panel has none.
    Annotation *chosenAnnotation()
    {
        return annotation < countOf(overrides().annotations) ? &overrides().annotations[annotation] : nullptr;
    }
    /// Null before the panel has been drawn.
    const PanelOnPage *onPage() const { return panel < countOf(painted) ? &painted[panel] : nullptr; }
};

/// Rows of controls, each of which shows and edits a part of a draft.
class ExportForm : public QWidget {
public:
    ExportForm(Session &session, ExportDraft &draft);

    Session &session() const { return m_session; }
    ExportDraft &draft() const { return m_draft; }
    void addRow(const QString &name, std::initializer_list<QWidget *> controls);
    void showRowOf(QWidget *control, bool shown) const;
    /// Across both columns.
    void addWide(QWidget *control) { m_layout->addRow(control); }
    void whenChanged(std::function<void()> show) { m_refreshers.push_back(std::move(show)); }
    void refresh() const;

    QComboBox *choice(const QString &name, const QStringList &options, const std::function<void(int)> &choose) const;
    /// A menu of an enumeration's values, each beside its name.
    template <class Value>
    QComboBox *choiceAmong(const QString &name, const std::vector<std::pair<Value, QString>> &options, Value &value,
                           const std::function<void(Value)> &before = {})
    {
        QComboBox *menu = choice(name, {}, [options, &value, before](int index) {
            if (before)
                before(options[index].first);
            value = options[index].first;
        });
        for (const auto &option : options)
            menu->addItem(option.second);
        whenChanged([menu, options, &value] {
            menu->setCurrentIndex(static_cast<int>(std::ranges::find(options, value, &std::pair<Value, QString>::first)
                                                   - options.begin()));
        });
        return menu;
    }
    template <class Spin, class Number>
    Spin *number(const QString &name, Number &value, double low, double high, const QString &suffix = {})
    {
        auto *spin = new Spin;
        spin->setAccessibleName(name);
        spin->setToolTip(name);
        spin->setRange(static_cast<Number>(low), static_cast<Number>(high));
        spin->setSuffix(suffix);
        spin->setKeyboardTracking(false);
        connect(spin, &Spin::valueChanged, this, [this, &value](Number typed) {
            value = typed;
            m_draft.changed();
        });
        // Only a new value is shown, or a preview that ends would wipe out what is being typed.
        whenChanged([spin, &value] {
            const QSignalBlocker quiet(spin);
            if (!spin->hasFocus() || spin->value() != value)
                spin->setValue(value);
        });
        return spin;
    }
    QWidget *check(const QString &name, const std::function<bool()> &get, const std::function<void(bool)> &set);
    QWidget *check(const QString &name, bool &value);
    /// Edits at every key. What was typed stays as it is until the value changes in some other way.
    QLineEdit *field(const QString &name, const std::function<QString()> &get,
                     const std::function<void(const QString &)> &set);
    QWidget *button(const QString &text, const QString &about, const std::function<void()> &act) const;

private:
    Session &m_session;
    ExportDraft &m_draft;
    QFormLayout *m_layout;
    std::vector<std::function<void()>> m_refreshers;
};

QWidget *rowOfControls(std::initializer_list<QWidget *> controls);
/// Fills a list without a signal, keeping the items that it has, since one may be under the pointer.
void showRows(QListWidget &list, const QStringList &rows, int current);
/// Each with its letter.
QStringList panelTitles(const FigureRecipe &recipe);

/// The size, type and colours, and what is shown round the panels.
void addPageRows(ExportForm &form);
void addPanelRows(ExportForm &form);
/// The ranges and titles of the chosen panel's axes, and its tones' names.
void addAxisRows(ExportForm &form);
void addAnnotationRows(ExportForm &form);
/// The chosen panel's sound, and what is laid over it.
void addComparingRows(ExportForm &form);
/// Only where there is more than one to choose from.
void addPanelChoice(ExportForm &form);

} // namespace pitchsail
