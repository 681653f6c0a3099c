#include "ui/lessons/lesson_panel.h"

#include "ui/controls/control_stack.h"
#include "ui/document/document_file.h"
#include "ui/lessons/quantities.h"
#include "ui/lessons/step_editor.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace pitchsail {
namespace {

void setLook(QLabel &label, double scale, bool bold)
{
    QFont font = QApplication::font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(bold);
    label.setFont(font);
    label.setHidden(label.text().isEmpty());
}

} // namespace

LessonPanel::LessonPanel(Session &session, LessonPlayer &player, const std::function<QStringList()> &openGroups)
    : m_session(session), m_player(player), m_writing(new StepEditor(session, player, openGroups))
{
    auto *footer = new ControlStack(session);
    footer->addButtons({{i18n("All lessons"), i18n("Choose one of the lessons that come with Pitchsail."),
                         [this] {
                             m_listing = !isListing();
                             m_editing = false;
                             emit m_session.changed();
                         },
                         [this] { return isListing(); }},
                        {i18n("Write steps"), i18n("Make a lesson of your own, or change this one."),
                         [this] {
                             m_editing = !m_editing;
                             m_listing = false;
                             emit m_session.changed();
                         },
                         [this] { return m_editing; }}});
    m_footer = footer;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 6, 10, 6);
    layout->addWidget(m_list = makeList(), 1);
    layout->addWidget(m_stepView = makeStepView(), 1);
    layout->addWidget(m_writing, 1);
    layout->addWidget(m_footer);
    session.watch(this, [this] { refresh(); });
    connect(&player, &LessonPlayer::changed, this, [this] {
        m_listing = false;
        emit m_session.changed();
    });
}

QWidget *LessonPanel::makeList()
{
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Lessons"));
    list->setWordWrap(true);
    list->setSpacing(4);
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    for (const BuiltIn &lesson : builtInLessons()) {
        list->addItem(QString::number(list->count() + 1) + ". " + lesson.document.title);
        list->item(list->count() - 1)->setToolTip(lesson.document.note);
    }
    const auto choose = [this, list](QListWidgetItem *item) {
        emit lessonChosen(builtInLessons()[list->row(item)].document);
        m_next->setFocus();
    };
    connect(list, &QListWidget::itemClicked, this, choose);
    connect(list, &QListWidget::itemActivated, this, choose);
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->addWidget(plainLabel(i18n("Choose a lesson. Each step sets the scene and leaves everything live.")));
    layout->addWidget(list);
    page->setFocusProxy(list);
    return page;
}

QWidget *LessonPanel::makeStepView()
{
    auto *words = new QVBoxLayout;
    for (QLabel **label : {&m_place, &m_title, &m_text, &m_question, &m_verdict})
        words->addWidget(*label = plainLabel());
    words->addStretch();
    m_place->setForegroundRole(QPalette::PlaceholderText);
    m_verdict->setForegroundRole(QPalette::Link);
    m_back = makeButton(m_session, {i18n("◀ Back"), i18n("The step before (Page Up)."),
                                    [this] { m_player.goTo(m_player.index() - 1); }});
    m_reveal = makeButton(m_session, {i18n("Reveal"), i18n("Show the answer."), [this] { m_player.reveal(); }});
    m_next = makeButton(m_session, {i18n("Next ▶"), i18n("The next step (Page Down)."),
                                    [this] { m_player.goTo(m_player.index() + 1); }});
    auto *buttons = new QBoxLayout(QBoxLayout::LeftToRight);
    for (QPushButton *button : {m_back, m_reveal, m_next})
        buttons->addWidget(button);
    auto *page = new QWidget;
    m_stepLayout = new QBoxLayout(QBoxLayout::TopToBottom, page);
    m_stepLayout->setContentsMargins(0, 0, 0, 0);
    m_stepLayout->addLayout(words, 1);
    m_stepLayout->addLayout(buttons);
    return page;
}

bool LessonPanel::isListing() const
{
    if (m_session.isPresenting())
        return m_player.count() == 0;
    return !m_editing && (m_listing || m_player.count() == 0);
}

void LessonPanel::refresh()
{
    const bool presenting = m_session.isPresenting();
    const bool editing = m_editing && !presenting;
    const bool listing = isListing();
    m_list->setHidden(!listing);
    m_writing->setHidden(!editing);
    m_stepView->setHidden(listing || editing);
    m_footer->setHidden(presenting);
    setFocusProxy(listing ? m_list : m_next);
    const int side = 18 * QFontMetrics(QApplication::font()).height();
    setMinimumWidth(presenting ? 0 : side);
    setMaximumWidth(presenting ? QWIDGETSIZE_MAX : side);
    if (m_player.count() == 0)
        return;
    m_stepLayout->setDirection(presenting ? QBoxLayout::LeftToRight : QBoxLayout::TopToBottom);
    static_cast<QBoxLayout *>(m_stepLayout->itemAt(1))
        ->setDirection(presenting ? QBoxLayout::BottomToTop : QBoxLayout::LeftToRight);
    m_stepLayout->itemAt(0)->layout()->setSpacing(presenting ? 2 : 12);
    m_player.step() != nullptr ? showStep(*m_player.step()) : showNoStep();
    setLook(*m_place, 0.95, false);
    setLook(*m_title, presenting ? 1.1 : 1.3, true);
    setLook(*m_text, presenting ? 1 : 1.1, false);
    setLook(*m_question, presenting ? 1 : 1.1, true);
    setLook(*m_verdict, presenting ? 1 : 1.1, false);
    m_back->setEnabled(m_player.index() > 0);
    m_next->setEnabled(m_player.index() + 1 < m_player.count());
}

void LessonPanel::showStep(const LessonStep &step)
{
    const bool presenting = m_session.isPresenting();
    const int number = m_player.index() + 1;
    m_place->setText(presenting
                         ? QString()
                         : i18n("%1 · step %2 of %3", m_session.editor().document().title, number, m_player.count()));
    m_title->setText(presenting ? QString("%1/%2  ").arg(number).arg(m_player.count()) + step.title : step.title);
    m_text->setText(step.text);
    m_question->setText(step.question.isEmpty() ? QString() : i18n("Predict: %1", step.question));
    QString verdict = m_player.isRevealed() ? step.answer : QString();
    if (!step.goals.empty() && !m_player.isRevealed())
        verdict = goalsMet(step.goals, m_session.state(), m_session.results()) ? i18n("✓ Solved. %1", step.answer)
                                                                               : i18n("○ A challenge: not solved yet.");
    m_verdict->setText(verdict);
    m_reveal->setEnabled(!m_player.isRevealed() && (!step.answer.isEmpty() || step.solution));
}

void LessonPanel::showNoStep()
{
    for (QLabel *label : {m_place, m_question, m_verdict})
        label->clear();
    m_title->setText(m_session.editor().document().title);
    m_text->setText(i18n("This scene is not one of the lesson's steps. Next goes to the first."));
    m_reveal->setEnabled(false);
}

} // namespace pitchsail
