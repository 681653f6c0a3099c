#include "core/estimators/estimator.h"

#include "core/estimators/best_estimator.h"
#include "core/estimators/paper_estimators.h"

namespace pitchsail {

std::unique_ptr<Estimator> makeEstimator(Method method, Hertz tuning)
{
    switch (method) {
    case Method::Naive:
    case Method::Simple:
        return std::make_unique<ShapeEstimator>(method, tuning);
    case Method::Hps:
        return std::make_unique<HarmonicProductEstimator>();
    case Method::Best:
        return std::make_unique<BestEstimator>(builtInNoteModel());
    case Method::None:
        break;
    }
    return nullptr;
}

} // namespace pitchsail
