#include "core/recording/evaluation.h"

#include "core/estimators/paper_estimators.h"
#include "core/recording/beyond_range.h"
#include "core/recording/mains_hum.h"
#include "core/recording/moment.h"

#include <cctype>
#include <set>

namespace pitchsail {

bool LabelledNote::isOutlier() const
{
    std::string words = instrument + ' ' + technique;
    for (char &letter : words)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return words.find("pizz") != std::string::npos || words.find("tuba") != std::string::npos;
}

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

Accuracy Evaluation::accuracyWithoutOutliers() const
{
    Evaluation rest = *this;
    std::erase_if(rest.outcomes, [](const Outcome &outcome) { return outcome.note.isOutlier(); });
    return rest.accuracy();
}

SingleNote analyseSingleNote(const AudioSource &source, Method method, const Job &job)
{
    return analyseSingleNoteWith(source, {.method = method}, job);
}

SingleNote analyseSingleNoteWith(const AudioSource &source, AnalysisSettings settings, const Job &job)
{
    const bool byShapes = kindOf(settings.method).readsShapes;
    settings.transform = byShapes ? Transform::Paper : Transform::Sharp;
    settings.keepGrid = byShapes;
    const Recording recording = analyse(source, settings, job);
    SingleNote note{.pitch = recording.singlePitch(),
                    .damaged = recording.damaged,
                    .warnings = recording.warnings,
                    .track = recording.format.track};
    if (const std::optional<HumReport> report = humOf(recording))
        note.hum = report->hum;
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
    return evaluateWith(notes, {.method = method}, job);
}

Evaluation evaluateWith(const std::vector<LabelledNote> &notes, const AnalysisSettings &settings, const Job &job)
{
    std::vector<std::optional<Note>> answers(notes.size());
    std::vector<std::optional<Message>> causes(notes.size());
    parallelFor(countOf(notes), job, [&](int i) {
        try {
            if (const std::optional<Hertz> pitch =
                    analyseSingleNoteWith(fileSource(notes[i].path), settings, job.quiet()).pitch)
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
