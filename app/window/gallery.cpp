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
    QString hint = demonstration.about;
    if (window.session().state().complex.isTones())
        hint += ' ' + i18n("The large figure below is one model's prediction, not what listeners hear.");
    window.showHint(hint);
}

void showGallery(MainWindow &window)
{
    QDialog dialog(&window);
    dialog.setWindowTitle(i18n("Demonstrations"));
    auto *list = new QListWidget;
    list->setAccessibleName(i18n("Demonstrations"));
    std::vector<Demonstration> all = classicDemonstrations();
    all.insert(all.end(), modelDemonstrations().begin(), modelDemonstrations().end());
    for (const Demonstration &demonstration : all)
        list->addItem(demonstration.title);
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
    list->setCurrentRow(0);
    dialog.resize(34 * em, 32 * em);
    if (dialog.exec() == QDialog::Accepted && list->currentRow() >= 0)
        openDemonstration(window, all[list->currentRow()]);
    list->disconnect(about);
}

} // namespace pitchsail
