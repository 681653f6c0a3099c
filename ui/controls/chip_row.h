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
    void addChip(const ButtonSpec &spec);

private:
    QAction *addRoundAction(const QString &text, const QString &about);

    Session &m_session;
    ControlGroups &m_groups;
};

} // namespace pitchsail
