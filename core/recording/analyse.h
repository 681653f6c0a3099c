#pragma once

#include "core/recording/recording.h"
#include "core/support/job.h"

namespace pitchsail {

/// Opens a sound from its start. It is called again if the tuning of the opening proves wrong for the whole.
using AudioSource = std::function<std::unique_ptr<AudioReader>()>;

AudioSource fileSource(const std::filesystem::path &path);
AudioSource memorySource(Samples samples);

/// Streams a sound through the analysis on every core, in memory that grows only with the result.
/// `onPartial` gets the recording so far after each block, from any thread but never from two at once.
Recording analyse(const AudioSource &source, const AnalysisSettings &settings, const Job &job = {},
                  const std::function<void(const Recording &)> &onPartial = {});

/// Where kept sound and its cells go, once a recording has passed a length.
struct SoundOverflow {
    /// For scratch files without names. If this is empty, or cannot be written, all stays in memory.
    std::filesystem::path folder;
    Seconds after{60};
};

/// The same, for a recording of any length. It must be read through Recording::readSound and Recording::grid.
Recording analyseOverflowing(const AudioSource &source, const AnalysisSettings &settings, const SoundOverflow &overflow,
                             const Job &job = {}, const std::function<void(const Recording &)> &onPartial = {});

} // namespace pitchsail
