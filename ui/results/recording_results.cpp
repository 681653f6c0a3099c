#include "ui/results/recording_results.h"

#include "core/recording/beyond_range.h"
#include "core/support/free_memory.h"
#include "ui/files/sounds.h"

#include <QStandardPaths>

#include <bit>

namespace pitchsail {
namespace {

constexpr Seconds livePassage{5};
constexpr Seconds longestComparison{30};

/// The cache folder is on a disk, where the temporary one is often in memory.
SoundOverflow overflowToCache()
{
    return {.folder = QStandardPaths::writableLocation(QStandardPaths::CacheLocation).toStdU16String()};
}

/// Publishes an analysis so far with its notes. Tracking them starts from the beginning, so it waits for half as much
/// more.
Recording analyseShowingNotes(const AudioSource &source, const AnalysisSettings &settings, const Job &job,
                              const std::function<void(const Recording &)> &publish)
{
    int shown = 0;
    int reached = 0;
    return analyseOverflowing(source, settings, overflowToCache(), job, [&](Recording soFar) {
        if (soFar.frameCount() < reached)
            shown = 0; // it has begun again, on a better tuning
        reached = soFar.frameCount();
        if (reached < shown * 3 / 2)
            return;
        shown = reached;
        soFar.transcribe();
        publish(soFar);
        returnFreedMemory();
    });
}

} // namespace

RecordingResults::Analysis &RecordingResults::analysisFor(const RecordingState &state)
{
    const auto holds = [](const Analysis &analysis, const auto &sound) {
        const auto &key = analysis.key();
        return key && std::get<QString>(*key) == sound.path && std::get<int>(*key) == sound.track
               && std::get<GeneratedSound>(*key) == sound.generated;
    };
    const Analysis &inUse = m_analyses[m_analysisInUse];
    Analysis &spare = m_analyses[1 - m_analysisInUse];
    const std::optional<KeptRecording> &other = state.pinnedRecording;
    if (!holds(inUse, state) && (holds(spare, state) || (other && holds(inUse, *other))))
        m_analysisInUse = 1 - m_analysisInUse;
    else if (!other && spare.key())
        spare.forget();
    return m_analyses[m_analysisInUse];
}

const Outcome<Recording> &RecordingResults::analysis(const RecordingState &state)
{
    if (isLive(state)) {
        if (m_runner.blocks())
            refuse("The microphone is still listening, so the recording is not complete. Stop it, and then export");
        m_runner.consulted(m_take);
        return m_take;
    }
    const AnalysisSettings settings = state.settings();
    Analysis &task = analysisFor(state);
    if (const auto kept = m_keptInMemory.find(state.path); kept != m_keptInMemory.end())
        return task.get({state.path, state.track, state.generated, settings, false},
                        [take = kept->second, settings](const Job &job, const auto &publish) {
                            return analyseShowingNotes(memorySource(take->sound(Seconds(0), take->duration)), settings,
                                                       job, publish);
                        });
    // While only the threshold moves, the last analysis stays on show, so that its notes can be seen to come and go.
    const std::tuple key(state.path, state.track, state.generated, settings, state.exampleIsChorale);
    auto last = task.key();
    if (last)
        std::get<AnalysisSettings>(*last).shapeThreshold = settings.shapeThreshold;
    const bool nearlyTheLast = last == key && task.value();
    return task.get(key,
                    [state, whole = m_runner.blocks() || nearlyTheLast](const Job &job, const auto &publish) {
                        return blaming(state.path, [&] {
                            return whole ? analyseOverflowing(sourceOf(state), state.settings(), overflowToCache(), job)
                                         : analyseShowingNotes(sourceOf(state), state.settings(), job, publish);
                        });
                    },
                    {.file = state.path, .nearlyTheLast = nearlyTheLast});
}

const Recording &RecordingResults::analysed(const State &state)
{
    const std::shared_ptr<const Recording> &value = analysis(state.recording).value;
    if (!value)
        refuse("There is no analysed recording yet");
    return *value;
}

RecordingKey RecordingResults::keyOf(const RecordingState &state)
{
    const std::shared_ptr<const Recording> &value = analysis(state).value;
    return value ? RecordingKey(value->transcription, value->frameCount()) : RecordingKey();
}

Passage RecordingResults::passage(const State &state)
{
    const std::shared_ptr<const Recording> &value = analysis(state.recording).value;
    const Seconds duration = std::max(value ? value->duration : Seconds(1), frameDuration);
    if (isLive(state.recording))
        return {std::max(duration - livePassage, Seconds(0)), std::max(duration, livePassage)};
    if (state.view.to - state.view.from < frameDuration || state.view.from >= duration - frameDuration)
        return {Seconds(0), duration};
    return {state.view.from, std::min(state.view.to, duration)};
}

Passage RecordingResults::selection(const State &state)
{
    return state.recording.hasSelection() ? Passage{state.recording.selectionFrom, state.recording.selectionTo}
                                          : passage(state);
}

const Overview &RecordingResults::overview(const State &state)
{
    return m_overview.get(keyOf(state.recording), [&] {
        const std::shared_ptr<const Recording> &sound = analysis(state.recording).value;
        return sound ? overviewOf(*sound) : Overview();
    });
}

std::optional<FoundNote> RecordingResults::chosenNote(const State &state)
{
    const std::shared_ptr<const Recording> &sound = analysis(state.recording).value;
    if (!sound || !state.view.chosenNote)
        return std::nullopt;
    for (const FoundNote &found : sound->transcription->notesAt(frameAt(state.view.chosenAt))) {
        if (sound->keyOf(found) == state.view.chosenNote)
            return found;
    }
    return std::nullopt;
}

Score RecordingResults::chosenSound(const State &state)
{
    const std::optional<FoundNote> found = chosenNote(state);
    if (!found)
        return {};
    const Seconds length = found->offset() - found->onset();
    const Complex harmonics =
        partialsAt(analysed(state), found->onset() + std::min(length / 2, Seconds(0.25)), found->pitch);
    return {
        {.duration = std::clamp(length, Seconds(0.4), Seconds(1.5)), .partials = withinLimit(harmonics, headroom / 2)}};
}

Samples RecordingResults::chosenFamily(const State &state, FamilyPart part)
{
    const std::optional<FoundNote> found = chosenNote(state);
    if (!found)
        refuse("Click a ridge of the heatmap first, to choose its note");
    return soundOfFamily(analysed(state), *found, part);
}

const Outcome<MethodComparison> &RecordingResults::comparison(const State &state)
{
    Passage chosen = selection(state);
    chosen.to = std::min(chosen.to, chosen.from + longestComparison);
    const double threshold = state.recording.shapeThreshold;
    return m_comparison.get(
        {{keyOf(state.recording), chosen}, threshold},
        [chosen, threshold, whole = analysis(state.recording).value](const Job &job, const auto &) {
            Recording sound = *whole;
            sound.settings.shapeThreshold = threshold;
            MethodComparison comparison{chosen, {}};
            for (const EstimatorKind &kind : estimatorKinds()) {
                if (!kind.findsNotes())
                    continue;
                job.report(1.0 * countOf(comparison.methods) / countOf(estimatorKinds()));
                const auto place = kind.method == Method::Best ? comparison.methods.begin() : comparison.methods.end();
                comparison.methods.emplace(
                    place, kind.method,
                    transcribePassage(sound, kind.method, frameAt(chosen.from), frameAt(chosen.to)));
            }
            return comparison;
        },
        basis(state));
}

std::optional<Hertz> RecordingResults::beyondRange(const Recording &recording)
{
    return pitchBeyondRange(recording);
}

const PooledGrid &RecordingResults::pooled(const State &state, int mostColumns)
{
    constexpr int step = 100;
    const int columns = std::clamp(mostColumns / step * step, step, 12 * step);
    const Passage shown = passage(state);
    return m_pooled[columns].get({{keyOf(state.recording), shown}, state.recording.perMoment}, [&] {
        return pooledGrid(*analysis(state.recording).value, shown.from, shown.to, columns, state.recording.perMoment);
    });
}

std::shared_ptr<const std::vector<std::vector<Ridge>>> RecordingResults::ridges(const State &state, int mostColumns,
                                                                                const RidgeRange &range)
{
    return m_ridges.get({{keyOf(state.recording), passage(state)}, state.recording.perMoment, mostColumns, range}, [&] {
        return std::make_shared<const std::vector<std::vector<Ridge>>>(
            ridgesOf(pooled(state, mostColumns), analysed(state), range));
    });
}

const std::vector<PitchLine> &RecordingResults::pitchCurve(const State &state)
{
    const Passage shown = passage(state);
    return m_pitchCurve.get({keyOf(state.recording), shown},
                            [&] { return pitchLines(analysed(state), shown.from, shown.to); });
}

const NoteIntonation &RecordingResults::intonation(const State &state, const FoundNote &note)
{
    return m_intonation.get({keyOf(state.recording), note.firstFrame, note.pitch},
                            [&] { return intonationOf(analysed(state), note); });
}

const std::vector<Swing> &RecordingResults::waveform(const State &state, Passage shown, int columns)
{
    return m_waveform.get({{keyOf(state.recording), shown}, columns},
                          [&] { return pooledWaveform(analysed(state), shown.from, shown.to, columns); });
}

const Spectrogram &RecordingResults::spectrogram(const State &state, const std::vector<Hertz> &edges)
{
    constexpr std::uint64_t mostColumns = 800;
    const Passage shown = passage(state);
    const SpectrogramPlan plan{.window = state.recording.spectrum.window,
                               .edges = edges,
                               .hop = static_cast<std::int64_t>(
                                   std::bit_ceil(static_cast<std::uint64_t>(sampleAt(shown.length())) / mostColumns))};
    const RecordingKey key = keyOf(state.recording);
    if (key != m_spectrogramOf || plan != m_spectrogram.plan)
        m_spectrogram = {.plan = plan};
    m_spectrogramOf = key;
    m_spectrogram.cover(analysed(state), shown.from, shown.to);
    return m_spectrogram;
}

Seconds RecordingResults::clearestMoment(const State &state)
{
    const Passage selected = selection(state);
    return timeOfFrame(clearestFrame(analysed(state), frameAt(selected.from), frameAt(selected.to)));
}

void RecordingResults::setTake(const QString &path, std::shared_ptr<const Recording> soFar)
{
    m_takePath = path;
    m_take = {{.completeness = Completeness::Partial, .live = true}, std::move(soFar)};
    if (Analysis &task = m_analyses[m_analysisInUse]; task.fileHasChanged())
        task.forget(); // it was asked for before the take had begun to be heard
    m_runner.announce();
}

void RecordingResults::keepInMemory(const QString &path, std::shared_ptr<const Recording> whole)
{
    if (whole)
        m_keptInMemory[path] = std::move(whole);
    else
        m_keptInMemory.erase(path);
    for (Analysis &task : m_analyses)
        task.forget();
    m_runner.announce();
}

void RecordingResults::adoptTakes(const RecordingResults &other)
{
    m_takePath = other.m_takePath;
    m_take = other.m_take;
    m_keptInMemory = other.m_keptInMemory;
    m_analysisInUse = other.m_analysisInUse;
}

std::optional<Seconds> middleOfAnEarlyNote(const Transcription &transcription, const Passage &passage)
{
    constexpr Seconds searched{3};
    std::optional<Seconds> first;
    std::optional<Passage> longest;
    for (const FoundNote &note : transcription.notes) {
        if (!passage.overlaps(note))
            continue;
        const Passage part{std::max(note.onset(), passage.from), std::min(note.offset(), passage.to)};
        first = first.value_or(part.from);
        if (part.from < *first + searched && (!longest || part.length() > longest->length()))
            longest = part;
    }
    return longest ? std::optional((longest->from + longest->to) / 2) : std::nullopt;
}

} // namespace pitchsail
