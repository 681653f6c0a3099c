#include "core/recording/pooled_grid.h"

namespace pitchsail {
namespace {

PITCHSAIL_VECTORISED void keepGreater(GridFrame &column, const GridFrame &frame, float gain)
{
    for (int cell = 0; cell < gridCells; ++cell) {
        const float value = frame[cell] * gain;
        column[cell] = value > column[cell] ? value : column[cell];
    }
}

float gainFor(const GridFrame &frame, float loudestOfAll, bool perMoment)
{
    // Even per moment, what is 60 dB under the whole is not lifted to full strength: that would paint the pauses.
    const float reference = perMoment ? std::max(std::ranges::max(frame), loudestOfAll / 1000) : loudestOfAll;
    return 1 / std::max(reference, 1e-6F);
}

} // namespace

GridFrame normalisedFrame(const Recording &recording, int frame, bool perMoment)
{
    GridFrame shares{};
    keepGreater(shares, recording.grid(frame), gainFor(recording.grid(frame), recording.loudestCell(), perMoment));
    return shares;
}

PooledGrid pooledGrid(const Recording &recording, Seconds from, Seconds to, int mostColumns, bool perMoment)
{
    PooledGrid pooled;
    pooled.framesPerColumn = std::max(1, ceilInt((to - from) / frameDuration / mostColumns));
    // Columns start at multiples of their width, so that they do not shimmer as the passage slides.
    pooled.firstFrame = floorDivide(frameAt(from), pooled.framesPerColumn) * pooled.framesPerColumn;
    pooled.columns.resize((frameAt(to) - pooled.firstFrame) / pooled.framesPerColumn + 1);
    const float loudest = recording.loudestCell();
    for (int i = 0; i < countOf(pooled.columns) * pooled.framesPerColumn; ++i) {
        const GridFrame &frame = recording.grid(pooled.firstFrame + i);
        keepGreater(pooled.columns[i / pooled.framesPerColumn], frame, gainFor(frame, loudest, perMoment));
    }
    return pooled;
}

std::vector<Swing> pooledWaveform(const Recording &recording, Seconds from, Seconds to, int columns)
{
    std::vector<Swing> swings;
    Samples samples;
    for (int column = 0; column < columns; ++column) {
        const std::int64_t first = sampleAt(from + (to - from) * column / columns);
        const std::int64_t end = std::max(first + 1, sampleAt(from + (to - from) * (column + 1) / columns));
        Swing swing;
        if (end - first < frameHop) {
            samples.resize(end - first + 1);
            recording.readSound(first, samples);
            swing = {std::ranges::min(samples), std::ranges::max(samples)};
        } else {
            for (auto frame = static_cast<int>(first / frameHop); frame < end / frameHop; ++frame)
                swing = {std::min(swing.low, recording.swing(frame).low),
                         std::max(swing.high, recording.swing(frame).high)};
        }
        swings.push_back(swing);
    }
    return swings;
}

} // namespace pitchsail
