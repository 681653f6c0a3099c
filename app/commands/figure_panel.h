#pragma once

#include "app/commands/command.h"
#include "app/commands/figure_overlays.h"
#include "ui/document/figure_options.h"

namespace pitchsail {

/// A panel as the command line asks for it, with its --set kept apart so that each can be tried alone.
struct PanelRequest {
    /// Before its settings.
    FigurePanel start;
    /// Those that other flags stand for.
    QStringList implied;
    QStringList settings;
    bool namesTones = false;
    /// Whether it is a picture of a sound file, whose moment may be chosen by listening to it.
    bool choosesMoment = false;
    /// The state that an exported figure came with, which is kept whole unless something in it is changed.
    std::optional<State> saved;
    /// Whether it was given nothing to show, and so shows what the window opens with.
    bool lacksSource = false;
    /// The files that were named for it.
    QStringList inputs;
    /// Those to add to any that it starts with.
    std::vector<OverlayRequest> overlays;

    /// Throws InputError for a bad setting.
    FigurePanel panel() const;
    /// The same, at a moment worth showing if it was told none.
    FigurePanel panel(Results &results) const;
};

bool holdsDocument(const QString &path);

/// Of the figure that the first operand names, on the sources that follow it. With none, it takes that of the last of
/// the earlier panels whose figure takes the same kind.
PanelRequest newPanel(const Arguments &arguments, bool asNumbers, const std::vector<PanelRequest> &earlier);

/// A panel of an exported figure, as the flags change it. Throws UsageError for one that it has no use for.
PanelRequest changedPanel(const Arguments &arguments, FigurePanel panel);

} // namespace pitchsail
