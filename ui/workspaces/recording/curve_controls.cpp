#include "ui/workspaces/recording/curve_controls.h"

namespace pitchsail {

void addCurveControls(ControlGroups &controls)
{
    ControlStack &group = controls.addGroup("curve", i18n("Pitch curve"), {figures::pitchCurve});
    group.addCheck(
        i18n("Follow one voice"), i18n("For one singer, speaker or player: a pitch every 10 ms, through glides."),
        [](const State &state) { return state.recording.voices == 1; },
        [](State &state, bool on) { state.recording.voices = on ? std::optional(1) : std::nullopt; });
    group.addCheck(
        i18n("Over the spectrogram"), i18n("Draw the spectrogram behind the curve."),
        [](auto &state) -> auto & { return state.recording.curveOverSpectrogram; });
    group.addChoice(
        i18n("Pitch in"), i18n("What the curve's axis is marked in."), {i18n("Notes"), i18n("Hertz")},
        [](auto &state) -> auto & { return state.recording.curveInHertz; });
}

void addVoicesChoice(ControlStack &stack)
{
    QStringList names{i18n("Any number"), i18n("One")};
    while (names.size() <= mostVoices)
        names << i18n("At most %1", names.size());
    stack.addChoice(
        i18n("Voices"), i18n("How many pitches may sound at once. One voice is followed every 10 ms, through glides."),
        [names](const State &) { return names; }, [](const State &state) { return state.recording.voices.value_or(0); },
        [](State &state, int voices) { state.recording.voices = voices > 0 ? std::optional(voices) : std::nullopt; });
}

} // namespace pitchsail
