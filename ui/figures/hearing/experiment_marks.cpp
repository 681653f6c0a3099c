#include "ui/figures/hearing/experiment_marks.h"

namespace pitchsail {

QString citationOf(Experiment experiment)
{
    if (experiment == Experiment::MistunedHarmonic)
        return i18n("Moore, Glasberg and Peters (1985), JASA 77:1853");
    return experiment == Experiment::ShiftedHarmonics ? i18n("Moore and Moore (2003), JASA 113:977")
                                                      : i18n("Shackleton and Carlyon (1994), JASA 95:3529");
}

QString seriesNameOf(const Trial &trial)
{
    if (trial.experiment == Experiment::MistunedHarmonic)
        return i18n("Harmonic %1", trial.series + 1);
    if (trial.experiment == Experiment::ShiftedHarmonics)
        return i18n("Near harmonic %1", shiftedCentres[trial.series]);
    return i18n("%1–%2 Hz", alternatingBands[trial.series].low.value(), alternatingBands[trial.series].high.value());
}

Interaction loadingTrial(const std::function<Trial(QPointF)> &nearest)
{
    return {.undoLabel = i18n("Load a stimulus"),
            .act = [nearest](State &state,
                             const Pointer &pointer) { state.complex.loadShaped(nearest(pointer.at).stimulus()); },
            .sound =
                [](const State &state) {
                    return Score{{.duration = Seconds(1), .partials = state.complex.soundAsPlayed().partials}};
                }};
}

} // namespace pitchsail
