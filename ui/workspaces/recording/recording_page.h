#pragma once

#include "ui/workspaces/recording/transport.h"
#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// What notes are in this sound, over time?
class RecordingPage : public WorkspacePage {
public:
    explicit RecordingPage(Session &session);

    void togglePlay() override { m_transport->togglePlay(); }
    std::vector<ButtonSpec> otherSounds() override;

protected:
    Answer answer() const override;
    void switchSlot(State &state) override;

private:
    void addSourceControls();
    void addChips();
    std::vector<ButtonSpec> familySounds();
    void addTrackChoice(ControlStack &stack);
    void addTimelineControls();

    void addAnalysisControls();
    void addSendingControls();
    void addSavingControls();
    /// Throws InputError while there is none.
    Recording recording() const;
    Seconds duration() const;
    void sendToComplex(std::optional<Hertz> ofPitch);
    void warnOfOmissions();

    Transport *m_transport;
    QString m_warnedAbout;
};

} // namespace pitchsail
