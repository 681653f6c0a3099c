#include "core/estimators/estimator.h"

namespace pitchsail {

#define PITCHSAIL_DECLARE_ESTIMATOR(method, key, describe) EstimatorKind describe();
PITCHSAIL_ESTIMATORS(PITCHSAIL_DECLARE_ESTIMATOR)
#undef PITCHSAIL_DECLARE_ESTIMATOR

namespace {

EstimatorKind listedAs(Method method, std::string_view key, EstimatorKind kind)
{
    kind.method = method;
    kind.key = key;
    return kind;
}

} // namespace

EstimatorKind noEstimatorKind()
{
    return {.title = forTranslation("None"), .about = forTranslation("The grid alone, with no search for notes.")};
}

std::span<const EstimatorKind> estimatorKinds()
{
#define PITCHSAIL_LIST_ESTIMATOR(method, key, describe) listedAs(Method::method, key, describe()),
    static const std::array kinds{PITCHSAIL_ESTIMATORS(PITCHSAIL_LIST_ESTIMATOR)};
#undef PITCHSAIL_LIST_ESTIMATOR
    return kinds;
}

const EstimatorKind &kindOf(Method method)
{
    return estimatorKinds()[static_cast<std::size_t>(method)];
}

std::unique_ptr<Estimator> makeEstimator(Method method, Hertz tuning)
{
    return makeEstimatorAt(method, tuning, usualShapeThreshold);
}

std::unique_ptr<Estimator> makeEstimatorAt(Method method, Hertz tuning, double shapeThreshold)
{
    const EstimatorKind &kind = kindOf(method);
    return kind.findsNotes() ? kind.make(tuning, shapeThreshold) : nullptr;
}

} // namespace pitchsail
