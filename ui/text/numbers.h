#pragma once

#include "core/units/units.h"
#include "ui/text/i18n.h"

namespace pitchsail {

/// A typed number. Throws InputError, naming what it is for.
double numberFrom(const QString &name, const QString &text);
/// One from 0 up. A mark between groups of three digits can only be for thousands here.
int wholeNumberFrom(const QString &name, const QString &text);

/// For people: with a real minus sign.
QString fixed(double value, int decimals);
QString shortNumber(double value, int significantDigits = 4);
QString percent(double share, int decimals = 1);
QString timeText(Seconds time);

/// The next of 1, 1.5, 2, 3, 4, 5, 7, 10… times a power of ten, so that an axis changes seldom as its data move.
double roundedUp(double value);

/// To a power of ten that is no coarser than `finest`, so that a dragged value reads as a typed one would.
double roundedFor(double value, double finest);

/// "75.5", "75.5 s" or "1:15.5".
double secondsFrom(QString text);

/// "0:180" or "0 to 180". Empty for a blank text.
std::optional<std::pair<double, double>> rangeFrom(const QString &text);

} // namespace pitchsail
