#include "ui/controls/control_column.h"

#include <QApplication>
#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScreen>
#include <QScrollArea>
#include <QToolButton>

namespace pitchsail {

ControlColumn::ControlColumn(Session &session)
    : m_session(session), m_fixed(new QVBoxLayout), m_scrolling(new QVBoxLayout), m_area(new QScrollArea)
{
    auto *content = new QWidget;
    auto *contentLayout = new QVBoxLayout(content);
    contentLayout->setContentsMargins(8, 0, 6, 8);
    contentLayout->addLayout(m_scrolling);
    contentLayout->addStretch();
    content->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    m_area->setWidget(content);
    m_area->setWidgetResizable(true);
    m_area->setFrameShape(QFrame::NoFrame);
    m_area->setFocusPolicy(Qt::NoFocus);
    m_area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 4, 0, 0);
    layout->setSpacing(3);
    layout->addLayout(m_fixed);
    layout->addWidget(m_area, 1);
    m_fixed->setContentsMargins(8, 0, 6, 0);
    m_fixed->setSpacing(3);
    m_scrolling->setSpacing(3);
    connect(&session, &Session::appearanceChanged, this, &ControlColumn::arrange);
    connect(qApp, &QApplication::focusChanged, m_area, [this](QWidget *, QWidget *focused) {
        if (focused != nullptr && m_area->isAncestorOf(focused) && QApplication::mouseButtons() == Qt::NoButton)
            m_area->ensureWidgetVisible(focused, 0, 20);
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

void ControlColumn::addSection(const QString &title, const std::function<void()> &addGroups)
{
    const QScopedValueRollback adding(m_sectionBeingAdded, addHeader(*m_scrolling, title));
    addGroups();
}

QToolButton *ControlColumn::addHeader(QVBoxLayout &layout, const QString &title)
{
    auto *header = new QToolButton;
    header->setText(title);
    header->setAccessibleName(i18n("Show the controls: %1", title));
    header->setCheckable(true);
    header->setProperty("groupHeader", true);
    header->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(header, &QToolButton::clicked, this, [this, header](bool open) {
        arrange();
        emit m_session.changed();
        if (open) // once it has been laid out
            QTimer::singleShot(30, header, [this, header] { bringIntoView(*header); });
    });
    layout.addWidget(header);
    return header;
}

ControlStack &ControlColumn::addGroupTo(QVBoxLayout &layout, const QString &id, const QString &title, bool open)
{
    const Group &group = m_groups.emplace_back(Group{.id = id,
                                                     .header = addHeader(layout, title),
                                                     .controls = new ControlStack(m_session),
                                                     .startsOpen = open,
                                                     .section = m_sectionBeingAdded});
    group.header->setChecked(open);
    layout.addWidget(group.controls);
    arrange();
    return *group.controls;
}

/// What a title has just opened, or as much as fits below the title.
void ControlColumn::bringIntoView(QToolButton &header)
{
    for (const Group &group : m_groups) {
        if (group.header == &header || group.section == &header)
            m_area->ensureWidgetVisible(group.isOpen() ? static_cast<QWidget *>(group.controls) : group.header, 0, 0);
    }
    m_area->ensureWidgetVisible(&header, 0, 0);
}

bool ControlColumn::Group::isWithinReach() const
{
    return section == nullptr || section->isChecked();
}

bool ControlColumn::Group::isOpen() const
{
    return isWithinReach() && header->isChecked();
}

QStringList ControlColumn::openGroups() const
{
    QStringList ids;
    for (const Group &group : m_groups) {
        if (group.isOpen())
            ids << group.id;
    }
    return ids;
}

void ControlColumn::openOnly(const QStringList &ids)
{
    for (const Group &group : m_groups) {
        group.header->setChecked(ids.isEmpty() ? group.startsOpen : ids.contains(group.id));
        if (group.section != nullptr)
            group.section->setChecked(false);
    }
    for (const Group &group : m_groups) {
        if (group.section != nullptr && group.header->isChecked())
            group.section->setChecked(true);
    }
    arrange();
}

void ControlColumn::arrange()
{
    const bool presenting = m_session.isPresenting();
    const QSize wall = screen()->size();
    const double presentedLines = 2 * wall.width() > 3 * wall.height() ? 17.5 : 15.5;
    setFixedWidth(nearestInt(QFontMetrics(QApplication::font()).height() * (presenting ? presentedLines : 18.5)));
    setHidden(presenting && openGroups().isEmpty() && parentWidget() != nullptr);
    for (const Group &group : m_groups) {
        group.header->setProperty("indented", group.section != nullptr && !presenting);
        group.header->setHidden(presenting ? !group.isOpen() : !group.isWithinReach());
        group.controls->setHidden(!group.isOpen());
        if (group.section != nullptr)
            group.section->setHidden(presenting);
    }
}

} // namespace pitchsail
