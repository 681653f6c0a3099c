#pragma once

#include "ui/views/figure_output.h"

#include <QDialog>
#include <QTimer>

class QFormLayout;
class QLabel;

namespace pitchsail {

/// Sets a figure on its page, with a live preview.
class ExportDialog : public QDialog {
public:
    ExportDialog(Session &session, FigureRecipe recipe, QWidget *parent);
    const FigureRecipe &recipe() const { return m_recipe; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    void addSizeRows();
    void addLookRows();
    void addPanelRows();
    void addFormatRows();
    QWidget *makeButtons();
    template <class Spin, class Number>
    Spin *makeNumber(const QString &name, Number &value, double low, double high, const QString &suffix = {});
    QString suggestedName() const;
    /// Runs an action and shows its outcome, or the reason that it failed, under the preview.
    void attempt(const std::function<QString()> &action);
    /// Throws InputError if the preview has shown that the file cannot be made.
    void refuseIfImpossible() const;
    void changed();
    void drawPreview();

    Session &m_session;
    FigureRecipe m_recipe;
    Motion m_motion;
    /// The length, where it is not real time.
    int m_frames = Motion::usualFrames;
    int m_format = 0;
    FigureExporter m_previewer;
    QFormLayout *m_form;
    QLabel *m_preview;
    QLabel *m_status;
    QTimer m_previewTimer;
    /// Each shows one option in its control.
    std::vector<std::function<void()>> m_refreshers;
};

} // namespace pitchsail
