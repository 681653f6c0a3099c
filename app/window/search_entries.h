#pragma once

#include "ui/controls/icons.h"
#include "ui/document/workspaces/complex_state.h"

#include <QStringList>

namespace pitchsail {

class MainWindow;

/// One thing that the search can find.
struct SearchEntry {
    enum class Kind { View, Demonstration, Lesson, Setting, Command };

    Kind kind = Kind::Command;
    /// What the gallery lists it under. Without one, only typing finds it.
    QString heading;
    QString title;
    QString line;
    /// Its other names, and then any longer text about it. Neither is shown.
    QString names;
    QString text;
    /// Its thumbnail is that of this figure or, failing that, the stems of these tones, or else the icon.
    QString figure;
    Complex tones;
    Icon icon = Icon::Command;
    std::function<void()> open;
};

/// In the gallery's order. A view opens in the pane given, or else in place of the view last used.
std::vector<SearchEntry> searchEntries(MainWindow &window, std::optional<int> pane = {});

} // namespace pitchsail
