#include "ui/export/handout_sound.h"

#include "core/sound/sample_voice.h"
#include "ui/document/tuned_keyboard.h"
#include "ui/figures/grid/grid_marks.h"

namespace pitchsail {
namespace {

constexpr Seconds steadyClip{4};
/// For a sound that goes somewhere: a glide, or music.
constexpr Seconds movingClip{12};

std::vector<Samples> clipOfGenerated(const GeneratedSound &sound)
{
    return renderChannels(sound, sound.change.glide == Cents(0) ? steadyClip : movingClip);
}

Samples clipOfRecording(const State &state, Results &results)
{
    const Recording &recording = results.recording.analysed(state);
    const RecordingState &chosen = state.recording;
    const Passage span = chosen.hasSelection() ? Passage{.from = chosen.selectionFrom,
                                                         .to = std::min(chosen.selectionTo, recording.duration)}
                                               : Passage{.from = Seconds(0), .to = recording.duration};
    // A reader cannot move the cursor back, so a passage that fits is given whole.
    const Seconds start = std::max(span.from, std::min(state.view.cursor, span.to - movingClip));
    Samples piece(static_cast<std::size_t>(sampleAt(std::clamp(span.to - start, Seconds(0), movingClip))));
    recording.readSound(sampleAt(start), piece);
    Samples faded;
    mixInto(faded, 0, piece, headroom);
    return faded;
}

Samples clipOfInterval(const State &state, Results &results)
{
    if (showsHeldKeys(state.view))
        return renderScore(TunedKeyboard(state).chord(state.view.heldKeys, steadyClip));
    if (const GeneratedSound both = steadySoundOf(state, results); !both.isEmpty())
        return renderSound(both, steadyClip);
    Samples mixed;
    for (const int which : {0, 1}) {
        if (const std::shared_ptr<const NoteSound> note = results.intervals.note(state, which).value)
            mixInto(mixed, 0, note->sound, headroom / 2);
    }
    return mixed;
}

std::vector<Samples> clipOfWorkspace(const State &state, Results &results)
{
    switch (state.view.workspace) {
    case Workspace::Complex:
        return clipOfGenerated(state.complex.soundAsPlayed());
    case Workspace::Recording:
        return {clipOfRecording(state, results)};
    case Workspace::Grid:
        return {renderScore(chordScore(state.grid.notes, state.notation))};
    case Workspace::Intervals:
        return {clipOfInterval(state, results)};
    default:
        return {};
    }
}

} // namespace

GeneratedSound steadySoundOf(const State &state, Results &results)
{
    if (state.view.workspace == Workspace::Complex)
        return state.complex.soundAsPlayed();
    GeneratedSound both;
    if (state.view.workspace != Workspace::Intervals || state.intervals.first.source != NoteSource::Synthesised
        || state.intervals.second.source != NoteSource::Synthesised)
        return both;
    if (const std::optional<PresentDyad> present = results.intervals.dyad(state)) {
        for (const IntervalNote &note : present->notes)
            std::ranges::copy(note.partials(), std::back_inserter(both.partials));
    }
    return both.atFullLevel();
}

std::vector<Samples> handoutSoundOf(const State &state, Results &results)
{
    std::vector<Samples> channels = clipOfWorkspace(state, results);
    const auto isSilent = [](const Samples &sound) { return std::ranges::count(sound, 0.0F) == std::ssize(sound); };
    if (std::ranges::all_of(channels, isSilent))
        channels.clear();
    return channels;
}

} // namespace pitchsail
