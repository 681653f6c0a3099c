#pragma once

#include "ui/controls/control_groups.h"

#include <QToolBar>

namespace pitchsail {

/// A line of chips, each of which opens a group of controls. Those that have no room go into a menu at its end.
class ChipRow : public QToolBar {
public:
    ChipRow(Session &session, ControlGroups &groups);

    /// It has a dot while what its controls do is `inForce`.
    void addChip(const QString &group, const QString &text, const QString &about,
                 const std::function<bool(const State &)> &inForce = {});
    /// One that acts at once.
    QAction *addChip(const ButtonSpec &spec);
    /// Adds a chip with a menu, in which the chips that come after it wait while they are neither open nor in force.
    void addMenuChip(const QString &text, const QString &about);

private:
    QAction *addRoundAction(const QString &text, const QString &about);

    Session &m_session;
    ControlGroups &m_groups;
    QMenu *m_menu = nullptr;
};

} // namespace pitchsail
