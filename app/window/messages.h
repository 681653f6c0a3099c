#pragma once

#include "ui/controls/control_stack.h"

#include <QTimer>

class QProgressBar;

namespace pitchsail {

class Toast;

/// What the window has to say. It floats over the foot of the views, in no layout, so that nothing moves for it, and it
/// stops nothing: no dialog ever interrupts a drag.
class Messages : public QObject {
public:
    Messages(Session &session, QWidget &covered);

    /// The one on show, if any.
    QString problem() const;
    QString notice() const;
    /// Says what to try, until it is closed or the scene changes. Choosing one of the offers closes it.
    void showHint(const QString &text, const std::vector<ButtonSpec> &offers = {});
    void hideProblem();

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    void showProblem(const QString &text);
    void showNotice(const QString &text);
    void showProgress();
    /// Stacks those on show, from the bottom up.
    void place();

    Session &m_session;
    QWidget &m_covered;
    Toast *m_progress;
    Toast *m_hint;
    Toast *m_notice;
    Toast *m_problem;
    QProgressBar *m_bar;
    /// An edit made by the very action that had the problem does not end the message.
    bool m_justTold = false;
};

} // namespace pitchsail
