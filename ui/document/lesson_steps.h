#pragma once

#include "ui/document/document.h"

namespace pitchsail {

// Moving through a lesson, for the window and for handouts alike.

/// Shows just what the step holds.
void turnToStep(Document &document, int index);
/// The same in front of a class: a second sound, or a recording, that the user brought in stays.
void turnPage(Document &document, int index);
/// Takes a lesson's steps and goes to the first. The open recording stays until a step needs another.
void takeUpLesson(Document &document, const Document &lesson);

enum class DetourStart { SameScene, FreshScene };
/// Puts the step's scene aside, unless there is no step or that is done already.
void beginDetour(Document &document, DetourStart start);
/// Brings it back as it was, with any answers that the class gave meanwhile.
void endDetour(Document &document);

bool isMatchingByEar(const State &state);

/// Shows what was hidden: the step's answer and solution, and after a match by ear where the models and the class put
/// the pitch. The match is kept as an answer, unless it is the tone that the step began with.
void reveal(Document &document);

} // namespace pitchsail
