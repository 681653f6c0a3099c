#include "ui/figures/complex/tone_handles.h"

#include "ui/document/complex_edits.h"
#include "ui/drawing/clipping.h"
#include "ui/plot/plot_painter.h"

#include <QLineF>

namespace pitchsail {
namespace {

// In pixels.
constexpr double handleReach = 14;
constexpr double catchDistance = 5;

QPointF valueOfPixel(const PlotFrame &frame, QPointF at, const HandleDrag &drag)
{
    const QPointF inside(std::min(at.x(), frame.area.right() - 1), std::max(at.y(), frame.area.top() + 1));
    return frame.toValue(inside + QPointF(drag.fineness, -drag.fineness)) - frame.toValue(inside);
}

void fitTime(State &state)
{
    state.complex.fitTimeToBeats();
}

/// One tone as it was when its handle was pressed.
struct HeldTone {
    int index;
    Tone given;
    ToneLayout layout;
    PlotFrame frame;

    QPointF top() const { return layout.tops[index]; }
    QPointF pixelAfter(const HandleDrag &drag) const { return frame.toPixel(top()) + drag.at - drag.pressedAt; }

    void moveSideways(ComplexState &complex, const HandleDrag &drag) const
    {
        const QPointF pixel = pixelAfter(drag);
        // The plot shows the tone after the shaping, and it is the one before that is set.
        const double hertz = frame.toValue(pixel).x() * (given.frequency.value() / top().x());
        Hertz frequency(roundedFor(hertz, valueOfPixel(frame, pixel, drag).x()));
        if (drag.passesMarks && complex.editing == ToneEditing::Harmonic)
            complex.editing = ToneEditing::Free;
        if (complex.editing == ToneEditing::Harmonic)
            frequency = complex.settled(index, frequency);
        double nearest = drag.passesMarks ? 0 : catchDistance * drag.fineness;
        for (const FrequencyMark &mark : layout.marks) {
            if (const double distance = std::abs(frame.toPixel({mark.frequency.value(), 0}).x() - pixel.x());
                distance < nearest) {
                nearest = distance;
                frequency = mark.frequency;
            }
        }
        if (complex.scale.covers(frequency))
            complex.set({ParameterKind::Frequency, index}, frequency.value());
    }

    void moveUpwards(ComplexState &complex, const HandleDrag &drag) const
    {
        const QPointF pixel = pixelAfter(drag);
        double shown = roundedFor(frame.toValue(pixel).y(), valueOfPixel(frame, pixel, drag).y());
        const double balance = layout.equilibriumAt(Hertz(top().x()));
        if (layout.showsEquilibrium && !drag.passesMarks
            && std::abs(frame.toPixel({top().x(), balance}).y() - pixel.y()) < catchDistance * drag.fineness)
            shown = balance;
        const double before = Parameter{layout.level, 0}.valueIn(Complex{given}, complex.scale);
        complex.set({layout.level, index}, top().y() > 0 ? shown * (before / top().y()) : shown);
    }
};

Handle handleOf(const ComplexState &complex, int tone, const PlotFrame &frame)
{
    State chosen{.complex = complex};
    chosen.view.chosenTone = tone + 1;
    const HeldTone held{.index = tone, .given = complex.tones[tone].tone, .layout = ToneLayout(chosen), .frame = frame};
    return {.undoLabel = i18n("Change a tone"),
            .tone = tone,
            .cursor = Qt::SizeAllCursor,
            .choose = [tone](State &state) { state.view.chosenTone = tone + 1; },
            .drag =
                [held](State &state, const HandleDrag &drag) {
                    if (drag.direction == Qt::Horizontal)
                        held.moveSideways(state.complex, drag);
                    else
                        held.moveUpwards(state.complex, drag);
                },
            .finish = fitTime,
            .doubleClick = [tone](State &state) { toggleMute(state.complex, tone); }};
}

/// The one whose handle is nearest, or else whose stem is. Among many, a stem is left for drawing across.
std::optional<int> toneAt(const ToneLayout &layout, const PlotFrame &frame, QPointF pixel, bool withStems)
{
    std::optional<int> found;
    double nearest = handleReach;
    for (int tone = 0; tone < countOf(layout.tops); ++tone) {
        const QPointF top = frame.toPixel(layout.tops[tone]);
        const QPointF foot = withStems ? QPointF(top.x(), frame.area.bottom()) : top;
        // The chosen one is drawn over the others.
        const double distance = distanceToLine(pixel, {top, foot}) - (tone == layout.chosen ? 0.5 : 0);
        if (distance < nearest) {
            nearest = distance;
            found = tone;
        }
    }
    return found;
}

Edit addingAt(QPointF top, ParameterKind level)
{
    return [top, level](State &state) {
        const Hertz frequency(top.x());
        const double amplitude =
            level == ParameterKind::Loudness ? state.complex.scale.amplitudeFor(Luts(top.y()), frequency) : top.y();
        state.view.chosenTone = addToneAt(state.complex, {.amplitude = amplitude, .frequency = frequency}) + 1;
    };
}

void drawLevels(ComplexState &complex, const ToneLayout &layout, const PlotFrame &frame, const HandleDrag &drag)
{
    const auto [left, right] = std::minmax({drag.before.x(), drag.at.x()});
    const Complex shaped = complex.tonesAsShaped();
    for (int tone = 0; tone < countOf(layout.tops); ++tone) {
        const double x = frame.toPixel(layout.tops[tone]).x();
        if (x < left - 2 || x > right + 2)
            continue;
        const double share =
            right > left ? std::clamp((x - drag.before.x()) / (drag.at.x() - drag.before.x()), 0.0, 1.0) : 1;
        const QPointF pixel(x, std::lerp(drag.before.y(), drag.at.y(), share));
        const double shown = roundedFor(frame.toValue(pixel).y(), valueOfPixel(frame, pixel, drag).y());
        const double gain =
            shaped[tone].amplitude > 0 ? shaped[tone].amplitude / complex.tones[tone].tone.amplitude : 1;
        complex.set({layout.level, tone}, shown / gain);
    }
}

Handle handleOfBareGround(const ToneLayout &layout, const PlotFrame &frame, QPointF pixel)
{
    const QPointF at = frame.toValue(pixel);
    const QPointF step = valueOfPixel(frame, pixel, {});
    Handle handle{.undoLabel = i18n("Change the tones"),
                  .doubleClick = addingAt({roundedFor(at.x(), step.x()), roundedFor(at.y(), step.y())}, layout.level)};
    if (!layout.isCrowded())
        return handle;
    handle.cursor = Qt::CrossCursor;
    handle.drag = [layout, frame](State &state, const HandleDrag &drag) {
        drawLevels(state.complex, layout, frame, drag);
    };
    if (const std::optional<int> tone = toneAt(layout, frame, pixel, true)) {
        handle.tone = *tone;
        handle.choose = [tone](State &state) { state.view.chosenTone = *tone + 1; };
    }
    return handle;
}

void nudgeFrequency(State &state, double steps)
{
    ComplexState &complex = state.complex;
    const Hertz now = complex.tones[state.chosenTone()].tone.frequency;
    const Hertz next = complex.editing == ToneEditing::Harmonic ? now + complex.fundamental * (steps > 0 ? 1 : -1)
                                                                : Hertz(roundedFor(now.value() + steps, 0.01));
    if (complex.scale.covers(next))
        complex.set({ParameterKind::Frequency, state.chosenTone()}, next.value());
    complex.fitTimeToBeats();
}

void nudgeLevel(State &state, double steps)
{
    const Parameter level = levelOf(state.complex, state.chosenTone());
    const double step = steps * levelRange(state.complex) / 100;
    state.complex.set(
        level,
        std::max(0.0, roundedFor(level.valueIn(state.complex.allTones(), state.complex.scale) + step, step / 10)));
}

Edit toneEditForKey(int key, Qt::KeyboardModifiers modifiers)
{
    const bool shifted = modifiers.testFlag(Qt::ShiftModifier);
    const double size = (modifiers.testFlag(Qt::ControlModifier) ? 10 : 1) * (shifted ? 0.1 : 1);
    switch (key) {
    case Qt::Key_Left:
    case Qt::Key_Right:
        return [=](State &state) { nudgeFrequency(state, key == Qt::Key_Right ? size : -size); };
    case Qt::Key_Up:
    case Qt::Key_Down:
        return [=](State &state) { nudgeLevel(state, key == Qt::Key_Up ? size : -size); };
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return [=](State &state) {
            state.view.chosenTone = modulo(state.chosenTone() + (shifted ? -1 : 1), countOf(state.complex.tones)) + 1;
        };
    case Qt::Key_Delete:
    case Qt::Key_Backspace:
        return [](State &state) { removeTone(state.complex, state.chosenTone()); };
    case Qt::Key_Insert:
        return [](State &state) {
            addTone(state.complex);
            state.view.chosenTone = countOf(state.complex.tones);
        };
    case Qt::Key_M:
        return [](State &state) { toggleMute(state.complex, state.chosenTone()); };
    default:
        return {};
    }
}

} // namespace

Interaction editingTones(const ComplexState &complex, const ToneLayout &layout)
{
    Interaction interaction{.undoLabel = i18n("Change a tone"), .editForKey = toneEditForKey};
    interaction.handleAt = [complex, layout](const PlotFrame &frame, QPointF pixel) -> std::optional<Handle> {
        std::optional<int> tone = toneAt(layout, frame, pixel, false);
        if (!tone && !layout.isCrowded())
            tone = toneAt(layout, frame, pixel, true);
        if (tone)
            return handleOf(complex, *tone, frame);
        if (const std::optional<QPointF> missing = layout.missingFundamental;
            missing && QLineF(pixel, frame.toPixel(*missing)).length() < handleReach)
            return Handle{.undoLabel = i18n("Add the fundamental"),
                          .cursor = Qt::PointingHandCursor,
                          .choose = addingAt(*missing, layout.level)};
        return frame.area.contains(pixel) ? std::optional(handleOfBareGround(layout, frame, pixel)) : std::nullopt;
    };
    return interaction;
}

Handle slidingWave(int tone, const Tone &held, const PlotFrame &frame)
{
    const double degreesInPixel = 0.36 * held.frequency.value() * (frame.x.to - frame.x.from) / frame.area.width();
    return {.undoLabel = i18n("Slide a tone in time"),
            .tone = tone,
            .cursor = Qt::SizeHorCursor,
            .choose = [tone](State &state) { state.view.chosenTone = tone + 1; },
            .drag =
                [=](State &state, const HandleDrag &drag) {
                    const Phase slid = held.phase - Phase(degreesInPixel * (drag.at.x() - drag.pressedAt.x()));
                    setOwnPhase(state.complex, tone, Phase(roundedFor(reduced(slid).value(), drag.fineness)));
                }};
}

Interaction slidingWaves(const Complex &sounding, Interaction interaction)
{
    interaction.handleAt = [sounding](const PlotFrame &frame, QPointF pixel) -> std::optional<Handle> {
        const auto pixelOn = [&](const Tone &tone, double x) {
            const double milliseconds = frame.toValue({x, 0}).x();
            return frame.toPixel({milliseconds, tone.at(Seconds(milliseconds / 1000))});
        };
        std::optional<int> found;
        double nearest = handleReach;
        for (int tone = 0; tone < countOf(sounding) && frame.area.contains(pixel); ++tone) {
            for (int offset = -12; offset < 12 && sounding[tone].amplitude > 0; ++offset) {
                const QLineF piece(pixelOn(sounding[tone], pixel.x() + offset),
                                   pixelOn(sounding[tone], pixel.x() + offset + 1));
                if (const double distance = distanceToLine(pixel, piece); distance < nearest) {
                    nearest = distance;
                    found = tone;
                }
            }
        }
        return found ? std::optional(slidingWave(*found, sounding[*found], frame)) : std::nullopt;
    };
    return interaction;
}

} // namespace pitchsail
