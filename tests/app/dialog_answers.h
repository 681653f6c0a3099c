#pragma once

#include "tests/support/driver.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

namespace pitchsail {

inline bool showsLabel(const QWidget &window, const QString &start)
{
    return std::ranges::any_of(window.findChildren<QLabel *>(), [&](const QLabel *label) {
        return label->isVisible() && label->text().simplified().startsWith(start.simplified());
    });
}

/// A user who answers the coming dialogs in turn, and closes any more that appear.
/// An answer is a path for a file dialog, or else the start of a button's text.
class Answers {
public:
    explicit Answers(QStringList answers) : m_answers(std::move(answers))
    {
        QObject::connect(&m_poll, &QTimer::timeout, [this] { answerIfAsked(); });
        m_poll.start(20);
    }

    /// Whether just the expected dialogs came.
    bool allGiven() const { return m_answers.isEmpty() && m_surprises == 0; }
    /// The words of every message box so far.
    QString asked;

private:
    void answerIfAsked()
    {
        auto *dialog = qobject_cast<QDialog *>(QApplication::activeModalWidget());
        auto *box = qobject_cast<QMessageBox *>(dialog);
        if (m_isAccepting || (box == nullptr && qobject_cast<QFileDialog *>(dialog) == nullptr))
            return;
        if (box != nullptr)
            asked += box->text() + ' ' + box->informativeText() + '\n';
        const QString answer = m_answers.isEmpty() ? QString() : m_answers.takeFirst();
        if (box == nullptr && QDir::isAbsolutePath(answer)) {
            dialog->findChild<QLineEdit *>("fileNameEdit")->setText(answer);
            m_isAccepting = true; // on Windows the next poll may come first
            QTimer::singleShot(0, dialog, [this, dialog] {
                m_isAccepting = false;
                dialog->accept();
            });
            return;
        }
        for (QAbstractButton *button : dialog->findChildren<QAbstractButton *>()) {
            const bool discards = box != nullptr && button == box->button(QMessageBox::Discard); // its text varies
            if (!answer.isEmpty() && (discards ? "Discard" : button->text().remove('&')).startsWith(answer))
                return button->click();
        }
        ++m_surprises;
        dialog->reject();
    }

    QStringList m_answers;
    int m_surprises = 0;
    bool m_isAccepting = false;
    QTimer m_poll;
};

} // namespace pitchsail
