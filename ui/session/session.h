#pragma once

#include "ui/document/lesson_steps.h"
#include "ui/drawing/style.h"
#include "ui/drawing/text_cache.h"
#include "ui/results/results.h"
#include "ui/session/editor.h"
#include "ui/session/file_watcher.h"
#include "ui/session/take_keeper.h"
#include "ui/sound/sound_system.h"

#include <QWidget>

namespace pitchsail {

/// What the parts of one window share. They talk to this, and never to each other.
class Session : public QObject {
    Q_OBJECT

public:
    Session();

    Editor &editor() { return m_editor; }
    const State &state() const { return m_editor.state(); }
    Results &results() { return m_results; }
    SoundSystem &sound() { return m_sound; }
    TakeKeeper &takes() { return m_takes; }
    FileWatcher &fileWatcher() { return m_fileWatcher; }

    const Theme &theme() const;
    /// Empty while it follows the desktop.
    std::optional<ThemeName> chosenTheme() const { return m_theme; }
    void setTheme(std::optional<ThemeName> theme);
    void setDesktopIsDark(bool dark);
    /// How long a change of axis, stage or viewpoint takes. It is 0 for a user who wants less motion.
    int glideMilliseconds() const { return m_reducesMotion ? 0 : 300; }
    void setReducesMotion(bool reduces) { m_reducesMotion = reduces; }
    /// While a slider or a handle is held, axes and the ranges of sliders hold still.
    bool isDragging() const { return m_dragging; }
    void setDragging(bool dragging);
    bool isPresenting() const { return m_presenting; }
    void setPresenting(bool presenting);
    /// While a lesson is written, what is opened is meant for its steps.
    void setWriting(bool writing) { m_writing = writing; }
    bool isWriting() const { return m_writing; }
    /// Comes first in an edit that brings in something from outside the current step, which it then keeps safe.
    void turnAside(Document &document, DetourStart start) const;
    /// The same before a recording or a take, which a step that asks for one takes as its own.
    void turnAsideToRecord(Document &document) const;
    /// While something is drawn over the views, none may be a window of its own, as Qt3D's are.
    bool isOverdrawn() const { return m_overdrawn; }
    void setOverdrawn(bool overdrawn);
    /// The look of figures in a widget.
    Style styleFor(const QWidget &widget) const;

    int highlight() const { return m_highlight; }
    void setHighlight(int tone);

    /// The figure that was last clicked or focused, if it is on show; or else the first that is.
    QString currentFigure() const;
    void setCurrentFigure(const QString &name) { m_currentFigure = name; }

    /// Calls `refresh` whenever anything changes while the widget is visible, and each time it is shown.
    void watch(QWidget *widget, const std::function<void()> &refresh) const;

    /// Runs an action, and reports any InputError. Returns whether there was none.
    bool attempt(const std::function<void()> &action);
    /// Tells how typed names were read, if there is anything to tell.
    void showRemarks(const QStringList &remarks);
    /// Opens a recording, if it can be read and no take would be lost. Otherwise the current one stays.
    bool openRecording(const QString &path);
    void playSamples(Samples samples);
    /// Plays a score, or stops it if it is already playing under this name.
    void toggleScore(const QString &name, const std::function<Score()> &score);

signals:
    /// The document, a result, or what is sounding.
    void changed();
    void appearanceChanged();
    void highlightChanged();
    void problem(const QString &text);
    void notice(const QString &text);
    void exportWanted();
    void copyWanted();
    void numbersWanted();
    void panelWanted();
    /// Asks for the search, to choose a view for this pane.
    void viewWanted(int pane);
    void dragEnded();
    void cursorHeld();
    void homeworkCollected(const QString &report);

private:
    Editor m_editor;
    Results m_results{Results::Mode::Background};
    SoundSystem m_sound;
    TakeKeeper m_takes{*this};
    FileWatcher m_fileWatcher{*this};
    std::optional<ThemeName> m_theme;
    bool m_desktopIsDark = false;
    bool m_reducesMotion = false;
    bool m_dragging = false;
    bool m_presenting = false;
    bool m_writing = false;
    bool m_overdrawn = false;
    int m_highlight = noTone;
    QString m_currentFigure;
    mutable TextCache m_textCache;
};

} // namespace pitchsail
