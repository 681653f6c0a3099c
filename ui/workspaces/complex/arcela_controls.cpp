#include "ui/figures/catalogue.h"
#include "ui/wording/tone_names.h"
#include "ui/workspaces/complex/complex_page.h"
#include "ui/workspaces/complex/limited_slider.h"

namespace pitchsail {

int ComplexPage::additionCount(const State &state) const
{
    return countOf(session().results().complex.pitch(state.complex).steps);
}

/// After the last stage comes the first again.
void ComplexPage::stepBy(int stages)
{
    const int additions = additionCount(state());
    if (additions == 0)
        refuse("There is nothing to add: the complex needs two sounding tones");
    session().editor().edit(i18n("Step through"), [&](State &state) {
        const int done = nearestInt(state.complex.stagesDone(additions)) + stages;
        state.complex.setStagesDone(modulo(done, stagesInAddition * additions + 1), additions);
        if (!state.view.shownFigures().contains(figures::cube))
            state.view.show(figures::colourCube, 1);
    });
}

void ComplexPage::addBendControls()
{
    ControlStack &bend = controls().addGroup("bend", i18n("Zero crossings"), {figures::bend});
    for (const ViewSwitch &way : figureNamed(figures::bend).switches)
        bend.addCheck(way.text, way.about, way.isOn, [&way](State &state, bool) {
            way.toggle(state);
            state.view.show(figures::bend);
        });
}

void ComplexPage::addStepControls()
{
    ControlStack &steps = controls().addGroup("steps", i18n("Step through"),
                                              {figures::bend, figures::colourCube, figures::cube,
                                               figures::zeroCrossings, figures::additionTable, figures::transposition,
                                               figures::equilibrium, figures::equilibriumSurface, figures::redCyan});
    steps.addChoice(
        i18n("Addition"),
        i18n("The tones are added two at a time, from the lowest. This is the pair that the views show."),
        [this](const State &state) {
            QStringList names{i18n("Whole complex")};
            for (const Addition &step : session().results().complex.pitch(state.complex).steps)
                names << i18n("%1: %2 + %3", names.size(), toneLabel(step.xIndex, state.complex),
                              toneLabel(step.yIndex, state.complex));
            return names;
        },
        [this](const State &state) { return std::min(state.complex.addition, additionCount(state)); },
        [](State &state, int index) { state.complex.addition = index; });
    steps.addSlider(
        {.name = i18n("Stages done"),
         .about = i18n("Each addition has four: turn to red, add, shrink, and turn back."),
         .get = [this](const State &state) { return state.complex.stagesDone(additionCount(state)); },
         .set = [this](State &state, double done) { state.complex.setStagesDone(done, additionCount(state)); },
         .range =
             [this](const State &state) {
                 return SliderRange{0, 1.0 * stagesInAddition * std::max(1, additionCount(state))};
             },
         .step = 0.1});
    steps.addButtons({{i18n("Stage before"), i18n("Go back a stage."), [this] { stepBy(-1); }},
                      {i18n("Next stage"), i18n("The next stage of the addition."), [this] { stepBy(1); }}});
    steps.addButtons({showing(i18n("Show the numbers"), figures::additionTable)});
}

void ComplexPage::addShapeControls()
{
    ControlStack &shape = controls().addGroup("unroll", i18n("Shape and viewpoint"), {figures::colourCube});
    shape.addSlider(limited(
        {.name = i18n("Unroll"),
         .about = i18n("0 is the cube, 1 the cylinder, and 2 Arcela's QOL pages."),
         .step = 0.05},
        {0, 2}, [](auto &state) -> auto & { return state.complex.unrolled; }));
    const auto seenFrom = [&](const QString &text, const QString &about, double tilt) {
        return shape.editing(text, about, [this, tilt](State &state) {
            const Viewpoint now = figureNamed(figures::colourCube).viewpointIn(state, session().results());
            state.view.cameras[figures::colourCube] = {.turn = now.turn, .tilt = Phase(tilt)};
        });
    };
    shape.addButtons({shape.editing(i18n("Usual"), i18n("Face the tones' sails (R)."),
                                    [](State &state) { state.view.resetLookAt(figures::colourCube); }),
                      seenFrom(i18n("Level"), i18n("Look straight at the grey diagonal."), 0),
                      seenFrom(i18n("Above"), i18n("Look down the grey diagonal."), 90)});
}

} // namespace pitchsail
