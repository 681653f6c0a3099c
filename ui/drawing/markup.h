#pragma once

#include "ui/drawing/style.h"

namespace pitchsail {

// An author's text is always literal, unless withMarkup() has turned its marks into characters that no text holds.

/// Reads *italics*, x_0, x_{min}, x^2 and x^{-1}. A backslash keeps the next character as it is.
QString withMarkup(const QString &typed);
bool hasMarkup(const QString &text);
QString withoutMarkup(QString text);

struct TextRun {
    QString text;
    bool italic = false;
    /// 1 for a superscript, and −1 for a subscript.
    int raised = 0;

    QFont fontFrom(QFont plain) const;
};

std::vector<TextRun> runsOf(const QString &line);

/// The same line as pdfLaTeX takes it, with no package but those that Inkscape's export needs.
QString asLatex(const QString &line);

} // namespace pitchsail
