#pragma once

#include <QObject>

#include <memory>

namespace plib::test {

using SuiteFactory = std::unique_ptr<QObject> (*)();

bool addSuite(SuiteFactory factory) noexcept;

/// Runs every suite of this executable, or only the one whose class the first argument names.
/// Further arguments go to Qt Test.
int runSuites(int argc, char **argv);

} // namespace plib::test

/// Many Qt Test classes share one executable, since linking each on its own would be most of the build.
#define PLIB_TEST_SUITE(Suite)                                                                                         \
    [[maybe_unused]] static const bool added##Suite =                                                                  \
        plib::test::addSuite([]() -> std::unique_ptr<QObject> { return std::make_unique<Suite>(); });
