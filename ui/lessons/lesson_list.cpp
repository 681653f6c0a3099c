#include "ui/lessons/lesson_list.h"

#include "ui/document/files.h"
#include "ui/document/text.h"

#include <QDir>
#include <QRegularExpression>

namespace pitchsail {

std::vector<CourseUnit> courseUnits()
{
    // Each line is the number of a unit's first file, and the unit's title.
    const QStringList lines = QString::fromUtf8(readFile(":/lessons/units.txt", 4096)).split('\n', Qt::SkipEmptyParts);
    const QStringList files = QDir(":/lessons").entryList({"*.pitchsail"}, QDir::Files, QDir::Name);
    std::vector<CourseUnit> units;
    for (int index = 0; index < files.size(); ++index) {
        while (countOf(units) < lines.size() && lines[countOf(units)].left(2) <= files[index].left(2))
            units.push_back({.title = lines[countOf(units)].mid(3).trimmed()});
        units.back().lessons.push_back(index);
    }
    return units;
}

QListWidget *makeLessonList(const std::function<void(const Document &)> &choose)
{
    static const QRegularExpression length(R"((\d+) minutes)");
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Lessons"));
    list->setWordWrap(true);
    list->setSpacing(1);
    list->setTextElideMode(Qt::ElideNone);
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // or rows would be wrapped for a width that it then takes
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QFont bold;
    bold.setBold(true);
    for (const CourseUnit &unit : courseUnits()) {
        auto *heading = new QListWidgetItem(unit.title, list);
        heading->setFlags(Qt::NoItemFlags);
        heading->setFont(bold);
        for (const int index : unit.lessons) {
            const Document &lesson = builtInLessons()[index].document;
            const QString minutes = length.match(lesson.note).captured(1);
            const QString title = QString::number(index + 1) + ". " + lesson.title;
            auto *item =
                new QListWidgetItem(minutes.isEmpty() ? title : i18n("%1 · %2\u00A0min", title, minutes), list);
            item->setToolTip(lesson.note);
            item->setData(Qt::UserRole, index);
        }
    }
    const auto chosen = [choose](const QListWidgetItem *item) {
        if (const QVariant index = item->data(Qt::UserRole); index.isValid())
            choose(builtInLessons()[index.toInt()].document);
    };
    QObject::connect(list, &QListWidget::itemClicked, list, chosen);
    QObject::connect(list, &QListWidget::itemActivated, list, chosen);
    return list;
}

} // namespace pitchsail
