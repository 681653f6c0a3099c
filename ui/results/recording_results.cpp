#include "core/estimators/paper_estimators.h"
#include "core/recording/beyond_range.h"
#include "ui/document/files.h"
#include "ui/document/sounds.h"
#include "ui/results/results.h"

#include <QStandardPaths>

namespace pitchsail {
namespace {

constexpr Seconds livePassage{5};
constexpr Seconds longestComparison{30};

/// The cache folder is on a disk, where the temporary one is often in memory.
SoundOverflow overflowToCache()
{
    return {.folder = QStandardPaths::writableLocation(QStandardPaths::CacheLocation).toStdU16String()};
}

/// Publishes an analysis so far with its notes. Tracking them takes the whole again, so it waits for half as much more.
Recording analyseShowingNotes(const AudioSource &source, const AnalysisSettings &settings, const Job &job,
                              const std::function<void(const Recording &)> &publish)
{
    int shown = 0;
    int reached = 0;
    return analyseOverflowing(source, settings, overflowToCache(), job, [&](Recording soFar) {
        if (std::exchange(reached, soFar.frameCount()) > soFar.frameCount())
            shown = 0; // it has begun again, on a better tuning
        if (reached < shown * 3 / 2)
            return;
        shown = reached;
        soFar.transcribe();
        publish(soFar);
    });
}

} // namespace

const Outcome<Recording> &Results::recording(const RecordingState &state)
{
    if (isLive(state)) {
        if (blocks())
            refuse("The microphone is still listening, so the recording is not complete. Stop it, and then export");
        consulted(m_take);
        return m_take;
    }
    const AnalysisSettings settings = state.settings();
    if (const auto kept = m_keptInMemory.find(state.path); kept != m_keptInMemory.end())
        return m_recording.get({state.path, state.track, state.generated, settings},
                               [take = kept->second, settings](const Job &job, const auto &publish) {
                                   return analyseShowingNotes(memorySource(take->sound(Seconds(0), take->duration)),
                                                              settings, job, publish);
                               });
    // While only the threshold moves, the last analysis stays on show, so that its notes can be seen to come and go.
    const std::tuple key(state.path, state.track, state.generated, settings);
    auto last = m_recording.key();
    if (last)
        std::get<AnalysisSettings>(*last).shapeThreshold = settings.shapeThreshold;
    const bool nearlyTheLast = last == key && m_recording.value();
    return m_recording.get(key,
                           [state, whole = blocks() || nearlyTheLast](const Job &job, const auto &publish) {
                               return blaming(state.path, [&] {
                                   return whole ? analyseOverflowing(sourceOf(state), state.settings(),
                                                                     overflowToCache(), job)
                                                : analyseShowingNotes(sourceOf(state), state.settings(), job, publish);
                               });
                           },
                           {.file = state.path, .nearlyTheLast = nearlyTheLast});
}

Results::RecordingKey Results::keyOf(const RecordingState &state)
{
    const std::shared_ptr<const Recording> &value = recording(state).value;
    return value ? RecordingKey(value->transcription, value->frameCount()) : RecordingKey();
}

Passage Results::passage(const State &state)
{
    const std::shared_ptr<const Recording> &value = recording(state.recording).value;
    const Seconds duration = std::max(value ? value->duration : Seconds(1), frameDuration);
    if (isLive(state.recording))
        return {std::max(duration - livePassage, Seconds(0)), std::max(duration, livePassage)};
    if (state.view.to - state.view.from < frameDuration || state.view.from >= duration - frameDuration)
        return {Seconds(0), duration};
    return {state.view.from, std::min(state.view.to, duration)};
}

Passage Results::selection(const State &state)
{
    return state.recording.hasSelection() ? Passage{state.recording.selectionFrom, state.recording.selectionTo}
                                          : passage(state);
}

std::vector<Note> Results::notesAtCursor(const State &state)
{
    NoteSet notes;
    if (const std::shared_ptr<const Recording> sound = recording(state.recording).value) {
        for (const FoundNote &found : sound->transcription->notesAt(frameAt(state.view.cursor))) {
            if (isOnGrid(sound->noteOf(found.pitch)))
                notes.insert(sound->noteOf(found.pitch));
        }
    }
    return notes.notes();
}

std::optional<Note> Results::glideAtCursor(const State &state)
{
    constexpr Cents widerThanVibrato(150);
    const std::shared_ptr<const Recording> sound = recording(state.recording).value;
    if (!sound)
        return {};
    const int frame = frameAt(state.view.cursor);
    const std::vector<FoundNote> notes = sound->transcription->notesAt(frame);
    const std::span<const Detection> pitches = sound->transcription->pitchesAt(frame);
    if (notes.size() != 1 || pitches.size() != 1
        || abs(centsBetween(notes[0].pitch, pitches[0].frequency())) < widerThanVibrato)
        return {};
    return sound->noteOf(pitches[0].frequency());
}

std::vector<Note> Results::fakeableAtCursor(const State &state)
{
    std::vector<Note> notes = notesAtCursor(state);
    std::erase_if(notes,
                  [found = NoteSet(notes)](Note note) { return !GeneratorSet::around(note, found).fakesShape(); });
    return notes;
}

std::vector<Note> Results::cellsAtCursor(const State &state)
{
    std::vector<Note> notes = notesAtCursor(state);
    if (const std::shared_ptr<const Recording> sound = recording(state.recording).value;
        sound && sound->settings.method == Method::None)
        notes = audibleCells(sound->grid(frameAt(state.view.cursor))).notes();
    if (notes.empty())
        refuse("Nothing sounds at the recording's cursor");
    return notes;
}

const PooledGrid &Results::pooled(const State &state, int mostColumns)
{
    constexpr int step = 100;
    const int columns = std::clamp(mostColumns / step * step, step, 12 * step);
    const Passage shown = passage(state);
    return m_pooled[columns].get({{keyOf(state.recording), shown}, state.recording.perMoment}, [&] {
        return pooledGrid(*recording(state.recording).value, shown.from, shown.to, columns, state.recording.perMoment);
    });
}

const Overview &Results::overview(const State &state)
{
    return m_overview.get(keyOf(state.recording), [&] {
        const std::shared_ptr<const Recording> &sound = recording(state.recording).value;
        return sound ? overviewOf(*sound) : Overview();
    });
}

std::optional<FoundNote> Results::chosenNote(const State &state)
{
    const std::shared_ptr<const Recording> &sound = recording(state.recording).value;
    if (!sound || !state.view.chosenNote)
        return std::nullopt;
    for (const FoundNote &found : sound->transcription->notesAt(frameAt(state.view.chosenAt))) {
        if (sound->noteOf(found.pitch) == state.view.chosenNote)
            return found;
    }
    return std::nullopt;
}

Score Results::chosenSound(const State &state)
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

const std::vector<PitchLine> &Results::pitchCurve(const State &state)
{
    const Passage shown = passage(state);
    return m_pitchCurve.get({keyOf(state.recording), shown},
                            [&] { return pitchLines(analysed(state), shown.from, shown.to); });
}

const NoteIntonation &Results::intonation(const State &state, const FoundNote &note)
{
    return m_intonation.get({keyOf(state.recording), note.firstFrame, note.pitch},
                            [&] { return intonationOf(analysed(state), note); });
}

std::optional<Hertz> Results::beyondRangeAtCursor(const State &state)
{
    return pitchBeyondRange(analysed(state), frameAt(state.view.cursor));
}

std::optional<Hertz> Results::beyondRange(const Recording &recording)
{
    return pitchBeyondRange(recording);
}

const Explanation &Results::explanation(const State &state)
{
    const int frame = frameAt(state.view.cursor);
    return m_explanation.get({keyOf(state.recording), frame},
                             [&] { return explainMoment(*recording(state.recording).value, frame); });
}

const Outcome<MethodComparison> &Results::comparison(const State &state)
{
    Passage chosen = selection(state);
    chosen.to = std::min(chosen.to, chosen.from + longestComparison);
    const double threshold = state.recording.shapeThreshold;
    return m_comparison.get(
        {{keyOf(state.recording), chosen}, threshold},
        [chosen, threshold, analysis = recording(state.recording).value](const Job &job, const auto &) {
            Recording sound = *analysis;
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
        onRecording(state));
}

void Results::setTake(const QString &path, std::shared_ptr<const Recording> soFar)
{
    m_takePath = path;
    m_take = {{.completeness = Completeness::Partial, .live = true}, std::move(soFar)};
    if (m_recording.fileHasChanged()) // it was asked for before the take had begun to be heard
        m_recording.forget();
    emit changed();
}

void Results::keepInMemory(const QString &path, std::shared_ptr<const Recording> whole)
{
    if (whole)
        m_keptInMemory[path] = std::move(whole);
    else
        m_keptInMemory.erase(path);
    m_recording.forget();
    emit changed();
}

void Results::adopt(const Results &other)
{
    m_takePath = other.m_takePath;
    m_take = other.m_take;
    m_keptInMemory = other.m_keptInMemory;
    adoptTasks(other);
}

const Outcome<Recording> &Results::analysis(const QString &path, int track, const AnalysisSettings &settings)
{
    return m_recording.get({path, track, {}, settings},
                           [=](const Job &job, const auto &) {
                               return blaming(path, [&] { return analyse(sourceOf(path, track), settings, job); });
                           },
                           {.file = path});
}

const Outcome<SingleNote> &Results::singleNote(const QString &path, int track, const AnalysisSettings &settings)
{
    return m_singleNote.get({path, track, settings},
                            [=](const Job &job, const auto &) {
                                return blaming(
                                    path, [&] { return analyseSingleNoteWith(sourceOf(path, track), settings, job); });
                            },
                            {.file = path});
}

const Recording &Results::analysed(const State &state)
{
    const std::shared_ptr<const Recording> &value = recording(state.recording).value;
    if (!value)
        refuse("There is no analysed recording yet");
    return *value;
}

GridFrame Results::sharesAtCursor(const State &state, bool perMoment)
{
    return normalisedFrame(analysed(state), frameAt(state.view.cursor), perMoment);
}

const std::vector<Swing> &Results::waveform(const State &state, Passage shown, int columns)
{
    return m_waveform.get({{keyOf(state.recording), shown}, columns},
                          [&] { return pooledWaveform(analysed(state), shown.from, shown.to, columns); });
}

Complex Results::partialsAtCursor(const State &state, std::optional<Hertz> ofPitch)
{
    return partialsAt(analysed(state), state.view.cursor, ofPitch);
}

Seconds Results::clearestMoment(const State &state)
{
    const Passage selected = selection(state);
    return timeOfFrame(clearestFrame(analysed(state), frameAt(selected.from), frameAt(selected.to)));
}

} // namespace pitchsail
