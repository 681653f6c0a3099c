#include "ui/workspaces/recording/recording_page.h"

#include "core/recording/praat_export.h"
#include "ui/controls/dialogs.h"
#include "ui/document/complex_edits.h"
#include "ui/files/files.h"
#include "ui/files/tables/table_reader.h"
#include "ui/results/file_results.h"
#include "ui/results/note_table.h"

#include <QFileDialog>
#include <QLabel>
#include <QMenu>
#include <QPushButton>

namespace pitchsail {

void RecordingPage::sendToComplex(std::optional<Hertz> ofPitch)
{
    const Complex partials = session().results().recording.atCursor.partials(state(), ofPitch);
    session().editor().editDocument(i18n("Send to Complex"), [&](Document &document) {
        loadMeasured(document.state.complex, partials);
        document.state.view.workspace = Workspace::Complex;
    });
}

namespace {

void saveFolderAsTable(QWidget &parent, Session &session)
{
    const QString folder = QFileDialog::getExistingDirectory(&parent, i18n("A folder of recordings"));
    if (folder.isEmpty())
        return;
    const QStringList files = recordingsAmong({folder});
    const QString path = askToSave(&parent, i18n("Save the table"), QDir(folder).dirName() + ".csv", "*.csv");
    const AnalysisSettings settings{.method = session.state().recording.method,
                                    .voices = session.state().recording.voices.value_or(0)};
    const auto work = [&, a4 = session.state().notation.a4](const Job &job) {
        QString table = csvLine(noteTableHeader());
        for (int done = 0; const QString &file : files) {
            job.report(1.0 * done++ / countOf(files));
            QStringList row;
            try {
                row = noteTableRow(file, 0, settings, singleNoteOfFile(file, 0, settings, job.quiet()).pitch, a4,
                                   job.quiet());
            } catch (const InputError &error) {
                row = noteTableFailure(file, translated(error));
            }
            row[0] = QDir(folder).relativeFilePath(file);
            table += csvLine(row);
        }
        writeFile(path, table.toUtf8(), job);
    };
    if (!path.isEmpty() && runWithProgress(&parent, i18n("Measuring…"), work))
        emit session.notice(savedNotice(path));
}

} // namespace

void RecordingPage::addSendingControls()
{
    ControlStack &send = controls().addGroup("send", i18n("Send this moment"));
    send.addButtons(
        {{i18n("Send to Complex…"),
          i18n("Measure the partials at the cursor, of all notes or one, and open them as a complex."), [this] {
              QMenu menu(this);
              menu.addAction(i18n("All the partials"), [this] { session().attempt([this] { sendToComplex({}); }); });
              for (const FoundNote &note : recording().transcription->notesAt(frameAt(state().view.cursor)))
                  menu.addAction(i18n("The harmonics of %1", nameOf(recording().keyOf(note), state().notation)),
                                 [=, this] { session().attempt([&] { sendToComplex(note.pitch); }); });
              const QWidget *from = findChild<QPushButton *>("send-to-complex");
              menu.exec(from->mapToGlobal(from->rect().bottomLeft()));
          }}});
    send.findChild<QPushButton *>()->setObjectName("send-to-complex");
    send.addButtons(
        {send.editing(i18n("Find its scale"), i18n("Show the tuning of the recording, in the Intervals workspace."),
                      [](State &state) {
                          state.view.workspace = Workspace::Intervals;
                          state.view.show(figures::recordingTuning);
                      })});
    send.addButtons(
        {send.editing(i18n("Send to Grid"), i18n("Open the sounding cells on the grid."), [this](State &state) {
            state.grid.setNotes(session().results().recording.atCursor.cells(state));
            state.view.workspace = Workspace::Grid;
        })});
    const auto toInterval = [&](const QString &text, IntervalNote IntervalState::*which) {
        return send.editing(text, i18n("Use the selection, or the half second at the cursor, as a note in Intervals."),
                            [which](State &state) {
                                state.takeSelectionAs(state.intervals.*which);
                                state.view.workspace = Workspace::Intervals;
                            });
    };
    send.add(plainLabel(i18n("To Intervals, as the")));
    send.addButtons({toInterval(i18n("first note"), &IntervalState::first),
                     toInterval(i18n("second note"), &IntervalState::second)});
}

void RecordingPage::addSavingControls()
{
    ControlStack &save = controls().addGroup("save", i18n("Save as MIDI, CSV, sound or for Praat"));
    using Writer = std::function<void(const QString &, const Recording &, const RecordingState &, const Job &)>;
    const auto saving = [this](const QString &text, const QString &about, const QString &name, const QString &filter,
                               const Writer &write) {
        return ButtonSpec{text, about, [=, this] {
                              const Recording sound = recording();
                              const RecordingState settings = state().recording;
                              if (session().results().recording.isLive(state().recording))
                                  refuse("The microphone is still listening. Stop it, and then save");
                              if (!session().results().recording.analysis(state().recording).isComplete())
                                  refuse("The analysis has not finished yet");
                              const QString path = askToSave(this, about, name, filter);
                              checkNotAnInput(path, {settings.path});
                              if (!path.isEmpty() && runWithProgress(this, i18n("Saving…"), [&](const Job &job) {
                                      write(path, sound, settings, job);
                                  }))
                                  emit session().notice(savedNotice(path));
                          }};
    };
    const auto streamed = [](void (*write)(const Recording &, const ByteSink &)) {
        return [write](const QString &path, const Recording &sound, const RecordingState &, const Job &job) {
            writeFile(
                path, [&](const ByteSink &sink) { write(sound, sink); }, job);
        };
    };
    const Writer notes = [](const QString &path, const Recording &sound, const RecordingState &settings,
                            const Job &job) { writeNotes(path, sound, settings.tempo, settings.firstBeat, job); };
    save.addField(
        i18n("MIDI tempo"),
        i18n("Beats a minute, so that a notation program finds the bars. Times in seconds stay the same."),
        [](const State &state) { return state.recording.tempo ? shortNumber(*state.recording.tempo, 6) : QString(); },
        [](State &state, const QString &text) {
            state.recording.tempo =
                text.trimmed().isEmpty() ? std::nullopt : std::optional(numberFrom(i18n("The tempo"), text));
            if (state.recording.tempo)
                checkTempo(*state.recording.tempo);
        });
    ControlStack &bars = save.addWhen([](const State &state) { return state.recording.tempo.has_value(); });
    bars.addField(
        i18n("First beat"), i18n("The time in the recording, in seconds, at which a bar of the MIDI file begins."),
        [](const State &state) { return fixed(state.recording.firstBeat.value(), 3) + " s"; },
        [](State &state, const QString &text) { state.recording.firstBeat = Seconds(secondsFrom(text.trimmed())); });
    bars.addButtons({bars.editing(i18n("First beat on the first note"), i18n("Begin a bar where the music starts."),
                                  [this](State &state) {
                                      const std::vector<FoundNote> &notes = recording().transcription->notes;
                                      state.recording.firstBeat = notes.empty() ? Seconds(0) : notes.front().onset();
                                  })});
    bars.addButtons({bars.editing(i18n("First beat at the cursor"),
                                  i18n("Begin a bar at the start of the note under the cursor."), [this](State &state) {
                                      const std::vector<FoundNote> notes =
                                          recording().transcription->notesAt(frameAt(state.view.cursor));
                                      state.recording.firstBeat =
                                          notes.empty() ? state.view.cursor
                                                        : std::ranges::max(notes, {}, &FoundNote::firstFrame).onset();
                                  })});
    save.addButtons({saving(i18n("Notes CSV"), i18n("Save the notes as a table"), "notes.csv", "*.csv", notes),
                     saving("MIDI", i18n("Save the notes as a MIDI file"), "notes.mid", "*.mid *.midi", notes),
                     saving(i18n("Frames"), i18n("Save the pitches of every frame, as MIREX text"), "frames.txt",
                            "*.txt", streamed(writeMirexFrames))});
    save.addButtons({saving("TextGrid", i18n("Save the notes for Praat"), "notes.TextGrid", "*.TextGrid", notes),
                     saving("PitchTier", i18n("Save the pitch curve for Praat"), "pitch.PitchTier", "*.PitchTier",
                            streamed(writePitchTier)),
                     saving(i18n("Audacity labels"), i18n("Save the notes as labels for Audacity"), "labels.txt",
                            "*.txt", streamed(writeAudacityLabels))});
    save.addButtons({{.text = i18n("A folder as one table…"),
                      .about = i18n("Measure each recording of one note in a folder: its pitch, length and vibrato."),
                      .act = [this] { saveFolderAsTable(*this, session()); }}});
    save.addButtons(
        {saving(i18n("Grid CSV"), i18n("Save every cell of every frame"), "grid.csv", "*.csv", streamed(writeGridCsv)),
         saving(i18n("The sound"), i18n("Save the sound, such as what the microphone heard"), "sound.flac",
                "*.flac *.wav",
                [](const QString &path, const Recording &sound, const RecordingState &, const Job &job) {
                    writeSound(path, sound, job);
                })});
}

} // namespace pitchsail
