#include "ui/figures/axes.h"

#include <numeric>

namespace pitchsail {
namespace {

double semitoneStep(double semitones)
{
    for (const double step : {0.01, 0.05, 0.1, 0.5, 1.0, 2.0, 6.0}) {
        if (semitones <= 8 * step)
            return step;
    }
    return 12;
}

QString unitNameOf(PitchUnit unit)
{
    switch (unit) {
    case PitchUnit::InNotes:
        return i18n("note");
    case PitchUnit::InMidi:
        return "MIDI";
    case PitchUnit::InAbsoluteCents:
        return i18n("absolute cents");
    case PitchUnit::InHertz:
        break;
    }
    return "Hz";
}

/// With ticks at simple fractions of π where a few of them fall, and else at round numbers.
Axis radiansBetween(double from, double to)
{
    Axis axis{.from = from, .to = to};
    const double halfTurns = (to - from) / pi;
    if (halfTurns < 0.3 || halfTurns > 8)
        return axis;
    int parts = 8;
    while (parts > 1 && halfTurns * parts > 5)
        parts /= 2;
    for (int count = ceilInt(from / pi * parts - 1e-9); count <= to / pi * parts + 1e-9; ++count) {
        const int common = std::gcd(count, parts);
        QString label = (std::abs(count) == common ? QString() : QString::number(std::abs(count) / common)) + "π";
        if (parts > common)
            label += '/' + QString::number(parts / common);
        if (count < 0)
            label.prepend(u'−');
        axis.ticks.push_back({.value = pi * count / parts, .label = count == 0 ? "0" : label});
    }
    return axis;
}

} // namespace

Axis pitchAxis(const QString &name, Hertz from, Hertz to, const Notation &notation)
{
    Axis axis{.title = name + " (" + unitNameOf(notation.unit) + ')',
              .from = from.value(),
              .to = to.value(),
              .logarithmic = true,
              .unit = AxisUnit::Frequency};
    axis.between = [=](double low, double high) { return pitchAxis(name, Hertz(low), Hertz(high), notation); };
    if (notation.unit == PitchUnit::InHertz)
        return axis;
    axis.describe = [notation](double hertz) { return nameOf(Hertz(std::max(hertz, 1.0)), notation); };
    const Hertz a4 = notation.unit == PitchUnit::InNotes ? notation.a4 : concertA;
    const double step = semitoneStep(centsBetween(from, to).value() / 100);
    for (int index = ceilInt(midiOf(from, a4) / step); index * step <= midiOf(to, a4); ++index) {
        const Hertz pitch = hertzOfMidi(index * step, a4);
        const double number = index * step * (notation.unit == PitchUnit::InMidi ? 1 : 100);
        axis.ticks.push_back(
            {pitch.value(), notation.unit == PitchUnit::InNotes ? nameOf(pitch, notation) : shortNumber(number, 6)});
    }
    axis.dataTitle = name + " (Hz)";
    return axis;
}

Axis noteAxis(double from, double to, const Notation &notation)
{
    Axis axis{.title = i18n("Note"), .from = from, .to = to, .unit = AxisUnit::MidiNumber};
    axis.between = [=](double low, double high) { return noteAxis(low, high, notation); };
    axis.dataTitle = i18n("Note (MIDI number)");
    axis.describe = [notation](double midi) {
        return qStringOf(noteWithCents(hertzOfMidi(midi, notation.a4), notation));
    };
    const int step = std::max(1, nearestInt(semitoneStep((to - from) / 1.5)));
    for (int midi = ceilInt(from / step) * step; midi <= to; midi += step)
        axis.ticks.push_back({static_cast<double>(midi), nameOf(Note{midi}, notation)});
    return axis;
}

Axis angleAxis(const QString &title, int halfTurns)
{
    Axis axis{.title = title, .from = 0, .to = pi * halfTurns};
    axis.between = radiansBetween;
    const QStringList names =
        halfTurns == 1 ? QStringList{"0", "π/4", "π/2", "3π/4", "π"} : QStringList{"0", "π/2", "π", "3π/2", "2π"};
    for (int quarter = 0; quarter <= 4; ++quarter)
        axis.ticks.push_back({axis.to * quarter / 4, names[quarter]});
    return axis;
}

Axis timeAxis(const Passage &passage)
{
    Axis axis{
        .title = i18n("Time (s)"), .from = passage.from.value(), .to = passage.to.value(), .unit = AxisUnit::Time};
    axis.between = [](double from, double to) { return timeAxis({.from = Seconds(from), .to = Seconds(to)}); };
    axis.grid = false;
    if (passage.to < Seconds(100) || passage.length() < Seconds(3))
        return axis;
    axis.title = i18n("Time (min:s)");
    axis.dataTitle = i18n("Time (s)");
    constexpr std::array steps{1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600};
    const int step = *std::find_if(steps.begin(), steps.end() - 1,
                                   [&](int seconds) { return passage.length() < Seconds(7.0 * seconds); });
    for (int seconds = ceilInt(axis.from / step) * step; seconds <= axis.to; seconds += step)
        axis.ticks.push_back({static_cast<double>(seconds), QString::asprintf("%d:%02d", seconds / 60, seconds % 60)});
    return axis;
}

Axis namedAxis(const QString &title, const QStringList &names)
{
    Axis axis{.title = title, .from = -0.5, .to = countOf(names) - 0.5};
    axis.grid = false;
    axis.describe = [names](double place) { return names.value(nearestInt(place)); };
    for (const QString &name : names)
        axis.ticks.push_back({static_cast<double>(axis.ticks.size()), name});
    return axis;
}

QPolygonF sampled(double from, double to, int steps, const std::function<double(double)> &function)
{
    QPolygonF points;
    points.reserve(steps + 1);
    for (int step = 0; step <= steps; ++step) {
        const double x = from + (to - from) * step / steps;
        points << QPointF(x, function(x));
    }
    return points;
}

ColourBar levelBar(const Axis &axis, const Theme &theme)
{
    ColourBar bar{.axis = axis};
    for (int stop = 0; stop <= 16; ++stop)
        bar.colours.push_back(theme.level(stop / 16.0));
    return bar;
}

Axis sweptAxis(const SweepAxis &sweep, const FigureInput &input)
{
    const QString name = nameOf(sweep.parameter, input.overrides.toneNames);
    if (sweep.parameter.isFrequency())
        return pitchAxis(name, Hertz(sweep.from), Hertz(sweep.to), input.notation());
    Axis axis{.title = name + " (" + unitOf(sweep.parameter) + ')',
              .from = sweep.from,
              .to = sweep.to,
              .unit = isInHertz(sweep.parameter) ? AxisUnit::Frequency : AxisUnit::Plain};
    for (int degrees = 0; degrees <= 360 && sweep.to - sweep.from == 360 && sweep.from == 0
                          && sweep.parameter.kind == ParameterKind::PhaseAngle;
         degrees += 90)
        axis.ticks.push_back({static_cast<double>(degrees), QString::number(degrees)});
    for (int rule = 0; rule <= nearestInt(sweep.to) && sweep.parameter.kind == ParameterKind::RuleOfPhases; ++rule)
        axis.ticks.push_back({static_cast<double>(rule), phaseRuleTitles()[rule]});
    axis.everyLabel = sweep.parameter.kind == ParameterKind::RuleOfPhases;
    return axis;
}

} // namespace pitchsail
