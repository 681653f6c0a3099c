#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Shows a step that is a slide: its title, its picture if it has one, and its text.
class SlideView : public QWidget {
public:
    explicit SlideView(Session &session);

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();

    Session &m_session;
    QString m_title;
    QString m_text;
    QString m_path;
    QImage m_picture;
    /// Why the picture cannot be shown.
    QString m_fault;
};

} // namespace pitchsail
