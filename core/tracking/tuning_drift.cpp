#include "core/tracking/tuning_drift.h"

#include "core/tracking/note_tuning.h"

namespace pitchsail {

namespace {

/// The tunings that are tried: in steps of 5 cents, round the circle of one semitone.
constexpr int driftStates = 20;
/// What a move of one step costs, in notes that fit perfectly.
constexpr double driftStepCost = 0.3;
/// The tuning of a moment is the mean over about this long on either side.
constexpr double driftReach = 3;

/// Where within the semitone the notes of each second lie.
std::vector<TuningEvidence> evidenceBySecond(std::span<const FoundNote> notes)
{
    std::vector<TuningEvidence> seconds(notes.empty() ? 0 : nearestInt(notes.back().onset().value()) + 1);
    for (const FoundNote &note : notes)
        seconds[nearestInt(note.onset().value())].add(tuningOfNote(note));
    return seconds;
}

/// The likeliest tuning of each second (Viterbi), in turns of the circle that go on counting past a whole one.
std::vector<double> likeliestTurns(const std::vector<TuningEvidence> &seconds)
{
    constexpr int widestMove = 3;
    std::vector<std::array<std::int8_t, driftStates>> moves(seconds.size());
    std::array<double, driftStates> totals{};
    for (std::size_t second = 0; second < seconds.size(); ++second) {
        const std::array<double, driftStates> before = totals;
        for (int state = 0; state < driftStates; ++state) {
            for (int move = -widestMove; move <= widestMove; ++move) {
                if (const double total = before[modulo(state - move, driftStates)] - driftStepCost * std::abs(move);
                    total > totals[state]) {
                    totals[state] = total;
                    moves[second][state] = static_cast<std::int8_t>(move);
                }
            }
            totals[state] += (seconds[second].direction * std::polar(1.0, -turn * state / driftStates)).real();
        }
    }
    std::vector<double> turns(seconds.size());
    auto state = static_cast<int>(std::ranges::max_element(totals) - totals.begin());
    for (int second = countOf(seconds) - 1; second >= 0; --second) {
        turns[second] = 1.0 * state / driftStates;
        state -= moves[second][modulo(state, driftStates)];
    }
    return turns;
}

/// The path moves in jumps. This fits a line to the notes round each second, each read on the path's own turn.
std::vector<double> smoothedTurns(const std::vector<double> &turns, const std::vector<TuningEvidence> &seconds)
{
    constexpr auto reach = static_cast<int>(4 * driftReach);
    std::vector<double> smooth(turns.size());
    for (int second = 0; second < countOf(turns); ++second) {
        // These starting values hold the line level, and on the path, where there are few notes.
        double total = 1e-3;
        double distances = 0;
        double squares = 2;
        double values = total * turns[second];
        double products = 0;
        for (int other = std::max(0, second - reach); other < std::min(countOf(turns), second + reach); ++other) {
            const double distance = other - second;
            const double weight = std::abs(seconds[other].direction) * std::exp(-squared(distance / driftReach) / 2);
            const double value =
                turns[other] + std::remainder(std::arg(seconds[other].direction) / turn - turns[other], 1);
            total += weight;
            distances += weight * distance;
            squares += weight * squared(distance);
            values += weight * value;
            products += weight * distance * value;
        }
        smooth[second] = (values * squares - products * distances) / (total * squares - squared(distances));
    }
    return smooth;
}

} // namespace

Cents Drift::at(Seconds time) const
{
    const double place = std::clamp(time.value(), 0.0, countOf(course) - 1.0);
    return Cents(std::lerp(course[floorInt(place)].value(), course[ceilInt(place)].value(), place - std::floor(place)));
}

std::optional<Drift> driftOf(std::span<const FoundNote> notes)
{
    const std::vector<TuningEvidence> seconds = evidenceBySecond(notes);
    const std::vector<double> turns = smoothedTurns(likeliestTurns(seconds), seconds);
    TuningEvidence steady;
    double fit = 0;
    for (std::size_t second = 0; second < seconds.size(); ++second) {
        steady.add(seconds[second]);
        fit += (seconds[second].direction * std::polar(1.0, -turn * turns[second])).real();
    }
    // A path can follow scattered notes by chance, by about the root of their number.
    if (fit <= 0.55 * steady.weight
        || fit - std::abs(steady.direction) <= 0.08 * steady.weight + std::sqrt(steady.squaredWeight))
        return std::nullopt;
    const double opening = turns[nearestInt(notes.front().onset().value())];
    Drift drift{.opening = transposed(concertA, Cents(100 * std::remainder(opening, 1)))};
    for (const double each : turns)
        drift.course.emplace_back(100 * (each - opening));
    return drift;
}

Cents driftAt(const Transcription &transcription, int frame)
{
    const auto next = std::ranges::upper_bound(transcription.notes, frame, {}, &FoundNote::firstFrame);
    return next == transcription.notes.begin() ? Cents() : std::prev(next)->drift;
}

} // namespace pitchsail
