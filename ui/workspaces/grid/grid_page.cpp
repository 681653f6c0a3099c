#include "ui/workspaces/grid/grid_page.h"

#include "ui/controls/dialogs.h"
#include "ui/figures/grid/chord.h"
#include "ui/files/tables/tables.h"
#include "ui/text/note_list.h"
#include "ui/workspaces/shape_threshold_slider.h"

#include <QBoxLayout>

namespace pitchsail {

WorkspacePage *makeGridPage(Session &session)
{
    return new GridPage(session);
}

GridPage::GridPage(Session &session)
    : WorkspacePage(session, Workspace::Grid, {.third = Third::Below, .firstShare = 0.56, .thirdShare = 0.25})
{
    addNoteControls();
    addShapeControls();
    addExplainingControls();
    addSimulationControls();
    addEvaluationControls();
}

Answer GridPage::answer() const
{
    const Chord chord(session().results().grid, state().grid);
    const QString about = i18n(
        "A false fundamental is a cell whose whole shape is lit by other notes' harmonics, though nobody plays it.");
    const std::optional<Note> fake = chord.explained;
    if (!fake)
        return {i18n("No false fundamental"), chord.summary(state().notation), about};
    QString headline = i18n("%1 is faked", nameOf(*fake, state().notation));
    if (chord.fakes.size() > 1)
        headline += i18n(", with %1 more", chord.fakes.size() - 1);
    return {headline,
            i18n("Type %1, configuration %2.", typeNames(GeneratorSet::around(*fake, chord.played)),
                 configurationOf(*fake)),
            about};
}

void GridPage::togglePlay()
{
    session().toggleScore("chord", [this] { return chordScore(state().grid.notes, state().notation); });
}

void GridPage::addNoteControls()
{
    controls().addPermanent("notes");
    controls().addPermanent("move");
    ControlStack &notes = addDeckRow();
    notes.addField(
        i18n("Played"), i18n("Type note names, such as D4 A5 D6."),
        [](const State &state) { return namesOf(state.grid.notes, state.notation); },
        [](State &state, const QString &text) { state.grid.setNotes(parseNoteList(text, state.notation)); },
        ControlStack::FieldHolds::NoteList);
    notes.addButtons(
        {notes.editing(i18n("Clear"), i18n("Take away every note."), [](State &state) { state.grid.setNotes({}); }),
         notes.editing(
             i18n("Take from the recording"), i18n("The cells sounding at the recording's cursor."),
             [this](State &state) { state.grid.setNotes(session().results().recording.atCursor.cells(state)); })});
    session().watch(&notes, [this] {
        session().results().recording.analysis(state().recording);
    }); // so that it is ready to be taken from

    auto *chips = new ChipRow(session(), controls());
    deck().addWidget(chips);
    const auto addMove = [&](GridMove move, const QString &name, const QString &about) {
        chips->addChip(notes.editing(name + " (" + qStringOf(move.text()) + ')', about, [move](State &state) {
            std::vector<Note> shifted = state.grid.notes;
            for (Note &note : shifted)
                note = moved(note, move);
            state.grid.setNotes(shifted);
        }));
    };
    addMove({-1, 0}, i18n("Fifth back"),
            i18n("Move the chord one column back round the circle of fifths, in the same row."));
    addMove({1, 0}, i18n("Fifth on"),
            i18n("Move the chord one column on round the circle of fifths, in the same row."));
    addMove({0, -1}, i18n("Octave down"), i18n("Move the chord one row down."));
    addMove({0, 1}, i18n("Octave up"), i18n("Move the chord one row up."));
    chips->addChip("explain", i18n("Explain"), i18n("See why a false fundamental appears."));
    chips->addChip("sink", i18n("Peel off notes"), i18n("Step through the sink algorithm."));
    chips->addChip("simulate", i18n("Random chords"), i18n("Count false fundamentals in many chords."));
    chips->addChip("evaluate", i18n("Recorded notes"), i18n("Test a method on labelled recordings."));
}

void GridPage::addShapeControls()
{
    ControlStack &shape = controls().addGroup("shape", i18n("The grid"), {figures::grid, figures::gridCylinder});
    shape.addChoice(
        i18n("Order"), i18n("By fifths, a note's harmonics lie next to it."), {i18n("Chromatic"), i18n("Fifths")},
        [](auto &state) -> auto & { return state.grid.fifthsOrder; });
    shape.addSlider({.name = i18n("Roll up"),
                     .about = i18n("In the cylinder view, 0 is flat and 1 joins the two edges."),
                     .get = [](const State &state) { return state.grid.roll; },
                     .set =
                         [](State &state, double roll) {
                             state.grid.roll = roll;
                             state.view.show(figures::gridCylinder, 1);
                         },
                     .range = fixedRange(0, 1),
                     .step = 0.01});
}

void GridPage::addExplainingControls()
{
    ControlStack &explain = controls().addGroup("explain", i18n("Explain"),
                                                {figures::generators, figures::neighbourhoods, figures::edgeTypes,
                                                 figures::reductionGraph, figures::reductionCases});
    const auto fakesOf = [this](const State &state) {
        return session().results().grid.chord(state.grid).fakes.notes();
    };
    explain.addChoice(
        i18n("False note"), i18n("The false fundamental that the views explain."),
        [=](const State &state) { return namesOf(fakesOf(state), state.notation).split(' ', Qt::SkipEmptyParts); },
        [=, this](const State &state) {
            const std::vector<Note> fakes = fakesOf(state);
            return static_cast<int>(std::ranges::find(fakes, session().results().grid.chord(state.grid).explained)
                                    - fakes.begin());
        },
        [=](State &state, int index) { state.grid.selected = fakesOf(state).at(index); });
    explain.addButtons({showing(i18n("Sources"), figures::generators, 1),
                        showing(i18n("Neighbours"), figures::neighbourhoods, 1),
                        showing(i18n("Types"), figures::edgeTypes, 1)});
    explain.addButtons(
        {showing(i18n("Reduction"), figures::reductionGraph, 1), showing(i18n("Cases"), figures::reductionCases, 1)});
    explain.addButtons({showing(i18n("Gallery of types"), figures::typeGallery, 1),
                        showing(i18n("Configurations"), figures::configurations, 1)});

    ControlStack &sink = controls().addGroup("sink", i18n("Peel off notes (sink algorithm)"), {figures::harmonicGraph});
    const auto stepping = [&](const QString &text, const QString &about, int by) {
        return sink.editing(text, about, [this, by](State &state) {
            const int last = countOf(session().results().grid.sinkSteps(state.grid)) - 1;
            if (state.view.shownFigures().contains(figures::harmonicGraph))
                state.grid.sinkStep = std::clamp(state.grid.sinkStep + by, 0, last);
            state.view.show(figures::harmonicGraph, 1);
        });
    };
    sink.addButtons({stepping(i18n("Step back"), i18n("Put back the last fundamental taken."), -1),
                     stepping(i18n("Next step"), i18n("Take the sink and remove its harmonics."), 1)});
}

void GridPage::addSimulationControls()
{
    ControlStack &simulate =
        controls().addGroup("simulate", i18n("Try random chords"),
                            {figures::prevalence, figures::terminalVertices, figures::algorithmAccuracy});
    const auto addNumber = [&](const QString &name, const QString &about, int SimulationSettings::*field) {
        simulate.addField(
            name, about, [field](const State &state) { return QString::number(state.grid.simulation.*field); },
            [=](State &state, const QString &text) { state.grid.simulation.*field = wholeNumberFrom(name, text); });
    };
    addNumber(i18n("Fewest notes"), i18n("The fewest fundamentals in a random chord, from 1."),
              &SimulationSettings::fewest);
    addNumber(i18n("Most notes"), i18n("The most fundamentals in a random chord, up to 120."),
              &SimulationSettings::most);
    addNumber(i18n("Samples"), i18n("How many random chords to try for each number of notes."),
              &SimulationSettings::samples);
    addNumber(i18n("Batch number"), i18n("Each number gives its own batch of random chords, the same every time."),
              &SimulationSettings::seed);
    simulate.addButtons({showing(i18n("How often"), figures::prevalence),
                         showing(i18n("End types"), figures::terminalVertices),
                         showing(i18n("Accuracy"), figures::algorithmAccuracy)});
}

void GridPage::addEvaluationControls()
{
    ControlStack &evaluate =
        controls().addGroup("evaluate", i18n("Test on recorded notes"), {figures::accuracyTable, figures::confusion});
    evaluate.addButtons(
        {{i18n("Open labelled notes…"), i18n("A table with the columns path, midi and optionally instrument."), [this] {
              const QString path =
                  askToOpen(this, i18n("Open labelled notes"), i18n("Tables") + " (*.csv *.tsv *.txt)");
              if (path.isEmpty())
                  return;
              loadIndex(path); // a bad table is refused before anything changes
              session().editor().editDocument(i18n("Evaluate"), [&](Document &document) {
                  document.state.grid.index = path;
                  document.state.view.show(figures::accuracyTable);
                  document.state.view.show(figures::confusion, 1);
              });
              session().results().grid.forgetEvaluation();
              if (const QString warning = codePageWarning(path); !warning.isEmpty())
                  emit session().problem(warning);
          }}});
    evaluate.addChoice(
        i18n("Method"), i18n("Which estimator to try on each note."), methodTitles(),
        [](auto &state) -> auto & { return state.grid.method; });
    evaluate.addWhen([](const State &state) { return kindOf(state.grid.method).readsShapes; })
        .addSlider(shapeThresholdSlider(&State::grid));
}

} // namespace pitchsail
