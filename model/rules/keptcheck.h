#pragma once

#include "rules/structure.h"

#include <QCoreApplication>

#include <set>

namespace plib {

/// The rules for what the model keeps without reading it: external files, their directories and protocols, and
/// instances of several entities at once. So it reads instances, as the structure check does.
class KeptCheck
{
    Q_DECLARE_TR_FUNCTIONS(Rules)

public:
    static std::vector<SourceFault> faultsOf(const Source &source);

private:
    using Parameter = part21::Parameter;
    using Key = std::tuple<QLatin1StringView, InstanceIndex, QString>;

    explicit KeptCheck(const Source &source);

    // keptcheck.cpp
    void instance(const Record &record);
    void combination(const Record &record);
    void identifier(const Record &record);
    void extension(const Record &record);
    void itemExtension(const Record &record);
    void library(const Record &record);
    void conformance(const Record &record);

    // keptfiles.cpp
    void file(const Record &record);
    void fileName(const Record &record);
    void directory(const Record &record);
    void protocol(const Record &record);
    void content(const Record &record);
    void item(const Record &record);
    void ownerOfFile(const Record &item, const Record &file);
    std::vector<Record> filesOf(const Record &item) const;

    Record follow(const Record &record, Field field, Entity entity) const
    {
        return m_source.follow(record[field], entity);
    }
    static bool holds(Parameter list, Parameter reference);
    static bool isUnset(Parameter parameter) { return parameter.kind() == part21::Kind::Unset; }
    /// Whether this is the second time that a rule meets a name within one owner.
    bool isRepeat(QLatin1StringView rule, Parameter owner, const QString &name);
    void limit(QLatin1StringView rule, const Record &record, Field field, int most);
    void forbid(QLatin1StringView rule, const Record &record, Field field, QStringView characters = u" ");
    void report(QLatin1StringView rule, const Record &record, const QString &message);

    const Source &m_source;
    std::set<Key> m_seen;
    std::vector<SourceFault> m_faults;
};

} // namespace plib
