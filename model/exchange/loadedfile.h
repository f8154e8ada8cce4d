#pragma once

#include "dictionary/losses.h"
#include "exchange/loose.h"
#include "exchange/roots.h"

namespace plib {

/// How deep types, units, constraints and values may nest.
constexpr int maxModelDepth = 32;

/// A Part 21 file and the dictionary that it holds. It never changes: edits are made to copies of the dictionary.
class LoadedFile
{
public:
    /// Throws FileError if the bytes are no dictionary. Any other fault is left for the checks to find.
    /// `importLosses` is given for bytes that were made from a file of another format.
    static std::shared_ptr<const LoadedFile> read(const QByteArray &bytes, const Progress &progress = {},
                                                  std::optional<Losses> importLosses = {});
    /// A file with a header, and nothing in it.
    static QByteArray emptyFile(Edition edition);

    const std::optional<Losses> &importLosses() const { return m_importLosses; }
    const Source &source() const { return m_source; }
    const part21::File &file() const { return m_source.file(); }
    /// As they were read.
    QByteArray bytes() const;
    const Roots &roots() const { return m_roots; }
    const Dictionary &dictionary() const { return m_dictionary; }
    const QList<LooseValue> &looseValues() const { return m_loose; }

    /// Instances that were not read again where they hold themselves, or nest past the limit. Sorted.
    const std::vector<InstanceIndex> &endlessInstances() const { return m_endless; }

private:
    LoadedFile(const QByteArray &bytes, const Progress &progress, std::optional<Losses> importLosses);

    Source m_source;
    Roots m_roots;
    Dictionary m_dictionary;
    QList<LooseValue> m_loose;
    std::vector<InstanceIndex> m_endless;
    std::optional<Losses> m_importLosses;
};

/// Whether a FILE_SCHEMA name is one of ISO 13584 or IEC 61360.
bool isDictionarySchema(const QString &name);

} // namespace plib
