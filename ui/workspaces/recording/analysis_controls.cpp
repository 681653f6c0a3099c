#include "core/recording/mains_hum.h"
#include "core/units/pitch_parser.h"
#include "ui/controls/dialogs.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/ear_controls.h"
#include "ui/workspaces/recording/curve_controls.h"
#include "ui/workspaces/recording/display_controls.h"
#include "ui/workspaces/recording/recording_page.h"
#include "ui/workspaces/recording/spectrum_controls.h"
#include "ui/workspaces/recording/takes_dialog.h"
#include "ui/workspaces/shape_threshold_slider.h"
#include <QBoxLayout>
#include <QCheckBox>
#include <QPushButton>

namespace pitchsail {
namespace {

QString tuningNote(const Recording &recording)
{
    const QString hertz = fixed(recording.tuning.value(), 1);
    if (recording.settings.tuning)
        return i18n("The grid is laid on A4 = %1 Hz.", hertz);
    return i18n("Estimated A4 = %1 Hz. That is also %2 Hz with every note named a semitone higher, as at baroque "
                "pitch; type that to use it.",
                hertz, fixed(transposed(recording.tuning, Cents(-100)).value(), 1));
}

} // namespace

void RecordingPage::addAnalysisControls()
{
    ControlStack &analysis =
        controls().addGroup("analysis", i18n("Analysis"), {figures::noteEvidence, figures::methodComparison});
    analysis.addChoice(
        i18n("Method"), methodsDescribed(), methodTitles(),
        [](auto &state) -> auto & { return state.recording.method; });
    analysis
        .addWhen([](const State &state) {
            return kindOf(state.recording.method).readsShapes
                   || state.view.shownFigures().contains(figures::methodComparison);
        })
        .addSlider(shapeThresholdSlider(&State::recording));
    addVoicesChoice(analysis);
    analysis.addChoice(
        i18n("Transform"),
        i18n("Goodman's transform leaks into neighbouring semitones; the crisp one takes twice as long a window and "
             "does not."),
        {i18n("Crisp"), i18n("Goodman's")}, [](auto &state) -> auto & { return state.recording.transform; });
    analysis.addChoice(
        i18n("Channel"), i18n("The mix turns over any channel in opposite phase, so that nothing cancels."),
        [this](const State &state) {
            const std::shared_ptr<const Recording> value =
                session().results().recording.analysis(state.recording).value;
            QStringList names{i18n("Mix of all")};
            while (names.size() <= std::max(value ? value->format.channels : 1, state.recording.channel))
                names << QString::number(names.size());
            return names;
        },
        [](const State &state) { return state.recording.channel; },
        [](State &state, int channel) { state.recording.channel = channel; });
    analysis.addField(
        i18n("Tuning A4"), i18n("Type a frequency such as 443 or 415, or leave it empty to have it estimated."),
        [](const State &state) {
            return state.recording.tuning ? shortNumber(state.recording.tuning->value(), 6) + " Hz" : QString();
        },
        [](State &state, const QString &text) {
            state.recording.tuning =
                text.trimmed().isEmpty() ? std::nullopt : std::optional(parsePitch(text.toStdString()));
        });
    analysis.addNote([this] {
        const std::shared_ptr<const Recording> value = session().results().recording.analysis(state().recording).value;
        return value ? tuningNote(*value) : QString();
    });
    analysis.addCheck(
        i18n("Leave out mains hum"),
        i18n("Hum is a steady sound at 50 or 60 Hz and its harmonics, well under the music. Turn this off if a drone "
             "was taken for it."),
        [](auto &state) -> auto & { return state.recording.removesHum; });
    analysis.addNote([this] {
        const std::shared_ptr<const Recording> value = session().results().recording.analysis(state().recording).value;
        const std::optional<HumReport> hum = value ? humOf(*value) : std::nullopt;
        if (!state().recording.removesHum)
            return QString();
        return hum ? i18n("%1 of the search for notes, over %2 s. The sound itself is unchanged.", humText(hum->hum),
                          fixed(hum->length.value(), 1))
                   : i18n("No hum was found.");
    });
    analysis.addButtons({showing(i18n("Drift of the tuning"), figures::tuningDrift)});
    analysis.addButtons({showing(i18n("Why these?"), figures::noteEvidence),
                         showing(i18n("Compare methods"), figures::methodComparison)});
}

} // namespace pitchsail
