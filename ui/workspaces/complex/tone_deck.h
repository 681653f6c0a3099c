#pragma once

#include "ui/controls/chip_row.h"

namespace pitchsail {

class FigureView;

/// The tone editor: the spectrum with its handles, the chosen tone's sliders beside it, and the chips under it.
class ToneDeck : public QWidget {
public:
    ToneDeck(Session &session, ControlGroups &groups, QWidget &page);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    QLayout *makeHeader(ControlGroups &groups);
    /// Sizes come from the page's alone, so that nothing here moves as the sound changes.
    void fitToPage();

    Session &m_session;
    QWidget &m_page;
    FigureView *m_spectrum;
    QWidget *m_sliders;
};

} // namespace pitchsail
