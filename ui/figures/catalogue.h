#pragma once

#include "ui/figures/figure.h"

// Every figure, in the order of the menus. Each is defined in the file of its name; adding one takes a line here.
// clang-format off
#define PITCHSAIL_FIGURES(X) \
    X(waveformFigure) \
    X(zeroCrossingsFigure) \
    X(cubeFigure) \
    X(spectrumFigure) \
    X(excitationFigure) \
    X(filterOutputsFigure) \
    X(correlogramFigure) \
    X(autocorrelationFigure) \
    X(harmonicTemplateFigure) \
    X(rivalsFigure) \
    X(mistunedResultsFigure) \
    X(shiftedResultsFigure) \
    X(phaseResultsFigure) \
    X(scoreboardFigure) \
    X(classResultsFigure) \
    X(equilibriumFigure) \
    X(equilibriumSurfaceFigure) \
    X(qolPagesFigure) \
    X(helixFigure) \
    X(cylinderFigure) \
    X(transpositionFigure) \
    X(additionTableFigure) \
    X(redCyanFigure) \
    X(phaseResponseFigure) \
    X(pitchMapFigure) \
    X(fundamentalFigure) \
    X(melodyColoursFigure) \
    X(heatmapFigure) \
    X(momentGridFigure) \
    X(momentCylinderFigure) \
    X(timelineFigure) \
    X(pianoRollFigure) \
    X(pitchCurveFigure) \
    X(spectrogramFigure) \
    X(momentSpectrumFigure) \
    X(chromaTimeFigure) \
    X(heightTimeFigure) \
    X(noteEvidenceFigure) \
    X(methodComparisonFigure) \
    X(momentExcitationFigure) \
    X(momentFilterOutputsFigure) \
    X(momentCorrelogramFigure) \
    X(momentAutocorrelationFigure) \
    X(momentHarmonicTemplateFigure) \
    X(momentRivalsFigure) \
    X(gridFigure) \
    X(gridCylinderFigure) \
    X(keyboardFigure) \
    X(harmonicGraphFigure) \
    X(generatorsFigure) \
    X(neighbourhoodsFigure) \
    X(edgeTypesFigure) \
    X(reductionGraphFigure) \
    X(reductionCasesFigure) \
    X(caseTablesFigure) \
    X(typeGalleryFigure) \
    X(configurationsFigure) \
    X(prevalenceFigure) \
    X(terminalVerticesFigure) \
    X(algorithmAccuracyFigure) \
    X(accuracyTableFigure) \
    X(confusionFigure) \
    X(normalisedHarmonicsFigure) \
    X(coincidingHarmonicsFigure) \
    X(harmonicFitFigure) \
    X(dissonanceCurveFigure) \
    X(roughPairsFigure) \
    X(tuningRulerFigure) \
    X(tuningKeyboardFigure) \
    X(intervalTableFigure) \
    X(twoTonicsFigure) \
    X(melodyIntervalsFigure) \
    X(recordingTuningFigure) \
    X(twoNotesFigure)
// clang-format on

namespace pitchsail {

#define PITCHSAIL_DECLARE_FIGURE(function) FigureKind function();
PITCHSAIL_FIGURES(PITCHSAIL_DECLARE_FIGURE)
#undef PITCHSAIL_DECLARE_FIGURE

const std::vector<FigureKind> &catalogue();

/// Null if there is none.
const FigureKind *findFigure(const QString &name);

/// Throws InputError if there is none.
const FigureKind &figureNamed(const QString &name);

/// What a pane shows for a name: that figure if the workspace has it, and otherwise the workspace's first.
const FigureKind &figureFor(Workspace workspace, QStringView name);

QString keyOf(Takes takes);

} // namespace pitchsail
