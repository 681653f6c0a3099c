#pragma once

#include "core/sound/sound_voice.h"
#include "ui/workspaces/workspace_page.h"

#include <QVariantAnimation>

namespace pitchsail {

/// What pitch do these tones make together, and why?
class ComplexPage : public WorkspacePage {
public:
    explicit ComplexPage(Session &session);

    void togglePlay() override;
    void togglePin() override;
    void hearPinned(bool inTurn) override;
    bool isPinned() const override { return !state().complex.pinned.empty(); }

protected:
    Answer answer() const override;

private:
    /// What the live oscillators are sounding.
    enum class Listening { Complex, Pitch, InTurn, Match, Pinned, PinnedInTurn };

    void addSoundControls();
    void addToneControls();
    void addStepControls();
    void addViewControls();
    void addListeningControls();
    void addModelControls();
    ButtonSpec listening(const QString &text, const QString &about, Listening what);
    void listenTo(Listening what);
    void followWithSound();
    GeneratedSound otherSound() const;
    void stepBy(int stages);

    std::shared_ptr<SoundVoice> m_voice;
    Listening m_listening = Listening::Complex;
    QTimer m_turnTimer;
    bool m_secondTurn = false;
    QVariantAnimation m_glide;
    Editor::Gesture m_glideGesture = Editor::noGesture;
};

} // namespace pitchsail
