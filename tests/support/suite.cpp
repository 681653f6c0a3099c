#include "tests/support/suite.h"

namespace pitchsail {
namespace {

std::vector<SuiteMaker> &suiteMakers()
{
    static std::vector<SuiteMaker> makers;
    return makers;
}

} // namespace

bool registerSuite(SuiteMaker maker)
{
    suiteMakers().push_back(std::move(maker));
    return true;
}

int runSuites(QStringList arguments)
{
    const QString wanted =
        arguments.value(1).startsWith('-') || arguments.size() < 2 ? QString() : arguments.takeAt(1).remove('_');
    int failures = 0;
    bool found = false;
    for (const SuiteMaker &make : suiteMakers()) {
        const std::unique_ptr<QObject> suite = make();
        if (wanted.isEmpty()
            || QString(suite->metaObject()->className()).section("::", -1).compare(wanted, Qt::CaseInsensitive) == 0) {
            // A suite that has lost its "private slots:" would pass.
            found = suite->metaObject()->methodCount() > suite->metaObject()->methodOffset();
            failures += QTest::qExec(suite.get(), arguments);
        }
    }
    return found && failures == 0 ? 0 : 1;
}

QString refusalOf(const std::function<void()> &work)
{
    try {
        work();
    } catch (const InputError &error) {
        return QString::fromUtf8(error.what());
    }
    return {};
}

} // namespace pitchsail
