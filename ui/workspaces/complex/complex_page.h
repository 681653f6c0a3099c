#pragma once

#include "ui/workspaces/complex/complex_player.h"
#include "ui/workspaces/workspace_page.h"

#include <QVariantAnimation>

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
    void addLevelControls();
    void addTuneControls();
    void addStepControls();
    void addViewControls();
    void addTestingControls();
    void addListeningControls();
    void addModelControls();
    void stepBy(int stages);

    ComplexPlayer m_player;
    QVariantAnimation m_glide;
    Editor::Gesture m_glideGesture = Editor::noGesture;
};

} // namespace pitchsail
