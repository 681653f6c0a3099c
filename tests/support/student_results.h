#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace pitchsail {

/// A result as docs/file-formats.md describes it.
inline QByteArray resultText(const QJsonObject &result)
{
    QByteArray code = QJsonDocument(result).toJson(QJsonDocument::Compact).toBase64();
    for (qsizetype place = 60; place < code.size(); place += 61)
        code.insert(place, '\n');
    return "-----BEGIN PITCHSAIL RESULT-----\n" + code + "\n-----END PITCHSAIL RESULT-----\n";
}

/// Its staircase turns between 8% and 4% at first, and then between 8% and 8/√2 %, so its limen is 6.727%.
inline QJsonObject resultOfStudent(const QString &name, double matchedHertz)
{
    const QJsonArray tones{QJsonObject{{"amplitude", 1}, {"frequency_hz", 600}},
                           QJsonObject{{"amplitude", 1}, {"frequency_hz", 800}}};
    return {{"name", name},
            {"sheet", "s" + QString::number(qHash(name, 0) % 1000)},
            {"lesson", "Residue"},
            {"matches", QJsonArray{QJsonObject{{"sound", QJsonObject{{"tones", tones}}}, {"hz", matchedHertz}}}},
            {"limens", QJsonArray{QJsonObject{{"hz", 1000}, {"trials", QString("110").repeated(6) + "11"}}}},
            {"answers", QJsonArray{QJsonObject{{"question", "1. Why?"}, {"text", "=because"}}}}};
}

} // namespace pitchsail
