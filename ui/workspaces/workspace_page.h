#pragma once

#include "ui/controls/chip_row.h"
#include "ui/document/slots.h"
#include "ui/views/answer_banner.h"

class QSplitter;

namespace pitchsail {

class FigurePane;

/// The frame that the workspaces share: the headline, a deck of the few controls that are always wanted, and three
/// panes.
class WorkspacePage : public QWidget {
public:
    ControlGroups &controls() const { return *m_controls; }
    const Answer &shownAnswer() const { return m_banner->answer(); }

    /// Starts or stops this workspace's main sound.
    virtual void togglePlay() = 0;
    /// What else it can play, for the menu beside Play.
    virtual std::vector<ButtonSpec> otherSounds() { return {}; }
    /// Puts the focus where the arrow keys do what the scene is for. On the page itself they change nothing.
    virtual void takeKeys() { setFocus(); }

    /// Shows the sound of that slot, and goes on playing if it was. An empty slot starts as a copy of the other.
    void chooseSlot(Slot slot);
    void hearSlot(Slot slot);
    /// Plays A and B one after the other or, where a sound has no set length, goes over to the other.
    virtual void compareSlots();
    virtual Slot soundingSlot() const { return shownSlot(state()); }
    /// Starts B as a copy of A, or keeps only the sound on show.
    void toggleSecondSlot();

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
    /// See slots.h.
    virtual void switchSlot(State &state) = 0;
    /// A pane that names a figure which the deck shows gives its room to the deck.
    virtual bool deckShows(const QString & /*figure*/) const { return false; }

    Session &session() const { return m_session; }
    const State &state() const { return m_session.state(); }
    QBoxLayout &deck() const { return *m_deckLayout; }
    /// Shown after the headline, while it is wanted.
    void addToHeadline(const ButtonSpec &spec, const std::function<bool()> &isWanted);
    /// A new line of controls on the deck.
    ControlStack &addDeckRow();
    /// A button that stays down while the sound of this name plays.
    ButtonSpec playing(const QString &text, const QString &about, const QString &name,
                       const std::function<Score()> &score) const;
    ButtonSpec showing(const QString &text, const QString &figure, int pane = 0) const;
    /// An entry of a menu that opens a group of controls.
    ButtonSpec opening(const QString &text, const QString &group) const;

private:
    QWidget *makeHeadlineRow();
    void arrangePanes();
    void placeDrawer();

    Session &m_session;
    Arrangement m_arrangement;
    ControlGroups *m_controls;
    AnswerBanner *m_banner;
    Card *m_deck;
    QBoxLayout *m_deckLayout;
    std::array<FigurePane *, paneCount> m_panes{};
    QSplitter *m_pair = nullptr;
    QSplitter *m_allPanes = nullptr;
    /// Where the drawer goes when it is a card of its own.
    QBoxLayout *m_besideDeck;
    QBoxLayout *m_besidePanes;
    QBoxLayout *m_body;
    bool m_thirdIsUsual = true;
};

} // namespace pitchsail
