#include "ui/controls/control_column.h"

#include <QApplication>
#include <QBoxLayout>
#include <QToolButton>

namespace pitchsail {

ControlColumn::ControlColumn(Session &session) : m_session(session), m_layout(new QVBoxLayout(new QWidget))
{
    m_layout->setContentsMargins(8, 4, 6, 8);
    m_layout->setSpacing(3);
    m_layout->addStretch();
    m_layout->parentWidget()->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setWidget(m_layout->parentWidget());
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(&session, &Session::appearanceChanged, this, &ControlColumn::arrange);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget *, QWidget *focused) {
        if (focused != nullptr && isAncestorOf(focused) && QApplication::mouseButtons() == Qt::NoButton)
            ensureWidgetVisible(focused, 0, 20);
    });
}

ControlStack &ControlColumn::addGroup(const QString &id, const QString &title, bool open)
{
    const Group &group = m_groups.emplace_back(Group{id, new QToolButton, new ControlStack(m_session), open});
    group.header->setText(title);
    group.header->setAccessibleName(i18n("Show the controls: %1", title));
    group.header->setCheckable(true);
    group.header->setChecked(open);
    group.header->setProperty("groupHeader", true);
    group.header->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(group.header, &QToolButton::clicked, this, &ControlColumn::arrange);
    m_layout->insertWidget(m_layout->count() - 1, group.header);
    m_layout->insertWidget(m_layout->count() - 1, group.controls);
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
