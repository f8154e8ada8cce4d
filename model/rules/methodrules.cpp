#include "rules/ruletables.h"
#include "rules/schemaruletables.h"

namespace plib {

std::span<const RuleInfo> methodRules()
{
    using namespace schemarules;
    using enum Severity;
    // clang-format off
    static constexpr RuleInfo rules[] = {
    {"method.case_of_cycle", both, QT_TRANSLATE_NOOP("RuleInfo", "Following the case-of links from a class leads back to it, so none of these classes is the origin of what they import. Remove one link."),
     "", Checked, Warning},
    {"method.condition_not_applicable", both, QT_TRANSLATE_NOOP("RuleInfo", "A dependent property means nothing without its conditions, so they have to apply wherever it does. Make the condition applicable."),
     "ISO 13584-42:1998, 7.2.14", Checked, Warning},
    {"method.constant_redefined", only1998, QT_TRANSLATE_NOOP("RuleInfo", "The value that a class gives a class-valued property holds for all its subclasses. Remove the second value, or move the first further down."),
     "ISO 13584-42:1998, 6.1.5, rule 5c", Checked, Warning},
    {"method.currency_code", both, QT_TRANSLATE_NOOP("RuleInfo", "A currency is given by its code of ISO 4217, in capitals, such as EUR."),
     "ISO 13584-42:1998, Annex D", Checked, Warning},
    {"method.date", both, QT_TRANSLATE_NOOP("RuleInfo", "A date is a real day, written as year, month and day: 2024-02-06."),
     "ISO 13584-42:1998, 7.2.18 to 7.2.20", Checked, Warning},
    {"method.date_order", both, QT_TRANSLATE_NOOP("RuleInfo", "An element is defined first; its current version is no older than that, and its current revision no older than its version."),
     "ISO 13584-42:1998, 7.2.18 to 7.2.20", Checked, Warning},
    {"method.definition_repeats_name", both, QT_TRANSLATE_NOOP("RuleInfo", "A definition tells the element from all others, which its name alone does not. Say what it is."),
     "ISO 13584-42:1998, 7.2.10 and 8.2.12", Checked, Note},
    {"method.deprecated_in_use", only2012, QT_TRANSLATE_NOOP("RuleInfo", "Elements that are not deprecated still rest on one that is. Deprecate them too, or move them to its successor."),
     "", Checked, Note},
    {"method.empty_definition", both, QT_TRANSLATE_NOOP("RuleInfo", "Every class and property needs a definition that tells it from all others."),
     "ISO 13584-42:1998, 7.2.10 and 8.2.12", Checked, Warning},
    {"method.empty_name", both, QT_TRANSLATE_NOOP("RuleInfo", "Every element, and every listed value, needs a preferred name."),
     "ISO 13584-42:1998, 7.2 and 8.2", Checked, Warning},
    {"method.format_codes", both, QT_TRANSLATE_NOOP("RuleInfo", "The value format of a list describes its codes. Widen the format, or change the code."),
     "ISO 13584-42:1998, 7.2.17", Checked, Warning},
    {"method.format_syntax", both, QT_TRANSLATE_NOOP("RuleInfo", "A value format is a kind (A, M, N, X or B for texts; NR1 to NR4 for numbers, with S if they have a sign), then a space for a fixed length or two full stops for a greatest one, then the length: X..17, NR2..3.3."),
     "ISO 13584-42:1998, 7.2.17; IEC 61360-2:2012, Annex D", Checked, Warning},
    {"method.format_type", both, QT_TRANSLATE_NOOP("RuleInfo", "Texts take the formats A, M, N, X and B; integers NR1; reals NR2 or NR3; rationals NR4."),
     "ISO 13584-42:1998, 7.2.17; IEC 61360-2:2012, Annex D", Checked, Warning},
    {"method.import_not_in_source", only1998, QT_TRANSLATE_NOOP("RuleInfo", "A class can import only what is visible or applicable in a class that it is a case of. Add that class, or remove the import."),
     "", Checked, Warning},
    {"method.irdi", only2012, QT_TRANSLATE_NOOP("RuleInfo", "The identifier of a constraint, unit or value is an IRDI: an organization, a code and a version, with # between them. The code starts with 04- for a constraint, 05- for a unit and 07- for a value."),
     "IEC 61360-2:2012, 5.11.2.16 to 5.11.2.19", Checked, Warning},
    {"method.language_code", both, QT_TRANSLATE_NOOP("RuleInfo", "A language is given by its code of ISO 639, such as de, and a country by its code of ISO 3166, such as CH."),
     "ISO 13584-42:1998, Annex D", Checked, Warning},
    {"method.missing_translation", both, QT_TRANSLATE_NOOP("RuleInfo", "A text is not given in one of the dictionary's languages. Translate it."),
     "", Checked, Note},
    {"method.not_checked", both, QT_TRANSLATE_NOOP("RuleInfo", "The file holds functional models, programs or geometry. They are kept as they are, and only their structure is checked. The list of rules shows which ones that leaves out."),
     "", Checked, Note},
    {"method.pattern_syntax", only2012, QT_TRANSLATE_NOOP("RuleInfo", "A pattern is a regular expression of XML Schema. It always covers the whole text, and has no anchors, flags, lazy repeats, look-arounds or back references."),
     "IEC 61360-2:2012, 7.3.15", Checked, Warning},
    {"method.referenced_dictionary", both, QT_TRANSLATE_NOOP("RuleInfo", "A referenced dictionary cannot be read, so what rests on it is not checked. Restore the file, or name it anew."),
     "", Checked, Warning},
    {"method.same_name", both, QT_TRANSLATE_NOOP("RuleInfo", "Users cannot tell apart two subclasses of one class, or two properties that are visible together, if they have the same name. Rename one."),
     "", Checked, Warning},
    {"method.same_symbol", both, QT_TRANSLATE_NOOP("RuleInfo", "Two properties that are visible together need different symbols, or tables and formulas become ambiguous. Change one."),
     "", Checked, Warning},
    {"method.selector_leaf", both, QT_TRANSLATE_NOOP("RuleInfo", "Every class at the foot of the tree needs a value for each class-valued property above it: its own, or an inherited one."),
     "ISO 13584-42:1998, 6.1.5, rules 5b and 5c", Checked, Note},
    {"method.selector_repeated", both, QT_TRANSLATE_NOOP("RuleInfo", "A property is made class-valued once, at the highest class for which that holds. Remove it from the subclass."),
     "ISO 13584-42:1998, 6.1.5, rule 5c", Checked, Warning},
    {"method.selector_unassigned", both, QT_TRANSLATE_NOOP("RuleInfo", "A class-valued property serves to select classes by its value, but no class gives it one. Give the subclasses their values."),
     "ISO 13584-42:1998, 6.1.5, rule 5b", Checked, Warning},
    {"method.stray_spaces", both, QT_TRANSLATE_NOOP("RuleInfo", "Spaces before or after a text, or doubled in a name, cannot be seen, but upset searching and sorting."),
     "", Checked, Note},
    {"method.type_cycle", both, QT_TRANSLATE_NOOP("RuleInfo", "A named type is defined by itself, directly or through others, so it has no values. Give one of them a type of its own."),
     "", Checked, Warning},
    {"method.unit_text", both, QT_TRANSLATE_NOOP("RuleInfo", "People read a unit's text, and programs its structure. The two have to be the same unit."),
     "ISO 13584-42:1998, 7.2.15", Checked, Warning},
    {"method.unused", both, QT_TRANSLATE_NOOP("RuleInfo", "Nothing in this file uses the property or type. That is fine if it is meant for other dictionaries."),
     "", Checked, Note},
    };
    // clang-format on
    return rules;
}

} // namespace plib
