#include "ui/figures/recording/opening_moment.h"

#include "ui/figures/catalogue.h"

namespace pitchsail {

void chooseMoment(FigurePanel &panel, Results &results, bool toldPassage)
{
    const FigureKind &kind = figureNamed(panel.name);
    ViewState &view = panel.state.view;
    const std::shared_ptr<const Recording> recording = results.recording.analysis(panel.state.recording).value;
    if (!recording)
        return;
    const Passage passage =
        toldPassage ? results.recording.passage(panel.state) : Passage{Seconds(0), recording->duration};
    if (passage.contains(view.cursor) && !recording->transcription->notesAt(frameAt(view.cursor)).empty())
        return;
    const std::optional<Seconds> moment = middleOfAnEarlyNote(*recording->transcription, passage);
    if (moment && kind.opensOnPassage && !toldPassage)
        view.moveCursor(*moment, recording->duration);
    else if (moment)
        view.cursor = *moment;
}

} // namespace pitchsail
