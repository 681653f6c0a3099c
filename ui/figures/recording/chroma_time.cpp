#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildChromaTime(const FigureInput &input, const Recording &recording)
{
    const GridLayout layout = layoutOf(input.state.recording);
    return projectionFigure(input, recording, layout.chromaAxis(input.notation()),
                            [layout](Note note) { return layout.columnOf(note); });
}

} // namespace

FigureKind chromaTimeFigure()
{
    return {"chroma-time",
            i18n("Chroma over time"),
            i18n("The heatmap from above: the loudest cell of each chroma, whatever its octave."),
            "Goodman 22",
            Workspace::Recording,
            Takes::Recording,
            fromRecording(buildChromaTime)};
}

} // namespace pitchsail
