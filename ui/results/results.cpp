#include "ui/results/results.h"

#include "core/complex/fundamental.h"
#include "core/complex/rivals.h"
#include "core/estimators/paper_estimators.h"
#include "ui/document/files.h"
#include "ui/document/sounds.h"
#include "ui/document/tables.h"

namespace pitchsail {
namespace {

constexpr Seconds livePassage{8};
constexpr Seconds longestComparison{30};

} // namespace

const ComputedPitch &Results::pitch(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    return m_pitch.get({tones, complex.scale}, [&] { return computePitch(tones, complex.scale); });
}

const Addition *Results::addition(const ComplexState &complex)
{
    const std::vector<Addition> &steps = pitch(complex).steps;
    if (steps.empty())
        return nullptr;
    return complex.addition == 0 ? &steps.back() : &steps[std::min(complex.addition, countOf(steps)) - 1];
}

const RivalPitches &Results::rivals(const ComplexState &complex)
{
    const Complex tones = complex.sounding();
    const Hertz lowest = complex.scale.lowestFrequency;
    return m_rivals.get({tones, complex.scale}, [&] {
        return RivalPitches{commonFundamental(tones), autocorrelationPitch(tones, lowest),
                            templatePitch(tones, lowest)};
    });
}

const Outcome<PhaseResponse> &Results::phaseResponse(const ComplexState &complex)
{
    const int tone = complex.existing({ParameterKind::PhaseAngle, complex.phaseTone - 1}).tone;
    Complex tones = complex.sounding();
    tones[tone].phase = Phase(0); // the curve does not depend on where on it we are
    return m_phaseResponse.get({{tones, complex.scale}, tone},
                               [tones, tone, scale = complex.scale](const Job &job, const auto &) {
                                   return pitchsail::phaseResponse(tones, tone, scale, job);
                               });
}

const Outcome<PitchMap> &Results::pitchMap(const ComplexState &complex)
{
    Complex tones = complex.sounding();
    const SweepAxis across = naturalAxis(complex.existing(complex.mapAcross), tones, complex.scale);
    const SweepAxis up = naturalAxis(complex.existing(complex.mapUp), tones, complex.scale);
    for (const SweepAxis &axis : {across, up}) {
        if (!axis.parameter.isFrequency()) // so that clicking on the map does not redo it
            axis.parameter.set(tones, axis.to, complex.scale);
    }
    return m_pitchMap.get(
        {{tones, complex.scale}, across, up}, [=, scale = complex.scale](const Job &job, const auto &publish) {
            for (const int coarseness : {10, 4})
                publish(pitchsail::pitchMap(tones, scale, across, up, 360 / coarseness, 200 / coarseness, job.quiet()));
            return pitchsail::pitchMap(tones, scale, across, up, 360, 200, job);
        });
}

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
        return m_recording.get({state.path, state.generated, settings}, [take = kept->second, settings](
                                                                            const Job &job, const auto &publish) {
            return analyse(memorySource(take->sound(Seconds(0), take->duration)), settings, job, publish);
        });
    return m_recording.get({state.path, state.generated, settings},
                           [state](const Job &job, const auto &publish) {
                               return at(state.path,
                                         [&] { return analyse(sourceOf(state), state.settings(), job, publish); });
                           },
                           {.file = state.path});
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

void Results::forgetEvaluation()
{
    m_evaluation.forget();
    emit changed();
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
    return m_comparison.get(
        {keyOf(state.recording), chosen},
        [chosen, sound = recording(state.recording).value](const Job &job, const auto &) {
            MethodComparison comparison{chosen, {}};
            for (const Method method : {Method::Best, Method::Naive, Method::Simple, Method::Hps}) {
                job.report(countOf(comparison.methods) / 4.0);
                comparison.methods.emplace_back(
                    method, transcribePassage(*sound, method, frameAt(chosen.from), frameAt(chosen.to)));
            }
            return comparison;
        },
        onRecording(state));
}

const Outcome<std::vector<MelodyStep>> &Results::melody(const State &state)
{
    const Passage chosen = selection(state);
    const std::optional<Note> start = state.intervals.melodyStart;
    return m_melody.get(
        {{keyOf(state.recording), chosen}, start},
        [chosen, start, sound = recording(state.recording).value](const Job &job, const auto &) {
            return melodyOf(*sound, chosen.from, chosen.to, start, job);
        },
        onRecording(state));
}

const Outcome<std::vector<HarmonicSeries>> &Results::twoNotes(const State &state)
{
    constexpr Seconds half{0.25};
    const Passage chosen =
        state.recording.hasSelection() ? selection(state) : Passage{state.view.cursor - half, state.view.cursor + half};
    return m_twoNotes.get(
        {keyOf(state.recording), chosen},
        [chosen, sound = recording(state.recording).value](const Job &, const auto &) {
            return separateTwoNotes(sound->sound(chosen.from, std::min(chosen.to, chosen.from + longestIntervalNote)));
        },
        onRecording(state));
}

const Outcome<Simulation> &Results::simulation(const GridState &grid)
{
    return m_simulation.get(grid.simulation, [settings = grid.simulation](const Job &job, const auto &) {
        return simulate(settings, job);
    });
}

const Outcome<Evaluation> &Results::evaluation(const GridState &grid)
{
    return m_evaluation.get({grid.index, grid.method},
                            [index = grid.index, method = grid.method](const Job &job, const auto &) {
                                return evaluate(loadIndex(index), method, job);
                            },
                            {.file = grid.index});
}

const Outcome<NoteSound> &Results::note(const State &state, int which)
{
    const IntervalNote &chosen = which == 0 ? state.intervals.first : state.intervals.second;
    if (chosen.source == NoteSource::Synthesised)
        return m_synthesised[which].get(
            chosen, [&] { return Outcome<NoteSound>::complete(std::make_shared<NoteSound>(synthesisedNote(chosen))); });
    if (chosen.source == NoteSource::File)
        return m_notes[which].get({chosen, {}}, [chosen](const Job &job, const auto &) { return soundOf(chosen, job); },
                                  {.file = chosen.path});
    return m_notes[which].get(
        {chosen, keyOf(state.recording)},
        [chosen, sound = recording(state.recording).value](const Job &job, const auto &) {
            Samples samples =
                sound ? sound->sound(chosen.from, std::min(chosen.to, chosen.from + longestIntervalNote)) : Samples();
            return samples.empty() ? NoteSound() : measureNote(memorySource(std::move(samples)), job);
        },
        onRecording(state));
}

std::optional<IntervalReading> Results::interval(const State &state)
{
    const std::shared_ptr<const NoteSound> first = note(state, 0).value;
    const std::shared_ptr<const NoteSound> second = note(state, 1).value;
    if (!first || !second)
        return std::nullopt;
    const std::optional<HarmonicSeries> &from = first->series;
    const std::optional<HarmonicSeries> &to = second->series;
    return from && to ? std::optional(readInterval(*from, *to)) : std::nullopt;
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

} // namespace pitchsail
