#include "app/window/gallery.h"

#include "app/window/main_window.h"
#include "ui/workspaces/workspace_page.h"

#include <QBoxLayout>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>

namespace pitchsail {

void openDemonstration(MainWindow &window, const Demonstration &demonstration)
{
    if (demonstration.takesOver)
        window.session().sound().stop();
    window.session().editor().editDocument(demonstration.title,
                                           [&](Document &document) { demonstration.open(document.state); });
    if (!demonstration.takesOver)
        return window.showHint({});
    window.page().controls().openOnly(demonstration.groups);
    window.showHint(demonstration.about);
}

void showGallery(MainWindow &window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(i18n("Demonstrations"));
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Demonstrations"));
    std::vector<Demonstration> all; // a heading has a row too, which cannot be chosen
    for (const auto *part : {&classicDemonstrations(), &modelDemonstrations()}) {
        for (const Demonstration &demonstration : *part) {
            if (all.empty() || all.back().heading != demonstration.heading) {
                auto *heading = new QListWidgetItem(demonstration.heading, list);
                QFont bold = list->font();
                bold.setBold(true);
                heading->setFont(bold);
                heading->setForeground(list->palette().text());
                heading->setFlags(Qt::NoItemFlags);
                all.push_back(demonstration);
            }
            list->addItem("    " + demonstration.title);
            all.push_back(demonstration);
        }
    }
    QLabel *about = plainLabel();
    const int em = dialog.fontMetrics().height();
    about->setAlignment(Qt::AlignTop);
    about->setMinimumHeight(4 * em);
    auto *buttons = new QDialogButtonBox(QDialogButtonBox::Open | QDialogButtonBox::Cancel);
    auto *layout = new QVBoxLayout(&dialog);
    layout->addWidget(list, 1);
    layout->addWidget(about);
    layout->addWidget(buttons);
    QObject::connect(list, &QListWidget::currentRowChanged, about,
                     [&all, about](int row) { about->setText(row < 0 ? QString() : all[row].about); });
    QObject::connect(list, &QListWidget::itemDoubleClicked, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    list->setCurrentRow(1);
    dialog.resize(34 * em, 32 * em);
    if (dialog.exec() == QDialog::Accepted && list->currentRow() >= 0)
        openDemonstration(window, all[list->currentRow()]);
    list->disconnect(about);
}

} // namespace pitchsail
