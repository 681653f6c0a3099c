#include "ui/drawing/picture_file.h"

#include "ui/text/i18n.h"

#include <QFileInfo>
#include <QImageReader>

namespace pitchsail {

QImage readPicture(const QString &path, int longestSide)
{
    constexpr int mostMegapixels = 50;
    return blaming(path, [&] {
        if (!QFileInfo(path).isFile())
            refuse("there is no such file");
        QImageReader reader(path);
        reader.setDecideFormatFromContent(true);
        reader.setAutoTransform(true);
        // An SVG is left out, since it can name other files.
        if (!QByteArrayList{"png", "jpeg", "jpg", "gif", "bmp", "tiff", "webp"}.contains(reader.format()))
            refuse("it is not a picture that can be shown. Save it as PNG or JPEG");
        const QSize size = reader.size();
        if (1e-6 * size.width() * size.height() > mostMegapixels)
            refuse("it has more than the limit of %1 million pixels", mostMegapixels);
        if (std::max(size.width(), size.height()) > longestSide)
            reader.setScaledSize(size.scaled(longestSide, longestSide, Qt::KeepAspectRatio).expandedTo({1, 1}));
        QImage picture = reader.read();
        if (picture.isNull())
            refuse("it cannot be read: %1", reader.errorString());
        return picture;
    });
}

QString pictureFilter()
{
    return i18n("Pictures") + " (*.png *.jpg *.jpeg *.gif *.bmp *.tif *.tiff *.webp)";
}

} // namespace pitchsail
