#pragma once

#include "ui/document/document.h"

namespace pitchsail {

/// The document of a recipe, for a figure to carry. Files are named without their folders.
QByteArray embeddedText(const FigureRecipe &recipe);

QByteArray withDocumentInSvg(QByteArray svg, const QByteArray &text);
QByteArray withDocumentInPng(QByteArray png, const QByteArray &text);

bool isFigureFile(const QByteArray &start);

/// Throws InputError if the SVG or PNG carries no document, or a damaged one.
Document documentInFigure(const QByteArray &bytes);

} // namespace pitchsail
