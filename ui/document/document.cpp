#include "ui/document/document.h"

namespace pitchsail {

void Document::forEachPath(const std::function<void(QString &)> &visit)
{
    state.forEachPath(visit);
    for (LessonStep &step : steps) {
        step.state.forEachPath(visit);
        if (step.solution)
            step.solution->forEachPath(visit);
    }
    if (figure) {
        for (FigurePanel &panel : figure->panels)
            panel.state.forEachPath(visit);
    }
}

} // namespace pitchsail
