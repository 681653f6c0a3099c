#include "ui/controls/icons.h"

#include "core/support/numeric.h"
#include "ui/files/document_file.h"
#include "ui/files/files.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

#include <array>

namespace pitchsail {
namespace {

QPixmap pixmapOf(Icon icon, int side, const QColor &colour)
{
    constexpr std::array files{"",           "play",  "stop",    "search",    "more",         "settings", "down",
                               "previous",   "next",  "close",   "plus",      "dot",          "remove",   "sweep",
                               "microphone", "open",  "loop",    "step-back", "step-forward", "volume",   "reset",
                               "warning",    "check", "command", "lesson",    "pen",          "pointer",  "question",
                               "steps"};
    const QString path = QString(":/icons/%1.svg").arg(files[static_cast<int>(icon)]);
    const QString key = path + colour.name() + QString::number(side);
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;
    loadAssets();
    pixmap = QPixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(readFile(path, 4096).replace("currentColor", colour.name().toLatin1())).render(&painter);
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

class ThemedIcon : public QIconEngine {
public:
    ThemedIcon(Icon icon, QPalette::ColorRole role) : m_icon(icon), m_role(role) {}

    QIconEngine *clone() const override { return new ThemedIcon(m_icon, m_role); }

    void paint(QPainter *painter, const QRect &place, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        paintIcon(*painter, m_icon, place, colourIn(mode));
    }

    QPixmap pixmap(const QSize &size, QIcon::Mode mode, QIcon::State /*state*/) override
    {
        return pixmapOf(m_icon, std::max(1, std::min(size.width(), size.height())), colourIn(mode));
    }

private:
    QColor colourIn(QIcon::Mode mode) const
    {
        return QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, m_role);
    }

    Icon m_icon;
    QPalette::ColorRole m_role;
};

} // namespace

QIcon iconOf(Icon icon, QPalette::ColorRole role)
{
    return icon == Icon::None ? QIcon() : QIcon(new ThemedIcon(icon, role));
}

void paintIcon(QPainter &painter, Icon icon, const QRect &place, const QColor &colour)
{
    const int side = std::max(1, std::min(place.width(), place.height()));
    const QRect square(place.topLeft() + QPoint(place.width() - side, place.height() - side) / 2, QSize(side, side));
    painter.drawPixmap(square, pixmapOf(icon, nearestInt(side * painter.device()->devicePixelRatioF()), colour));
}

} // namespace pitchsail
