#include "ui/controls/control_stack.h"
#include "ui/controls/dialogs.h"
#include "ui/document/slots.h"
#include "ui/figures/catalogue.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/files/overlay_files.h"
#include "ui/files/praat_reader.h"
#include "ui/files/tables/tables.h"
#include "ui/files/text_decoding.h"
#include "ui/text/numbers.h"
#include "ui/views/export/export_form.h"

#include <QAbstractItemView>
#include <QFileInfo>
#include <QLineEdit>
#include <QListWidget>

namespace pitchsail {

namespace {

/// A sound that a panel could show, as its state.
struct SoundChoice {
    QString title;
    /// For the legend.
    QString label;
    /// Empty if the user thinks better of it.
    std::function<std::optional<State>(State)> open;
};

std::optional<State> withSoundFile(QWidget &parent, const FigureKind &kind, State state)
{
    const QString path = askToOpen(&parent, i18n("Choose a sound"),
                                   kind.takes == Takes::Recording
                                       ? soundFilter()
                                       : i18n("Documents and tables of tones") + " (*.pitchsail *.csv *.tsv *.txt)");
    if (path.isEmpty())
        return std::nullopt;
    if (kindOfFile(path) == FileKind::Document || kindOfFile(path) == FileKind::Figure)
        return loadDocument(path).state;
    if (kind.takes != Takes::Recording) {
        state.complex.load(readToneFile(path, state.complex.scale, state.notation).tones);
        return state;
    }
    state.recording.path = path;
    state.recording.generated = {};
    state.recording.track = state.recording.channel = 0;
    state.view.chosenNote.reset();
    return state;
}

std::vector<SoundChoice> soundChoices(ExportForm &form)
{
    const FigureKind &kind = figureNamed(form.draft().chosenPanel().name);
    if (kind.takes != Takes::Complex && kind.takes != Takes::Recording)
        return {};
    State shown = form.session().state();
    shown.view.workspace = kind.takes == Takes::Complex ? Workspace::Complex : Workspace::Recording;
    const auto slot = [](Slot which, State state) {
        emptyOtherSlot(state);
        return SoundChoice{.title = i18n("The window's sound %1", nameOf(which)),
                           .label = i18n("sound %1", nameOf(which)),
                           .open = [state](const State &) { return state; }};
    };
    std::vector<SoundChoice> choices{slot(shownSlot(shown), shown)};
    if (const std::optional<State> other = withOtherSound(shown))
        choices.push_back(slot(otherThan(shownSlot(shown)), *other));
    choices.push_back({.title = i18n("From a file…"),
                       .open = [&form, &kind](const State &state) { return withSoundFile(form, kind, state); }});
    for (const BuiltIn &preset : kind.takes == Takes::Complex ? presets() : std::vector<BuiltIn>()) {
        choices.push_back({.title = preset.document.title,
                           .label = preset.document.title,
                           .open = [tones = preset.document.state.complex.allTones()](State state) {
                               state.complex.load(tones);
                               return state;
                           }});
    }
    return choices;
}

/// A menu that acts, and goes back to its first line.
QComboBox *soundMenu(ExportForm &form, const QString &title,
                     const std::function<void(const State &, const QString &)> &take)
{
    ExportDraft &draft = form.draft();
    QComboBox *menu = form.choice(title, {}, [&form, &draft, take](int index) {
        draft.attempt([&] {
            const SoundChoice choice = index > 0 ? soundChoices(form).at(index - 1) : SoundChoice();
            if (const std::optional<State> state = choice.open ? choice.open(draft.chosenPanel().state) : std::nullopt)
                take(figureNamed(draft.chosenPanel().name).relevantPart(*state), choice.label);
            return QString();
        });
    });
    form.whenChanged([&form, menu, title] {
        if (menu->view()->isVisible())
            return;
        menu->clear();
        menu->addItem(title);
        for (const SoundChoice &choice : soundChoices(form))
            menu->addItem(choice.title);
        menu->setEnabled(menu->count() > 1);
    });
    return menu;
}

void addOverlay(ExportDraft &draft, const Overlay &overlay)
{
    draft.chosenPanel().overlays.push_back(overlay);
    draft.overlay = countOf(draft.chosenPanel().overlays);
}

QString chosenTier(QWidget &parent, const QString &path)
{
    const QString text = decodeText(readFile(path, 32 << 20));
    QStringList names;
    for (const WordTier &tier :
         kindOfMarkedText(text) == MarkedFile::TextGrid ? readTextGrid(text) : std::vector<WordTier>()) {
        if (!tier.words.empty() && names.size() < 8)
            names << tier.name;
    }
    return names.size() < 2 ? QString()
                            : names.value(askToChoose(&parent, {.title = i18n("Which tier?"),
                                                                .text = i18n("Which tier is to be shown?"),
                                                                .choices = names})
                                              .value_or(0));
}

QWidget *fileButtons(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    const auto adding = [&](const QString &text, const QString &about, const QString &filter,
                            const std::function<Overlay(const QString &, QStringList &)> &read) {
        return form.button(text, about, [=, &form, &draft] {
            draft.attempt([&] {
                QStringList notes;
                if (const QString path = askToOpen(&form, about, filter); !path.isEmpty())
                    addOverlay(draft, read(path, notes));
                return notes.join(' ');
            });
        });
    };
    return rowOfControls({adding(i18n("Your own points…"), i18n("Add a table of x, y and optionally the error of y"),
                                 i18n("Tables") + " (*.csv *.tsv *.txt)", pointsFromFile),
                          adding(i18n("From Praat or Audacity…"),
                                 i18n("Add words from a TextGrid or labels, or the curve of a PitchTier"),
                                 i18n("Praat and Audacity") + " (*.TextGrid *.PitchTier *.txt)",
                                 [&form](const QString &path, QStringList &notes) {
                                     const std::optional<Overlay> marks = marksFromFile(
                                         path, blaming(path, [&] { return chosenTier(form, path); }), notes);
                                     if (!marks)
                                         refuse("%1 is not a TextGrid, a PitchTier or Audacity's labels", path);
                                     return *marks;
                                 })});
}

QString rowOf(const FigureKind &kind, const std::optional<State> &sound, const QString &label, const QString &file)
{
    QString source = QFileInfo(file).fileName();
    if (sound && kind.takes == Takes::Recording)
        source = nameOfSound(sound->recording);
    else if (sound)
        source = kind.takes == Takes::Complex ? descriptionOf(sound->complex.sound()) : kind.title;
    return label.isEmpty() || source.isEmpty() ? label + source : label + " · " + source;
}

} // namespace

void addComparingRows(ExportForm &form)
{
    ExportDraft &draft = form.draft();
    addPanelChoice(form);
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("What the panel shows"));
    QObject::connect(list, &QListWidget::currentRowChanged, &form, [&draft](int row) {
        draft.overlay = row;
        draft.changed();
    });
    // The first row is the panel's own sound.
    const auto chosen = [&draft] {
        std::vector<Overlay> &overlays = draft.chosenPanel().overlays;
        return draft.overlay > 0 && draft.overlay <= countOf(overlays) ? &overlays[draft.overlay - 1] : nullptr;
    };
    const auto label = [&draft, chosen]() -> QString & {
        return chosen() != nullptr ? chosen()->label : draft.chosenPanel().label;
    };
    const auto sound = [&draft, chosen]() -> State * {
        if (chosen() == nullptr)
            return &draft.chosenPanel().state;
        return chosen()->sound ? &*chosen()->sound : nullptr;
    };
    QLineEdit *name = form.field(i18n("Name in the legend"), label, [label](const QString &text) { label() = text; });
    QLineEdit *moment = form.field(
        i18n("Moment"), [sound] { return sound() != nullptr ? shortNumber(sound()->view.cursor.value()) : QString(); },
        [sound](const QString &text) {
            sound()->view.cursor =
                Seconds(std::clamp(QString(text).replace(',', '.').toDouble(), 0.0, longestRecording.value()));
        });
    QComboBox *replacing =
        soundMenu(form, i18n("Change this sound…"), [sound](const State &state, const QString &) { *sound() = state; });
    QComboBox *adding =
        soundMenu(form, i18n("Lay another sound over it…"), [&draft](const State &state, const QString &text) {
            addOverlay(draft, {.label = text, .sound = state});
        });
    QWidget *removing =
        form.button(i18n("Take off"), i18n("Take the chosen sound, points or words off the panel."), [&draft] {
            draft.chosenPanel().overlays.erase(draft.chosenPanel().overlays.begin() + --draft.overlay);
        });
    form.addWide(list);
    form.addRow(i18n("Name"), {name});
    form.addRow(i18n("Moment (s)"), {moment});
    form.addWide(rowOfControls({replacing, removing}));
    form.addWide(adding);
    form.addWide(fileButtons(form));
    form.whenChanged([=, &draft, &form] {
        const FigurePanel &panel = draft.chosenPanel();
        const FigureKind &kind = figureNamed(panel.name);
        QStringList rows{rowOf(kind, panel.state, panel.label, {})};
        for (const Overlay &overlay : panel.overlays)
            rows << rowOf(kind, overlay.sound, overlay.label, overlay.file);
        showRows(*list, rows, draft.overlay = std::clamp(draft.overlay, 0, countOf(panel.overlays)));
        removing->setEnabled(chosen() != nullptr);
        replacing->setEnabled(adding->isEnabled() && sound() != nullptr);
        name->setEnabled(chosen() == nullptr || chosen()->words.empty());
        form.showRowOf(moment, sound() != nullptr && kind.takes == Takes::Recording && !kind.plotsPassage);
    });
}

} // namespace pitchsail
