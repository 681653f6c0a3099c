#include "core/estimators/onset_features.h"

#include "core/estimators/harmonic_features.h"

#include <algorithm>
#include <cstring>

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
    const auto below = static_cast<std::size_t>(bin);
    return below + 1 < levels.size() ? std::max(levels[below], levels[below + 1]) : nothing;
}

float fineLevel(const FrameLevels &levels, float hertz)
{
    return hertz < slowTopHertz ? levelNear(levels.slow, hertz / slowBinHertz)
                                : levelNear(levels.main, hertz / mainBinHertz);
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
        level = std::max((level - course.height) / decibelsPerUnit, -4.0F) + 1;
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
    for (std::size_t band = 0; band < flux.size(); ++band) {
        float rise = 0;
        for (int bin = edges[band]; previous != nullptr && bin < edges[band + 1]; ++bin)
            rise += std::max(quick[bin] - std::max(previous->quick[bin], floor), 0.0F);
        flux[band] = rise / static_cast<float>(edges[band + 1] - edges[band]);
    }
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
            hertz[reach + distance] = candidateHertz({.midi = followed});
        }
    }
    OnsetFeatures described;
    float strongest = nothing;
    for (float number = 1; auto &course : described.quick) {
        course = courseOf(OnsetFeatures::quickDistances, [&](int distance) {
            return levelNear(levels[contextFrames + distance].quick, number * hertz[reach + distance] / quickBinHertz);
        });
        strongest = std::max(strongest, course.height);
        ++number;
    }
    const auto finely = [&](float ratio) {
        return [&, ratio](int distance) {
            return fineLevel(levels[contextFrames + distance], ratio * hertz[reach + distance]);
        };
    };
    for (float number = 1; auto &course : described.fine)
        course = courseOf(OnsetFeatures::fineDistances, finely(number++));
    for (std::size_t i = 0; i < described.between.size(); ++i)
        described.between[i] = courseOf(OnsetFeatures::betweenDistances, finely(OnsetFeatures::betweenRatios[i]));
    const auto heightOver = [](float level, float reference) {
        return std::clamp((level - reference) / 15 + 1.5F, -3.0F, 3.0F);
    };
    const auto scaleHeights = [&](auto &courses) {
        for (auto &course : courses)
            course.height = heightOver(course.height, strongest);
    };
    scaleHeights(described.quick);
    scaleHeights(described.fine);
    scaleHeights(described.between);
    for (std::size_t i = 0; i < described.flux.size(); ++i)
        std::ranges::transform(levels[contextFrames + OnsetFeatures::fluxDistances[i]].flux, described.flux[i].begin(),
                               [](float rise) { return std::min(std::sqrt(rise) - 1.2F, 3.0F); });
    for (std::size_t i = 0; i < described.track.size(); ++i) {
        const Opinion *same = sightings[reach + OnsetFeatures::trackDistances[i]];
        described.track[i] = {.odds = same != nullptr ? std::clamp(same->odds / 3, -2.5F, 2.5F) : -3,
                              .glide =
                                  same != nullptr ? std::clamp(2.5F * (same->candidate.midi - midi), -3.0F, 3.0F) : 0};
    }
    for (std::size_t i = 0; i < described.relatives.size(); ++i) {
        const auto at = [&](int distance) {
            return context[contextFrames + distance].probabilityNear(midi + OnsetFeatures::relativeIntervals[i]);
        };
        described.relatives[i] = {.probabilityBefore = at(-5) + at(-3), .probabilityAfter = at(2) + at(4)};
    }
    described.pitch = pitchFeature({.midi = midi});
    described.prominence = heightOver(strongest, context[contextFrames + 2].level());
    described.notesBefore = std::min(context[contextFrames - 4].expectedNotes() / 2 - 1, 3.0F);
    described.notesAfter = std::min(context[contextFrames + 3].expectedNotes() / 2 - 1, 3.0F);
    std::memcpy(features.data(), &described, sizeof described);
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
