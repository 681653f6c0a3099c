#include "app/window/top_bar.h"

#include "app/window/level_meter.h"
#include "app/window/main_window.h"
#include "app/window/search_dialog.h"
#include "app/window/sound_dialog.h"
#include "ui/figures/catalogue.h"
#include "ui/workspaces/play_controls.h"

#include <QBoxLayout>
#include <QMenu>
#include <QStackedLayout>
#include <QStyleOption>
#include <QStylePainter>
#include <QTabBar>

namespace pitchsail {
namespace {

/// It looks like a field, and gives up its words where the bar is short of room.
class SearchButton : public QAbstractButton {
public:
    SearchButton()
    {
        setAccessibleName(i18n("Search"));
        setToolTip(i18n("Find a view, a demonstration, a lesson or a setting (Ctrl+K)."));
        setFocusPolicy(Qt::TabFocus);
        setLook(*this, Look::Plain);
    }

    QSize sizeHint() const override { return {19 * controlHeight() / 2, controlHeight()}; }
    QSize minimumSizeHint() const override { return {controlHeight(), controlHeight()}; }

protected:
    void paintEvent(QPaintEvent * /*event*/) override
    {
        QStylePainter painter(this);
        QStyleOption plate;
        plate.initFrom(this);
        painter.drawPrimitive(QStyle::PE_PanelButtonCommand, plate);
        const int inset = height() / 5;
        paintIcon(painter, Icon::Search, {inset, inset, height() - 2 * inset, height() - 2 * inset},
                  palette().placeholderText().color());
        painter.setFont(typeOf(TypeSize::Small));
        painter.setPen(palette().placeholderText().color());
        const QRect words = rect().adjusted(height(), 0, -spacingUnit(), 0);
        const auto fits = [&](const QString &text) {
            return painter.fontMetrics().horizontalAdvance(text) <= words.width();
        };
        const QString keys = QKeySequence("Ctrl+K").toString(QKeySequence::NativeText);
        const QString invitation = fits(i18n("Find a view, a sound or a lesson") + keys + ' ')
                                       ? i18n("Find a view, a sound or a lesson")
                                       : i18n("Search");
        if (fits(invitation))
            painter.drawText(words, Qt::AlignVCenter, invitation);
        if (fits(invitation + keys + ' '))
            painter.drawText(words, Qt::AlignVCenter | Qt::AlignRight, keys);
    }
};

} // namespace

TopBar::TopBar(MainWindow &window) : m_window(window)
{
    Session &session = window.session();
    const int unit = spacingUnit();
    setBackgroundRole(QPalette::Base);
    setAutoFillBackground(true);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins(unit, unit / 2, unit, unit);
    layout->setSpacing(unit / 4);
    layout->addWidget(makeWorkspaceTabs());
    layout->addStretch(1);
    layout->addWidget(new PlayControls(session, [&window]() -> WorkspacePage & { return window.page(); }));
    layout->addSpacing(unit);
    layout->addStretch(1);
    layout->addWidget(makeSearch());
    layout->addWidget(makeIconButton(session, {.text = i18n("Sound…"),
                                               .about = i18n("The volume, the loudspeakers and the microphone."),
                                               .act = [&window] { showSoundDialog(window.session(), window); },
                                               .icon = Icon::Volume}));
    layout->addWidget(
        makeIconButton(session, {.text = i18n("Reset"),
                                 .about = i18n("Start this workspace, or this step, afresh. It can be undone."),
                                 .act = [&window] { window.lessons().reset(); },
                                 .icon = Icon::Reset}));
    QPushButton *exporting =
        makeButton(session, {i18n("Export"), i18n("Save a view as a figure."), [] {}}, Look::Quiet);
    connect(exporting, &QPushButton::clicked, this, [this, exporting] {
        showExports(*exporting);
        exporting->setAttribute(Qt::WA_UnderMouse, false); // it was not told that the pointer left
    });
    layout->addWidget(makeButton(session,
                                 {i18n("Lessons"), i18n("Show or hide the lessons (Ctrl+L)."),
                                  [&window] { window.showLessons(!window.showsLessons()); },
                                  [&window] { return window.showsLessons(); }},
                                 Look::Quiet));
    layout->addWidget(exporting);
    layout->addWidget(makeButton(
        session,
        {i18n("Present"), i18n("Full screen for a projector (F11)."), [&window] { window.setPresenting(true); }},
        Look::Quiet));
}

QWidget *TopBar::makeWorkspaceTabs()
{
    Session &session = m_window.session();
    auto *tabs = new QTabBar;
    tabs->setAccessibleName(i18n("Workspaces"));
    tabs->setDrawBase(false);
    tabs->setUsesScrollButtons(false);
    tabs->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    tabs->setAttribute(Qt::WA_Hover);
    for (const WorkspaceKind &kind : workspaceKinds)
        tabs->setTabToolTip(tabs->addTab(translated(kind.title)), translated(kind.question));
    const auto showChosen = [this](int index) {
        if (index >= 0)
            m_window.showWorkspace(static_cast<Workspace>(index));
    };
    // Not in a loop: in a constant list, MinGW gives a signal an address that Qt does not know.
    connect(tabs, &QTabBar::currentChanged, this, showChosen);
    connect(tabs, &QTabBar::tabBarClicked, this, showChosen);
    session.watch(tabs, [&session, tabs] {
        const QSignalBlocker quiet(tabs);
        tabs->setCurrentIndex(static_cast<int>(session.state().view.workspace));
    });
    return tabs;
}

/// While the microphone listens, its meter takes the same place, so that nothing else moves.
QWidget *TopBar::makeSearch()
{
    Session &session = m_window.session();
    auto *search = new SearchButton;
    connect(search, &QAbstractButton::clicked, this, [this] { showSearch(m_window); });
    auto *place = new QWidget;
    auto *either = new QStackedLayout(place);
    either->addWidget(search);
    either->addWidget(new LevelMeter(session));
    place->setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    session.watch(place, [&session, either] { either->setCurrentIndex(session.sound().isListening() ? 1 : 0); });
    return place;
}

void TopBar::showExports(const QWidget &under)
{
    Session &session = m_window.session();
    QStringList shown = session.state().view.shownFigures();
    if (session.state().view.workspace == Workspace::Complex)
        shown.prepend(figures::spectrum);
    shown.removeDuplicates();
    QMenu menu(this);
    for (const QString &name : shown) {
        menu.addAction(figureFor(session.state().view.workspace, name).title + "…", [&session, name] {
            session.setCurrentFigure(name);
            emit session.exportWanted();
        });
    }
    menu.addSeparator();
    if (session.state().view.workspace == Workspace::Complex)
        menu.addAction(i18n("The tones, as a table…"), [this] { m_window.files().exportTones(); });
    if (m_window.lessons().count() > 0)
        menu.addAction(i18n("The lesson, as a handout or homework…"),
                       [this] { m_window.figureActions().exportHandout(); });
    menu.exec(under.mapToGlobal(under.rect().bottomLeft()));
}

} // namespace pitchsail
