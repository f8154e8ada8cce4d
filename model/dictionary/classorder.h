#pragma once

#include "dictionary/hierarchy.h"

#include <functional>

/// A 1998 dictionary lists its classes so that none needs a later one.
namespace plib {

enum class Prerequisite : quint8 {
    Earlier,  ///< It has to come before the class.
    NotLater, ///< It may also be the class itself.
    OwnScope, ///< The same, being the definition class of one of its members.
};

void forEachPrerequisite(const Dictionary &dictionary, const Hierarchy &hierarchy, ElementId ofClass,
                         const std::function<void(ElementId, Prerequisite)> &visit);

/// The classes with all that they need, each after its needs as far as cycles allow. What is in order stays so.
QList<ElementId> inOrderOfNeed(const Dictionary &dictionary, const QList<ElementId> &classes);

} // namespace plib
