#pragma once

#include "ui/document/lesson_steps.h"
#include "ui/session/session.h"

namespace pitchsail {

/// Which step of the open lesson is on, and moving between steps.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Session &session);

    /// Null if the document has no steps, or its scene belongs to none of them.
    const LessonStep *step() const { return m_session.editor().document().step(); }
    /// From 0; without a step, -1, so that the next is the first.
    int index() const;
    int count() const { return countOf(m_session.editor().document().steps); }
    bool isRevealed() const { return m_session.editor().document().revealed; }

    /// Takes a lesson's steps into the document and goes to the first. It can be undone.
    void start(const Document &lesson);
    /// Sets the state to a step's. It can be undone.
    void goTo(int index);
    /// The same, but a second sound or a recording of the user's stays.
    void turnTo(int index);
    /// Back to where a saved document had got to.
    void resume(const Document &saved);
    /// The step at which a built-in lesson was last left, if that was part of the way through.
    static std::optional<int> placeLeftIn(const Document &lesson);

    bool isOnDetour() const { return m_session.editor().document().sceneLeft.has_value(); }
    /// To the step as it was before the detour. So does the first press of any key that would turn a page.
    void comeBack();
    /// To the next step or, after the last, to the next built-in lesson.
    void goOn();
    /// Hides an answer again; otherwise to the step before or, from the first, to the end of the built-in lesson
    /// before.
    void goBack();
    /// The built-in lesson so many places on from this one. Null if there is none, or this is the user's own.
    const Document *lessonBeside(int places) const;
    /// Whether an answer, a solution or the models' pitches are still kept from the class.
    bool hidesSomething() const;
    /// What a clicker's forward button does: reveal whatever is hidden, and otherwise go on.
    void advance();
    void reveal();
    /// Back to the current step's state or, with no lesson, to the current workspace as it first was.
    void reset();
    /// Changes the current step. Throws InputError if there is none.
    void editStep(const QString &label, const std::function<void(LessonStep &)> &change);

signals:
    void changed();
    void controlsWanted(const QStringList &groups);
    void soundWanted();
    void lessonWanted(const pitchsail::Document &lesson);

private:
    /// An edit that is not work that needs saving.
    void walk(const QString &label, const std::function<void(Document &)> &change);
    /// One that sets the scene.
    void show(const QString &label, const std::function<void(Document &)> &change);
    void findStepOfScene();
    void rememberPlace() const;

    Session &m_session;
    /// The document when it last had nothing to save.
    Document m_saved;
};

} // namespace pitchsail
