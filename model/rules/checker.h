#pragma once

#include "dictionary/identity.h"
#include "rules/filefindings.h"

namespace plib {

struct CatalogueMemory;

struct CheckOptions
{
    RuleSelection rules;
    /// Dictionaries that describe what the file only refers to.
    QList<IdentityIndex> references;
    /// Why others could not be read: a sentence each.
    QStringList unreadableReferences;
};

/// The findings of one open file, kept up to date as it is edited. Copies are cheap, so a worker can take its own.
class Checker
{
public:
    /// Checks the file as it was read.
    explicit Checker(const std::shared_ptr<const LoadedFile> &loaded, CheckOptions options = {},
                     const Progress &progress = {});
    /// Checks all of an edited state of it.
    Checker(std::shared_ptr<const LoadedFile> loaded, const Dictionary &edited, CheckOptions options = {},
            const Progress &progress = {});

    /// Checks again what the edits since the last call can affect.
    void update(const Dictionary &dictionary);
    /// The findings of the baseline, by the ids of this file. All others are new from now on.
    void setKnown(Findings known);

    const Dictionary &checked() const { return m_context.own; }
    const CheckOptions &options() const { return m_options; }
    const Findings &findings() const { return m_findings; }

private:
    /// An element's findings, by what they rest on.
    struct Results
    {
        QList<Finding> ofFile, alone, relations;
        std::shared_ptr<const CatalogueMemory> memory;
    };
    /// Parts is as All, for a catalogue whose parts are all that has changed.
    enum class Depth : quint8 { None, Relations, Parts, All };
    using Plan = std::vector<Depth>;

    void learnAll(const Dictionary &dictionary);
    void learnOfFile();
    Plan planForParts(const Dictionary &before, const QList<ElementId> &catalogues) const;
    void run(const Plan &plan, const Progress &progress);
    Results resultsOf(ElementId id, Depth depth) const;
    void publish(ElementId id, const Results &results);

    CheckOptions m_options;
    RuleContext m_context;
    FileFindings m_fileFindings;
    ElementMap<Results> m_results;
    Results m_resultsOfFile;
    std::optional<Findings> m_known;
    Findings m_findings;
};

} // namespace plib
