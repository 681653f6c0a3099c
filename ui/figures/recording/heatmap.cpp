#include "ui/figures/recording/extent.h"
#include "ui/plot/ticks.h"

namespace pitchsail {
namespace {

constexpr double beamPitch = 0.11;
constexpr int mostPrisms = 140;
constexpr int mostNamedPrisms = 24;

/// The box in which time runs along x, chroma from front to back along z, and height up y.
struct HeatBox {
    GridLayout layout;
    Passage passage;
    QVector3D size;

    double xOf(Seconds time) const { return size.x() * ((time - passage.from) / passage.length()); }
    int laneOf(Note note) const { return gridColumns - 1 - layout.columnOf(note); }
    int beamOf(Note note) const { return (note.octave() - layout.lowestOctave) * gridColumns + laneOf(note); }
    /// A point of a note's beam: 0.5 is its middle, and 0 and 1 the edges of its cell.
    QVector3D pointOf(Note note, Seconds time, double within) const
    {
        return point3(std::clamp<double>(xOf(time), 0, size.x()),
                      size.y() * (note.octave() - layout.lowestOctave + within) / layout.rows(),
                      size.z() * (laneOf(note) + within) / gridColumns);
    }
};

Volume volumeOf(const FigureInput &input, const Recording &recording, const HeatBox &box, const PooledGrid &pooled)
{
    const HeatScale scale(input);
    const auto columnOf = [&](Seconds time) { return (time - pooled.edge(0)) / (pooled.edge(1) - pooled.edge(0)); };
    Volume volume{
        .size = box.size,
        .across = gridColumns,
        .up = box.layout.rows(),
        .beams = QImage(countOf(pooled.columns), gridColumns * box.layout.rows(), QImage::Format_ARGB32_Premultiplied),
        .firstColumn = columnOf(box.passage.from),
        .lastColumn = columnOf(box.passage.to)};
    const Seconds cursor = input.state.view.cursor;
    if (cursor >= box.passage.from && cursor <= box.passage.to)
        volume.cut = static_cast<float>(box.xOf(cursor));
    volume.cutColour = withAlpha(input.theme.tint(input.theme.warning, 0.35), 0.3);
    volume.cutCells.resize(volume.beams.height());
    const GridFrame now = input.results.sharesAtCursor(input.state, input.state.recording.perMoment);
    for (Note note = box.layout.noteAt(0, box.layout.lowestOctave); box.layout.shows(note); note = note + 1) {
        std::ranges::transform(
            pooled.columns, reinterpret_cast<QRgb *>(volume.beams.scanLine(box.beamOf(note))),
            [&](const GridFrame &frame) { return scale.translucentColourOf(frame[cellIndex(note)], note); });
        if (!recording.isAvailable(note))
            volume.cutCells[box.beamOf(note)] = unavailableColour(input.theme);
        else if (const QRgb colour = scale.colourOf(now[cellIndex(note)], note); colour != 0)
            volume.cutCells[box.beamOf(note)] = QColor(colour);
    }
    return volume;
}

/// Rules on the floor and the far walls, and names along the edges nearest to the viewer.
void addHeatAxes(Scene &scene, const FigureInput &input, const HeatBox &box)
{
    const Theme &theme = input.theme;
    const QVector3D eye = towardsViewer(input.viewpoint);
    const QVector3D size = box.size;
    const QVector3D nearest(eye.x() >= 0 ? size.x() : 0, eye.y() >= 0 ? size.y() : 0, eye.z() >= 0 ? size.z() : 0);
    const QVector3D farthest = size - nearest;
    const QVector3D outwards = (nearest - size / 2) / size * 2;
    const Ink rule{theme.grid, 0.8};
    const auto addName = [&](QVector3D at, const QString &text, QVector3D side) {
        scene.captions.push_back({.at = at,
                                  .lettering = {.text = text, .colour = theme.text, .scale = 0.8},
                                  .side = side,
                                  .mayMove = false});
    };
    const auto addTitle = [&](QVector3D at, const QString &text, QVector3D side, double distance) {
        scene.captions.push_back({.at = at, .lettering = {text, theme.muted}, .side = side, .distance = distance});
    };
    const bool fromAbove = std::abs(eye.y()) > 0.97F;

    const Axis time = timeAxis(box.passage);
    const QVector3D belowTime = fromAbove ? QVector3D(0, 0, outwards.z()) : QVector3D(0, -outwards.y(), 0);
    for (const Tick &tick : std::abs(eye.x()) < 0.95F ? ticksOf(time, 6) : std::vector<Tick>()) {
        const double x = box.xOf(Seconds(tick.value));
        scene.strokes.push_back({.points = {point3(x, farthest.y(), nearest.z()), point3(x, farthest.y(), farthest.z()),
                                            point3(x, nearest.y(), farthest.z())},
                                 .ink = rule});
        addName(point3(x, farthest.y(), nearest.z()), tick.label, belowTime);
    }
    const QVector3D besideChroma =
        std::abs(eye.x()) > 0.8F ? QVector3D(0, -outwards.y(), 0) : QVector3D(outwards.x(), 0, 0);
    for (const Tick &tick :
         std::abs(eye.z()) < 0.985F ? box.layout.chromaAxis(input.notation()).ticks : std::vector<Tick>()) {
        const double z = size.z() * (gridColumns - 0.5 - tick.value) / gridColumns;
        scene.strokes.push_back(
            {.points = {point3(0, farthest.y(), z), point3(size.x(), farthest.y(), z)}, .ink = rule});
        addName(point3(nearest.x(), farthest.y(), z), tick.label, besideChroma);
    }
    const QVector3D besideHeight =
        std::abs(eye.x()) > 0.8F ? QVector3D(0, 0, outwards.z()) : QVector3D(-outwards.x(), 0, 0);
    for (const Tick &tick : fromAbove ? std::vector<Tick>() : box.layout.heightAxis(input.notation()).ticks) {
        const double y = size.y() * (tick.value - box.layout.lowestOctave + 0.5) / box.layout.rows();
        scene.strokes.push_back({.points = {point3(farthest.x(), y, nearest.z()), point3(farthest.x(), y, farthest.z()),
                                            point3(nearest.x(), y, farthest.z())},
                                 .ink = rule});
        addName(point3(farthest.x(), y, nearest.z()), tick.label, besideHeight);
    }
    if (std::abs(eye.x()) < 0.95F)
        addTitle(point3(size.x() / 2, farthest.y(), nearest.z()), time.title, belowTime, 1.4);
    if (std::abs(eye.z()) < 0.985F)
        addTitle(point3(nearest.x(), farthest.y(), size.z() / 2), i18n("Chroma"),
                 besideChroma + QVector3D(0, -0.8F * outwards.y(), 0), 2);
    if (!fromAbove)
        addTitle(point3(farthest.x(), size.y(), nearest.z()), i18n("Octave"), besideHeight * 0.4F + QVector3D(0, 1, 0),
                 0.2);
    scene.addBoxEdges(sceneOrigin, size, {theme.tint(theme.muted, 0.6), 0.8});
}

/// Outlines the notes, and tells the figure what it leaves out.
void addPrisms(Scene &scene, Figure &figure, const FigureInput &input, const Recording &recording, const HeatBox &box)
{
    const int cursor = frameAt(input.state.view.cursor);
    std::vector<FoundNote> shown = notesShownIn(box.passage, input, recording);
    noteOtherOctaves(figure, input, recording, shown);
    std::erase_if(shown, [&](const FoundNote &found) { return !box.layout.shows(recording.noteOf(found.pitch)); });
    // Too many outlines would hide the heatmap.
    if (shown.size() > mostPrisms) {
        figure.addCaveat(i18n("Of its %1 notes, only those at the cursor are outlined.", shown.size()));
        std::erase_if(shown, [&](const FoundNote &found) { return !found.soundsAt(cursor); });
    } else if (shown.size() > mostNamedPrisms) {
        figure.addCaveat(i18n("Of its %1 notes, only those at the cursor are named.", shown.size()));
    }
    std::ranges::stable_partition(shown, [&](const FoundNote &found) { return found.soundsAt(cursor); });
    for (const FoundNote &found : shown) {
        const Note note = recording.noteOf(found.pitch);
        const bool now = found.soundsAt(cursor);
        const QColor colour = now ? input.theme.warning : input.theme.text;
        scene.addBoxEdges(box.pointOf(note, found.onset(), 0.13), box.pointOf(note, found.offset(), 0.87),
                          {now ? colour : withAlpha(colour, 0.4), now ? 1.3 : 0.6}, Scene::Depth::InFront);
        if (now || shown.size() <= mostNamedPrisms)
            scene.captions.push_back({.at = box.pointOf(note, now ? input.state.view.cursor : found.onset(), 0.87),
                                      .lettering = {.text = nameOf(note, input.notation()),
                                                    .colour = colour,
                                                    .scale = now ? 1.05 : 0.8,
                                                    .bold = now},
                                      .side = {0, 1, 0},
                                      .mayMove = now});
    }
}

/// The loudest cell above the threshold along a line of sight.
QString describeSight(QVector3D origin, QVector3D direction, const HeatBox &box, const PooledGrid &pooled,
                      float threshold, const Notation &notation)
{
    QString tip;
    for (int step = -500; step <= 500; ++step) {
        const QVector3D unit = (origin + scaled(direction, step * 0.012)) / box.size;
        if (std::min({unit.x(), unit.y(), unit.z()}) < 0 || std::max({unit.x(), unit.y(), unit.z()}) >= 1)
            continue;
        const Seconds time = box.passage.from + box.passage.length() * unit.x();
        const Note note = box.layout.noteAt(gridColumns - 1 - floorInt(unit.z() * gridColumns),
                                            box.layout.lowestOctave + floorInt(unit.y() * 1.0 * box.layout.rows()));
        if (const float share = pooled.columns[pooled.columnAt(time)][cellIndex(note)]; share > threshold) {
            threshold = 1.4F * share; // one behind must be clearly louder to win
            tip = cellTip(note, time, share, notation);
        }
    }
    return tip;
}

Figure buildHeatmap(const FigureInput &input, const Recording &recording)
{
    const GridLayout layout = layoutOf(input.state.recording);
    const double length = std::clamp(2.7 * input.size.width() / input.size.height(), 2.0, 6.0);
    const HeatBox box{.layout = layout,
                      .passage = input.results.passage(input.state),
                      .size = point3(length, 1.8 * beamPitch * layout.rows(), 1.5 * beamPitch * gridColumns)};
    const PooledGrid &pooled = input.results.pooled(input.state, input.pixelWidth * 6 / 10);
    Scene scene;
    scene.volume = volumeOf(input, recording, box, pooled);
    addHeatAxes(scene, input, box);
    if (const std::optional<float> cut = scene.volume->cut) {
        const double x = *cut;
        scene.strokes.push_back(
            {.points = {point3(x, 0, 0), point3(x, box.size.y(), 0), point3(x, box.size.y(), box.size.z()),
                        point3(x, 0, box.size.z()), point3(x, 0, 0)},
             .ink = {input.theme.warning, 1.3},
             .inFront = true});
    }
    Figure figure{.data = [pooled, layout] { return gridData(pooled, layout); }};
    describePassage(figure, input, recording);
    addPrisms(scene, figure, input, recording, box);
    scene.extent = boxCorners(sceneOrigin, box.size);
    scene.margins = {.left = 2.4, .top = 1.6, .right = 2.4, .bottom = 2.8};

    Interaction interaction;
    interaction.describeRay = [box, pooled, notation = input.notation(),
                               threshold = amplitudeRatio(input.state.recording.threshold)](QVector3D origin,
                                                                                            QVector3D direction) {
        return describeSight(origin, direction, box, pooled, static_cast<float>(threshold), notation);
    };
    figure.panels.push_back(
        {.content = std::move(scene), .colourBar = HeatScale(input).bar(), .interaction = std::move(interaction)});
    return figure;
}

} // namespace

FigureKind heatmapFigure()
{
    return {.name = "heatmap",
            .title = i18n("3D heatmap"),
            .about =
                i18n("The grid through time: each note is a translucent beam, and the plane is the current moment."),
            .paper = "Goodman 7, 22",
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildHeatmap),
            .viewpoint = Viewpoint{.turn = Phase(-24), .tilt = Phase(33)}};
}

} // namespace pitchsail
