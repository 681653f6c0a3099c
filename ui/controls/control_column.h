#pragma once

#include "ui/controls/control_stack.h"

class QScrollArea;

namespace pitchsail {

/// The narrow column of a workspace: groups of controls, each of which folds away under its title.
class ControlColumn : public QWidget {
public:
    explicit ControlColumn(Session &session);

    /// The id is how a lesson step asks for the group.
    ControlStack &addGroup(const QString &id, const QString &title, bool open);
    /// The same for one that stays at the top while the others scroll.
    ControlStack &addFixedGroup(const QString &id, const QString &title);
    /// The groups that `addGroups` adds fold away together, under one more title.
    void addSection(const QString &title, const std::function<void()> &addGroups);

    QStringList openGroups() const;
    /// Opens these groups and folds the others; with none named, those that start open. Presenting hides folded groups.
    void openOnly(const QStringList &ids);

private:
    struct Group {
        QString id;
        QToolButton *header;
        ControlStack *controls;
        bool startsOpen;
        /// The title of its section, if it has one.
        QToolButton *section;

        bool isWithinReach() const;
        bool isOpen() const;
    };

    QToolButton *addHeader(QVBoxLayout &layout, const QString &title);
    ControlStack &addGroupTo(QVBoxLayout &layout, const QString &id, const QString &title, bool open);
    void arrange();
    void bringIntoView(QToolButton &header);

    Session &m_session;
    QVBoxLayout *m_fixed;
    QVBoxLayout *m_scrolling;
    QScrollArea *m_area;
    std::vector<Group> m_groups;
    QToolButton *m_sectionBeingAdded = nullptr;
};

} // namespace pitchsail
