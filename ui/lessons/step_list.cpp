#include "ui/lessons/step_list.h"

#include "ui/controls/control_stack.h"
#include "ui/document/lesson_edits.h"

#include <QApplication>
#include <QBoxLayout>
#include <QDialog>
#include <QPainter>

namespace pitchsail {
namespace {

QString thumbnailOf(const LessonStep &step, const Theme &theme)
{
    if (step.isSlide)
        return {};
    return QString(":/thumbnails/%1-%2.png")
        .arg(step.state.view.shownFigures().value(0), theme.dark ? "dark" : "light");
}

QIcon iconOfThumbnail(const QString &path, const Theme &theme)
{
    QPixmap picture(path);
    if (picture.isNull()) {
        picture = QPixmap(160, 100);
        picture.fill(theme.surface);
        QPainter painter(&picture);
        paintIcon(painter, Icon::Lesson, {45, 15, 70, 70}, theme.muted);
    }
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace

StepList::StepList(Session &session, LessonPlayer &player, const std::function<void(int)> &choose)
    : m_session(session), m_player(player)
{
    setAccessibleName(i18n("Steps"));
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setIconSize(QSize(8, 5) * controlHeight() / 6);
    const auto chosen = [this, choose](const QListWidgetItem *item) { choose(row(item)); };
    connect(this, &QListWidget::itemClicked, this, chosen);
    connect(this, &QListWidget::itemActivated, this, chosen);
    session.watch(this, [this] { refresh(); });
}

void StepList::allowReordering()
{
    setDragDropMode(QAbstractItemView::InternalMove);
    setToolTip(i18n("Click a step to write it. Drag it to another place."));
    // Queued, so that the list is not filled anew in the middle of its own drop.
    connect(model(), &QAbstractItemModel::rowsMoved, this,
            [this](const QModelIndex &, int from, int, const QModelIndex &, int before) {
                QTimer::singleShot(0, this, [this, from, to = before > from ? before - 1 : before] {
                    m_session.editor().editDocument(i18n("Move a step"),
                                                    [=](Document &document) { moveStep(document, from, to); });
                    refresh();
                });
            });
}

void StepList::paintEvent(QPaintEvent *event)
{
    QListWidget::paintEvent(event);
    if (count() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().placeholderText().color());
    painter.drawText(viewport()->rect(), Qt::AlignCenter, i18n("Your steps will be listed here."));
}

void StepList::refresh()
{
    constexpr int thumbnailRole = Qt::UserRole;
    const QList<LessonStep> &steps = m_session.editor().document().steps;
    while (count() > steps.size())
        delete takeItem(count() - 1);
    for (int index = 0; index < steps.size(); ++index) {
        QListWidgetItem *entry = index < count() ? item(index) : new QListWidgetItem(this);
        const LessonStep &step = steps[index];
        entry->setText(QString::number(index + 1) + ". "
                       + (step.title.isEmpty() ? step.text.left(60) : step.title).simplified());
        if (const QString path = thumbnailOf(step, m_session.theme());
            entry->icon().isNull() || entry->data(thumbnailRole).toString() != path) {
            entry->setData(thumbnailRole, path);
            entry->setIcon(iconOfThumbnail(path, m_session.theme()));
        }
    }
    if (state() != DraggingState && (currentRow() != m_player.index()) && QApplication::mouseButtons() == Qt::NoButton)
        setCurrentRow(m_player.index());
}

void showOverview(Session &session, LessonPlayer &player, QWidget &parent)
{
    QDialog dialog(&parent);
    dialog.setWindowTitle(i18n("The steps"));
    int chosen = -1;
    auto *list = new StepList(session, player, [&](int index) {
        chosen = index;
        dialog.accept();
    });
    list->setViewMode(QListView::IconMode);
    list->setMovement(QListView::Static);
    list->setResizeMode(QListView::Adjust);
    list->setWordWrap(true);
    list->setIconSize({160, 100});
    list->setGridSize({std::max(190, 6 * controlHeight()), 110 + 3 * list->fontMetrics().height()});
    (new QVBoxLayout(&dialog))->addWidget(list);
    fitToScreen(dialog, {46, 26});
    if (dialog.exec() == QDialog::Accepted)
        player.turnTo(chosen);
}

} // namespace pitchsail
