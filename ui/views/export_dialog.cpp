#include "ui/views/export_dialog.h"

#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/export/figure_command_text.h"
#include "ui/figures/catalogue.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFontComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>

namespace pitchsail {
namespace {

QWidget *rowOf(std::initializer_list<QWidget *> widgets)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget *widget : widgets)
        layout->addWidget(widget);
    return row;
}

QComboBox *choiceOf(const QString &name, const QStringList &options, const std::function<void(int)> &choose)
{
    QComboBox *choice = makeChoice(name, {});
    choice->addItems(options);
    QObject::connect(choice, &QComboBox::activated, choice, choose);
    return choice;
}

QString formatName(FileFormat format)
{
    switch (format) {
    case FileFormat::Svg:
        return "SVG";
    case FileFormat::Pdf:
        return "PDF";
    case FileFormat::Png:
        return "PNG";
    case FileFormat::Csv:
        return i18n("The numbers, as CSV");
    case FileFormat::Gif:
        return i18n("Animated GIF");
    case FileFormat::Mp4:
        break;
    }
    return i18n("MP4 video");
}

/// A menu of an enumeration's values, each beside its name.
template <class Value>
QComboBox *choiceAmong(const QString &name, const std::vector<std::pair<Value, QString>> &options, Value current,
                       const std::function<void(Value)> &choose)
{
    QComboBox *choice = choiceOf(name, QStringList(), [options, choose](int index) { choose(options[index].first); });
    for (const auto &[value, text] : options) {
        choice->addItem(text);
        if (value == current)
            choice->setCurrentIndex(choice->count() - 1);
    }
    return choice;
}

QStringList suffixes()
{
    QStringList all;
    for (const FormatSuffix &entry : fileFormats)
        all << entry.suffix;
    return all;
}

} // namespace

ExportDialog::ExportDialog(Session &session, FigureRecipe recipe, QWidget *parent)
    : QDialog(parent), m_session(session), m_recipe(std::move(recipe)),
      m_motion(motionNamed({}, m_recipe.panels.back())),
      m_format(std::max(0, static_cast<int>(suffixes().indexOf(QSettings().value("figure-format").toString())))),
      m_previewer(Results::Mode::Background, &session.results()), m_form(new QFormLayout), m_preview(new QLabel),
      m_status(plainLabel())
{
    setWindowTitle(i18n("Export a figure"));
    addSizeRows();
    addLookRows();
    addPanelRows();
    addFormatRows();
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_preview->setAccessibleName(i18n("Preview"));
    m_preview->setBackgroundRole(QPalette::Mid);
    m_preview->setAutoFillBackground(true);
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto *layout = new QGridLayout(this);
    layout->addLayout(m_form, 0, 0, 2, 1);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_status, 1, 1);
    layout->addWidget(makeButtons(), 2, 0, 1, 2, Qt::AlignRight);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    resize(QSize(68, 37) * fontMetrics().height());
    m_previewTimer.setSingleShot(true);
    connect(&m_previewTimer, &QTimer::timeout, this, &ExportDialog::drawPreview);
    for (const auto &results : m_previewer.results())
        connect(results.get(), &Results::changed, this, [this] { m_previewTimer.start(0); });
    changed();
}

template <class Spin, class Number>
Spin *ExportDialog::makeNumber(const QString &name, Number &value, double low, double high, const QString &suffix)
{
    auto *spin = new Spin;
    spin->setAccessibleName(name);
    spin->setToolTip(name);
    spin->setRange(static_cast<Number>(low), static_cast<Number>(high));
    spin->setSuffix(suffix);
    spin->setKeyboardTracking(false);
    connect(spin, &Spin::valueChanged, this, [this, &value](Number typed) {
        value = typed;
        changed();
    });
    m_refreshers.emplace_back([spin, &value] {
        const QSignalBlocker quiet(spin);
        spin->setValue(value);
    });
    return spin;
}

void ExportDialog::addSizeRows()
{
    FigureOptions &options = m_recipe.options;
    const QStringList presets{"column", "double", "slide"};
    QComboBox *preset =
        choiceOf(i18n("Preset size"),
                 {i18n("One column, 85 mm"), i18n("Two columns, 170 mm"), i18n("Slide, 16:9"), i18n("Another size")},
                 [=, this](int index) {
                     if (index < presets.size())
                         setSize(m_recipe.options, presets[index]);
                     changed();
                 });
    const std::vector<std::pair<LengthUnit, QString>> units{{LengthUnit::Millimetres, i18n("mm")},
                                                            {LengthUnit::Inches, i18n("inches")},
                                                            {LengthUnit::Pixels, i18n("pixels")}};
    QComboBox *unit =
        choiceAmong<LengthUnit>(i18n("Unit of size"), units, options.unit, [this, &options](LengthUnit chosen) {
            const double before = options.inchesPerUnit();
            options.unit = chosen;
            const double precision = options.unit == LengthUnit::Pixels ? 1 : 100;
            for (double *side : {&options.width, &options.height})
                *side = std::round(*side * before / options.inchesPerUnit() * precision) / precision;
            changed();
        });
    unit->setMinimumContentsLength(6);
    m_refreshers.emplace_back([=, &options] {
        const auto matches = [&](const QString &name) {
            FigureOptions sized = options;
            setSize(sized, name);
            return sizeText(sized) == sizeText(options);
        };
        preset->setCurrentIndex(static_cast<int>(std::ranges::find_if(presets, matches) - presets.begin()));
        unit->setCurrentIndex(static_cast<int>(
            std::ranges::find(units, options.unit, &std::pair<LengthUnit, QString>::first) - units.begin()));
    });
    m_form->addRow(i18n("Page"), preset);
    m_form->addRow(i18n("Size"), rowOf({makeNumber<QDoubleSpinBox>(i18n("Width"), options.width, 0.1, 99999),
                                        makeNumber<QDoubleSpinBox>(i18n("Height"), options.height, 0.1, 99999), unit}));
    m_form->addRow(i18n("Resolution"), makeNumber<QSpinBox>(i18n("Resolution"), options.dotsPerInch, 36, 2400, " dpi"));
}

void ExportDialog::addLookRows()
{
    FigureOptions &options = m_recipe.options;
    auto *font = new QFontComboBox;
    font->setAccessibleName(i18n("Font"));
    font->setFontFilters(QFontComboBox::ScalableFonts);
    font->setCurrentFont(QFont(options.font));
    font->setMaximumWidth(12 * fontMetrics().height());
    connect(font, &QFontComboBox::currentFontChanged, this, [this, &options](const QFont &chosen) {
        options.font = chosen.family();
        changed();
    });
    m_form->addRow(i18n("Font"),
                   rowOf({font, makeNumber<QDoubleSpinBox>(i18n("Font size"), options.fontPoints, 4, 96, " pt")}));
    QComboBox *colours = choiceAmong<FigureColours>(i18n("Colours"),
                                                    {{FigureColours::Colour, i18n("Colour")},
                                                     {FigureColours::Dark, i18n("Dark")},
                                                     {FigureColours::Grey, i18n("Greyscale-safe")},
                                                     {FigureColours::Transparent, i18n("Transparent")}},
                                                    options.colours, [this, &options](FigureColours chosen) {
                                                        options.colours = chosen;
                                                        changed();
                                                    });
    m_form->addRow(i18n("Colours"), colours);
    auto *title = new QLineEdit(options.title);
    title->setAccessibleName(i18n("Title"));
    title->setPlaceholderText(i18n("The figure's own"));
    connect(title, &QLineEdit::textChanged, this, [this, &options](const QString &text) {
        options.title = text;
        changed();
    });
    m_form->addRow(i18n("Title"), title);
    const auto check = [this](const QString &name, bool &value) {
        auto *box = new QCheckBox(name);
        box->setChecked(value);
        connect(box, &QCheckBox::toggled, this, [this, &value](bool on) {
            value = on;
            changed();
        });
        return box;
    };
    m_form->addRow(i18n("Show"),
                   rowOf({check(i18n("Title"), options.showTitle), check(i18n("Legend"), options.showLegend),
                          check(i18n("Caption"), options.showCaption)}));
}

void ExportDialog::addPanelRows()
{
    std::vector<FigurePanel> &panels = m_recipe.panels;
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Panels"));
    list->setToolTip(i18n("For a panel with another state, choose “Keep as a panel for export” in a view's menu, "
                          "change the state, and export."));
    list->setMaximumHeight(5 * fontMetrics().height());
    QStringList titles{i18n("Add a panel…")};
    for (const FigureKind &kind : catalogue())
        titles << kind.title;
    QComboBox *adding = choiceOf(i18n("Add a panel"), titles, [this, &panels](int index) {
        if (index > 0 && countOf(panels) < mostPanels)
            panels.push_back(
                {.name = catalogue()[index - 1].name, .state = catalogue()[index - 1].relevantPart(m_session.state())});
        changed();
    });
    adding->setMinimumContentsLength(12);
    QPushButton *raising = makeButton(m_session, {.text = i18n("Earlier"),
                                                  .about = i18n("Move the chosen panel one place earlier."),
                                                  .act = [this, list, &panels] {
                                                      if (const int row = list->currentRow(); row > 0) {
                                                          std::swap(panels[row], panels[row - 1]);
                                                          list->setCurrentRow(row - 1);
                                                      }
                                                      changed();
                                                  }});
    QPushButton *removing = makeButton(
        m_session, {.text = i18n("Remove"), .about = i18n("Remove the chosen panel."), .act = [this, list, &panels] {
                        if (panels.size() > 1)
                            panels.erase(panels.begin() + list->currentRow());
                        changed();
                    }});
    m_refreshers.emplace_back([=, &panels] {
        const int row = std::clamp(list->currentRow(), 0, countOf(panels) - 1);
        list->clear();
        for (const FigurePanel &panel : panels)
            list->addItem(QString("(%1) %2").arg(QChar('a' + list->count())).arg(figureNamed(panel.name).title));
        list->setCurrentRow(row);
        adding->setCurrentIndex(0);
        raising->setEnabled(panels.size() > 1);
        removing->setEnabled(panels.size() > 1);
    });
    m_form->addRow(i18n("Panels"), list);
    m_form->addRow({}, rowOf({adding, raising, removing}));
    auto *columns = makeNumber<QSpinBox>(i18n("Columns of panels"), m_recipe.options.columns, 0, mostPanels);
    columns->setSpecialValueText(i18n("to suit the page"));
    m_form->addRow(i18n("Columns"), columns);
}

void ExportDialog::addFormatRows()
{
    QStringList formats;
    for (const FormatSuffix &entry : fileFormats)
        formats << formatName(entry.format);
    QComboBox *format = choiceOf(i18n("Format"), formats, [this](int index) {
        m_format = index;
        changed();
    });
    format->setCurrentIndex(m_format);
    std::vector<Motion> motions{{Motion::Kind::Turn}, {Motion::Kind::Passage}};
    QStringList names{i18n("A turn of the 3D view"), i18n("The passage of the recording")};
    for (const Parameter parameter : parametersOf(m_session.state().complex)) {
        motions.push_back({Motion::Kind::Sweep, parameter});
        names << i18n("Sweep: %1", nameOf(parameter));
    }
    QComboBox *moving = choiceOf(i18n("What moves"), names, [this, motions](int index) {
        m_motion.kind = motions[index].kind;
        m_motion.parameter = motions[index].parameter;
        changed();
    });
    moving->setCurrentIndex(
        static_cast<int>(std::ranges::find(motions, m_motion.name(), &Motion::name) - motions.begin()));
    auto *frames = makeNumber<QSpinBox>(i18n("Frames"), m_frames, 2, Motion::mostFrames, i18n(" frames"));
    QWidget *timing = rowOf(
        {frames, makeNumber<QSpinBox>(i18n("Frames a second"), m_motion.framesPerSecond, 1, 50, i18n(" a second"))});
    auto *sounding = new QCheckBox(i18n("In real time, with sound"));
    sounding->setToolTip(
        i18n("An MP4 of a passage can have the recording's sound, and is then as long as the passage."));
    sounding->setChecked(true);
    connect(sounding, &QCheckBox::toggled, this, &ExportDialog::changed);
    m_form->addRow(i18n("Format"), format);
    m_form->addRow(i18n("Motion"), moving);
    m_form->addRow({}, sounding);
    m_form->addRow(i18n("Length"), timing);
    m_refreshers.emplace_back([=, this] {
        for (QWidget *control : {static_cast<QWidget *>(moving), timing})
            control->setEnabled(isMotion(fileFormats[m_format].format));
        const bool canSound = m_motion.canHaveSound(fileFormats[m_format].format);
        const bool realTime = canSound && sounding->isChecked();
        sounding->setVisible(canSound);
        frames->setVisible(!realTime);
        m_motion.frames = realTime ? std::nullopt : std::optional(m_frames);
    });
}

QString ExportDialog::suggestedName() const
{
    return m_recipe.panels[0].name + '.' + suffixes()[m_format];
}

QWidget *ExportDialog::makeButtons()
{
    const auto button = [this](const QString &text, const QString &about, const std::function<QString()> &action) {
        return makeButton(m_session, {.text = text, .about = about, .act = [this, action] { attempt(action); }});
    };
    QPushButton *save = button(i18n("Save…"), i18n("Write the file."), [this] {
        const QString filter = "*." + suffixes()[m_format] + ";;*." + suffixes().join(" *.");
        refuseIfImpossible();
        const QString path = askToSave(this, i18n("Save the figure"), suggestedName(), filter);
        if (path.isEmpty() || !exportFigure(this, m_session, m_recipe, path, m_motion))
            return i18n("Nothing was saved.");
        accept();
        return QString();
    });
    save->setDefault(true);
    return rowOf(
        {button(i18n("Copy the command"), i18n("Copy the command that makes this very file."),
                [this] {
                    refuseIfImpossible();
                    QApplication::clipboard()->setText(
                        shellCommand(figureArguments(m_recipe, suggestedName(), m_motion)));
                    return i18n("Copied: %1", QApplication::clipboard()->text().left(400));
                }),
         button(i18n("Copy the figure"), i18n("Put it on the clipboard, as a picture and as SVG."),
                [this] {
                    copyFigure(this, m_session, m_recipe);
                    return i18n("The figure is on the clipboard.");
                }),
         makeButton(m_session,
                    {.text = i18n("Close"), .about = i18n("Close without saving."), .act = [this] { reject(); }}),
         save});
}

void ExportDialog::attempt(const std::function<QString()> &action)
{
    try {
        checkOptions(m_recipe.options);
        m_status->setText(action());
    } catch (const InputError &error) {
        m_status->setText("⚠ " + translated(error));
    }
}

void ExportDialog::refuseIfImpossible() const
{
    for (const FigurePanel &panel : m_recipe.panels) {
        if (m_session.results().isLive(panel.state.recording))
            refuse("The microphone is still listening, so the recording is not complete. Stop it, and then export");
    }

    // Unfinished work will be waited for, and what is blank now may not be at other moments of an animation.
    for (const BlankPanel &blank : m_previewer.report().blanks) {
        if (blank.why == Blank::HiddenOnPurpose
            || (blank.why == Blank::NothingToDraw && !isMotion(fileFormats[m_format].format)))
            refuse("%1", blank.refusal);
    }
}

void ExportDialog::changed()
{
    for (const std::function<void()> &refresh : m_refreshers)
        refresh();
    m_previewTimer.start(0);
}

void ExportDialog::drawPreview()
{
    m_preview->clear();
    attempt([this] {
        const FigureOptions &options = m_recipe.options;
        const QSize pixels(options.pixelWidth(), options.pixelHeight());
        QImage image = m_previewer.image(
            m_recipe, pixels
                          .scaled((m_preview->size() - QSize(16, 16)).expandedTo({32, 32}) * devicePixelRatioF(),
                                  Qt::KeepAspectRatio)
                          .expandedTo({1, 1}));
        image.setDevicePixelRatio(devicePixelRatioF());
        rememberOptions(options);
        QSettings().setValue("figure-format", suffixes()[m_format]);
        m_preview->setText(i18n("This figure cannot be made."));
        refuseIfImpossible();
        m_preview->setPixmap(QPixmap::fromImage(image));
        for (int panel = 0; panel < countOf(m_recipe.panels); ++panel) {
            if (m_previewer.results()[panel]->isWorking())
                return i18n("The preview is incomplete. It is being finished, and saving will wait for that.");
        }
        QString size = i18n("%1 by %2 pixels as a picture.", pixels.width(), pixels.height());
        const MotionTiming timing = timingOf(m_previewer, m_recipe, m_motion, fileFormats[m_format].format);
        if (timing.soundingPanel)
            size += ' '
                    + i18n("The film lasts %1, with sound.",
                           timeText(Seconds(1.0 * timing.frames / m_motion.framesPerSecond)));
        else if (!timing.whySilent.isEmpty())
            size += ' ' + timing.whySilent;
        return fileFormats[m_format].format == FileFormat::Csv ? size : withWarnings(size, m_previewer.report());
    });
}

void ExportDialog::resizeEvent(QResizeEvent * /*event*/)
{
    m_previewTimer.start(0);
}

} // namespace pitchsail
