#pragma once

#include "core/units/notation.h"
#include "ui/document/viewpoint.h"
#include "ui/document/workspaces.h"

#include <QStringList>

#include <functional>
#include <map>

namespace pitchsail {

const std::array<QStringList, workspaceCount> &usualPanes();

/// Where the user is looking. It is saved, but moving it is not an edit to undo.
struct ViewState {
    Workspace workspace = Workspace::Complex;
    /// The figure in each pane of each workspace.
    std::array<QStringList, workspaceCount> panes = usualPanes();
    /// The pane that fills the workspace, from 1; 0 for none.
    int filledPane = 0;
    /// The tone editor is no pane, so it fills the workspace by this. It is not saved.
    bool editorFills = false;
    std::map<QString, Viewpoint> cameras;
    std::map<QString, Zoom> zooms;
    Seconds cursor{0.6};
    bool showCursor = true;
    /// The passage shown. Equal for the whole recording.
    Seconds from;
    Seconds to{5};
    /// The note that is lit in every view of the recording, and a moment at which it sounds.
    std::optional<Note> chosenNote;
    Seconds chosenAt;
    /// Which of its harmonics was clicked.
    int chosenHarmonic = 1;
    /// The chord on the tuning's keyboard, in MIDI numbers, and the octaves by which that keyboard is moved.
    std::vector<int> heldKeys;
    int keyboardOctave = 0;
    /// The tone that has the sliders, from 1. Past the last tone, it is the last.
    int chosenTone = 2;
    /// How far an endless scale has risen since Play, for the pictures that move with it. It is not saved.
    Cents risen;
    /// The letters on the computer's keys, in the order A to Z of a QWERTY keyboard's places. It is not saved.
    QString keyLetters;

    /// An empty name hides its pane.
    QStringList &currentPanes() { return panes[static_cast<int>(workspace)]; }
    bool showsPane(int pane) const;
    QStringList shownFigures() const;
    /// Shows a figure of the current workspace, in this pane unless it has one already.
    void show(const QString &figure, int pane = 0);
    /// Lets a figure fill the workspace, or stops whichever does.
    void toggleFilling(const QString &figure);
    /// Puts a figure's camera and zoom back as they first were.
    void resetLookAt(const QString &figure);
    /// Shows a passage of this length from about this time, keeping within the recording.
    void showPassage(Seconds start, Seconds length, Seconds duration);
    /// Moves the cursor, and scrolls the passage to keep it near its start, with what comes next in view.
    void moveCursor(Seconds time, Seconds duration);
    /// Scales the passage's length, holding one moment where it is.
    void zoom(double factor, Seconds about, Seconds duration);
    friend bool operator==(const ViewState &, const ViewState &) = default;
};

/// Everything that the workspaces show. Each figure is a function of this.
struct State {
#define PITCHSAIL_WORKSPACE_MEMBER(Name, key, Part) Part key;
    PITCHSAIL_WORKSPACES(PITCHSAIL_WORKSPACE_MEMBER)
#undef PITCHSAIL_WORKSPACE_MEMBER
    Notation notation;
    ViewState view;

    /// Points the Recording workspace at a new sound, from its start.
    void openRecording(const QString &path, const GeneratedSound &generated = {});
    /// Makes a note of the selection or, with none, of the half second round the cursor.
    void takeSelectionAs(IntervalNote &note) const;
    /// From 0.
    int chosenTone() const
    {
        return std::min(view.chosenTone, countOf(complex.tones)) - 1;
    }
    /// With no model's pitch in the headline or on the spectrum.
    State withoutPredictions() const;
    void forEachPath(const PathVisitor &visit);
    /// Puts the current workspace, and the view, back as they first were.
    void resetWorkspace();

    /// Calls visit(workspace, its key, a pointer to its member).
    template <class Visit>
    static void forEachWorkspace(Visit visit)
    {
#define PITCHSAIL_VISIT_WORKSPACE(Name, key, Part) visit(Workspace::Name, #key, &State::key);
        PITCHSAIL_WORKSPACES(PITCHSAIL_VISIT_WORKSPACE)
#undef PITCHSAIL_VISIT_WORKSPACE
    }
    friend bool operator==(const State &, const State &) = default;
};

using Edit = std::function<void(State &)>;

/// Throws InputError for a state that the models cannot take.
void checkState(const State &state);

} // namespace pitchsail
