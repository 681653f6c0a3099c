#include "ui/figures/recording/heat.h"

#include "ui/figures/recording/extent.h"

namespace pitchsail {
namespace {

double thresholdFor(const RecordingInput &input)
{
    const RecordingState &settings = input.state.recording;
    if (const std::optional<Axis> &shared = input.sharedColours)
        return settings.decibels ? amplitudeRatio(Decibels(shared->from)) : shared->from;
    return amplitudeRatio(settings.threshold.value_or(input.results.overview(input.state).threshold));
}

} // namespace

HeatScale::HeatScale(const RecordingInput &input)
    : m_theme(input.theme), m_threshold(static_cast<float>(thresholdFor(input))),
      m_inverseRange(1 / std::log2(m_threshold)), m_decibels(input.state.recording.decibels),
      m_toneColour(input.state.recording.toneColour)
{
    for (int i = 0; i < countOf(m_levels); ++i)
        m_levels[i] = m_theme.level(i / 255.0).rgb();
    for (int cell = 0; cell < gridCells && m_toneColour; ++cell) {
        // Arcela's saturation is faint in the bass, so it is lifted enough to be seen.
        const Hsv hsv = hsvOf(qolOf(Tone{1, noteOfCell(cell).frequency(), Phase(0)}, ModelScale()));
        m_tones[cell] =
            m_theme.colourOf(rgbOf(Hsv{hsv.hue, std::clamp(0.45 + 0.8 * hsv.saturation, 0.3, 1.0), 0.92})).rgb();
    }
}

QRgb HeatScale::colourOf(float share, Note note) const
{
    const float strength = std::min(strengthOf(share), 1.0F);
    if (strength < 0)
        return 0;
    return m_toneColour ? m_theme.tint(QColor(m_tones[cellIndex(note)]), 0.25 + 0.75 * strength).rgb()
                        : m_levels[static_cast<int>(255 * strength)];
}

std::optional<ColourBar> HeatScale::bar() const
{
    if (m_toneColour)
        return std::nullopt;
    return levelBar(m_decibels
                        ? Axis{.title = i18n("Level (dB re max)"), .from = decibelsOf(m_threshold).value(), .to = 0}
                        : Axis{.title = i18n("Level (share of the loudest)"), .from = m_threshold, .to = 1},
                    m_theme);
}

FigureBuilder fromRecording(const RecordingBuilder &build)
{
    return [build](const FigureRequest &request) {
        const Outcome<Recording> &outcome = request.results.recording.analysis(request.input.state.recording);
        return outcome.value ? build(request, *outcome.value) : waitingFor(outcome);
    };
}

GridLayout layoutOfNotes(const RecordingInput &input)
{
    const RecordingState &state = input.state.recording;
    const Overview &overview = input.results.overview(input.state);
    const int lowest =
        state.lowestOctave.value_or(std::min(overview.lowestOctave, state.highestOctave.value_or(gridOctaves)));
    return {.fifths = state.fifthsOrder.value_or(false),
            .lowestOctave = lowest,
            .highestOctave = state.highestOctave.value_or(std::max(lowest, overview.highestOctave))};
}

GridLayout layoutOf(const RecordingInput &input)
{
    GridLayout layout = layoutOfNotes(input);
    layout.fifths = input.state.recording.fifthsOrder.value_or(true);
    if (!input.state.recording.highestOctave && !input.results.overview(input.state).notes.empty())
        layout.highestOctave = std::min(layout.highestOctave + 2, gridOctaves - 1);
    return layout;
}

Ink chosenInk(const Theme &theme)
{
    return {theme.grey ? theme.text : theme.tone(1), 2.4};
}

void chooseNote(ViewState &view, const Recording &recording, const std::optional<FoundNote> &found)
{
    const bool named = found && isOnGrid(recording.keyOf(*found));
    view.chosenNote = named ? std::optional(recording.keyOf(*found)) : std::nullopt;
    view.chosenHarmonic = 1;
    view.chosenAt = named ? timeOfFrame(found->firstFrame) : Seconds(0);
    if (named && !found->soundsAt(frameAt(view.cursor))) // so that the views of one moment have it too
        view.cursor = timeOfFrame((found->firstFrame + found->endFrame - 1) / 2.0);
}

std::function<Score(const State &)> soundingChosenNote(const RecordingInput &input)
{
    return [&results = input.results](const State &state) { return results.chosenSound(state); };
}

QString levelText(float share)
{
    return share > 1e-6F ? fixed(decibelsOf(share).value(), 1) + " dB" : i18n("silent");
}

QString cellTip(Note note, Seconds time, float share, const Notation &notation)
{
    return i18n("%1 at %2: %3", nameOf(note, notation), timeText(time), levelText(share));
}

QString listOf(const std::vector<Note> &notes, const Notation &notation)
{
    QStringList names;
    for (const Note note : notes)
        names << nameOf(note, notation);
    return inWords(names);
}

QString momentSentence(const RecordingInput &input, const Recording &recording)
{
    const QString time = timeText(input.state.view.cursor);
    if (recording.settings.method == Method::None || !input.state.recording.nameNotes)
        return i18n("The sound at %1.", time);
    std::vector<Note> notes;
    for (const FoundNote &note : recording.transcription->notesAt(frameAt(input.state.view.cursor)))
        notes.push_back(recording.keyOf(note));
    return i18n("At %1, method %2 finds %3.", time, nameOf(recording.settings.method),
                notes.empty() ? i18n("no note") : listOf(notes, input.notation()));
}

QColor unavailableColour(const Theme &theme)
{
    return theme.tint(theme.muted, 0.45);
}

QString poolingCaveat(const PooledGrid &pooled)
{
    if (pooled.framesPerColumn == 1)
        return {};
    return i18n("As in the picture, each number is the greatest of %1 frames. A shorter passage, or pitchsail analyse "
                "--grid, gives every frame.",
                pooled.framesPerColumn);
}

DataTable gridData(const PooledGrid &pooled, const GridLayout &layout)
{
    DataTable table{.header = {i18n("Time (s)")}, .caveat = poolingCaveat(pooled)};
    const int first = layout.lowestOctave * gridColumns;
    for (int cell = first; cell < first + layout.rows() * gridColumns; ++cell)
        table.header << i18n("%1 (share of the loudest)", asciiName(noteOfCell(cell)));
    for (int column = 0; column < countOf(pooled.columns); ++column) {
        QStringList &row =
            table.rows.emplace_back(QStringList{qStringOf(fixedText(pooled.edge(column + 0.5).value(), 4))});
        for (const float share : std::span(pooled.columns[column]).subspan(first, table.header.size() - 1))
            row << qStringOf(shortText(share, 5));
    }
    return table;
}

DataTable frameData(const GridFrame &shares, const Recording &recording, int frame)
{
    DataTable table{.header = {i18n("Note"), i18n("Frequency (Hz)"), i18n("Amplitude (full scale = 1)"),
                               i18n("Share of the loudest")}};
    for (int cell = 0; cell < gridCells && recording.isAvailable(noteOfCell(cell)); ++cell)
        table.add({qStringOf(asciiName(noteOfCell(cell)))}, {noteOfCell(cell).frequency(recording.gridTuning).value(),
                                                             recording.grid(frame)[cell], shares[cell]});
    return table;
}

std::optional<Seconds> cursorIn(const Passage &passage, const RecordingInput &input)
{
    const ViewState &view = input.state.view;
    return view.showCursor && passage.contains(view.cursor) ? std::optional(view.cursor) : std::nullopt;
}

QString cursorRemark(const Passage &passage, const RecordingInput &input)
{
    const std::optional<Seconds> cursor = cursorIn(passage, input);
    return cursor ? ' ' + i18n("The cursor marks %1.", timeText(*cursor)) : QString();
}

void veil(Plot &plot, std::optional<ColourBar> &bar, const QColor &colour)
{
    constexpr double opacity = 0.55;
    plot.addBox({plot.x.from, plot.y.from}, {plot.x.to, plot.y.to}, {.fill = withAlpha(colour, opacity)});
    if (!bar)
        return;
    for (QColor &stop : bar->colours)
        stop = mixed(stop, colour, opacity);
}

void addCursor(Plot &plot, const RecordingInput &input)
{
    const RecordingState &state = input.state.recording;
    if (state.hasSelection())
        plot.addBox({state.selectionFrom.value(), plot.y.from}, {state.selectionTo.value(), plot.y.to},
                    {.fill = withAlpha(input.theme.tone(2), 0.16), .outline = {input.theme.tone(2), 1, Qt::DashLine}});
    if (const std::optional<Seconds> cursor = cursorIn({Seconds(plot.x.from), Seconds(plot.x.to)}, input))
        plot.addUpright(cursor->value(), {input.theme.warning, 1.6});
}

Interaction scrubbing(const RecordingInput &input, const Recording &recording)
{
    const Passage shown = input.results.passage(input.state);
    const Seconds duration = recording.duration;
    Interaction interaction{
        .undoLabel = i18n("Select a passage"),
        .act =
            [duration](State &state, const Pointer &pointer) {
                const auto timeOf = [&](QPointF point) { return std::clamp(Seconds(point.x()), Seconds(0), duration); };
                if (pointer.alternative) {
                    state.recording.selectionFrom = std::min(timeOf(pointer.at), timeOf(pointer.pressedAt));
                    state.recording.selectionTo = std::max(timeOf(pointer.at), timeOf(pointer.pressedAt));
                }
                state.view.cursor = timeOf(pointer.at);
            },
        .followsDrag = true};
    interaction.wheel = [shown, duration](State &state, const Pointer &pointer, double steps) {
        if (pointer.alternative)
            state.view.showPassage(shown.from - shown.length() * (0.1 * steps), shown.length(), duration);
        else
            state.view.zoom(std::pow(0.8, steps), Seconds(pointer.at.x()), duration);
    };
    return interaction;
}

Panel heatPanel(const RecordingInput &input, const Recording &recording, const Axis &rows,
                const std::function<int(Note)> &rowOf)
{
    const PooledGrid &pooled = input.results.pooled(input.state, input.pixelWidth * 7 / 10);
    const HeatScale scale(input);
    const GridLayout layout = layoutOf(input);
    const int firstRow = nearestInt(rows.from + 0.5);
    std::vector<std::vector<Note>> members(nearestInt(rows.to - rows.from));
    for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note); note = note + 1) {
        if (recording.isAvailable(note))
            members[rowOf(note) - firstRow].push_back(note);
    }
    const auto loudestOf = [](const std::vector<Note> &notes, const GridFrame &frame) {
        return std::ranges::max(notes, {}, [&](Note note) { return frame[cellIndex(note)]; });
    };

    QImage image(countOf(pooled.columns), countOf(members), QImage::Format_ARGB32_Premultiplied);
    for (int row = 0; row < image.height(); ++row) {
        std::ranges::transform(pooled.columns, reinterpret_cast<QRgb *>(image.scanLine(image.height() - 1 - row)),
                               [&](const GridFrame &frame) {
                                   if (members[row].empty())
                                       return unavailableColour(input.theme).rgb();
                                   const Note note = loudestOf(members[row], frame);
                                   return scale.colourOf(frame[cellIndex(note)], note);
                               });
    }
    Plot plot{.x = timeAxis(input.results.passage(input.state)), .y = rows};
    plot.add(Picture{.image = image,
                     .area = QRectF(QPointF(pooled.edge(0).value(), rows.from),
                                    QPointF(pooled.edge(image.width()).value(), rows.to))});
    Interaction interaction = scrubbing(input, recording);
    interaction.describePoint = [=, notation = input.notation()](QPointF point) {
        const std::vector<Note> &notes = members[std::clamp(nearestInt(point.y()) - firstRow, 0, countOf(members) - 1)];
        if (notes.empty())
            return i18n("above the Nyquist frequency of the file");
        const GridFrame &frame = pooled.columns[pooled.columnAt(Seconds(point.x()))];
        return cellTip(loudestOf(notes, frame), Seconds(point.x()), frame[cellIndex(loudestOf(notes, frame))],
                       notation);
    };
    return {.content = std::move(plot), .colourBar = scale.bar(), .interaction = std::move(interaction)};
}

void outlineChosenParts(Plot &plot, const RecordingInput &input, const Recording &recording,
                        const std::function<int(Note)> &rowOf)
{
    const GridLayout layout = layoutOf(input);
    if (const std::optional<FoundNote> chosen = input.results.chosenNote(input.state)) {
        for (const Note part : partsOf(recording.keyOf(*chosen))) {
            if (layout.shows(part))
                plot.addBox({chosen->onset().value(), rowOf(part) - 0.5}, {chosen->offset().value(), rowOf(part) + 0.5},
                            {.outline = chosenInk(input.theme)});
        }
    }
}

Figure projectionFigure(const QString &subject, const RecordingInput &input, const Recording &recording,
                        const Axis &rows, const std::function<int(Note)> &rowOf)
{
    Figure figure{.panels = {heatPanel(input, recording, rows, rowOf)}};
    figure.panelHeight = 4 + std::clamp(1.6 * (rows.to - rows.from), 6.0, 14.0);
    describePassage(figure, subject, input, recording);
    Plot &plot = std::get<Plot>(figure.panels[0].content);
    outlineChosenParts(plot, input, recording, rowOf);
    addCursor(plot, input);
    figure.data = [pooled = input.results.pooled(input.state, input.pixelWidth * 7 / 10), layout = layoutOf(input),
                   rows, rowOf] {
        DataTable table{.header = {rows.title, i18n("Time (s)"), i18n("Share of the loudest")},
                        .caveat = poolingCaveat(pooled)};
        for (int column = 0; column < countOf(pooled.columns); ++column) {
            std::map<int, float> loudest;
            for (Note note = layout.noteAt(0, layout.lowestOctave); layout.shows(note); note = note + 1)
                loudest[rowOf(note)] = std::max(loudest[rowOf(note)], pooled.columns[column][cellIndex(note)]);
            for (const Tick &row : rows.ticks)
                table.add({row.label}, {pooled.edge(column + 0.5).value(), loudest[nearestInt(row.value)]});
        }
        return table;
    };
    return figure;
}

} // namespace pitchsail
