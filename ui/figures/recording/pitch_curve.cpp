#include "ui/figures/axes.h"
#include "ui/figures/recording/spectra.h"

namespace pitchsail {
namespace {

/// Whole keys around all but stray points, in steps of three so that a live axis seldom moves.
std::pair<int, int> keysAround(const std::vector<PitchLine> &lines, Hertz tuning)
{
    constexpr int step = 3;
    const bool anyHeld = std::ranges::any_of(lines, [](const PitchLine &line) { return line.size() > 5; });
    std::vector<double> keys;
    for (const PitchLine &line : lines) {
        if (anyHeld && line.size() <= 5)
            continue;
        for (const CurvePoint &point : line)
            keys.push_back(midiOf(point.pitch, tuning));
    }
    if (keys.empty())
        return {48, 72};
    const auto [low, high] = std::ranges::minmax(keys);
    return {step * floorInt((low - 0.5) / step), step * ceilInt((high + 0.5) / step)};
}

/// Logarithmic in hertz, whichever unit marks it.
Axis curveAxis(const RecordingInput &input, const Recording &recording, const std::vector<PitchLine> &lines)
{
    const RecordingState &settings = input.state.recording;
    const auto [low, top] = keysAround(lines, recording.tuning);
    const int high = settings.curveOverSpectrogram ? std::min(top + 12, 132) : top; // room for the second harmonic
    Axis axis{.title = i18n("Pitch (Hz)"),
              .from = hertzOfMidi(low - 0.5, recording.tuning).value(),
              .to = hertzOfMidi(high + 0.5, recording.tuning).value(),
              .logarithmic = true,
              .unit = AxisUnit::Frequency};
    if (settings.curveInHertz)
        return axis;
    Notation inNotes = input.notation();
    std::tie(inNotes.unit, inNotes.a4) = std::pair(PitchUnit::InNotes, recording.tuning);
    axis.between = pitchAxis({}, Hertz(axis.from), Hertz(axis.to), inNotes).between;
    axis.dataTitle = std::exchange(axis.title, i18n("Note"));
    const double keysPerLabel = 1.3 * (high - low) / std::max(4.0, input.size.height() - 9);
    constexpr std::array steps{1, 2, 3, 6, 12};
    const int step = *std::find_if(steps.begin(), steps.end() - 1, [&](int keys) { return keys >= keysPerLabel; });
    for (int key = ceilInt(1.0 * low / step) * step; key <= high; key += step)
        axis.ticks.push_back(
            {.value = Note{key}.frequency(recording.tuning).value(), .label = nameOf(Note{key}, input.notation())});
    return axis;
}

/// No more than a few points a pixel, however long the passage.
QPolygonF curvePoints(const PitchLine &line, Seconds finest)
{
    QPolygonF points;
    for (const CurvePoint &point : line) {
        if (points.isEmpty() || &point == &line.back() || point.time - Seconds(points.back().x()) >= finest)
            points << QPointF(point.time.value(), point.pitch.value());
    }
    return points;
}

DataTable curveData(const std::vector<PitchLine> &lines, Hertz tuning)
{
    DataTable table{.header = {i18n("Line"), i18n("Time (s)"), i18n("Pitch (Hz)"), i18n("Note (MIDI number)")}};
    for (int number = 1; const PitchLine &line : lines) {
        for (const CurvePoint &point : line)
            table.add({QString::number(number)},
                      {point.time.value(), point.pitch.value(), midiOf(point.pitch, tuning)});
        ++number;
    }
    return table;
}

QString vibratoText(const NoteIntonation &intonation, const FoundNote &note)
{
    if (!intonation.vibrato)
        return note.offset() - note.onset() < shortestVibrato ? i18n("too short to measure vibrato")
                                                              : i18n("no regular vibrato");
    const QString rate = fixed(intonation.vibrato->rate.value(), 1);
    const int extent = nearestInt(intonation.vibrato->extent.value());
    return intonation.smoothed ? i18n("vibrato %1 Hz, at least ±%2 cents", rate, extent)
                               : i18n("vibrato %1 Hz, ±%2 cents", rate, extent);
}

/// Boxes the note, draws its mean, and gives its measures in the legend, which an exported figure keeps.
void markChosenNote(Figure &figure, Plot &plot, const RecordingInput &input, const Recording &recording,
                    const FoundNote &note)
{
    if (input.hidesReadings)
        return;
    const NoteIntonation &intonation = input.results.intonation(input.state, note);
    const Note key = recording.keyOf(note);
    const Ink ink{chosenInk(input.theme).colour, 1.2};
    const Ink dashed{ink.colour, 1, Qt::DashLine};
    plot.addBox({note.onset().value(), semitoneEdge(key.frequency(recording.tuningAt(note)), -1).value()},
                {note.offset().value(), semitoneEdge(key.frequency(recording.tuningAt(note)), 1).value()},
                {.fill = withAlpha(ink.colour, 0.12), .outline = ink});
    plot.addLine({note.onset().value(), intonation.mean.value()}, {note.offset().value(), intonation.mean.value()},
                 dashed);
    const int cents = nearestInt(intonation.offset.value());
    const QString hertz = fixed(intonation.mean.value(), 1);
    const QString tuning = i18n("%1 %2 cents", nameOf(key, input.notation()), (cents > 0 ? "+" : "") + fixed(cents, 0));
    const QString mean = i18n("mean %1 Hz: %2", hertz, tuning);
    figure.legend = {{.text = mean, .ink = dashed}, {.text = vibratoText(intonation, note), .ink = ink}};
    figure.summary +=
        ' '
        + i18n("The boxed note has a mean of %1 Hz, which is %2 (%3).", hertz, tuning, vibratoText(intonation, note));
}

/// Scrubs as the other views do, and a click also chooses the note that is within two semitones, or none.
Interaction choosingOnCurve(const RecordingInput &input, const Recording &recording)
{
    Interaction interaction = scrubbing(input, recording);
    interaction.act = [scrub = interaction.act, recording](State &state, const Pointer &pointer) {
        scrub(state, pointer);
        if (pointer.alternative || pointer.at != pointer.pressedAt || pointer.at.y() <= 0)
            return;
        const std::vector<FoundNote> notes = recording.transcription->notesAt(frameAt(state.view.cursor));
        const auto distance = [&](const FoundNote &note) {
            return abs(centsBetween(note.pitch, Hertz(pointer.at.y())));
        };
        const auto nearest = std::ranges::min_element(notes, {}, distance);
        chooseNote(state.view, recording,
                   nearest != notes.end() && distance(*nearest) < Cents(200) ? std::optional(*nearest) : std::nullopt);
    };
    interaction.describePoint = [tuning = recording.tuning, notation = input.notation()](QPointF point) {
        return point.y() <= 0
                   ? QString()
                   : i18n("%1 Hz (%2) at %3", fixed(point.y(), 1),
                          nameOf(nearestNote(Hertz(point.y()), tuning), notation), timeText(Seconds(point.x())));
    };
    return interaction;
}

/// The note that was clicked. Failing that, the only one at the cursor, so that a command or a singer needs no click.
std::optional<FoundNote> noteToMeasure(const RecordingInput &input, const Recording &recording)
{
    if (const std::optional<FoundNote> chosen = input.results.chosenNote(input.state))
        return chosen;
    const std::vector<FoundNote> notes = recording.transcription->notesAt(frameAt(input.state.view.cursor));
    return notes.size() == 1 && input.state.view.showCursor && input.state.recording.nameNotes ? std::optional(notes[0])
                                                                                               : std::nullopt;
}

Figure buildPitchCurve(const RecordingInput &input, const Recording &recording)
{
    if (!kindOf(recording.settings.method).findsNotes())
        return Figure::saying(i18n("The method “None” finds no pitches, so there is no curve."));
    const Passage passage = input.results.passage(input.state);
    const std::vector<PitchLine> &lines = input.results.pitchCurve(input.state);
    Plot plot{.x = timeAxis(passage), .y = curveAxis(input, recording, lines)};
    Figure figure{.summary = passageSentence(i18n("The pitches found"), input)};
    if (!input.state.view.chosenNote && !lines.empty())
        figure.hint =
            recording.voice
                ? i18n("Click a note to measure it.")
                : i18n("Click a note to measure it. For one singer or speaker, set Voices to 1 under Analysis.");
    std::optional<ColourBar> bar;
    if (input.state.recording.curveOverSpectrogram) {
        bar = addSpectrogramBehind(plot, input, recording);
        veil(plot, bar, Qt::white);
    }
    // There is always a legend, or the plot would jump as notes pass the cursor.
    const Ink ink{bar ? QColor(Qt::black) : input.theme.accent, 1.5};
    figure.legend = {{.text = recording.voice ? i18n("one voice, every 10 ms") : i18n("each pitch, every 23 ms"),
                      .ink = {bar ? input.theme.text : ink.colour, ink.width}}};
    if (const std::optional<FoundNote> note = noteToMeasure(input, recording); note && passage.overlaps(*note))
        markChosenNote(figure, plot, input, recording, *note);

    int strays = 0;
    for (const PitchLine &line : lines) {
        const QPolygonF points = curvePoints(line, passage.length() / (4.0 * std::max(input.pixelWidth, 500)));
        if (bar) // a pale edge keeps it clear of the dark harmonic under it
            plot.add(Curve{.points = points, .ink = {Qt::white, 3}});
        plot.add(Curve{.points = points, .ink = ink});
        strays += points[0].y() < plot.y.from || points[0].y() > plot.y.to ? 1 : 0;
    }
    if (strays > 0)
        figure.addCaveat(i18n("Brief pitches outside the range shown: %1.", strays));
    if (lines.empty()) {
        const std::optional<Hertz> tone = RecordingResults::beyondRange(recording);
        figure.addCaveat(tone ? i18n("There is no curve: %1.", beyondRangeText(*tone, input.notation()))
                              : i18n("No pitch was found here."));
    }
    noteMissingPassage(figure, input, recording);
    addCursor(plot, input);
    figure.data = [lines, tuning = recording.tuning] { return curveData(lines, tuning); };
    figure.panels.push_back(
        {.content = std::move(plot), .colourBar = bar, .interaction = choosingOnCurve(input, recording)});
    return figure;
}

} // namespace

FigureKind pitchCurveFigure()
{
    return {.title = i18n("Pitch curve"),
            .about = i18n("Continuous pitch against time, with the mean, the cents and the vibrato of one note."),
            .whatIsThis =
                i18n("Time runs across and pitch runs up, without rounding to the nearest key. A slide is a "
                     "slope and vibrato is a wave. Try clicking a note, to see how far it is from being in tune."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildPitchCurve),
            .opensOnPassage = true,
            .onlyMarksCursor = true,
            .plotsPassage = true,
            .comparesSlots = true};
}

} // namespace pitchsail
