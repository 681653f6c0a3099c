#pragma once

#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

// Each is defined beside its page.
#define PITCHSAIL_DECLARE_PAGE(Name, key, Part) WorkspacePage *make##Name##Page(Session &session);
PITCHSAIL_WORKSPACES(PITCHSAIL_DECLARE_PAGE)
#undef PITCHSAIL_DECLARE_PAGE

inline WorkspacePage *makePage(Workspace workspace, Session &session)
{
#define PITCHSAIL_LIST_PAGE(Name, key, Part) make##Name##Page,
    constexpr std::array makers{PITCHSAIL_WORKSPACES(PITCHSAIL_LIST_PAGE)};
#undef PITCHSAIL_LIST_PAGE
    return makers[static_cast<int>(workspace)](session);
}

} // namespace pitchsail
