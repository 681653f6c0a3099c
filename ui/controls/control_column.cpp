#include "ui/controls/control_column.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScrollArea>
#include <QToolButton>

namespace pitchsail {

ControlColumn::ControlColumn(Session &session)
    : m_session(session), m_fixed(new QVBoxLayout), m_scrolling(new QVBoxLayout)
{
    auto *area = new QScrollArea;
    auto *content = new QWidget;
    auto *contentLayout = new QVBoxLayout(content);
    contentLayout->setContentsMargins(8, 0, 6, 8);
    contentLayout->addLayout(m_scrolling);
    contentLayout->addStretch();
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(m_fixed);
    layout->addWidget(area, 1);
    m_fixed->setContentsMargins(8, 0, 6, 0);
    m_fixed->setSpacing(3);
    m_scrolling->setSpacing(3);
    connect(&session, &Session::appearanceChanged, this, &ControlColumn::arrange);
    connect(qApp, &QApplication::focusChanged, area, [area](QWidget *, QWidget *focused) {
        if (focused != nullptr && area->isAncestorOf(focused) && QApplication::mouseButtons() == Qt::NoButton)
            area->ensureWidgetVisible(focused, 0, 20);
    });
}

ControlStack &ControlColumn::addGroup(const QString &id, const QString &title, bool open)
{
    return addGroupTo(*m_scrolling, id, title, open);
}

ControlStack &ControlColumn::addFixedGroup(const QString &id, const QString &title)
{
    return addGroupTo(*m_fixed, id, title, true);
}

ControlStack &ControlColumn::addGroupTo(QVBoxLayout &layout, const QString &id, const QString &title, bool open)
{
    const Group &group = m_groups.emplace_back(Group{id, new QToolButton, new ControlStack(m_session), open});
    group.header->setText(title);
    group.header->setAccessibleName(i18n("Show the controls: %1", title));
    group.header->setCheckable(true);
    group.header->setChecked(open);
    group.header->setProperty("groupHeader", true);
    group.header->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(group.header, &QToolButton::clicked, this, &ControlColumn::arrange);
    layout.addWidget(group.header);
    layout.addWidget(group.controls);
    arrange();
    return *group.controls;
}

QStringList ControlColumn::openGroups() const
{
    QStringList ids;
    for (const Group &group : m_groups) {
        if (group.header->isChecked())
            ids << group.id;
    }
    return ids;
}

void ControlColumn::openOnly(const QStringList &ids)
{
    for (const Group &group : m_groups)
        group.header->setChecked(ids.isEmpty() ? group.startsOpen : ids.contains(group.id));
    arrange();
}

void ControlColumn::arrange()
{
    setFixedWidth(QFontMetrics(QApplication::font()).height() * (m_session.isPresenting() ? 31 : 37) / 2);
    setHidden(m_session.isPresenting() && openGroups().isEmpty() && parentWidget() != nullptr);
    for (const Group &group : m_groups) {
        group.header->setHidden(m_session.isPresenting() && !group.header->isChecked());
        group.controls->setHidden(!group.header->isChecked());
    }
}

} // namespace pitchsail
