#pragma once

#include "dictionary/identity.h"
#include "versioning/comparison.h"

namespace plib {

/// How an element of the newer dictionary stands to the older one.
enum class Difference : quint8 {
    None,
    Follows, ///< It was not touched, but needs new numbers because of another element.
    Changed,
    Moved, ///< It has another superclass or definition class, and may have changed besides.
    Added,
    Removed,
};

struct Standing
{
    Difference difference = Difference::None;
    Verdict verdict = Verdict::None;
    bool isWronglyNumbered = false;

    bool isOwn() const { return difference > Difference::Follows; }
    bool conforms() const { return verdict != Verdict::Forbidden && !isWronglyNumbered; }
};

/// A comparison as a reviewer sees it, who has only the two files: what changed, is it allowed, and is it numbered?
class Review
{
    Q_DECLARE_TR_FUNCTIONS(Review)

public:
    /// `references` name the properties that a catalogue imports.
    Review(Comparison comparison, QString olderName, QString newerName, QList<IdentityIndex> references = {});

    const Comparison &comparison() const { return m_comparison; }
    const Dictionary &older() const { return m_comparison.baseline(); }
    const Dictionary &newer() const { return m_comparison.draft(); }
    const QString &olderName() const { return m_olderName; }
    const QString &newerName() const { return m_newerName; }
    const QList<IdentityIndex> &references() const { return m_references; }
    /// The newer one, unless only the older one describes the element.
    const Dictionary &holderOf(ElementId id) const;
    /// The older one's, then those that only the newer one has. None of them is nameless.
    const QList<Language> &languages() const { return m_languages; }

    Standing standingOf(ElementId id) const { return m_standings.value(id.index()); }
    /// Those with a forbidden change or too low a number, in the order of their ids.
    const QList<ElementId> &faulty() const { return m_faulty; }
    /// Both have classes or properties, and none in common.
    bool areUnrelated() const { return m_areUnrelated; }

    /// What a reader has to know before all else, a sentence or two each; mostly there is nothing.
    QStringList notices() const;
    /// "12 own changes, and 340 that follow from them. Changes and numbers conform."
    QString conclusion() const;

    QString nameOf(ElementId id, const Language &language) const { return Printer(holderOf(id), language).name(id); }
    /// A catalogue goes by the code of its class.
    QString codeOf(ElementId id) const;
    /// These are empty where the element is not there, or needs none.
    QString formerNumbers(ElementId id) const;
    QString statedNumbers(ElementId id) const;
    QString neededNumbers(ElementId id) const;

    /// "+", "−": so that nothing rests on colour.
    static QString sign(Difference difference);
    static QString name(Difference difference);
    /// "R", "V" or "X". Verdict::None is that of a new element.
    static QString letter(Verdict verdict);
    static QString name(Verdict verdict);
    static QString plural(ElementKind kind);

private:
    Difference ownDifferenceOf(ElementId id) const;

    Comparison m_comparison;
    QString m_olderName, m_newerName;
    QList<IdentityIndex> m_references;
    QList<Language> m_languages;
    QList<Standing> m_standings; // By id.
    QList<ElementId> m_faulty;
    bool m_areUnrelated = false;
};

/// The wording in exactly this language. A plain text is in `ofPlain`, the first language of its dictionary.
QString wordingOf(const Text &text, const Language &language, const Language &ofPlain);

} // namespace plib
