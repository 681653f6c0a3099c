#pragma once

#include "ui/controls/control_column.h"
#include "ui/views/answer_banner.h"

namespace pitchsail {

/// The frame that the workspaces share: controls on the left, the answer on top, and three panes.
class WorkspacePage : public QWidget {
public:
    ControlColumn &controls() const { return *m_controls; }
    const Answer &shownAnswer() const { return m_banner->answer(); }

    /// Starts or stops this workspace's main sound.
    virtual void togglePlay() = 0;
    /// Keeps the current result as a ghost, or lets the ghost go.
    virtual void togglePin() = 0;
    virtual bool isPinned() const = 0;
    /// Plays what is pinned, alone or in turn with the present sound. Throws InputError if there is nothing to play.
    virtual void hearPinned(bool inTurn);
    /// Puts the focus where the arrow keys do what the scene is for. On the page itself they change nothing.
    virtual void takeKeys() { setFocus(); }

protected:
    enum class Third { Beside, Below };
    struct Arrangement {
        Third third = Third::Below;
        /// The first pane's share of what the third leaves, and the third's share of the room.
        double firstShare = 0.5;
        double thirdShare = 0.3;
    };
    WorkspacePage(Session &session, Workspace workspace, const Arrangement &arrangement);

    virtual Answer answer() const = 0;
    Session &session() const { return m_session; }
    const State &state() const { return m_session.state(); }
    /// A button that stays down while the sound of this name plays.
    ButtonSpec playing(const QString &text, const QString &about, const QString &name,
                       const std::function<Score()> &score) const;
    ButtonSpec showing(const QString &text, const QString &figure, int pane = 0) const;

private:
    Session &m_session;
    ControlColumn *m_controls;
    AnswerBanner *m_banner;
    bool m_thirdIsUsual = true;
};

} // namespace pitchsail
