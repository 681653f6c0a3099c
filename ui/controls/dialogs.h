#pragma once

#include "ui/session/session.h"

namespace pitchsail {

struct Question {
    QString title;
    QString text;
    QStringList choices;
};

/// The index of the choice that the user makes, or nothing for Cancel.
std::optional<int> askToChoose(QWidget *parent, const Question &question);

/// File dialogs that start where the last one ended. Empty if the user cancels.
QString askToOpen(QWidget *parent, const QString &title, const QString &filter);
QStringList askToOpenMany(QWidget *parent, const QString &title);
/// A name that ends in none of the filter's suffixes gets the first. Asks, once, before a file would be replaced.
QString askToSave(QWidget *parent, const QString &title, const QString &suggestion, const QString &filter);
/// With the path as the system writes it.
QString savedNotice(const QString &path);
QString soundFilter();
/// GTK's dialog minds case, and cameras and recorders write suffixes in capitals.
QString forAnyCase(const QString &filter);

/// Runs slow work off the GUI thread, under a dialog with progress and Cancel. Returns false if it was cancelled.
/// Throws InputError if the work does. Work that writes a file passes the job on to writeFile().
bool runWithProgress(QWidget *parent, const QString &label, const std::function<void(const Job &)> &work);

} // namespace pitchsail
