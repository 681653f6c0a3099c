#pragma once

#include "core/sound/sound_voice.h"
#include "ui/workspaces/workspace_page.h"

namespace pitchsail {

/// How far apart are two notes, in any unit?
class IntervalsPage : public WorkspacePage {
public:
    explicit IntervalsPage(Session &session);

    void togglePlay() override;
    std::vector<ButtonSpec> otherSounds() override;

protected:
    Answer answer() const override;
    void switchSlot(State &state) override;

private:
    void addNoteControls(ControlStack &row, int which);
    void addSourceControls();
    /// Returns false if the user chose no file.
    bool chooseSource(State &state, int which, NoteSource source);
    void addRoughnessControls();
    void chooseTimbreOfBoth(State &state, int index);
    void stretchBoth(State &state, double stretch);
    void addTuningControls();
    void play(bool together);
    /// Starts or stops the sound of both notes' partials, which follows every change.
    void hold(const QString &name);
    bool bothSynthesised() const;
    void followWithSound();
    void sendToComplex();

    std::shared_ptr<SoundVoice> m_voice;
};

} // namespace pitchsail
