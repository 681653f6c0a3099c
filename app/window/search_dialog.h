#pragma once

#include <optional>

namespace pitchsail {

class MainWindow;

struct SearchScope {
    /// Only views, for this pane.
    std::optional<int> pane;
    bool onlyDemonstrations = false;
};

/// Finds anything by its words, and opens what is chosen. With nothing typed it is the gallery.
void showSearch(MainWindow &window, const SearchScope &scope = {});

} // namespace pitchsail
