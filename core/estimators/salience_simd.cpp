#include "core/estimators/salience_simd.h"

#include "core/support/simd.h"

#include <cmath>

#define HWY_TARGET_INCLUDE "core/estimators/salience_simd.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace pitchsail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;

constexpr hn::CappedTag<float, 8> tag;
constexpr hn::RebindToSigned<decltype(tag)> wholeTag;
constexpr int width = hn::MaxLanes(tag);

/// A harmonic lies between two bins.
struct Vote {
    int shift;
    float lower;
    float upper;
};

float countVotes(const PeakWeights &peaks, Salience &salience)
{
    static const auto votes = [] {
        std::array<Vote, 12> all{};
        for (float number = 1; Vote & vote : all) {
            const float shift = 12 * salienceBinsPerSemitone * std::log2(number);
            const float weight = std::pow(number++, -0.75F);
            const float upper = shift - std::floor(shift);
            vote = {.shift = static_cast<int>(shift), .lower = weight * (1 - upper), .upper = weight * upper};
        }
        return all;
    }();
    auto most = hn::Zero(tag);
    for (int bin = 0; bin < salienceBins; bin += width) {
        auto lower = hn::Zero(tag);
        auto upper = hn::Zero(tag);
        for (const Vote &vote : votes) {
            lower = hn::MulAdd(hn::Set(tag, vote.lower), hn::LoadU(tag, &peaks[bin + vote.shift]), lower);
            upper = hn::MulAdd(hn::Set(tag, vote.upper), hn::LoadU(tag, &peaks[bin + vote.shift + 1]), upper);
        }
        hn::StoreU(hn::Add(lower, upper), tag, &salience[bin]);
        most = hn::Max(most, hn::Add(lower, upper));
    }
    return hn::GetLane(hn::MaxOfLanes(tag, most));
}

int listSummits(const Salience &salience, float floor, int *bins)
{
    constexpr int reach = salienceBinsPerSemitone / 2;
    int *end = bins;
    for (int first = reach; first < salienceBins; first += 64) {
        std::uint64_t summits = 0;
        for (int bin = first; bin < first + 64 && bin + width + reach <= salienceBins; bin += width) {
            const auto at = [&](int distance) { return &salience[bin + distance]; };
            auto others = hn::Max(hn::Set(tag, floor), hn::LoadU(tag, at(-1)));
            for (int distance = 2; distance <= reach; ++distance)
                others = hn::Max(others, hn::Max(hn::LoadU(tag, at(-distance)), hn::LoadU(tag, at(distance))));
            const auto own = hn::LoadU(tag, at(0));
            std::array<std::uint8_t, 8> bits{};
            hn::StoreMaskBits(tag, hn::And(hn::Gt(own, others), hn::Ge(own, hn::LoadU(tag, at(1)))), bits.data());
            summits |= std::uint64_t{bits[0]} << (bin - first);
        }
        end = listBits(summits, first, end);
    }
    return static_cast<int>(end - bins);
}

/// More comparisons than a sort makes, but none is a branch.
void rank(const float *HWY_RESTRICT values, int count, int *HWY_RESTRICT ranks)
{
    for (int first = 0; first < count; first += width) {
        const auto own = hn::LoadU(tag, values + first);
        const auto places = hn::Iota(wholeTag, first);
        auto above = hn::Zero(wholeTag);
        for (int other = 0; other < count; ++other) {
            const auto value = hn::Set(tag, values[other]);
            const auto wins =
                hn::Or(hn::RebindMask(wholeTag, hn::Gt(value, own)),
                       hn::And(hn::RebindMask(wholeTag, hn::Eq(value, own)), hn::Lt(hn::Set(wholeTag, other), places)));
            above = hn::Sub(above, hn::VecFromMask(wholeTag, wins));
        }
        hn::StoreU(above, wholeTag, ranks + first);
    }
}

} // namespace
} // namespace pitchsail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace pitchsail {

const SalienceLoops &salienceLoops()
{
    static const SalienceLoops loops{.countVotes = PITCHSAIL_FASTEST(countVotes),
                                     .listSummits = PITCHSAIL_FASTEST(listSummits),
                                     .rank = PITCHSAIL_FASTEST(rank)};
    return loops;
}

} // namespace pitchsail
#endif
