#include "ui/lessons/lesson_panel.h"

#include "ui/controls/app_style.h"
#include "ui/controls/control_stack.h"
#include "ui/files/document_file.h"
#include "ui/lessons/lesson_list.h"
#include "ui/lessons/quantities.h"
#include "ui/lessons/step_editor.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>

namespace pitchsail {
namespace {

void setLabelType(QLabel &label, double scale, bool bold)
{
    QFont font = QApplication::font();
    font.setPixelSize(nearestInt(QFontInfo(font).pixelSize() * scale));
    font.setBold(bold);
    label.setFont(font);
    label.setHidden(label.text().isEmpty());
}

} // namespace

LessonPanel::LessonPanel(Session &session, LessonPlayer &player, const std::function<QStringList()> &openGroups)
    : m_session(session), m_player(player), m_writing(new StepEditor(session, player, openGroups, [this] {
          m_editing = false;
          emit m_session.changed();
      }))
{
    auto *footer = new ControlStack(session);
    footer->addButtons(
        {{i18n("All lessons"), i18n("Choose one of the lessons that come with Pitchsail."),
          [this] {
              m_listing = !isListing();
              m_editing = false;
              emit m_session.changed();
          },
          [this] { return isListing(); }},
         {i18n("Write steps"), i18n("Add steps to this lesson, or change them."),
          [this] {
              m_editing = !m_editing;
              m_listing = false;
              emit m_session.changed();
          },
          [this] { return m_editing; }},
         {i18n("New lesson"), i18n("Start a lesson of your own, with no steps."), [this] { emit newLessonWanted(); }}});
    m_footer = footer;
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(3 * spacingUnit() / 2, spacingUnit(), 3 * spacingUnit() / 2, spacingUnit());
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

void LessonPanel::write()
{
    m_editing = true;
    m_listing = false;
    emit m_session.changed();
}

QWidget *LessonPanel::makeList()
{
    QListWidget *list = makeLessonList([this](const Document &lesson) {
        emit lessonChosen(lesson);
        m_next->setFocus();
    });
    auto *page = new QWidget;
    auto *layout = new QVBoxLayout(page);
    layout->setContentsMargins(0, 0, 0, 0);
    list->setFrameShape(QFrame::NoFrame);
    layout->addWidget(list);
    page->setFocusProxy(list);
    return page;
}

QWidget *LessonPanel::makeStepView()
{
    m_words = new QScrollArea;
    auto *content = new QWidget;
    auto *words = new QVBoxLayout(content);
    words->setContentsMargins(0, 0, 0, 0);
    for (QLabel **label : {&m_place, &m_note, &m_title, &m_text, &m_question, &m_verdict})
        words->addWidget(*label = plainLabel());
    words->addStretch();
    m_words->setWidget(content);
    m_words->setWidgetResizable(true);
    content->setAutoFillBackground(false);
    m_words->viewport()->setAutoFillBackground(false);
    m_words->setFrameShape(QFrame::NoFrame);
    m_words->setFocusPolicy(Qt::NoFocus);
    m_words->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A clicker cannot scroll, so an answer that does not fit comes into view by itself.
    connect(m_words->verticalScrollBar(), &QScrollBar::rangeChanged, this, [this](int top, int bottom) {
        m_words->verticalScrollBar()->setValue(m_player.isRevealed() ? bottom : top);
    });
    m_place->setForegroundRole(QPalette::PlaceholderText);
    m_note->setForegroundRole(QPalette::PlaceholderText);
    m_verdict->setForegroundRole(QPalette::Link);
    m_back = makeButton(m_session, {i18n("Back"), i18n("Hide the answer again, or go to the step before (Page Up)."),
                                    [this] { m_player.goBack(); }});
    m_reveal =
        makeButton(m_session, {i18n("Reveal"), i18n("Show the answer (Page Down)."), [this] { m_player.reveal(); }});
    m_next =
        makeButton(m_session, {i18n("Next"), i18n("The next step or, after the last, the next lesson (Page Down)."),
                               [this] { m_player.goOn(); }});
    m_leave = makeButton(m_session,
                         {i18n("Leave (Esc)"), i18n("Stop presenting (Esc or F11)."), [this] { emit leaveWanted(); }});
    auto *buttons = new QHBoxLayout;
    buttons->addWidget(m_heading = plainLabel(), 1);
    for (QPushButton *button : {m_back, m_reveal, m_next, m_leave})
        buttons->addWidget(button);
    auto *page = new QWidget;
    m_stepLayout = new QBoxLayout(QBoxLayout::TopToBottom, page);
    m_stepLayout->setContentsMargins(0, 0, 0, 0);
    m_stepLayout->setSpacing(2);
    m_stepLayout->addWidget(m_words, 1);
    m_stepLayout->addLayout(buttons);
    return page;
}

bool LessonPanel::isListing() const
{
    return !m_session.isPresenting() && !m_editing && (m_listing || m_player.count() == 0);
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
    m_leave->setHidden(!presenting);
    for (QWidget *part : std::initializer_list<QWidget *>{m_words, m_back, m_reveal, m_next})
        part->setHidden(m_player.count() == 0);
    const int side = (window()->width() < 1100 ? 15 : 18) * QFontMetrics(QApplication::font()).height();
    setMinimumWidth(presenting ? 0 : side);
    setMaximumWidth(presenting ? QWIDGETSIZE_MAX : side);
    m_stepLayout->setDirection(presenting ? QBoxLayout::BottomToTop : QBoxLayout::TopToBottom);
    m_player.step() != nullptr ? showStep(*m_player.step()) : showNoStep();
    setType();
    fitWords();
    m_back->setEnabled(m_player.index() > 0 || m_player.isRevealed()
                       || (m_player.index() == 0 && m_player.lessonBeside(-1) != nullptr));
    m_reveal->setEnabled(m_player.hidesSomething());
    const bool isLast = m_player.index() + 1 == m_player.count();
    m_next->setEnabled(!isLast || m_player.lessonBeside(1) != nullptr);
    m_next->setText(isLast && m_next->isEnabled() ? i18n("Next lesson") : i18n("Next"));
}

void LessonPanel::setType()
{
    const bool presenting = m_session.isPresenting();
    const double scale = presenting ? presentedTextScale(*this) : scaleOf(TypeSize::Body);
    m_words->widget()->layout()->setSpacing(presenting ? 2 : 12);
    setLabelType(*m_place, scaleOf(TypeSize::Small), false);
    setLabelType(*m_note, scaleOf(presenting ? TypeSize::Body : TypeSize::Small), false);
    setLabelType(*m_title, scaleOf(TypeSize::Body), true);
    setLabelType(*m_heading, m_player.count() > 0 ? scale : 1, true);
    setLabelType(*m_text, scale, false);
    setLabelType(*m_question, scale, true);
    setLabelType(*m_verdict, scale, false);
    m_heading->setHidden(!presenting); // even when empty, it keeps the buttons to the right
    m_title->setHidden(presenting || m_title->text().isEmpty());
}

/// Along the bottom, the words take the height that they need, and scroll only beyond half the window.
void LessonPanel::fitWords()
{
    const bool presenting = m_session.isPresenting();
    const int needed =
        std::clamp(m_words->widget()->heightForWidth(layout()->contentsRect().width()), 0, window()->height() / 2);
    m_words->setMinimumHeight(presenting ? needed : 0);
    m_words->setMaximumHeight(presenting ? needed : QWIDGETSIZE_MAX);
}

/// A focus proxy would do this too, but Tab would then come back to it before reaching the workspace.
void LessonPanel::focusInEvent(QFocusEvent * /*event*/)
{
    if (QWidget *first = isListing() ? m_list : m_next; first->isVisible())
        first->setFocus();
}

void LessonPanel::resizeEvent(QResizeEvent * /*event*/)
{
    fitWords();
}

void LessonPanel::showStep(const LessonStep &step)
{
    const Document &lesson = m_session.editor().document();
    const int number = m_player.index() + 1;
    if (m_session.isPresenting()) {
        m_place->clear();
        QStringList parts{lesson.title, lesson.note};
        parts.removeAll(QString());
        // Going back enters a lesson at its last step.
        m_note->setText(number == m_player.count() ? lesson.title : QString());
        if (number == 1)
            m_note->setText(parts.join(" · "));
    } else {
        m_place->setText(i18n("%1 · step %2 of %3", lesson.title, number, m_player.count()));
        m_note->setText(number == 1 ? lesson.note : QString());
    }
    m_title->setText(step.title);
    m_heading->setText(QString("%1/%2  ").arg(number).arg(m_player.count()) + step.title);
    m_text->setText(withUnitsJoined(step.text));
    m_question->setText(step.question.isEmpty() ? QString() : i18n("Predict: %1", withUnitsJoined(step.question)));
    m_verdict->setText(withUnitsJoined(verdictOn(step)));
}

QString LessonPanel::verdictOn(const LessonStep &step) const
{
    if (step.goals.empty())
        return m_player.isRevealed() ? step.answer : QString();
    if (m_player.isRevealed())
        return (i18n("The solution is shown.") + ' ' + step.answer).trimmed();
    return goalsMet(step.goals, m_session.state(), m_session.results()) ? i18n("✓ Solved. %1", step.answer)
                                                                        : i18n("○ A challenge: not solved yet.");
}

void LessonPanel::showNoStep()
{
    for (QLabel *label : {m_place, m_note, m_question, m_verdict})
        label->clear();
    m_title->setText(m_session.editor().document().title);
    m_text->setText(i18n("This scene is not one of the lesson's steps. Next goes to the first."));
    m_heading->setText(m_player.count() > 0 ? m_title->text() : QString());
}

} // namespace pitchsail
