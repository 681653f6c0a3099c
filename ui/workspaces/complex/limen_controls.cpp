#include "ui/workspaces/complex/limen_controls.h"

#include "core/hearing/staircase.h"
#include "ui/text/numbers.h"

#include <QPushButton>
#include <QRandomGenerator>

namespace pitchsail {
namespace {

class LimenRun : public QObject {
public:
    explicit LimenRun(ControlStack &stack) : QObject(&stack), m_session(stack.session())
    {
        m_pause.setSingleShot(true);
        connect(&m_pause, &QTimer::timeout, this, &LimenRun::playPair);
        connect(&m_session.editor(), &Editor::interrupted, this, [this] {
            m_pause.stop();
            m_staircase.reset();
        });
    }

    bool isRunning() const { return m_staircase.has_value(); }

    void startOrStop()
    {
        m_pause.stop();
        m_words.clear();
        m_staircase = isRunning() ? std::nullopt : std::optional(Staircase());
        m_frequency = m_session.state().complex.limenFrequency();
        if (isRunning())
            ask(0);
        emit m_session.changed();
    }

    void playPair()
    {
        if (m_staircase)
            m_session.sound().play(std::make_shared<ScoreVoice>(m_staircase->trial(m_frequency, m_higherComesFirst)),
                                   "limen");
    }

    void answer(bool first)
    {
        if (!m_staircase || m_pause.isActive())
            return;
        const bool isRight = first == m_higherComesFirst;
        m_staircase->answer(isRight);
        m_words = (isRight ? i18n("Right.") : i18n("Wrong.")) + ' '
                  + i18n("%1 of %2 turns are done.", m_staircase->reversals(), Staircase::allReversals);
        m_staircase->isOver() ? finish(m_staircase->limen()) : ask(300);
        emit m_session.changed();
    }

    QString words() const
    {
        if (!m_words.isEmpty())
            return m_words;
        return isRunning() ? i18n("Which was higher? Guess if you cannot tell.")
                           : i18n("You will hear about fifty pairs of tones near %1 Hz, the first tone's frequency. "
                                  "Say which of each pair is higher. It takes two minutes.",
                                  shortNumber(m_session.state().complex.limenFrequency().value()));
    }

private:
    void ask(int afterMilliseconds)
    {
        m_session.sound().stop();
        m_higherComesFirst = QRandomGenerator::global()->bounded(2) == 0;
        m_pause.start(afterMilliseconds);
    }

    void finish(std::optional<double> limen)
    {
        m_staircase.reset();
        m_words = i18n("The answers did not settle. Check the volume, and try again.");
        if (!limen)
            return;
        m_words = i18n("Your limen is %1%, which is %2 Hz at %3 Hz.", shortNumber(*limen, 2),
                       shortNumber(*limen / 100 * m_frequency.value(), 2), shortNumber(m_frequency.value()));
        m_session.editor().edit(i18n("Keep a limen"), [&](State &state) {
            state.complex.limens.push_back({.frequency = m_frequency, .percent = *limen});
            state.complex.matching = false;
            state.view.show(figures::classResults);
        });
    }

    Session &m_session;
    std::optional<Staircase> m_staircase;
    Hertz m_frequency;
    bool m_higherComesFirst = false;
    QString m_words;
    QTimer m_pause;
};

} // namespace

void addLimenControls(ControlGroups &groups)
{
    ControlStack &stack = groups.addGroup("limen", i18n("Your difference limen"), {figures::classResults});
    auto *run = new LimenRun(stack);
    stack.addButtons(
        {{.text = i18n("Start the test"),
          .about = i18n("Find the smallest change of pitch that you can hear, by a staircase. Press again to give up."),
          .act = [run] { run->startOrStop(); },
          .isOn = [run] { return run->isRunning(); },
          .icon = Icon::Play}});
    ControlStack &choices = stack.addWhen([run](const State &) { return run->isRunning(); });
    choices.addButtons({{i18n("First was higher"), i18n("The 1 key says so too."), [run] { run->answer(true); }},
                        {i18n("Second was"), i18n("The 2 key says so too."), [run] { run->answer(false); }}});
    for (int key = Qt::Key_1; QPushButton * button : choices.findChildren<QPushButton *>())
        button->setShortcut(key++);
    stack.addNote([run] { return run->words(); });
}

} // namespace pitchsail
