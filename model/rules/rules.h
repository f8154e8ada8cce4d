#pragma once

#include "rules/partcheck.h"
#include "rules/report.h"

/// The checks, a function for each subject.
namespace plib::rules {

/// What rests on nothing but the element itself. Its messages name no other element.
void checkAlone(Report &report, const Element &element);
/// What rests on the elements that it refers to or that refer to it, or on one with the same name or code.
/// For a catalogue, `memory` is read and renewed.
void checkRelations(Report &report, const Element &element, CatalogueMemory &memory);
/// The file as a whole, and what it holds outside every element.
void checkFile(Report &report);

/// What a message is about: "Short name". It is only put into words when there is a finding.
using Subject = std::function<QString()>;
Subject labelOf(Attribute attribute);

// codes.cpp
void checkLength(Report &report, QLatin1StringView rule, const FaultPlace &place, QStringView text, int most,
                 const Subject &subject);
void checkIdentifier(Report &report, const Element &element);
void checkVersion(Report &report, const QString &version, const FaultPlace &place);
void checkRevision(Report &report, const QString &revision, const FaultPlace &place);
/// What an IRDI names, with the number that ISO/TS 29002-5 gives it.
enum class CodeSpace : quint8 { Constraint = 4, Unit = 5, Value = 7 };
void checkIrdi(Report &report, const std::optional<QString> &identifier, CodeSpace space, const FaultPlace &place);
void check(Report &report, const DictionaryReference &reference, const FaultPlace &place);

// texts.cpp
void checkTexts(Report &report, const Element &element);
/// `owner` is given for names other than the element's own.
void check(Report &report, const Names &names, const FaultPlace &outer, const Subject &owner = {});
void check(Report &report, const SourceDocument &source, const FaultPlace &place);
void checkWordingCount(Report &report, QLatin1StringView rule, const Text &text, const FaultPlace &place);
/// Unless it is one of the dictionary's own, which are checked once for the file.
void check(Report &report, const Language &language, const FaultPlace &place);
void checkLanguagesOfFile(Report &report);
bool isSameList(const Box<LanguageList> &a, const Box<LanguageList> &b);

// administration.cpp
void checkAdministration(Report &report, const Element &element);
void check(Report &report, const Dates &dates);
void check(Report &report, const Administration &administration);
void check(Report &report, const Address &address);
void check(Report &report, const Person &person);
void check(Report &report, QLatin1StringView rule, const Deprecation &deprecation, const FaultPlace &place);

// types.cpp, valuelists.cpp, units.cpp
void check(Report &report, const DataType &type);
void checkFormat(Report &report, const QString &format, const FaultPlace &place);
void checkTypeRelations(Report &report, const Element &element);
void check(Report &report, const ValueList &list);
void check(Report &report, const ListedValue &value, const FaultPlace &place);
void checkCodesOf(Report &report, const DataType &type);
void checkUnitsOf(Report &report, const DataType &type);
void check(Report &report, const Unit &unit, const FaultPlace &place);
void check(Report &report, const Conversion &conversion, const FaultPlace &place);
void check(Report &report, const Presentation &presentation);

// constraints.cpp
void check(Report &report, const DomainConstraint &constraint, const FaultPlace &place);
void checkConstraintsOfType(Report &report, const DataType &type);
void check(Report &report, const Constraint &constraint, const FaultPlace &place);
void check(Report &report, const Filter &filter, const FaultPlace &place);
void checkConstraintsOfClass(Report &report, const Class &details);

// classes.cpp, caseof.cpp
void checkClass(Report &report, const Class &details);
void check(Report &report, const ClassConstant &constant);
void checkCaseOf(Report &report, const Class &details);
void check(Report &report, const CaseOfMapping &mapping);

// catalogues.cpp, header.cpp, uniqueness.cpp, usage.cpp
void checkCatalogue(Report &report, const Element &element, CatalogueMemory &memory);
void checkHeader(Report &report, const Element &element);
void check(Report &report, const Conformance &conformance);
void checkHeadersOfFile(Report &report);
void checkUniqueness(Report &report, const Element &element);
void checkUniqueness(Report &report, const Constraint &loose);
void checkUsage(Report &report, const Element &element);

/// Calls `visit` with a rule and a message for each character that the code may not have.
void checkCodeCharacters(Edition edition, const QString &code, const Subject &subject,
                         const std::function<void(QLatin1StringView, const QString &)> &visit);

constexpr QLatin1StringView part25Model("ISO13584_25_IEC61360_5");

} // namespace plib::rules
