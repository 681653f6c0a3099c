#pragma once

#include "app/window/search_entries.h"

namespace pitchsail {

/// The places in the list of the entries that a query finds, best first. Case and accents do not matter, a word finds
/// any that starts with it, and a number only itself. If nothing has every word, those that have most come first.
std::vector<int> ranked(const std::vector<SearchEntry> &entries, const QString &query);

} // namespace pitchsail
