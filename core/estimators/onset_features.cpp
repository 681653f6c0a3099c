#include "core/estimators/onset_features.h"

#include "core/estimators/harmonic_features.h"

#include <algorithm>
#include <cstring>
#include <numeric>

namespace pitchsail {
namespace {

// Those of FrameSpectra.
constexpr float quickBinHertz = 22050.0F / 1024;
constexpr float mainBinHertz = 22050.0F / 4096;
constexpr float slowBinHertz = 5512.5F / 2048;
constexpr float slowTopHertz = 420;
constexpr float nothing = -200;

float levelNear(const std::vector<float> &levels, float bin)
{
    const auto below = static_cast<int>(bin);
    return below + 1 < countOf(levels) ? std::max(levels[below], levels[below + 1]) : nothing;
}

float fineLevel(const FrameLevels &levels, float hertz)
{
    return hertz < slowTopHertz ? levelNear(levels.slow, hertz * (1 / slowBinHertz))
                                : levelNear(levels.main, hertz * (1 / mainBinHertz));
}

/// Leaves the height in decibels.
template <std::size_t Count, class Read>
OnsetFeatures::Course<Count> courseOf(const std::array<int, Count> &distances, Read read)
{
    constexpr float decibelsPerUnit = 7;
    OnsetFeatures::Course<Count> course{.height = nothing};
    for (std::size_t i = 0; i < Count; ++i)
        course.height = std::max(course.height, course.levels[i] = read(distances[i]));
    for (float &level : course.levels)
        level = std::max((level - course.height) * (1 / decibelsPerUnit), -4.0F) + 1;
    return course;
}

} // namespace

void FrameLevels::take(const FrameSpectra &spectra, const FrameLevels *previous)
{
    const auto keep = [](std::vector<float> &kept, const Spectrum &spectrum, float topHertz) {
        kept.assign(spectrum.levels().begin(), spectrum.levels().begin() + spectrum.binOf(topHertz));
    };
    keep(quick, spectra.quick, 7600); // which a file at 16 kHz still has
    keep(main, spectra.main, 4400);
    keep(slow, spectra.slow, slowTopHertz + 10);
    constexpr std::array edges{2, 24, 96, 280};
    const float floor = spectra.quick.loudest() - 65;
    std::array<float, edges.back()> rises{};
    if (previous != nullptr)
        std::ranges::transform(std::span(quick).first(rises.size()), previous->quick, rises.begin(),
                               [=](float now, float before) { return std::max(now - std::max(before, floor), 0.0F); });
    for (std::size_t band = 0; band < flux.size(); ++band)
        flux[band] = std::reduce(rises.begin() + edges[band], rises.begin() + edges[band + 1])
                     / static_cast<float>(edges[band + 1] - edges[band]);
}

void describeOnset(Context context, std::span<const FrameLevels> levels, float midi, std::span<float> features)
{
    constexpr int reach = OnsetFeatures::reach;
    std::array<const Opinion *, 2 * reach + 1> sightings{};
    std::array<float, 2 * reach + 1> hertz{};
    for (const int direction : {-1, 1}) {
        float followed = midi;
        for (int distance = 0; std::abs(distance) <= reach; distance += direction) {
            const Opinion *same = sightings[reach + distance] = context[contextFrames + distance].near(followed);
            followed = same != nullptr && same->probability > 0.1F && distance != 0 ? same->candidate.midi : followed;
            hertz[reach + distance] = 440 * roughExp2((followed - 69) * (1.0F / 12));
        }
    }
    OnsetFeatures described;
    float strongest = nothing;
    for (float number = 1; auto &course : described.quick) {
        course = courseOf(OnsetFeatures::quickDistances, [&](int distance) {
            return levelNear(levels[contextFrames + distance].quick,
                             number * hertz[reach + distance] * (1 / quickBinHertz));
        });
        strongest = std::max(strongest, course.height);
        ++number;
    }
    const auto finely = [&](float ratio) {
        return [&, ratio](int distance) {
            return fineLevel(levels[contextFrames + distance], ratio * hertz[std::max(0, reach + distance)]);
        };
    };
    for (float number = 1; auto &course : described.fine)
        course = courseOf(OnsetFeatures::fineDistances, finely(number++));
    for (float number = 1; auto &course : described.past)
        course = courseOf(OnsetFeatures::pastDistances, finely(number++));
    for (std::size_t i = 0; i < described.between.size(); ++i)
        described.between[i] = courseOf(OnsetFeatures::betweenDistances, finely(OnsetFeatures::betweenRatios[i]));
    const auto heightOver = [](float level, float reference) {
        return std::clamp((level - reference) * (1.0F / 15) + 1.5F, -3.0F, 3.0F);
    };
    const auto scaleHeights = [&](auto &courses) {
        for (auto &course : courses)
            course.height = heightOver(course.height, strongest);
    };
    scaleHeights(described.quick);
    scaleHeights(described.fine);
    scaleHeights(described.past);
    scaleHeights(described.between);
    for (std::size_t i = 0; i < described.flux.size(); ++i)
        std::ranges::transform(levels[contextFrames + OnsetFeatures::fluxDistances[i]].flux, described.flux[i].begin(),
                               [](float rise) { return std::min(std::sqrt(rise) - 1.2F, 3.0F); });
    for (std::size_t i = 0; i < described.track.size(); ++i) {
        const Opinion *same = sightings[reach + OnsetFeatures::trackDistances[i]];
        described.track[i] = {.odds = same != nullptr ? std::clamp(same->odds * (1.0F / 3), -2.5F, 2.5F) : -3,
                              .glide =
                                  same != nullptr ? std::clamp(2.5F * (same->candidate.midi - midi), -3.0F, 3.0F) : 0};
    }
    for (std::size_t i = 0; const float interval : OnsetFeatures::relativeIntervals) {
        const auto at = [&, place = FrameOpinions::placeOf(midi + interval)](int distance) {
            return context[contextFrames + distance].glanceAt(place).probability;
        };
        described.relatives[i++] = {.probabilityBefore = at(-5) + at(-3), .probabilityAfter = at(2) + at(4)};
    }
    described.pitch = pitchFeature({.midi = midi});
    described.prominence = heightOver(strongest, context[contextFrames + 2].level());
    described.notesBefore = std::min(context[contextFrames - 4].expectedNotes() / 2 - 1, 3.0F);
    described.notesNow = std::min(context[contextFrames].expectedNotes() / 2 - 1, 3.0F);
    described.notesAfter = std::min(context[contextFrames + 3].expectedNotes() / 2 - 1, 3.0F);
    std::memcpy(features.data(), &described, sizeof described);
}

bool mayStart(Context context, std::span<const FrameLevels> levels, float midi)
{
    constexpr float leastRise = 3; // decibels
    const unsigned place = FrameOpinions::placeOf(midi);
    if (std::ranges::any_of(std::array{-4, -2, 0}, [&](int distance) {
            return context[contextFrames + distance].glanceAt(place).probability < 0.8F;
        }))
        return true;
    const float bin = candidateHertz({.midi = midi}) * (1 / quickBinHertz);
    return std::ranges::any_of(std::array{1.0F, 2.0F, 3.0F, 4.0F}, [&](float number) {
        const auto at = [&](int distance) { return levelNear(levels[contextFrames + distance].quick, number * bin); };
        return std::max(at(1), at(2)) > std::min(at(-1), at(0)) + leastRise || at(0) > at(-2) + leastRise;
    });
}

void addComingPitches(Context context, std::vector<float> &pitches)
{
    for (const int distance : {2, 4}) {
        for (const Opinion &coming : context[contextFrames + distance].all()) {
            if (coming.probability > 0.5F && std::ranges::none_of(pitches, [&](float midi) {
                    return std::abs(midi - coming.candidate.midi) < 0.8F;
                }))
                pitches.push_back(coming.candidate.midi);
        }
    }
}

} // namespace pitchsail
