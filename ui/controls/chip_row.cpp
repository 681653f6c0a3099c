#include "ui/controls/chip_row.h"

#include "ui/controls/typed_text.h"

#include <QAction>
#include <QMenu>

namespace pitchsail {

ChipRow::ChipRow(Session &session, ControlGroups &groups) : m_session(session), m_groups(groups)
{
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    const auto setType = [this] { setFont(typeOf(m_session.isPresenting() ? TypeSize::Body : TypeSize::Small)); };
    setType();
    connect(&session, &Session::appearanceChanged, this, setType);
}

QAction *ChipRow::addRoundAction(const QString &text, const QString &about)
{
    QAction *action = addAction(text);
    action->setToolTip(about);
    QWidget *chip = widgetForAction(action);
    setLook(*chip, Look::Chip);
    chip->setAccessibleName(text);
    chip->setAccessibleDescription(about);
    chip->setFocusPolicy(Qt::TabFocus);
    return action;
}

void ChipRow::addChip(const QString &group, const QString &text, const QString &about,
                      const std::function<bool(const State &)> &inForce)
{
    QAction *action = addRoundAction(text, about);
    action->setCheckable(true);
    action->setData(group);
    connect(action, &QAction::triggered, this, [this, group] { m_groups.toggle({group}); });
    connect(&m_groups, &ControlGroups::changed, action,
            [this, action, group] { action->setChecked(m_groups.isOpen(group)); });
    if (m_menu != nullptr) {
        m_menu->addAction(text, action, &QAction::trigger)->setToolTip(about);
        action->setVisible(false);
    }
    if (!inForce)
        return;
    const QIcon idle = iconOf(Icon::Plus, QPalette::PlaceholderText);
    const QIcon lit = iconOf(Icon::Dot, QPalette::Highlight);
    action->setIcon(idle);
    m_session.watch(this, [=, this, waitsInMenu = m_menu != nullptr] {
        action->setVisible(!waitsInMenu || action->isChecked() || inForce(m_session.state()));
        if (const QIcon &wanted = inForce(m_session.state()) ? lit : idle;
            wanted.cacheKey() != action->icon().cacheKey())
            action->setIcon(wanted);
    });
}

QAction *ChipRow::addChip(const ButtonSpec &spec)
{
    QAction *action = addRoundAction(spec.text, spec.about);
    action->setIcon(iconOf(spec.icon));
    connect(action, &QAction::triggered, this, [this, act = spec.act] {
        enterTypedValue(*window());
        m_session.attempt(act);
    });
    return action;
}

void ChipRow::addMenuChip(const QString &text, const QString &about)
{
    QAction *action = addRoundAction(text, about);
    action->setIcon(iconOf(Icon::Down, QPalette::PlaceholderText));
    m_menu = new QMenu(this);
    m_menu->setToolTipsVisible(true);
    connect(action, &QAction::triggered, this,
            [this, action] { m_menu->exec(mapToGlobal(actionGeometry(action).bottomLeft())); });
}

} // namespace pitchsail
