#pragma once

#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// When do harmonics fake a note that nobody played?
class GridPage : public WorkspacePage {
public:
    explicit GridPage(Session &session);

    void togglePlay() override;

protected:
    Answer answer() const override;
    void switchSlot(State &state) override { switchGridSlot(state); }

private:
    void addNoteControls();
    void addShapeControls();
    void addExplainingControls();
    void addSimulationControls();
    void addEvaluationControls();
};

} // namespace pitchsail
