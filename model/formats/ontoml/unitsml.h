#pragma once

#include "base/error.h"
#include "dictionary/losses.h"
#include "formats/ontoml/xmltree.h"

#include <QCoreApplication>

namespace plib::ontoml {

class XmlReader;

/// The units of UnitsML files, by their IRDIs.
class UnitCatalogue
{
    Q_DECLARE_TR_FUNCTIONS(Ontoml)

public:
    /// Reads `files` at once, and throws FileError. Those in `folder` are read when a unit is in none of the others.
    UnitCatalogue(const QStringList &files, QString folder);

    /// Null if no file has the unit, in this version or any other.
    Box<DictionaryUnit> find(const QString &irdi);
    const Losses &losses() const { return m_losses; }

private:
    struct Entry
    {
        QString symbol, dimensionId;
    };

    void readFile(const QString &path);
    void readChildren(XmlReader &xml, int depth);
    void readUnit(XmlNode unit);
    void readDimension(XmlNode dimension);
    const Entry *entryOf(const QString &irdi);

    QString m_folder;
    std::optional<QStringList> m_unreadFiles;
    QHash<QString, Entry> m_entries;
    QHash<QString, Dimensions> m_dimensions;
    QHash<QString, Box<DictionaryUnit>> m_found;
    Losses m_losses;
};

/// A unit that is known by its symbol, and perhaps its dimensions. It is built of SI units where the symbol tells how.
Box<Unit> unitSpelt(const QString &symbol, const std::optional<Dimensions> &dimensions);

} // namespace plib::ontoml
