"""Plants each kind of fault in a small project, and expects layers.py to name it and nothing else."""

import tempfile
import unittest
from pathlib import Path

from layers import layer_faults

UI = """
pitchsail_layer(document pitchsail_core Qt6::Core)
target_link_libraries(pitchsail_qt INTERFACE pitchsail_document Qt6::Widgets)
pitchsail_layer(results pitchsail_document)
pitchsail_graphical_layer(drawing)
pitchsail_graphical_layer(qt3d USES drawing WRAPS Qt6::3DCore)
pitchsail_graphical_layer(sound WRAPS Qt6::Multimedia)
pitchsail_graphical_layer(views USES qt3d results)
"""
APP = """
target_link_libraries(pitchsail_commands PUBLIC pitchsail_results)
add_executable(pitchsail main.cpp)
target_link_libraries(pitchsail PRIVATE pitchsail_commands)
add_library(pitchsail_window STATIC ${window_sources} commands/figure.cpp)
target_link_libraries(pitchsail_window PUBLIC pitchsail_commands pitchsail_views)
"""
MANUAL = """
| `core/` | Models |
| `ui/document/`, `ui/results/` | State |
| `ui/drawing/`, `ui/sound/` | Devices |
| `ui/qt3d/`, `ui/views/` | Widgets |
"""
SOUND_PROJECT = {
    "ui/CMakeLists.txt": UI,
    "app/CMakeLists.txt": APP,
    "docs/architecture.md": MANUAL,
    "core/units/units.h": "#include <queue>\n// #include <QString>",
    "core/grid/cell.h": '#include "core/units/units.h"',
    "ui/document/state.h": '#include <QBuffer>\n#include <QtEndian>\n#include "core/grid/cell.h"',
    "ui/results/results.h": "#include <QtCore/QObject>\n#include <ui/document/state.h>",
    "ui/drawing/canvas.h": '#include <QTransform>\n#include "../document/state.h"',
    "ui/qt3d/window.h": "#include <Qt3DCore/QEntity>",
    "ui/sound/speaker.h": "#include <QAudioSink>\n#include <pulse/simple.h>",
    "ui/views/view.h": '#include "ui/drawing/canvas.h"',
    "app/commands/figure.cpp": '#include <QPainter>\n#include "ui/views/view.h"',
    "tests/view_test.cpp": '#include "ui/views/view.h"',
}


class LayersTest(unittest.TestCase):
    def faults(self, changes: dict[str, str]) -> list[str]:
        with tempfile.TemporaryDirectory() as folder:
            for name, text in (SOUND_PROJECT | changes).items():
                Path(folder, name).parent.mkdir(parents=True, exist_ok=True)
                Path(folder, name).write_text(text, encoding="utf-8")
            return layer_faults(Path(folder))

    def expect(self, file: str, text: str, words: str) -> None:
        with self.subTest(file=file, text=text):
            faults = self.faults({file: text})
            self.assertEqual(len(faults), 1, faults)
            self.assertIn(words, faults[0])

    def test_a_sound_project_passes(self) -> None:
        self.assertEqual(self.faults({}), [])

    def test_an_include_against_the_order_however_it_is_written(self) -> None:
        for line in (
            '#include "ui/views/view.h"',
            "#include <ui/views/view.h>",
            '#include "../views/view.h"',
            '#include "ui/drawing/../views/view.h"',
            '  #  include"./../../ui/views/view.h"',
        ):
            self.expect("ui/drawing/new.cpp", line, "drawing does not use views")

    def test_an_include_of_a_layer_that_is_not_declared(self) -> None:
        self.expect("ui/views/new.cpp", '#include "ui/sound/speaker.h"', "views does not use sound")
        self.expect("ui/views/new.cpp", '#include "app/window/menus.h"', "views does not use window")
        self.expect("core/grid/new.cpp", '#include "ui/document/state.h"', "core does not use document")
        self.expect("training/new.cpp", '#include "ui/document/state.h"', "training does not use document")
        self.expect("app/commands/new.cpp", '#include "ui/drawing/canvas.h"', "commands does not use drawing")
        self.expect("app/window/new.cpp", '#include "tests/suite.h"', "window does not use tests")

    def test_qt_in_core(self) -> None:
        for header in ("<QString>", '"QString"', "<qstring.h>", "<QtCore/qglobal.h>"):
            self.expect("core/grid/new.cpp", f"#include {header}", "core has no Qt")

    def test_more_than_qt_core(self) -> None:
        for file in ("ui/document/new.h", "ui/results/new.cpp", "app/commands/new.cpp", "app/main.cpp"):
            for header in ("QColor", "qwidget.h", "QtGui/QImage", "QtWidgets", "QNotInstalledHere"):
                self.expect(file, f"#include <{header}>", "has only Qt Core")
        graphical = UI.replace("pitchsail_layer(document pitchsail_core", "pitchsail_layer(document pitchsail_gui")
        self.assertIn("document has only Qt Core", "".join(self.faults({"ui/CMakeLists.txt": graphical})))

    def test_qt3d_and_sound_devices_outside_their_folders(self) -> None:
        for header in ("Qt3DRender/QCamera", "QEntity", "Qt3DCore"):
            self.expect("ui/views/new.cpp", f"#include <{header}>", "only ui/qt3d")
        for header in ("QAudioSource", "QtMultimedia/QMediaDevices", "alsa/asoundlib.h", "portaudio.h"):
            self.expect("app/window/new.cpp", f"#include <{header}>", "only ui/sound")
        self.expect("core/grid/new.cpp", "#include <pulse/simple.h>", "only ui/sound")

    def test_circles(self) -> None:
        self.expect("core/units/new.h", '#include "../grid/cell.h"', "includes run in a circle")
        self.expect("ui/CMakeLists.txt", UI.replace("qt3d USES", "qt3d USES views"), "layers run in a circle")

    def test_a_folder_that_is_in_no_layer(self) -> None:
        self.expect("ui/extras/new.cpp", "", "is in no layer")

    def test_a_manual_that_disagrees(self) -> None:
        self.expect("docs/architecture.md", MANUAL.replace(", `ui/sound/`", ""), "does not list ui/sound/")
        self.expect("docs/architecture.md", MANUAL.replace("`ui/qt3d/`, ", "") + "| `ui/qt3d/` |", "views above qt3d")

    def test_only_results_calls_a_model(self):
        model = {"core/grid/sink.h": "std::vector<Step> sinkAlgorithm(const NoteSet &heard);"}
        self.assertEqual(self.faults(model | {"ui/results/grid.cpp": "return sinkAlgorithm(heard);"}), [])
        self.assertEqual(
            self.faults(model | {"ui/views/graph.cpp": "draw(sinkAlgorithm(heard));"}),
            ["ui/views/graph.cpp calls sinkAlgorithm, but only ui/results may call a model"],
        )


if __name__ == "__main__":
    unittest.main()
