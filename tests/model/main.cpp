#include "tests/support/testsuite.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    const QCoreApplication application(argc, argv);
    return plib::test::runSuites(argc, argv);
}
