#pragma once

// Headers that nearly every file with graphics needs, compiled once.

#include "precompiled_plain.h"

#include <QAction>
#include <QApplication>
#include <QBoxLayout>
#include <QComboBox>
#include <QElapsedTimer>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPainter>
#include <QPushButton>
#include <QThreadPool>
#include <QTimer>
#include <QUndoStack>
#include <QVector3D>
