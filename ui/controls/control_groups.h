#pragma once

#include "ui/controls/control_stack.h"

#include <QSet>
#include <map>

namespace pitchsail {

/// Where a group of controls is found.
enum class Home {
    /// Always on show: in the bar, or on the deck above the views.
    Bar,
    Deck,
    /// In a row that a chip adds to the deck.
    Row,
    /// In the drawer that opens beside the views.
    Drawer,
};

struct ControlGroup {
    /// How a lesson step asks for it. A released one never changes.
    QString id;
    QString title;
    Home home = Home::Drawer;
    /// The views from whose corner it opens.
    QStringList figures;
    ControlStack *controls = nullptr;
};

/// A workspace's controls, and which groups of them are open.
class ControlGroups : public QObject {
    Q_OBJECT

public:
    ControlGroups(Session &session, QWidget &page);

    /// A group in the drawer.
    ControlStack &addGroup(const QString &id, const QString &title, const QStringList &figures = {});
    /// A group in rows().
    ControlStack &addRow(const QString &id, const QString &title);
    /// Names controls that the page lays out itself, so that a lesson step can ask for them.
    void addPermanent(const QString &id, Home home = Home::Deck);
    /// For the id of a group that has since been split: which of its parts to open.
    void addAlias(const QString &id, const std::function<QString()> &meant) { m_aliases[id] = meant; }

    const std::vector<ControlGroup> &groups() const { return m_groups; }
    QStringList groupsOf(const QString &figure) const;
    QStringList openGroups() const;
    bool isOpen(const QString &id) const { return m_open.contains(id); }
    bool hasOpen(Home home) const;
    /// With none named, only the permanent ones. Presenting hides even those, unless they are named.
    void openOnly(const QStringList &ids);
    /// Opens these, which share a home, in place of whatever is open there.
    void open(const QStringList &ids);
    void toggle(const QStringList &ids);
    void close(Home home);

    /// The page places these two. Each hides itself while it has nothing open.
    QWidget &drawer() const { return *m_drawer; }
    QWidget &rows() const { return *m_rows; }

signals:
    void changed();

private:
    void arrange();

    Session &m_session;
    QWidget *m_drawer;
    QWidget *m_rows;
    QLabel *m_drawerTitle;
    QBoxLayout *m_drawerList;
    std::vector<ControlGroup> m_groups;
    std::map<QString, QLabel *> m_headings;
    std::map<QString, std::function<QString()>> m_aliases;
    QSet<QString> m_open;
};

} // namespace pitchsail
