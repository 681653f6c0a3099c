#include "ui/document/workspaces/interval_state.h"

#include "ui/document/text.h"

namespace pitchsail {

Complex IntervalNote::partials() const
{
    Complex tones = harmonicsOf(timbre, pitch, std::min(floorInt(highestSynthesised / pitch), switchableHarmonics));
    for (const int number : dropped) {
        if (number <= countOf(tones))
            tones[number - 1].amplitude = 0;
    }
    return tones;
}

void IntervalState::setInterval(Hertz lower, double ratio)
{
    first.source = second.source = NoteSource::Synthesised;
    first.pitch = lower;
    second.pitch = lower * ratio;
}

void IntervalState::check() const
{
    tuning.check();
    for (const IntervalNote *note : {&first, &second}) {
        if (!(note->pitch >= lowestIntervalNote && note->pitch <= highestIntervalNote))
            refuse("A synthesised note must be from 20 to 10000 Hz, not %1 Hz", note->pitch.value());
    }
}

void IntervalState::forEachPath(const PathVisitor &visit)
{
    visit(first.path);
    visit(second.path);
}

} // namespace pitchsail
