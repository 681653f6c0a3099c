#include "ui/export/web_data.h"

#include "core/audio/audio_writer.h"

#include <QBuffer>
#include <QPainter>

#include <numeric>

namespace pitchsail {
namespace {

constexpr int coloursInPalette = 64;

QString dataAddress(const QString &type, const QByteArray &bytes)
{
    return "data:" + type + ";base64," + QString::fromLatin1(bytes.toBase64());
}

/// Colours that share their four highest bits in each channel count as one.
int binOfColour(QRgb colour)
{
    return (qRed(colour) >> 4) << 8 | (qGreen(colour) >> 4) << 4 | qBlue(colour) >> 4;
}

int distanceOfColours(QRgb a, QRgb b)
{
    return std::abs(qRed(a) - qRed(b)) + std::abs(qGreen(a) - qGreen(b)) + std::abs(qBlue(a) - qBlue(b));
}

/// Null if its commonest colours leave out too much. Qt's own conversion has a fixed palette, which tints the greys.
QImage withPalette(const QImage &picture)
{
    struct Bin {
        int count = 0;
        std::array<std::int64_t, 3> sums{};

        QRgb mean() const
        {
            return qRgb(static_cast<int>(sums[0] / count), static_cast<int>(sums[1] / count),
                        static_cast<int>(sums[2] / count));
        }
    };
    const std::span pixels(reinterpret_cast<const QRgb *>(picture.constBits()), picture.sizeInBytes() / sizeof(QRgb));
    std::vector<Bin> bins(1 << 12);
    for (const QRgb pixel : pixels) {
        Bin &bin = bins[binOfColour(pixel)];
        ++bin.count;
        bin.sums = {bin.sums[0] + qRed(pixel), bin.sums[1] + qGreen(pixel), bin.sums[2] + qBlue(pixel)};
    }
    std::vector<Bin> commonest = bins;
    std::ranges::sort(commonest, std::greater(), &Bin::count);
    QList<QRgb> palette;
    std::size_t covered = 0;
    for (const Bin &bin : std::span(commonest).first(coloursInPalette)) {
        if (bin.count > 0)
            palette << bin.mean();
        covered += bin.count;
    }
    if (covered < pixels.size() * 985 / 1000)
        return {};
    std::vector<uchar> nearest(bins.size());
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        const auto distance = [&](QRgb colour) { return distanceOfColours(colour, bins[bin].mean()); };
        if (bins[bin].count > 0)
            nearest[bin] = static_cast<uchar>(std::ranges::min_element(palette, {}, distance) - palette.begin());
    }
    QImage indexed(picture.size(), QImage::Format_Indexed8);
    indexed.setColorTable(palette);
    for (int row = 0; row < picture.height(); ++row)
        std::ranges::transform(pixels.subspan(static_cast<std::size_t>(row) * picture.width(), picture.width()),
                               indexed.scanLine(row), [&](QRgb pixel) { return nearest[binOfColour(pixel)]; });
    return indexed;
}

} // namespace

QString addressOfPicture(const QImage &picture)
{
    QImage onPaper(picture.size(), QImage::Format_RGB32);
    onPaper.fill(Qt::white);
    QPainter(&onPaper).drawImage(onPaper.rect(), picture);
    const QImage indexed = withPalette(onPaper);
    QBuffer file;
    indexed.isNull() ? onPaper.save(&file, "JPEG", 80) : indexed.save(&file, "PNG");
    return dataAddress(indexed.isNull() ? "image/jpeg" : "image/png", file.data());
}

QString addressOfSound(const std::vector<Samples> &channels)
{
    return dataAddress("audio/mpeg", QByteArray::fromStdString(encodeChannels(channels, AudioFileType::Mp3)));
}

} // namespace pitchsail
