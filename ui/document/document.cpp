#include "ui/document/document.h"

namespace pitchsail {

const LessonStep *Document::step() const
{
    const int number = currentStep.value_or(0);
    return number >= 1 && number <= steps.size() ? &steps[number - 1] : nullptr;
}

void Document::forEachPath(const std::function<void(QString &)> &visit)
{
    state.forEachPath(visit);
    if (sceneLeft)
        sceneLeft->forEachPath(visit);
    for (LessonStep &step : steps) {
        if (!step.picture.isEmpty())
            visit(step.picture);
        step.state.forEachPath(visit);
        if (step.solution)
            step.solution->forEachPath(visit);
    }
    if (figure) {
        for (FigurePanel &panel : figure->panels) {
            panel.state.forEachPath(visit);
            for (Overlay &overlay : panel.overlays) {
                if (overlay.sound)
                    overlay.sound->forEachPath(visit);
            }
        }
    }
}

} // namespace pitchsail
