#pragma once

#include "core/sound/sound_voice.h"
#include "ui/session/session.h"

#include <QTimer>
#include <QWidget>

namespace pitchsail {

/// Lets the computer's keys play the tuning's keyboard while that is on show, except in a field that takes text.
class ComputerKeys : public QObject {
public:
    ComputerKeys(Session &session, QWidget &page);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool playsOn(const QKeyEvent &event) const;
    bool takeKey(const QKeyEvent &event);
    void sound();

    Session &m_session;
    QWidget &m_page;
    /// The key that each letter holds down. A letter keeps its own oscillators, so that notes never glide.
    std::map<int, int> m_down;
    GeneratedSound m_sound;
    std::shared_ptr<SoundVoice> m_voice;
    QTimer m_release;
};

} // namespace pitchsail
