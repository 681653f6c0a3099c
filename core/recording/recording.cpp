#include "core/recording/recording.h"

#include "core/recording/sound_store.h"
#include "core/recording/transcriber.h"

namespace pitchsail {
namespace {

/// What cannot be read is left as it is.
void readStored(const RecordingBlock &block, std::int64_t firstSample, std::span<float> samples)
{
    std::array<std::int16_t, 4096> buffer{};
    for (std::size_t done = 0; done < samples.size(); done += buffer.size()) {
        const std::span piece(buffer.data(), std::min(buffer.size(), samples.size() - done));
        if (block.store->read(firstSample + static_cast<std::int64_t>(done), piece))
            std::ranges::transform(piece, samples.subspan(done).begin(),
                                   [&](std::int16_t sample) { return block.soundStep * static_cast<float>(sample); });
    }
}

} // namespace

int Recording::frameCount() const
{
    return blocks.empty() ? 0 : (countOf(blocks) - 1) * framesPerBlock + blocks.back()->frames;
}

const GridFrame &Recording::grid(int frame) const
{
    static constexpr GridFrame silence{};
    if (frame < 0 || frame >= frameCount() || !settings.keepGrid)
        return silence;
    const RecordingBlock &block = *blocks[frame / framesPerBlock];
    return block.store && block.grid.empty() ? block.store->cells(frame) : block.grid[frame % framesPerBlock];
}

Swing Recording::swing(int frame) const
{
    if (frame < 0 || frame >= frameCount() || !settings.keepSound)
        return {};
    return blocks[frame / framesPerBlock]->swings[frame % framesPerBlock];
}

void Recording::readSound(std::int64_t firstSample, std::span<float> samples) const
{
    std::ranges::fill(samples, 0.0F);
    const std::int64_t blockLength = static_cast<std::int64_t>(framesPerBlock) * frameHop;
    const std::int64_t end = firstSample + std::ssize(samples);
    for (std::int64_t index = std::max<std::int64_t>(firstSample, 0) / blockLength;
         index < std::ssize(blocks) && index * blockLength < end; ++index) {
        const RecordingBlock &block = *blocks[index];
        const std::int64_t start = index * blockLength;
        const std::int64_t length = block.store ? std::int64_t{block.frames} * frameHop : std::ssize(block.sound);
        const std::int64_t from = std::max(start, firstSample);
        const std::int64_t to = std::min(end, start + length);
        if (block.store && from < to) {
            readStored(block, from, samples.subspan(from - firstSample, to - from));
            continue;
        }
        for (std::int64_t sample = from; sample < to; ++sample)
            samples[sample - firstSample] = block.soundStep * static_cast<float>(block.sound[sample - start]);
    }
}

Samples Recording::sound(Seconds from, Seconds to) const
{
    Samples samples(std::max<std::int64_t>(0, sampleAt(to) - sampleAt(from)));
    readSound(sampleAt(from), samples);
    return samples;
}

float Recording::loudestCell() const
{
    float loudest = 0;
    for (const auto &block : blocks)
        loudest = std::max(loudest, block->loudestCell);
    return loudest;
}

std::optional<Note> Recording::strongestNote() const
{
    if (loudestCell() < amplitudeRatio(Decibels(silenceLevel)))
        return std::nullopt;
    std::array<double, gridCells> energy{};
    for (const auto &block : blocks)
        std::ranges::transform(energy, block->energy, energy.begin(), std::plus());
    return noteOfCell(static_cast<int>(std::ranges::max_element(energy) - energy.begin()));
}

std::optional<Hertz> Recording::singlePitch() const
{
    if (const EstimatorKind &kind = kindOf(settings.method); kind.findsNotes())
        return dominantPitch(*transcription, kind.assumesNoUndertones);
    const std::optional<Note> strongest = strongestNote();
    return strongest ? std::optional(strongest->frequency(gridTuning)) : std::nullopt;
}

void Recording::transcribe()
{
    Transcriber::transcribeWhole(*this);
}

} // namespace pitchsail
