#pragma once

#include "ui/document/state.h"

namespace pitchsail {

// Each workspace has two slots, A and B. The one on show is the workspace's own state, and the other is "pinned".

enum class Slot { A, B };

QString nameOf(Slot slot);
inline Slot otherThan(Slot slot)
{
    return slot == Slot::A ? Slot::B : Slot::A;
}

/// Of the current workspace. Until it does, only A holds a sound.
bool usesBothSlots(const State &state);
Slot shownSlot(const State &state);
/// The letter of the slot that a workspace's pinned values belong to.
QString pinnedSlotName(const auto &workspace)
{
    return nameOf(workspace.pinnedIsB ? Slot::B : Slot::A);
}

// Each of these puts the sound on show in the other slot, with what was measured of it, and shows what that slot held.
// An empty slot starts as a copy.

void switchComplexSlot(State &state);
void switchRecordingSlot(State &state, const std::vector<Note> &notesAtCursor);
void switchGridSlot(State &state);
void switchIntervalSlot(State &state, std::optional<Cents> measured);

/// Keeps only the sound on show, as A.
void emptyOtherSlot(State &state);

/// Gives a step's scene the second sounds that the user added to the last one, which began as `given`.
void keepOwnSlots(const State &left, const State &given, State &scene);

/// The same state with the other slot on show, if the workspace has two sounds that a plot can compare.
std::optional<State> withOtherSound(State state);

} // namespace pitchsail
