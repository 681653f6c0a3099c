#pragma once

#include "core/units/pitch_parser.h"
#include "ui/controls/control_stack.h"

namespace pitchsail {

/// One pitch and one interval, each in every unit. Typing in any field fills in the rest.
class UnitConverter : public ControlStack {
public:
    explicit UnitConverter(Session &session);

private:
    /// A bare number typed in the field is taken in its own unit, which `suffix` names to the parser.
    void addUnit(const QString &name, const QString &about, bool isPitch, const QString &suffix,
                 const std::function<QString()> &show);
    void refresh();

    Hertz m_pitch = concertA;
    TypedInterval m_interval{centsOfRatio(1.5), Ratio{3, 2}};
    std::vector<std::pair<QLineEdit *, std::function<QString()>>> m_fields;
};

} // namespace pitchsail
