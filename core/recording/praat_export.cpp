#include "core/recording/praat_export.h"

#include "core/recording/pitch_curve.h"
#include "core/support/number_text.h"
#include "core/units/notation.h"

namespace pitchsail {

namespace {

struct NamedSpan {
    Seconds from;
    Seconds to;
    std::string name;
};

std::string secondsText(Seconds time)
{
    return fixedText(time.value(), 6);
}

std::vector<NamedSpan> spansOfNotes(const Recording &recording)
{
    std::vector<NamedSpan> spans;
    for (const FoundNote &note : recording.transcription->notes) {
        if (const Seconds end = std::min(note.offset(), recording.duration); end - note.onset() > Seconds(1e-5))
            spans.push_back({.from = note.onset(), .to = end, .name = asciiName(recording.keyOf(note))});
    }
    return spans;
}

std::string praatHeader(const std::string &kind, const Recording &recording)
{
    return "File type = \"ooTextFile\"\nObject class = \"" + kind
           + "\"\n\nxmin = 0\nxmax = " + secondsText(recording.duration) + '\n';
}

/// Each covers the whole time, with empty intervals between its notes, as Praat requires.
std::vector<std::vector<NamedSpan>> tiersOf(const Recording &recording)
{
    std::vector<std::vector<NamedSpan>> tiers(1);
    const auto endOf = [](const std::vector<NamedSpan> &tier) { return tier.empty() ? Seconds(0) : tier.back().to; };
    const auto fillTo = [&](std::vector<NamedSpan> &tier, Seconds time) {
        if (secondsText(endOf(tier)) != secondsText(time))
            tier.push_back({.from = endOf(tier), .to = time});
    };
    for (const NamedSpan &span : spansOfNotes(recording)) {
        const auto free = std::ranges::find_if(tiers, [&](const auto &tier) { return endOf(tier) <= span.from; });
        std::vector<NamedSpan> &tier = free == tiers.end() ? tiers.emplace_back() : *free;
        fillTo(tier, span.from);
        tier.push_back(span);
    }
    for (std::vector<NamedSpan> &tier : tiers)
        fillTo(tier, recording.duration);
    return tiers;
}

PitchLine leadingPitches(const Recording &recording)
{
    PitchLine points;
    if (recording.voice) {
        for (const PitchLine &line : pitchLines(recording, Seconds(0), recording.duration))
            points.insert(points.end(), line.begin(), line.end());
        return points;
    }
    for (int frame = 0; frame < recording.frameCount(); ++frame) {
        if (const std::span<const Detection> present = recording.transcription->pitchesAt(frame); !present.empty())
            points.push_back(
                {.time = timeOfFrame(frame), .pitch = std::ranges::max(present, {}, &Detection::level).frequency()});
    }
    return points;
}

} // namespace

void writeNotesTextGrid(const Recording &recording, const ByteSink &sink)
{
    const std::vector<std::vector<NamedSpan>> tiers = tiersOf(recording);
    sink(praatHeader("TextGrid", recording) + "tiers? <exists>\nsize = " + std::to_string(tiers.size())
         + "\nitem []:\n");
    for (int number = 0; const std::vector<NamedSpan> &tier : tiers) {
        const std::string place = std::to_string(++number);
        std::string head = "    item [" + place + "]:\n        class = \"IntervalTier\"\n        name = \"notes";
        head += number > 1 ? place : "";
        head += "\"\n        xmin = 0\n        xmax = " + secondsText(recording.duration);
        sink(head + "\n        intervals: size = " + std::to_string(tier.size()) + '\n');
        for (int index = 0; const NamedSpan &span : tier)
            sink("        intervals [" + std::to_string(++index) + "]:\n            xmin = " + secondsText(span.from)
                 + "\n            xmax = " + secondsText(span.to) + "\n            text = \"" + span.name + "\"\n");
    }
}

void writePitchTier(const Recording &recording, const ByteSink &sink)
{
    const PitchLine points = leadingPitches(recording);
    sink(praatHeader("PitchTier", recording) + "points: size = " + std::to_string(points.size()) + '\n');
    for (int index = 0; const CurvePoint &point : points)
        sink("points [" + std::to_string(++index) + "]:\n    number = " + secondsText(point.time)
             + "\n    value = " + fixedText(point.pitch.value(), 3) + '\n');
}

void writeAudacityLabels(const Recording &recording, const ByteSink &sink)
{
    for (const NamedSpan &span : spansOfNotes(recording))
        sink(secondsText(span.from) + '\t' + secondsText(span.to) + '\t' + span.name + '\n');
}

} // namespace pitchsail
