#pragma once

#include "ui/controls/control_stack.h"

namespace pitchsail {

/// The name of the chosen tone, its switches, and its three sliders.
class ChosenTone : public QWidget {
public:
    explicit ChosenTone(Session &session);

private:
    QWidget *makeHeader();

    Session &m_session;
};

} // namespace pitchsail
