#include "ui/lessons/lesson_player.h"

namespace pitchsail {

LessonPlayer::LessonPlayer(Session &session) : m_session(session)
{
    connect(&session.editor(), &Editor::replaced, this, [this] {
        m_indexAtDepth.clear();
        select(0);
    });
    connect(&session.editor().undoStack(), &QUndoStack::indexChanged, this, [this](int depth) {
        if (!m_session.editor().isRetracing())
            m_indexAtDepth[depth] = m_index;
        else if (m_indexAtDepth.contains(depth) && m_indexAtDepth[depth] != m_index)
            select(m_indexAtDepth[depth]);
    });
}

const LessonStep *LessonPlayer::step() const
{
    return count() > 0 ? &m_session.editor().document().steps[index()] : nullptr;
}

void LessonPlayer::select(int index)
{
    m_index = index;
    m_revealed = false;
    emit changed();
}

void LessonPlayer::show(const QString &label, const State &state, const std::function<void(Document &)> &also)
{
    Editor &editor = m_session.editor();
    const bool wasClean = editor.undoStack().isClean();
    m_session.sound().stop();
    editor.editDocument(label, [&, wanted = state](Document &document) {
        const Notation notation = document.state.notation; // the user's way of naming notes outlasts the step
        document.state = wanted;
        document.state.notation = notation;
        if (also)
            also(document);
    });
    if (wasClean) // walking through a lesson is not work that needs saving
        editor.undoStack().setClean();
    if (const LessonStep *current = step())
        emit controlsWanted(current->controls);
    emit changed();
}

void LessonPlayer::start(const Document &lesson)
{
    select(0);
    show(i18n("Start a lesson"), lesson.steps.first().state, [&](Document &document) {
        document.title = lesson.title;
        document.note = lesson.note;
        document.steps = lesson.steps;
    });
}

void LessonPlayer::goTo(int index)
{
    if (index < 0 || index >= count())
        return;
    select(index);
    show(i18n("Go to a step"), step()->state);
}

void LessonPlayer::advance()
{
    if (step() != nullptr && !step()->question.isEmpty() && !m_revealed)
        reveal();
    else
        goTo(index() + 1);
}

void LessonPlayer::reveal()
{
    m_revealed = true;
    if (const std::optional<State> solution = step() != nullptr ? step()->solution : std::nullopt)
        show(i18n("Reveal"), *solution);
    emit changed();
}

void LessonPlayer::reset()
{
    if (step() != nullptr)
        return goTo(index());
    m_session.editor().editDocument(i18n("Reset"), [](Document &document) {
        const State fresh;
        State &state = document.state;
        const Workspace workspace = state.view.workspace;
        if (workspace == Workspace::Complex)
            state.complex = fresh.complex;
        else if (workspace == Workspace::Recording)
            state.recording = {.path = state.recording.path, .generated = state.recording.generated};
        else if (workspace == Workspace::Grid)
            state.grid = fresh.grid;
        else
            state.intervals = fresh.intervals;
        state.view = {workspace};
    });
}

} // namespace pitchsail
