#pragma once

#include "ui/document/workspaces/complex_state.h"
#include "ui/document/workspaces/grid_state.h"
#include "ui/document/workspaces/interval_state.h"
#include "ui/document/workspaces/recording_state.h"

namespace pitchsail {

// Every workspace, in the order of the tabs: its name, its key, and the type of its state. Adding one takes a line
// here, and its state's header above.
// clang-format off
#define PITCHSAIL_WORKSPACES(X) \
    X(Complex, complex, ComplexState) \
    X(Recording, recording, RecordingState) \
    X(Grid, grid, GridState) \
    X(Intervals, intervals, IntervalState) \
    // A released key never changes.
// clang-format on

#define PITCHSAIL_WORKSPACE_NAME(Name, key, Part) Name,
enum class Workspace { PITCHSAIL_WORKSPACES(PITCHSAIL_WORKSPACE_NAME) };
#undef PITCHSAIL_WORKSPACE_NAME

#define PITCHSAIL_WORKSPACE_KIND(Name, key, Part) Part::kind,
/// In the order of Workspace.
inline constexpr std::array workspaceKinds{PITCHSAIL_WORKSPACES(PITCHSAIL_WORKSPACE_KIND)};
#undef PITCHSAIL_WORKSPACE_KIND

inline constexpr int workspaceCount = static_cast<int>(workspaceKinds.size());

} // namespace pitchsail
