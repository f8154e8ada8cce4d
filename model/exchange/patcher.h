#pragma once

#include "exchange/encoder.h"
#include "exchange/patch.h"

#include <QVarLengthArray>

namespace plib {

/// Builds a Patch by a three-way comparison: the element as it was read, as it is now, and its text in the file.
///
/// Where the first two agree, the file's text stays, whatever it is. That is how a value that the model could not
/// read, or does not know, survives an edit beside it.
class Patcher
{
public:
    Patcher(const LoadedFile &loaded, const Dictionary &edited);

    /// The null id stands for the dictionary's settings.
    void element(ElementId id);
    Patch finish();
    /// In place of finish(), for a file that has no instances yet: appends the new ones so far, and forgets them.
    void moveTextTo(QByteArray &text);
    /// For such a file: sets two numbers aside for each element, on which all copies of this patcher then agree.
    void numberRootsByIds();
    quint64 nextNumber() const { return m_nextNumber; }

private:
    using Text = std::optional<QByteArray>; // Nothing, where the file's text stays.
    using Parameters = QVarLengthArray<QByteArray, 24>;
    enum class Role : quint8 { Identifier, Description };

    struct Context
    {
        Place place;
        bool isOwned; // Nothing else leads to this instance, so it may change in place.
        Context within(Field field) const { return {place.within(field), isOwned}; }
    };

    void languageLists();
    void root(const Nested *before, const Nested *after, Place place, std::optional<Role> role);
    Text instance(const Node &before, const Node &after, InstanceIndex index, Context context);
    Text parameter(const Argument &before, const Argument &after, part21::Parameter raw, Context context);
    Text nested(const Nested &before, const Nested &after, InstanceIndex index, Context context);
    Text list(const std::vector<Argument> &before, const std::vector<Argument> &after, part21::Parameter raw,
              Context context);
    bool wasReadFrom(const Argument &item, part21::Parameter raw) const;

    QByteArray write(const Argument &argument, Place place);
    QByteArray write(const Argument &argument, const AttributeDef &attribute, Place place);
    QByteArray instanceText(const QByteArray &name, const EntityDef &entity, const Parameters &parameters) const;
    QByteArray add(const Node &node, quint64 number, Place place);
    QByteArray shared(const QString &key, const Node &node);
    QByteArray reference(Origin origin) const;
    quint64 numberOf(ElementId id, Role role);

    void dropUnused();

    const LoadedFile &m_loaded;
    const Source &m_source;
    const part21::File &m_file;
    const Dictionary &m_edited;
    Encoder m_encoder;
    QByteArray m_comma = ",";
    quint64 m_nextNumber;
    std::optional<quint64> m_firstRootNumber;
    Origin m_anchor;
    Patch m_patch;
    std::set<InstanceIndex> m_removedRoots;
    std::map<std::pair<ElementId, Role>, quint64> m_newRoots;
    QHash<QString, QByteArray> m_languages;
    QHash<const void *, QByteArray> m_writtenOnce;
};

} // namespace plib
