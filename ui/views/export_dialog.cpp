#include "ui/views/export_dialog.h"

#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/export/figure_command_text.h"
#include "ui/figures/catalogue.h"
#include "ui/text/numbers.h"

#include <QApplication>
#include <QBoxLayout>
#include <QCheckBox>
#include <QClipboard>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>
#include <QTabBar>
#include <QTabWidget>

namespace pitchsail {
namespace {

QString formatName(FileFormat format)
{
    switch (format) {
    case FileFormat::Svg:
        return "SVG";
    case FileFormat::Pdf:
        return "PDF";
    case FileFormat::Png:
        return "PNG";
    case FileFormat::Tiff:
        return "TIFF";
    case FileFormat::Csv:
        return i18n("The numbers, as CSV");
    case FileFormat::Gif:
        return i18n("Animated GIF");
    case FileFormat::Mp4:
        break;
    }
    return i18n("MP4 video");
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
    : QDialog(parent), m_session(session), m_draft{.recipe = std::move(recipe),
                                                   .changed = [this] { changed(); },
                                                   .attempt =
                                                       [this](const std::function<QString()> &action) {
                                                           try {
                                                               m_news = action();
                                                           } catch (const InputError &error) {
                                                               m_news = "⚠ " + translated(error);
                                                           }
                                                       }},
      m_motion(motionNamed({}, m_draft.recipe.panels.back())),
      m_format(std::max(0, static_cast<int>(suffixes().indexOf(QSettings().value("figure-format").toString())))),
      m_previewer(Results::Mode::Background, &session.results()), m_preview(new ExportPreview(m_draft)),
      m_status(plainLabel())
{
    setWindowTitle(i18n("Export a figure"));
    setWindowModality(Qt::WindowModal); // so that the manual can be read beside it
    m_status->setTextInteractionFlags(Qt::TextSelectableByMouse);
    m_status->setAlignment(Qt::AlignTop);
    m_status->setMinimumHeight(3 * fontMetrics().height()); // so that the preview holds still under a drag
    auto *controls = new QVBoxLayout;
    controls->addWidget(makeTabs(), 1);
    ExportForm &file = makeForm();
    addFormatRows(file);
    controls->addWidget(&file);
    auto *layout = new QGridLayout(this);
    layout->addLayout(controls, 0, 0, 2, 1);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_status, 1, 1);
    layout->addWidget(makeButtons(), 2, 0, 1, 2, Qt::AlignRight);
    layout->setColumnStretch(1, 1);
    layout->setRowStretch(0, 1);
    fitToScreen(*this, {64, 35});
    m_previewTimer.setSingleShot(true);
    connect(&m_previewTimer, &QTimer::timeout, this, [this] {
        m_preview->setText(i18n("This figure cannot be made."));
        m_refusal.clear();
        m_refusal = attempt([this] { return drawPreview(); });
        refreshForms();
    });
    for (const auto &results : m_previewer.results())
        connect(results.get(), &Results::changed, this, [this] { m_previewTimer.start(0); });
    changed();
}

ExportForm &ExportDialog::makeForm()
{
    return *m_forms.emplace_back(new ExportForm(m_session, m_draft));
}

QWidget *ExportDialog::makeTabs()
{
    auto *tabs = new QTabWidget;
    tabs->setAccessibleName(i18n("Settings of the figure"));
    tabs->tabBar()->setAccessibleName(i18n("Groups of settings"));
    tabs->setUsesScrollButtons(false);
    const auto add = [&](const QString &title, void (*addRows)(ExportForm &)) {
        ExportForm &form = makeForm();
        addRows(form);
        tabs->addTab(scrolling(&form), title);
    };
    add(i18n("Page"), addPageRows);
    add(i18n("Sounds"), addComparingRows);
    add(i18n("Axes and names"), addAxisRows);
    add(i18n("Annotations"), addAnnotationRows);
    add(i18n("Panels"), addPanelRows);
    return tabs;
}

void ExportDialog::addFormatRows(ExportForm &form)
{
    QStringList formats;
    for (const FormatSuffix &entry : fileFormats)
        formats << formatName(entry.format);
    QComboBox *kind = form.choice(i18n("Format"), formats, [this](int index) { m_format = index; });
    kind->setCurrentIndex(m_format);
    std::vector<Motion> motions{
        {Motion::Kind::Turn}, {Motion::Kind::Passage}, {Motion::Kind::Stages}, {Motion::Kind::Balance}};
    QStringList names{i18n("A turn of the 3D view"), i18n("The passage of the recording"),
                      i18n("The stages of the addition"), i18n("A sweep through equilibrium")};
    for (const Parameter parameter : parametersOf(m_session.state().complex)) {
        motions.push_back({Motion::Kind::Sweep, parameter});
        names << i18n("Sweep: %1", nameOf(parameter));
    }
    QComboBox *moving = form.choice(i18n("What moves"), names, [this, motions](int index) {
        m_motion.kind = motions[index].kind;
        m_motion.parameter = motions[index].parameter;
    });
    moving->setCurrentIndex(
        static_cast<int>(std::ranges::find(motions, m_motion.name(), &Motion::name) - motions.begin()));
    auto *frames = form.number<QSpinBox>(i18n("Frames"), m_frames, 2, Motion::mostFrames, i18n(" frames"));
    QWidget *timing = rowOfControls(
        {frames, form.number<QSpinBox>(i18n("Frames a second"), m_motion.framesPerSecond, 1, 50, i18n(" a second"))});
    auto *sounding = new QCheckBox(i18n("In real time, with sound"));
    sounding->setToolTip(
        i18n("An MP4 of a passage can have the recording's sound, and is then as long as the passage."));
    sounding->setChecked(true);
    connect(sounding, &QCheckBox::toggled, this, &ExportDialog::changed);
    form.addRow(i18n("Format"), {kind});
    QWidget *strip = form.check(i18n("A strip of stills from a motion"), m_motion.isStrip);
    auto *stills = form.number<QSpinBox>(i18n("Stills"), m_stills, 2, mostPanels, i18n(" stills"));
    QLineEdit *range = form.field(
        i18n("Range of the sweep"), [this] { return m_rangeText; },
        [this](const QString &text) { m_rangeText = text; });
    range->setPlaceholderText(i18n("The usual, or such as 0:180"));
    form.addRow({}, {strip});
    form.addRow(i18n("Motion"), {moving});
    form.addRow(i18n("Range"), {range});
    form.addRow(i18n("Length"), {stills});
    form.addRow({}, {sounding});
    form.addRow(i18n("Length"), {timing});
    form.whenChanged([=, this, &form] {
        m_motion.isStrip = m_motion.isStrip && !isMotion(format());
        const bool moves = isMotion(format()) || m_motion.isStrip;
        form.showRowOf(strip, !isMotion(format()) && (recipe().panels.size() == 1 || m_motion.isStrip));
        form.showRowOf(moving, moves);
        form.showRowOf(timing, isMotion(format()));
        form.showRowOf(stills, m_motion.isStrip);
        form.showRowOf(range, moves && m_motion.kind == Motion::Kind::Sweep);
        const bool canSound = m_motion.canHaveSound(format());
        const bool realTime = canSound && sounding->isChecked();
        sounding->setVisible(canSound);
        frames->setVisible(!realTime);
        m_motion.frames = realTime ? std::nullopt : std::optional(m_motion.isStrip ? m_stills : m_frames);
    });
}

FigureRecipe ExportDialog::stillRecipe()
{
    return m_motion.isStrip ? stripOf(m_previewer, recipe(), m_motion) : recipe();
}

QString ExportDialog::suggestedName() const
{
    return m_draft.recipe.panels[0].name + '.' + suffixes()[m_format];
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
        if (path.isEmpty() || !exportFigure(this, m_session, stillRecipe(), path, m_motion))
            return i18n("Nothing was saved.");
        accept();
        return QString();
    });
    save->setDefault(true);
    return rowOfControls(
        {button(i18n("Copy the command"), i18n("Copy the command that makes this very file."),
                [this] {
                    refuseIfImpossible();
                    QApplication::clipboard()->setText(
                        shellCommand(figureArguments(m_draft.recipe, suggestedName(), m_motion)));
                    return i18n("Copied: %1", QApplication::clipboard()->text().left(400));
                }),
         button(i18n("Copy the figure"), i18n("Put it on the clipboard, as a picture and as SVG."),
                [this] {
                    copyFigure(this, m_session, stillRecipe());
                    return i18n("The figure is on the clipboard.");
                }),
         makeButton(m_session,
                    {.text = i18n("Close"), .about = i18n("Close without saving."), .act = [this] { reject(); }}),
         save});
}

QString ExportDialog::attempt(const std::function<QString()> &action)
{
    try {
        checkRecipe(m_draft.recipe);
        const QString outcome = action();
        m_status->setText((std::exchange(m_news, {}) + ' ' + outcome).trimmed());
        return {};
    } catch (const InputError &error) {
        m_status->setText("⚠ " + translated(error));
        return translated(error);
    }
}

void ExportDialog::refuseIfImpossible() const
{
    if (!m_refusal.isEmpty() && !m_previewTimer.isActive())
        refuse("%1", m_refusal);

    for (const FigurePanel &panel : m_draft.recipe.panels) {
        if (m_session.results().recording.isLive(panel.state.recording))
            refuse("The microphone is still listening, so the recording is not complete. Stop it, and then export");
    }

    // Unfinished work will be waited for, and what is blank now may not be at other moments of an animation.
    for (const BlankPanel &blank : m_previewer.report().blanks) {
        if (blank.why == Blank::HiddenOnPurpose || (blank.why == Blank::NothingToDraw && !isMotion(format())))
            refuse("%1", blank.refusal);
    }
}

void ExportDialog::changed()
{
    m_draft.panel = std::clamp(m_draft.panel, 0, countOf(m_draft.recipe.panels) - 1);
    m_draft.annotation = std::max(0, std::min(m_draft.annotation, countOf(m_draft.overrides().annotations) - 1));
    refreshForms();
    m_previewTimer.start(0);
}

void ExportDialog::refreshForms()
{
    for (const ExportForm *form : m_forms)
        form->refresh();
}

QString ExportDialog::drawPreview()
{
    if (recipe().options.fitHeight) { // an animation is not fitted, and has the height that its command would give it
        FigureOptions typed;
        setSize(typed, sizeText(recipe().options));
        m_draft.recipe.options.height = typed.height;
    }
    rememberOptions(recipe().options);
    QSettings().setValue("figure-format", suffixes()[m_format]);
    m_motion.range = m_motion.kind == Motion::Kind::Sweep ? rangeFrom(m_rangeText) : std::nullopt;
    const FigureRecipe page = isMotion(format()) ? recipe() : m_previewer.fitted(stillRecipe());
    const FigureOptions &options = page.options;
    const QSize pixels(options.pixelWidth(), options.pixelHeight());
    const QImage image = m_previewer.image(page, m_preview->roomFor(pixels));
    m_draft.painted = m_previewer.painted();
    m_draft.painted.resize(std::min(m_draft.painted.size(), recipe().panels.size()));
    m_draft.fittedHeight = options.height;
    refuseIfImpossible();
    m_preview->showPage(image, QSizeF(options.width, options.height) * options.inchesPerUnit() * unitsPerInch);
    for (const auto &results : m_previewer.results()) {
        if (results->isWorking())
            return i18n("The preview is incomplete. It is being finished, and saving will wait for that.");
    }
    QString size = i18n("%1 by %2 pixels as a picture.", pixels.width(), pixels.height());
    const MotionTiming timing = timingOf(m_previewer, page, m_motion, format());
    if (timing.soundingPanel)
        size +=
            ' '
            + i18n("The film lasts %1, with sound.", timeText(Seconds(1.0 * timing.frames / m_motion.framesPerSecond)));
    else if (!timing.whySilent.isEmpty())
        size += ' ' + timing.whySilent;
    return format() == FileFormat::Csv ? size : withWarnings(size, m_previewer.report());
}

void ExportDialog::resizeEvent(QResizeEvent * /*event*/)
{
    m_previewTimer.start(0);
}

} // namespace pitchsail
