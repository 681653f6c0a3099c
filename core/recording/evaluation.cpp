#include "core/recording/evaluation.h"

#include "core/estimators/paper_estimators.h"
#include "core/recording/beyond_range.h"
#include "core/recording/moment.h"

#include <set>

namespace pitchsail {

std::vector<std::string> Evaluation::instruments() const
{
    std::set<std::string> names;
    for (const Outcome &outcome : outcomes)
        names.insert(outcome.note.instrument);
    return {names.begin(), names.end()};
}

Accuracy Evaluation::accuracy(const std::optional<std::string> &instrument) const
{
    Accuracy result;
    for (const auto &[note, answer] : outcomes) {
        if (instrument && note.instrument != *instrument)
            continue;
        ++result.total;
        result.right += answer == note.label ? 1 : 0;
        result.rightChroma += answer && answer->chroma() == note.label.chroma() ? 1 : 0;
    }
    return result;
}

SingleNote analyseSingleNote(const AudioSource &source, Method method, const Job &job)
{
    return analyseSingleNoteAmong(source, method, 0, job);
}

SingleNote analyseSingleNoteAmong(const AudioSource &source, Method method, int voices, const Job &job)
{
    const bool byShapes = kindOf(method).readsShapes;
    const Recording recording = analyse(source,
                                        {.transform = byShapes ? Transform::Paper : Transform::Sharp,
                                         .method = method,
                                         .keepGrid = byShapes,
                                         .voices = voices},
                                        job);
    SingleNote note{.pitch = recording.singlePitch(),
                    .damaged = recording.damaged,
                    .warnings = recording.warnings,
                    .track = recording.format.track};
    if (!note.pitch)
        note.beyondRange = pitchBeyondRange(recording);
    if (byShapes && !note.pitch && !note.beyondRange) {
        if (const std::optional<Note> heaviest =
                heaviestShape(recording.grid(clearestFrame(recording, 0, recording.frameCount()))))
            note.pitch = heaviest->frequency(recording.gridTuning);
    }
    return note;
}

Evaluation evaluate(const std::vector<LabelledNote> &notes, Method method, const Job &job)
{
    std::vector<std::optional<Note>> answers(notes.size());
    std::vector<std::optional<Message>> causes(notes.size());
    parallelFor(countOf(notes), job, [&](int i) {
        try {
            if (const std::optional<Hertz> pitch =
                    analyseSingleNote(fileSource(notes[i].path), method, job.quiet()).pitch)
                answers[i] = nearestNote(*pitch);
        } catch (const InputError &error) {
            causes[i] = error.message();
        }
    });
    Evaluation evaluation;
    for (std::size_t i = 0; i < notes.size(); ++i) {
        if (const std::optional<Message> &cause = causes[i])
            evaluation.failures.push_back({notes[i], *cause});
        else
            evaluation.outcomes.push_back({notes[i], answers[i]});
    }
    return evaluation;
}

} // namespace pitchsail
