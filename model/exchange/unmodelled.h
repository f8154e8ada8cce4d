#pragma once

#include "exchange/loadedfile.h"

namespace plib {

/// An instance that the model does not hold, with all that it refers to short of elements.
struct Unmodelled
{
    quint64 digest; ///< The same whatever the numbers and spelling of the instances.
    InstanceIndex instance;
};

/// Unknown and unused instances, and the descriptions of elements that cannot be edited. Sorted by digest.
std::vector<Unmodelled> unmodelledIn(const LoadedFile &loaded);

/// What stays behind when the dictionary is written anew from the model: instances that it does not hold, and comments.
Losses lostWithoutTheFile(const LoadedFile &loaded);

} // namespace plib
