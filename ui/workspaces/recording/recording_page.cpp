#include "ui/workspaces/recording/recording_page.h"

#include "core/recording/mains_hum.h"
#include "core/tracking/tuning_drift.h"
#include "core/units/pitch_parser.h"
#include "ui/controls/dialogs.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/ear_controls.h"
#include "ui/workspaces/recording/curve_controls.h"
#include "ui/workspaces/recording/display_controls.h"
#include "ui/workspaces/recording/spectrum_controls.h"
#include "ui/workspaces/recording/takes_dialog.h"
#include "ui/workspaces/shape_threshold_slider.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pitchsail {
namespace {

QString namesMarkingFakes(const std::vector<Note> &notes, const std::vector<Note> &fakes, const Notation &notation)
{
    QStringList names;
    for (const Note note : notes)
        names << (std::ranges::count(fakes, note) > 0 ? "⊗" : "") + nameOf(note, notation);
    return names.join("  ");
}

} // namespace

WorkspacePage *makeRecordingPage(Session &session)
{
    return new RecordingPage(session);
}

RecordingPage::RecordingPage(Session &session)
    : WorkspacePage(session, Workspace::Recording, {.third = Third::Below, .firstShare = 0.76, .thirdShare = 0.17}),
      m_transport(new Transport(session, this))
{
    addSourceControls();
    addChips();
    addDisplayControls(controls());
    addColourControls(session, controls());
    addCurveControls(controls());
    addSpectrumControls(controls());
    addEarControls(controls(), Workspace::Recording);
    addTimelineControls();
    addAnalysisControls();
    addSendingControls();
    addSavingControls();
    session.watch(this, [this] { warnOfOmissions(); });
}

Recording RecordingPage::recording() const
{
    return session().results().recording.analysed(state());
}

Seconds RecordingPage::duration() const
{
    const std::shared_ptr<const Recording> value = session().results().recording.analysis(state().recording).value;
    return value ? value->duration : Seconds(1);
}

void RecordingPage::warnOfOmissions()
{
    const std::shared_ptr<const Recording> value = session().results().recording.analysis(state().recording).value;
    const QStringList warnings = value ? readingWarnings(*value) : QStringList();
    const QString all = warnings.join("; ");
    if (warnings.isEmpty() || m_warnedAbout == state().recording.path + all)
        return;
    m_warnedAbout = state().recording.path + all;
    emit session().problem(i18n("%1: warning: %2", nameOfSound(state().recording), all));
}

Answer RecordingPage::answer() const
{
    const Outcome<Recording> &outcome = session().results().recording.analysis(state().recording);
    const QString about = i18n("The notes that the chosen method finds at the cursor.");
    const QString name =
        session().results().recording.isLive(state().recording) ? i18n("Microphone") : nameOfSound(state().recording);
    if (!outcome.value)
        return {outcome.error.isEmpty() ? "…" : i18n("Cannot open the recording"),
                outcome.error.isEmpty() ? name : outcome.error, about};
    const Recording &sound = *outcome.value;
    const Cents drift = driftAt(*sound.transcription, frameAt(state().view.cursor));
    QString detail = i18n("At %1 of %2 · %3 · A4 = %4 Hz", timeText(state().view.cursor), timeText(sound.duration),
                          name, fixed(transposed(sound.tuning, drift).value(), 1));
    if (abs(drift) >= Cents(5))
        detail += ", "
                  + (drift < Cents() ? i18n("%1 cents flat of the start", nearestInt(-drift.value()))
                                     : i18n("%1 cents sharp of the start", nearestInt(drift.value())));
    if (const std::optional<HumReport> hum = humOf(sound))
        detail += " · " + i18n("%1 Hz hum left out", nearestInt(hum->hum.mains.value()));
    if (const std::optional<int> voices = state().recording.voices)
        detail += " · " + i18n("voices: at most %1", *voices);
    if (outcome.cancelled)
        detail += " · " + i18n("cancelled at %1; F5 starts again", timeText(timeOfFrame(sound.frameCount())));
    if (!state().recording.pinned.empty())
        detail +=
            " · "
            + i18n("%1 has %2", pinnedSlotName(state().recording), namesOf(state().recording.pinned, state().notation));
    const std::vector<Note> notes = session().results().recording.atCursor.notes(state());
    if (!notes.empty() && !state().recording.nameNotes)
        return {notes.size() == 1 ? i18n("Which note?") : i18n("Which notes?"), detail, about};
    if (!notes.empty() && kindOf(state().recording.method).readsShapes)
        return {
            namesMarkingFakes(notes, session().results().recording.atCursor.fakeableNotes(state()), state().notation),
            detail + " · " + i18n("⊗: the others could fake it"), about};
    if (const std::optional<Note> passing = session().results().recording.atCursor.glide(state()))
        return {i18n("Gliding through %1", nameOf(*passing, state().notation)), detail, about};
    if (!notes.empty())
        return {namesOf(notes, state().notation).replace(' ', "  "), detail, about};
    if (const std::optional<Hertz> tone = session().results().recording.atCursor.beyondRange(state()))
        return {*tone > concertA ? i18n("Too high") : i18n("Too low"),
                i18n("At %1, %2.", timeText(state().view.cursor), beyondRangeText(*tone, state().notation)), about};
    if (outcome.live || frameAt(state().view.cursor) < sound.frameCount() || outcome.isComplete())
        return {i18n("No note"), detail, about};
    return {outcome.running ? i18n("Analysing…") : i18n("Not analysed"), detail, about};
}

void RecordingPage::switchSlot(State &state)
{
    if (session().sound().isListening())
        refuse("Stop the microphone, and then switch between A and B");
    switchRecordingSlot(state, session().results().recording.atCursor.notes(state));
}

std::vector<ButtonSpec> RecordingPage::familySounds()
{
    const auto playing = [this](const QString &text, const QString &about, FamilyPart part) {
        return ButtonSpec{
            .text = text,
            .about = about,
            .act = [this, part] { session().playSamples(session().results().recording.chosenFamily(state(), part)); },
            .icon = Icon::Play};
    };
    return {playing(i18n("Note alone"), i18n("Hear the chosen note's harmonics, filtered out of the recording."),
                    FamilyPart::Alone),
            playing(i18n("Without it"), i18n("Hear the recording without them."), FamilyPart::AllButIt)};
}

std::vector<ButtonSpec> RecordingPage::otherSounds()
{
    const auto mixing = [this](const QString &text, PlaybackMix mix) {
        const auto act = [this, mix] {
            m_transport->mix = mix;
            session().sound().stop();
            togglePlay();
        };
        return ButtonSpec{.text = text, .act = act, .icon = m_transport->mix == mix ? Icon::Check : Icon::None};
    };
    return {mixing(i18n("The recording"), PlaybackMix::Sound),
            mixing(i18n("The notes found"), PlaybackMix::Notes),
            mixing(i18n("Both together"), PlaybackMix::Both),
            familySounds()[0],
            familySounds()[1],
            {.text = i18n("Hear the cursor as it is dragged"),
             .act =
                 [this] {
                     m_transport->audibleScrubbing = !m_transport->audibleScrubbing;
                     emit session().changed();
                 },
             .icon = m_transport->audibleScrubbing ? Icon::Check : Icon::None}};
}

void RecordingPage::addChips()
{
    auto *chips = new ChipRow(session(), controls());
    chips->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    ControlStack &row = addDeckRow();
    row.add(chips, 2);
    row.addSlider(amountShownSlider());
    // First, so that they are never the ones without room.
    const ButtonSpec letGo{.text = i18n("All notes"), .about = i18n("Let go of the chosen note."), .act = [this] {
                               session().editor().look([](ViewState &view) { view.chosenNote.reset(); });
                           }};
    for (const ButtonSpec &spec : {familySounds()[0], familySounds()[1], letGo}) {
        QAction *chip = chips->addChip(spec);
        session().watch(chips, [this, chip] { chip->setVisible(state().view.chosenNote.has_value()); });
    }
    chips->addChip({.text = i18n("Example"), .about = i18n("Go back to the built-in example."), .act = [this] {
                        if (session().takes().mayLeave())
                            session().editor().edit(i18n("Example"), [](State &state) { state.openRecording({}); });
                    }});
    chips->addChip({.text = i18n("Takes…"),
                    .about = i18n("Open, save or delete what the microphone has heard."),
                    .act = [this] { showTakes(session(), this); }});
    chips->addChip("timeline", i18n("Zoom and select"), i18n("Choose a passage."));
    chips->addChip("analysis", i18n("Analysis"), i18n("The method, the number of voices, the channel and the tuning."));
    chips->addChip("send", i18n("Send this moment"), i18n("Open what sounds at the cursor in another workspace."));
    chips->addChip("save", i18n("Save the notes"), i18n("As MIDI or CSV, or the sound itself."));
}

void RecordingPage::addTrackChoice(ControlStack &stack)
{
    // Remembered, so that the choice stays while another track is being read, or cannot be.
    const auto format = [this, known = std::make_shared<std::pair<QString, AudioFormat>>()](const State &state) {
        if (const std::shared_ptr<const Recording> value =
                session().results().recording.analysis(state.recording).value)
            *known = {state.recording.path, value->format};
        return known->first == state.recording.path ? known->second : AudioFormat();
    };
    ControlStack &several =
        stack.addWhen([=](const State &state) { return format(state).tracks > 1 || state.recording.track > 1; });
    several.setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    several.addChoice(
        i18n("Track"), i18n("This file has several sound tracks. The first that has sound is read, until you choose."),
        [=](const State &state) {
            const int tracks = std::max(format(state).tracks, state.recording.track);
            QStringList names;
            while (names.size() < tracks)
                names << i18n("%1 of %2", names.size() + 1, tracks);
            return names;
        },
        [=](const State &state) {
            return (state.recording.track > 0 ? state.recording.track : format(state).track) - 1;
        },
        [](State &state, int index) {
            state.recording.track = index + 1;
            state.recording.channel = 0;
        });
}

void RecordingPage::addSourceControls()
{
    controls().addPermanent("source");
    controls().addPermanent("play");
    ControlStack &play = addDeckRow();
    SoundSystem &sound = session().sound();
    const auto askAndOpen = [this] {
        if (const QString path = askToOpen(this, i18n("Open a recording"), soundFilter()); !path.isEmpty())
            session().openRecording(path);
    };
    play.addButtons(
        {{.text = i18n("Open…"),
          .about = i18n("Open a sound or video file. You can also drop one on the window."),
          .act = askAndOpen,
          .icon = Icon::Open},
         {.text = i18n("Microphone"),
          .about = i18n("Listen live; press again to stop. What is heard is kept as a take."),
          .act = [this, &sound] { sound.isListening() ? sound.stopListening() : session().takes().start(); },
          .isOn = [&sound] { return sound.isListening(); },
          .icon = Icon::Microphone}});
    const auto addStep = [&](const QString &text, Icon icon, int frames) {
        const auto step = [this, frames] { m_transport->moveTo(timeOfFrame(frameAt(state().view.cursor) + frames)); };
        play.add(makeIconButton(session(), {.text = text, .act = step, .icon = icon}));
    };
    addStep(i18n("Back one frame"), Icon::StepBack, -1);
    addStep(i18n("Forward one frame"), Icon::StepForward, 1);
    ButtonSpec loop = play.editing(i18n("Loop"), i18n("Repeat the selection, or the whole recording."),
                                   [](State &state) { state.recording.loop = !state.recording.loop; });
    loop.isOn = [this] { return state().recording.loop; };
    play.add(makeIconButton(session(), withIcon(Icon::Loop, loop)));
    play.addSlider(
        {.name = i18n("Cursor"),
         .about = i18n("The current moment. Type seconds, or minutes:seconds."),
         .get = [](const State &state) { return state.view.cursor.value(); },
         .set = [this](State &state, double seconds) { state.view.moveCursor(Seconds(seconds), duration()); },
         .range =
             [this](const State &) {
                 return SliderRange{0, duration().value()};
             },
         .step = 0.1,
         .format = [](const State &, double seconds) { return timeText(Seconds(seconds)); },
         .parse = [](const State &, const QString &text) { return secondsFrom(text); }});
    addTrackChoice(play);
}

void RecordingPage::addTimelineControls()
{
    ControlStack &time = controls().addGroup("timeline", i18n("Zoom and select"), {figures::timeline});
    const auto zooming = [&](const QString &text, const QString &about, double factor) {
        return time.editing(text, about,
                            [this, factor](State &state) { state.view.zoom(factor, state.view.cursor, duration()); });
    };
    time.addButtons({zooming(i18n("In"), i18n("Zoom in on the cursor."), 0.5),
                     zooming(i18n("Out"), i18n("Zoom out."), 2),
                     zooming(i18n("All"), i18n("Show the whole recording."), 1e9),
                     time.editing(i18n("Selection"), i18n("Show just the selection."), [this](State &state) {
                         const Passage selected = session().results().recording.selection(state);
                         state.view.showPassage(selected.from, selected.length(), duration());
                     })});
    time.addButtons({time.editing(i18n("From here"), i18n("Start the selection at the cursor."),
                                  [this](State &state) {
                                      state.recording.selectionFrom = state.view.cursor;
                                      if (!state.recording.hasSelection())
                                          state.recording.selectionTo = duration();
                                  }),
                     time.editing(i18n("To here"), i18n("End the selection at the cursor."),
                                  [](State &state) {
                                      state.recording.selectionTo = state.view.cursor;
                                      if (!state.recording.hasSelection())
                                          state.recording.selectionFrom = Seconds(0);
                                  }),
                     time.editing(i18n("Clear"), i18n("Select nothing."), [](State &state) {
                         state.recording.selectionFrom = state.recording.selectionTo = Seconds(0);
                     })});
    time.addButtons({{i18n("Go to the clearest moment"),
                      i18n("The frame of the selection whose audible cells are loudest on average (Equation 16)."),
                      [this] { m_transport->moveTo(session().results().recording.clearestMoment(state())); }}});
    auto *audible = new QCheckBox(i18n("Hear the cursor as it is dragged"));
    session().watch(audible, [this, audible] { audible->setChecked(m_transport->audibleScrubbing); });
    audible->setFocusPolicy(Qt::TabFocus);
    connect(audible, &QCheckBox::toggled, this, [this](bool on) { m_transport->audibleScrubbing = on; });
    time.add(audible);
}

} // namespace pitchsail
