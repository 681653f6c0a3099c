#include "ui/figures/recording/shelf_ridges.h"

namespace pitchsail {

namespace {

/// Across a ridge, from its crest to its foot: its height, and how much light falls there.
struct RidgeProfile {
    static constexpr int steps = 32;
    /// In lanes.
    static constexpr float halfWidth = 0.5F;
    std::array<float, steps> height{};
    std::array<unsigned, steps> frontLight{};

    RidgeProfile()
    {
        for (int step = 0; step < steps; ++step) {
            const double out = (step + 0.5) / steps;
            height[step] = static_cast<float>(std::pow(std::cos(out * pi / 2), 0.8));
            frontLight[step] = static_cast<unsigned>(256 * (1 - 0.36 * std::pow(out, 1.3)));
        }
    }
};

QRgb shadedBy(QRgb colour, unsigned light)
{
    return ((colour & 0xFF00FFU) * light >> 8U & 0xFF00FFU) | ((colour & 0xFF00U) * light >> 8U & 0xFF00U);
}

/// Where a line is inside a box, as distances along it. The first is the greater if it misses.
std::pair<float, float> stretchWithin(QVector3D low, QVector3D high, QVector3D origin, QVector3D direction)
{
    float enters = -std::numeric_limits<float>::max();
    float leaves = std::numeric_limits<float>::max();
    for (int axis = 0; axis < 3; ++axis) {
        const float pace = std::abs(direction[axis]) < 1e-6F ? 1e-6F : direction[axis];
        const auto [first, second] =
            std::minmax({(low[axis] - origin[axis]) / pace, (high[axis] - origin[axis]) / pace});
        enters = std::max(enters, first);
        leaves = std::min(leaves, second);
    }
    return {enters, leaves};
}

} // namespace

ShelfRidges::ShelfRidges(const RecordingInput &input, const Recording &recording, const Shelves &shelves)
    : m_theme(input.theme), m_shelves(shelves),
      m_amountShown(input.glided.empty() ? input.state.recording.amountShown() : input.glided[1]),
      m_rowsInLane(std::clamp(nearestInt(shelves.laneOnPage * input.pixelWidth / input.size.width()), 7,
                              input.onScreen ? 10 : 32))
{
    if (recording.transcription->notes.empty()) // the cells are all that there is
        m_amountShown = 2;
    const HeatScale scale(input);
    const PooledGrid &pooled = input.results.pooled(input.state, columnsOfRelief(input));

    m_ridges = input.results.ridges(input.state, columnsOfRelief(input),
                                    {.firstCell = gridColumns * shelves.layout.lowestOctave,
                                     .endCell = gridColumns * (shelves.layout.highestOctave + 1),
                                     .faintest = scale.threshold() / 2});
    const int rows = Shelves::lanes * m_rowsInLane;
    const double firstX = shelves.xOf(pooled.edge(0.5));
    for (int shelf = shelves.count() - 1; shelf >= 0; --shelf) {
        Relief &relief =
            m_reliefs.emplace_back(Relief{.origin = point3(firstX, shelves.spacing * shelf, shelves.depth / rows / 2),
                                          .columnStep = static_cast<float>(shelves.xOf(pooled.edge(1.5)) - firstX),
                                          .rowStep = static_cast<float>(shelves.depth / rows),
                                          .fullHeight = static_cast<float>(shelves.relief),
                                          .toX = static_cast<float>(shelves.length),
                                          .field = QImage(countOf(pooled.columns), rows, QImage::Format_ARGB32)});
        relief.field.fill(0U);
    }

    const std::optional<FoundNote> chosen = input.results.chosenNote(input.state);
    for (int column = 0; column < countOf(*m_ridges); ++column) {
        const int frame = frameAt(pooled.edge(column + 0.5));
        std::optional<float> chosenCell;
        if (chosen && frame + pooled.framesPerColumn / 2 >= chosen->firstFrame
            && frame - pooled.framesPerColumn / 2 < chosen->endFrame)
            chosenCell =
                static_cast<float>(midiOf(pitchOfNoteAt(*recording.transcription, *chosen,
                                                        std::clamp(frame, chosen->firstFrame, chosen->endFrame - 1)),
                                          recording.gridTuning)
                                   - lowestGridNote.midi);
        for (Ridge ridge : (*m_ridges)[column]) {
            const bool isOfFamily =
                chosenCell && harmonicAt(static_cast<float>(ridge.cell) + ridge.offset - *chosenCell) > 0;
            if (isOfFamily) // it shows whatever the slider says
                ridge.harmonic = 1;
            raise(column, ridge, lookOf(ridge, scale, isOfFamily || !chosen));
        }
    }
}

ShelfRidges::Look ShelfRidges::lookOf(const Ridge &ridge, const HeatScale &scale, bool isLit) const
{
    const int stop = ridge.harmonic == 0 ? 2 : std::min(ridge.harmonic - 1, 1);
    const auto presence = static_cast<float>(std::clamp(m_amountShown - stop + 1, 0.0, 1.0));
    const float share = ridge.harmonic == 1 ? std::max(ridge.share, scale.threshold()) : ridge.share;
    if (presence == 0 || share < scale.threshold())
        return {};
    const float strength = std::min(scale.strengthOf(share), 1.0F);
    const QRgb colour = scale.colourOf(share, noteOfCell(ridge.cell));
    // The faintest melt into the floor, or their edges would speckle it.
    const float solidity = presence * std::min(1.0F, 0.35F + 4 * strength);
    const auto blended = [](QRgb from, QRgb to, float part) {
        const auto weight = static_cast<unsigned>(256 * part);
        return shadedBy(from, 256 - weight) + shadedBy(to, weight);
    };
    const QRgb floor = m_theme.grid.rgb();
    return {.strength = presence * (0.06F + 0.94F * strength * std::sqrt(strength)),
            .colour = isLit ? blended(floor, colour, solidity) : blended(floor, m_theme.muted.rgb(), 0.45F * strength)};
}

void ShelfRidges::raise(int column, const Ridge &ridge, const Look &look)
{
    static const RidgeProfile profile;
    if (look.strength == 0)
        return;
    const Note note = noteOfCell(ridge.cell);
    QImage &field = m_reliefs[m_shelves.count() - 1 - m_shelves.shelfOf(note)].field;
    const auto crest = static_cast<float>((Shelves::lanes - m_shelves.laneOf(note, ridge.offset)) * m_rowsInLane - 0.5);
    const float reach = RidgeProfile::halfWidth * static_cast<float>(m_rowsInLane);
    const int last = std::min(floorInt(crest + reach), field.height() - 1);
    const int width = field.width();
    auto *const pixels = reinterpret_cast<QRgb *>(field.bits()) + column;
    // On white, deep shade would make a faint ridge stand out.
    const unsigned softening = m_theme.dark ? 1 : 2;
    for (int row = std::max(0, ceilInt(crest - reach)); row <= last; ++row) {
        const int step =
            std::min(static_cast<int>(std::abs(static_cast<float>(row) - crest) / reach * RidgeProfile::steps),
                     RidgeProfile::steps - 1);
        const auto height = static_cast<unsigned>(1 + 254 * look.strength * profile.height[step]);
        if (QRgb &pixel = pixels[row * width]; height > pixel >> 24U)
            pixel = height << 24U | shadedBy(look.colour, 256 - (256 - profile.frontLight[step]) / softening);
    }
}

ShelfRidges::Sighting ShelfRidges::sightingAt(int shelf, QVector3D point) const
{
    const Relief &relief = m_reliefs.front();
    const double lane = Shelves::lanes * (1 - point.z() / m_shelves.depth);
    Sighting sighting{.note = m_shelves.layout.noteAt(0, m_shelves.layout.lowestOctave + shelf),
                      .time = m_shelves.timeAt(point.x())};
    const Note first = sighting.note;
    for (Note note = first; note < first + gridColumns; note = note + 1) {
        if (std::abs(m_shelves.laneOf(note) - lane) < std::abs(m_shelves.laneOf(sighting.note) - lane))
            sighting.note = note;
    }
    const int column =
        std::clamp(nearestInt((point.x() - relief.origin.x()) / relief.columnStep), 0, countOf(*m_ridges) - 1);
    for (const Ridge &ridge : (*m_ridges)[column]) {
        const Note note = noteOfCell(ridge.cell);
        const bool isHere =
            m_shelves.shelfOf(note) == shelf && std::abs(m_shelves.laneOf(note, ridge.offset) - lane) < 0.7;
        if (isHere && (!sighting.ridge || ridge.share > sighting.ridge->share)) {
            sighting.ridge = ridge;
            sighting.note = note;
        }
    }
    return sighting;
}

std::optional<ShelfRidges::Sighting> ShelfRidges::along(QVector3D origin, QVector3D direction) const
{
    constexpr int steps = 96;
    std::optional<Sighting> onFloor;
    for (int shelf = m_shelves.count(); const Relief &relief : m_reliefs) {
        --shelf;
        const float floor = relief.origin.y();
        const auto [enters, leaves] = stretchWithin(
            {0, floor, 0}, point3(m_shelves.length, floor + relief.fullHeight, m_shelves.depth), origin, direction);
        for (int step = 0; step <= steps && enters <= leaves; ++step) {
            const QVector3D point = origin + direction * std::lerp(enters, leaves, static_cast<float>(step) / steps);
            const QPoint place(nearestInt((point.x() - relief.origin.x()) / relief.columnStep),
                               nearestInt((point.z() - relief.origin.z()) / relief.rowStep));
            const int height = relief.field.valid(place) ? qAlpha(relief.field.pixel(place)) : 0;
            if (height > 0 && point.y() - floor <= relief.fullHeight * static_cast<float>(height) / 255)
                return sightingAt(shelf, point);
            if (!onFloor && point.y() - floor < 1e-3F) {
                onFloor = sightingAt(shelf, point);
                onFloor->ridge.reset();
            }
        }
    }
    return onFloor;
}

} // namespace pitchsail
