#include "ui/figures/recording/spectra.h"

namespace pitchsail {
namespace {

constexpr int spectrogramRows = 360;

/// The map of levels, with its faint end faded to white: most of a spectrogram is faint.
QColor spectrogramColour(double share, const Theme &theme)
{
    return mixed(Qt::white, theme.level(share), std::min(1.0, 4 * share));
}

Picture spectrogramPicture(const Spectrogram &spectrogram, const Axis &levels, const Theme &theme)
{
    std::array<QRgb, 256> colours{};
    for (int i = 0; i < countOf(colours); ++i)
        colours[i] = spectrogramColour(i / 255.0, theme).rgb();
    QImage image(countOf(spectrogram.columns), spectrogramRows, QImage::Format_ARGB32_Premultiplied);
    const std::ptrdiff_t width = image.width();
    const double steps = 255 / (levels.to - levels.from);
    auto *top = reinterpret_cast<QRgb *>(image.bits());
    for (const auto &[number, column] : spectrogram.columns) {
        for (int row = 0; row < spectrogramRows; ++row)
            top[(spectrogramRows - 1 - row) * width] =
                colours[std::clamp(static_cast<int>((column[row] - levels.from) * steps), 0, 255)];
        ++top;
    }
    const double start = static_cast<double>(spectrogram.columns.begin()->first) - 0.5;
    return {.image = image,
            .area = QRectF(
                QPointF(spectrogram.timeOf(start).value(), spectrogram.plan.edges.front().value()),
                QPointF(spectrogram.timeOf(start + image.width()).value(), spectrogram.plan.edges.back().value()))};
}

std::vector<Hertz> rowEdgesOf(const Axis &frequencies)
{
    std::vector<Hertz> edges(spectrogramRows + 1);
    for (int edge = 0; edge <= spectrogramRows; ++edge)
        edges[edge] = Hertz(frequencies.valueAt(1.0 * edge / spectrogramRows));
    return edges;
}

ColourBar spectrogramBar(const Axis &levels, const Theme &theme)
{
    ColourBar bar = levelBar(levels, theme);
    for (int stop = 0; stop < countOf(bar.colours); ++stop)
        bar.colours[stop] = spectrogramColour(stop / (countOf(bar.colours) - 1.0), theme);
    return bar;
}

DataTable spectrogramData(const Spectrogram &spectrogram, const Axis &frequencies)
{
    DataTable table{.header = {i18n("Time (s)")}};
    for (int row = 0; row < spectrogramRows; ++row)
        table.header << i18n("%1 Hz (dB of full scale)",
                             qStringOf(fixedText(frequencies.valueAt((row + 0.5) / spectrogramRows), 2)));
    for (const auto &[number, column] : spectrogram.columns) {
        QStringList &row = table.rows.emplace_back(
            QStringList{qStringOf(fixedText(spectrogram.timeOf(static_cast<double>(number)).value(), 5))});
        for (const float level : column)
            row << qStringOf(fixedText(level, 1));
    }
    return table;
}

void outlineChosenHarmonics(Figure &figure, Plot &plot, const RecordingInput &input, const Recording &recording)
{
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    if (!chosen || chosen->offset().value() < plot.x.from || chosen->onset().value() > plot.x.to)
        return;
    const Ink ink{chosenInk(input.theme).colour, 1.3};
    for (int harmonic = 1; harmonic <= markedHarmonics; ++harmonic) {
        const Hertz pitch = chosen->pitch * harmonic;
        // On a linear axis the semitone of a low harmonic is too thin to see into.
        const Hertz half = plot.y.logarithmic ? semitoneEdge(pitch, 1) - pitch : chosen->pitch * 0.2;
        plot.addBox({chosen->onset().value(), (pitch - half).value()},
                    {chosen->offset().value(), (pitch + half).value()}, {.outline = ink});
    }
    figure.legend.push_back(
        {.text = i18n("harmonics of %1", nameOf(recording.keyOf(*chosen), input.notation())), .ink = ink});
}

Figure buildSpectrogram(const RecordingInput &input, const Recording &recording)
{
    const Passage passage = input.results.passage(input.state);
    const Axis levels = input.sharedColours.value_or(fullScaleAxis(recording, Decibels(60)));
    Plot plot{.x = timeAxis(passage), .y = frequencyAxis(input, recording)};
    const auto spectrogram =
        std::make_shared<const Spectrogram>(input.results.spectrogram(input.state, rowEdgesOf(plot.y)));
    plot.add(spectrogramPicture(*spectrogram, levels, input.theme));
    for (const Note note : octaveMarks(plot.y, input.size.height() - 7, recording)) {
        const double hertz = note.frequency(recording.gridTuning).value();
        plot.addLevel(hertz, {withAlpha(input.theme.level(1), 0.35), 0.6, Qt::DashLine});
        plot.add(Label{.at = {plot.x.to, hertz},
                       .lettering = {.text = nameOf(note, input.notation()), .colour = input.theme.text, .scale = 0.75},
                       .side = {-1, 0},
                       .placement = Placement::Fixed,
                       .backed = true});
    }
    Figure figure{.summary = passageSentence(i18n("The level at each frequency"), input) + ' '
                             + windowSentence(spectrogram->plan.window)};
    figure.leastWidth = input.results.passage(input.state).length() > Seconds(12) ? 40 : 0;
    noteMissingPassage(figure, input, recording);
    if (spectrogram->timeOf(1) > spectrogram->plan.window.length)
        figure.addLimit(
            i18n("The windows are %1 ms apart, so the sound between them is left out; a shorter passage has it.",
                 nearestInt(1000 * spectrogram->timeOf(1).value())));
    outlineChosenHarmonics(figure, plot, input, recording);
    addCursor(plot, input);

    Interaction interaction = scrubbing(input, recording);
    interaction.describePoint = [spectrogram, axis = plot.y, tuning = recording.tuning,
                                 notation = input.notation()](QPointF point) {
        const auto column = spectrogram->columns.find(std::llround(Seconds(point.x()) / spectrogram->timeOf(1)));
        if (column == spectrogram->columns.end() || point.y() <= axis.from || point.y() >= axis.to)
            return QString();
        const int row = std::min(floorInt(axis.shareOf(point.y()) * spectrogramRows), spectrogramRows - 1);
        return i18n("%1 Hz (%2) at %3: %4 dB", fixed(point.y(), 0),
                    nameOf(nearestNote(Hertz(point.y()), tuning), notation), timeText(Seconds(point.x())),
                    fixed(column->second[row], 1));
    };
    figure.data = [spectrogram, axis = plot.y] { return spectrogramData(*spectrogram, axis); };
    figure.panels.push_back({.content = std::move(plot),
                             .colourBar = spectrogramBar(levels, input.theme),
                             .interaction = std::move(interaction)});
    figure.remark = "";
    return figure;
}

} // namespace

ColourBar addSpectrogramBehind(Plot &plot, const RecordingInput &input, const Recording &recording)
{
    const Axis levels = input.sharedColours.value_or(fullScaleAxis(recording, Decibels(60)));
    plot.add(spectrogramPicture(input.results.spectrogram(input.state, rowEdgesOf(plot.y)), levels, input.theme));
    return spectrogramBar(levels, input.theme);
}

FigureKind spectrogramFigure()
{
    return {.title = i18n("Spectrogram"),
            .about =
                i18n("An ordinary spectrogram: the level at each frequency over time, in a window of your choice."),
            .whatIsThis = i18n("Time runs across and frequency up, darker where there is more sound. A note is a "
                               "ladder of harmonics. Try changing “Window length”, under “Spectrogram and spectrum”: "
                               "you can have sharp times or sharp frequencies, but not both."),
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildSpectrogram),
            .onlyMarksCursor = true,
            .plotsPassage = true};
}

} // namespace pitchsail
