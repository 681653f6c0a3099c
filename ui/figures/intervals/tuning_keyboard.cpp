
#include "ui/document/tuned_keyboard.h"
#include "ui/figures/catalogue.h"
#include "ui/figures/grid/grid_marks.h"

#include <ranges>

namespace pitchsail {
namespace {

/// In widths of a white key, and from 0 at the front to 1 at the back.
struct KeyShape {
    int key = 0;
    QRectF face;
    bool black = false;
};

/// The black keys come last, as they lie on top.
std::vector<KeyShape> keyShapesOf(const TunedKeyboard &keyboard)
{
    std::vector<KeyShape> shapes;
    double next = 0;
    for (int key = keyboard.firstKey(); key <= keyboard.lastKey(); ++key) {
        const bool black = keyboard.isPiano() && isBlackKey(Note{key});
        shapes.push_back(
            {.key = key, .face = black ? QRectF(next - 0.4, 0.45, 0.8, 0.55) : QRectF(next, 0, 1, 1), .black = black});
        next += black ? 0 : 1;
    }
    std::ranges::stable_sort(shapes, {}, &KeyShape::black);
    return shapes;
}

Interaction pressingKeys(const std::vector<KeyShape> &shapes)
{
    Interaction pressing{.act = [shapes](State &state, const Pointer &pointer) {
        const auto fromTheTop = std::views::reverse(shapes);
        const auto found =
            std::ranges::find_if(fromTheTop, [&](const KeyShape &shape) { return shape.face.contains(pointer.at); });
        if (found == fromTheTop.end())
            return;
        std::vector<int> &held = state.view.heldKeys;
        if (!pointer.alternative && !state.intervals.tuning.keysStayDown)
            held.clear();
        if (std::erase(held, found->key) == 0)
            held.push_back(found->key);
    }};
    pressing.sound = [](const State &state) {
        return TunedKeyboard(state).chord(state.view.heldKeys, Seconds(state.view.heldKeys.size() > 1 ? 3 : 0.8));
    };
    return pressing;
}

QColor keyColour(const KeyShape &shape, const TunedKeyboard &keyboard, const IntervalInput &input)
{
    if (!keyboard.frequencyOf(shape.key))
        return {150, 150, 150};
    if (std::ranges::count(input.state.view.heldKeys, shape.key) > 0)
        return input.theme.accent;
    return shape.black ? QColor(40, 40, 40) : QColor(Qt::white);
}

Figure buildTuningKeyboard(const IntervalInput &input)
{
    const TunedKeyboard keyboard(input.state);
    const std::vector<KeyShape> shapes = keyShapesOf(keyboard);
    const auto whites = static_cast<double>(std::ranges::count(shapes, false, &KeyShape::black));
    Plot plot{.x = hiddenAxis(-0.05, whites + 0.05),
              .y = hiddenAxis(-0.02, 1.02),
              .equalUnits = true,
              .unitHeight =
                  std::clamp(whites * (input.size.height() - 4) / input.size.width(), 0.1 * whites, 0.35 * whites)};
    DataTable data{.header = {i18n("Note"), i18n("Key"), i18n("Frequency (Hz)")}};
    const int namedEvery = ceilInt(1.25 * whites / input.size.width());
    for (const KeyShape &shape : shapes) {
        const std::optional<Hertz> pitch = keyboard.frequencyOf(shape.key);
        const QColor fill = keyColour(shape, keyboard, input);
        const QString name = keyboard.nameOf(shape.key);
        plot.addBox(shape.face.topLeft(), shape.face.bottomRight(),
                    {.fill = fill,
                     .outline = {QColor(110, 110, 110)},
                     .tip = pitch ? name + ": " + fullNameOf(*pitch, input.notation()) : i18n("Silent")});
        if (!pitch)
            continue;
        data.add({name}, {1.0 * shape.key, pitch->value()});
        const int place = shape.key - keyboard.firstKey();
        QString letter = keyboard.letters().mid(place, 1);
        if (!letter.isEmpty() && !input.state.view.keyLetters.isEmpty())
            letter = input.state.view.keyLetters[letter[0].unicode() - u'A'];
        // On paper the computer's keys mean nothing, and the tuning cannot be heard.
        const int cents = nearestInt(
            centsBetween(nearestNote(*pitch, input.notation().a4).frequency(input.notation().a4), *pitch).value());
        letter = input.onScreen ? letter.toLower() : (cents > 0 ? "+" : "") + fixed(cents, 0);
        const bool lettered = namedEvery == 1 && plot.unitHeight * input.size.width() / whites > 6 && !letter.isEmpty();
        if (keyboard.isPiano() || place % namedEvery == 0)
            plot.add(Label{.at = {shape.face.center().x(), shape.face.top()},
                           .lettering = {.text = lettered ? letter + '\n' + name : name, .colour = Theme::textOn(fill)},
                           .side = {0, 1},
                           .placement = Placement::Fixed});
    }
    const QStringList chord = keyboard.sentencesOn(input.state.view.heldKeys);
    const QString description = keyboard.scale().description.empty() ? input.state.intervals.tuning.current().name()
                                                                     : qStringOf(keyboard.scale().description);
    const QString keys =
        input.onScreen
            ? i18n("A keyboard in the tuning “%1”; the small letters are the computer's keys.", description)
            : i18n("A keyboard in the tuning “%1”, with each key's distance from equal temperament in cents.",
                   description);
    Figure figure{.summary = (keys + ' ' + chord.join(' ')).trimmed(), .leastWidth = 2.6 * whites};
    figure.panels = {{.content = plot,
                      .heading = input.state.intervals.tuning.current().name()
                                 + (chord.size() == 1 && input.size.width() > 48 ? ": " + chord[0] : QString()),
                      .interaction = pressingKeys(shapes)}};
    figure.data = [data] { return data; };
    figure.remark = chord.join(' ');
    return figure;
}

} // namespace

FigureKind tuningKeyboardFigure()
{
    return {
        .title = i18n("Tuning keyboard"),
        .about = i18n("Plays the current tuning, from the mouse or the computer's keys."),
        .whatIsThis = i18n(
            "These keys play the tuning chosen under Tunings, in the first note's timbre. Hold several of the small "
            "letters on the computer's keyboard, or Shift+click, for a chord; the first two letters of the bottom row "
            "move it down and up. "
            "Try Meantone with C and G, then with F♯ and D♭: the wolf."),
        .workspace = Workspace::Intervals,
        .takes = Takes::Nothing,
        .build = buildTuningKeyboard};
}

} // namespace pitchsail
