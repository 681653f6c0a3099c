#include "ui/workspaces/intervals/intervals_page.h"

#include "core/sound/sample_voice.h"
#include "ui/controls/dialogs.h"
#include "ui/document/complex_edits.h"
#include "ui/document/tuned_keyboard.h"
#include "ui/figures/intervals/series_marks.h"
#include "ui/files/files.h"
#include "ui/text/note_list.h"
#include "ui/workspaces/intervals/computer_keys.h"
#include "ui/workspaces/intervals/recording_tuning_controls.h"
#include "ui/workspaces/intervals/tuning_controls.h"
#include "ui/workspaces/intervals/unit_converter.h"

#include <QBoxLayout>
#include <QFileInfo>
#include <QLabel>
#include <QToolButton>

#include <set>

namespace pitchsail {
namespace {

QWidget *harmonicSwitches(Session &session, int which)
{
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    for (int number = 1; number <= switchableHarmonics; ++number) {
        auto *button = new QToolButton;
        button->setText(QString::number(number));
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        button->setAccessibleName(i18n("%1: harmonic %2", noteLabel(which), number));
        button->setToolTip(i18n("Switch harmonic %1 on or off.", number));
        QObject::connect(button, &QToolButton::clicked, button, [&session, which, number] {
            session.editor().edit(i18n("Switch a harmonic"), [&](State &state) {
                if (std::vector<int> &dropped = state.intervals.note(which).dropped; std::erase(dropped, number) == 0)
                    dropped.push_back(number);
            });
        });
        session.watch(button, [&session, button, which, number] {
            button->setChecked(std::ranges::count(session.state().intervals.note(which).dropped, number) == 0);
        });
        layout->addWidget(button, number < 10 ? 3 : 4);
    }
    return row;
}

} // namespace

WorkspacePage *makeIntervalsPage(Session &session)
{
    return new IntervalsPage(session);
}

IntervalsPage::IntervalsPage(Session &session)
    : WorkspacePage(session, Workspace::Intervals, {.third = Third::Below, .firstShare = 0.5, .thirdShare = 0.38})
{
    controls().addPermanent("sound", Home::Bar);
    ControlStack &notes = addDeckRow();
    notes.layout()->setSpacing(3 * spacingUnit());
    addNoteControls(notes, 0);
    addNoteControls(notes, 1);
    auto *chips = new ChipRow(session, controls());
    deck().addWidget(chips);
    chips->addChip("sources", i18n("Timbres"), i18n("Where each note comes from, and which harmonics it has."));
    chips->addChip("roughness", i18n("Roughness"), i18n("How rough every interval is."));
    chips->addChip("tunings", i18n("Tunings"), i18n("Compare, play and edit tunings."));
    chips->addChip("melody", i18n("A recording's intervals"), i18n("Name the intervals in the open recording."));
    chips->addChip("peaks", i18n("A recording's scale"), i18n("Find the scale that the open recording uses."));
    chips->addChip("units", i18n("Convert units"), i18n("A pitch and an interval in every unit."));
    addSourceControls();
    addRoughnessControls();
    addTuningControls();
    addRecordingTuningControls(controls());
    controls().addGroup("units", i18n("Convert units")).add(new UnitConverter(session));
    connect(&session, &Session::changed, this, &IntervalsPage::followWithSound);
}

Answer IntervalsPage::answer() const
{
    if (state().view.heldKeys.size() > 1 && showsKeyboard(state().view)) {
        const TunedKeyboard keyboard(state());
        QStringList names;
        for (const int key : std::set(state().view.heldKeys.begin(), state().view.heldKeys.end()))
            names << keyboard.nameOf(key);
        return {i18n("%1 · %2", names.join(", "), state().intervals.tuning.current().name(48)),
                keyboard.sentencesOn(state().view.heldKeys).join(' '), i18n("The chord on the tuning's keyboard.")};
    }
    if (state().view.shownFigures().value(0) == figures::recordingTuning) {
        const int peaks = countOf(session().results().intervals.recordedScale(state()).degrees);
        return {peaks > 0 ? i18n("A scale of %1 notes", peaks) : i18n("No scale"),
                i18n("In %1.", nameOfSound(state().recording)), i18n("The pitches that the open recording dwells on.")};
    }
    const QString about = i18n("The interval from the first note to the second, measured from their harmonics.");
    for (const int which : {0, 1}) {
        const Outcome<NoteSound> &note = session().results().intervals.note(state(), which);
        if (!note.value)
            return {"…", note.error, about};
        if (!note.value->series)
            return {i18n("No pitch"), i18n("%1 has no pitch, so there is no interval to name.", noteLabel(which)),
                    about};
    }
    const std::optional<IntervalReading> reading = session().results().intervals.interval(state());
    if (!reading)
        return {};
    QString name = translated(reading->method1.name);
    name[0] = name[0].toUpper();
    QString detail = i18n("%1 from just %2, and %3 from equal.", centsText(reading->fromJust(), 1),
                          reading->method2.best.interval.ratio.text(), centsText(reading->fromEqual(), 1));
    const QString caveat = stretchCaveat(state().intervals);
    // Stretched partials meet at no just ratio, so none is named.
    detail = caveat.isEmpty() ? detail + ' ' + verdictOf(*reading)
                              : i18n("%1 from equal.", centsText(reading->fromEqual(), 1)) + ' ' + caveat;
    if (const std::optional<Cents> pinned = state().intervals.pinned)
        detail += ' ' + i18n("%1 is %2 cents.", pinnedSlotName(state().intervals), fixed(pinned->value(), 1));
    return {i18n("%1 · %2 cents", name, fixed(reading->method1.size.value(), 1)), detail, about};
}

void IntervalsPage::togglePlay()
{
    if (!showsHeldKeys(state().view))
        return play(true);
    session().toggleScore("chord", [this] { return TunedKeyboard(state()).chord(state().view.heldKeys, Seconds(4)); });
}

void IntervalsPage::switchSlot(State &state)
{
    const std::optional<IntervalReading> reading = session().results().intervals.interval(state);
    switchIntervalSlot(state, reading ? std::optional(reading->method1.size) : std::nullopt);
}

std::vector<ButtonSpec> IntervalsPage::otherSounds()
{
    const auto playingNotes = [this](const QString &text, const QString &about, bool together) {
        return ButtonSpec{text, about, [this, together] { play(together); },
                          [this, together] { return session().sound().isPlaying(together ? "together" : "in turn"); },
                          Icon::Play};
    };
    return {playingNotes(i18n("Together"), i18n("Play both notes at once, to hear the beats."), true),
            playingNotes(i18n("In turn"), i18n("Play one note and then the other."), false)};
}

bool IntervalsPage::bothSynthesised() const
{
    return state().intervals.first.source == NoteSource::Synthesised
           && state().intervals.second.source == NoteSource::Synthesised;
}

void IntervalsPage::play(bool together)
{
    const QString name = together ? "together" : "in turn";
    if (session().sound().isPlaying(name))
        return session().sound().stop();
    if (together && bothSynthesised())
        return hold(name);
    m_voice.reset();
    Samples mixed;
    for (const int which : {0, 1}) {
        if (const std::shared_ptr<const NoteSound> note = session().results().intervals.note(state(), which).value)
            mixInto(mixed, together ? 0 : mixed.size(), note->sound, together ? headroom / 2 : headroom);
    }
    session().sound().play(std::make_shared<SampleVoice>(std::move(mixed)), name);
}

void IntervalsPage::hold(const QString &name)
{
    if (session().sound().isPlaying(name))
        return session().sound().stop();
    m_voice = std::make_shared<SoundVoice>();
    session().sound().play(m_voice, name);
    followWithSound();
}

void IntervalsPage::followWithSound()
{
    if (!m_voice || !(session().sound().isPlaying("together") || session().sound().isPlaying("held")))
        return;
    Complex tones;
    if (const std::optional<PresentDyad> present = session().results().intervals.dyad(state())) {
        const std::array notes{present->notes[0].partials(), present->notes[1].partials()};
        // The notes take turns in the list, so that each partial keeps its oscillator as others come and go.
        for (std::size_t place = 0; place < std::max(notes[0].size(), notes[1].size()); ++place) {
            for (const Complex &partials : notes)
                tones.push_back(place < partials.size() ? partials[place] : Tone{.amplitude = 0});
        }
    }
    m_voice->follow(GeneratedSound{.partials = tones}.atFullLevel());
}

bool IntervalsPage::chooseSource(State &state, int which, NoteSource source)
{
    IntervalNote &chosen = state.intervals.note(which);
    if (source == NoteSource::Selection)
        state.takeSelectionAs(chosen);
    if (source == NoteSource::File) {
        const QString path = askToOpen(this, i18n("Open a note"), soundFilter());
        if (path.isEmpty())
            return false;
        blaming(path, [&] { openAudio(nativePath(path)); });
        chosen.path = path;
    }
    chosen.source = source;
    return true;
}

void IntervalsPage::addNoteControls(ControlStack &row, int which)
{
    controls().addPermanent(which == 0 ? "first" : "second");
    ControlStack &note = row.addWhen([](const State &) { return true; });
    note.setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    ControlStack &synthesised = note.addWhen(
        [which](const State &state) { return state.intervals.note(which).source == NoteSource::Synthesised; });
    SliderSpec pitch = forPitch(
        {.name = which == 0 ? i18n("First pitch") : i18n("Second pitch"),
         .about = i18n("The note's fundamental. A ratio is taken from the first note."),
         .get = [which](const State &state) { return state.intervals.note(which).pitch.value(); },
         .set = [which](State &state, double hertz) { state.intervals.note(which).pitch = Hertz(hertz); },
         .range =
             [which](const State &state) {
                 const double hertz = state.intervals.note(which).pitch.value();
                 return hertz >= 100 && hertz <= 1000
                            ? SliderRange{100, 1000}
                            : SliderRange{lowestIntervalNote.value(), highestIntervalNote.value()};
             },
         .parse =
             [](const State &state, const QString &text) {
                 return parsePitchFrom(state.intervals.first.pitch, text.toStdString(), state.notation).value();
             }});
    pitch.step = 0.5;
    synthesised.addSlider(pitch);
    note.addNote([this, which] {
        const IntervalNote &chosen = state().intervals.note(which);
        if (chosen.source == NoteSource::Synthesised)
            return QString();
        return chosen.source == NoteSource::File
                   ? QFileInfo(chosen.path).fileName()
                   : i18n("%1 to %2 of the recording", timeText(chosen.from), timeText(chosen.to));
    });
}

void IntervalsPage::addSourceControls()
{
    ControlStack &note = controls().addGroup(
        "sources", i18n("Timbres"), {figures::normalisedHarmonics, figures::coincidingHarmonics, figures::harmonicFit});
    for (const int which : {0, 1}) {
        note.add(plainLabel(noteLabel(which)));
        note.addChoice(
            i18n("From"), i18n("A synthesised tone, a sound file, or the selection in the Recording workspace."),
            [](const State &) {
                return QStringList{i18n("A synthesiser"), i18n("A file…"), i18n("The recording")};
            },
            [which](const State &state) { return static_cast<int>(state.intervals.note(which).source); },
            [this, which](State &state, int index) { chooseSource(state, which, static_cast<NoteSource>(index)); });

        ControlStack &synthesised = note.addWhen(
            [which](const State &state) { return state.intervals.note(which).source == NoteSource::Synthesised; });
        synthesised.addChoice(
            i18n("Timbre"), i18n("Which harmonics the note has, and how strong."),
            [which](const State &state) {
                const IntervalNote &chosen = state.intervals.note(which);
                return chosen.copied.empty() ? timbreTitles() : timbreTitles() << i18n("From %1", chosen.copiedFrom);
            },
            [which](const State &state) {
                const IntervalNote &chosen = state.intervals.note(which);
                return chosen.copied.empty() ? static_cast<int>(chosen.timbre) : countOf(timbreTitles());
            },
            [which](State &state, int index) {
                if (index < countOf(timbreTitles()))
                    state.intervals.note(which).useTimbre(static_cast<Timbre>(index));
            });
        synthesised.add(harmonicSwitches(session(), which));
    }
}

void IntervalsPage::sendToComplex()
{
    std::array<Hertz, 2> pitches;
    for (const int which : {0, 1}) {
        const std::shared_ptr<const NoteSound> note = session().results().intervals.note(state(), which).value;
        const std::optional<HarmonicSeries> series = note ? note->series : std::nullopt;
        if (!series)
            refuse("%1 has no pitch, so there is no interval to name.", noteLabel(which));
        // A synthesised note's exact pitch keeps a just ratio exact.
        pitches[which] = state().intervals.note(which).source == NoteSource::Synthesised
                             ? state().intervals.note(which).pitch
                             : series->fundamental;
    }
    std::ranges::sort(pitches);
    session().editor().editDocument(i18n("Send to Complex"), [&](Document &document) {
        ComplexState &complex = document.state.complex;
        complex.load({{complex.scale.amplitudeFor(Luts(50), pitches[0]), pitches[0], Phase(90)},
                      {complex.scale.amplitudeFor(Luts(40), pitches[1]), pitches[1], Phase(90)}});
        document.state.view.workspace = Workspace::Complex;
    });
}

void IntervalsPage::addTuningControls()
{
    ControlStack &tunings = controls().addGroup(
        "tunings", i18n("Tunings"),
        {figures::tuningRuler, figures::tuningKeyboard, figures::intervalTable, figures::twoTonics});
    addTuningChoices(tunings);
    new ComputerKeys(session(), *this);
    tunings.addButtons({showing(i18n("Table"), figures::intervalTable),
                        {i18n("Send to Complex"), i18n("Open the two fundamentals as a pair of tones."),
                         [this] { sendToComplex(); }}});

    ControlStack &melody =
        controls().addGroup("melody", i18n("In the open recording"), {figures::melodyIntervals, figures::twoNotes});
    melody.addButtons(
        {showing(i18n("A melody"), figures::melodyIntervals), showing(i18n("Two at once"), figures::twoNotes)});
    melody.addField(
        i18n("Starts on"),
        i18n("The note from which to rebuild the melody. Leave it empty to start where it was played."),
        [](const State &state) {
            return state.intervals.melodyStart ? nameOf(*state.intervals.melodyStart, state.notation) : QString();
        },
        [](State &state, const QString &text) {
            const std::vector<Note> notes = parseNoteList(text, state.notation);
            state.intervals.melodyStart = notes.empty() ? std::nullopt : std::optional(notes.front());
            state.view.show(figures::melodyIntervals);
        });
}

} // namespace pitchsail
