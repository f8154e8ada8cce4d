#pragma once

#include "dictionary/search.h"
#include "exchange/patch.h"
#include "rules/checker.h"
#include "tests/support/files.h"
#include "tests/support/testsuite.h"

#include <QTest>

namespace plib::test {

/// A whole file around these instances, which start in line 8.
QByteArray fileOf(const QByteArray &instances, Edition edition = Edition::Of1998);

/// A valid 1998 file: the class PIPE (#5, names #6) and its property BORE (#8, names #9), which share their DATES.
QByteArray smallFile();

/// `bytes` with the one place where `from` stands replaced. Ends the test run if there is none, or several.
QByteArray replaced(QByteArray bytes, const QByteArray &from, const QByteArray &to);
/// `bytes` with more instances at the end.
QByteArray extended(const QByteArray &bytes, const QByteArray &instances);

/// Ends the test run unless exactly one element has the code.
ElementId idOf(const Dictionary &dictionary, const char *code);

/// Replaces an element by a copy that `change` has changed.
template<typename Change>
void edit(Dictionary &dictionary, const char *code, Change change)
{
    const ElementId id = idOf(dictionary, code);
    Element element = dictionary[id];
    change(element);
    dictionary.replace(id, std::move(element));
}

void setWording(Dictionary &dictionary, const char *code, Attribute attribute, const QString &wording,
                const char *language = "en");

/// Every attribute of every element in every language, in an order that does not depend on the file.
QStringList contentOf(const Dictionary &dictionary);

/// The rule of each finding of at least this severity, sorted.
QStringList rulesOf(const Findings &findings, Severity least = Severity::Warning);
QStringList rulesOf(const QByteArray &bytes, Severity least = Severity::Warning);

} // namespace plib::test
