#pragma once

#include "ui/document/document.h"

namespace pitchsail {

// Writing a lesson.

/// The scene on show, as a step would hold it.
State sceneForStep(const Document &document);

/// Puts steps after the current one, and makes the first of them current without changing the scene. Throws InputError
/// past the limit.
void insertSteps(Document &document, const QList<LessonStep> &steps);
/// Inserts a step whose scene is whatever is on show, until stopFollowingScene().
void insertFollowingStep(Document &document, LessonStep step);
void stopFollowingScene(Document &document);

/// The step that was current stays so.
void moveStep(Document &document, int from, int to);
void removeStep(Document &document, int index);

} // namespace pitchsail
