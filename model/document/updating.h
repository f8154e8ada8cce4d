#pragma once

#include "authoring/maker.h"
#include "dictionary/losses.h"
#include "document/draft.h"

/// Taking an edited parcel workbook back into a draft.
namespace plib {

/// One thing that the workbook says otherwise than the draft.
struct UpdateChange
{
    ElementId element;
    Attribute attribute = Attribute::None; ///< None for a new element.
    /// Within Attribute::Values: a listed value, or else the list itself; and which part, or None for the rest.
    std::optional<ValueCode> value;
    Attribute part = Attribute::None;
    std::optional<Language> language; ///< Of a wording, synonyms or keywords, as the workbook names it.

    QString subject, what, before, after;
    /// What it requires of a released element; for a forbidden change, `lock` says why.
    Verdict verdict = Verdict::None;
    QString lock;
};

/// The changes are those between two dictionaries that both came out of sheets: the draft's own, and the same with the
/// workbook's cells laid over them. So what sheets cannot hold differs nowhere, and is never touched.
class DraftUpdate
{
    Q_DECLARE_TR_FUNCTIONS(DraftUpdate)

public:
    struct Offer;
    /// `paths` are as for readParcels(), and `language` is that of the names shown. Throws FileError.
    static Offer prepare(const Draft &draft, const QStringList &paths, const Language &language,
                         const Progress &progress = {});

    const QList<UpdateChange> &changes() const { return m_changes; }
    /// What the workbook holds and the draft cannot take.
    const Losses &losses() const { return m_losses; }
    /// Those that the dictionary gains by these changes.
    QList<Language> newLanguages(const QList<UpdateChange> &chosen) const;
    /// Makes some of the changes to the draft that they were found for, and brings along what they refer to.
    void apply(Maker &maker, const QList<UpdateChange> &chosen) const;

private:
    class Finder;

    void judge(const Draft &draft, const Language &language);
    Language inDraft(const Dictionary &draft, const Language &language) const;
    /// In the draft's edition and languages.
    Element adopted(const Dictionary &draft, ElementId id) const;
    void add(Maker &maker, ElementId id) const;
    void applyWithin(const Dictionary &draft, const UpdateChange &change, Element &element) const;
    void applyToValues(const Dictionary &draft, const UpdateChange &change, ValueList &list) const;

    Dictionary m_base, m_theirs;          // Of the 2012 edition, with the draft's ids.
    QHash<QString, Language> m_languages; // Those that the draft has, by their tags in a sheet.
    QList<UpdateChange> m_changes;
    Losses m_losses;
};

struct DraftUpdate::Offer
{
    /// What was typed into the workbook since it was exported; all of it, if this program did not export it.
    DraftUpdate typed;
    /// Set if it differs from the draft elsewhere too, as it does when the draft was edited meanwhile.
    std::optional<DraftUpdate> all;
};

} // namespace plib
