#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

// What the figures of the Complex workspace share, so that a tone looks the same in all of them.

/// A tone's ink, which is dashed once the theme's colours repeat, or that of the running sum.
Ink inkOf(const Theme &theme, int index, double width = 1.4);
QString toneTip(int index, const Tone &tone, const ComplexInput &input);

/// Past these, names would hide the picture. A tone that brings a page of its own takes more room.
inline constexpr std::size_t mostNamedTones = 12;
inline constexpr std::size_t mostPagedTones = 8;
QString tooManyToName();

/// The height for a figure's panels, given that in ems for one column. It grows more slowly than the width.
double heightAtWidth(const ComplexInput &input, double inOneColumn);
/// For a part of a pair: its tone's name, or "running sum".
QString partLabel(int index, const FigureInput &input);
/// "Tone 1", unless the tones have names of their own; or "Sum so far".
QString fullToneName(int index, const FigureInput &input);
/// A disc in a tone's colour, with its number, as in the tone editor.
void addToneHandle(Plot &plot, QPointF at, int index, const FigureInput &input);
/// Of a period that holds too many cycles to tell apart, the share to draw. Otherwise 1.
double legibleShare(double cycles);

/// An entry for each sounding tone.
std::vector<LegendEntry> toneLegend(const ComplexInput &input, Symbol symbol = Symbol::None);

/// "T1 and T2 (4:5)", with which addition it is if there are several.
QString pairName(const ComplexInput &input, const Addition &addition);
Figure needsTwoTones();
/// Shown in place of an answer while a listener is matching the pitch by ear.
Figure answerHidden();
QString pitchSentence(const ComputedPitch &pitch, const Notation &notation);

/// Of the highest tone that sounds.
double cyclesOf(std::span<const Tone> tones, Seconds duration);
/// More than the window of any complex, or of any pair, holds of its own tones.
inline constexpr int mostDrawnCycles = 8192;
/// How many steps to draw a wave in. It passes the usual most only where the wave would otherwise alias.
int stepsFor(double cycles, int pointsPerCycle, int usualMost);

/// A sum of tones against milliseconds.
QPolygonF waveOf(std::span<const Tone> tones, Seconds duration, int pointsPerCycle = 24);
Plot wavePlot(Seconds duration, double peak);

/// A tone to mark in a picture of tone space.
struct MarkedTone {
    ToneForms forms;
    int index = Addition::runningSum;
    QString label;
    Ink ink;
    QString tip;
};

/// The sounding tones and, last, their vector addition tone.
std::vector<MarkedTone> markedTones(const ComplexInput &input);
DataTable coordinatesOf(const std::vector<MarkedTone> &tones);
/// Whether there are more than this many, besides the sum.
bool areMoreThan(const std::vector<MarkedTone> &tones, std::size_t most);
/// Says what the sum is, after a space, if it is among them.
QString sumSentence(const std::vector<MarkedTone> &tones);

/// What to divide by so that the longest vector fits the unit cube and is long enough to see.
double drawingScale(const std::vector<MarkedTone> &tones);
QString scaleSentence(double scale);
/// The sum of many tones dwarfs each of them, so in a crowd they are drawn this much larger again.
double crowdEnlargement(const std::vector<MarkedTone> &tones, double scale);
QString enlargementSentence(double enlargement);

} // namespace pitchsail
