#include "ui/figures/complex/colour_space.h"

#include "ui/figures/complex/cube_parts.h"
#include "ui/figures/complex/staged_addition.h"
#include "ui/scene/projection.h"
#include "ui/text/pitch_names.h"

namespace pitchsail {

namespace {

constexpr double lengthOfRow = 2.6;

/// Anticlockwise from red, as seen from above. The cube's corners are evenly spaced, but the hues between are not.
double angleOfHue(double hue)
{
    const QVector3D pure = cubePoint(rgbOf(Hsv{hue, 1, 1}));
    return radians(Phase(hue)) + std::remainder(std::atan2(-pure.z(), pure.x()) - radians(Phase(hue)), turn);
}

/// The colours of a wall are the places of its points, so two triangles give them exactly.
Surface wallOf(int axis, bool isUpper, const ColourSpace &space)
{
    const auto cornerAt = [&](double along, double across) {
        std::array<double, 3> channels{};
        channels[axis] = isUpper ? 1 : 0;
        channels[(axis + 1) % 3] = along;
        channels[(axis + 2) % 3] = across;
        const Rgb rgb{channels[0], channels[1], channels[2]};
        return ColouredPoint{.at = cubePoint(rgb), .colour = space.theme.colourOf(rgb)};
    };
    const std::array corners{cornerAt(0, 0), cornerAt(1, 0), cornerAt(1, 1), cornerAt(0, 1)};
    const QVector3D middle = cornerAt(0.5, 0.5).at;
    return {.corners = {corners[0], corners[1], corners[2], corners[0], corners[2], corners[3]},
            .opacity = squared(space.cubeShare()),
            .outline = {corners[0].at, corners[1].at, corners[2].at, corners[3].at, corners[0].at},
            .ink = {withAlpha(Qt::lightGray, 0.55 * space.cubeShare()), 1},
            .place = middle,
            .inwards = cubePoint({0.5, 0.5, 0.5}) - middle};
}

void addCorners(Scene &scene, const ColourSpace &space, const Viewpoint &viewpoint)
{
    const Theme &theme = space.theme;
    const QStringList names{i18n("black"), i18n("red"),     i18n("green"), i18n("yellow"),
                            i18n("blue"),  i18n("magenta"), i18n("cyan"),  i18n("white")};
    const QVector3D centre = cubePoint({0.5, 0.5, 0.5});
    const Path corners = boxCorners({0, 0, 0}, {1, 1, 1});
    const QVector3D eye = towardsViewer(viewpoint);
    const auto [furthest, nearest] = std::ranges::minmax(corners, {}, [&](QVector3D corner) {
        return QVector3D::dotProduct(cubePoint({corner.x(), corner.y(), corner.z()}), eye);
    });
    for (int index = 0; index < corners.size(); ++index) {
        const Rgb rgb{corners[index].x(), corners[index].y(), corners[index].z()};
        const QVector3D at = cubePoint(rgb);
        // Sails may hide the one, and the other may stand over the arrows.
        const bool isOverArrows = corners[index] == nearest && index != 7 && std::abs(seenAt(at, viewpoint).x()) < 0.4;
        if (corners[index] == furthest || isOverArrows)
            continue;
        scene.beads.push_back({.at = at, .colour = theme.muted, .size = 0.62, .tip = names[index]});
        scene.beads.push_back({.at = at, .colour = theme.colourOf(rgb), .size = 0.46});
        const bool isInside = corners[index] == nearest || index == 0;
        scene.captions.push_back({.at = at,
                                  .lettering = {names[index], isInside ? QColor(Qt::white) : theme.muted, tickScale},
                                  .side = index == 0 ? viewersRight(viewpoint) - centre * 0.4F : at - centre,
                                  .placement = corners[index] == nearest ? Placement::Around : Placement::Fixed,
                                  .priority = -1,
                                  .pill = withAlpha(Qt::black, isInside ? 0.6 : 0)});
    }
}

void addRingOfNotes(Scene &scene, const ColourSpace &space, const FigureInput &input)
{
    constexpr int steps = 48;
    for (int step = 0; step < steps; ++step) {
        const double hue = 360.0 * step / steps;
        const double next = 360.0 * (step + 1) / steps;
        scene.groundStrokes.push_back(
            {.points = {space.onFloor(hue, space.ringRadius()), space.onFloor(next, space.ringRadius())},
             .ink = {space.theme.hueColour((hue + next) / 2), 3.2}});
    }
    for (const NamedHue &note : huesOfNotes(input.state)) {
        const QVector3D at = space.onFloor(note.hue, space.ringRadius());
        const QVector3D outwards = space.onFloor(note.hue, 1) - space.onFloor(note.hue, 0);
        scene.groundStrokes.push_back({.points = {at, at + outwards * 0.05F}, .ink = {space.theme.muted, 1}});
        // Only part of a name would show from behind the cube.
        if (space.unrolled < 0.5 && space.tilt < Phase(50)
            && QVector3D::dotProduct(outwards, towardsViewer({.turn = input.viewpoint.turn, .tilt = {}})) < -0.3)
            continue;
        scene.captions.push_back(
            {.at = at + outwards * 0.05F,
             .lettering = {note.name, note.isNatural ? space.theme.text : space.theme.muted, tickScale},
             .side = outwards,
             .placement = Placement::Fixed,
             .distance = 0,
             .priority = note.isNatural ? -2.0 : -3.0,
             .onGround = true});
    }
}

/// A faint page for each note.
void addPages(Scene &scene, const ColourSpace &space, const FigureInput &input)
{
    const double shown = 1 - space.cubeShare();
    for (const NamedHue &note : huesOfNotes(input.state)) {
        Surface page = space.sail(note.hue, 0.16 * shown);
        page.ink = {withAlpha(space.theme.hueColour(note.hue), 0.6 * shown), 0.8};
        scene.surfaces.push_back(std::move(page));
    }
}

} // namespace

QVector3D ColourSpace::onFloor(double hue, double distance) const
{
    // The pages fan out from the cyan one, and their spines spread along a line.
    const double opened = std::max(0.0, unrolled - 1);
    return around(std::lerp(angleOfHue(hue), pi, opened), distance, 0)
           + point3(opened * cubeRadius / 2, 0, opened * lengthOfRow * (hue / 360 - 0.5));
}

QVector3D ColourSpace::placeOf(const Hsv &colour) const
{
    const QVector3D onPage =
        onFloor(colour.hue, cubeRadius * colour.saturation) + point3(0, cubeHeight * colour.value, 0);
    return between(onPage, cubePoint(rgbOf(colour)), cubeShare());
}

Surface ColourSpace::sail(double hue, double opacity) const
{
    // On a sail colour runs evenly, so one step is exact. On a page it does not.
    const int steps = unrolled == 0 ? 1 : 6;
    const auto pointAt = [&](int out, int up) {
        const Hsv colour{hue, 1.0 * out / steps, 1.0 * up / steps};
        return ColouredPoint{.at = placeOf(colour), .colour = theme.colourOf(rgbOf(colour))};
    };
    Surface surface{.opacity = opacity,
                    .outline = {pointAt(0, 0).at, pointAt(steps, 0).at, pointAt(steps, steps).at, pointAt(0, steps).at,
                                pointAt(0, 0).at},
                    .place = onFloor(hue, 1)};
    for (int out = 0; out < steps; ++out) {
        for (int up = 0; up < steps; ++up)
            surface.corners.insert(surface.corners.end(),
                                   {pointAt(out, up), pointAt(out + 1, up), pointAt(out + 1, up + 1), pointAt(out, up),
                                    pointAt(out + 1, up + 1), pointAt(out, up + 1)});
    }
    return surface;
}

Scene ColourSpace::scenery(const FigureInput &input) const
{
    Scene scene;
    if (hasRing(input))
        addRingOfNotes(scene, *this, input);
    for (int wall = 0; wall < 6 && cubeShare() > 0; ++wall)
        scene.surfaces.push_back(wallOf(wall / 2, wall % 2 == 1, *this));
    if (unrolled == 0)
        addCorners(scene, *this, input.viewpoint);
    else
        addPages(scene, *this, input);
    // Circles, so that the picture keeps its size as it turns.
    for (int hue = 0; hue <= 360; hue += 10)
        scene.extent << onFloor(hue, hasRing(input) ? ringRadius() + 0.05 : 0)
                     << onFloor(hue, 0) + point3(0, cubeHeight, 0)
                     << onFloor(hue, cubeRadius) + point3(0, cubeHeight * (1 - cubeShare() / 3), 0)
                     << onFloor(hue, cubeRadius) + point3(0, cubeHeight * cubeShare() / 3, 0);
    const double margin = std::lerp(1.4, 1.15, cubeShare());
    scene.margins = {.left = 2, .top = margin, .right = 2.4, .bottom = margin};
    // Leaning, it seems to rest on a face, as a cube should. From above it has no need to.
    scene.lean = Phase(56 * cubeShare() * std::clamp((90 - input.viewpoint.tilt.value()) / 45, 0.0, 1.0));
    return scene;
}

std::vector<NamedHue> huesOfNotes(const State &state)
{
    constexpr std::array naturals{0, 2, 4, 5, 7, 9, 11};
    std::vector<NamedHue> notes;
    notes.reserve(12);
    for (int chroma = 0; chroma < 12; ++chroma)
        notes.push_back({.name = qStringOf(chromaName(chroma, state.notation)),
                         .hue = hueOf(hertzOfMidi(84 + chroma, state.notation.a4), state.complex.scale),
                         .isNatural = std::ranges::count(naturals, chroma) > 0});
    return notes;
}

} // namespace pitchsail
