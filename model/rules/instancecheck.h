#pragma once

#include "rules/structure.h"

#include <QCoreApplication>

namespace plib {

/// Checks instances against their entities. One for each thread.
class InstanceCheck
{
    Q_DECLARE_TR_FUNCTIONS(InstanceCheck)

public:
    struct CountedReference
    {
        InstanceIndex target;
        quint32 inverse;
        auto operator<=>(const CountedReference &) const = default;
    };

    /// References that dangle in `source` are looked up in `outer`, if that is given.
    explicit InstanceCheck(const Source &source, const Source *outer = nullptr);

    void check(InstanceIndex index);

    std::vector<SourceFault> faults;
    std::vector<CountedReference> countedReferences; ///< Those that an inverse attribute limits.

    /// "item names", as a sentence needs it.
    static QString inWords(const QByteArray &name);

private:
    using Parameter = part21::Parameter;

    bool checkParts(const part21::Instance &instance, const EntityDef &entity);
    void unknownEntity(const part21::Instance &instance);
    void attribute(Parameter parameter);
    void value(Parameter parameter, const TypeDef &type);
    void reference(Parameter parameter, const TypeDef &type);
    void select(Parameter parameter, const TypeDef &type);
    void aggregate(Parameter parameter, const TypeDef &type);
    void repeats(Parameter list);
    void danglingReferences(Parameter parameter);
    void dangling(Parameter parameter);
    void wrongKind(Parameter parameter, const TypeDef &type);

    QString subject() const;
    QString shown(Parameter parameter) const;
    static QString expected(const TypeDef &type);
    void report(QLatin1StringView rule, const QString &message, Severity severity = Severity::Error);

    const Source &m_source;
    const Source *m_outer;
    InstanceIndex m_index = 0;
    const AttributeDef *m_attribute = nullptr;
    std::vector<InstanceIndex> m_targets;
};

} // namespace plib
