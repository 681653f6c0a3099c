#pragma once

#include "app/commands/command.h"
#include "ui/document/figure_options.h"

namespace pitchsail {

/// An overlay as the command line asks for it. A sound takes the panel's settings, which are not yet known.
struct OverlayRequest {
    Overlay overlay;
    /// Puts another sound into a copy of the panel's state. Empty where the overlay is whole already.
    std::function<void(State &)> load;
    QStringList settings;
    /// Whether its own moment is to be chosen by listening, if the panel's is.
    bool isOtherRecording = false;

    Overlay over(const FigurePanel &panel) const;
};

QList<QCommandLineOption> overlayOptions();

/// Reads --with and --data, and the flags that belong to each. A --label before them all goes to the panel.
std::vector<OverlayRequest> overlaysFrom(const Arguments &arguments, FigurePanel &panel);

/// The panel's own moment. Where each sound is given an --at, it is that of the first.
std::optional<double> ownMomentIn(const Arguments &arguments);

} // namespace pitchsail
