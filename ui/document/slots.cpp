#include "ui/document/slots.h"

#include "ui/text/i18n.h"

namespace pitchsail {

QString nameOf(Slot slot)
{
    return slot == Slot::A ? i18n("A") : i18n("B");
}

bool usesBothSlots(const State &state)
{
    switch (state.view.workspace) {
    case Workspace::Complex:
        return !state.complex.pinned.empty();
    case Workspace::Recording:
        return state.recording.pinnedRecording || !state.recording.pinned.empty();
    case Workspace::Grid:
        return !state.grid.pinned.empty();
    case Workspace::Intervals:
        break;
    }
    return state.intervals.pinnedNotes || state.intervals.pinned;
}

Slot shownSlot(const State &state)
{
    bool pinnedIsB = false;
    State::forEachWorkspace([&](Workspace workspace, const char *, auto part) {
        if (workspace == state.view.workspace)
            pinnedIsB = (state.*part).pinnedIsB;
    });
    return usesBothSlots(state) && !pinnedIsB ? Slot::B : Slot::A;
}

void switchComplexSlot(State &state)
{
    if (state.complex.pinned.empty())
        state.complex.togglePin();
    else
        state.complex.swapWithPinned();
}

void switchRecordingSlot(State &state, const std::vector<Note> &notesAtCursor)
{
    RecordingState &recording = state.recording;
    ViewState &view = state.view;
    recording.pinnedIsB = shownSlot(state) == Slot::B;
    recording.pinned = notesAtCursor;
    auto shown =
        std::tie(recording.path, recording.generated, recording.track, recording.channel, recording.tuning,
                 recording.voices, recording.selectionFrom, recording.selectionTo, view.cursor, view.from, view.to);
    const KeptRecording left = std::apply([](const auto &...values) { return KeptRecording{values...}; }, shown);
    const KeptRecording other = recording.pinnedRecording.value_or(left);
    shown = std::tie(other.path, other.generated, other.track, other.channel, other.tuning, other.voices,
                     other.selectionFrom, other.selectionTo, other.cursor, other.from, other.to);
    recording.pinnedRecording = left;
    view.chosenNote.reset();
    if (other.path != left.path)
        recording.peaks = {};
}

void switchGridSlot(State &state)
{
    GridState &grid = state.grid;
    const std::vector<Note> other = grid.pinned.empty() ? grid.notes : grid.pinned;
    grid.pinnedIsB = shownSlot(state) == Slot::B;
    grid.pinned = grid.notes;
    if (other != grid.notes)
        grid.setNotes(other);
}

void switchIntervalSlot(State &state, std::optional<Cents> measured)
{
    IntervalState &intervals = state.intervals;
    intervals.pinnedIsB = shownSlot(state) == Slot::B;
    const KeptNotes left{.first = intervals.first, .second = intervals.second};
    if (intervals.pinnedNotes) {
        intervals.first = intervals.pinnedNotes->first;
        intervals.second = intervals.pinnedNotes->second;
    } else if (intervals.pinned) {
        intervals.setInterval(intervals.first.pitch, ratioOf(*intervals.pinned));
    }
    intervals.pinnedNotes = left;
    intervals.pinned = measured;
}

void emptyOtherSlot(State &state)
{
    if (!usesBothSlots(state))
        return;
    switch (state.view.workspace) {
    case Workspace::Complex:
        state.complex.togglePin();
        break;
    case Workspace::Recording:
        state.recording.pinned.clear();
        state.recording.pinnedRecording.reset();
        state.recording.pinnedIsB = false;
        break;
    case Workspace::Grid:
        state.grid.pinned.clear();
        state.grid.pinnedIsB = false;
        break;
    case Workspace::Intervals:
        state.intervals.pinned.reset();
        state.intervals.pinnedNotes.reset();
        state.intervals.pinnedIsB = false;
        break;
    }
}

void keepOwnSlots(const State &left, const State &given, State &scene)
{
    const State empty;
    const auto keep = [&](const auto &slotOf) {
        if (slotOf(given) == slotOf(empty) && slotOf(std::as_const(scene)) == slotOf(empty))
            slotOf(scene) = slotOf(left);
    };
    keep([](auto &state) {
        return std::tie(state.complex.pinned, state.complex.pinnedSound, state.complex.pinnedSetup,
                        state.complex.pinnedIsB);
    });
    keep([](auto &state) {
        return std::tie(state.recording.pinned, state.recording.pinnedRecording, state.recording.pinnedIsB);
    });
    keep([](auto &state) { return std::tie(state.grid.pinned, state.grid.pinnedIsB); });
    keep([](auto &state) {
        return std::tie(state.intervals.pinned, state.intervals.pinnedNotes, state.intervals.pinnedIsB);
    });
}

std::optional<State> withOtherSound(State state)
{
    if (state.view.workspace == Workspace::Complex && usesBothSlots(state))
        switchComplexSlot(state);
    else if (state.view.workspace == Workspace::Recording && state.recording.pinnedRecording)
        switchRecordingSlot(state, {});
    else
        return std::nullopt;
    emptyOtherSlot(state);
    return state;
}

} // namespace pitchsail
