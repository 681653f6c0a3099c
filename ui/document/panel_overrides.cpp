#include "ui/document/panel_overrides.h"

#include "core/complex/tone.h"
#include "ui/document/text.h"

#include <cmath>

namespace pitchsail {

void checkOverrides(const PanelOverrides &overrides)
{
    const auto checkLength = [](const QString &what, const QString &text, int longest) {
        if (text.size() > longest)
            refuse("%1 may have at most %2 characters, not %3", what, longest, text.size());
    };
    if (overrides.plot < 1 || overrides.plot > PanelOverrides::mostPlots)
        refuse("Plots are counted from 1 to %1, so there is no plot %2", PanelOverrides::mostPlots, overrides.plot);
    for (const AxisOverride &axis : {overrides.x, overrides.y})
        checkLength(i18n("An axis's title"), axis.title.value_or(QString()), PanelOverrides::longestText);
    if (overrides.toneNames.size() > mostTones)
        refuse("There can be names for at most %1 tones, not %2", mostTones, overrides.toneNames.size());
    for (const QString &name : overrides.toneNames)
        checkLength(i18n("A tone's name"), name, PanelOverrides::longestToneName);
    if (countOf(overrides.annotations) > PanelOverrides::mostAnnotations)
        refuse("A panel may have at most %1 annotations, not %2", PanelOverrides::mostAnnotations,
               overrides.annotations.size());
    for (const Annotation &annotation : overrides.annotations) {
        checkLength(i18n("An annotation"), annotation.text, PanelOverrides::longestText);
        const TextOffset offset = annotation.offset.value_or(TextOffset());
        if (!(std::abs(offset.right) <= TextOffset::furthest && std::abs(offset.up) <= TextOffset::furthest))
            refuse("An annotation's text may be at most %1 ems from its point", TextOffset::furthest);
    }
}

} // namespace pitchsail
