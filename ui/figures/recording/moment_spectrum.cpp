#include "ui/figures/recording/spectra.h"

namespace pitchsail {
namespace {

double levelOn(const Axis &levels, float amplitude)
{
    return std::clamp(decibelsOf(std::max(amplitude, 1e-10F)).value(), levels.from, levels.to);
}

/// Each cell of the grid as a bar, as wide as its semitone and as high as its level.
void addCellBars(Plot &plot, const RecordingInput &input, const Recording &recording)
{
    const Theme &theme = input.theme;
    const GridFrame &cells = recording.grid(frameAt(input.state.view.cursor));
    for (int cell = 0; cell < gridCells; ++cell) {
        const Hertz middle = noteOfCell(cell).frequency(recording.gridTuning);
        const double level = levelOn(plot.y, cells[cell]);
        if (level > plot.y.from && middle.value() > plot.x.from && semitoneEdge(middle, -1).value() < plot.x.to)
            plot.addBox(
                {semitoneEdge(middle, -1).value(), plot.y.from}, {semitoneEdge(middle, 1).value(), level},
                {.fill = theme.tint(theme.muted, cell % 2 == 0 ? 0.36 : 0.26),
                 .tip = i18n("The cell %1: %2", nameOf(noteOfCell(cell), input.notation()), levelText(cells[cell]))});
    }
    for (const Note note : octaveMarks(plot.x, (input.size.width() - 5) / 1.8, recording)) {
        const double hertz = note.frequency(recording.gridTuning).value();
        plot.addUpright(hertz, {theme.grid, 0.7});
        plot.add(Label{.at = {hertz, plot.y.to},
                       .lettering = {.text = nameOf(note, input.notation()), .colour = theme.muted, .scale = 0.75},
                       .side = {1, -1},
                       .placement = Placement::Fixed,
                       .distance = -0.2});
    }
}

/// Where the steps are finer than a picture can show, only the highest of each run is kept.
QPolygonF spectrumOutline(const AmplitudeSpectrum &spectrum, const Plot &plot)
{
    constexpr int mostPoints = 900;
    QPolygonF points;
    int lastRun = -1;
    for (int bin = std::max(1, floorInt(Hertz(plot.x.from) / spectrum.step)); bin < countOf(spectrum.amplitudes);
         ++bin) {
        const QPointF point(bin * spectrum.step.value(), levelOn(plot.y, spectrum.amplitudes[bin]));
        const int run = floorInt(plot.x.shareOf(point.x()) * mostPoints);
        if (std::exchange(lastRun, run) != run || points.isEmpty())
            points << point;
        else if (point.y() > points.back().y())
            points.back() = point;
    }
    return points;
}

void markHarmonics(Figure &figure, Plot &plot, const AmplitudeSpectrum &spectrum, const RecordingInput &input,
                   const Recording &recording)
{
    const std::vector<FoundNote> notes = recording.transcription->notesAt(frameAt(input.state.view.cursor));
    const std::span<const Detection> pitches = recording.transcription->pitchesAt(frameAt(input.state.view.cursor));
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    const bool oneIsLit = std::ranges::any_of(notes, [&](const FoundNote &found) { return isSameNote(found, chosen); });
    std::vector<Label> numbers;
    for (int index = 0; index < countOf(notes); ++index) {
        const FoundNote &found = notes[index];
        // A voice slides and wavers, so its harmonics are those of this moment and not of the note's median.
        const auto now = std::ranges::min_element(
            pitches, {}, [&](const Detection &each) { return abs(centsBetween(each.frequency(), found.pitch)); });
        const Hertz pitch = now == pitches.end() ? found.pitch : now->frequency();
        const bool lit = isSameNote(found, chosen);
        const QColor own = oneIsLit ? input.theme.muted : input.theme.tone(index);
        const Ink ink{lit ? chosenInk(input.theme).colour : own, 1.4};
        const QString name = nameOf(recording.keyOf(found), input.notation());
        for (int harmonic = 1; harmonic <= markedHarmonics; ++harmonic) {
            const Hertz hertz = pitch * harmonic;
            if (hertz.value() < plot.x.from || hertz.value() > plot.x.to)
                continue;
            const QPointF peak(hertz.value(), levelOn(plot.y, spectrum.peakBetween(hertz * 0.99, hertz * 1.01)));
            if (harmonic > 1 && peak.y() <= plot.y.from)
                continue;
            if (lit)
                plot.addLine({peak.x(), plot.y.from}, peak, chosenInk(input.theme));
            plot.add(Marker{.at = peak,
                            .symbol = harmonic == 1 ? Symbol::Dot : Symbol::Cross,
                            .ink = ink,
                            .size = harmonic == 1 ? 0.7 : 0.5,
                            .name = i18n("Harmonic %1 of %2", harmonic, name)});
            Label label{.at = peak, .lettering = {.text = name, .colour = ink.colour}, .side = {0, 1}, .backed = true};
            if (harmonic == 1 && input.state.recording.nameNotes)
                plot.add(label);
            label.lettering = {.text = QString::number(harmonic), .colour = ink.colour, .scale = 0.75};
            label.backed = false;
            if (harmonic > 1 && (lit || notes.size() == 1)) // the numbers of a chord would be a thicket

                numbers.push_back(label);
        }
    }
    plot.marks.insert(plot.marks.end(), numbers.begin(), numbers.end()); // the names get their room first
    if (!notes.empty()) {
        figure.legend.push_back({.text = i18n("note"), .ink = {input.theme.text}, .symbol = Symbol::Dot});
        figure.legend.push_back({.text = i18n("its harmonics 2 to %1", markedHarmonics),
                                 .ink = {input.theme.text, 1.4},
                                 .symbol = Symbol::Cross});
    }
}

Figure buildMomentSpectrum(const RecordingInput &input, const Recording &recording)
{
    const AmplitudeSpectrum &spectrum = input.results.atCursor.spectrum(input.state);
    Plot plot{.x = frequencyAxis(input, recording), .y = fullScaleAxis(recording, Decibels(70))};
    plot.y.to += 10; // room for names
    const Ink line{input.theme.text, 0.8};
    Figure figure{
        .legend = {{.text = i18n("spectrum"), .ink = line},
                   {.text = i18n("cells of the grid"), .ink = {input.theme.tint(input.theme.muted, 0.36), 6}}},
        .summary = momentSentence(input, recording) + ' ' + windowSentence(input.state.recording.spectrum.window)};
    addCellBars(plot, input, recording);
    plot.add(Curve{.points = spectrumOutline(spectrum, plot), .ink = line});
    if (input.state.recording.showNotes)
        markHarmonics(figure, plot, spectrum, input, recording);
    figure.data = [spectrum, top = plot.x.to] {
        DataTable table{
            .header = {i18n("Frequency (Hz)"), i18n("Amplitude (full scale = 1)"), i18n("Level (dB of full scale)")}};
        for (int bin = 0; bin < countOf(spectrum.amplitudes) && bin * spectrum.step.value() <= top; ++bin)
            table.add({}, {bin * spectrum.step.value(), spectrum.amplitudes[bin],
                           decibelsOf(std::max(spectrum.amplitudes[bin], 1e-10F)).value()});
        return table;
    };
    figure.panels.push_back({.content = std::move(plot)});
    return figure;
}

} // namespace

FigureKind momentSpectrumFigure()
{
    return {.title = i18n("Spectrum at the cursor"),
            .about =
                i18n("The spectrum of one moment over the cells of the grid, with the harmonics of each note found."),
            .whatIsThis = i18n("The curve is how much of each frequency there is at the cursor, and the boxes behind "
                               "it are the cells of the grid. Each tall peak is a harmonic of some note. Try clicking "
                               "a ridge in the 3D heatmap, to see which peaks are its own."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromMoment(buildMomentSpectrum),
            .comparesSlots = true,
            .printedTitle = i18n("Spectrum of one moment")};
}

} // namespace pitchsail
