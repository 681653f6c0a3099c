#include "core/hearing/fusion.h"

#include "core/estimators/best_estimator.h"
#include "core/tracking/contour.h"

#include <algorithm>

namespace pitchsail {

namespace {

/// A partial belongs to a series if it is within this share of its harmonic (Moore, Peters and Glasberg 1986), and
/// within this share of the fundamental.
constexpr double harmonicMesh = 0.03;
constexpr double fundamentalMesh = 0.2;

double nearThreshold(Decibels sensation)
{
    return 1 + std::pow(11 / std::max(sensation.value(), 1.0), 1.7);
}

Series sieved(Hertz fundamental, std::span<const HeardPartial> partials, double looseness)
{
    Series series{.fundamental = fundamental};
    double total = 0;
    double moment = 0;

    double inside = 0;
    int run = 0;
    int last = 0;
    for (const HeardPartial &partial : partials) {
        const double place = partial.frequency / fundamental;
        const int number = nearestInt(place);
        total += partial.power();
        const bool belongs =
            number > 0 && std::abs(place - number) <= looseness * std::min(harmonicMesh * number, fundamentalMesh);
        series.numbers.push_back(belongs ? number : 0);
        if (!belongs)
            continue;
        inside += partial.power();
        moment += partial.power() * partial.frequency.value() / number;

        series.misfit += partial.power() * squared(place - number);
        if (number == last)
            continue;
        run = number == last + 1 ? run + 1 : 1;
        last = number;
        series.longestRun = std::max(series.longestRun, run);
        series.lowest = series.count++ == 0 ? number : series.lowest;
    }
    if (series.count > 0) {
        series.fundamental = Hertz(moment / inside);
        series.share = inside / total;
        series.misfit = std::sqrt(series.misfit / inside);
    }
    return series;
}

} // namespace

Series seriesNear(Hertz fundamental, std::span<const HeardPartial> partials)
{
    return sieved(sieved(fundamental, partials, 1.7).fundamental, partials, 1);
}

std::vector<Series> seriesAmong(std::span<const HeardPartial> partials)
{
    std::vector<Series> found{seriesNear(partials.front().frequency, partials)};
    std::vector<double> gaps;
    for (std::size_t i = 1; i < partials.size(); ++i)
        gaps.push_back((partials[i].frequency - partials[i - 1].frequency).value());
    if (!gaps.empty()) {
        const Hertz middle = partials[partials.size() / 2].frequency;
        const double number = middle.value() / std::max(median(gaps), 1.0);
        for (const int whole : {floorInt(number), floorInt(number) + 1}) {
            if (whole > 1)
                found.push_back(seriesNear(middle / whole, partials));
        }
    }
    std::erase_if(found, [](const Series &series) { return !series.fuses(); });
    // Of two that fit alike, as a residue shifted half-way does, the higher comes first, so that the order is firm.
    std::ranges::stable_sort(found, {}, [](const Series &series) {
        return series.misfit - series.share - 0.01 * std::log(series.fundamental.value());
    });
    return found;
}

std::vector<Hertz> notesAmong(std::span<const HeardPartial> partials)
{
    std::vector<Hertz> notes;
    std::vector<bool> owned(partials.size());
    double total = 0;
    for (const HeardPartial &partial : partials)
        total += partial.power();
    for (std::size_t first = 0; first < partials.size(); ++first) {
        if (owned[first] || partials[first].power() < total / 200)
            continue;
        const Series series = sieved(partials[first].frequency, partials, 0.5);
        if (!series.has(2) || !series.has(3))
            continue;
        notes.push_back(partials[first].frequency);
        for (std::size_t i = 0; i < partials.size(); ++i)
            owned[i] = owned[i] || series.numbers[i] > 0;
    }
    double unowned = 0;
    for (std::size_t i = 0; i < partials.size(); ++i)
        unowned += owned[i] ? 0 : partials[i].power();
    return notes.size() >= 2 && notes.size() <= 5 && unowned < total / 10 ? notes : std::vector<Hertz>();
}

std::vector<Hertz> chordIn(std::span<const float> sound, std::span<const HeardPartial> partials)
{
    Pyramid pyramid;
    pyramid.load(sound, std::min(countOf(sound) / 2, 4 * frameHop), 1); // early, as a struck note is soon gone
    pyramid.decimate();
    std::vector<Detection> found = BestEstimator(builtInNoteModel()).estimate(pyramid);
    // A note has harmonics of its own, which the sines of a bell or a shifted residue do not.
    std::erase_if(found, [&](const Detection &note) {
        const Series series = sieved(note.frequency(), partials, 0.7);
        return !note.accepted()
               || std::ranges::count_if(std::array{1, 2, 3, 4, 5}, [&](int number) { return series.has(number); }) < 3;
    });
    // Open strings ring in sympathy, far under the note that is played.
    constexpr float sympathyRange = 20;
    std::vector<Hertz> notes;
    for (const Detection &note : found) {
        if (note.level > greatestOf(found, &Detection::level) - sympathyRange)
            notes.push_back(note.frequency());
    }
    std::ranges::sort(notes);
    // Notes that are all harmonics of the lowest may be its timbre.
    const auto isApart = [&](Hertz note) { return std::abs(note / notes[0] / std::round(note / notes[0]) - 1) > 0.03; };
    return notes.size() > 3 || std::ranges::any_of(notes, isApart) ? notes : std::vector<Hertz>();
}

double limenOfSine(Hertz frequency, Decibels sensation)
{
    const double hertz = 0.3 + std::pow(10, 0.026 * std::sqrt(frequency.value()) - 0.62);
    return 100 * hertz / frequency.value() * nearThreshold(sensation);
}

double limenOfSeries(int lowestHarmonic, Decibels sensation)
{
    constexpr double resolved = 0.38;
    constexpr double unresolved = 6.5;
    return resolved * std::pow(unresolved / resolved, 1 / (1 + std::exp((10.8 - lowestHarmonic) / 1.7)))
           * nearThreshold(sensation);
}

} // namespace pitchsail
