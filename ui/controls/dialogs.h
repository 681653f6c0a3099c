#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// File dialogs that start where the last one ended. Empty if the user cancels.
QString askToOpen(QWidget *parent, const QString &title, const QString &filter);
/// A name typed without a suffix gets that of the suggestion.
QString askToSave(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter);
QString soundFilter();

/// Runs slow work off the GUI thread, under a dialog with progress and Cancel. Returns false if it was cancelled.
/// Throws InputError if the work does.
bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const Job &)> &work);

} // namespace pitchsail
