#pragma once

#include <QStringList>

namespace pitchsail {

/// While it lives, toneLabel() on its thread gives these names in place of T1, T2… Only the newest one counts.
class ToneNames {
public:
    explicit ToneNames(QStringList names);
    ~ToneNames();
    ToneNames(const ToneNames &) = delete;
    ToneNames &operator=(const ToneNames &) = delete;

    /// Empty for a tone that has been given none.
    static QString given(int index);

private:
    QStringList m_names;
    const ToneNames *m_outer;
};

/// Names between commas, as they are typed. A backslash keeps the comma or backslash after it in the name.
QStringList toneNamesFrom(const QString &text);
QString toneNamesText(QStringList names);

} // namespace pitchsail
