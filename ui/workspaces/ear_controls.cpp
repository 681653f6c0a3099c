#include "ui/workspaces/ear_controls.h"

#include "ui/figures/catalogue.h"

namespace pitchsail {

void addEarControls(ControlColumn &controls, Workspace workspace)
{
    ControlStack &group = controls.addGroup("ear", i18n("The ear"), false);
    Session &session = group.session();
    const auto earOf = [workspace](auto &state) -> auto &
    {
        return workspace == Workspace::Complex ? state.complex.ear : state.recording.ear;
    };
    const QString prefix = workspace == Workspace::Complex ? "" : "moment-";
    const int pane = workspace == Workspace::Complex ? 1 : 0;
    const auto showing = [&](const QString &text, const QString &name) {
        return ButtonSpec{
            .text = text, .about = figureNamed(prefix + name).about, .act = [&session, pane, figure = prefix + name] {
                session.editor().look([&](ViewState &view) { view.show(figure, pane); });
            }};
    };
    group.addButtons({showing(i18n("Excitation"), "excitation"), showing(i18n("Filters"), "filter-outputs")});
    group.addButtons({showing(i18n("Correlogram"), "correlogram"), showing(i18n("All models"), "rivals")});
    group.addSlider(
        {.name = i18n("Sound level"),
         .about = i18n("How loud the models take the loudest part to be, in dB SPL. It does not change the volume."),
         .get = [=](const State &state) { return earOf(state).level.value(); },
         .set = [=](State &state, double level) { earOf(state).level = Decibels(level); },
         .range = fixedRange(20, 100),
         .step = 1,
         .unit = " dB"});
    group.addSlider(forPitch({.name = i18n("Picked filter"),
                              .about = i18n("The centre of the filter to see and hear alone."),
                              .get = [=](const State &state) { return earOf(state).filter.value(); },
                              .set =
                                  [=](State &state, double hertz) {
                                      if (hertz < 50 || hertz > 12000)
                                          refuse("The filter must be from 50 to 12000 Hz, not %1 Hz", hertz);
                                      earOf(state).filter = Hertz(hertz);
                                      state.view.show(prefix + "filter-outputs", pane);
                                  },
                              .range = fixedRange(100, 8000)}));
    group.addButtons(
        {{.text = i18n("▶ Hear that filter"), .about = i18n("Play only what passes it."), .act = [&session] {
              session.playSamples(session.results().pickedFilterSound(session.state()));
          }}});
}

} // namespace pitchsail
