#pragma once

#include "ui/workspaces/complex/demonstrations.h"

namespace pitchsail {

class MainWindow;

void openDemonstration(MainWindow &window, const Demonstration &demonstration);

/// Lists the demonstrations, each with what to listen for, and opens the one chosen.
void showGallery(MainWindow &window);

} // namespace pitchsail
