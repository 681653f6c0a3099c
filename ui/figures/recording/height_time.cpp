#include "ui/figures/recording/heat.h"

namespace pitchsail {
namespace {

Figure buildHeightTime(const FigureInput &input, const Recording &recording)
{
    return projectionFigure(input, recording, layoutOf(input.state.recording).heightAxis(input.notation()),
                            [](Note note) { return note.octave(); });
}

} // namespace

FigureKind heightTimeFigure()
{
    return {"height-time",
            i18n("Height over time"),
            i18n("The heatmap from the side: the loudest cell of each octave, whatever its chroma."),
            "Goodman 22",
            Workspace::Recording,
            Takes::Recording,
            fromRecording(buildHeightTime)};
}

} // namespace pitchsail
