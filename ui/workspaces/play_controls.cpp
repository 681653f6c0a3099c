#include "ui/workspaces/play_controls.h"

#include "ui/workspaces/workspace_page.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>

namespace pitchsail {
namespace {

/// A key of a keyboard, or a scrubbed moment, has no name.
bool isPlayingOnPurpose(Session &session)
{
    return session.sound().isPlaying() && !session.sound().isPlaying({});
}

void showOtherSounds(Session &session, WorkspacePage &page, const QWidget &under)
{
    QMenu menu(&page);
    for (const ButtonSpec &sound : page.otherSounds())
        addToMenu(menu, session, sound);
    menu.addSeparator();
    const Slot shown = shownSlot(session.state());
    const bool both = usesBothSlots(session.state());
    addToMenu(menu, session, {.text = i18n("Compare A and B") + "\tC", .act = [&page] { page.compareSlots(); }})
        ->setEnabled(both);
    addToMenu(menu, session,
              {.text = i18n("Keep only %1", nameOf(shown)) + "\tP", .act = [&page] { page.toggleSecondSlot(); }})
        ->setEnabled(both);
    menu.exec(under.mapToGlobal(under.rect().bottomLeft()));
}

QPushButton *makeSlotButton(Session &session, const std::function<WorkspacePage &()> &page, Slot slot)
{
    QPushButton *button =
        makeButton(session, {.text = nameOf(slot),
                             .act = [page, slot] { page().chooseSlot(slot); },
                             .isOn = [&session, slot] { return shownSlot(session.state()) == slot; }});
    session.watch(button, [&session, page, button, slot] {
        const bool sounds = isPlayingOnPurpose(session) && page().soundingSlot() == slot;
        const bool isEmpty = slot == Slot::B && !usesBothSlots(session.state());
        if (const Look look = sounds ? Look::Accent : Look::Plain; look != lookOf(button))
            setLook(*button, look);
        button->setFixedWidth(controlHeight());
        button->setToolTip(isEmpty ? i18n("Start a second sound as a copy of this one, to change and compare (B).")
                                   : i18n("Show and change sound %1. The %1 key plays it.", nameOf(slot)));
        button->setAccessibleDescription(sounds ? i18n("Sounding") : button->toolTip());
    });
    return button;
}

} // namespace

PlayControls::PlayControls(Session &session, const std::function<WorkspacePage &()> &page)
{
    QPushButton *play = makeButton(
        session,
        {.text = i18n("Play"),
         .about = i18n("Play the sound, or stop it (Space)."),
         .act = [&session, page] { isPlayingOnPurpose(session) ? session.sound().stop() : page().togglePlay(); },
         .isOn = [&session] { return isPlayingOnPurpose(session); },
         .icon = Icon::Play},
        Look::Accent);
    connect(play, &QPushButton::toggled, play, [play](bool on) { play->setText(on ? i18n("Stop") : i18n("Play")); });
    QPushButton *others =
        makeIconButton(session, {.text = i18n("Other things to play"), .act = [] {}, .icon = Icon::Down});
    connect(others, &QPushButton::clicked, this, [&session, page, play] { showOtherSounds(session, page(), *play); });
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(spacingUnit() / 2);
    for (QPushButton *button :
         {play, others, makeSlotButton(session, page, Slot::A), makeSlotButton(session, page, Slot::B)})
        layout->addWidget(button);
    session.watch(this, [play] {
        if (const QFont bold = typeOf(TypeSize::Body, true); bold.pixelSize() != play->font().pixelSize()) {
            play->setFont(bold);
            play->setFixedSize(play->fontMetrics().horizontalAdvance(i18n("Stop")) + 2 * controlHeight(),
                               controlHeight() + spacingUnit() / 2);
        }
    });
}

} // namespace pitchsail
