#pragma once

#include "ui/session/session.h"

namespace pitchsail {

/// Which step of the open lesson is on, and moving between steps.
class LessonPlayer : public QObject {
    Q_OBJECT

public:
    explicit LessonPlayer(Session &session);

    /// Null if the document has no steps.
    const LessonStep *step() const;
    int index() const { return std::clamp(m_index, 0, std::max(0, count() - 1)); }
    int count() const { return countOf(m_session.editor().document().steps); }
    bool isRevealed() const { return m_revealed; }

    /// Takes a lesson's steps into the document and goes to the first. It can be undone.
    void start(const Document &lesson);
    /// Sets the state to a step's. It can be undone.
    void goTo(int index);
    /// Points at a step and leaves the state alone.
    void select(int index);
    /// What a clicker's forward button does: reveal the answer if one is hidden, and otherwise go on.
    void advance();
    void reveal();
    /// Back to the current step's state or, with no lesson, to the current workspace as it first was.
    void reset();

signals:
    void changed();
    void controlsWanted(const QStringList &groups);

private:
    void show(const QString &label, const State &state, const std::function<void(Document &)> &also = {});

    Session &m_session;
    int m_index = 0;
    bool m_revealed = false;
    /// The step that was on at each depth of the undo stack, so that undoing a move also turns the page back.
    std::map<int, int> m_indexAtDepth;
};

} // namespace pitchsail
