#include "ui/lessons/lesson_panel.h"

#include "ui/controls/app_style.h"
#include "ui/controls/control_stack.h"
#include "ui/document/lesson_edits.h"
#include "ui/files/document_file.h"
#include "ui/lessons/lesson_list.h"
#include "ui/lessons/quantities.h"
#include "ui/lessons/step_editor.h"
#include "ui/lessons/step_list.h"
#include "ui/wording/step_slider.h"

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

QString revealedWords(const LessonStep &step)
{
    return step.goals.empty() ? step.answer : (i18n("The solution is shown.") + ' ' + step.answer).trimmed();
}

} // namespace

LessonPanel::LessonPanel(Session &session, LessonPlayer &player, const std::function<QStringList()> &openGroups)
    : m_session(session), m_player(player), m_writing(scrolling(new StepEditor(session, player, openGroups, [this] {
          m_editing = false;
          emit m_session.changed();
      })))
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
    m_list = makeLessonList(
        [this](const Document &lesson) {
            emit lessonChosen(lesson);
            m_next->setFocus();
        },
        [this](const QString &path) { emit fileChosen(path); });
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->hide();
    layout->addWidget(m_list, 1);
    layout->addWidget(m_stepView = makeStepView(), 1);
    layout->addWidget(m_writing, 1);
    layout->addWidget(m_footer);
    session.watch(this, [this] { refresh(); });
    connect(&player, &LessonPlayer::changed, this, [this] {
        m_listing = false;
        emit m_session.changed();
    });
    connect(&session.editor(), &Editor::replaced, this, [this] { m_editing = false; });
}

void LessonPanel::write()
{
    m_editing = true;
    m_listing = false;
    emit m_session.changed();
}

void LessonPanel::addTools(const std::vector<ButtonSpec> &tools)
{
    for (const ButtonSpec &tool : tools)
        m_tools->layout()->addWidget(makeIconButton(m_session, tool));
}

void LessonPanel::showButtons(bool shown)
{
    m_showsButtons = shown;
    refresh();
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
    buttons->addWidget(m_heading = new ElidedLabel(QPalette::WindowText));
    m_heading->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    buttons->addWidget(m_aside = new ElidedLabel, 1);
    buttons->addWidget(m_tools = new QWidget);
    auto *tools = new QHBoxLayout(m_tools);
    tools->setContentsMargins(0, 0, 0, 0);
    tools->setSpacing(0);
    buttons->addWidget(m_overview =
                           makeIconButton(m_session, {.text = i18n("Overview of the steps"),
                                                      .about = i18n("See all the steps, and jump to one."),
                                                      .act = [this] { showOverview(m_session, m_player, *window()); },
                                                      .icon = Icon::Steps}));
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
    m_session.setWriting(editing && isVisible());
    if (!editing && m_session.editor().document().stepFollowsScene)
        QTimer::singleShot(0, this,
                           [this] { m_session.editor().editDocument(i18n("Keep the scene"), stopFollowingScene); });
    if (listing && m_list->isHidden())
        fillLessonList(*m_list);
    m_list->setHidden(!listing);
    m_writing->setHidden(!editing);
    m_stepView->setHidden(listing || editing);
    m_footer->setHidden(presenting);
    for (QWidget *part : std::initializer_list<QWidget *>{m_leave, m_tools})
        part->setHidden(!presenting || !m_showsButtons);
    for (QWidget *part : std::initializer_list<QWidget *>{m_overview, m_back, m_reveal, m_next})
        part->setHidden(m_player.count() == 0 || !m_showsButtons);
    m_words->setHidden(m_player.count() == 0);
    const int side = (window()->width() < 1100 ? 16 : 18) * QFontMetrics(QApplication::font()).height();
    setMinimumWidth(presenting ? 0 : side);
    setMaximumWidth(presenting ? QWIDGETSIZE_MAX : side);
    m_stepLayout->setDirection(presenting ? QBoxLayout::BottomToTop : QBoxLayout::TopToBottom);
    const int unit = spacingUnit();
    layout()->setContentsMargins(3 * unit / 2, presenting ? unit / 2 : unit, 3 * unit / 2,
                                 presenting ? unit / 2 : unit);
    m_player.step() != nullptr ? showStep(*m_player.step()) : showNoStep();
    if (m_player.isOnDetour())
        showDetour();
    fitWords();
    m_back->setText(m_player.isOnDetour() ? i18n("Back to the step") : i18n("Back"));
    m_reveal->setVisible(!m_reveal->isHidden() && !m_player.isOnDetour());
    m_next->setVisible(!m_next->isHidden() && !m_player.isOnDetour());
    m_back->setEnabled(m_player.isOnDetour() || m_player.index() > 0 || m_player.isRevealed()
                       || (m_player.index() == 0 && m_player.lessonBeside(-1) != nullptr));
    m_reveal->setEnabled(m_player.hidesSomething());
    const bool isLast = m_player.index() + 1 == m_player.count();
    m_next->setEnabled(!isLast || m_player.lessonBeside(1) != nullptr);
    m_next->setText(isLast && m_next->isEnabled() ? i18n("Next lesson") : i18n("Next"));
}

void LessonPanel::setType(double scale)
{
    const bool presenting = m_session.isPresenting();
    m_words->widget()->layout()->setSpacing(presenting ? 0 : 12);
    setLabelType(*m_place, scaleOf(TypeSize::Small), false);
    setLabelType(*m_note, scaleOf(TypeSize::Small), false);
    setLabelType(*m_title, scaleOf(TypeSize::Body), true);
    setLabelType(*m_heading, scaleOf(TypeSize::Body), true);
    setLabelType(*m_text, scale, false);
    setLabelType(*m_question, scale, true);
    setLabelType(*m_verdict, scale, false);
    m_heading->setFixedWidth(
        std::min(m_heading->fontMetrics().horizontalAdvance(m_heading->text()) + spacingUnit(), window()->width() / 3));
    m_heading->setHidden(!presenting);
    m_aside->setHidden(!presenting); // even when empty, it keeps the buttons to the right
    m_title->setHidden(presenting || m_title->text().isEmpty());
}

/// Along the bottom, the panel takes at most a quarter of the window. An answer takes the place of the text, so that
/// the pictures hold still. Longer words are set smaller, and only then scroll.
void LessonPanel::fitWords()
{
    const LessonStep *step = m_player.step();
    if (!m_session.isPresenting()) {
        setType(scaleOf(TypeSize::Body));
        m_words->setMinimumHeight(0);
        return m_words->setMaximumHeight(QWIDGETSIZE_MAX);
    }
    const int room = window()->height() / 4 - m_leave->sizeHint().height() - 2 * spacingUnit() - 4;
    // The layout forgets its own rectangle while it waits to be laid out again.
    const int across = rect().marginsRemoved(layout()->contentsMargins()).width() - 2;
    const auto heightOf = [&](const QLabel &label, const QString &text) {
        return text.isEmpty() ? 0
                              : label.fontMetrics()
                                    .boundingRect(0, 0, across, 0, Qt::TextWordWrap, withUnitsJoined(text))
                                    .height();
    };
    const QString answer = step == nullptr || m_player.isOnDetour() ? QString() : revealedWords(*step);
    int needed = 0;
    for (double scale = presentedTextScale(*this);; scale = std::max(1.0, scale / 1.08)) {
        setType(scale);
        needed = std::max(heightOf(*m_text, m_text->text()), heightOf(*m_verdict, answer))
                 + heightOf(*m_question, m_question->text());
        if (needed <= room || scale == 1)
            break;
    }
    if (heightOf(*m_text, m_text->text()) + heightOf(*m_question, m_question->text())
            + heightOf(*m_verdict, m_verdict->text())
        > needed)
        m_text->hide();
    m_words->setFixedHeight(std::clamp(needed + 2, 0, std::max(room, 0)));
    m_words->setHidden(needed == 0);
}

/// A focus proxy would do this too, but Tab would then come back to it before reaching the workspace.
void LessonPanel::focusInEvent(QFocusEvent * /*event*/)
{
    if (QWidget *first = isListing() ? static_cast<QWidget *>(m_list) : m_next; first->isVisible())
        first->setFocus();
}

void LessonPanel::hideEvent(QHideEvent * /*event*/)
{
    m_session.setWriting(false);
    m_list->hide(); // so that it is filled anew
}

void LessonPanel::resizeEvent(QResizeEvent * /*event*/)
{
    fitWords();
}

void LessonPanel::showStep(const LessonStep &step)
{
    const Document &lesson = m_session.editor().document();
    const int number = m_player.index() + 1;
    const bool presenting = m_session.isPresenting();
    if (presenting) {
        m_place->clear();
        m_note->clear();
        QStringList parts{lesson.title, number == 1 ? lesson.note : QString()};
        parts.removeAll(QString());
        m_aside->setText(parts.join(" · ").simplified());
    } else {
        m_place->setText(i18n("%1 · step %2 of %3", lesson.title, number, m_player.count()));
        m_note->setText(number == 1 ? lesson.note : QString());
    }
    m_title->setText(step.title);
    m_heading->setText(QString("%1/%2  ").arg(number).arg(m_player.count()) + step.title.simplified());
    m_text->setText(withUnitsJoined(step.text));
    m_question->setText(withUnitsJoined(questionAsPut(step)));
    m_verdict->setText(withUnitsJoined(verdictOn(step)));
    if (presenting && m_verdict->text().startsWith("○")) {
        m_aside->setText((number == 1 ? m_aside->text() + " · " : QString()) + m_verdict->text());
        m_verdict->clear();
    }
    if (lesson.showsSlide()) // which has the words itself
        m_text->clear();
}

void LessonPanel::showDetour()
{
    const QString words = i18n("A detour. Backspace, or a clicker, returns to the step as it was.");
    for (QLabel *label : {m_note, m_text, m_question, m_verdict})
        label->clear();
    (m_session.isPresenting() ? m_aside : m_text)->setText(words);
}

QString LessonPanel::verdictOn(const LessonStep &step) const
{
    if (m_player.isRevealed())
        return revealedWords(step);
    if (step.goals.empty() || m_player.isOnDetour())
        return {};
    return goalsMet(step.goals, m_session.state(), m_session.results()) ? i18n("✓ Solved. %1", step.answer)
                                                                        : i18n("○ A challenge: not solved yet.");
}

void LessonPanel::showNoStep()
{
    for (QLabel *label : {m_place, m_note, m_aside, m_question, m_verdict})
        label->clear();
    m_title->setText(m_session.editor().document().title);
    m_text->setText(m_player.count() > 0 ? i18n("This scene is not one of the lesson's steps. Next goes to the first.")
                                         : QString());
    m_heading->setText(m_player.count() > 0 ? m_title->text() : QString());
}

} // namespace pitchsail
