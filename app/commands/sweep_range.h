#pragma once

#include "app/commands/command.h"
#include "ui/wording/wording.h"

namespace pitchsail {

inline constexpr int mostSweptPoints = 1000000;

struct SweptParameter {
    SweepAxis axis;
    int points = 1;

    double valueAt(int index) const
    {
        if (points == 1)
            return axis.from;
        // Dividing last keeps whole steps whole.
        return axis.parameter.isFrequency() ? axis.at(index / (points - 1.0))
                                            : axis.from + (axis.to - axis.from) * index / (points - 1);
    }
    QString heading() const
    {
        const QString name = qStringOf(axis.parameter.name());
        if (isInHertz(axis.parameter))
            return name + "_hz";
        if (axis.parameter.kind == ParameterKind::PhaseAngle)
            return name + "_deg";
        return axis.parameter.kind == ParameterKind::Loudness ? name + "_luts" : name;
    }
};

/// Reads NAME or NAME=FROM:TO[:POINTS]. Throws InputError.
SweptParameter parseSweep(const QString &text, const ComplexState &complex, int usualPoints);

QCommandLineOption modelOption();
/// Each key once. Throws InputError, listing them, for one that is no model's.
QStringList modelsOf(const Arguments &arguments);

} // namespace pitchsail
