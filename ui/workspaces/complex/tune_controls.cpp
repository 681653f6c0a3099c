#include "core/sound/examples.h"
#include "ui/workspaces/complex/complex_page.h"
#include "ui/workspaces/complex/demonstrations.h"

#include <QLabel>

namespace pitchsail {

void ComplexPage::addTuneControls()
{
    ControlStack &shows = controls()
                              .addGroup("demonstrations", i18n("Tunes to play"), {figures::melodyColours})
                              .addWhen([](const State &state) { return state.complex.isTones(); });
    shows.addButtons(
        {m_player.button(i18n("Chime: sine, then complex"),
                         i18n("The Westminster chime in the masking noise. Each note is a sine, and then the complex."),
                         Listening::Chime)});
    const auto chorale = [this](const QString &text, const QString &about, bool partials, bool scale) {
        return playing(text, about, text,
                       [=, this] { return stretchedChorale(state().complex, {.partials = partials, .scale = scale}); });
    };
    shows.add(plainLabel(i18n("A chorale, with stretched")));
    shows.addButtons({chorale(i18n("nothing"), i18n("Harmonics on the usual scale."), false, false),
                      chorale(i18n("partials"), i18n("Stretched partials on the usual scale."), true, false)});
    shows.addButtons({chorale(i18n("scale"), i18n("Harmonics on a stretched scale."), false, true),
                      chorale(i18n("both"), i18n("The scale is stretched as the partials are."), true, true)});
    shows.add(plainLabel(i18n("Arcela's rising scale, at equal")));
    shows.addButtons(
        {playing(i18n("amplitude"), i18n("Each note has the same amplitude, and seems louder than the last."), "scale",
                 [] { return scaleDemonstration(false); }),
         playing(i18n("loudness"), i18n("Each note is in equilibrium with the last."), "even scale",
                 [] { return scaleDemonstration(true); })});
    const auto tune = [this](bool computed) {
        session().editor().look([](ViewState &view) { view.show(figures::melodyColours); });
        std::vector<Complex> notes;
        for (const MelodyNote &note : session().results().complex.tune(state().complex))
            notes.push_back(withinLimit(
                computed ? Complex(note.computed.definite() ? 1 : 0, note.computed.result.afp) : note.tones, headroom));
        return inTurn(notes, melodyBeat);
    };
    shows.add(plainLabel(i18n("Arcela's tune, played on")));
    shows.addButtons(
        {playing(i18n("the complex"), i18n("The complex is the instrument."), "tune", [tune] { return tune(false); }),
         playing(i18n("its pitches"), i18n("A sine plays the computed pitch of each note."), "computed tune",
                 [tune] { return tune(true); })});
}

} // namespace pitchsail
