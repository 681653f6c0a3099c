#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildChromaTime(const RecordingInput &input, const Recording &recording)
{
    const GridLayout layout = layoutOf(input);
    return projectionFigure(i18n("The loudest cell of each chroma"), input, recording,
                            layout.chromaAxis(input.notation()), [layout](Note note) { return layout.columnOf(note); });
}

} // namespace

FigureKind chromaTimeFigure()
{
    return {.title = i18n("Chroma over time"),
            .about = i18n("The heatmap from above: the loudest cell of each chroma, whatever its octave."),
            .whatIsThis = i18n("This is the heatmap seen from above, so notes of the same name fall together whatever "
                               "their octave. It shows the harmony. Try finding where the chord changes."),
            .paper = "Goodman 22",
            .workspace = Workspace::Recording,
            .takes = Takes::Recording,
            .build = fromRecording(buildChromaTime),
            .onlyMarksCursor = true,
            .plotsPassage = true};
}

} // namespace pitchsail
