#include "app/window/search_dialog.h"

#include "app/window/main_window.h"
#include "app/window/search_ranking.h"
#include "ui/controls/control_stack.h"

#include <QBoxLayout>
#include <QDialog>
#include <QKeyEvent>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>

namespace pitchsail {
namespace {

constexpr int entryRole = Qt::UserRole;

void paintStems(QPainter &painter, const QRectF &box, const Complex &tones, const Theme &theme)
{
    const auto [lowest, highest] = std::ranges::minmax(tones, {}, &Tone::frequency);
    const double tallest = std::max(std::ranges::max(tones, {}, &Tone::amplitude).amplitude, 1e-100);
    const double span = std::log(highest.frequency / lowest.frequency) + 1;
    for (int index = 0; index < countOf(tones); ++index) {
        const double x = box.left() + box.width() * (std::log(tones[index].frequency / lowest.frequency) + 0.5) / span;
        painter.setPen(QPen(theme.tone(index), tones.size() > 8 ? 1.5 : 3, Qt::SolidLine, Qt::RoundCap));
        painter.drawLine(QPointF(x, box.bottom()),
                         QPointF(x, box.bottom() - box.height() * tones[index].amplitude / tallest));
    }
}

/// A thumbnail, a title and a line; or a heading across the list.
class EntryRows : public QStyledItemDelegate {
public:
    EntryRows(QListWidget &list, const std::vector<SearchEntry> &entries, const Theme &theme)
        : QStyledItemDelegate(&list), m_list(list), m_entries(entries), m_theme(theme)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem & /*option*/, const QModelIndex &index) const override
    {
        const int width = m_list.viewport()->width() - 2;
        if (!index.data(entryRole).isValid())
            return {width, 5 * controlHeight() / 4};
        return {m_list.isWrapping() ? width / 2 : width, 5 * controlHeight() / 2};
    }

    void paint(QPainter *painter, const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const int unit = spacingUnit();
        const QRect box = option.rect.adjusted(unit, unit / 2, -unit, -unit / 2);
        painter->save();
        painter->setRenderHints(QPainter::Antialiasing | QPainter::SmoothPixmapTransform);
        painter->setFont(typeOf(TypeSize::Body, true));
        painter->setPen(m_theme.action);
        if (index.data(entryRole).isValid()) {
            painter->setPen(Qt::NoPen);
            painter->setBrush(m_theme.tint(m_theme.action, option.state.testFlag(QStyle::State_Selected) ? 0.2 : 0.08));
            if (option.state.testAnyFlags(QStyle::State_Selected | QStyle::State_MouseOver))
                painter->drawRoundedRect(option.rect, unit, unit);
            paintEntry(*painter, box, m_entries[index.data(entryRole).toInt()]);
        } else {
            painter->drawText(box, Qt::AlignBottom, index.data().toString());
        }
        painter->restore();
    }

private:
    void paintEntry(QPainter &painter, const QRect &box, const SearchEntry &entry) const
    {
        const int unit = spacingUnit();
        const QRect frame(box.topLeft(), QSize(box.height() * 8 / 5, box.height()));
        painter.setPen(m_theme.grid);
        painter.setBrush(m_theme.background);
        painter.drawRoundedRect(QRectF(frame).adjusted(0.5, 0.5, -0.5, -0.5), unit / 2.0, unit / 2.0);
        if (const QPixmap picture(QString(":/thumbnails/%1-%2.png").arg(entry.figure, m_theme.dark ? "dark" : "light"));
            !picture.isNull())
            painter.drawPixmap(frame.adjusted(2, 2, -2, -2), picture);
        else if (!entry.tones.empty())
            paintStems(painter, frame.marginsRemoved(QMargins() + 3 * unit / 2), entry.tones, m_theme);
        else
            paintIcon(painter, entry.icon, frame.marginsRemoved(QMargins() + 2 * unit), m_theme.muted);

        QRect words = box.adjusted(frame.width() + 3 * unit / 2, unit / 2, 0, 0);
        painter.setPen(m_theme.text);
        painter.drawText(words, Qt::AlignTop,
                         painter.fontMetrics().elidedText(entry.title, Qt::ElideRight, words.width()));
        words.setTop(words.top() + painter.fontMetrics().height() + 2);
        painter.setFont(typeOf(TypeSize::Small));
        painter.setPen(m_theme.muted);
        words.setHeight(2 * painter.fontMetrics().lineSpacing());
        painter.drawText(words, Qt::TextWordWrap,
                         painter.fontMetrics().elidedText(entry.line, Qt::ElideRight, words.width() * 7 / 4));
    }

    QListWidget &m_list;
    const std::vector<SearchEntry> &m_entries;
    const Theme &m_theme;
};

class SearchDialog : public QDialog {
public:
    SearchDialog(MainWindow &window, const std::vector<SearchEntry> &entries, const QString &invitation)
        : QDialog(&window), m_entries(entries), m_field(new QLineEdit), m_list(new QListWidget)
    {
        setWindowTitle(i18n("Search"));
        setBackgroundRole(QPalette::Base);
        setAutoFillBackground(true);
        m_field->setAccessibleName(i18n("Words to find"));
        m_field->setPlaceholderText(invitation);
        m_field->setMaxLength(200);
        m_field->setTextMargins(QMargins() + spacingUnit() / 2);
        m_field->addAction(iconOf(Icon::Search, QPalette::PlaceholderText), QLineEdit::LeadingPosition);
        m_field->installEventFilter(this);
        m_list->setAccessibleName(i18n("What was found"));
        m_list->setItemDelegate(new EntryRows(*m_list, entries, window.session().theme()));
        m_list->setFrameShape(QFrame::NoFrame);
        m_list->setResizeMode(QListView::Adjust);
        m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
        m_list->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
        m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        m_list->setMouseTracking(true);
        auto *top = new QHBoxLayout;
        top->addWidget(m_field, 1);
        top->addWidget(makeIconButton(window.session(),
                                      {.text = i18n("Close"), .act = [this] { reject(); }, .icon = Icon::Close}));
        auto *layout = new QVBoxLayout(this);
        layout->addLayout(top);
        layout->addWidget(m_list, 1);
        connect(m_field, &QLineEdit::textChanged, this, &SearchDialog::fill);
        connect(m_field, &QLineEdit::returnPressed, this, &SearchDialog::choose);
        connect(m_list, &QListWidget::itemClicked, this, &SearchDialog::choose);
        connect(m_list, &QListWidget::itemActivated, this, &SearchDialog::choose);
        fitToScreen(*this, {52, 34});
        fill();
    }

    const SearchEntry *chosen() const
    {
        const QVariant index = m_list->currentIndex().data(entryRole);
        return index.isValid() ? &m_entries[index.toInt()] : nullptr;
    }

protected:
    /// The arrows go through the list while the field keeps the focus.
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event)->key() : 0;
        if (key != Qt::Key_Up && key != Qt::Key_Down)
            return false;
        moveBy(key == Qt::Key_Down ? 1 : -1);
        return true;
    }

private:
    void choose()
    {
        if (chosen() != nullptr)
            accept();
    }

    void moveBy(int step)
    {
        for (int row = m_list->currentRow() + step; row >= 0 && row < m_list->count(); row += step) {
            if (m_list->item(row)->data(entryRole).isValid())
                return m_list->setCurrentRow(row);
        }
    }

    void addHeadingRow(const QString &text) { (new QListWidgetItem(text, m_list))->setFlags(Qt::NoItemFlags); }

    void addEntryRow(int index)
    {
        auto *item = new QListWidgetItem(m_entries[index].title, m_list);
        item->setData(entryRole, index);
        item->setData(Qt::AccessibleDescriptionRole, m_entries[index].line);
    }

    void fill()
    {
        const bool isGallery = m_field->text().trimmed().isEmpty();
        m_list->clear();
        m_list->setFlow(isGallery ? QListView::LeftToRight : QListView::TopToBottom);
        m_list->setWrapping(isGallery);
        for (int index = 0; isGallery && index < countOf(m_entries) && !m_entries[index].heading.isEmpty(); ++index) {
            if (index == 0 || m_entries[index].heading != m_entries[index - 1].heading)
                addHeadingRow(m_entries[index].heading);
            addEntryRow(index);
        }
        for (const int index : isGallery ? std::vector<int>() : ranked(m_entries, m_field->text()))
            addEntryRow(index);
        if (m_list->count() == 0)
            addHeadingRow(i18n("Nothing has those words."));
        moveBy(1);
        m_list->scrollToTop();
    }

    const std::vector<SearchEntry> &m_entries;
    QLineEdit *m_field;
    QListWidget *m_list;
};

} // namespace

void showSearch(MainWindow &window, const SearchScope &scope)
{
    std::vector<SearchEntry> entries = searchEntries(window, scope.pane);
    if (scope.onlyDemonstrations)
        std::erase_if(entries, [](const SearchEntry &entry) { return entry.kind != SearchEntry::Kind::Demonstration; });
    SearchDialog dialog(window, entries,
                        scope.pane ? i18n("Find a view") : i18n("Try “beats”, “Shepard”, “residue” or “ASA 20”"));
    if (dialog.exec() != QDialog::Accepted)
        return;
    const SearchEntry &chosen = *dialog.chosen();
    const bool changesTheViews = chosen.kind == SearchEntry::Kind::View || chosen.kind == SearchEntry::Kind::Setting;
    window.session().attempt([&] { changesTheViews && !scope.pane ? window.openFound(chosen.open) : chosen.open(); });
}

} // namespace pitchsail
