#pragma once

#include "ui/document/document.h"

#include <QJsonObject>

namespace pitchsail {

inline constexpr int formatVersion = 3;
inline constexpr qsizetype largestDocument = 16 << 20;
inline constexpr int deepestNesting = 32;

/// For the types that json_format.cpp lists.
template <class T>
QJsonObject toJson(const T &value);

/// A key that is absent keeps its default. Throws InputError, naming the place and the cause.
template <class T>
T fromJson(const QJsonObject &object);

QByteArray documentText(const Document &document);
Document parseDocument(const QByteArray &bytes);

/// Applies each `key=value`, where the key is a dotted path such as `complex.stage` and the value is JSON or plain
/// text.
State withSettings(const State &state, const QStringList &assignments);

/// The assignments that turn one state into another.
QStringList settingsBetween(const State &from, const State &to);

/// A value as `--set` takes it.
QString compactText(const QJsonValue &value);

} // namespace pitchsail
