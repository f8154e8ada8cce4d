#include "tests/support/testsuite.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    qputenv("PLIB_LANGUAGE", "en"); // For the programs that tests start.
    const QCoreApplication application(argc, argv);
    return plib::test::runSuites(argc, argv);
}
