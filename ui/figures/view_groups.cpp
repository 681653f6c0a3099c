#include "ui/figures/view_groups.h"

#include "ui/document/figure_names.h"
#include "ui/text/i18n.h"

#include <map>

namespace pitchsail {

const std::vector<ViewGroup> &viewGroups()
{
    using enum Workspace;
    static const std::vector<ViewGroup> groups{
        {i18n("What is in this sound?"),
         Complex,
         {figures::spectrum, figures::waveform, figures::fundamental, figures::helix, figures::partialCents}},
        {i18n("How does Arcela's model find a pitch?"),
         Complex,
         {figures::bend, figures::colourCube, figures::equilibriumSurface, figures::redCyan, figures::phaseResponse,
          figures::pitchMap, figures::melodyColours}},
        {i18n("What does the ear make of it?"),
         Complex,
         {figures::whyHeard, figures::excitation, figures::filterOutputs, figures::correlogram,
          figures::autocorrelation, figures::harmonicTemplate, figures::rivals, figures::modelSweep}},
        {i18n("What do real listeners hear?"),
         Complex,
         {figures::mistunedResults, figures::shiftedResults, figures::phaseResults, figures::scoreboard,
          figures::classResults}},
        {i18n("What notes are in this recording?"),
         Recording,
         {figures::heatmap, figures::momentGrid, figures::timeline, figures::pianoRoll, figures::momentCylinder,
          figures::chromaTime, figures::heightTime, figures::noteEvidence, figures::methodComparison}},
        {i18n("How do its pitch and its spectrum move?"),
         Recording,
         {figures::pitchCurve, figures::tuningDrift, figures::spectrogram, figures::momentSpectrum}},
        {i18n("What does the ear make of this moment?"),
         Recording,
         {figures::momentWhyHeard, figures::momentExcitation, figures::momentFilterOutputs, figures::momentCorrelogram,
          figures::momentAutocorrelation, figures::momentHarmonicTemplate, figures::momentRivals}},
        {i18n("When do harmonics fake a note?"),
         Grid,
         {figures::grid, figures::gridCylinder, figures::keyboard, figures::generators, figures::harmonicGraph,
          figures::neighbourhoods, figures::reductionGraph, figures::typeGallery}},
        {i18n("How often is a method fooled?"),
         Grid,
         {figures::prevalence, figures::algorithmAccuracy, figures::accuracyTable, figures::confusion}},
        {i18n("What interval is this?"),
         Intervals,
         {figures::normalisedHarmonics, figures::coincidingHarmonics, figures::harmonicFit, figures::melodyIntervals,
          figures::twoNotes}},
        {i18n("Why is it smooth or rough?"), Intervals, {figures::dissonanceCurve, figures::roughPairs}},
        {i18n("How should a scale be tuned?"),
         Intervals,
         {figures::tuningRuler, figures::tuningKeyboard, figures::twoTonics, figures::recordingTuning}},
        {i18n("From the papers"),
         Complex,
         {figures::zeroCrossings, figures::equilibrium, figures::cube, figures::cylinder, figures::qolPages,
          figures::transposition, figures::additionTable},
         true},
        {i18n("From the papers"),
         Grid,
         {figures::edgeTypes, figures::reductionCases, figures::caseTables, figures::configurations,
          figures::terminalVertices},
         true},
        {i18n("From the papers"), Intervals, {figures::intervalTable}, true}};
    return groups;
}

QStringList firstViewsOf(Workspace workspace)
{
    switch (workspace) {
    case Workspace::Complex:
        return {figures::bend,  figures::colourCube, figures::waveform,
                figures::helix, figures::excitation, figures::rivals};
    case Workspace::Recording:
        return {figures::heatmap,   figures::momentGrid, figures::timeline,
                figures::pianoRoll, figures::pitchCurve, figures::spectrogram};
    case Workspace::Grid:
        return {figures::grid,       figures::gridCylinder,  figures::keyboard,
                figures::generators, figures::harmonicGraph, figures::typeGallery};
    case Workspace::Intervals:
        break;
    }
    return {figures::normalisedHarmonics, figures::coincidingHarmonics, figures::dissonanceCurve,
            figures::tuningRuler,         figures::tuningKeyboard,      figures::recordingTuning};
}

QString otherWordsFor(const QString &figure)
{
    static const std::map<QString, QString> words{
        {figures::spectrum, i18n("tone editor partials overtones harmonics Fourier timbre")},
        {figures::waveform, i18n("waveform wave oscilloscope beats period superposition interference")},
        {figures::bend, i18n("second derivative inflection symmetry equilibrium balance fold")},
        {figures::colourCube, i18n("RGB sails vector addition hue cylinder QOL pages transposition")},
        {figures::helix, i18n("spiral chroma height Shepard")},
        {figures::partialCents, i18n("piano inharmonicity stretched partials stiff string")},
        {figures::excitation, i18n("cochlea basilar membrane place theory critical band masking")},
        {figures::filterOutputs, i18n("cochlea auditory filter gammatone resolved")},
        {figures::autocorrelation, i18n("temporal theory periodicity")},
        {figures::harmonicTemplate, i18n("virtual pitch sieve pattern residue")},
        {figures::shiftedResults, i18n("residue")},
        {figures::classResults, i18n("poll vote students homework limen")},
        {figures::pitchCurve, i18n("intonation contour vibrato singing speech f0")},
        {figures::tuningDrift, i18n("choir sinks flat sharp intonation singing")},
        {figures::spectrogram, i18n("sonogram formants FFT")},
        {figures::momentSpectrum, i18n("FFT Fourier formants")},
        {figures::heatmap, i18n("relief shelves scrub harmonics chroma height")},
        {figures::pianoRoll, i18n("transcription MIDI")},
        {figures::dissonanceCurve, i18n("consonance dissonance roughness Plomp Levelt")},
        {figures::tuningRuler, i18n("temperament just intonation Pythagorean meantone cents")},
        {figures::tuningKeyboard, i18n("piano temperament wolf microtonal")}};
    const auto found = words.find(figure);
    return found == words.end() ? QString() : found->second;
}

} // namespace pitchsail
