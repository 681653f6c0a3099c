#pragma once

#include <QString>

// Every figure, in the order of the gallery, with its name in documents and on the command line. That never changes.
// X(cube, …) gives the constant figures::cube, and has the catalogue call cubeFigure(), which is in ui/figures/.
// clang-format off
#define PITCHSAIL_FIGURES(X) \
    X(waveform, "waveform") \
    X(zeroCrossings, "zero-crossings") \
    X(cube, "cube") \
    X(spectrum, "spectrum") \
    X(whyHeard, "why-heard") \
    X(excitation, "excitation") \
    X(filterOutputs, "filter-outputs") \
    X(correlogram, "correlogram") \
    X(autocorrelation, "autocorrelation") \
    X(harmonicTemplate, "template") \
    X(rivals, "rivals") \
    X(modelSweep, "model-sweep") \
    X(mistunedResults, "listeners-mistuned") \
    X(shiftedResults, "listeners-shifted") \
    X(phaseResults, "listeners-phase") \
    X(scoreboard, "scoreboard") \
    X(classResults, "class-results") \
    X(equilibrium, "equilibrium") \
    X(equilibriumSurface, "equilibrium-surface") \
    X(qolPages, "qol-pages") \
    X(helix, "helix") \
    X(cylinder, "cylinder") \
    X(transposition, "transposition") \
    X(additionTable, "addition-table") \
    X(redCyan, "red-cyan") \
    X(phaseResponse, "phase-response") \
    X(pitchMap, "pitch-map") \
    X(fundamental, "fundamental") \
    X(melodyColours, "melody-colours") \
    X(bend, "bend") \
    X(colourCube, "colour-cube") \
    X(partialCents, "partial-cents") \
    X(heatmap, "heatmap") \
    X(momentGrid, "moment-grid") \
    X(momentCylinder, "moment-cylinder") \
    X(timeline, "timeline") \
    X(pianoRoll, "piano-roll") \
    X(pitchCurve, "pitch-curve") \
    X(tuningDrift, "tuning-drift") \
    X(spectrogram, "spectrogram") \
    X(momentSpectrum, "moment-spectrum") \
    X(chromaTime, "chroma-time") \
    X(heightTime, "height-time") \
    X(noteEvidence, "note-evidence") \
    X(methodComparison, "method-comparison") \
    X(momentWhyHeard, "moment-why-heard") \
    X(momentExcitation, "moment-excitation") \
    X(momentFilterOutputs, "moment-filter-outputs") \
    X(momentCorrelogram, "moment-correlogram") \
    X(momentAutocorrelation, "moment-autocorrelation") \
    X(momentHarmonicTemplate, "moment-template") \
    X(momentRivals, "moment-rivals") \
    X(grid, "grid") \
    X(gridCylinder, "grid-cylinder") \
    X(keyboard, "keyboard") \
    X(harmonicGraph, "harmonic-graph") \
    X(generators, "generators") \
    X(neighbourhoods, "neighbourhoods") \
    X(edgeTypes, "edge-types") \
    X(reductionGraph, "reduction-graph") \
    X(reductionCases, "reduction-cases") \
    X(caseTables, "case-tables") \
    X(typeGallery, "type-gallery") \
    X(configurations, "configurations") \
    X(prevalence, "prevalence") \
    X(terminalVertices, "terminal-vertices") \
    X(algorithmAccuracy, "algorithm-accuracy") \
    X(accuracyTable, "accuracy-table") \
    X(confusion, "confusion") \
    X(normalisedHarmonics, "normalised-harmonics") \
    X(coincidingHarmonics, "coinciding-harmonics") \
    X(harmonicFit, "harmonic-fit") \
    X(dissonanceCurve, "dissonance-curve") \
    X(roughPairs, "rough-pairs") \
    X(tuningRuler, "tuning-ruler") \
    X(tuningKeyboard, "tuning-keyboard") \
    X(intervalTable, "interval-table") \
    X(twoTonics, "two-tonics") \
    X(melodyIntervals, "melody-intervals") \
    X(recordingTuning, "recording-tuning") \
    X(twoNotes, "two-notes")
// clang-format on

namespace pitchsail::figures {

#define PITCHSAIL_NAME_FIGURE(constant, name) inline constexpr QLatin1String constant(name);
PITCHSAIL_FIGURES(PITCHSAIL_NAME_FIGURE)
#undef PITCHSAIL_NAME_FIGURE

} // namespace pitchsail::figures
