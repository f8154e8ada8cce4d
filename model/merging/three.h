#pragma once

#include <functional>
#include <type_traits>

namespace plib {

/// Something as the common ancestor has it, and as each of two drafts does.
template<typename T>
struct Three
{
    T base, ours, theirs;

    template<typename Function>
    auto map(Function function) const -> Three<std::decay_t<std::invoke_result_t<Function &, const T &>>>
    {
        return {std::invoke(function, base), std::invoke(function, ours), std::invoke(function, theirs)};
    }
};

} // namespace plib
