#pragma once

#include "core/recording/recording.h"

namespace pitchsail {

/// A passage in no more columns than a picture can show. Each column holds the greatest value of its frames,
/// so that a short note survives at any zoom. Values run from 0 to 1.
struct PooledGrid {
    int firstFrame = 0;
    int framesPerColumn = 1;
    std::vector<GridFrame> columns;

    /// The time at which a column starts.
    Seconds edge(double column) const { return timeOfFrame(firstFrame + column * framesPerColumn - 0.5); }
    int columnAt(Seconds time) const
    {
        return std::clamp((frameAt(time) - firstFrame) / framesPerColumn, 0, countOf(columns) - 1);
    }
};

/// A frame as shares of the loudest cell of the whole recording, or of the frame itself (Equation 15).
GridFrame normalisedFrame(const Recording &recording, int frame, bool perMoment);

PooledGrid pooledGrid(const Recording &recording, Seconds from, Seconds to, int mostColumns, bool perMoment);

/// The lowest and highest sample in each of `columns` equal parts of a passage.
std::vector<Swing> pooledWaveform(const Recording &recording, Seconds from, Seconds to, int columns);

} // namespace pitchsail
