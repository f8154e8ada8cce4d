#pragma once

#include "app/cli/invocation.h"

/// What the commands that number have in common.
namespace plib::cli {

QCommandLineOption baselineOption();
QCommandLineOption policyOption();
QCommandLineOption outputOption();

/// With the baseline and the policy that the options give, or else those kept beside the file.
/// For a command that saves: it first locks what -o names, or else the file. If that is one of git's copies,
/// `originalPath` is the draft that it stands for.
Draft &openWithBaseline(Invocation &call, const QString &path, const QString &originalPath = {});
void applyPolicy(const Invocation &call, Draft &draft);

/// `policy`, and `elements` without the unchanged ones.
QJsonObject toJson(const Comparison &comparison, const Language &language);
/// The user's own changes, each with those that follow from it, and a summary.
void printChanges(Invocation &call, const Comparison &comparison, const Language &language);
/// That summary alone.
void printTotals(Invocation &call, const Comparison &comparison);
/// "bolt (FST003)".
QString nameAndCode(const Comparison &comparison, ElementId id, const Language &language);
/// "v001 r001 → v002 r001".
QString numbersOf(const Step &step);

} // namespace plib::cli
