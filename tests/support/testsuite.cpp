#include "tests/support/testsuite.h"

#include <QTest>

namespace plib::test {
namespace {

std::vector<SuiteFactory> &factories()
{
    static std::vector<SuiteFactory> all;
    return all;
}

} // namespace

bool addSuite(SuiteFactory factory) noexcept
{
    factories().push_back(factory);
    return true;
}

int runSuites(int argc, char **argv)
{
    std::vector<char *> arguments(argv, argv + argc);
    QByteArray only;
    if (argc > 1 && argv[1][0] != '-') {
        only = argv[1];
        arguments.erase(arguments.begin() + 1);
    }
    int ran = 0, failed = 0;
    for (const SuiteFactory factory : factories()) {
        const std::unique_ptr<QObject> suite = factory();
        if (!only.isEmpty() && QByteArray(suite->metaObject()->className()).split(':').last() != only)
            continue;
        ++ran;
        failed += QTest::qExec(suite.get(), int(arguments.size()), arguments.data()) != 0;
    }
    if (ran == 0)
        qWarning("There is no suite named %s.", only.constData());
    return ran == 0 || failed > 0 ? 1 : 0;
}

} // namespace plib::test
