#include "ui/workspaces/workspace_page.h"

#include "ui/controls/tab_order.h"
#include "ui/figures/catalogue.h"
#include "ui/views/figure_pane.h"
#include "ui/workspaces/play_controls.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QSplitter>

namespace pitchsail {
namespace {

constexpr double leastShareOfAFigure = 0.38;

void divide(QSplitter &splitter, double firstShare)
{
    splitter.setSizes({nearestInt(10000 * firstShare), nearestInt(10000 * (1 - firstShare))});
}

QSplitter *splitOf(Qt::Orientation orientation, QWidget *first, QWidget *second, double firstShare)
{
    auto *splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);

    splitter->addWidget(first);
    splitter->addWidget(second);
    divide(*splitter, firstShare);
    return splitter;
}

} // namespace

WorkspacePage::WorkspacePage(Session &session, Workspace workspace, const Arrangement &arrangement)
    : m_session(session), m_arrangement(arrangement), m_controls(new ControlGroups(session, *this)),
      m_banner(new AnswerBanner(session)), m_deck(new Card), m_deckLayout(new QVBoxLayout(m_deck)),
      m_besideDeck(new QHBoxLayout), m_besidePanes(new QHBoxLayout), m_body(new QVBoxLayout)
{
    const int unit = spacingUnit();
    for (int index = 0; index < paneCount; ++index)
        m_panes[index] = new FigurePane(session, *m_controls, workspace, index);
    m_pair = splitOf(Qt::Horizontal, m_panes[0], m_panes[1], arrangement.firstShare);
    m_allPanes = splitOf(arrangement.third == Third::Beside ? Qt::Horizontal : Qt::Vertical, m_pair, m_panes[2],
                         1 - arrangement.thirdShare);
    m_allPanes->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_besideDeck->addLayout(m_body, 1);
    m_deck->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_deckLayout->setContentsMargins(unit, unit, unit, unit);
    m_deckLayout->setSpacing(unit / 2);

    m_body->setSpacing(unit);
    m_body->addWidget(m_deck);
    m_body->addLayout(m_besidePanes, 5);
    m_besidePanes->addWidget(m_allPanes, 1);
    m_besidePanes->setSpacing(unit);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(unit, 0, unit, unit);
    layout->setSpacing(0);
    layout->addWidget(makeHeadlineRow());
    layout->addLayout(m_besideDeck, 1);
    m_besideDeck->setSpacing(unit);

    connect(m_controls, &ControlGroups::changed, this, [this] {
        placeDrawer();
        emit m_session.changed();
    });
    // A pane that is narrow at a desk has no room for the type of a projector.
    connect(&session, &Session::appearanceChanged, this, [this, presented = session.isPresenting()]() mutable {
        if (presented != m_session.isPresenting())
            divide(*m_pair, m_session.isPresenting() ? 0.5 : m_arrangement.firstShare);
        presented = m_session.isPresenting();
    });
    if (session.isPresenting())
        divide(*m_pair, 0.5);
    session.watch(this, [this, workspace] {
        if (state().view.workspace != workspace)
            return;
        arrangePanes();
        m_banner->setAnswer(
            m_session.editor().document().hidesReadings()
                ? Answer{.headline = i18n("Make your prediction"),
                         .about = i18n("This step hides the headline and the captions until you press Reveal.")}
                : answer());
    });
}

/// Presenting hides the window's bar, so Play comes down here.
QWidget *WorkspacePage::makeHeadlineRow()
{
    auto *row = new QWidget;
    auto *play = new PlayControls(m_session, [this]() -> WorkspacePage & { return *this; });
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(m_banner, 1);
    layout->addWidget(play);
    play->hide();
    m_session.watch(row, [this, play] { play->setVisible(m_session.isPresenting()); });
    return row;
}

void WorkspacePage::addToHeadline(const ButtonSpec &spec, const std::function<bool()> &isWanted)
{
    QPushButton *button = makeButton(m_session, spec, Look::Chip);
    auto *row = qobject_cast<QBoxLayout *>(m_banner->parentWidget()->layout());
    row->insertWidget(row->count() - 1, button);
    m_session.watch(button->parentWidget(), [button, isWanted] { button->setVisible(isWanted()); });
}

void WorkspacePage::arrangePanes()
{
    const ViewState &view = state().view;
    const bool deckFills = view.editorFills && deckShows(figures::spectrum);
    bool deckHasFigure = deckFills;
    for (int index = 0; index < paneCount; ++index) {
        const bool inDeck = view.showsPane(index) && deckShows(m_panes[index]->figure());
        deckHasFigure = deckHasFigure || inDeck;
        m_panes[index]->setHidden(!view.showsPane(index) || inDeck || deckFills);
    }
    m_pair->setHidden(m_panes[0]->isHidden() && m_panes[1]->isHidden());
    m_allPanes->setHidden(m_pair->isHidden() && m_panes[2]->isHidden());
    const bool isAskedFor = m_controls->hasOpen(Home::Deck) || m_controls->hasOpen(Home::Row);
    m_deck->setVisible(deckHasFigure || (view.filledPane == 0 && (isAskedFor || !m_session.isPresenting())));

    if (const int stretch = deckHasFigure ? 5 : 0; m_body->stretch(0) != stretch)
        m_body->setStretch(0, stretch);
    if (const int stretch = m_allPanes->isHidden() ? 0 : 5; m_body->stretch(1) != stretch)
        m_body->setStretch(1, stretch);
    if (const QWidget &drawer = m_controls->drawer();
        drawer.parentWidget()->isHidden() || (m_besideDeck->indexOf(&drawer) >= 0) != m_allPanes->isHidden())
        placeDrawer();

    // A strip that suits the timeline or the keyboard would flatten any other figure.
    const auto workspace = static_cast<int>(view.workspace);
    const bool usual = view.panes[workspace][2] == usualPanes()[workspace][2];
    if (usual != m_thirdIsUsual)
        divide(*m_allPanes,
               1 - (usual ? m_arrangement.thirdShare : std::max(m_arrangement.thirdShare, leastShareOfAFigure)));
    m_thirdIsUsual = usual;
}

/// In the card of the view that it changes, if that has room. Otherwise it is a card of its own.
void WorkspacePage::placeDrawer()
{
    QWidget &drawer = m_controls->drawer();
    const auto *const holder = std::ranges::find_if(m_panes, [&](const FigurePane *pane) {
        return pane->isVisible() && m_controls->isOpen(m_controls->groupsOf(pane->figure()).value(0))
               && pane->width() > 2.4 * drawer.width() && pane->height() > drawer.width();
    });
    if (holder != m_panes.end())
        (*holder)->hold(drawer);
    else if (QBoxLayout *beside = m_allPanes->isHidden() ? m_besideDeck : m_besidePanes; beside->indexOf(&drawer) < 0)
        beside->addWidget(&drawer);
    drawer.setVisible(m_controls->hasOpen(Home::Drawer));
    if (isVisible())
        orderTabsByLayout(*window());
}

ControlStack &WorkspacePage::addDeckRow()
{
    auto *row = new ControlStack(m_session, Qt::Horizontal);
    m_deckLayout->addWidget(row);
    return *row;
}

void WorkspacePage::chooseSlot(Slot slot)
{
    if (slot == shownSlot(state()))
        return;
    const bool wasPlaying = m_session.sound().isPlaying();
    if (!m_session.editor().editDocument(i18n("Switch to %1", nameOf(slot)),
                                         [this](Document &document) { switchSlot(document.state); }))
        return;
    m_session.sound().stop();
    if (wasPlaying)
        togglePlay();
}

void WorkspacePage::hearSlot(Slot slot)
{
    m_session.sound().stop();
    chooseSlot(slot);
    togglePlay();
}

void WorkspacePage::compareSlots()
{
    if (!usesBothSlots(state()))
        refuse("B is empty. Press B to start it as a copy of A, and then change it");
    hearSlot(otherThan(shownSlot(state())));
}

void WorkspacePage::toggleSecondSlot()
{
    if (usesBothSlots(state()))
        m_session.editor().edit(i18n("Keep only this sound"), emptyOtherSlot);
    else
        chooseSlot(Slot::B);
}

ButtonSpec WorkspacePage::opening(const QString &text, const QString &group) const
{
    return {.text = text, .act = [this, group] { m_controls->open({group}); }};
}

ButtonSpec WorkspacePage::playing(const QString &text, const QString &about, const QString &name,
                                  const std::function<Score()> &score) const
{
    return {text, about, [this, name, score] { m_session.toggleScore(name, score); },
            [this, name] { return m_session.sound().isPlaying(name); }, Icon::Play};
}

ButtonSpec WorkspacePage::showing(const QString &text, const QString &figure, int pane) const
{
    return {text, figureNamed(figure).about, [this, figure, pane] {
                m_session.results().retry(false);
                m_session.editor().look([&](ViewState &view) { view.show(figure, pane); });
            }};
}

} // namespace pitchsail
