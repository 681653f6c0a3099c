#include "ui/controls/value_slider.h"

#include "core/units/pitch_parser.h"
#include "ui/controls/fine_slider.h"
#include "ui/controls/icons.h"
#include "ui/controls/look.h"
#include "ui/text/note_list.h"
#include "ui/text/pitch_names.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>

namespace pitchsail {
namespace {

constexpr int sweepTick = 33;         // milliseconds
constexpr double sweepPeriod = 12000; // there and back
/// All sweeps share a gesture, so that two at once still make one step to undo.
constexpr Editor::Gesture sweepGesture = 0;

double onStep(double value, double step)
{
    return parseNumber(shortText(std::round(value / step) * step, 12)).value_or(value);
}

} // namespace

SliderSpec forPitch(SliderSpec spec)
{
    spec.logarithmic = true;
    spec.step = 1;
    spec.format = [](const State &state, double hertz) { return nameOf(Hertz(hertz), state.notation); };
    if (!spec.parse)
        spec.parse = [get = spec.get](const State &state, const QString &text) {
            return parsePitchFrom(Hertz(get(state)), text.toStdString(), state.notation).value();
        };
    spec.about += ' ' + i18n("Type a value such as 440, A4, C#5+14c or a ratio such as 3/2.");
    return spec;
}

SliderSpec nearItsValue(SliderSpec spec)
{
    constexpr Cents reach{720};
    spec.rangeFollowsValue = true;
    spec.range = [limits = spec.range, get = spec.get, ratio = ratioOf(reach)](const State &state) {
        const SliderRange whole = limits(state);
        const double lowest = std::max(whole.from, std::min(get(state) / ratio, whole.to / squared(ratio)));
        return SliderRange{.from = lowest, .to = std::min(whole.to, lowest * squared(ratio))};
    };
    return spec;
}

ValueSlider::ValueSlider(Session &session, SliderSpec spec, Qt::Orientation ofStack)
    : m_session(session), m_spec(std::move(spec)), m_slider(new FineSlider), m_field(new QLineEdit),
      m_sweepButton(new QToolButton), m_label(new QLabel(m_spec.label.isEmpty() ? m_spec.name : m_spec.label))
{
    auto *layout = new QGridLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setHorizontalSpacing(spacingUnit() / 2);
    layout->setVerticalSpacing(0);
    const bool oneLine = ofStack == Qt::Horizontal;
    layout->addWidget(m_label, 0, 0, 1, oneLine ? 1 : 2);
    layout->addWidget(m_slider, oneLine ? 0 : 1, oneLine ? 1 : 0, 1, oneLine ? 1 : 3);
    layout->addWidget(m_field, 0, 2, 1, oneLine ? 1 : 2, Qt::AlignRight);
    layout->addWidget(m_sweepButton, oneLine ? 0 : 1, 3);
    layout->setColumnStretch(1, 1);
    setToolTip(m_spec.about);
    setTabOrder(m_slider, m_field);
    setTabOrder(m_field, m_sweepButton);

    m_label->setForegroundRole(oneLine ? QPalette::PlaceholderText : QPalette::WindowText);
    m_slider->setAccessibleDescription(m_spec.about);
    m_slider->installEventFilter(this);
    m_field->setAlignment(Qt::AlignRight);
    m_field->setTextMargins(0, 0, spacingUnit() / 2, 0);
    m_sweepButton->setIcon(iconOf(Icon::Sweep, QPalette::PlaceholderText));
    m_sweepButton->setCheckable(true);
    m_sweepButton->setAutoRaise(true);
    m_sweepButton->setToolTip(i18n("Let it sweep back and forth by itself."));
    showName(m_spec.name);

    connect(m_slider, &QSlider::sliderPressed, this, [this] {
        m_sweepButton->setChecked(false);
        m_session.setDragging(true);
    });
    connect(m_slider, &QSlider::sliderReleased, this, [this] {
        finishEdit();
        m_session.setDragging(false);
    });
    connect(&session, &Session::dragEnded, this, [this] {
        if (isVisible())
            refresh();
    });
    connect(m_slider, &QSlider::valueChanged, this,
            [this](int position) { dragTo(1.0 * position / FineSlider::positions, m_gesture); });
    connect(m_slider, &FineSlider::valueAsked, this, [this](double value) {
        apply(std::clamp(value, m_range.from, std::max(m_range.from, m_range.to)), Editor::noGesture);
    });
    // A click is there to replace the value, as it is in a spreadsheet.
    connect(qApp, &QApplication::focusChanged, m_field, [this](QWidget *, QWidget *focused) {
        if (focused == m_field && QApplication::mouseButtons() != Qt::NoButton)
            QTimer::singleShot(0, m_field, &QLineEdit::selectAll);
    });
    connect(m_field, &QLineEdit::editingFinished, this, &ValueSlider::takeTyped);
    connect(m_field, &QLineEdit::returnPressed, m_slider, qOverload<>(&QWidget::setFocus), Qt::QueuedConnection);
    connect(m_sweepButton, &QToolButton::toggled, this, [this](bool on) {
        m_sweepAngle = std::clamp(shareOf(m_spec.get(m_session.state())), 0.0, 1.0);
        on ? m_sweepTimer.start(sweepTick) : m_sweepTimer.stop();
    });
    connect(&m_sweepTimer, &QTimer::timeout, this, &ValueSlider::sweepOn);
    connect(&session.editor(), &Editor::interrupted, this, [this] { m_sweepButton->setChecked(false); });
    session.watch(this, [this] { refresh(); });
    connect(&session, &Session::appearanceChanged, this, &ValueSlider::fitToFont);
    fitToFont();
}

void ValueSlider::alignLabel(double lines, QWidget *extra)
{
    m_labelLines = lines;
    if (extra != nullptr)
        qobject_cast<QGridLayout *>(layout())->addWidget(extra, 0, 0, Qt::AlignRight);
    fitToFont();
}

void ValueSlider::showName(const QString &name)
{
    m_spec.name = name;
    m_slider->setAccessibleName(name);
    m_field->setAccessibleName(i18n("%1, typed", name));
    m_sweepButton->setAccessibleName(i18n("Sweep: %1", name));
}

void ValueSlider::fitToFont()
{
    const int line = fontMetrics().height();
    m_field->setFixedWidth(nearestInt(line * (m_spec.whole ? 2.8 : 5.0)));
    m_label->setMinimumWidth(nearestInt(line * m_labelLines));
    m_sweepButton->setFixedSize(controlHeight() * 6 / 7, controlHeight() * 6 / 7);
}

void ValueSlider::changeEvent(QEvent *event)
{
    if (event->type() == QEvent::FontChange)
        fitToFont();
}

double ValueSlider::valueAt(double share) const
{
    return m_spec.logarithmic ? m_range.from * std::pow(m_range.to / m_range.from, share)
                              : std::lerp(m_range.from, m_range.to, share);
}

double ValueSlider::shareOf(double value) const
{
    if (m_range.to <= m_range.from)
        return 0;
    return m_spec.logarithmic ? std::log(value / m_range.from) / std::log(m_range.to / m_range.from)
                              : (value - m_range.from) / (m_range.to - m_range.from);
}

double ValueSlider::normalStep() const
{
    if (m_spec.step > 0 || m_spec.whole)
        return m_spec.whole ? 1 : m_spec.step;
    return std::pow(10, std::round(std::log10(std::max(m_range.to - m_range.from, 1e-100) / 200)));
}

void ValueSlider::refreshRange(double value, bool isAnother)
{
    const bool isHeld = m_session.isDragging() || m_sweepTimer.isActive();
    const bool hasRoom = m_spec.rangeFollowsValue && std::abs(shareOf(value) - 0.5) < 0.48;
    if (isAnother || !(isHeld || hasRoom))
        m_range = m_spec.range(m_session.state());
}

void ValueSlider::refresh()
{
    const State &state = m_session.state();
    const double value = m_spec.get(state);
    const bool isAnother = m_spec.nameNow && m_spec.nameNow(state) != m_spec.name;
    if (isAnother) {
        m_sweepButton->setChecked(false);
        m_field->setModified(false);
        showName(m_spec.nameNow(state));
    }
    if (const QColor colour = m_spec.tone ? m_session.theme().tone(m_spec.tone(state)) : QColor();
        colour.isValid() && colour != m_slider->palette().highlight().color()) {
        QPalette tinted;
        tinted.setColor(QPalette::Highlight, colour);
        m_slider->setPalette(tinted);
    }
    if (!m_slider->isSliderDown())
        refreshRange(value, isAnother);
    const QString text =
        m_spec.format ? m_spec.format(state, value) : shortNumber(value, m_spec.whole ? 10 : 5) + m_spec.unit;
    if (m_field->text() != text && !m_field->isModified()) {
        m_field->setText(text);
        m_field->setCursorPosition(0);
    }
    m_slider->setReading(
        {.value = value, .from = m_range.from, .to = m_range.to, .step = normalStep(), .words = spoken(text)});
    if (!m_slider->isSliderDown()) {
        const QSignalBlocker quiet(m_slider);
        m_slider->setValue(nearestInt(FineSlider::positions * std::clamp(shareOf(value), 0.0, 1.0)));
    }
}

void ValueSlider::finishEdit()
{
    if (m_spec.finish && m_hasEdited)
        m_session.editor().edit(m_spec.name, m_spec.finish, m_gesture);
    m_hasEdited = false;
}

void ValueSlider::apply(double value, Editor::Gesture gesture)
{
    const bool comesToRest = m_spec.finish && !m_slider->isSliderDown() && gesture != sweepGesture;
    const Edit edit = [&](State &state) {
        m_spec.set(state, value);
        if (comesToRest)
            m_spec.finish(state);
    };
    m_hasEdited = m_slider->isSliderDown();
    if (!m_session.editor().edit(m_spec.name, edit, gesture))
        m_sweepButton->setChecked(false);
}

void ValueSlider::dragTo(double share, Editor::Gesture gesture)
{
    // A round step that is well under what a pixel covers, so that every pixel does something.
    const double ofPixel = valueAt(share + m_slider->sharePerPixel()) - valueAt(share);
    const double fine = std::pow(10, std::floor(std::log10(std::max(0.6 * ofPixel, 1e-100))));
    const double step = m_spec.whole ? 1 : std::min(normalStep() / (gesture == sweepGesture ? 10 : 1), fine);
    const double value = std::clamp(onStep(valueAt(share), step), m_range.from, std::max(m_range.from, m_range.to));
    apply(m_spec.settle ? m_spec.settle(m_session.state(), value) : value, gesture);
}

void ValueSlider::sweepOn()
{
    m_sweepAngle = std::fmod(m_sweepAngle + 2 * sweepTick / sweepPeriod, 2);
    dragTo(m_sweepAngle <= 1 ? m_sweepAngle : 2 - m_sweepAngle, sweepGesture);
}

bool ValueSlider::stepBy(const QKeyEvent &key)
{
    const std::map<int, double> steps{{Qt::Key_Right, 1}, {Qt::Key_Up, 1},      {Qt::Key_Left, -1},
                                      {Qt::Key_Down, -1}, {Qt::Key_PageUp, 10}, {Qt::Key_PageDown, -10}};
    const auto found = steps.find(key.key());
    if (found == steps.end())
        return false;
    double size = key.modifiers().testFlag(Qt::ControlModifier) ? 10 : 1;
    if (key.modifiers().testFlag(Qt::ShiftModifier) && !m_spec.whole)
        size = 0.1;
    const double value = onStep(m_spec.get(m_session.state()) + found->second * size * normalStep(),
                                normalStep() / (m_spec.whole ? 1 : 10));
    apply(std::clamp(value, m_range.from, std::max(m_range.from, m_range.to)), m_gesture);
    return true;
}

void ValueSlider::takeTyped()
{
    if (!m_field->isModified())
        return;
    m_field->setModified(false);
    m_sweepButton->setChecked(false);
    m_session.attempt([&] {
        QString text = m_field->text().trimmed();
        if (m_spec.parse) {
            const double parsed = m_spec.parse(m_session.state(), text);
            m_session.showRemarks(remarksOnNames({text}, m_session.state().notation));
            return apply(parsed, Editor::noGesture);
        }
        if (text.endsWith(m_spec.unit.trimmed(), Qt::CaseInsensitive))
            text.chop(m_spec.unit.trimmed().size());
        const std::optional<double> value = parseNumber(text.toStdString());
        if (!value || *value < m_range.from || *value > m_range.to || (m_spec.whole && *value != std::floor(*value)))
            refuse("%1 must be a number from %2 to %3, not %4", m_spec.name, m_range.from, m_range.to,
                   quoted(m_field->text()));
        apply(*value, Editor::noGesture);
    });
    refresh();
}

bool ValueSlider::eventFilter(QObject * /*watched*/, QEvent *event)
{
    const auto *key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent *>(event) : nullptr;
    if (event->type() == QEvent::MouseButtonPress || (key != nullptr && !key->isAutoRepeat()))
        m_gesture = m_session.editor().newGesture();
    return key != nullptr && stepBy(*key);
}

void ValueSlider::hideEvent(QHideEvent * /*event*/)
{
    m_sweepButton->setChecked(false);
    m_slider->setSliderDown(false);
}

} // namespace pitchsail
