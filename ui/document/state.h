#pragma once

#include "core/audio/score.h"
#include "core/complex/sweep.h"
#include "core/grid/simulation.h"
#include "core/recording/recording.h"
#include "core/sound/generated_sound.h"
#include "core/units/notation.h"
#include "ui/document/viewpoint.h"

#include <QStringList>

#include <functional>
#include <map>

namespace pitchsail {

enum class Workspace { Complex, Recording, Grid, Intervals };
inline constexpr int workspaceCount = 4;

struct ToneSlot {
    Tone tone;
    bool muted = false;
    bool solo = false;
    friend bool operator==(const ToneSlot &, const ToneSlot &) = default;
};

enum class ToneEditing { Free, ByRatio, Harmonic };

/// The stages of one addition. The cube glides between them, so the state holds a fraction.
enum class Stage { Given, Transposed, Summed, Scaled, Result };

struct ComplexState {
    /// The pair of Arcela's Figures 15 to 18.
    std::vector<ToneSlot> tones{{{2, Hertz(468), Phase(0)}}, {{1.3, Hertz(585), Phase(216)}}};
    ModelScale scale;
    ToneEditing editing = ToneEditing::Free;
    /// What harmonic numbers are counted from, in harmonic editing.
    Hertz fundamental{117};
    bool snapToRatios = false;
    bool levelInLuts = false;
    /// Which addition of Algorithm M the pair views show, from 1. With 0 they show the last, and the cube the whole.
    int addition = 0;
    double stage = 0;
    double fold = 0.5;
    /// The tone whose phase the phase response varies, from 1.
    int phaseTone = 2;
    Parameter mapAcross{ParameterKind::PhaseAngle, 1};
    Parameter mapUp{ParameterKind::Loudness, 1};
    Hertz matchingTone{300};
    /// While a listener tunes the matching tone, the models' answers are hidden.
    bool matching = false;
    bool matched = false;
    Complex pinned;

    /// Every tone, in order, with amplitude 0 for those that mute or solo silences.
    Complex sounding() const;
    Complex allTones() const;
    /// What is played, written and sent to Recording.
    GeneratedSound sound() const { return {.partials = sounding()}; }
    /// Keeps mute and solo where the number of tones is the same.
    void setTones(const Complex &newTones);
    /// Replaces the complex, and starts the step-through afresh.
    void load(const Complex &newTones);
    /// The parameter, moved to the last tone if its own is gone.
    Parameter existing(Parameter parameter) const;
    void set(Parameter parameter, double value);
    /// Where a dragged frequency comes to rest: on a harmonic, on a simple ratio, or where it is, as the editing says.
    Hertz settled(int tone, Hertz frequency) const;
    friend bool operator==(const ComplexState &, const ComplexState &) = default;
};

struct RecordingState {
    /// The file. With none, the sound is `generated` or, if that is empty, the built-in example.
    QString path;
    GeneratedSound generated;
    Method method = Method::Best;
    Transform transform = Transform::Sharp;
    int channel = 0;
    std::optional<Hertz> tuning;
    Decibels threshold{-24};
    bool decibels = true;
    bool perMoment = false;
    bool fifthsOrder = true;
    int lowestOctave = 1;
    int highestOctave = 7;
    bool toneColour = false;
    bool showNotes = true;
    bool loop = false;
    /// Equal when nothing is selected.
    Seconds selectionFrom;
    Seconds selectionTo;
    std::vector<Note> pinned;

    bool hasSelection() const { return selectionTo > selectionFrom; }
    AnalysisSettings settings() const { return {transform, method, channel, tuning, true}; }
    friend bool operator==(const RecordingState &, const RecordingState &) = default;
};

/// The note that the examples of each type fake.
inline constexpr Note exampleFalseFundamental{74};

struct GridState {
    /// Goodman et al., Figure 24: these fake a D5.
    std::vector<Note> notes{{62}, {81}, {86}};
    std::optional<Note> selected;
    bool fifthsOrder = true;
    double roll = 1;
    int sinkStep = 0;
    int reductionNode = 0;
    SimulationSettings simulation;
    /// A table of labelled notes to evaluate.
    QString index;
    Method method = Method::Naive;
    /// Whose confusion matrix to show. Empty for all.
    QString instrument;
    std::vector<Note> pinned;

    void setNotes(std::vector<Note> newNotes);
    void toggle(Note note);
    /// The smallest chord of a type, by its position in edgeTypes().
    void loadExample(int type);
    /// The false fundamental being explained: the one selected, or else the lowest.
    std::optional<Note> explained() const;
    friend bool operator==(const GridState &, const GridState &) = default;
};

inline constexpr int switchableHarmonics = 12;
inline constexpr Hertz lowestIntervalNote{20};
inline constexpr Hertz highestIntervalNote{10000};

enum class NoteSource { Synthesised, File, Selection };

struct IntervalNote {
    NoteSource source = NoteSource::Synthesised;
    Hertz pitch{240};
    Timbre timbre = Timbre::Sawtooth;
    /// Harmonic numbers that are switched off.
    std::vector<int> dropped;
    QString path;
    /// A passage of the open recording.
    Seconds from;
    Seconds to;

    Complex partials() const;
    friend bool operator==(const IntervalNote &, const IntervalNote &) = default;
};

struct IntervalState {
    IntervalNote first;
    IntervalNote second{NoteSource::Synthesised, Hertz(300)};
    /// The chroma of the tuning ruler's tonic.
    int tonic = 0;
    std::optional<Note> melodyStart;
    std::optional<Cents> pinned;

    /// Makes both notes synthesised, this far apart.
    void setInterval(Hertz lower, double ratio);
    friend bool operator==(const IntervalState &, const IntervalState &) = default;
};

/// Where the user is looking. It is saved, but moving it is not an edit to undo.
struct ViewState {
    Workspace workspace = Workspace::Complex;
    /// The figure in each pane of each workspace.
    std::array<QStringList, workspaceCount> panes{{{"waveform", "zero-crossings", "cube"},
                                                   {"heatmap", "moment-grid", "timeline"},
                                                   {"grid", "generators", "keyboard"},
                                                   {"normalised-harmonics", "coinciding-harmonics", "tuning-ruler"}}};
    /// The pane that fills the workspace, from 1; 0 for none.
    int filledPane = 0;
    std::map<QString, Viewpoint> cameras;
    Seconds cursor{0.6};
    /// The passage shown. Equal for the whole recording.
    Seconds from;
    Seconds to;

    /// An empty name hides its pane.
    QStringList &currentPanes() { return panes[static_cast<int>(workspace)]; }
    bool showsPane(int pane) const;
    QStringList shownFigures() const;
    /// Shows a figure of the current workspace, in this pane unless it has one already.
    void show(const QString &figure, int pane = 0);
    /// Shows a passage of this length from about this time, keeping within the recording.
    void showPassage(Seconds start, Seconds length, Seconds duration);
    /// Scales the passage's length, holding one moment where it is.
    void zoom(double factor, Seconds about, Seconds duration);
    friend bool operator==(const ViewState &, const ViewState &) = default;
};

/// Everything that the four workspaces show. Each figure is a function of this.
struct State {
    ComplexState complex;
    RecordingState recording;
    GridState grid;
    IntervalState intervals;
    Notation notation;
    ViewState view;

    /// Points the Recording workspace at a new sound, from its start.
    void openRecording(const QString &path, const GeneratedSound &generated = {});
    /// Makes a note of the selection or, with none, of the half second round the cursor.
    void takeSelectionAs(IntervalNote &note) const;
    void forEachPath(const std::function<void(QString &)> &visit);
    friend bool operator==(const State &, const State &) = default;
};

using Edit = std::function<void(State &)>;

/// Throws InputError for a state that the models cannot take.
void checkState(const State &state);

} // namespace pitchsail
