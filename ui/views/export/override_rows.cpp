#include "ui/controls/control_stack.h"
#include "ui/export/figure_exporter.h"
#include "ui/figures/axis_values.h"
#include "ui/figures/catalogue.h"
#include "ui/views/export/export_form.h"
#include "ui/wording/tone_names.h"

#include <QLabel>
#include <QLineEdit>
#include <QListWidget>

namespace pitchsail {
namespace {

/// The command line has commas and colons between values, so a value holds neither.
QString typedValue(QString text)
{
    return text.replace(',', '.').replace(':', ' ').trimmed();
}

void addRowsOfAxis(ExportForm &form, const QString &letter, AxisOverride PanelOverrides::*member,
                   Axis PlotFrame::*drawn)
{
    ExportDraft &draft = form.draft();
    const auto wish = [&draft, member]() -> AxisOverride & { return draft.overrides().*member; };
    QLineEdit *from = form.field(
        i18n("%1 from", letter), [wish] { return wish().from; },
        [wish](const QString &text) { wish().from = typedValue(text); });
    QLineEdit *to = form.field(
        i18n("%1 to", letter), [wish] { return wish().to; },
        [wish](const QString &text) { wish().to = typedValue(text); });
    QLineEdit *title = form.field(
        i18n("%1 title", letter), [wish] { return wish().title == "" ? " " : wish().title.value_or(QString()); },
        [wish](const QString &text) { wish().title = text.isEmpty() ? std::nullopt : std::optional(text.trimmed()); });
    title->setToolTip(i18n("A single space leaves the axis without a title."));
    form.whenChanged([=, &draft] {
        const PanelOnPage *panel = draft.onPage();
        const Axis axis = panel != nullptr && panel->frame ? (*panel->frame).*drawn : hiddenAxis(0, 1);
        const auto [low, high] = std::minmax(axis.from, axis.to);
        from->setPlaceholderText(textOn(axis, low).value_or(QString()));
        to->setPlaceholderText(textOn(axis, high).value_or(QString()));
        title->setPlaceholderText(axis.hidden ? i18n("No such axis here") : axis.title);
        for (QLineEdit *edit : {from, to, title})
            edit->setEnabled(!axis.hidden || wish() != AxisOverride());
    });
    form.addRow(i18n("%1 from", letter), {from, new QLabel(i18n("to")), to});
    form.addRow(i18n("%1 title", letter), {title});
}

void addAnnotationTo(ExportDraft &draft)
{
    std::vector<Annotation> &annotations = draft.overrides().annotations;
    if (countOf(annotations) >= PanelOverrides::mostAnnotations)
        return;
    Annotation added{.x = "50%", .y = "50%", .text = i18n("Text")};
    if (const PanelOnPage *panel = draft.onPage()) {
        const QRectF room = panel->frame ? panel->frame->area : panel->drawing;
        const double aside = 0.08 * (countOf(annotations) % 5); // so that it does not hide the last
        panel->point(added, room.center() + QPointF(room.width(), room.height()) * aside);
    }
    draft.annotation = countOf(annotations);
    annotations.push_back(added);
}

} // namespace

void addAxisRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    addPanelChoice(form);
    QLineEdit *title = form.field(
        i18n("Title of the panel"), [&draft] { return draft.overrides().title; },
        [&draft](const QString &text) { draft.overrides().title = text; });
    form.whenChanged(
        [title, &draft] { title->setPlaceholderText(titleOf(FigurePanel{.name = draft.chosenPanel().name})); });
    form.addRow(i18n("Panel's title"), {title});
    addRowsOfAxis(form, "X", &PanelOverrides::x, &PlotFrame::x);
    addRowsOfAxis(form, "Y", &PanelOverrides::y, &PlotFrame::y);
    form.addWide(
        plainLabel(i18n("Ranges are in the axis's own units. An axis of pitches also takes names such as C4.")));
    QLineEdit *names = form.field(
        i18n("Names of the tones"), [&draft] { return toneNamesText(draft.overrides().toneNames); },
        [&draft](const QString &text) { draft.overrides().toneNames = toneNamesFrom(text); });
    names->setPlaceholderText(i18n("T1, T2, T3…"));
    names->setToolTip(i18n("Names in place of T1, T2…, with commas between them."));
    const auto view = [&draft]() -> ViewState & { return draft.recipe.panels[draft.panel].state.view; };
    QWidget *cursor = form.check(
        i18n("Show the cursor"), [view] { return view().showCursor; }, [view](bool on) { view().showCursor = on; });
    const auto complex = [&draft]() -> ComplexState & { return draft.recipe.panels[draft.panel].state.complex; };
    QWidget *pitches = form.check(
        i18n("Mark the models' pitches"), [complex] { return complex().headline != Headline::Neither; },
        [complex](bool on) { complex().headline = on ? Headline::ListenerFirst : Headline::Neither; });
    form.whenChanged([=, &draft] {
        pitches->setEnabled(draft.recipe.panels[draft.panel].name == figures::spectrum);
        const Takes takes = figureNamed(draft.recipe.panels[draft.panel].name).takes;
        names->setEnabled(takes == Takes::Complex);
        cursor->setEnabled(takes == Takes::Recording);
    });
    form.addRow(i18n("Tones"), {names});
    form.addRow({}, {pitches});
    form.addRow({}, {cursor});
}

void addAnnotationRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    addPanelChoice(form);
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Annotations"));

    QObject::connect(list, &QListWidget::currentRowChanged, &form, [&draft](int row) {
        draft.annotation = row;
        draft.changed();
    });
    const auto fieldOf = [&](const QString &name, QString Annotation::*part) {
        return form.field(
            name,
            [&draft, part] {
                return draft.chosenAnnotation() != nullptr ? draft.chosenAnnotation()->*part : QString();
            },
            [&draft, part](const QString &text) {
                draft.chosenAnnotation()->*part = part == &Annotation::text ? text : typedValue(text);
            });
    };
    QLineEdit *text = fieldOf(i18n("Text of the annotation"), &Annotation::text);
    QLineEdit *x = fieldOf(i18n("X of its point"), &Annotation::x);
    QLineEdit *y = fieldOf(i18n("Y of its point"), &Annotation::y);
    QWidget *adding = form.button(i18n("Add"), i18n("Add text with an arrow."), [&draft, text] {
        addAnnotationTo(draft);
        draft.changed();
        text->setFocus();
        text->selectAll();
    });
    QWidget *removing = form.button(i18n("Delete"), i18n("Delete the chosen annotation."), [&draft] {
        draft.overrides().annotations.erase(draft.overrides().annotations.begin() + draft.annotation);
    });
    QWidget *placing = form.button(i18n("Find room"), i18n("Put its text where it covers least."),
                                   [&draft] { draft.chosenAnnotation()->offset.reset(); });
    form.whenChanged([=, &draft] {
        QStringList texts;
        for (const Annotation &annotation : draft.overrides().annotations)
            texts << annotation.text;
        showRows(*list, texts, draft.annotation);
        for (QWidget *control : std::initializer_list<QWidget *>{text, x, y, removing, placing})
            control->setEnabled(draft.chosenAnnotation() != nullptr);
    });
    form.addWide(list);
    form.addWide(rowOfControls({adding, removing, placing}));
    form.addRow(i18n("Text"), {text});
    form.addRow(i18n("Points at"), {x, y});
    form.addWide(plainLabel(
        i18n("Across, then up, in the units of the axes. Or drag the text or the tip of its arrow in the preview.")));
}

void addPanelChoice(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    QComboBox *panel = form.choice(i18n("Panel to change"), {}, [&draft](int index) { draft.panel = index; });
    QComboBox *plot =
        form.choice(i18n("Plot to change"), {}, [&draft](int index) { draft.overrides().choosePlot(index + 1); });
    const auto fill = [](QComboBox *menu, const QStringList &items, int current) {
        for (int index = 0; index < items.size(); ++index) {
            if (index == menu->count())
                menu->addItem({});
            menu->setItemText(index, items[index]);
        }
        while (menu->count() > items.size())
            menu->removeItem(menu->count() - 1);
        menu->setCurrentIndex(current);
        menu->setVisible(items.size() > 1);
    };
    QWidget *row = rowOfControls({panel, plot});
    form.whenChanged([=, &draft] {
        const int count = std::max(draft.overrides().plot, draft.onPage() != nullptr ? draft.onPage()->plots : 0);
        QStringList plots;
        while (plots.size() < count)
            plots << i18n("Plot %1 of %2", plots.size() + 1, count);
        fill(panel, panelTitles(draft.recipe), draft.panel);
        fill(plot, plots, draft.overrides().plot - 1);
        row->setVisible(panel->count() > 1 || plot->count() > 1);
    });
    form.addWide(row);
}

} // namespace pitchsail
