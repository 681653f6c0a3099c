#pragma once

#include "ui/views/export/export_preview.h"
#include "ui/views/figure_output.h"

#include <QDialog>
#include <QTimer>

namespace pitchsail {

/// Sets a figure on its page, with a live preview.
class ExportDialog : public QDialog {
public:
    ExportDialog(Session &session, FigureRecipe recipe, QWidget *parent);
    const FigureRecipe &recipe() const { return m_draft.recipe; }
    const ExportDraft &draft() const { return m_draft; }

protected:
    void resizeEvent(QResizeEvent *event) override;

private:
    ExportForm &makeForm();
    QWidget *makeTabs();
    void addFormatRows(ExportForm &form);
    QWidget *makeButtons();
    FileFormat format() const { return fileFormats[m_format].format; }
    QString suggestedName() const;
    /// The recipe, or the strip that is made of it.
    FigureRecipe stillRecipe();
    /// Runs an action and shows its outcome, or the reason that it failed, under the preview. Returns that reason.
    QString attempt(const std::function<QString()> &action);
    /// Throws InputError if the preview has shown that the file cannot be made.
    void refuseIfImpossible() const;
    void changed();
    void refreshForms();
    /// Returns what there is to say of the file.
    QString drawPreview();

    Session &m_session;
    ExportDraft m_draft;
    Motion m_motion;
    /// The length, where it is not real time.
    int m_frames = Motion::usualFrames;
    int m_format = 0;
    FigureExporter m_previewer;
    std::vector<ExportForm *> m_forms;
    ExportPreview *m_preview;
    QLabel *m_status;
    QTimer m_previewTimer;
    /// Why the last preview could not be made, if it could not.
    QString m_refusal;
    /// What there is to say of a file that was just added, with the next preview.
    QString m_news;
    int m_stills = Motion::usualStills;
    QString m_rangeText;
};

} // namespace pitchsail
