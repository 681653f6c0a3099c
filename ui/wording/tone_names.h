#pragma once

#include <QStringList>

#include "ui/document/workspaces/complex_state.h"

namespace pitchsail {

/// "T1" for the first, unless an author has given it one of these names; "sum" for the running sum.
QString toneLabel(int index, const QStringList &names = {});

/// Names between commas, as they are typed. A backslash keeps the comma or backslash after it in the name.
QStringList toneNamesFrom(const QString &text);
QString toneNamesText(QStringList names);

/// "H3" and so on, where the tones are edited as harmonics. Otherwise there are none.
QStringList harmonicNames(const ComplexState &complex);
/// What the window calls a tone.
inline QString toneLabel(int index, const ComplexState &complex)
{
    return toneLabel(index, harmonicNames(complex));
}

} // namespace pitchsail
