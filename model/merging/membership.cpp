#include "merging/membership.h"

#include "authoring/members.h"
#include "dictionary/hierarchy.h"

namespace plib {
namespace {

/// Tells what applies to the classes of a dictionary, whose lists may change meanwhile, but not its tree.
class Membership
{
public:
    explicit Membership(const Dictionary &dictionary)
        : m_dictionary(dictionary)
        , m_tree(dictionary)
    {
    }

    bool applies(ElementId member, ElementId ofClass) const
    {
        return m_dictionary.find(member) && m_dictionary.described<Class>(ofClass)
               && m_tree.applies(m_dictionary, member, ofClass) == Truth::True;
    }

    bool isListedAndInherited(ElementId member, ElementId ofClass) const
    {
        const auto *details = m_dictionary.described<Class>(ofClass);
        return details && applies(member, details->superclass)
               && (details->properties.contains(member) || details->types.contains(member));
    }

private:
    const Dictionary &m_dictionary;
    Hierarchy m_tree;
};

} // namespace

void fitMembersToTree(const Three<Dictionary> &sides, Dictionary &merged)
{
    const Membership ours(sides.ours), theirs(sides.theirs), now(merged);
    for (const ElementId id : merged.ids(ElementKind::Class)) {
        const Class listed = *merged[id].as<Class>();
        for (const ElementId member : listed.properties + listed.types) {
            if (now.isListedAndInherited(member, id) && !ours.isListedAndInherited(member, id)
                && !theirs.isListedAndInherited(member, id))
                dropMember(merged, id, member);
        }
        const auto *before = sides.base.described<Class>(id);
        for (const ElementId member : before ? before->properties + before->types : QList<ElementId>()) {
            if (merged.find(member) && !now.applies(member, id) && ours.applies(member, id)
                && theirs.applies(member, id))
                makeApplicable(merged, id, member);
        }
    }
}

} // namespace plib
