#include "ui/lessons/lesson_list.h"

#include "ui/files/files.h"
#include "ui/files/json_format.h"
#include "ui/files/lecture_file.h"
#include "ui/text/i18n.h"

#include <QDir>
#include <QPainter>
#include <QRegularExpression>
#include <QSettings>
#include <QStyledItemDelegate>
#include <QTextDocument>

namespace pitchsail {
namespace {

/// Qt measures a wrapped row and paints it at different widths, and so cuts some short.
class WrappedRows : public QStyledItemDelegate {
public:
    explicit WrappedRows(QListWidget &list) : QStyledItemDelegate(&list), m_list(list) {}

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem row = option;
        initStyleOption(&row, index);
        return QFontMetrics(row.font).boundingRect(0, 0, textWidth(), 0, Qt::TextWordWrap, row.text).size();
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        QStyleOptionViewItem row = option;
        initStyleOption(&row, index);
        const QString text = std::exchange(row.text, {});
        m_list.style()->drawControl(QStyle::CE_ItemViewItem, &row, painter, &m_list);
        painter->setFont(row.font);
        painter->setPen(m_list.palette().color(row.state.testFlag(QStyle::State_Selected) ? QPalette::HighlightedText
                                                                                          : QPalette::Text));
        painter->drawText(row.rect.x() + margin, row.rect.y(), textWidth(), row.rect.height(), Qt::TextWordWrap, text);
    }

private:
    static constexpr int margin = 4;
    int textWidth() const { return m_list.viewport()->width() - 3 * margin; }

    QListWidget &m_list;
};

} // namespace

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

std::vector<OwnLesson> ownLessons()
{
    // Earlier releases kept only the recent files.
    QStringList paths = QSettings().value("own_lessons").toStringList() + QSettings().value("recent").toStringList();
    paths.removeDuplicates();
    std::vector<OwnLesson> lessons;
    for (const QString &path : paths) {
        if (suffixOf(path) != "pitchsail" && suffixOf(path) != lectureSuffix)
            continue;
        try {
            Document own =
                isLectureFile(path) ? documentInLecture(path) : parseDocument(readFile(path, largestDocument));
            if (own.title.isEmpty())
                own.title = QFileInfo(path).completeBaseName();
            if (!own.steps.isEmpty())
                lessons.push_back({.path = path, .document = std::move(own)});
        } catch (const InputError &) {
            continue; // opening it from the File menu says what is wrong
        }
    }
    return lessons;
}

void rememberOwnLesson(const QString &path)
{
    constexpr int mostListed = 30;
    QStringList paths = QStringList{path} + QSettings().value("own_lessons").toStringList();
    paths.removeDuplicates();
    QSettings().setValue("own_lessons", paths.mid(0, mostListed));
}

QListWidget *makeLessonList(const std::function<void(const Document &)> &choose,
                            const std::function<void(const QString &)> &open)
{
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Lessons"));
    list->setWordWrap(true);
    list->setSpacing(1);
    list->setItemDelegate(new WrappedRows(*list));
    list->setResizeMode(QListView::Adjust);
    list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // or rows would be wrapped for a width that it then takes
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto chosen = [choose, open](const QListWidgetItem *item) {
        const QVariant which = item->data(Qt::UserRole);
        if (which.typeId() == QMetaType::QString)
            open(which.toString());
        else if (which.isValid())
            choose(builtInLessons()[which.toInt()].document);
    };
    QObject::connect(list, &QListWidget::itemClicked, list, chosen);
    QObject::connect(list, &QListWidget::itemActivated, list, chosen);
    return list;
}

void fillLessonList(QListWidget &list)
{
    static const QRegularExpression length(R"((\d+) minutes)");
    const auto addHeading = [&](const QString &title) {
        QFont bold;
        bold.setBold(true);
        auto *heading = new QListWidgetItem(title, &list);
        heading->setFlags(Qt::NoItemFlags);
        heading->setFont(bold);
    };
    const auto addLesson = [&](const QString &title, const QString &tip, const QVariant &which) {
        auto *item = new QListWidgetItem(title, &list);
        item->setToolTip(Qt::convertFromPlainText(tip, Qt::WhiteSpaceNormal));
        item->setData(Qt::UserRole, which);
    };
    list.clear();
    for (const OwnLesson &own : ownLessons()) {
        if (list.count() == 0)
            addHeading(i18n("Your lessons"));
        addLesson(own.document.title.simplified(), QDir::toNativeSeparators(own.path), own.path);
    }
    for (const CourseUnit &unit : courseUnits()) {
        addHeading(unit.title);
        for (const int index : unit.lessons) {
            const Document &lesson = builtInLessons()[index].document;
            const QString minutes = length.match(lesson.note).captured(1);
            const QString title = QString::number(index + 1) + ". " + lesson.title;
            addLesson(minutes.isEmpty() ? title : i18n("%1 · %2\u00A0min", title, minutes), lesson.note, index);
        }
    }
}

} // namespace pitchsail
