#include "ui/document/lesson_steps.h"
#include "ui/files/tables/tables.h"
#include "ui/session/homework.h"
#include "ui/workspaces/complex/complex_page.h"

#include <QApplication>
#include <QClipboard>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QSpinBox>

namespace pitchsail {
namespace {

constexpr const char *matchingSlider = "matching-slider";

QString answersSoFar(const ComplexState &complex)
{
    const Poll *poll = complex.presentPoll();
    return poll != nullptr ? i18n("Answers for this sound: %1", poll->people())
                           : i18n("No answers for this sound yet.");
}

void keepAnswers(State &state, const std::vector<ClassAnswer> &answers)
{
    state.complex.addAnswers(answers);
    state.view.show(figures::classResults, 1);
}

void pasteAnswers(Session &session)
{
    if (collectPastedHomework(session))
        return;
    TableReport report;
    const bool pasted = session.editor().edit(i18n("Paste"), [&](State &state) {
        const AnswerTable table = readAnswers(QApplication::clipboard()->text(), state.notation);
        keepAnswers(state, table.answers);
        report = table.report;
    });
    if (!pasted)
        return;
    emit session.notice(report.summary);
    if (!report.notes.isEmpty())
        emit session.problem(report.text());
}

} // namespace

void ComplexPage::takeKeys()
{
    auto *slider = findChild<QSlider *>(matchingSlider);
    if (state().complex.matching && slider->isVisible())
        slider->setFocus();
    else
        WorkspacePage::takeKeys();
}

void ComplexPage::addTestingControls()
{
    ControlStack &test = controls().addGroup("test", i18n("The headline, and tests of the models"),
                                             {figures::mistunedResults, figures::shiftedResults, figures::phaseResults,
                                              figures::scoreboard, figures::classResults});
    test.addChoice(
        i18n("Headline"), i18n("Which prediction leads, or which alone is shown, here and on the spectrum."),
        {i18n("Listeners first"), i18n("Arcela first"), i18n("Listeners only"), i18n("Arcela only"), i18n("Neither")},
        [](auto &state) -> auto & { return state.complex.headline; });
    test.add(plainLabel(i18n("Against real listeners:")));
    test.addButtons({showing(i18n("Mistuned"), figures::mistunedResults, 1),
                     showing(i18n("Shifted"), figures::shiftedResults, 1),
                     showing(i18n("Phase"), figures::phaseResults, 1)});
    QStringList models;
    for (const PitchModel &model : pitchModels())
        models << translated(model.title);
    test.addChoice(
        i18n("Model"), i18n("The model that is drawn over the listeners' results, and over the class's."),
        [models](const State &) { return models; },
        [](const State &state) {
            return static_cast<int>(&pitchModelNamed(state.complex.model.toStdString()) - pitchModels().data());
        },
        [](State &state, int index) { state.complex.model = qStringOf(pitchModels()[index].key); });
    test.addChoice(
        i18n("Run at"), i18n("The fundamental in the mistuned and the shifted experiment."),
        [](const State &) {
            return QStringList{"100 Hz", "200 Hz", "400 Hz"};
        },
        [](const State &state) {
            return nearestInt(std::log2(state.complex.experimentFundamental / experimentFundamentals[0]));
        },
        [](State &state, int index) { state.complex.experimentFundamental = experimentFundamentals[index]; });
    test.addButtons({showing(i18n("Scoreboard"), figures::scoreboard, 1)});
}

void ComplexPage::addListeningControls()
{
    ControlStack &match =
        controls().addGroup("match", i18n("Match the pitch by ear"), {figures::rivals, figures::classResults});
    ButtonSpec start =
        m_player.button(i18n("Listen"), i18n("Hide the answers, and play the complex and the matching tone in turn."),
                        Listening::Match);
    start.act = [this, isOn = start.isOn] {
        if (!isOn())
            session().editor().edit(i18n("Match by ear"), [](State &state) { state.complex.matching = true; });
        m_player.listenTo(Listening::Match);
        takeKeys();
    };
    match.addButtons({start});
    match
        .addSlider(forPitch({.name = i18n("Matching tone"),
                             .about = i18n("A sine to tune to the pitch that you hear."),
                             .get = [](const State &state) { return state.complex.matchingTone.value(); },
                             .set = [](State &state, double hertz) { state.complex.matchingTone = Hertz(hertz); },
                             .range = fixedRange(50, 3000)}))
        ->findChild<QSlider *>()
        ->setObjectName(matchingSlider);
    // A lesson has a Reveal of its own.
    match.addWhen([this](const State &) { return session().editor().document().step() == nullptr; })
        .addButtons({{.text = i18n("Reveal"),
                      .about = i18n("Keep your match, and show where each model puts the pitch."),
                      .act = [this] { session().editor().editDocument(i18n("Reveal"), reveal); }}});
    auto *hands = new QSpinBox;
    hands->setRange(1, mostHands);
    hands->setAccessibleName(i18n("People who agree"));
    hands->findChild<QLineEdit *>()->setAccessibleName(i18n("People who agree, typed"));
    match.addRow(i18n("People who agree"), i18n("A show of hands: how many hear the pitch of the matching tone."),
                 hands);
    match.addButtons({match.editing(i18n("Keep their answer"), i18n("Count the matching tone for that many people."),
                                    [hands](State &state) {
                                        keepAnswers(state, {{.pitch = state.complex.matchingTone,
                                                             .people = hands->value(),
                                                             .source = hands->value() > 1 ? AnswerSource::Hands
                                                                                          : AnswerSource::Match}});
                                    }),
                      {.text = i18n("Paste"),
                       .about = i18n("Add a copied column of students' answers, such as 200, 205,5 Hz or G3."),
                       .act = [this] { pasteAnswers(session()); }}});
    match.addNote([this] { return answersSoFar(state().complex); });
    match
        .addWhen([](const State &state) {
            return !state.complex.polls.empty() || !state.complex.limens.empty() || !state.complex.written.empty();
        })
        .addButtons({showing(i18n("Results"), figures::classResults, 1),
                     {.text = i18n("Save CSV…"),
                      .about = i18n("Save every answer for every sound, with the models' pitches."),
                      .act =
                          [this] {
                              session().editor().edit(i18n("Reveal"), [](State &state) {
                                  state.complex.matching = false;
                                  state.view.show(figures::classResults, 1);
                              });
                              session().setCurrentFigure(figures::classResults);
                              emit session().numbersWanted();
                          }},
                     match.editing(i18n("Clear"),
                                   i18n("Forget the answers for the latest sound or, when those are gone, the limens "
                                        "and the written answers. Undo brings them back."),
                                   [](State &state) {
                                       state.complex.polls.empty() ? state.complex.takeAnswersOf({})
                                                                   : state.complex.polls.pop_back();
                                   })});
}

} // namespace pitchsail
