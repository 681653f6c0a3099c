#include "ui/views/view_corner.h"

#include "ui/controls/tab_order.h"

#include <QBoxLayout>
#include <QMenu>
#include <QPushButton>
#include <QWhatsThis>

namespace pitchsail {
namespace {

/// Says when the view shows a partial or stale result, or only part of a plot.
QLabel *noticeFor(Session &session, FigureView &view)
{
    QLabel *label = plainLabel();
    label->setAccessibleName(i18n("State of the result"));
    label->setWordWrap(false);
    label->setForegroundRole(QPalette::BrightText);
    QObject::connect(&view, &FigureView::rebuilt, label, [&session, &view, label] {
        QString notice = noticeOf(view.progress());
        if (notice.isEmpty() && session.state().view.zooms.contains(view.kind().name))
            notice = i18n("Zoomed: R shows it all");
        if (notice == label->toolTip())
            return;
        const bool fits = 3 * label->fontMetrics().horizontalAdvance(notice) < view.width();
        label->setText(fits ? notice : notice.section(':', 0, 0));
        label->setToolTip(notice);
    });
    return label;
}

} // namespace

ViewCorner::ViewCorner(Session &session, ControlGroups &groups, FigureView &view, std::optional<int> pane)
    : m_session(session), m_view(view), m_pane(pane), m_switches(new QWidget)
{
    const auto ownGroups = [&groups, &view] { return groups.groupsOf(view.kind().name); };
    QPushButton *settings =
        makeIconButton(session, {.text = i18n("Settings of this view"),
                                 .act = [=, &groups] { groups.toggle(ownGroups()); },
                                 .isOn = [=, &groups] { return groups.isOpen(ownGroups().value(0)); },
                                 .icon = Icon::Settings});
    QPushButton *more = makeIconButton(session, {.text = i18n("More for this view"),
                                                 .about = i18n("What this is, export, and more."),
                                                 .act = [this] { showMenu(mapToGlobal(rect().bottomRight())); },
                                                 .icon = Icon::More});
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addWidget(noticeFor(session, view));
    layout->addSpacing(spacingUnit() / 2);
    layout->addWidget(m_switches);
    layout->addWidget(settings);
    (new QHBoxLayout(m_switches))->setContentsMargins(0, 0, spacingUnit() / 2, 0);
    m_switches->layout()->setSpacing(spacingUnit() / 2);
    connect(&view, &FigureView::rebuilt, this, &ViewCorner::showSwitches);
    layout->addWidget(more);
    connect(&view, &FigureView::rebuilt, settings, [=] { settings->setHidden(ownGroups().isEmpty()); });
    view.setContextMenuPolicy(Qt::CustomContextMenu);
    connect(&view, &QWidget::customContextMenuRequested, this,
            [this](QPoint place) { showMenu(m_view.mapToGlobal(place)); });
}

ButtonSpec ViewCorner::buttonFor(const ViewSwitch &way) const
{
    return {.text = way.text,
            .about = way.about,
            .act = [this, &way] { m_session.editor().edit(way.text, way.toggle); },
            .isOn = [this, &way] { return way.isOn(m_session.state()); }};
}

/// Where they would crowd out the heading, they are only in the menu.
void ViewCorner::showSwitches()
{
    if (m_switchesOf != &m_view.kind()) {
        m_switchesOf = &m_view.kind();
        qDeleteAll(m_switches->findChildren<QWidget *>(Qt::FindDirectChildrenOnly));
        for (const ViewSwitch &way : m_view.kind().switches) {
            QPushButton *button = makeButton(m_session, buttonFor(way), Look::Chip);

            m_switches->layout()->addWidget(button);
            button->show();
        }
        orderTabsByLayout(*window());
    }
    if (const QFont type = typeOf(m_session.isPresenting() ? TypeSize::Body : TypeSize::Small);
        type.pixelSize() != m_switches->font().pixelSize())
        m_switches->setFont(type);
    m_switches->setVisible(m_view.width() > m_switches->sizeHint().width() + 15 * fontMetrics().height());
}

void ViewCorner::showMenu(QPoint place)
{
    const QString name = m_view.kind().name;
    const auto looking = [this](const std::function<void(ViewState &)> &change) {
        return [this, change] { m_session.editor().look(change); };
    };
    m_session.setCurrentFigure(name);
    QMenu menu(&m_view);
    menu.addAction(i18n("What is this?"), [this] {
        QWhatsThis::showText(m_view.mapToGlobal(QPoint(m_view.width() / 2, 0)),
                             "<p>" + m_view.kind().whatIsThis.toHtmlEscaped() + "</p>", &m_view);
    });
    menu.addSeparator();
    for (const ViewSwitch &way : m_view.kind().switches)
        addToMenu(menu, m_session, buttonFor(way));
    menu.addSeparator();
    menu.addAction(i18n("Export this figure…") + "\tCtrl+E", &m_session, &Session::exportWanted);
    menu.addAction(i18n("Copy this figure") + "\tCtrl+Shift+C", &m_session, &Session::copyWanted);
    menu.addAction(i18n("Save its numbers as CSV…"), &m_session, &Session::numbersWanted);
    menu.addAction(i18n("Keep as a panel for export"), &m_session, &Session::panelWanted);
    menu.addSeparator();
    if (m_view.kind().viewpoint || m_session.state().view.zooms.contains(name))
        menu.addAction((m_view.kind().viewpoint ? i18n("Reset the camera") : i18n("Zoom out")) + "\tR",
                       looking([name](ViewState &view) { view.resetLookAt(name); }));
    menu.addAction(i18n("Fill the window, or stop") + "\tF",
                   looking([name](ViewState &view) { view.toggleFilling(name); }));
    if (m_pane)
        menu.addAction(i18n("Hide this view"),
                       looking([pane = *m_pane](ViewState &view) { view.currentPanes()[pane].clear(); }))
            ->setEnabled(m_session.state().view.shownFigures().size() > 1);
    if (const qsizetype empty = m_session.state().view.panes[static_cast<int>(m_view.kind().workspace)].indexOf("");
        empty >= 0)
        menu.addAction(i18n("Add a view…"), [this, empty] { emit m_session.viewWanted(static_cast<int>(empty)); });
    menu.exec(place);
}

} // namespace pitchsail
