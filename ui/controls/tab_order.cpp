#include "ui/controls/tab_order.h"

#include <QLayout>
#include <QMainWindow>
#include <QScrollArea>
#include <QSplitter>

namespace pitchsail {
namespace {

void collectStops(QWidget *widget, QWidgetList &stops);

void collectStops(const QLayout &layout, QWidgetList &stops)
{
    for (int index = 0; index < layout.count(); ++index) {
        if (QLayoutItem *item = layout.itemAt(index); item->layout() != nullptr)
            collectStops(*item->layout(), stops);
        else
            collectStops(item->widget(), stops);
    }
}

void collectStops(QWidget *widget, QWidgetList &stops)
{
    if (widget == nullptr)
        return;
    if (const auto *window = qobject_cast<QMainWindow *>(widget)) {
        collectStops(window->centralWidget(), stops);
    } else if (const auto *area = qobject_cast<QScrollArea *>(widget)) {
        collectStops(area->widget(), stops);
    } else if (const auto *splitter = qobject_cast<QSplitter *>(widget)) {
        for (int index = 0; index < splitter->count(); ++index)
            collectStops(splitter->widget(index), stops);
    } else if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        stops << widget;
    } else if (widget->layout() != nullptr) {
        collectStops(*widget->layout(), stops);
    }
}

} // namespace

void orderTabsByLayout(QWidget &window)
{
    QWidgetList stops;
    collectStops(&window, stops);
    for (qsizetype index = 1; index < stops.size(); ++index) {
        if (stops[index - 1]->nextInFocusChain() != stops[index])
            QWidget::setTabOrder(stops[index - 1], stops[index]);
    }
}

} // namespace pitchsail
