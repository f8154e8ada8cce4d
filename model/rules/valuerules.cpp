#include "rules/ruletables.h"
#include "rules/schemaruletables.h"

namespace plib {

std::span<const RuleInfo> valueRules()
{
    using namespace schemarules;
    // A catalogue of 1998 has constraints to meet too, if it refers to a dictionary of 2012.
    // clang-format off
    static constexpr RuleInfo rules[] = {
    {"value.cardinality", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint limits how many members a list, set or bag has. Add or remove members."), ""},
    {"value.configuration", both, QT_TRANSLATE_NOOP("RuleInfo", "The class allows only some values together. Change this value, or the one that rules it out."), ""},
    {"value.constant", both, QT_TRANSLATE_NOOP("RuleInfo", "The class gives the property one value for all its parts. Use that value, or move the part to another class."), ""},
    {"value.entity", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint narrows the entities of which the value may be an instance."), ""},
    {"value.enumeration", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint lists the values that are allowed here. Choose one of them."), ""},
    {"value.format", both, QT_TRANSLATE_NOOP("RuleInfo", "The value is longer than its property's format provides for, or has a sign or characters that the format lacks. Other programs may cut it short."),
     "ISO 13584-42:1998, 7.2.17", Checked, Severity::Warning},
    {"value.key_missing", only1998, QT_TRANSLATE_NOOP("RuleInfo", "Every part needs a value for each property that identifies it."), ""},
    {"value.key_repeated", only1998, QT_TRANSLATE_NOOP("RuleInfo", "Two parts agree in all the properties that identify them, so they cannot be told apart. Change or remove one."), ""},
    {"value.length", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint limits the number of characters of a text."), ""},
    {"value.levels", both, QT_TRANSLATE_NOOP("RuleInfo", "The minimum of a value cannot lie above its maximum."), ""},
    {"value.pattern", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint gives a regular expression that the whole text has to match."), ""},
    {"value.pattern_undecided", both, QT_TRANSLATE_NOOP("RuleInfo", "The pattern of a constraint can be applied to this text in too many ways to try them all. Simplify it: write a+ in place of (a+)+, for instance."),
     "", Checked, Severity::Warning},
    {"value.range", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint gives the range in which a number has to lie. Check the number and its unit."), ""},
    {"value.subclass", both, QT_TRANSLATE_NOOP("RuleInfo", "A constraint narrows the classes to which a nested part may belong."), ""},
    };
    // clang-format on
    return rules;
}

} // namespace plib
