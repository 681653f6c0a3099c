#include "ui/document/workspaces/recording_state.h"

#include "ui/text/i18n.h"

namespace pitchsail {

void RecordingState::check() const
{
    if (lowestOctave && highestOctave && *lowestOctave > *highestOctave)
        refuse("The lowest octave, %1, is above the highest, %2", *lowestOctave, *highestOctave);
    if (tuning && !(*tuning >= lowestTuning && *tuning <= highestTuning))
        refuse("The tuning must be from 392 to 494 Hz, not %1 Hz", tuning->value());
    if (countOf(peaks.places) > PeakSettings::mostPeaks)
        refuse("There can be at most %1 peaks, not %2", PeakSettings::mostPeaks, countOf(peaks.places));
}

void RecordingState::forEachPath(const PathVisitor &visit)
{
    visit(path);
    if (pinnedRecording)
        visit(pinnedRecording->path);
}

} // namespace pitchsail
