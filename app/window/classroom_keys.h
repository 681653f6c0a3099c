#pragma once

#include <QKeyEvent>
#include <QObject>
#include <QPointer>
#include <QWidget>

#include <functional>

namespace pitchsail {

class MainWindow;

/// The keys that mean the same in a lesson or on a projector whatever has the focus: Space plays, and B or a full stop
/// blanks the screen. Enter presses a button, since Space then does not.
class ClassroomKeys : public QObject {
public:
    explicit ClassroomKeys(MainWindow &window);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    /// What a key does here; nothing if it is left to the widget or the menus.
    std::function<void()> meaningOf(const QKeyEvent &key, QWidget &focused);
    std::function<void()> turningBy(int key, const QWidget &focused) const;
    void setBlank(bool blank);
    void leaveField();
    void giveKeysToScene();

    MainWindow &m_window;
    QWidget *m_blank;
    QPointer<QWidget> m_focusBeforeBlank;
    bool m_wasPresenting = false;
};

} // namespace pitchsail
