#pragma once

#include "ui/document/document.h"
#include "ui/export/figure_exporter.h"

namespace pitchsail {

enum class HandoutAnswers { Given, LeftOut };

/// The figures of a scene's panes. One that would only give a hint for the window is named instead of drawn.
struct HandoutFigures {
    std::vector<FigureRecipe> drawn;
    /// A sentence that names the others, if there are any.
    QString leftOut;
};

/// What the sound is made of and, for a complex, the predicted pitches that the window gives above it.
QString headlineOf(const State &state, Results &results);

/// Those of its figures.
QString captionsOf(const State &state, FigureExporter &exporter);

/// Throws InputError if a figure cannot be finished, as when its recording has gone.
HandoutFigures handoutFiguresOf(const State &state, const FigureOptions &options, FigureExporter &exporter);

/// Whether there is any answer or solution to leave out.
bool asksAnything(const Document &lesson);

/// A step's readings, its headline and captions, could give away the answer to another step's question. So if there is
/// any question, they all go with the answers.
bool keepsReadingsBack(const Document &lesson, HandoutAnswers answers);

/// The scene as it goes with the question.
State sceneAsked(const LessonStep &step, bool keepsReadingsBack);

/// The one that goes with the answer, if it is another.
std::optional<State> sceneAnswered(const LessonStep &step);

/// The question or the challenge, marked as such. Empty if the step has neither.
QString taskOf(const LessonStep &step, HandoutAnswers answers);

/// As "2. Its title", from 1.
QString stepHeading(int number, const LessonStep &step);

} // namespace pitchsail
