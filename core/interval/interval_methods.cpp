#include "core/interval/interval_methods.h"

namespace pitchsail {

NormalisedReading readNormalised(const HarmonicSeries &first, const HarmonicSeries &second)
{
    const double position = second.fundamental / first.fundamental;
    const int semitones = nearestSemitones(centsOfRatio(position));
    return {position, centsOfRatio(position), semitones, nameOfSemitones(semitones)};
}

CoincidenceReading readCoincidence(const HarmonicSeries &first, const HarmonicSeries &second)
{
    constexpr int mostOctaves = 10;
    std::vector<HarmonicMeeting> meetings;
    for (int octaves = 0; octaves < mostOctaves; ++octaves) {
        for (const JustInterval &row : justIntervals().first(justIntervals().size() - 1)) {
            for (const bool falling : {false, true}) {
                const NamedRatio interval = compounded(row, octaves, falling);
                if (!falling || interval.semitones != 0)
                    meetings.push_back({first.at(static_cast<int>(interval.ratio.numerator)),
                                        second.at(static_cast<int>(interval.ratio.denominator)), interval});
            }
        }
    }
    std::ranges::stable_sort(meetings, {}, [](const HarmonicMeeting &meeting) { return abs(meeting.miss()); });
    CoincidenceReading reading{meetings.front(), {}};
    std::copy_if(meetings.begin() + 1, meetings.end(), std::back_inserter(reading.nearMisses),
                 [](const HarmonicMeeting &meeting) { return abs(meeting.miss()) < Cents(50); });
    return reading;
}

IntervalReading readInterval(const HarmonicSeries &first, const HarmonicSeries &second)
{
    IntervalReading reading{readNormalised(first, second), readCoincidence(first, second)};
    if (reading.method1.semitones == reading.method2.best.interval.semitones)
        return reading;
    if (abs(reading.fromEqual()) > Cents(25))
        reading.disagreement = Disagreement::BetweenSemitones;
    else
        reading.disagreement =
            reading.method2.best.measured() ? Disagreement::Inharmonic : Disagreement::FilledInHarmonics;
    return reading;
}

} // namespace pitchsail
