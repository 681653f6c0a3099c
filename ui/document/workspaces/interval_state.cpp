#include "ui/document/workspaces/interval_state.h"

#include "core/interval/harmonic_series.h"
#include "ui/text/i18n.h"

namespace pitchsail {

Complex IntervalNote::partials() const
{
    Complex tones = partialsOn(pitch);
    std::erase_if(tones, [](const Tone &tone) { return tone.frequency > highestSynthesised; });
    return tones;
}

Complex IntervalNote::partialsOn(Hertz fundamental) const
{
    Complex tones;
    const auto add = [&](double multiple, double amplitude) {
        tones.push_back({.amplitude = std::ranges::count(dropped, nearestInt(multiple)) > 0 ? 0 : amplitude,
                         .frequency = fundamental * stretchedMultiple(multiple, stretch)});
    };
    for (const CopiedPartial &partial : copied)
        add(partial.multiple, partial.amplitude);
    for (const Tone &harmonic : harmonicsOf(timbre, Hertz(1), copied.empty() ? switchableHarmonics : 0))
        add(harmonic.frequency.value(), harmonic.amplitude);
    return tones;
}

void IntervalNote::useTimbre(Timbre own)
{
    timbre = own;
    copied.clear();
    copiedFrom.clear();
}

void IntervalNote::copy(Complex tones, Hertz fundamental, const QString &name)
{
    const double strongest = tones.empty() ? 0 : std::ranges::max(tones, {}, &Tone::amplitude).amplitude;
    if (strongest == 0)
        refuse("There is no timbre to take from %1, which is silent", name);
    *this = {.pitch = std::clamp(fundamental, lowestIntervalNote, highestIntervalNote),
             .timbre = timbre,
             .copiedFrom = name};
    std::ranges::stable_sort(tones, {}, &Tone::frequency);
    for (const Tone &tone : tones)
        copied.push_back(
            {.multiple = std::clamp(tone.frequency / pitch, 1e-6, 1e6), .amplitude = tone.amplitude / strongest});
}

double IntervalState::stretch() const
{
    if (first.isStretched())
        return first.stretch;
    return second.isStretched() ? second.stretch : 2;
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
        if (!(note->stretch >= 1.5 && note->stretch <= 2.5))
            refuse("The stretch must be from 1.5 to 2.5, not %1", note->stretch);
    }
}

void IntervalState::forEachPath(const PathVisitor &visit)
{
    visit(first.path);
    visit(second.path);
    if (pinnedNotes) {
        visit(pinnedNotes->first.path);
        visit(pinnedNotes->second.path);
    }
}

} // namespace pitchsail
