#include "ui/workspaces/complex/tone_deck.h"

#include "ui/figures/catalogue.h"
#include "ui/views/view_corner.h"
#include "ui/wording/wording.h"
#include "ui/workspaces/complex/chosen_tone.h"
#include "ui/workspaces/complex/stimulus_controls.h"
#include "ui/workspaces/complex/tone_chips.h"

#include <QComboBox>
#include <QGridLayout>

namespace pitchsail {
namespace {

QString hintFor(const ComplexState &complex)
{
    if (!complex.isTones())
        return {};
    return complex.tones.size() > 8 ? i18n("Drag a handle, or draw across the tones. Double-click to add one.")
                                    : i18n("Drag a tone of the spectrum, or double-click to add one.");
}

} // namespace

ToneDeck::ToneDeck(Session &session, ControlGroups &groups, QWidget &page)
    : m_session(session), m_page(page), m_spectrum(new FigureView(session)), m_sliders(new QWidget)
{
    m_spectrum->setKind(figureNamed(figures::spectrum));
    m_spectrum->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto *chosen = new ChosenTone(session);
    auto *stimulus = new ControlStack(session);
    addStimulusSliders(*stimulus);
    stimulus->addStretch();
    auto *sliders = new QVBoxLayout(m_sliders);
    sliders->setContentsMargins(0, 0, 0, 0);
    sliders->addWidget(chosen, 1);
    sliders->addWidget(stimulus, 1);
    sliders->addStretch();
    stimulus->hide();
    auto *chips = new ChipRow(session, groups);
    addToneChips(*chips, groups, session);

    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setHorizontalSpacing(3 * spacingUnit());
    layout->setVerticalSpacing(0);
    layout->addLayout(makeHeader(groups), 0, 0);
    layout->addWidget(m_spectrum, 1, 0, 2, 1);
    layout->addWidget(m_sliders, 0, 1, 2, 1);
    layout->addWidget(chips, 2, 1);
    chips->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    layout->addWidget(&groups.rows(), 3, 0, 1, 2);
    layout->setColumnStretch(0, 1);
    layout->setRowStretch(1, 1);
    chips->setContentsMargins(0, spacingUnit() / 2, 0, 0);
    groups.rows().setContentsMargins(spacingUnit(), spacingUnit(), 0, 0);

    page.installEventFilter(this);
    session.watch(this, [this, &groups, chosen, stimulus, chips] {
        const bool ofTones = m_session.state().complex.isTones();
        chosen->setVisible(ofTones);
        chosen->setMaximumHeight(7 * controlHeight());
        stimulus->setHidden(ofTones);
        // On a projector the spectrum takes the room of sliders that the step does not ask for.
        const bool hasSliders = !m_session.isPresenting() || groups.isOpen("tones");
        m_sliders->setVisible(hasSliders);
        chips->setVisible(ofTones && hasSliders);
        if (!ofTones && groups.hasOpen(Home::Row))
            groups.close(Home::Row);
        fitToPage();
    });
}

QLayout *ToneDeck::makeHeader(ControlGroups &groups)
{
    QComboBox *kind =
        makeChoice(i18n("Kind of sound"), i18n("Tones of your own, or a classic sound that is not steady tones."));
    kind->addItems(soundKindTitles());
    setLook(*kind, Look::Quiet);
    connect(kind, &QComboBox::activated, this, [this](int index) {
        m_session.editor().edit(i18n("Kind of sound"),
                                [index](State &state) { state.complex.stimulus.kind = static_cast<SoundKind>(index); });
    });
    auto *hint = new ElidedLabel;
    m_session.watch(kind, [this, kind, hint] {
        kind->setCurrentIndex(static_cast<int>(m_session.state().complex.stimulus.kind));
        if (const QFont bold = typeOf(TypeSize::Body, true); bold.pixelSize() != kind->font().pixelSize()) {
            kind->setFont(bold);
            hint->setFont(typeOf(TypeSize::Small));
        }
        kind->setFixedWidth(kind->fontMetrics().horizontalAdvance(kind->currentText()) + 9 * spacingUnit() / 2);
        hint->setText(m_session.isPresenting() ? QString() : hintFor(m_session.state().complex));
    });
    auto *header = new QHBoxLayout;
    header->setSpacing(spacingUnit() / 2);
    header->addWidget(kind);
    header->addWidget(hint, 1);
    header->addWidget(new ViewCorner(m_session, groups, *m_spectrum, std::nullopt));
    return header;
}

void ToneDeck::fitToPage()
{
    const int line = fontMetrics().height();
    const int roomy = std::clamp(m_page.width() * 36 / 100, 27 * line, 36 * line);
    m_sliders->setFixedWidth(std::min(roomy, m_page.width() * 55 / 100));
    m_spectrum->setUsualHeight(
        std::clamp(m_page.height() * 27 / 100 - 2 * line, 4 * controlHeight() + line, 16 * line));
}

bool ToneDeck::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (event->type() == QEvent::Resize)
        fitToPage();
    return false;
}

} // namespace pitchsail
