#pragma once

#include <tuple>
#include <utility>

namespace pitchsail {

/// A public struct that has grown since its release lists the members that it had then. A structured binding takes
/// just those, so one that was written against the release still compiles.
template <class T>
concept HasGrown = requires
{
    std::remove_cvref_t<T>::releasedMembers();
};

template <std::size_t index, HasGrown T>
constexpr auto &&get(T &&value)
{
    return std::forward<T>(value).*std::get<index>(std::remove_cvref_t<T>::releasedMembers());
}

} // namespace pitchsail

template <pitchsail::HasGrown T>
requires(!std::is_const_v<T>) struct std::tuple_size<T> : std::tuple_size<decltype(T::releasedMembers())> {
};

template <std::size_t index, pitchsail::HasGrown T>
requires(!std::is_const_v<T>) struct std::tuple_element<index, T> {
    using type = std::remove_reference_t<decltype(pitchsail::get<index>(std::declval<T &>()))>;
};
