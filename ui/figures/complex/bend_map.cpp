#include "ui/document/complex_edits.h"
#include "ui/figures/complex/bend_picture.h"
#include "ui/figures/complex/tone_marks.h"
#include "ui/plot/plot_painter.h"

namespace pitchsail {

namespace {

/// Of the row that stands for the sound now, in ems.
constexpr double rowThickness = 1.25;
/// Higher still, the tone would be deafening beside the rest.
constexpr double highestDraggedBalance = 0.92;

MapExtent extentBetween(const BendPicture &picture, Seconds left, Seconds right)
{
    const double pixelsInEm = picture.input.pixelWidth / picture.input.size.width();
    const auto pixels = [&](double ems) { return std::clamp(nearestInt(ems * pixelsInEm), 16, 2400); };
    return {.left = left,
            .right = right,
            .columns = pixels(milliseconds(abs(right - left)) / picture.em.width()),
            .rows = pixels(BendPicture::mapHeight / picture.em.height())};
}

Picture pictureOfShares(const std::vector<std::uint8_t> &shares, const MapExtent &extent, const QColor &none,
                        const QColor &all)
{
    std::array<QRgb, 256> colours{};
    for (int share = 0; share < countOf(colours); ++share)
        colours[share] = qPremultiply(mixed(none, all, share / 255.0).rgba());
    QImage image(extent.columns, extent.rows,
                 none.alpha() == 255 ? QImage::Format_RGB32 : QImage::Format_ARGB32_Premultiplied);
    std::ranges::transform(shares, reinterpret_cast<QRgb *>(image.bits()),
                           [&](std::uint8_t share) { return colours[share]; });
    return {.image = image,
            .area = {QPointF(milliseconds(extent.left), 0),
                     QPointF(milliseconds(extent.right), BendPicture::heightOfRow(1))},
            .edges = Qt::SmoothTransformation};
}

QColor dimmed(const Theme &theme, const QColor &colour)
{
    return theme.tint(colour, 0.36);
}

Picture signsBetween(const BendPicture &picture, Seconds left, Seconds right)
{
    const Theme &theme = picture.input.theme;
    const MapExtent extent = extentBetween(picture, left, right);
    return pictureOfShares(picture.input.results.signMap(picture.varied, extent), extent, dimmed(theme, theme.bendDown),
                           dimmed(theme, theme.bendUp));
}

/// The half that stays, which ends at the hinge. Of a part of a period, all that is on show stays.
struct Crease {
    Seconds start, hinge, mirror;
};

Crease creaseOf(const BendPicture &picture)
{
    const Seconds peak = mirrorInstant(picture.addition->x.afp);
    if (!picture.showsOnePeriod())
        return {.start = Seconds(0), .hinge = picture.duration, .mirror = peak};
    const Seconds half = picture.duration / 2;
    const Seconds start = peak - half * std::floor(peak / half + 1e-9);
    return {.start = start, .hinge = start + half, .mirror = start + half};
}

/// The right half turns over like a page, and as it lands, what agrees with the left half lights up.
void addFold(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    const auto [start, hinge, mirror] = creaseOf(picture);
    const double top = BendPicture::heightOfRow(1);
    const double lit = std::clamp(4 * picture.folded - 3, 0.0, 1.0);
    for (const auto &[left, right] : {std::pair(Seconds(0), start), std::pair(hinge, picture.duration)})
        plot.addBox({milliseconds(left), -1}, {milliseconds(right), top + 0.7 * picture.em.height()},
                    {.fill = theme.background});
    if (lit < 1 && picture.showsOnePeriod()) {
        const double width = milliseconds(hinge - start) * std::cos(pi * std::min(1.0, picture.folded / 0.75));
        Picture page = signsBetween(picture, hinge, hinge + (hinge - start));
        page.image.mirror(width < 0, false);
        page.area = QRectF(milliseconds(hinge), 0, width, top).normalized();
        plot.add(page);
        plot.addBox(page.area.topLeft(), page.area.bottomRight(), {.outline = {theme.text, 1}});
    }
    const Seconds left = std::max(start, picture.from);
    const Seconds right = std::min(hinge, picture.to);
    if (lit == 0 || left >= right)
        return;
    const MapExtent extent = extentBetween(picture, left, right);
    std::vector<std::uint8_t> agreement = picture.input.results.signMap(picture.varied, extent);
    const MapExtent mirrored{mirror * 2 - left, mirror * 2 - right, extent.columns, extent.rows};
    std::ranges::transform(
        agreement, picture.input.results.signMap(picture.varied, mirrored), agreement.begin(),
        [](int kept, int turned) { return static_cast<std::uint8_t>(255 - std::abs(kept - turned)); });
    plot.add(pictureOfShares(agreement, extent, withAlpha(theme.surface, lit),
                             withAlpha(theme.tint(theme.action, 0.42), lit)));
}

/// The stretches of the half that stays on which the sound bends as its mirror image does.
std::vector<std::pair<Seconds, Seconds>> agreeingStretches(const BendPicture &picture)
{
    const auto [start, hinge, mirror] = creaseOf(picture);
    Complex reflected = picture.varied.tones;
    for (Tone &tone : reflected)
        tone.phase = Phase(180 - 720 * tone.frequency.value() * mirror.value()) - tone.phase;
    std::vector<Seconds> edges{start, hinge};
    for (const auto &crossings : {picture.crossings, picture.input.results.inflections(reflected, picture.duration)}) {
        for (const Inflection &crossing : crossings)
            edges.push_back(std::clamp(crossing.time, start, hinge));
    }
    std::ranges::sort(edges);
    std::vector<std::pair<Seconds, Seconds>> stretches;
    for (std::size_t i = 1; i < edges.size(); ++i) {
        const Seconds middle = (edges[i - 1] + edges[i]) / 2;
        const std::vector<double> both = sumAtSteps(bendOf(picture.varied.tones), middle, (mirror - middle) * 2, 2);
        if (edges[i] > edges[i - 1] && both[0] * both[1] > 0 && !picture.crossings.empty())
            stretches.emplace_back(edges[i - 1], edges[i]);
    }
    return stretches;
}

void addPresentRow(Plot &plot, const BendPicture &picture, Seconds left, Seconds right)
{
    const Theme &theme = picture.input.theme;
    const double height = BendPicture::heightOfRow(picture.varied.row());
    const double half = rowThickness * picture.em.height() / 2;
    const auto addStretch = [&](Seconds from, Seconds to, const BoxLook &look) {
        if (to > left && from < right)
            plot.addBox({milliseconds(std::max(from, left)), height - half},
                        {milliseconds(std::min(to, right)), height + half}, look);
    };
    if (picture.folded == 1) {
        addStretch(left, right, {.fill = theme.surface, .tip = i18n("Here the halves bend opposite ways")});
        for (const auto &[from, to] : agreeingStretches(picture))
            addStretch(from, to, {.fill = theme.action, .tip = i18n("Here the halves agree")});
    } else {
        picture.forEachStretch(
            [&](Seconds from, Seconds to, bool up) { addStretch(from, to, {.fill = picture.colourOfBend(up)}); });
    }
    addStretch(left, right, {.outline = {theme.text, 1.6}});
}

void addMirrors(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    const auto [start, hinge, mirror] = creaseOf(picture);
    if (picture.folded > 0 || (picture.showsOnePeriod() && picture.input.onScreen))
        plot.add(Marker{.at = {milliseconds(mirror), plot.y.from + 0.3 * picture.em.height()},
                        .symbol = Symbol::Up,
                        .ink = {theme.muted},
                        .size = 0.5,
                        .name = i18n("The fold: half a period from a peak of the lower tone")});
    if (picture.folded == 0)
        return;
    for (const Seconds instant : {picture.showsOnePeriod() ? start : mirror, mirror})
        plot.addUpright(milliseconds(instant), {theme.text, 1.2, Qt::DashLine});
    if (picture.folded < 1 || !picture.showsOnePeriod() || picture.input.hidesReadings)
        return;
    const bool roomIsRight = picture.duration - hinge > start;
    plot.add(Label{
        .at = {milliseconds(roomIsRight ? hinge : start), BendPicture::heightOfRow(picture.varied.row())},
        .lettering = {i18n("The halves agree\non %1 of this row", percent(picture.addition->symmetry, 0)), theme.text},
        .side = {roomIsRight ? 1.0 : -1.0, 0},
        .placement = Placement::Fixed,
        .distance = 0.8,
        .optional = true});
}

void addForks(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    const std::vector<Fork> &forks = picture.input.results.forks(picture.varied, picture.duration);
    if (forks.empty() || forks.size() > 3 || !picture.hasRoomForDots())
        return;
    const auto placeOf = [&](const Fork &fork) {
        return QPointF(milliseconds(fork.time), BendPicture::heightOfRow(fork.row));
    };
    const Fork nearest = std::ranges::min(forks, {}, [](const Fork &fork) { return std::abs(fork.row - 0.5); });
    // Its name stands on the side that the row is not.
    const double away = picture.varied.row() >= nearest.row ? -1 : 1;
    const QPointF foot = placeOf(nearest) + QPointF(0, away * 1.7 * picture.em.height());
    plot.add(Curve{.points = QList{foot, placeOf(nearest)}, .ink = {theme.text, 1}, .arrow = true, .clearance = 0.15});
    plot.add(Label{.at = foot,
                   .lettering = {i18n("two crossings\nare born"), theme.text, tickScale},
                   .side = {0, away},
                   .placement = Placement::Fixed,
                   .distance = -0.4,
                   .optional = true});
}

void addBalanceNames(Plot &plot, const BendPicture &picture)
{
    const ComplexInput &input = picture.input;
    const Theme &theme = input.theme;
    const auto addLeader = [&](double row, std::optional<int> tone, Hertz frequency) {
        QString name = tone ? i18n("%1 leads", fullToneName(*tone, input)) : i18n("The rest lead");
        if (picture.otherTone && picture.showsOnePeriod() && !input.hidesReadings)
            name += '\n' + i18n("%1 crossings", nearestInt(2 * frequency.value() * picture.duration.value()));
        picture.addName(plot, BendPicture::heightOfRow(row),
                        {name, tone ? inkOf(theme, *tone).colour : theme.muted, tickScale});
    };
    const double inset = input.onScreen ? 0.18 : 0.1;
    for (const auto &[ratio, name] : {std::pair(2.0, "2 : 1"), {0.5, "1 : 2"}}) {
        if (!input.onScreen) // a view has a handle to try, but paper needs a scale
            picture.addName(plot, BendPicture::heightOfRow(std::atan(ratio) / (pi / 2)),
                            {i18n("Bends %1", QString(name)), theme.muted, tickScale}, -1);
    }
    addLeader(1 - inset, picture.tone, picture.varied.tones[picture.varied.index].frequency);
    addLeader(inset, picture.otherTone, std::ranges::max(picture.varied.rest(), {}, &Tone::amplitude).frequency);
    picture.addName(plot, BendPicture::heightOfRow(0.5),
                    {picture.otherTone ? i18n("Equilibrium:\nequal bends") : i18n("Equal bends"), theme.text, tickScale,
                     picture.isInEquilibrium()},
                    1);
}

void addPhaseNames(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    for (const int degrees : {0, 90, 270, 360})
        picture.addName(plot, BendPicture::heightOfRow(degrees / 360.0),
                        {i18n("%1°", degrees), theme.muted, tickScale});
    picture.addName(
        plot, BendPicture::heightOfRow(0.5),
        {i18n("Phase of\n%1", fullToneName(picture.tone, picture.input)), theme.tone(picture.tone), tickScale}, 1);
}

/// To a value that reads well, but exactly to equilibrium.
void moveRow(ComplexState &complex, const VariedTone &varied, int tone, double row, double fineness)
{
    if (varied.byPhase)
        return setOwnPhase(complex, tone, Phase(roundedFor(std::clamp(360 * row, 0.0, 359.0), fineness)));
    const double amplitude = varied.atRow(std::clamp(row, 0.02, highestDraggedBalance)).amplitude;
    setSoundingAmplitude(complex, tone, row == 0.5 ? amplitude : roundedFor(amplitude, fineness * amplitude / 100));
}

} // namespace

void addSignMap(Plot &plot, const BendPicture &picture)
{
    const Theme &theme = picture.input.theme;
    Seconds left = picture.from;
    Seconds right = picture.to;
    if (picture.folded < 1)
        plot.add(signsBetween(picture, left, right));
    if (picture.folded > 0) {
        addFold(plot, picture);
        left = std::max(left, creaseOf(picture).start);
        right = std::min(right, creaseOf(picture).hinge);
    }
    if (picture.varied.byPhase) {
        addPhaseNames(plot, picture);
    } else {
        plot.addLine({milliseconds(picture.from), BendPicture::heightOfRow(0.5)},
                     {milliseconds(right), BendPicture::heightOfRow(0.5)}, {theme.text, 1.1, Qt::DashLine});
        addBalanceNames(plot, picture);
    }
    addPresentRow(plot, picture, left, right);
    if (picture.isOfPair())
        addMirrors(plot, picture);
    if (picture.otherTone && !picture.varied.byPhase && picture.folded == 0 && !picture.input.hidesReadings)
        addForks(plot, picture);
    if (!picture.input.onScreen)
        return;
    const QPointF grip(milliseconds(left), BendPicture::heightOfRow(picture.varied.row()));
    for (const auto &[symbol, side] : {std::pair(Symbol::Up, 1), std::pair(Symbol::Down, -1)})
        plot.add(Marker{.at = grip + QPointF(0, side * 1.25 * picture.em.height()),
                        .symbol = symbol,
                        .ink = {theme.text},
                        .size = 0.5});
    addToneHandle(plot, grip, picture.tone, picture.input);
}

Plot symmetryPlot(const BendPicture &picture, const Axis &heights)
{
    const ComplexInput &input = picture.input;
    const Theme &theme = input.theme;
    Plot plot{.x = {.title = i18n("Symmetry ξ"),
                    .from = 0,
                    .to = 1,
                    .ticks = {{0, "0"}, {1, "1"}},
                    .grid = false,
                    .showTitle = !input.onScreen},
              .y = heights};
    const Addition *pair = picture.addition;
    plot.x.hidden = pair == nullptr && !input.onScreen;
    if (pair == nullptr)
        return plot;
    const std::vector<Addition> &steps = input.results.pitch(input.state.complex).steps;
    const QString name =
        steps.size() == 1 ? i18n("Symmetry\nξ") : i18n("Symmetry ξ\nof addition %1", pair - steps.data() + 1);
    if (input.onScreen) // on paper the axis has its title
        plot.add(Label{.at = {0.5, BendPicture::heightOfRow(1)},
                       .lettering = {name, theme.text, tickScale},
                       .side = {0, 1},
                       .placement = Placement::Fixed,
                       .optional = true});
    plot.addBox({0, 0}, {1, BendPicture::heightOfRow(1)}, {.fill = theme.surface});
    if ((pair->xIndex == picture.tone || pair->yIndex == picture.tone) && !input.hidesReadings) {
        const std::vector<double> &values =
            input.results.symmetryByRow(picture.varied, pair->xIndex == picture.tone ? pair->y.afp : pair->x.afp);
        QPolygonF curve;
        for (const double value : values)
            curve << QPointF(value, BendPicture::heightOfRow(countOf(curve) / (countOf(values) - 1.0)));
        plot.add(Area{.corners = QPolygonF(curve) << QPointF(0, BendPicture::heightOfRow(1)) << QPointF(0, 0),
                      .fill = theme.tint(theme.action, 0.3)});
        plot.add(Curve{.points = curve, .ink = {theme.action, 1.5}});
    }
    const QPointF now(pair->symmetry, BendPicture::heightOfRow(picture.varied.row()));
    plot.add(Marker{.at = now, .ink = {theme.text}, .size = 0.65, .name = "ξ"});
    if (!input.hidesReadings)
        plot.add(Label{.at = now,
                       .lettering = {fixed(pair->symmetry, 2), theme.text, 0.9, true},
                       .side = {pair->symmetry > 0.5 ? -1.0 : 1.0, 0},
                       .placement = Placement::Fixed,
                       .distance = 0.2,
                       .optional = true});
    return plot;
}

Interaction movingTheRow(const BendPicture &picture)
{
    constexpr double reach = 13;
    constexpr double catchDistance = 3;
    Interaction interaction{.undoLabel = i18n("Change a tone")};
    interaction.handleAt = [varied = picture.varied, tone = picture.tone](const PlotFrame &frame,
                                                                          QPointF pixel) -> std::optional<Handle> {
        const double bottom = frame.toPixel({0, 0}).y();
        const double height = bottom - frame.toPixel({0, BendPicture::mapHeight}).y();
        const double pressed = (bottom - pixel.y()) / height;
        const bool isOnRow = std::abs(pressed - varied.row()) * height <= reach;
        if (!isOnRow && (pressed < 0 || pressed > 1))
            return std::nullopt;
        const double start = isOnRow ? varied.row() : pressed;
        const auto moveTo = [=](State &state, const HandleDrag &drag) {
            const double row = start - (drag.at.y() - drag.pressedAt.y()) / height;
            const bool isCaught =
                !varied.byPhase && !drag.passesMarks && std::abs(row - 0.5) * height < catchDistance * drag.fineness;
            moveRow(state.complex, varied, tone, isCaught ? 0.5 : row, drag.fineness);
        };
        return Handle{.undoLabel = i18n("Change a tone"),
                      .tone = isOnRow ? tone : noTone,
                      .cursor = Qt::SizeVerCursor,
                      .choose =
                          [=](State &state) {
                              state.view.chosenTone = tone + 1;
                              if (!isOnRow)
                                  moveTo(state, {});
                          },
                      .drag = moveTo};
    };
    interaction.editForKey = [varied = picture.varied, tone = picture.tone](int key,
                                                                            Qt::KeyboardModifiers modifiers) -> Edit {
        if (key != Qt::Key_Up && key != Qt::Key_Down)
            return {};
        const double fineness = modifiers.testFlag(Qt::ShiftModifier) ? 0.1 : 1;
        const double steps = 72 / fineness;
        const double row = (std::round(varied.row() * steps) + (key == Qt::Key_Up ? 1 : -1)) / steps;
        return [=](State &state) { moveRow(state.complex, varied, tone, row, fineness); };
    };
    return interaction;
}

} // namespace pitchsail
