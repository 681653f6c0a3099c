#include "ui/figures/recording/extent.h"
#include "ui/figures/recording/shelf_ridges.h"

namespace pitchsail {

namespace {

/// More would hide the ridges.
constexpr std::size_t mostUnderlined = 400;

void addNamePill(Scene &scene, QVector3D at, const Lettering &name, QVector3D side, double priority, const Theme &theme)
{
    scene.captions.push_back({.at = at,
                              .lettering = name,
                              .side = side,
                              .placement = Placement::Fixed,
                              .distance = -0.1,
                              .priority = priority,
                              .pill = withAlpha(theme.background, 0.85)});
}

void underline(Scene &scene, const Shelves &shelves, const FoundNote &found, Note note, const Ink &ink)
{
    scene.strokes.push_back({.points = {shelves.pointOf(note, found.onset()), shelves.pointOf(note, found.offset())},
                             .ink = ink,
                             .inFront = true});
}

/// Those at the cursor, and then the rest of the top line.
void nameNotes(Scene &scene, const RecordingInput &input, const Recording &recording, const Shelves &shelves,
               const std::vector<FoundNote> &notes)
{
    const Theme &theme = input.theme;
    const auto isAtCursor = [&](const FoundNote &found) {
        return shelves.cursor && found.soundsAt(frameAt(*shelves.cursor));
    };
    for (const FoundNote &found : notes) {
        const Note note = recording.keyOf(found);
        if (!isAtCursor(found) || !shelves.layout.shows(note))
            continue;
        addNamePill(scene, shelves.pointOf(note, *shelves.cursor),
                    {nameOf(note, input.notation()), theme.topLine, 0.9, true}, {-1, 0, 0}, 2, theme);
        scene.captions.back().placement = Placement::Sliding; // along its lane, since a chord's names would overlap
    }
    constexpr std::size_t mostOnPaper = 16; // among more, a name would cover other notes, and cannot be scrolled away
    if (!input.onScreen && notes.size() > mostOnPaper)
        return;
    for (const TopStretch &stretch : input.results.overview(input.state).topLine) {
        const Note note = recording.noteOf(stretch.pitch);
        const double length = shelves.xOf(std::min(stretch.offset(), shelves.passage.to))
                              - shelves.xOf(std::max(stretch.onset(), shelves.passage.from));
        if (length > 1 && shelves.layout.shows(note) && !isAtCursor(stretch))
            addNamePill(scene,
                        shelves.pointOf(note, std::max(stretch.onset(), shelves.passage.from))
                            + point3(input.onScreen ? length / 2 : 0, 0, 0),
                        {nameOf(note, input.notation()), theme.topLine, 0.75, true},
                        input.onScreen ? QVector3D(0, -1, 0) : QVector3D(-1, 0, 0), 1, theme);
    }
}

/// Each harmonic of the chosen note that has a shelf, by its number.
void nameFamily(Scene &scene, const RecordingInput &input, const Recording &recording, const Shelves &shelves,
                const FoundNote &chosen)
{
    const Theme &theme = input.theme;
    for (int harmonic = 1; harmonic <= mostOwnedHarmonics && shelves.passage.overlaps(chosen); ++harmonic) {
        const Note note = recording.noteOf(chosen.pitch * harmonic);
        const bool isClicked = harmonic == input.state.view.chosenHarmonic;
        const QString name =
            harmonic == 1 && input.state.recording.nameNotes ? nameOf(note, input.notation()) : i18n("×%1", harmonic);
        const bool hasRoomAfter = shelves.xOf(chosen.offset()) < shelves.length - 2;
        if (shelves.layout.shows(note))
            addNamePill(
                scene, shelves.pointOf(note, hasRoomAfter ? chosen.offset() : chosen.onset()),
                {name, harmonic == 1 ? theme.topLine : theme.text, isClicked ? 0.95 : 0.75, isClicked || harmonic == 1},
                point3(hasRoomAfter ? 1 : -1, 0, 0), isClicked ? 30 : 20 - harmonic, theme);
    }
}

void addPlayedNotes(Scene &scene, Figure &figure, const RecordingInput &input, const Recording &recording,
                    const Shelves &shelves)
{
    const Theme &theme = input.theme;
    std::vector<FoundNote> notes = notesShownIn(shelves.passage, input, recording);
    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    if (input.state.recording.showNotes && !recording.transcription->notes.empty())
        figure.legend = {{.text = i18n("a note that was played; the other ridges are mostly its harmonics"),
                          .ink = {theme.topLine, 2}}};
    if ((input.size.width() < 34 || input.hidesReadings) && !figure.legend.empty())
        figure.legend[0].text = i18n("a note that was played");
    if (input.onScreen && shelves.cursor && input.size.width() > 62)
        figure.legend.push_back(
            {.text = i18n("the cursor: drag it to hear, or elsewhere to turn"), .ink = {theme.text, 1.5}});

    noteMissingFundamentals(figure, input, recording, notes, shelves.cursor);
    noteOtherOctaves(figure, input, recording, notes, shelves.layout);
    if (notes.size() > mostUnderlined) {
        figure.addCaveat(i18n("Its %1 notes are too many to underline.", notes.size()));
        notes.clear();
    }
    for (const FoundNote &found : notes) {
        const Note note = recording.keyOf(found);
        const bool lacksFundamental = standingOf(found, input, recording).lacksFundamental;
        const QColor colour = chosen && !isSameNote(found, chosen) ? theme.tint(theme.topLine, 0.5) : theme.topLine;
        if (!shelves.layout.shows(note))
            continue;
        if (!theme.dark) // in a rim, or it would be lost on a loud ridge
            underline(scene, shelves, found, note, {theme.background, 3.2});
        underline(scene, shelves, found, note, {colour, 1.9, lacksFundamental ? Qt::DashLine : Qt::SolidLine});
    }
    if (chosen)
        nameFamily(scene, input, recording, shelves, *chosen);
    else if (input.state.recording.nameNotes && !notes.empty())
        nameNotes(scene, input, recording, shelves, notes);
}

QString whoseHarmonic(int harmonic, const FoundNote &owner, const Recording &recording, const Notation &notation)
{
    const QString name = nameOf(recording.keyOf(owner), notation);
    return harmonic == 1 ? i18n("%1 was played", name)
                         : i18n("%1 is harmonic %2 of %3", nameOf(recording.noteOf(owner.pitch * harmonic), notation),
                                harmonic, name);
}

Interaction handlingShelves(const RecordingInput &input, const Recording &recording, const Shelves &shelves,
                            const std::shared_ptr<const ShelfRidges> &ridges)
{
    Interaction interaction{.sound = soundingChosenNote(input)};
    interaction.wheel = [wheel = scrubbing(input, recording).wheel](State &state, Pointer pointer, double steps) {
        pointer.at.setX(state.view.cursor.value());
        wheel(state, pointer, steps);
    };
    interaction.handleInScene = [shelves](const Projection &projection, QPointF pixel) {
        return cursorHandleAt(shelves, projection, pixel);
    };
    interaction.describeRay = [=, notation = input.notation()](QVector3D origin, QVector3D direction) {
        const std::optional<ShelfRidges::Sighting> seen = ridges->along(origin, direction);
        if (!seen || !seen->ridge)
            return seen && !shelves.areMerged() ? i18n("%1 at %2", nameOf(seen->note, notation), timeText(seen->time))
                                                : QString();
        QString tip = cellTip(seen->note, seen->time, seen->ridge->share, notation);
        if (seen->ridge->harmonic == 0)
            return tip;
        return tip + '\n'
               + whoseHarmonic(seen->ridge->harmonic, recording.transcription->notes[seen->ridge->note], recording,
                               notation);
    };
    interaction.pickRay = [=](State &state, QVector3D origin, QVector3D direction) {
        const std::optional<ShelfRidges::Sighting> seen = ridges->along(origin, direction);
        const Ridge ridge = seen ? seen->ridge.value_or(Ridge()) : Ridge();
        chooseNote(state.view, recording,
                   ridge.harmonic > 0 ? std::optional(recording.transcription->notes[ridge.note]) : std::nullopt);
        state.view.chosenHarmonic = std::max(ridge.harmonic, 1);
    };
    return interaction;
}

Figure buildHeatmap(const RecordingInput &input, const Recording &recording)
{
    const Shelves shelves(input);
    const auto ridges = std::make_shared<const ShelfRidges>(input, recording, shelves);
    Scene scene = sceneOfShelves(shelves, input);
    scene.reliefs = ridges->reliefs();

    Figure figure{.data = [&results = input.results, state = input.state, columns = input.pixelWidth * 6 / 10,
                           layout = layoutOf(input)] { return gridData(results.pooled(state, columns), layout); }};
    figure.panelHeight = 2.4 + std::clamp(0.16 * input.size.width(), 4.2, 7.5) * shelves.layout.rows();
    const QStringList subjects{i18n("The level of the notes found"),
                               i18n("The level of the notes found and their harmonics"),
                               i18n("The level of each cell")};
    describePassage(figure,
                    subjects[recording.transcription->notes.empty() ? 2 : ceilInt(input.state.recording.amountShown())],
                    input, recording);

    if (!input.onScreen && !shelves.areMerged())
        figure.summary += ' '
                          + i18n("Each octave is a shelf with twelve lanes, shaded for the black keys. Level is both "
                                 "colour and height, and a line across a shelf is one moment.");
    const bool hasNotes = std::ranges::any_of(recording.transcription->notes,
                                              [&](const FoundNote &found) { return shelves.passage.overlaps(found); });
    if (!hasNotes && recording.complete && recording.settings.method != Method::None) {
        figure.heading = recording.strongestNote() ? i18n("No note was found here") : i18n("The recording is silent");
        figure.summary += ' ' + figure.heading + '.';
    }
    if (const std::optional<FoundNote> chosen = input.results.chosenNote(input.state))
        figure.heading = whoseHarmonic(input.state.view.chosenHarmonic, *chosen, recording, input.notation());
    addPlayedNotes(scene, figure, input, recording, shelves);
    if (shelves.cursor)
        addCursorPlane(scene, shelves, input);
    figure.remark = "";
    figure.leastWidth = 40;
    figure.panels.push_back({.content = std::move(scene),
                             .colourBar = HeatScale(input).bar(),
                             .interaction = handlingShelves(input, recording, shelves, ridges)});
    return figure;
}

ViewSwitch switchToViewpoint(const QString &text, const QString &about, const Viewpoint &viewpoint)
{
    const auto isOn = [viewpoint](const State &state) {
        const auto camera = state.view.cameras.find(figures::heatmap);
        return (camera == state.view.cameras.end() ? Shelves::usualViewpoint : camera->second) == viewpoint;
    };
    return {.text = text, .about = about, .isOn = isOn, .toggle = [=](State &state) {
                if (isOn(state) || viewpoint == Shelves::usualViewpoint)

                    state.view.cameras.erase(figures::heatmap);
                else
                    state.view.cameras[figures::heatmap] = viewpoint;
            }};
}

} // namespace

FigureKind heatmapFigure()
{
    const auto isByFifths = [](const State &state) { return state.recording.fifthsOrder.value_or(false); };
    return {
        .title = i18n("3D heatmap"),
        .about = i18n("A shelf for each octave and a lane for each note name, with level as colour and height. Drag "
                      "the cursor to hear a moment."),
        .whatIsThis = i18n("Time runs along, each octave is a shelf, and each note name a lane on it. A ridge is a "
                           "partial, and the louder it is the higher it stands. Only the underlined ones were played. "
                           "Try clicking another, to see whose harmonic it is."),
        .paper = "Goodman 7, 22",
        .workspace = Workspace::Recording,
        .takes = Takes::Recording,
        .build = fromRecording(buildHeatmap),
        .viewpoint = Shelves::usualViewpoint,
        .opensOnPassage = true,
        .onlyMarksCursor = true,
        .switches = {switchToViewpoint(i18n("Shelves"), i18n("The view that it opens with."), Shelves::usualViewpoint),
                     switchToViewpoint(i18n("Roll"), i18n("Lay the shelves flat, as a piano roll."),
                                       Shelves::viewOfRoll),
                     switchToViewpoint(i18n("Box"), i18n("Goodman's box."), {.turn = Phase(-42), .tilt = Phase(24)}),
                     switchToViewpoint(i18n("Top"), i18n("Chroma against time, whatever the octave."),
                                       {.turn = Phase(0), .tilt = Phase(90)}),
                     switchToViewpoint(i18n("Side"), i18n("Height against time, whatever the chroma."),
                                       {.turn = Phase(0), .tilt = Phase(0)}),
                     {.text = i18n("By fifths"),
                      .about = i18n("Order the lanes by fifths, so that a note's harmonics lie next to it."),
                      .isOn = isByFifths,
                      .toggle =
                          [isByFifths](State &state) {
                              state.recording.fifthsOrder = isByFifths(state) ? std::nullopt : std::optional(true);
                          }}},
        .glidingValues =
            [isByFifths](const State &state, Results &) {
                return std::vector{isByFifths(state) ? 1.0 : 0.0, state.recording.amountShown()};
            },
        .leastTilt = Phase(0)};
}

} // namespace pitchsail
