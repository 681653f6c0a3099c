#pragma once

#include "ui/figures/axes.h"
#include "ui/figures/catalogue.h"

namespace pitchsail {

// What the figures of the Complex workspace share, so that a tone looks the same in all of them.

/// A tone's ink, or that of the running sum.
Ink inkOf(const Theme &theme, int index, double width = 1.4);
QString toneTip(int index, const Tone &tone, const FigureInput &input);

/// An entry for each sounding tone, while there are few enough to tell apart.
std::vector<LegendEntry> toneLegend(const FigureInput &input, Symbol symbol = Symbol::None);

/// "T1 and T2 (4:5)", with which addition it is if there are several.
QString pairName(const FigureInput &input, const Addition &addition);
Figure needsTwoTones();
/// Shown in place of an answer while a listener is matching the pitch by ear.
Figure answerHidden();
QString pitchSentence(const ComputedPitch &pitch, const Notation &notation);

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
std::vector<MarkedTone> markedTones(const FigureInput &input);
DataTable coordinatesOf(const std::vector<MarkedTone> &tones);

/// What to divide by so that the longest vector fits the unit cube and is long enough to see.
double drawingScale(const std::vector<MarkedTone> &tones);
QString scaleSentence(double scale);

} // namespace pitchsail
