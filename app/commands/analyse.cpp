
#include "app/commands/commands.h"
#include "core/recording/mains_hum.h"
#include "core/recording/praat_export.h"
#include "ui/files/fields.h"
#include "ui/files/files.h"
#include "ui/results/file_results.h"
#include "ui/wording/wording.h"

#include <QJsonArray>

namespace pitchsail {
namespace {

void report(const QString &file, const Recording &recording, const Arguments &arguments)
{
    const std::optional<Note> strongest = recording.strongestNote();
    const int notes = countOf(recording.transcription->notes);
    const std::optional<Hertz> beyond = RecordingResults::beyondRange(recording);
    if (beyond)
        warnAbout(file, {beyondRangeText(*beyond, arguments.notation())});
    const std::optional<HumReport> hum = humOf(recording);
    const Cents drift = notes > 0 ? recording.transcription->notes.back().drift : Cents();
    if (arguments.json()) {
        print(QJsonObject{{"file", file},
                          {"sample_rate", recording.format.sampleRate},
                          {"channels", recording.format.channels},
                          {"duration_s", recording.duration.value()},
                          {"tuning_hz", recording.tuning.value()},
                          {"drift_cents", drift.value()},
                          {"hum_hz", jsonOf(hum ? std::optional(hum->hum.mains) : std::nullopt)},
                          {"hum_s", hum ? hum->length.value() : 0},
                          {"strongest_note", strongest ? QJsonValue(qStringOf(asciiName(*strongest))) : QJsonValue()},
                          {"method", keyOf(recording.settings.method)},
                          {"note_count", notes},
                          {"out_of_range_hz", jsonOf(beyond)},
                          {"truncated", recording.damaged},
                          {"track", recording.format.track},
                          {"tracks", recording.format.tracks},
                          {"warnings", QJsonArray::fromStringList(readingWarnings(recording))}});
        return;
    }
    print(i18n("%1: %2, %3 Hz, channels: %4", file, timeText(recording.duration), recording.format.sampleRate,
               recording.format.channels));
    print(i18n("Tuning: A4 = %1 Hz", fixed(recording.tuning.value(), 1)));
    if (drift != Cents())
        print(i18n("Drift: %1 cents by the end. Notes are named by the tuning of their moment.",
                   fixed(drift.value(), 0)));
    if (hum)
        print(i18n("Hum: %1, over %2 s. --keep-hum keeps it.", humText(hum->hum), fixed(hum->length.value(), 1)));
    print(i18n("Strongest note: %1", strongest ? nameOf(*strongest, arguments.notation()) : i18n("none (silence)")));
    if (recording.settings.method != Method::None)
        print(i18n("Notes found: %1", notes));
}

std::optional<double> tempoOf(const Arguments &arguments)
{
    if (arguments.has("first-beat") && !arguments.has("tempo"))
        throw UsageError{i18n("--first-beat says where a bar begins, so it needs --tempo")};
    if (!arguments.has("tempo"))
        return std::nullopt;
    const double tempo = arguments.number("tempo", 0);
    checkTempo(tempo);
    if (std::ranges::none_of(arguments.texts("notes"), namesMidiFile))
        throw UsageError{i18n("--tempo is for a MIDI file, so it needs --notes F.mid")};
    return tempo;
}

/// Returns whether there are any.
bool checkOutputs(const Arguments &arguments, const QStringList &inputs)
{
    QStringList earlier;
    for (const QString option : {"grid", "frames", "notes", "labels"}) {
        for (const QString &output : arguments.texts(option)) {
            checkNotAnInput(output, inputs);
            const bool isForPraat = suffixOf(output) == (option == "notes" ? "textgrid" : "pitchtier");
            if ((option == "notes" && (namesMidiFile(output) || isForPraat)) || (option == "frames" && isForPraat))
                checkWritable(output);
            else if (option == "labels")
                checkTextOutput(output, i18n("Audacity's labels"));
            else
                checkTextOutput(output, option == "frames" ? i18n("MIREX text") : QString("CSV"));
            if (std::ranges::any_of(earlier, [&](const QString &other) { return isSameFile(output, other); }))
                refuse("Cannot write %1: it is named for two outputs", output);
            earlier << output;
        }
    }
    return !earlier.isEmpty();
}

int runAnalyse(const Arguments &arguments)
{
    const QStringList files = arguments.operands(1, std::numeric_limits<int>::max());
    const bool writesFiles = checkOutputs(arguments, files);
    if (writesFiles)
        arguments.operands(1, 1);
    const int track = trackOf(arguments);
    const std::optional<double> tempo = tempoOf(arguments);
    const Seconds firstBeat = Seconds(arguments.number("first-beat", 0));
    AnalysisSettings settings;
    settings.voices = voicesOf(arguments);
    settings.removesHum = !arguments.has("keep-hum");
    settings.method = arguments.method();
    settings.shapeThreshold = shapeThresholdOf(arguments, settings.method);
    settings.transform = arguments.choice("transform", settings.transform);
    settings.keepGrid = arguments.has("grid");
    settings.channel = arguments.wholeNumber("channel", 0);
    if (arguments.has("tuning"))
        settings.tuning = arguments.standardPitch(arguments.text("tuning"));
    if (settings.method == Method::None
        && (arguments.has("frames") || arguments.has("notes") || arguments.has("labels")))
        throw UsageError{i18n("--method none finds no notes, so it cannot be used with --frames, --notes or --labels")};

    return forEachFile(files, [&](const QString &file) {
        const Recording recording = analyseFile(file, track, settings, TerminalProgress().job());
        warnAbout(file, readingWarnings(recording));
        for (const QString &output : arguments.texts("grid"))
            writeFile(output, [&](const ByteSink &sink) { writeGridCsv(recording, sink); });
        for (const QString &output : arguments.texts("frames")) {
            writeFrames(output, recording);
            if (suffixOf(output) == "pitchtier" && !recording.voice)
                warnAbout(
                    output,
                    {i18n(
                        "a PitchTier holds one pitch at a time, so it has the loudest; for a voice, use --voices 1")});
        }
        for (const QString &output : arguments.texts("labels"))
            writeFile(output, [&](const ByteSink &sink) { writeAudacityLabels(recording, sink); });
        for (const QString &output : arguments.texts("notes"))
            writeNotes(output, recording, tempo, firstBeat);
        report(file, recording, arguments);
    });
}

} // namespace

Command analyseCommand()
{
    const QList<QCommandLineOption> own{
        methodOption(),
        shapeThresholdOption(),
        voicesOption(),
        keepHumOption(),
        {"grid", i18n("Write every cell of every frame as CSV."), "F.csv"},
        {"frames", i18n("Write the pitches of every frame as MIREX multi-F0 text, or for Praat."), "F.txt|F.PitchTier"},
        {"notes", i18n("Write the notes as CSV, as a MIDI file, or for Praat."), "F.csv|F.mid|F.TextGrid"},
        {"labels", i18n("Write the notes as labels for Audacity."), "F.txt"},
        {"tempo", i18n("The tempo of the MIDI file, for a notation program. Times in seconds stay the same."), "BPM"},
        {"first-beat", i18n("With --tempo, a bar of the MIDI file begins at this time of the recording."), "S"},
        {"transform", i18n("sharp (the default), or the paper's with its leakage."), "sharp|paper"},
        {"tuning", i18n("Lay the grid on this A4 instead of estimating it."), "HZ"},
        trackOption(),
        {"channel", i18n("Analyse one channel, counted from 1, instead of their mix."), "N"}};
    return {.name = "analyse",
            .operands = "AUDIO…",
            .summary = i18n("Analyses a recording onto the grid, and finds its notes."),
            .example = "chorale.flac --notes chorale.mid",
            .options = own + notationOptions(),
            .run = runAnalyse};
}

} // namespace pitchsail
