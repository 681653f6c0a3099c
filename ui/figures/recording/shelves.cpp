#include "ui/figures/recording/shelves.h"

#include "ui/drawing/clipping.h"
#include "ui/plot/ticks.h"

namespace pitchsail {

namespace {

constexpr SceneMargins shelfMargins{.left = 3.9, .top = 0.5, .right = 1.9, .bottom = 1.9};

double ramp(double value, double from, double to)
{
    return std::clamp((value - from) / (to - from), 0.0, 1.0);
}

/// The octaves of the notes, and above them enough for their first harmonics.
GridLayout octavesOnShelves(const RecordingInput &input)
{
    const RecordingState &state = input.state.recording;
    GridLayout layout = layoutOfNotes(input);
    if (input.results.isLive(state) && !state.lowestOctave
        && !state.highestOctave) // they must hold still as a voice moves
        return {.lowestOctave = 2, .highestOctave = 6};
    if (!state.highestOctave && !input.results.overview(input.state).notes.empty())
        layout.highestOctave = std::min(std::max(layout.highestOctave + 1, layout.lowestOctave + 3), gridOctaves - 1);
    return layout;
}

void addFloor(Scene &scene, const Shelves &shelves, int shelf, const RecordingInput &input)
{
    const Theme &theme = input.theme;
    const auto addLanes = [&](double from, double to, double shade) {
        scene.groundSheets.push_back(
            {.corners = {shelves.pointOn(shelf, 0, from), shelves.pointOn(shelf, shelves.length, from),
                         shelves.pointOn(shelf, shelves.length, to), shelves.pointOn(shelf, 0, to)},
             .colour = theme.tint(theme.muted, shade),
             .facet = input.onScreen});
    };
    addLanes(0, Shelves::lanes, theme.dark ? 0.22 : 0.04);
    for (Note note = lowestGridNote; note < lowestGridNote + gridColumns; note = note + 1) {
        if (isBlackKey(note))
            addLanes(shelves.laneOf(note) - 0.5, shelves.laneOf(note) + 0.5, theme.dark ? 0.03 : 0.2);
    }
    const double edge = shelves.nearEdge();
    scene.groundStrokes.push_back(
        {.points = {shelves.pointOn(shelf, 0, edge), shelves.pointOn(shelf, shelves.length, edge)},
         .ink = {theme.tint(theme.muted, 0.6), 1.6}});
}

/// The chromas that there is room to name at one end of a shelf.
std::vector<int> chromasToName(const Shelves &shelves, double laneInLetters, bool isAtStart, bool isPaper)
{
    if (laneInLetters > 0.85)
        return {0, 2, 4, 5, 7, 9, 11, 1, 3, 6, 8, 10};
    if (laneInLetters > 0.54 && shelves.byFifths < 0.5 && !isPaper) // they take two columns, which looks untidy there
        return {0, 2, 4, 5, 7, 9, 11};
    // The two ends share the names between them.
    std::vector<int> lanes = isAtStart ? std::vector{0, 4, 7, 11} : std::vector{2, 5, 9};
    if (laneInLetters < 0.34)
        lanes = laneInLetters > 0.2 ? std::vector{0, 7} : std::vector{0};
    for (int &lane : lanes)
        lane = shelves.byFifths < 0.5 ? lane : 7 * lane % gridColumns;
    return lanes;
}

void nameLanes(Scene &scene, const Shelves &shelves, int shelf, const RecordingInput &input)
{
    const Theme &theme = input.theme;
    const double laneInLetters = shelves.laneOnPage / std::max(0.7, input.leastScale);
    const bool isEndOn = std::abs(shelves.eye.x()) > std::abs(shelves.eye.z());
    for (const double x : {0.0, shelves.length}) {
        if (isEndOn && (x > 0) != (shelves.eye.x() > 0))
            continue;
        const std::vector<int> chromas = chromasToName(shelves, laneInLetters, x == 0 || isEndOn, !input.onScreen);
        for (const int chroma : chromas) {
            // E and F are next to each other, so F G A B may need a column of their own.
            const bool isOuter = chromas.size() == 7 && chroma >= 5;
            scene.captions.push_back({.at = shelves.pointOn(shelf, x, shelves.laneOf({chroma})),
                                      .lettering = {qStringOf(chromaName(chroma, input.notation())),
                                                    isBlackKey({chroma}) ? theme.muted : theme.text,
                                                    std::clamp(1.1 * shelves.laneOnPage, 0.7, 0.9)},
                                      .side = point3(x > 0 ? 1 : -1, 0, 0),
                                      .placement = Placement::Sliding,
                                      .distance = isOuter ? 0.45 : -0.25});
        }
    }
}

void nameOctaves(Scene &scene, const Shelves &shelves, const RecordingInput &input)
{
    const double side = viewersRight(input.viewpoint).x() >= 0 ? -1 : 1;
    const double x = side < 0 ? 0 : shelves.length;
    const std::vector<Tick> ticks = shelves.layout.heightAxis(input.notation()).ticks;
    for (int shelf = 0; shelf < countOf(ticks); ++shelf)
        scene.captions.push_back(
            {.at = shelves.pointOn(shelf, x, Shelves::lanes / 2.0) + point3(0, shelves.relief / 4, 0),
             .lettering = {ticks[shelf].label, input.theme.muted, 1.4, true},
             .side = point3(side, 0, 0),
             .placement = Placement::Sliding,
             .distance = 2.2});
    if (shelves.laneOnPage < 0.2)
        return;
    scene.captions.push_back({.at = shelves.pointOn(0, x, shelves.nearEdge()),
                              .lettering = {i18n("Octave"), input.theme.muted, 0.75},
                              .side = point3(side, 0, 0),
                              .placement = Placement::Sliding,
                              .distance = 0.5});
}

void addTimes(Scene &scene, const Shelves &shelves, const RecordingInput &input)
{
    const Theme &theme = input.theme;
    const Axis axis = timeAxis(shelves.passage);
    const double edge = shelves.nearEdge();
    for (const Tick &tick : ticksOf(axis, std::clamp(nearestInt(shelves.length / 6), 3, 8))) {
        const double x = shelves.xOf(Seconds(tick.value));
        for (int shelf = 0; shelf < shelves.count(); ++shelf)
            scene.groundStrokes.push_back(
                {.points = {shelves.pointOn(shelf, x, 0), shelves.pointOn(shelf, x, Shelves::lanes)},
                 .ink = {theme.tint(theme.muted, 0.45), 0.8}});
        if (std::abs(shelves.eye.x()) < 0.95F)
            scene.captions.push_back(
                {.at = shelves.pointOn(0, x, edge),
                 .lettering = {axis.ticks.empty() ? i18n("%1 s", tick.label) : tick.label, theme.text, tickScale},
                 .side = shelves.areMerged() ? point3(0, 0, edge > 0 ? -1 : 1) : QVector3D(0, -1, 0),
                 .placement = Placement::Fixed,
                 .distance = 0.2});
    }
}

Path planeOnShelf(const Shelves &shelves, int shelf, double x)
{
    const QVector3D up = point3(0, shelves.relief, 0);
    const QVector3D front = shelves.pointOn(shelf, x, 0);
    const QVector3D back = shelves.pointOn(shelf, x, Shelves::lanes);
    return {front, back, back + up, front + up};
}

} // namespace

Shelves::Shelves(const RecordingInput &input)
    : layout(octavesOnShelves(input)), passage(input.results.passage(input.state)), cursor(cursorIn(passage, input)),
      byFifths(input.glided.empty() ? static_cast<double>(input.state.recording.fifthsOrder.value_or(false))
                                    : input.glided[0]),
      eye(towardsViewer(input.viewpoint))
{
    const QSizeF decorations(5.6, input.onScreen ? 2.2 : 4.4); // the colour bar, the legend and the caption
    const double width =
        std::max(8.0, input.size.width() - decorations.width() - shelfMargins.left - shelfMargins.right);
    const double height =
        std::max(6.0, input.size.height() - decorations.height() - shelfMargins.top - shelfMargins.bottom);
    const double pitch = std::min(height / (layout.rows() + 0.05), 0.45 * width);
    const double tilt = input.viewpoint.tilt.value();
    const double turn = std::abs(std::remainder(input.viewpoint.turn.value(), 360));
    const double asRoll = 1 - ramp(std::hypot(turn, tilt - viewOfRoll.tilt.value()), 0, 12);
    const double merging = ramp(tilt, 60, 82);
    const double sine = std::sin(radians(Phase(std::max(tilt, 20.0))));
    const double cosine = std::cos(radians(Phase(std::min(tilt, 60.0))));
    const double depthOnPage = std::lerp(std::lerp(0.88, 0.97, asRoll), 0.9 * layout.rows(), squared(merging)) * pitch;
    depth = depthOnPage / sine * std::max(0.8, std::cos(radians(Phase(turn))));
    spacing = (1 - merging) * pitch / cosine;
    relief = std::lerp(0.85, std::lerp(0.15, 0.02, asRoll), ramp(tilt, 2, 20)) * pitch / cosine;
    laneOnPage = depthOnPage / lanes * ramp(tilt, 0, 20);
    length = (width - (1 - asRoll) * (1 - merging) * 0.3 * pitch) / std::max(0.8, std::cos(radians(Phase(turn))));
}

Scene sceneOfShelves(const Shelves &shelves, const RecordingInput &input)
{
    Scene scene{.extent = boxCorners(sceneOrigin, point3(shelves.length, shelves.top(), shelves.depth)),
                .margins = shelfMargins,
                .levelsX = true};
    for (int shelf = 0; shelf < shelves.count(); ++shelf) {
        addFloor(scene, shelves, shelf, input);
        // Seen from an end, the shelves hide one another, and the lowest has the names for all.
        if (shelves.laneOnPage > 0.03 && (shelf == 0 || std::abs(shelves.eye.x()) < 0.5F))
            nameLanes(scene, shelves, shelf, input);
    }
    if (!shelves.areMerged())
        nameOctaves(scene, shelves, input);
    addTimes(scene, shelves, input);
    // Turned far enough, the shelves need their box to be read as a stack.
    if (const double turned = ramp(std::abs(shelves.eye.x()), 0.3, 0.45); turned > 0)
        scene.addBoxEdges(sceneOrigin, point3(shelves.length, shelves.top(), shelves.depth),
                          {withAlpha(input.theme.muted, 0.6 * turned), 0.8});
    return scene;
}

void addCursorPlane(Scene &scene, const Shelves &shelves, const RecordingInput &input)
{
    const Theme &theme = input.theme;
    const double x = shelves.xOf(*shelves.cursor);
    for (int shelf = 0; shelf < shelves.count(); ++shelf) {
        const Path corners = planeOnShelf(shelves, shelf, x);
        scene.sheets.push_back({.corners = corners, .colour = withAlpha(theme.text, 0.13)});
        scene.strokes.push_back(
            {.points = corners + Path{corners[0]}, .ink = {withAlpha(theme.text, 0.55), 0.9}, .inFront = true});
        scene.strokes.push_back({.points = {corners[0], corners[1]}, .ink = {theme.text, 1.5}, .inFront = true});
    }
    if (!input.onScreen)
        return;
    const QVector3D foot = shelves.pointOn(0, x, shelves.nearEdge());
    scene.beads.push_back({.at = foot, .colour = theme.action, .size = 1.15, .inFront = true});
    scene.beads.push_back(
        {.at = foot, .colour = theme.dark ? theme.text : theme.background, .size = 0.8, .inFront = true});
}

std::optional<Handle> cursorHandleAt(const Shelves &shelves, const Projection &projection, QPointF pixel)
{
    constexpr double reach = 12;
    constexpr double depthOfAxis = 26;
    const QPointF along = projection.direction({1, 0, 0});
    const double squaredPace = QPointF::dotProduct(along, along);
    if (squaredPace * squared(shelves.length) < squared(2 * reach)) // time points at the viewer
        return std::nullopt;
    std::optional<double> start;
    for (int shelf = 0; shelf < shelves.count() && shelves.cursor; ++shelf) {
        const QPolygonF plane = projection.toPixels(planeOnShelf(shelves, shelf, shelves.xOf(*shelves.cursor)));
        const bool isNear = std::ranges::any_of(std::array{0, 1, 2, 3}, [&](int side) {
            return distanceToLine(pixel, {plane[side], plane[(side + 1) % 4]}) < reach;
        });
        if (isNear || plane.containsPoint(pixel, Qt::OddEvenFill))
            start = shelves.xOf(*shelves.cursor);
    }
    for (int shelf = 0; shelf < shelves.count() && !start; ++shelf) {
        const QPointF corner = projection.toPixel(shelves.pointOn(shelf, 0, shelves.nearEdge()));
        const double x = QPointF::dotProduct(pixel - corner, along) / squaredPace;
        const QPointF away = pixel - corner - along * x;
        if (x >= 0 && x <= shelves.length && away.manhattanLength() < (shelf == 0 && away.y() > 0 ? depthOfAxis : 3))
            start = x;
    }
    if (!start)
        return std::nullopt;
    const auto moveTo = [=](State &state, const HandleDrag &drag) {
        state.view.cursor = shelves.timeAt(*start + QPointF::dotProduct(drag.at - drag.pressedAt, along) / squaredPace);
    };
    return Handle{.cursor = Qt::SizeHorCursor,
                  .choose = [=](State &state) { moveTo(state, {}); },
                  .drag = moveTo,
                  .isCursor = true};
}

} // namespace pitchsail
