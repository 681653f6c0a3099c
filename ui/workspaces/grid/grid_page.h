#pragma once

#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// When do harmonics fake a note that nobody played?
class GridPage : public WorkspacePage {
public:
    explicit GridPage(Session &session);

    void togglePlay() override;
    void togglePin() override;
    bool isPinned() const override { return !state().grid.pinned.empty(); }

protected:
    Answer answer() const override;

private:
    void addNoteControls();
    void addShapeControls();
    void addExplainingControls();
    void addSimulationControls();
    void addEvaluationControls();
};

} // namespace pitchsail
