#include "core/recording/analyse.h"

#include "core/recording/block_analyser.h"
#include "core/recording/block_feeder.h"
#include "core/recording/mains_hum.h"
#include "core/recording/sound_store.h"
#include "core/support/number_text.h"
#include "core/tracking/note_tuning.h"
#include "core/tracking/tuning_drift.h"

#include <atomic>
#include <map>
#include <mutex>

namespace pitchsail {
namespace {

/// One pass over the sound, with the grid laid on one tuning.
class Pass {
public:
    Pass(const AudioSource &source, const AnalysisSettings &settings, const SoundOverflow &overflow, const Job &job,
         const std::function<void(const Recording &)> &onPartial)
        : m_feeder(MonoStream(source(), settings.channel)), m_overflow(overflow), m_job(job), m_onPartial(onPartial)
    {
        m_recording.settings = settings;
        m_recording.format = m_feeder.stream().format();
        m_recording.duration = m_recording.format.statedDuration.value_or(Seconds(0));
        m_recording.framesPerBlock = blockFrames;
    }

    Recording run(std::optional<Hertz> tuning)
    {
        Pyramid opening;
        if (!m_feeder.next(opening))
            throw InputError("it holds no sound");
        opening.decimate();
        m_loudestInOpening = m_loudest = loudestFrameOf(opening);
        m_recording.tuning = m_recording.gridTuning =
            tuning ? *tuning : TuningMeter().measure(opening).estimate().value_or(concertA);
        const Recording plan = m_recording;
        std::atomic_flag openingTaken;
        const auto worker = [&] {
            try {
                work(plan, openingTaken.test_and_set() ? Pyramid() : std::move(opening));
            } catch (...) {
                m_failed = true;
                throw;
            }
        };
        if (opening.frames() < blockFrames)
            worker();
        else
            onEveryCore(worker);
        m_feeder.describeWhole(m_recording);
        return std::move(m_recording);
    }

private:
    /// Starts with the opening block if it is given one.
    void work(const Recording &plan, Pyramid sound)
    {
        BlockAnalyser analyser(plan);
        TuningMeter meter;
        const auto finish = [&](int index, Decibels loudest) {
            const std::shared_ptr<RecordingBlock> block = analyser.analyseAfter(loudest, sound, index * blockFrames);
            if (!plan.settings.tuning)
                block->tuning = meter.measure(sound);
            moveToStore(*block, index * blockFrames);
            publish(index, block);
        };
        if (sound.frames() > 0)
            finish(0, m_loudestInOpening);
        while (const std::optional<std::pair<int, Decibels>> next = load(sound)) {
            sound.decimate();
            finish(next->first, next->second);
        }
    }

    /// The number of the block, and the loudest frame up to its end, whichever thread has which block.
    std::optional<std::pair<int, Decibels>> load(Pyramid &sound)
    {
        const bool needsLoudest = kindOf(m_recording.settings.method).findsNotes();
        const auto inOrder = needsLoudest ? std::unique_lock(m_loading) : std::unique_lock<std::mutex>();
        const std::optional<int> index = m_failed ? std::nullopt : m_feeder.next(sound);
        if (index && needsLoudest)
            m_loudest = std::max(m_loudest, loudestFrameOf(sound));
        return index ? std::optional(std::pair(*index, m_loudest)) : std::nullopt;
    }

    void moveToStore(RecordingBlock &block, int firstFrame)
    {
        if (m_overflow.folder.empty() || block.sound.empty() || timeOfFrame(firstFrame) < m_overflow.after)
            return;
        std::call_once(m_storeOpened, [this] { m_store = SoundStore::open(m_overflow.folder); });
        if (m_store && m_store->write(std::int64_t{firstFrame} * frameHop, block.sound)) {
            block.store = m_store;
            block.sound = std::vector<std::int16_t>();
            if (m_store->writeCells(firstFrame, block.grid))
                block.grid = std::vector<GridFrame>();
        }
    }

    void publish(int index, std::shared_ptr<const RecordingBlock> block)
    {
        const std::scoped_lock lock(m_mutex);
        m_waiting[index] = std::move(block);
        while (!m_waiting.empty() && m_waiting.begin()->first == countOf(m_recording.blocks))
            m_recording.blocks.push_back(std::move(m_waiting.extract(m_waiting.begin()).mapped()));
        m_recording.duration = std::max(m_recording.duration, timeOfFrame(m_recording.frameCount()));
        m_job.report(shareDone(m_recording));
        if (m_onPartial && !m_recording.blocks.empty())
            m_onPartial(m_recording);
    }

    BlockFeeder m_feeder;
    std::mutex m_loading;
    Decibels m_loudestInOpening;
    Decibels m_loudest;
    const SoundOverflow &m_overflow;
    std::once_flag m_storeOpened;
    std::shared_ptr<const SoundStore> m_store;
    const Job &m_job;
    const std::function<void(const Recording &)> &m_onPartial;
    std::mutex m_mutex;
    std::atomic<bool> m_failed = false;
    Recording m_recording;
    std::map<int, std::shared_ptr<const RecordingBlock>> m_waiting;
};

/// The partials give it most finely, unless the notes show that vibrato has pulled them away.
Hertz tuningOf(const Recording &recording)
{
    TuningEvidence partials;
    for (const auto &block : recording.blocks)
        partials.add(block->tuning);
    const std::optional<Hertz> fine = partials.estimate();
    const TuningEvidence notes = tuningOfNotes(*recording.transcription);
    if (recording.settings.method != Method::Best || notes.weight == 0
        || std::abs(notes.direction) < 0.7 * notes.weight)
        return fine.value_or(concertA);
    const Hertz byNotes = transposed(concertA, Cents(100 * std::arg(notes.direction) / turn));
    if (!fine)
        return notes.estimate().value_or(concertA);
    return std::abs(std::remainder(centsBetween(*fine, byNotes).value(), 100)) > 12 ? byNotes : *fine;
}

} // namespace

AudioSource fileSource(const std::filesystem::path &path)
{
    return [path] { return openAudio(path); };
}

AudioSource memorySource(Samples samples)
{
    return [shared = std::make_shared<const Samples>(std::move(samples))] { return openSamples(shared); };
}

Recording analyse(const AudioSource &source, const AnalysisSettings &settings, const Job &job,
                  const std::function<void(const Recording &)> &onPartial)
{
    return analyseOverflowing(source, settings, {}, job, onPartial);
}

Recording analyseOverflowing(const AudioSource &source, const AnalysisSettings &settings, const SoundOverflow &overflow,
                             const Job &job, const std::function<void(const Recording &)> &onPartial)
{
    if (settings.tuning && !(*settings.tuning >= lowestTuning && *settings.tuning <= highestTuning))
        throw InputError("the tuning must be from 392 to 494 Hz, not %1 Hz", {shortText(settings.tuning->value())});
    if (settings.voices < 0 || settings.voices > mostVoices)
        throw InputError("the number of voices must be from 1 to 16, not %1", {std::to_string(settings.voices)});
    Recording recording = Pass(source, settings, overflow, job, onPartial).run(settings.tuning);
    recording.transcribe();
    if (!settings.tuning) {
        const std::optional<Drift> drift = driftOf(recording.transcription->notes);
        const Hertz estimate = drift ? drift->opening : tuningOf(recording);
        if (abs(centsBetween(estimate, recording.gridTuning)) > Cents(15)) {
            recording = {}; // frees the first pass before the second grows
            recording = Pass(source, settings, overflow, job, onPartial).run(estimate);
            recording.transcribe();
        }
        recording.tuning = estimate;
        if (drift) {
            auto named = std::make_shared<Transcription>(*recording.transcription);
            for (FoundNote &note : named->notes)
                note.drift = drift->at(note.onset());
            recording.transcription = std::move(named);
        }
    }
    recording.complete = true;
    return recording;
}

} // namespace pitchsail
