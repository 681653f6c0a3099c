#include "core/hearing/percept.h"

#include "core/hearing/ear_scale.h"
#include "core/hearing/fusion.h"

#include <algorithm>

namespace pitchsail {

namespace {

using Partials = std::vector<HeardPartial>;
using Listen = std::function<PitchGuesses()>;

/// Melodic pitch ends here (Pressnitzer, Patterson and Krumbholz 2001). Partials that are closer make one that wavers.
constexpr Hertz lowestPitch{29.5};
constexpr Hertz fastestBeats{20};
/// Some listeners part two sines from this many ERBs.
constexpr double partlyPartedGap = 0.45;
/// This far under the strongest, a partial is not heard as a tone of its own; and this far, it does not count at all.
constexpr Decibels prominentRange{16};
constexpr Decibels countedRange{35};
/// More sines than this are not heard one by one.
constexpr int mostTonesApart = 4;
/// The limen of a pitch that is reported as faint, but for which we know no measurement.
constexpr double faintLimen = 4;

const HeardPartial &strongestOf(const Partials &partials)
{
    return *std::ranges::max_element(partials, {}, &HeardPartial::level);
}

Partials within(Decibels range, Partials partials)
{
    const Decibels top = strongestOf(partials).level;
    std::erase_if(partials, [&](const HeardPartial &partial) { return partial.level < top - range; });
    return partials;
}

double erbsBetween(const HeardPartial &lower, const HeardPartial &upper)
{
    return (erbNumberOf(upper.frequency) - erbNumberOf(lower.frequency)).value();
}

std::vector<Partials> groupsOf(const Partials &partials, const auto &areTogether)
{
    std::vector<Partials> groups;
    for (const HeardPartial &partial : partials) {
        if (groups.empty() || !areTogether(groups.back().back(), partial))
            groups.emplace_back();
        groups.back().push_back(partial);
    }
    return groups;
}

/// One partial for each group, at the centre of its power.
Partials centresOf(const std::vector<Partials> &groups)
{
    Partials centres;
    for (const Partials &group : groups) {
        double power = 0;
        Hertz moment;
        for (const HeardPartial &partial : group) {
            power += partial.power();
            moment = moment + partial.frequency * partial.power();
        }
        HeardPartial &centre = centres.emplace_back(strongestOf(group));
        centre.frequency = moment / power;
        centre.level = Decibels(10 * std::log10(power));
    }
    return centres;
}

bool isNear(Hertz a, Hertz b, double share)
{
    return std::abs(a / b - 1) < share;
}

double limenOf(const HeardPartial &tone)
{
    return limenOfSine(tone.frequency, tone.sensation);
}

Percept ofNoise(std::optional<Hertz> edge, const Listen &listen)
{
    if (edge)
        return {.kind = PerceptKind::OnePitch, .grounds = Grounds::NoiseEdge, .heard = {*edge}, .limen = faintLimen};
    const PitchGuesses guesses = listen();
    if (guesses.empty() || guesses[0].pitch < lowestPitch)
        return {};
    Percept percept{.kind = PerceptKind::OnePitch,
                    .grounds = Grounds::Repetition,
                    .heard = {guesses[0].pitch},
                    .limen = 1.2 / std::max(guesses[0].strength, 0.1)};
    if (guesses.size() > 1 && guesses[1].strength > 0.75 * guesses[0].strength) {
        percept.kind = PerceptKind::Ambiguous;
        percept.heard.push_back(guesses[1].pitch);
    }
    return percept;
}

/// Partials that all fall in one filter.
Percept ofOneTone(const Partials &group, bool standsOut)
{
    const HeardPartial centre = centresOf({group}).front();
    Percept percept{.kind = PerceptKind::OnePitch,
                    .grounds = standsOut ? Grounds::OneStandsOut : Grounds::OneSine,
                    .heard = {centre.frequency},
                    .limen = limenOf(centre)};
    if (group.size() == 1)
        return percept;
    percept.grounds = Grounds::CloseTones;
    percept.beatRate = (group.back().frequency - group.front().frequency) / (countOf(group) - 1);
    percept.kind = percept.beatRate <= fastestBeats ? PerceptKind::Beating : PerceptKind::Rough;
    if (group.size() == 2 && erbsBetween(group[0], group[1]) > partlyPartedGap && percept.kind == PerceptKind::Rough)
        percept.also = {group[0].frequency, group[1].frequency};
    return percept;
}

/// The fundamental that some listeners hear under tones that are low harmonics in a row.
std::optional<Hertz> rootUnder(const Partials &tones)
{
    const Hertz gap = (tones.back().frequency - tones.front().frequency) / (countOf(tones) - 1);
    const int lowest = nearestInt(std::min(tones.front().frequency / gap, 100.0));
    if (lowest < 2 || lowest > 10)
        return std::nullopt;
    const Series series = seriesNear(tones.front().frequency / lowest, tones);
    const bool isHeard = series.count == countOf(tones) && series.misfit < 0.06 && series.fundamental > Hertz(60);
    return isHeard ? std::optional(series.fundamental) : std::nullopt;
}

Percept ofTonesApart(const Partials &tones)
{
    Percept percept{.kind = tones.size() == 2 ? PerceptKind::TwoTones : PerceptKind::Chord,
                    .grounds = tones.size() == 2 ? Grounds::ApartTones : Grounds::SineChord,
                    .limen = limenOf(tones.front())};
    std::ranges::transform(tones, std::back_inserter(percept.heard), &HeardPartial::frequency);
    if (const std::optional<Hertz> root = rootUnder(tones))
        percept.also = {*root};
    return percept;
}

/// A few resolved sines stay apart if their fundamental is very low, or if they are high harmonics in uneven steps.
bool staysAChord(const Series &series, const Partials &partials)
{
    if (series.lowest < 4 || countOf(partials) > mostTonesApart || erbsBetween(partials[0], partials[1]) < partedGap)
        return false;
    const Hertz unevenness = abs(partials[0].frequency + partials[2].frequency - partials[1].frequency * 2);
    return series.fundamental < Hertz(90) || unevenness > series.fundamental * 0.05;
}

Percept ofSeries(const std::vector<Series> &fits, const Partials &partials, const PitchGuesses &guesses)
{
    const Series &series = fits.front();
    const HeardPartial &strongest = strongestOf(partials);
    Percept percept{.kind = PerceptKind::OnePitch,
                    .grounds = series.lowest > 10 ? Grounds::UnresolvedHarmonics : Grounds::Harmonics,
                    .heard = {series.fundamental},
                    .limen = limenOfSeries(series.lowest, strongest.sensation)};
    if (series.lowest == 1)
        percept.limen = std::min(percept.limen, limenOf(partials.front()));
    // The listener model knows what a sieve does not: the pull of a mistuned harmonic, and the effect of phase.
    const Hertz followed = pitchOf(guesses).value_or(series.fundamental);
    const bool isBySpacing = series.lowest > 12 && partials.size() > 3;
    const bool isDoubled = series.lowest > 10 && isNear(followed, series.fundamental * 2, 0.03);
    const bool isPulled = series.lowest < 3 && isNear(followed, series.fundamental, 0.04);
    if (isDoubled || isPulled || (isBySpacing && isNear(followed, series.fundamental, 0.06)))
        percept.heard = {followed};
    if (fits.size() > 1 && !isBySpacing && !isNear(fits[1].fundamental, series.fundamental, 0.03)
        && series.misfit > 0.005) {
        const bool isAsGood = fits[1].misfit < 1.6 * series.misfit;
        (isAsGood ? percept.heard : percept.also).push_back(fits[1].fundamental);
        percept.kind = isAsGood ? PerceptKind::Ambiguous : PerceptKind::OnePitch;
    }
    // One high harmonic that has most of the power is heard first, and the residue under it.
    const bool isCarrier = strongest.power() > 0.6 * centresOf({partials}).front().power();
    if (isCarrier && series.lowest > 5) {
        percept.also.insert(percept.also.begin(), percept.heard.begin(), percept.heard.end());
        percept.heard = {strongest.frequency};
        percept.kind = PerceptKind::OnePitch;
        percept.limen = limenOf(strongest);
    }
    return percept;
}

Percept ofInharmonic(const Partials &partials, const PitchGuesses &guesses)
{
    const HeardPartial &strongest = strongestOf(partials);
    Percept percept{.kind = PerceptKind::Ambiguous,
                    .grounds = Grounds::Inharmonic,
                    .heard = {pitchOf(guesses).value_or(strongest.frequency)},
                    .limen = 1.2 / (guesses.empty() ? 0.1 : std::max(guesses[0].strength, 0.1))};
    for (std::size_t i = 1; i < std::min<std::size_t>(guesses.size(), 3); ++i)
        (guesses[i].strength > 0.7 * guesses[0].strength ? percept.heard : percept.also).push_back(guesses[i].pitch);
    return percept;
}

Percept ofNotes(const std::vector<Hertz> &notes, const Partials &partials)
{
    return {.kind = notes.size() == 2 ? PerceptKind::TwoTones : PerceptKind::Chord,
            .grounds = Grounds::NoteChord,
            .heard = notes,
            .limen = limenOfSeries(1, strongestOf(partials).sensation)};
}

/// Whether every harmonic is there, over the first octave and a fifth. The notes of a chord leave gaps.
bool isUnbroken(const Series &series)
{
    return series.lowest == 1 || series.longestRun > 2 * series.lowest;
}

Percept ofPartials(const Partials &audible, const Listen &listen, Hertz &fundamental)
{
    const std::vector<Partials> wavering = groupsOf(audible, [](const HeardPartial &lower, const HeardPartial &upper) {
        return upper.frequency - lower.frequency < lowestPitch && erbsBetween(lower, upper) < partedGap;
    });
    if (wavering.size() == 1 && audible.size() > 5 && erbsBetween(audible.front(), audible.back()) > 2)
        return {.grounds = Grounds::TooSlow};
    const Partials partials = centresOf(wavering);
    const std::vector<Partials> groups =
        groupsOf(within(prominentRange, audible), [](const HeardPartial &lower, const HeardPartial &upper) {
            return erbsBetween(lower, upper) < partedGap;
        });
    std::vector<Series> fits = seriesAmong(partials);
    const PitchGuesses guesses = partials.size() > 2 ? listen() : PitchGuesses();
    // Stray partials can hide a real note's series from the gaps, but not from the listener model.
    for (const PitchGuess &guess : guesses) {
        if (const Series series = seriesNear(guess.pitch, partials); fits.empty() && series.fuses())
            fits = {series};
    }
    // And among strays, a few fall on a low series by chance. That does not outweigh a strong fundamental.
    const bool hasStrays = !fits.empty() && fits[0].count < countOf(partials);
    if (hasStrays && !guesses.empty() && isNear(guesses[0].pitch, strongestOf(partials).frequency, 0.04))
        fits = {seriesNear(strongestOf(partials).frequency, partials)};
    if (partials.size() == 2 && !fits.empty() && (fits[0].numbers[1] > 4 || fits[0].misfit > 0.015))
        fits.clear();
    if (const std::vector<Hertz> notes = notesAmong(partials); !notes.empty() && (fits.empty() || !isUnbroken(fits[0])))
        return ofNotes(notes, partials);
    if (!fits.empty() && fits[0].fundamental < lowestPitch)
        return {.grounds = Grounds::TooSlow};
    if (!fits.empty() && !staysAChord(fits[0], partials)) {
        fundamental = fits[0].fundamental;
        return ofSeries(fits, partials, guesses);
    }
    if (groups.size() == 1 && erbsBetween(groups[0].front(), groups[0].back()) < 2 * partedGap)
        return ofOneTone(groups[0], groups[0].size() < audible.size());
    if (groups.size() > 1 && countOf(within(prominentRange, partials)) <= mostTonesApart)
        return ofTonesApart(centresOf(groups));
    return ofInharmonic(partials, guesses);
}

/// What is reported of one sine in each ear. They never meet in a cochlea, so they are never rough.
Percept ofOneInEachEar(const Partials &pair)
{
    const Hertz gap = pair[1].frequency - pair[0].frequency;
    if (gap > lowestPitch) {
        Percept percept = ofTonesApart(pair);
        percept.grounds = percept.also.empty() ? Grounds::ApartTones : Grounds::HarmonicInEachEar;
        return percept;
    }
    const HeardPartial centre = centresOf({pair}).front();
    const bool beats = centre.frequency < Hertz(1000) && gap > Hertz(0);
    return {.kind = beats ? PerceptKind::Beating : PerceptKind::OnePitch,
            .grounds = Grounds::BinauralBeats,
            .heard = {centre.frequency},
            .beatRate = gap,
            .limen = limenOf(centre)};
}

/// What is reported of the sounds that one steady channel does not capture.
std::optional<Percept> reportedOf(const GeneratedSound &source, const Partials &audible)
{
    if (source.pattern && source.pattern->kind >= PatternKind::ShepardSteps)
        return Percept{.kind = PerceptKind::Endless, .grounds = Grounds::Shepard};
    if (source.noise && source.noise->turnedAt) {
        const Hertz pitch = *source.noise->turnedAt;
        if (pitch < Hertz(150) || pitch > Hertz(1600))
            return Percept{.grounds = Grounds::Huggins};
        return Percept{
            .kind = PerceptKind::OnePitch, .grounds = Grounds::Huggins, .heard = {pitch}, .limen = faintLimen};
    }
    if (audible.size() == 2 && audible[0].side != audible[1].side
        && std::ranges::count(audible, EarSide::Both, &HeardPartial::side) == 0)
        return ofOneInEachEar(audible);
    return std::nullopt;
}

} // namespace

Percept perceptOf(const HeardSound &sound, const std::function<PitchGuesses()> &listen)
{
    Audibility evidence = audibilityOf(sound);
    Partials audible = evidence.partials;
    std::erase_if(audible, [](const HeardPartial &partial) { return partial.isMasked; });
    if (!audible.empty())
        audible = within(countedRange, audible);
    const bool mayBeMusic = !sound.partialsWereGiven && !sound.hasNoSines && countOf(audible) > mostTonesApart;
    const std::vector<Hertz> chord = mayBeMusic ? chordIn(sound.samples, evidence.partials) : std::vector<Hertz>();
    Percept percept;
    Hertz fundamental;
    if (const std::optional<Percept> reported = reportedOf(sound.source, audible))
        percept = *reported;
    else if (!chord.empty())
        percept = ofNotes(chord, audible);
    else if (!audible.empty())
        percept = ofPartials(audible, listen, fundamental);
    else if (!sound.partialsWereGiven || sound.source.noise)
        percept = ofNoise(sound.source.pattern ? std::nullopt : evidence.noise.edgePitch(), listen);
    if (fundamental > Hertz(0)) {
        const std::vector<int> numbers = seriesNear(fundamental, evidence.partials).numbers;
        for (std::size_t i = 0; i < numbers.size(); ++i)
            evidence.partials[i].harmonic = evidence.partials[i].isMasked ? 0 : numbers[i];
    }
    percept.isForTwoEars = sound.source.differsBetweenEars();
    percept.evidence = std::move(evidence);
    return percept;
}

} // namespace pitchsail
