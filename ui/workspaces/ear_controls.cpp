#include "ui/workspaces/ear_controls.h"

#include "ui/figures/catalogue.h"

namespace pitchsail {

void addEarControls(ControlGroups &controls, Workspace workspace)
{
    const QStringList views =
        workspace == Workspace::Complex
            ? QStringList{figures::excitation, figures::filterOutputs, figures::correlogram, figures::autocorrelation,
                          figures::harmonicTemplate}
            : QStringList{figures::momentExcitation,      figures::momentFilterOutputs,    figures::momentCorrelogram,
                          figures::momentAutocorrelation, figures::momentHarmonicTemplate, figures::momentRivals};
    ControlStack &group = controls.addGroup("ear", i18n("The ear"), views);
    Session &session = group.session();
    const auto earOf = [workspace](auto &state) -> auto &
    {
        return workspace == Workspace::Complex ? state.complex.ear : state.recording.ear;
    };
    const bool ofComplex = workspace == Workspace::Complex;
    const int pane = ofComplex ? 1 : 0;
    const QString filters = ofComplex ? figures::filterOutputs : figures::momentFilterOutputs;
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
                                      state.view.show(filters, pane);
                                  },
                              .range = fixedRange(100, 8000)}));
    group.addButtons({{.text = i18n("Hear that filter"),
                       .about = i18n("Play only what passes it."),
                       .act =
                           [&session, ofComplex] {
                               session.playSamples(
                                   ofComplex ? HearingResults::pickedFilterSound(session.state().complex)
                                             : session.results().recording.atCursor.pickedFilterSound(session.state()));
                           },
                       .icon = Icon::Play}});
}

} // namespace pitchsail
