#pragma once

#include "ui/document/workspaces.h"

#include <QStringList>

namespace pitchsail {

/// Views that answer one question.
struct ViewGroup {
    QString question;
    Workspace workspace = Workspace::Complex;
    QStringList figures;
    /// They only reprint a table or a proof.
    bool fromThePapers = false;
};

/// Every figure is in just one.
const std::vector<ViewGroup> &viewGroups();
/// The few that a workspace offers without a search.
QStringList firstViewsOf(Workspace workspace);
/// What teachers call it, where its own text has other words.
QString otherWordsFor(const QString &figure);

} // namespace pitchsail
