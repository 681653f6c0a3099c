#include "ui/files/overlay_files.h"

#include "ui/files/files.h"
#include "ui/files/praat_reader.h"
#include "ui/files/tables/table_reader.h"
#include "ui/files/tables/tables.h"
#include "ui/files/text_decoding.h"
#include "ui/text/i18n.h"

#include <QFileInfo>

namespace pitchsail {

namespace {

constexpr qsizetype largestMarkedFile = 32 << 20;

const WordTier &tierAmong(const std::vector<WordTier> &tiers, const QString &wanted, QStringList &notes)
{
    QStringList names;
    for (const WordTier &tier : tiers) {
        if (!tier.words.empty() && names.size() < 20)
            names << quoted(tier.name);
    }
    if (names.isEmpty())
        refuse("none of its tiers has a text");
    auto found = std::ranges::find_if(tiers, [&](const WordTier &tier) {
        return wanted.isEmpty() ? !tier.words.empty() : tier.name.compare(wanted, Qt::CaseInsensitive) == 0;
    });
    if (const int number = wanted.toInt(); found == tiers.end() && number >= 1 && number <= countOf(tiers))
        found = tiers.begin() + number - 1;
    if (found == tiers.end() || found->words.empty())
        refuse("it has no tier %1 with a text. It has %2", quoted(wanted), inWords(names));
    if (wanted.isEmpty() && names.size() > 1)
        notes << i18n("Of the tiers %1, the first is shown.", inWords(names));
    return *found;
}

} // namespace

Overlay pointsFromFile(const QString &path, QStringList &notes)
{
    const PointTable table = blaming(path, [&] { return readPoints(decodeText(readFile(path, largestTable))); });
    notes += table.notes;
    return {.label = QFileInfo(path).completeBaseName(),
            .points = table.points,
            .file = QFileInfo(path).absoluteFilePath()};
}

std::optional<Overlay> marksFromFile(const QString &path, const QString &tier, QStringList &notes)
{
    QFile file(nativePath(path));
    if (!QFileInfo(file).isFile() || !file.open(QIODevice::ReadOnly))
        return std::nullopt;
    return blaming(path, [&]() -> std::optional<Overlay> {
        const MarkedFile kind = kindOfMarkedText(decodeText(file.read(2048)));
        if (kind == MarkedFile::None && QStringList{"textgrid", "pitchtier"}.contains(suffixOf(path)))
            refuse("it does not begin as a text file of Praat's does");
        if (kind == MarkedFile::None)
            return std::nullopt;
        const QString text = decodeText(readFile(path, largestMarkedFile));
        Overlay overlay{
            .isPitchCurve = kind == MarkedFile::PitchTier, .file = QFileInfo(path).absoluteFilePath(), .tier = tier};
        if (overlay.isPitchCurve) {
            overlay.label = QFileInfo(path).fileName();
            overlay.points = readPitchTier(text);
        } else {
            overlay.words = kind == MarkedFile::TextGrid ? tierAmong(readTextGrid(text), tier, notes).words
                                                         : readAudacityLabels(text);
        }
        if (overlay.points.empty() && overlay.words.empty())
            refuse("it has nothing to show");
        return overlay;
    });
}

} // namespace pitchsail
