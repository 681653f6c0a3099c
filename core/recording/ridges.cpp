#include "core/recording/ridges.h"

#include <algorithm>

namespace pitchsail {

namespace {

/// A sine between two cells of the sharp transform sounds in both, and their ratio says where it is. The power is a fit
/// to the Hann window's response, good to a twentieth of a semitone.
float offsetTowards(float own, float nearer, float further)
{
    const float lean = std::pow((nearer - further) / own, 0.6F);
    return lean / (1 + lean);
}

std::vector<Ridge> ridgesInFrame(const GridFrame &cells, const RidgeRange &range, bool joinsNeighbours)
{
    const auto at = [&](int cell) { return cell >= 0 && cell < gridCells ? cells[cell] : 0; };
    const auto isPeak = [&](int cell) { return at(cell) > at(cell - 1) && at(cell) >= at(cell + 1); };
    const auto leansOn = [&](int peak) { return at(peak + 1) > at(peak - 1) ? peak + 1 : peak - 1; };
    const auto isPartOf = [&](int cell, int peak) { return isPeak(peak) && leansOn(peak) == cell; };
    std::vector<Ridge> ridges;
    for (int cell = range.firstCell; cell < range.endCell; ++cell) {
        if (cells[cell] < range.faintest || (joinsNeighbours && (isPartOf(cell, cell - 1) || isPartOf(cell, cell + 1))))
            continue;
        Ridge &ridge = ridges.emplace_back(Ridge{.cell = cell, .share = cells[cell]});
        if (joinsNeighbours && isPeak(cell)) {
            const int side = leansOn(cell) - cell;
            ridge.offset = static_cast<float>(side) * offsetTowards(at(cell), at(cell + side), at(cell - side));
            ridge.share = std::hypot(at(cell), at(cell + side));
        }
    }
    return ridges;
}

void claim(std::vector<Ridge> &ridges, int note, float cellOfNote)
{
    for (Ridge &ridge : ridges) {
        const int harmonic = harmonicAt(static_cast<float>(ridge.cell) + ridge.offset - cellOfNote);
        if (harmonic > 0 && (ridge.harmonic == 0 || harmonic < ridge.harmonic)) {
            ridge.note = note;
            ridge.harmonic = harmonic;
        }
    }
}

/// A fundamental has its ridge even if it is faint, or lies on the flank of a louder neighbour.
void keepFundamental(std::vector<Ridge> &ridges, int note, int cell, float share)
{
    constexpr float faintestFundamental = 1e-3F;
    const auto isIt = [note](const Ridge &ridge) { return ridge.note == note && ridge.harmonic == 1; };
    if (share >= faintestFundamental && std::ranges::none_of(ridges, isIt))
        ridges.insert(std::ranges::upper_bound(ridges, cell, {}, &Ridge::cell),
                      {.cell = cell, .share = share, .note = note, .harmonic = 1});
}

} // namespace

int harmonicAt(float semitones)
{
    constexpr int stepsInSemitone = 10;
    constexpr int steps = 50 * stepsInSemitone;
    static const std::array<int, steps> table = [] {
        std::array<int, steps> harmonics{};
        for (int step = 0; step < steps; ++step) {
            const double above = (step + 0.5) / stepsInSemitone - 1;
            const int nearest = std::clamp(nearestInt(std::exp2(above / 12)), 1, mostOwnedHarmonics);
            harmonics[step] = std::abs(above - 12 * std::log2(nearest)) < 0.6 ? nearest : 0;
        }
        return harmonics;
    }();
    const float step = (semitones + 1) * stepsInSemitone;
    return step >= 0 && step < steps ? table[static_cast<int>(step)] : 0;
}

Hertz pitchOfNoteAt(const Transcription &transcription, const FoundNote &note, int frame)
{
    const std::span<const Detection> pitches = transcription.pitchesAt(frame);
    const double usual = midiOf(note.pitch);
    const auto nearest =
        std::ranges::min_element(pitches, {}, [&](const Detection &each) { return std::abs(each.midi - usual); });
    return nearest == pitches.end() ? note.pitch : nearest->frequency();
}

std::vector<std::vector<Ridge>> ridgesOf(const PooledGrid &pooled, const Recording &recording, const RidgeRange &range)
{
    std::vector<std::vector<Ridge>> columns;
    columns.reserve(pooled.columns.size());
    for (const GridFrame &cells : pooled.columns)
        columns.push_back(ridgesInFrame(cells, range, recording.settings.transform == Transform::Sharp));

    const Transcription &transcription = *recording.transcription;
    const auto columnOf = [&](int frame) { return floorDivide(frame - pooled.firstFrame, pooled.framesPerColumn); };
    for (int index = 0; index < countOf(transcription.notes); ++index) {
        const FoundNote &note = transcription.notes[index];
        const int last = std::min(columnOf(note.endFrame - 1), countOf(columns) - 1);
        for (int column = std::max(0, columnOf(note.firstFrame)); column <= last; ++column) {
            const int frame =
                std::clamp(pooled.firstFrame + column * pooled.framesPerColumn, note.firstFrame, note.endFrame - 1);
            const Hertz pitch = pooled.framesPerColumn > 4 ? note.pitch : pitchOfNoteAt(transcription, note, frame);
            const double place = midiOf(pitch, recording.gridTuning) - lowestGridNote.midi;
            claim(columns[column], index, static_cast<float>(place));
            if (const int cell = nearestInt(place); cell >= range.firstCell && cell < range.endCell)
                keepFundamental(columns[column], index, cell, pooled.columns[column][cell]);
        }
    }
    return columns;
}

} // namespace pitchsail
