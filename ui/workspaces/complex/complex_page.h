#pragma once

#include "ui/workspaces/complex/complex_player.h"
#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// What pitch do these tones make together, and why?
class ComplexPage : public WorkspacePage {
public:
    explicit ComplexPage(Session &session);

    void togglePlay() override;
    std::vector<ButtonSpec> otherSounds() override;
    void takeKeys() override;
    void compareSlots() override;
    Slot soundingSlot() const override { return m_player.soundingSlot(); }

protected:
    Answer answer() const override;
    void switchSlot(State &state) override { switchComplexSlot(state); }
    bool deckShows(const QString &figure) const override { return figure == figures::spectrum; }

private:
    void addHeadlineButtons();
    void addLevelControls();
    void addTuneControls();
    void addStepControls();
    void addViewControls();
    void addSweepControls();
    void addTestingControls();
    void addListeningControls();
    void addModelControls();
    int additionCount(const State &state) const;
    void stepBy(int stages);
    void addBendControls();
    void addShapeControls();

    ComplexPlayer m_player;
};

} // namespace pitchsail
