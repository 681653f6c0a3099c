#pragma once

#include "core/units/units.h"
#include "ui/document/workspaces/workspace_part.h"

#include <optional>
#include <vector>

namespace pitchsail {

/// The user's corrections to the tuning of a recording, in cents above C with A4 = 440 Hz.
struct PeakSettings {
    static constexpr int mostPeaks = 72;
    /// A place may lie an octave outside, so that a peak can be dragged past C.
    static constexpr Limits placeLimits{.low = -1200, .high = 2400, .mostEntries = mostPeaks};

    /// Empty for those that were found.
    std::vector<Cents> places;
    /// The nearest peak is the tonic. Empty for the tallest.
    std::optional<Cents> tonic;

    friend bool operator==(const PeakSettings &, const PeakSettings &) = default;
};

void describe(auto &field, PeakSettings &peaks)
{
    field("places_cents", peaks.places, PeakSettings::placeLimits);
    field("tonic_cents", peaks.tonic, PeakSettings::placeLimits);
}

} // namespace pitchsail
