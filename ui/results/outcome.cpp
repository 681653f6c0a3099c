#include "ui/results/outcome.h"

#include "ui/document/text.h"

namespace pitchsail {

QString noticeOf(const Progress &progress)
{
    if (progress.live)
        return i18n("Live");
    if (progress.completeness == Completeness::Partial)
        return progress.cancelled ? i18n("Incomplete: cancelled (F5 starts again)") : i18n("Incomplete: still working");
    if (progress.completeness == Completeness::Stale)
        return progress.cancelled ? i18n("Out of date: cancelled (F5 starts again)") : i18n("Out of date: updating");
    return {};
}

} // namespace pitchsail
