#include "ui/controls/control_groups.h"

#include "ui/text/i18n.h"

#include <QApplication>
#include <QBoxLayout>
#include <QPushButton>
#include <QScrollArea>

namespace pitchsail {

ControlGroups::ControlGroups(Session &session, QWidget &page)
    : QObject(&page), m_session(session), m_drawer(new Card), m_rows(new QWidget(&page)),
      m_drawerTitle(new ElidedLabel(QPalette::WindowText)), m_drawerList(new QVBoxLayout)
{
    const int unit = spacingUnit();
    (new QVBoxLayout(m_rows))->setContentsMargins(0, 0, 0, 0);

    auto *content = new QWidget;
    auto *contentLayout = new QVBoxLayout(content);
    contentLayout->setContentsMargins(0, 0, unit / 2, 0);
    contentLayout->addLayout(m_drawerList);
    contentLayout->addStretch();
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *area = qobject_cast<QScrollArea *>(scrolling(content));
    auto *header = new QHBoxLayout;
    header->addWidget(m_drawerTitle, 1);
    header->addWidget(makeIconButton(
        session, {.text = i18n("Close these controls"), .act = [this] { close(Home::Drawer); }, .icon = Icon::Close}));
    auto *layout = new QVBoxLayout(m_drawer);
    layout->setContentsMargins(3 * unit / 2, unit / 2, unit / 2, unit);
    layout->setSpacing(unit / 2);
    layout->addLayout(header);
    layout->addWidget(area, 1);
    area->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_drawer->setParent(&page);

    connect(&session, &Session::appearanceChanged, this, &ControlGroups::arrange);
    connect(qApp, &QApplication::focusChanged, area, [area](QWidget *, QWidget *focused) {
        if (focused != nullptr && area->isAncestorOf(focused) && QApplication::mouseButtons() == Qt::NoButton)
            area->ensureWidgetVisible(focused, 0, 20);
    });
    arrange();
}

ControlStack &ControlGroups::addGroup(const QString &id, const QString &title, const QStringList &figures)
{
    auto *controls = new ControlStack(m_session);
    m_headings[id] = new QLabel(title);
    m_headings[id]->setContentsMargins(0, spacingUnit(), 0, 0);
    for (QWidget *part : std::initializer_list<QWidget *>{m_headings[id], controls}) {
        m_drawerList->addWidget(part);
        part->hide();
    }
    m_groups.push_back({.id = id, .title = title, .figures = figures, .controls = controls});
    return *controls;
}

ControlStack &ControlGroups::addRow(const QString &id, const QString &title)
{
    auto *controls = new ControlStack(m_session, Qt::Horizontal);
    m_rows->layout()->addWidget(controls);
    controls->hide();
    m_groups.push_back({.id = id, .title = title, .home = Home::Row, .controls = controls});
    return *controls;
}

void ControlGroups::addPermanent(const QString &id, Home home)
{
    m_groups.push_back({.id = id, .home = home});
    m_open << id;
}

QStringList ControlGroups::groupsOf(const QString &figure) const
{
    QStringList ids;
    for (const ControlGroup &group : m_groups) {
        if (group.figures.contains(figure))
            ids << group.id;
    }
    return ids;
}

QStringList ControlGroups::openGroups() const
{
    QStringList ids;
    for (const ControlGroup &group : m_groups) {
        if (isOpen(group.id))
            ids << group.id;
    }
    return ids;
}

bool ControlGroups::hasOpen(Home home) const
{
    return std::ranges::any_of(m_groups,
                               [&](const ControlGroup &group) { return group.home == home && isOpen(group.id); });
}

void ControlGroups::openOnly(const QStringList &ids)
{
    m_open.clear();
    for (const QString &id : ids)
        m_open << (m_aliases.contains(id) ? m_aliases.at(id)() : id);
    for (const ControlGroup &group : m_groups) {
        if (ids.isEmpty() && group.controls == nullptr)
            m_open << group.id;
    }
    arrange();
}

void ControlGroups::open(const QStringList &ids)
{
    const auto first = std::ranges::find(m_groups, ids.value(0), &ControlGroup::id);
    for (const ControlGroup &group : m_groups) {
        if (first != m_groups.end() && group.home == first->home && group.controls != nullptr)
            m_open.remove(group.id);
    }
    m_open += QSet(ids.begin(), ids.end());
    arrange();
}

void ControlGroups::toggle(const QStringList &ids)
{
    if (!isOpen(ids.value(0)))
        return open(ids);
    m_open -= QSet(ids.begin(), ids.end());
    arrange();
}

void ControlGroups::close(Home home)
{
    for (const ControlGroup &group : m_groups) {
        if (group.home == home)
            m_open.remove(group.id);
    }
    arrange();
}

void ControlGroups::arrange()
{
    const QFont bold = typeOf(TypeSize::Body, true);
    bool hasTitle = false;
    for (const ControlGroup &group : m_groups) {
        if (group.controls != nullptr)
            group.controls->setVisible(isOpen(group.id));
        if (group.home != Home::Drawer)
            continue;
        // The first group is named by the drawer's own title.
        m_headings[group.id]->setVisible(isOpen(group.id) && hasTitle);
        m_headings[group.id]->setFont(bold);
        if (isOpen(group.id) && !hasTitle) {
            m_drawerTitle->setText(group.title);
            hasTitle = true;
        }
    }
    m_drawerTitle->setFont(bold);
    m_drawer->setFixedWidth(nearestInt(QFontMetrics(bold).height() * (m_session.isPresenting() ? 15 : 17.5)));
    m_drawer->setVisible(hasOpen(Home::Drawer));
    m_rows->setVisible(hasOpen(Home::Row));
    emit changed();
}

} // namespace pitchsail
