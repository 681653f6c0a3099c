#include "ui/views/figure_pane.h"

#include "ui/figures/catalogue.h"
#include "ui/figures/view_groups.h"
#include "ui/views/view_corner.h"

#include <QBoxLayout>
#include <QMenu>
#include <QStyleOption>
#include <QStylePainter>

namespace pitchsail {
namespace {

/// The heading, and after it in fainter type what kind of view this is. It opens the menu of views.
class ViewTitle : public QAbstractButton {
public:
    ViewTitle()
    {
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        setFocusPolicy(Qt::TabFocus);
        setLook(*this, Look::Quiet);
    }

    void setWords(const QString &heading, const QString &kind)
    {
        if (heading == m_heading && kind == m_kind)
            return;
        m_kind = kind;
        m_heading = heading;
        setAccessibleDescription(heading);
        update();
    }

    QSize sizeHint() const override { return {0, controlHeight()}; }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        const int unit = spacingUnit();
        const int arrow = fontMetrics().height();
        const QFontMetrics bold(typeOf(TypeSize::Body, true));
        const QString heading = bold.elidedText(m_heading, Qt::ElideRight, width() - 2 * unit - arrow);
        QStylePainter painter(this);
        QStyleOption plate;
        plate.initFrom(this);
        plate.rect.setWidth(bold.horizontalAdvance(heading) + 3 * unit / 2 + arrow);
        painter.drawPrimitive(QStyle::PE_PanelButtonCommand, plate);
        painter.setFont(typeOf(TypeSize::Body, true));
        painter.drawText(rect().adjusted(unit, 0, 0, 0), Qt::AlignVCenter, heading);
        paintIcon(painter, Icon::Down, {plate.rect.right() - arrow - unit / 4, 1, arrow, height()},
                  palette().placeholderText().color());
        painter.setFont(typeOf(TypeSize::Small));
        painter.setPen(palette().placeholderText().color());
        const QRect rest = rect().adjusted(plate.rect.width() + unit / 2, 1, 0, 0);
        if (painter.fontMetrics().horizontalAdvance(m_kind) <= rest.width())
            painter.drawText(rest, Qt::AlignVCenter, m_kind);
    }

private:
    QString m_heading;
    QString m_kind;
};

} // namespace

FigurePane::FigurePane(Session &session, ControlGroups &groups, Workspace workspace, int index)
    : m_session(session), m_workspace(workspace), m_index(index), m_view(new FigureView(session)),
      m_body(new QHBoxLayout)
{
    auto *title = new ViewTitle;
    title->setAccessibleName(i18n("Figure in view %1", index + 1));
    connect(title, &QAbstractButton::clicked, this, [this, title] { showViews(*title); });
    connect(m_view, &FigureView::rebuilt, title, [this, title] {
        const QString &heading = m_view->figure().heading;
        const bool isHeaded = !heading.isEmpty() && !m_session.editor().document().hidesReadings();
        title->setWords(isHeaded ? heading : m_view->kind().title,
                        isHeaded && !heading.contains(m_view->kind().title, Qt::CaseInsensitive) ? m_view->kind().title
                                                                                                 : QString());
        title->setToolTip(m_view->kind().about);
    });

    const int margin = spacingUnit() / 2;
    auto *header = new QHBoxLayout;
    header->addWidget(title, 1);
    header->addWidget(new ViewCorner(session, groups, *m_view, index));
    m_body->addWidget(m_view, 1);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * margin, margin, 2 * margin, margin);
    layout->setSpacing(0);
    layout->addLayout(header);
    layout->addLayout(m_body, 1);
    session.watch(this, [this] { m_view->setKind(figureNamed(figure())); });
}

QString FigurePane::figure() const
{
    return figureFor(m_workspace, m_session.state().view.panes[static_cast<int>(m_workspace)][m_index]).name;
}

void FigurePane::hold(QWidget &drawer)
{
    m_body->addWidget(&drawer);
}

void FigurePane::showViews(const QWidget &under)
{
    QStringList names = firstViewsOf(m_workspace);
    if (!names.contains(figure()))
        names << figure();
    QMenu menu(this);
    menu.setToolTipsVisible(true);
    for (const QString &name : names) {
        QAction *action = menu.addAction(figureNamed(name).title, [this, name] {
            m_session.setCurrentFigure(name);
            m_session.editor().look([&](ViewState &view) { view.currentPanes()[m_index] = name; });
        });
        action->setToolTip(figureNamed(name).about);
        action->setIcon(iconOf(name == figure() ? Icon::Check : Icon::None));
    }
    menu.addSeparator();
    menu.addAction(iconOf(Icon::Search), i18n("All views…"), [this] { emit m_session.viewWanted(m_index); });
    menu.exec(under.mapToGlobal(under.rect().bottomLeft()));
}

} // namespace pitchsail
