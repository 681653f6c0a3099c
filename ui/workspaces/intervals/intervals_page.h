#pragma once

#include "core/sound/sound_voice.h"
#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// How far apart are two notes, in any unit?
class IntervalsPage : public WorkspacePage {
public:
    explicit IntervalsPage(Session &session);

    void togglePlay() override;
    void togglePin() override;
    bool isPinned() const override { return state().intervals.pinned.has_value(); }

protected:
    Answer answer() const override;

private:
    void addNoteControls(int which);
    void addTuningControls();
    void play(bool together);
    bool bothSynthesised() const;
    void followWithSound();
    void sendToComplex();

    std::shared_ptr<SoundVoice> m_voice;
};

} // namespace pitchsail
