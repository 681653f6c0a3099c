#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// What the window does when a figure is to be exported, copied, or kept as a panel.
class FigureActions : public QObject {
    Q_OBJECT

public:
    FigureActions(Session &session, QWidget &window);

    /// Takes up the options and panels of an exported figure that was opened.
    void resume(const FigureRecipe &recipe);
    void exportHandout();

signals:
    void handoutSaved(const QString &path, const QString &about);

private:
    FigurePanel currentPanel() const;
    FigureRecipe currentRecipe() const;
    void showDialog();
    void keepPanel();

    Session &m_session;
    QWidget &m_window;
    std::vector<FigurePanel> m_kept;
    std::optional<FigureOptions> m_openedOptions;
    /// As the dialog last left them, or as an opened figure has them, for the sake of their overrides.
    std::vector<FigurePanel> m_edited;
    FigureOptions m_editedOptions;
};

} // namespace pitchsail
