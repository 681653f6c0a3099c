#pragma once

#include "ui/export/motion.h"
#include "ui/session/session.h"

namespace pitchsail {

/// Without what belongs to one figure alone, such as its title.
FigureOptions forAnotherFigure(FigureOptions options);
/// The options last used, or the usual ones.
FigureOptions rememberedOptions();
void rememberOptions(const FigureOptions &options);

QString withWarnings(const QString &news, const ExportReport &report);

/// Writes a recipe in the format that the path's suffix names, with progress and Cancel. Throws InputError.
bool exportFigure(QWidget *parent, Session &session, const FigureRecipe &recipe, const QString &path,
                  const Motion &motion = {});

/// Puts it on the clipboard as both a picture and SVG. Throws InputError.
void copyFigure(QWidget *parent, Session &session, const FigureRecipe &recipe);

} // namespace pitchsail
