#include "rules/ruletables.h"
#include "rules/schemaruletables.h"

namespace plib {

std::span<const RuleInfo> fileRules()
{
    using namespace schemarules;
    constexpr const char *part21 = "ISO 10303-21";
    // clang-format off
    static constexpr RuleInfo rules[] = {
    {"structure.abstract", both, QT_TRANSLATE_NOOP("RuleInfo", "This entity is only the general term for several others, and cannot stand in a file itself. Write the one that is meant."), part21},
    {"structure.attribute_count", both, QT_TRANSLATE_NOOP("RuleInfo", "An instance has exactly one parameter for each attribute of its entity. Where some are missing at the end, an edit of the element adds them; otherwise correct the line in the file."), part21},
    {"structure.bounds", both, QT_TRANSLATE_NOOP("RuleInfo", "A list has fewer or more members than the schema allows. Add or remove some."), part21},
    {"structure.complex", both, QT_TRANSLATE_NOOP("RuleInfo", "An instance of several entities names each of them once, with all their supertypes and in alphabetical order, and only in a combination that the schema allows."), part21},
    {"structure.dangling", both, QT_TRANSLATE_NOOP("RuleInfo", "A reference leads to an instance that the file does not have. Choose anew what it should refer to, or restore the lost line."), part21},
    {"structure.derived", both, QT_TRANSLATE_NOOP("RuleInfo", "A star stands where the schema works a value out, and nowhere else. The extra stars of files from before Cor. 1 are only a warning."), part21},
    {"structure.duplicate", both, QT_TRANSLATE_NOOP("RuleInfo", "A set, or a list without repeats, holds a member twice. Remove the second."), part21},
    {"structure.enumeration", both, QT_TRANSLATE_NOOP("RuleInfo", "A word between full stops has to be one of those that the schema lists for this place."), part21},
    {"structure.inverse", both, QT_TRANSLATE_NOOP("RuleInfo", "The schema limits how often some things are referred to: an identifier has one description at most, and a file or a document belongs to exactly one owner."), part21},
    {"structure.missing", both, QT_TRANSLATE_NOOP("RuleInfo", "A value that the schema requires is not given. Fill it in. A dollar sign in place of an empty set is only a warning."), part21},
    {"structure.nesting", both, QT_TRANSLATE_NOOP("RuleInfo", "A type, unit, constraint or value contains itself, or is nested too deeply to be read. Break the chain."), ""},
    {"structure.schema_name", both, QT_TRANSLATE_NOOP("RuleInfo", "The header should name the schema of the file's edition. Other programs may refuse the file under another name."), part21, Checked, Severity::Warning},
    {"structure.select", both, QT_TRANSLATE_NOOP("RuleInfo", "Where several types are allowed, a value says which it is, as in LABEL('bolt'). It is only a warning where there can be no doubt."), part21},
    {"structure.type", both, QT_TRANSLATE_NOOP("RuleInfo", "A value is of another kind than its attribute asks for, or a reference leads to the wrong kind of instance."), part21},
    {"structure.unknown_entity", both, QT_TRANSLATE_NOOP("RuleInfo", "The edition has no entity of this name. The instance is kept as it is, and is not checked."), part21, Checked, Severity::Warning},
    {"structure.unwritable", both, QT_TRANSLATE_NOOP("RuleInfo", "An edit made something that this edition cannot express, so the file cannot be saved. Undo or change it."), ""},
    {"structure.width", both, QT_TRANSLATE_NOOP("RuleInfo", "A date has exactly ten characters, as in 2024-02-06."), part21},
    {"syntax.backslash", both, QT_TRANSLATE_NOOP("RuleInfo", "A backslash in a text has to be doubled, unless it starts an escape. It is read as a plain backslash."), part21, Checked, Severity::Warning},
    {"syntax.duplicate_number", both, QT_TRANSLATE_NOOP("RuleInfo", "Two instances have the same number. References lead to the first; the second is only kept. Give it a number of its own in the file."), part21},
    {"syntax.encoding", both, QT_TRANSLATE_NOOP("RuleInfo", "Characters beyond ASCII should be written as escapes. The file is read in the encoding that it seems to have; other programs may read it differently."), part21, Checked, Severity::Warning},
    {"syntax.error", both, QT_TRANSLATE_NOOP("RuleInfo", "The text breaks the syntax of exchange files. The instance is kept as it is, and reading goes on at the next. Correct the line with a text editor."), part21},
    {"syntax.extra_text", both, QT_TRANSLATE_NOOP("RuleInfo", "There is text outside the frame of the file. It is kept, but other programs may refuse it."), part21, Checked, Severity::Warning},
    };
    // clang-format on
    return rules;
}

} // namespace plib
