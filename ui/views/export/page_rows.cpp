#include "ui/figures/catalogue.h"
#include "ui/views/export/export_form.h"

#include <QFontComboBox>
#include <QLineEdit>
#include <QListWidget>

namespace pitchsail {
namespace {

void addSizeRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    FigureOptions &options = draft.recipe.options;
    const QStringList presets{"column", "double", "slide"};
    QComboBox *preset =
        form.choice(i18n("Preset size"),
                    {i18n("One column, 85 mm"), i18n("Two columns, 170 mm"), i18n("Slide, 16:9"), i18n("Another size")},
                    [presets, &options](int index) {
                        if (index < presets.size())
                            setSize(options, presets[index]);
                    });
    QComboBox *unit = form.choiceAmong<LengthUnit>(
        i18n("Unit of size"),
        {{LengthUnit::Millimetres, i18n("mm")},
         {LengthUnit::Inches, i18n("inches")},
         {LengthUnit::Pixels, i18n("pixels")}},
        options.unit, [&options](LengthUnit chosen) {
            const double before = options.inchesPerUnit();
            options.unit = chosen;
            const double precision = options.unit == LengthUnit::Pixels ? 1 : 100;
            for (double *side : {&options.width, &options.height})
                *side = std::round(*side * before / options.inchesPerUnit() * precision) / precision;
        });
    unit->setMinimumContentsLength(6);
    auto *height = form.number<QDoubleSpinBox>(i18n("Height"), options.height, 0.1, 99999);
    QWidget *fitting = form.check(
        i18n("Height to suit the figure"), [&options] { return options.fitHeight; },
        [&options, height](bool on) {
            options.fitHeight = on;
            options.height = height->value();
        });
    form.whenChanged([=, &options, &draft] {
        const auto matches = [&](const QString &name) {
            FigureOptions sized = options;
            setSize(sized, name);
            return sizeText(sized) == sizeText(options);
        };
        preset->setCurrentIndex(static_cast<int>(std::ranges::find_if(presets, matches) - presets.begin()));
        height->setEnabled(!options.fitHeight);
        if (const QSignalBlocker quiet(height); options.fitHeight && draft.fittedHeight > 0)
            height->setValue(draft.fittedHeight);
    });
    form.addRow(i18n("Page"), {preset});
    form.addRow(i18n("Size"), {form.number<QDoubleSpinBox>(i18n("Width"), options.width, 0.1, 99999), height, unit});
    form.addRow({}, {fitting});
    form.addRow(i18n("Resolution"), {form.number<QSpinBox>(i18n("Resolution"), options.dotsPerInch, 36, 2400, " dpi")});
}

void addLookRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    FigureOptions &options = draft.recipe.options;
    auto *font = new QFontComboBox;
    font->setAccessibleName(i18n("Font"));
    font->setFontFilters(QFontComboBox::ScalableFonts);
    font->setCurrentFont(QFont(options.font));
    font->setMaximumWidth(12 * form.fontMetrics().height());
    QObject::connect(font, &QFontComboBox::currentFontChanged, &form, [&draft](const QFont &chosen) {
        draft.recipe.options.font = chosen.family();
        draft.changed();
    });
    form.addRow(i18n("Font"), {font, form.number<QDoubleSpinBox>(i18n("Font size"), options.fontPoints, 4, 96, " pt")});
    auto *lines = form.number<QDoubleSpinBox>(i18n("Line width"), options.lineWidth, FigureOptions::thinnestLine,
                                              FigureOptions::thickestLine, i18n(" × the usual"));
    lines->setSingleStep(FigureOptions::thinnestLine);
    form.addRow(i18n("Line width"), {lines});
    form.addRow(i18n("Colours"), {form.choiceAmong<FigureColours>(i18n("Colours"),
                                                                  {{FigureColours::Colour, i18n("Colour")},
                                                                   {FigureColours::Dark, i18n("Dark")},
                                                                   {FigureColours::Grey, i18n("Greyscale-safe")},
                                                                   {FigureColours::Transparent, i18n("Transparent")}},
                                                                  options.colours)});
    QComboBox *map = form.choiceAmong<ColourMap>(i18n("Colour map"),
                                                 {{ColourMap::Viridis, i18n("Viridis")},
                                                  {ColourMap::Heat, i18n("Heat")},
                                                  {ColourMap::Blue, i18n("Blue")},
                                                  {ColourMap::Grey, i18n("Grey")}},
                                                 options.colourMap);
    map->setToolTip(i18n("For figures that show a level as a colour."));
    form.whenChanged([map, &options] { map->setEnabled(options.colours != FigureColours::Grey); });
    form.addRow(i18n("Colour map"), {map});
}

void addTrimmingRows(ExportForm &form)
{
    FigureOptions &options = form.draft().recipe.options;
    QLineEdit *title = form.field(
        i18n("Title"), [&options] { return options.title; }, [&options](const QString &text) { options.title = text; });
    title->setPlaceholderText(i18n("The figure's own"));
    form.addRow(i18n("Title"), {title});
    form.addRow(i18n("Show"),
                {form.check(i18n("Title"), options.showTitle), form.check(i18n("Legend"), options.showLegend),
                 form.check(i18n("Caption"), options.showCaption)});
    ExportDraft &draft = form.draft();
    QWidget *cursor = form.check(
        i18n("The recording's cursor"), [&draft] { return draft.chosenPanel().state.view.showCursor; },
        [&draft](bool shows) { draft.chosenPanel().state.view.showCursor = shows; });
    form.addRow({}, {cursor});
    form.whenChanged([&form, &draft, cursor] {
        const FigureKind &kind = figureNamed(draft.chosenPanel().name);
        form.showRowOf(cursor, kind.onlyMarksCursor || kind.opensOnPassage);
    });
    QLineEdit *caption = form.field(
        i18n("Your own caption"), [&options] { return options.caption; },
        [&options](const QString &text) { options.caption = text; });
    caption->setPlaceholderText(i18n("The figure's own"));
    form.addRow(i18n("Caption"), {caption});
    QWidget *markup = form.check(i18n("*italics* and f_0"), options.usesMarkup);
    markup->setToolTip(i18n("In your own titles and labels, read *f* as italics, f_0 or f_{min} as a subscript, and "
                            "x^2 as a superscript."));
    QWidget *latex = form.check(i18n("LaTeX in SVG"), options.textIsLatex);
    latex->setToolTip(i18n("Write an SVG's text as LaTeX, for Inkscape's export to PDF with LaTeX."));
    form.addRow(i18n("Text"), {markup, latex});
}

} // namespace

void addPageRows(ExportForm &form)
{
    addSizeRows(form);
    addLookRows(form);
    addTrimmingRows(form);
}

void addPanelRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    std::vector<FigurePanel> &panels = draft.recipe.panels;
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Panels"));
    list->setToolTip(i18n("Give the chosen panel a sound of its own under Sounds."));
    QObject::connect(list, &QListWidget::currentRowChanged, &form, [&draft](int row) {
        draft.panel = row;
        draft.changed();
    });
    QStringList titles{i18n("Add a panel…")};
    for (const FigureKind &kind : catalogue())
        titles << kind.title;
    QComboBox *adding = form.choice(i18n("Add a panel"), titles, [&form, &panels](int index) {
        if (index > 0 && countOf(panels) < mostPanels)
            panels.push_back({.name = catalogue()[index - 1].name,
                              .state = catalogue()[index - 1].relevantPart(form.session().state())});
    });
    adding->setMinimumContentsLength(12);
    QWidget *copying =
        form.button(i18n("Duplicate"), i18n("Add a copy of the chosen panel, to give another sound under Sounds."),
                    [&draft, &panels] {
                        if (countOf(panels) < mostPanels) {
                            panels.push_back(draft.chosenPanel());
                            draft.panel = countOf(panels) - 1;
                        }
                    });
    QWidget *raising =
        form.button(i18n("Earlier"), i18n("Move the chosen panel one place earlier."), [&draft, &panels] {
            if (draft.panel > 0) {
                std::swap(panels[draft.panel], panels[draft.panel - 1]);
                --draft.panel;
            }
        });
    QWidget *removing = form.button(i18n("Remove"), i18n("Remove the chosen panel."), [&draft, &panels] {
        if (panels.size() > 1)
            panels.erase(panels.begin() + draft.panel);
    });
    form.whenChanged([=, &draft, &panels] {
        showRows(*list, panelTitles(draft.recipe), draft.panel);
        adding->setCurrentIndex(0);
        raising->setEnabled(panels.size() > 1);
        removing->setEnabled(panels.size() > 1);
    });
    form.addWide(list);
    form.addWide(adding);
    form.addWide(rowOfControls({copying, raising, removing}));
    auto *columns = form.number<QSpinBox>(i18n("Columns of panels"), draft.recipe.options.columns, 0, mostPanels);
    columns->setSpecialValueText(i18n("to suit the page"));
    form.addRow(i18n("Columns"), {columns});
    FigureOptions &options = draft.recipe.options;
    form.addRow(i18n("Share"),
                {form.check(i18n("X axis"), options.sharesX), form.check(i18n("Y axis"), options.sharesY),
                 form.check(i18n("Colour bar"), options.sharesColours)});
}

} // namespace pitchsail
