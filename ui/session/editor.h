#pragma once

#include "ui/document/document.h"

#include <QUndoStack>

namespace pitchsail {

/// The open document, and the only way to change it.
class Editor : public QObject {
    Q_OBJECT

public:
    /// Edits that share a gesture, such as those of one drag, are undone together.
    using Gesture = int;
    static constexpr Gesture noGesture = -1;
    Gesture newGesture() { return ++m_lastGesture; }

    const Document &document() const { return m_document; }
    const State &state() const { return m_document.state; }
    QUndoStack &undoStack() { return m_undoStack; }

    /// Applies an edit. If it throws InputError or leaves an impossible state, nothing changes, refused() says why,
    /// and the result is false. One that moves only the view is not put on the undo stack.
    bool edit(const QString &label, const Edit &change, Gesture gesture = noGesture);
    /// The same, but undoing it also brings back the view as it was.
    bool editDocument(const QString &label, const std::function<void(Document &)> &change, Gesture gesture = noGesture);
    void undo() { retrace(&QUndoStack::undo); }
    void redo() { retrace(&QUndoStack::redo); }
    /// True during an undo or a redo.
    bool isRetracing() const { return m_retracing; }
    /// Moves the view.
    void look(const std::function<void(ViewState &)> &change);
    /// Opens another document, with nothing to undo.
    void replace(Document document);

signals:
    void changed();
    void refused(const QString &why);
    void replaced();
    /// Something is about to happen that a sweep or a glide should not go on through.
    void interrupted();

private:
    class Change;
    void retrace(void (QUndoStack::*move)());
    bool apply(const QString &label, const std::function<void(Document &)> &change, Gesture gesture, bool withView);

    Document m_document;
    QUndoStack m_undoStack;
    Gesture m_lastGesture = 0;
    bool m_retracing = false;
};

} // namespace pitchsail
