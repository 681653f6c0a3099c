#pragma once

#include "ui/document/panel_overrides.h"
#include "ui/plot/plot.h"
#include "ui/results/results.h"
#include "ui/scene/projection.h"
#include "ui/text/pitch_names.h"
#include "ui/wording/wording.h"

namespace pitchsail {

struct PlotFrame;
struct Projection;
struct Figure;

/// The pointer, in a plot's own units. In a table, y is the row.
struct Pointer {
    QPointF at;
    QPointF pressedAt;
    /// Shift or the right-hand form of an action: select instead of scrub, explain instead of toggle.
    bool alternative = false;
};

/// A handle's drag so far, in pixels.
struct HandleDrag {
    QPointF pressedAt;
    /// With Shift it moves a tenth as far as the pointer does.
    QPointF at;
    QPointF before;
    /// How far `at` moves for one pixel of the pointer.
    double fineness = 1;
    /// Chosen by the first few pixels, and then kept.
    Qt::Orientation direction = Qt::Horizontal;
    /// With Alt, no mark catches it.
    bool passesMarks = false;
};

/// Something in a plot that can be taken hold of.
struct Handle {
    QString undoLabel;
    int tone = noTone;
    Qt::CursorShape cursor = Qt::ArrowCursor;
    /// On being pressed.
    Edit choose;
    std::function<void(State &, const HandleDrag &)> drag;
    /// After a drag, in the same step to undo.
    Edit finish;
    Edit doubleClick;
    /// It is a recording's cursor, which is heard for as long as it is held.
    bool isCursor = false;
};

/// What the user can do in a panel. A figure only says how the state would change; the view does the rest.
struct Interaction {
    /// The name of the edit, for Undo. Empty where only the view moves.
    QString undoLabel;
    std::function<void(State &, const Pointer &)> act;
    bool followsDrag = false;
    /// What to sound after acting.
    std::function<Score(const State &)> sound;
    /// The same, for what is not notes.
    std::function<Samples(const State &)> samples;
    /// Steps of the wheel at a point, or anywhere in a scene. With `alternative`, the sideways form.
    std::function<void(State &, const Pointer &, double)> wheel;
    std::function<QString(QPointF)> describePoint;
    /// For a scene: the line of sight through a point, along a direction.
    std::function<QString(QVector3D, QVector3D)> describeRay;
    /// For a scene: a click that does not turn it, along such a line.
    std::function<void(State &, QVector3D, QVector3D)> pickRay;
    /// How far an arrow key moves the keyboard's pointer, where the plot is a grid of cells.
    QSizeF keyStep;
    /// What lies under a pixel to be taken hold of.
    std::function<std::optional<Handle>(const PlotFrame &, QPointF)> handleAt;
    std::function<std::optional<Handle>(const Projection &, QPointF)> handleInScene;
    /// What a key does, in place of moving the keyboard's pointer. Empty for one that does nothing here.
    std::function<Edit(int key, Qt::KeyboardModifiers)> editForKey;
};

struct Panel {
    std::variant<Plot, Scene, TextTable> content;
    /// Its share of the room.
    double weight = 1;
    QString heading;
    std::optional<ColourBar> colourBar;
    Interaction interaction;
    /// Where it stands, in shares of the room, if not in the figure's columns.
    std::optional<QRectF> place;
};

struct LegendEntry {
    QString text;
    Ink ink;
    /// None shows a length of line.
    Symbol symbol = Symbol::None;
    int tone = noTone;
};

struct DataTable {
    QStringList header;
    std::vector<QStringList> rows;
    /// Further series that do not fit these columns.
    std::vector<DataTable> others;
    /// How the numbers fall short of the whole, if they do.
    QString caveat;
    /// Whether it has what students typed, in any alphabet.
    bool quotesStudents = false;

    void add(QStringList names, std::initializer_list<double> numbers = {});
};

/// Why a figure has no panels.
enum class Blank {
    NothingToDraw,
    Unfinished,
    HiddenOnPurpose,
    /// Its work trails a drag, and has given nothing new.
    AsBefore,
};

/// A view as plain values, ready to be laid out at any size.
struct Figure {
    std::vector<Panel> panels;
    /// Panels side by side. With 1 they stack, and with as many as there are panels they form a row.
    int columns = 1;
    std::vector<LegendEntry> legend;
    /// One sentence on what it shows now: its caption, and its description for a screen reader.
    QString summary;
    /// The numbers behind it, where they are not simply its named marks or its table.
    std::function<DataTable()> data;
    /// What it leaves out or cuts short. The summary ends with these too.
    QStringList caveats;
    /// Those caveats that hold for its numbers as well as for its picture.
    QStringList limits;
    /// What a view is not worth cluttering with, but an export should be told.
    QStringList exportWarnings;
    Blank blank = Blank::NothingToDraw;
    /// In ems, the height that suits all its panels at this width, for a page that can take any. 0 judges by their
    /// kind.
    double panelHeight = 0;
    /// Where its scene is seen from, if no camera is set and the figure knows better than its kind.
    std::optional<Viewpoint> viewpoint;
    /// What a view adds to the summary, and an export does not: something to do.
    QString hint;
    /// What it shows now, in a few words, to head a view. Without one, a view is headed by its kind's title.
    QString heading;
    /// What a view says under it, where the summary would only explain the picture or repeat the heading.
    std::optional<QString> remark;
    /// In ems. Narrower than this it is hard to read, and an export takes two columns.
    double leastWidth = 0;

    /// A figure with only something to say. A view shows it, but it is never exported.
    static Figure saying(const QString &summary, Blank why = Blank::NothingToDraw)
    {
        return {.summary = summary, .blank = why};
    }
    bool isBlank() const { return panels.empty(); }
    /// Comes after the summary is set.
    void addCaveat(const QString &sentence);
    void addLimit(const QString &sentence);
};

/// What to say in place of a figure whose work has given nothing yet.
Figure waitingFor(const Progress &progress);

DataTable dataOf(const Figure &figure);
/// The wheel, for a plot whose x axis is zoomed under this name.
std::function<void(State &, const Pointer &, double)> zoomingAlong(const Axis &shown, const QString &name);

struct FigureInput {
    const State &state;
    const Theme &theme;
    /// The room that it will have, in ems, and how many pixels that is across.
    QSizeF size;
    int pixelWidth = 0;
    Viewpoint viewpoint;
    /// No text will be set smaller.
    double leastScale = 0;
    /// An author's names for the tones, and ranges and titles for the axes.
    PanelOverrides overrides;
    /// Whether the caller has this figure of a moment ago, and may be told Blank::AsBefore.
    bool hasEarlierFigure = false;
    /// Whether it is for the window, where it may have marks that invite the hand.
    bool onScreen = false;
    /// Whether a lesson step keeps its readings back until Reveal.
    bool hidesReadings = false;
    /// During a drag: the figure as it was, whose axes the view will keep.
    const Figure *held = nullptr;
    /// While the view glides: what to use in place of the kind's glidingValues.
    std::vector<double> glided;
    /// The scale of colour that it shares with other panels.
    std::optional<Axis> sharedColours;

    FigureInput with(const State &other) const
    {
        return {other,    theme,         size, pixelWidth, viewpoint,    leastScale, overrides, hasEarlierFigure,
                onScreen, hidesReadings, held, glided,     sharedColours};
    }
    QString toneLabel(int index) const { return pitchsail::toneLabel(index, overrides.toneNames); }
    const Notation &notation() const { return state.notation; }
    bool isWide() const { return size.width() > 1.35 * size.height(); }
};

/// What a figure is built from. Its function takes that as one of the inputs below, and so sees one workspace's
/// results.
struct FigureRequest {
    const FigureInput &input;
    Results &results;
};

template <auto Part>
struct InputWith : FigureInput {
    InputWith(const FigureRequest &request) : FigureInput(request.input), results(request.results.*Part) {}
    InputWith(const FigureInput &input, std::remove_reference_t<decltype(std::declval<Results>().*Part)> &own)
        : FigureInput(input), results(own)
    {
    }
    /// A figure of intervals may use what the figures of a recording share.
    template <auto Other>
    InputWith(const InputWith<Other> &other) : FigureInput(other), results(other.results.recording)
    {
    }

    std::remove_reference_t<decltype(std::declval<Results>().*Part)> &results;
};

using ComplexInput = InputWith<&Results::complex>;
using RecordingInput = InputWith<&Results::recording>;
using GridInput = InputWith<&Results::grid>;
using IntervalInput = InputWith<&Results::intervals>;
using FigureBuilder = std::function<Figure(const FigureRequest &)>;

enum class Takes { Complex, Recording, Notes, Pair, Index, Answers, Nothing };

/// A way of showing a figure that is worth a button at its head.
struct ViewSwitch {
    QString text;
    QString about;
    std::function<bool(const State &)> isOn;
    Edit toggle;
};

/// An entry of the catalogue.
struct FigureKind {
    /// From its line in figure_names.h.
    QString name;
    QString title;
    /// What it is for, in a sentence.
    QString about;
    /// For a newcomer: two or three plain sentences, the last with something to try.
    QString whatIsThis;
    /// The figures of the papers that it corresponds to.
    QString paper;
    Workspace workspace = Workspace::Complex;
    Takes takes = Takes::Nothing;
    FigureBuilder build;
    /// For a 3D figure, where it is first seen from.
    std::optional<Viewpoint> viewpoint;
    /// In its place, where the best one depends on the settings.
    std::function<Viewpoint(const State &, Results &)> viewpointFor;
    /// Whether the command draws a few seconds, as the window does, when it is told no passage.
    bool opensOnPassage = false;
    /// Whether the cursor is only a line across it, which the command leaves out when it is told no moment.
    bool onlyMarksCursor = false;
    /// Whether its x axis is the passage on show, so that an author's range chooses the passage.
    bool plotsPassage = false;
    /// For a figure of the complex: how to draw a sound that is not steady sines, if it can.
    FigureBuilder buildOtherSound;
    /// Whether it takes in the masking noise too.
    bool hearsNoise = false;
    std::vector<ViewSwitch> switches;
    /// The numbers that a view runs through, and does not jump between. A step of 1 is one movement.
    std::function<std::vector<double>(const State &, Results &)> glidingValues;
    /// A scene that stands on a floor is not seen from below.
    Phase leastTilt{-90};
    /// Whether its view lays the sound of the other slot over its own.
    bool comparesSlots = false;
    /// For paper, where its own title speaks of the window.
    QString printedTitle;

    /// The figure, or why it cannot show this sound. Throws InputError for an override that it cannot take.
    Figure draw(const FigureInput &input, Results &results) const;

    Viewpoint viewpointIn(const State &state, Results &results) const;
    /// A state that keeps only what this figure can depend on, and that has it on show.
    State relevantPart(const State &state) const;
    /// The same, with what only the window shows.
    State partOnScreen(const State &state) const;
};

} // namespace pitchsail
