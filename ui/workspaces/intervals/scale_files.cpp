#include "ui/workspaces/intervals/scale_files.h"

#include "ui/controls/dialogs.h"
#include "ui/document/scala_files.h"
#include "ui/document/text.h"

namespace pitchsail {

void saveScale(QWidget *parent, const Scale &scale)
{
    const QString path = askToSave(parent, i18n("Save the scale"), "scale.scl", i18n("Scala scales (*.scl)"));
    if (!path.isEmpty())
        writeScale(path, scale);
}

} // namespace pitchsail
