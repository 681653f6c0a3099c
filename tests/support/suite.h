#pragma once

#include "core/support/message.h"

#include <QTest>

#include <functional>
#include <rapidcheck.h>

namespace pitchsail {

#ifdef Q_OS_WIN
inline constexpr bool onWindows = true;
#else
inline constexpr bool onWindows = false;
#endif

using SuiteMaker = std::function<std::unique_ptr<QObject>()>;

/// Adds a test class to its program. Its file is named after it: SymmetryTest is in symmetry_test.cpp.
bool registerSuite(SuiteMaker maker);
#define PITCHSAIL_SUITE(Class) const bool registered##Class = registerSuite([] { return std::make_unique<Class>(); });

/// Runs the suite named by the first argument, or all of them. The rest go to QtTest.
int runSuites(QStringList arguments);

#define QNEAR(actual, expected, tolerance)                                                                             \
    QVERIFY2(std::abs((actual) - (expected)) <= (tolerance), qPrintable(QString("%1 is not within %2 of %3")           \
                                                                            .arg(1.0 * (actual), 0, 'g', 12)           \
                                                                            .arg(tolerance)                            \
                                                                            .arg(1.0 * (expected), 0, 'g', 12)))

/// The message of the InputError that the work throws. Empty if it throws none.
QString refusalOf(const std::function<void()> &work);

#define QREFUSED(work, words)                                                                                          \
    do {                                                                                                               \
        const QString refusal = refusalOf([&] { work; });                                                              \
        QVERIFY2(refusal.contains(words), qPrintable("the message was: " + refusal));                                  \
    } while (false)

/// Checks a property on seeded cases, the same in every run.
template <class Property>
bool holdsForAll(Property property)
{
    rc::detail::TestParams parameters;
    parameters.seed = 2008;
    parameters.maxSuccess = 200;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata{}, parameters);
    if (!result.template is<rc::detail::SuccessResult>())
        rc::detail::printResultMessage(result, std::cerr);
    return result.template is<rc::detail::SuccessResult>();
}

inline int anyWhole(int from, int to)
{
    return *rc::gen::resize(100, rc::gen::inRange(from, to + 1));
}
inline double anyBetween(double from, double to)
{
    return from + (to - from) * anyWhole(0, 999999) / 1e6;
}

} // namespace pitchsail
