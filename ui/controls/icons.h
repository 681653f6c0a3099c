#pragma once

#include <QIcon>
#include <QPalette>

namespace pitchsail {

/// Each is a file in assets/icons.
enum class Icon {
    None,
    Play,
    Stop,
    Search,
    More,
    Settings,
    Down,
    Previous,
    Next,
    Close,
    Plus,
    Dot,
    Remove,
    Sweep,
    Microphone,
    Open,
    Loop,
    StepBack,
    StepForward,
    Volume,
    Reset,
    Warning,
    Check,
    Command,
    Lesson,
    Pen,
    Pointer,
    Question,
    Steps
};

/// It is drawn in that colour of whatever theme is in use at the time.
QIcon iconOf(Icon icon, QPalette::ColorRole role = QPalette::ButtonText);
void paintIcon(QPainter &painter, Icon icon, const QRect &place, const QColor &colour);

} // namespace pitchsail
