#pragma once

#include "ui/controls/control_stack.h"

#include <QScrollArea>

namespace pitchsail {

/// The narrow column of a workspace: groups of controls, each of which folds away under its title.
class ControlColumn : public QScrollArea {
public:
    explicit ControlColumn(Session &session);

    /// The id is how a lesson step asks for the group.
    ControlStack &addGroup(const QString &id, const QString &title, bool open);
    QStringList openGroups() const;
    /// Opens these groups and folds the others; with none named, those that start open. Presenting hides folded groups.
    void openOnly(const QStringList &ids);

private:
    struct Group {
        QString id;
        QToolButton *header;
        ControlStack *controls;
        bool startsOpen;
    };
    void arrange();

    Session &m_session;
    QVBoxLayout *m_layout;
    std::vector<Group> m_groups;
};

} // namespace pitchsail
