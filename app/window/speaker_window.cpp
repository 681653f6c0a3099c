#include "app/window/speaker_window.h"

#include "app/window/main_window.h"
#include "app/window/presenting_tools.h"
#include "ui/lessons/step_list.h"
#include "ui/wording/step_slider.h"
#include "ui/workspaces/play_controls.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QTime>

namespace pitchsail {

SpeakerWindow::SpeakerWindow(MainWindow &window)
    : QWidget(&window, Qt::Window), m_window(window), m_now(plainLabel()), m_notes(plainLabel()),
      m_answer(plainLabel()), m_next(plainLabel()), m_sliderRow(new ControlStack(window.session(), Qt::Horizontal))
{
    setWindowTitle(i18n("Speaker's notes"));
    setFocusPolicy(Qt::StrongFocus);
    addActions(window.actions());
    auto *steps =
        new StepList(window.session(), window.lessons(), [&window](int index) { window.lessons().turnTo(index); });
    steps->setFocusPolicy(Qt::NoFocus);
    auto *middle = new QHBoxLayout;
    middle->addWidget(makeWords(), 2);
    middle->addWidget(steps, 1);
    auto *layout = new QVBoxLayout(this);
    layout->addLayout(middle, 1);
    layout->addWidget(m_sliderRow);
    layout->addWidget(makeButtons());
    window.session().watch(this, [this] { refresh(); });
    fitToScreen(*this, {56, 30});
}

QWidget *SpeakerWindow::makeWords()
{
    auto *words = new QWidget;
    auto *layout = new QVBoxLayout(words);
    layout->setSpacing(2 * spacingUnit());
    for (QLabel *label : {m_now, m_notes, m_answer})
        layout->addWidget(label);
    layout->addStretch();
    layout->addWidget(m_next);
    m_answer->setForegroundRole(QPalette::Link);
    m_next->setForegroundRole(QPalette::PlaceholderText);
    return scrolling(words);
}

QWidget *SpeakerWindow::makeButtons()
{
    Session &session = m_window.session();
    LessonPlayer &lessons = m_window.lessons();
    auto *row = new ControlStack(session, Qt::Horizontal);
    row->add(new PlayControls(session, [this]() -> WorkspacePage & { return m_window.page(); }));
    for (const ButtonSpec &tool : m_window.tools().buttons())
        row->add(makeIconButton(session, tool));
    row->addStretch();
    auto *clock = new QLabel;
    auto *ticking = new QTimer(clock);
    const auto showTime = [clock] { clock->setText(QLocale().toString(QTime::currentTime(), QLocale::ShortFormat)); };
    connect(ticking, &QTimer::timeout, clock, showTime);
    ticking->start(1000);
    showTime();
    row->add(clock);
    row->addButtons(
        {{i18n("Back"), i18n("Hide the answer again, or go to the step before (Page Up)."),
          [&lessons] { lessons.goBack(); }},
         {i18n("Forward"), i18n("Reveal, or go to the next step (Page Down)."), [&lessons] { lessons.advance(); }},
         {i18n("Swap screens"), i18n("Put the pictures on the other screen."), [this] { m_window.swapScreens(); }},
         {i18n("Leave"), i18n("Stop presenting (Esc or F11)."), [this] { m_window.setPresenting(false); }}});
    return row;
}

void SpeakerWindow::refresh()
{
    const LessonPlayer &lessons = m_window.lessons();
    const LessonStep *step = lessons.step();
    const LessonStep now = step != nullptr ? *step : LessonStep();
    const QList<LessonStep> &steps = m_window.session().editor().document().steps;
    m_now->setFont(typeOf(TypeSize::Headline, true));
    m_now->setText(step == nullptr ? i18n("No lesson is on")
                                   : QString("%1/%2  ").arg(lessons.index() + 1).arg(lessons.count()) + now.title);
    QFont large = typeOf(TypeSize::Body);
    large.setPixelSize(QFontInfo(large).pixelSize() * 4 / 3);
    m_notes->setFont(large);
    m_notes->setText(((now.notes.isEmpty() ? now.text : now.notes) + "\n\n" + questionAsPut(now)).trimmed());
    m_answer->setText(now.answer.isEmpty() ? QString() : i18n("The answer: %1", now.answer));
    if (lessons.isOnDetour())
        m_next->setText(i18n("Next: back from the detour to this step."));
    else if (lessons.index() + 1 < steps.size())
        m_next->setText(i18n("Next: %1", steps[lessons.index() + 1].title + '\n' + steps[lessons.index() + 1].text));
    else
        m_next->setText(step != nullptr ? i18n("This is the last step.") : QString());
    showSlider(lessons.isOnDetour() ? nullptr : step);
}

void SpeakerWindow::showSlider(const LessonStep *step)
{
    if (step != nullptr ? m_sliderOf == *step : !m_sliderOf)
        return;
    m_sliderOf = step != nullptr ? std::optional(*step) : std::nullopt;
    if (QWidget *old = std::exchange(m_slider, nullptr)) {
        old->hide();
        old->deleteLater();
    }
    const std::optional<StepSlider> slider = step != nullptr ? sliderOf(*step) : std::nullopt;
    if (!slider)
        return;
    const SceneValue &value = slider->value;
    // The user may have removed the tone that it moves.
    const auto isThere = [key = value.key](const State &state) {
        return std::ranges::count(valuesOf(state), key, &SceneValue::key) > 0;
    };
    m_slider = m_sliderRow->addSlider({.name = value.name,
                                       .about = i18n("What this step moves."),
                                       .get = [=](const State &state) { return isThere(state) ? value.get(state) : 0; },
                                       .set =
                                           [=](State &state, double to) {
                                               if (isThere(state))
                                                   value.set(state, to);
                                           },
                                       .range = fixedRange(slider->positions.front(), slider->positions.back()),
                                       .whole = !value.choices.isEmpty(),
                                       .unit = value.unit});
}

} // namespace pitchsail
