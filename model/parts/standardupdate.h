#pragma once

#include "dictionary/identity.h"
#include "versioning/comparison.h"

namespace plib {

/// What a new release of a standard dictionary means for a catalogue that refers to it.
class StandardUpdate
{
    Q_DECLARE_TR_FUNCTIONS(StandardUpdate)

public:
    /// An element of the standard that the catalogue uses, and that is not as it was.
    struct Item
    {
        QString name, kind, code;
        QString version, newVersion;
        Verdict verdict = Verdict::None;
        bool isGone = false;
        QStringList changes;
        qsizetype parts = 0; ///< Those that have a value for it.
    };

    /// `former` is the release that the catalogue was written against. Without it only versions can be compared.
    StandardUpdate(const Dictionary &catalogue, const Dictionary &former, const Dictionary &release,
                   const Language &language);

    /// Whether the release describes anything that the catalogue refers to.
    bool isOfSameStandard() const { return !m_counterparts.isEmpty(); }
    /// The gravest first.
    const QList<Item> &items() const { return m_items; }
    /// How many changed elements of the standard the catalogue does not use.
    qsizetype untouching() const { return m_untouching; }
    /// The names of the properties that the standard's classes have gained, and their cases lack.
    const QStringList &newProperties() const { return m_newProperties; }

    enum class NewProperties : quint8 { Leave, Import };
    /// Gives each reference its version in the release. One to an element that is gone stays as it is.
    void applyTo(Dictionary &catalogue, NewProperties newProperties) const;

private:
    void findGains(const Dictionary &catalogue, const Dictionary &aligned, const Language &language);

    Dictionary m_release;
    QMap<ElementId, ElementId> m_counterparts; // In the release, of the catalogue's references.
    QMap<ElementId, QList<ElementId>> m_gains; // In the release, for the catalogue's classes.
    QList<Item> m_items;
    QStringList m_newProperties;
    qsizetype m_untouching = 0;
};

/// How many references of the catalogue are to an earlier version than the one that `standard` describes.
qsizetype outdatedReferences(const Dictionary &catalogue, const IdentityIndex &standard);
/// The classes and properties that the catalogue's classes are cases of or import, and none of these describes.
QList<ElementId> unresolvedImports(const Dictionary &catalogue, const QList<IdentityIndex> &references);

} // namespace plib
