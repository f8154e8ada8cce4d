#pragma once

#include "rules/structure.h"

namespace plib {

/// The findings of one open file, kept up to date as it is edited. Copies are cheap, so a worker can take its own.
class Checker
{
public:
    /// Checks the file as it was read.
    explicit Checker(std::shared_ptr<const LoadedFile> loaded, const Progress &progress = {});

    /// Checks again what the edits since the last call can affect.
    void update(const Dictionary &dictionary);

    const Dictionary &checked() const { return m_dictionary; }
    const Findings &findings() const { return m_findings; }

private:
    struct FileFinding
    {
        Finding finding;
        Origin origin;
        bool survivesRewrite; // It is about the instance's place in the file, and not about its text.
    };

    void check(const QList<ElementId> &ids, const Progress &progress);
    QList<Finding> findingsOf(ElementId id) const;
    QList<Finding> structureFindings(ElementId id) const;

    std::shared_ptr<const LoadedFile> m_loaded;
    QHash<ElementId, QList<FileFinding>> m_inFile; // Syntax and structure, of the file as it was read.
    Dictionary m_dictionary;
    Findings m_findings;
};

} // namespace plib
