#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Makes a step, counted from 0, the one that is on, and sets its scene.
void turnToStep(Document &document, int index);

/// Which step of the open lesson is on, and moving between steps.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Session &session);

    /// Null if the document has no steps, or its scene belongs to none of them.
    const LessonStep *step() const;
    /// From 0; without a step, -1, so that the next is the first.
    int index() const;
    int count() const { return countOf(m_session.editor().document().steps); }
    bool isRevealed() const { return m_session.editor().document().revealed; }

    /// Takes a lesson's steps into the document and goes to the first. It can be undone.
    void start(const Document &lesson);
    /// Sets the state to a step's. It can be undone.
    void goTo(int index);
    /// What a clicker's forward button does: reveal the answer if one is hidden, and otherwise go on.
    void advance();
    void reveal();
    /// Back to the current step's state or, with no lesson, to the current workspace as it first was.
    void reset();

signals:
    void changed();
    void controlsWanted(const QStringList &groups);

private:
    /// An edit that is not work that needs saving.
    void walk(const QString &label, const std::function<void(Document &)> &change);
    /// One that sets the scene.
    void show(const QString &label, const std::function<void(Document &)> &change);
    void findStepOfScene();

    Session &m_session;
};

} // namespace pitchsail
