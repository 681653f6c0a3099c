#pragma once

// Headers that nearly every file without graphics needs, compiled once.

#include <QCommandLineParser>
#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>

#include <algorithm>
#include <bitset>
#include <complex>
#include <filesystem>
#include <functional>
#include <map>
#include <mutex>
#include <span>
#include <variant>
