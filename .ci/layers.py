"""Checks that every include follows the order of the layers. It needs no build: python3 .ci/layers.py

What each layer uses is read from ui/CMakeLists.txt and app/CMakeLists.txt, and the table in docs/architecture.md
must agree with them. A layer may include itself, the layers that it uses, and whatever those use.
"""

import functools
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

FOLDERS = ("core", "ui", "app", "tests", "training")
# These must start quickly and run without a display. "program" is app/main.cpp.
QT_CORE_ONLY = {"text", "document", "wording", "files", "results", "commands", "program"}
WITHOUT_QT = {"core", "training"}
PRECOMPILED = {"ui/precompiled_plain.h": "text", "ui/precompiled_graphics.h": "drawing"}
SOUND_DEVICES = re.compile(
    r"QtMultimedia|QtSpatialAudio|Q(Audio|Media|Sound)|(alsa|cubeb|pulse|jack|pipewire|AL|SDL\d?|soundio|rtaudio)/"
    r"|(portaudio|RtAudio|miniaudio|sndio|sys/soundcard)\.h"
)
# A function that these folders of core declare is a model, which only ui/results may call…
MODEL_FOLDERS = ("analysis", "complex", "estimators", "grid", "hearing", "interval", "pitch_models", "recording", "tracking")
# …unless it is a unit, a coordinate, a fixed table, a file format, a look-up in a result, or part of an edit.
PLAIN_HEADERS = {
    *("cell", "edge_types", "estimator", "pitch_model", "pyramid", "recording_export", "tone", "tone_space"),
    *("praat_export", "type_relations"),
}
PLAIN_FUNCTIONS = {
    *("checkSimulation", "fileSource", "memorySource", "parametersOf", "parseParameter", "naturalAxis"),
    *("balanced", "commonFundamental", "harmonicNumbers", "displayWindow", "diagonalAngle", "sectionAngle"),
    *("bendOf", "sumAtSteps", "mirrorInstant", "harmonicAt", "pitchOfNoteAt", "driftAt", "humOf"),
    *("wholeComplexParameters", "trialsOf", "pitchOf", "sieveMesh", "stretchedMultiple"),
    *("erbAt", "erbNumberOf", "frequencyAt", "evenPlaces"),
}
FREE_FUNCTION = re.compile(r"^(?!inline constexpr|using|template)\w[^(=\n]*[ &*](\w+)\(", re.MULTILINE)
INCLUDE = re.compile(r'^[ \t]*#[ \t]*include(?:_next)?[ \t]*[<"]([^>"]+)[>"]', re.MULTILINE)

Graph = dict[str, set[str]]


@dataclass
class Layers:
    uses: Graph
    # The files that are not in the layer of their folder, without their suffixes.
    strays: dict[Path, str]

    def of(self, file: Path) -> str:
        if file.parts[0] not in ("ui", "app"):
            return file.parts[0]
        return self.strays.get(file.with_suffix(""), file.parts[1])

    def below(self, layer: str) -> set[str]:
        found: set[str] = set()
        waiting = [layer]
        while waiting:
            new = self.uses.get(waiting.pop(), set()) - found
            found |= new
            waiting += new
        return found


def sources(root: Path) -> list[Path]:
    return sorted(path for folder in FOLDERS for path in (root / folder).rglob("*") if path.suffix in (".cpp", ".h"))


def cmake_calls(path: Path) -> Iterator[tuple[str, list[str]]]:
    """Each command outside a function, with its arguments."""
    text = re.sub(r"#.*", "", path.read_text(encoding="utf-8"))
    text = re.sub(r"^function\(.*?^endfunction\(\)", "", text, flags=re.MULTILINE | re.DOTALL)
    for command, arguments in re.findall(r"^\s*(\w+)\(([^)]+)\)", text, re.MULTILINE):
        yield command, arguments.split()


def layer_of_target(target: str) -> str:
    return "program" if target == "pitchsail" else re.sub(r"^pitchsail[_-]", "", target)


def read_layers(root: Path) -> Layers:
    uses: Graph = {"core": set(), "training": {"core"}}
    strays = {Path(name).with_suffix(""): layer for name, layer in PRECOMPILED.items()}
    for folder in ("ui", "app"):
        for command, (name, *rest) in cmake_calls(root / folder / "CMakeLists.txt"):
            layer = layer_of_target(name)
            if command in ("pitchsail_layer", "target_link_libraries"):
                targets = [word for word in rest if word.startswith("pitchsail")]
                uses.setdefault(layer, set()).update(map(layer_of_target, targets))
            elif command == "pitchsail_graphical_layer":
                declared = re.search(r"USES (.*?)(WRAPS|$)", " ".join(rest))
                uses.setdefault(layer, set()).update(["qt", *(declared[1].split() if declared else [])])
            elif command in ("add_library", "add_executable"):
                strays |= {Path(folder, word).with_suffix(""): layer for word in rest if word.endswith(".cpp")}
    uses["tests"] = set(uses) - {"training"}
    return Layers(uses, strays)


@functools.cache
def qt_headers() -> Path:
    qmake = shutil.which("qmake6") or "qmake"
    return Path(subprocess.check_output([qmake, "-query", "QT_INSTALL_HEADERS"], text=True).strip())


@functools.cache
def qt_module(header: str) -> str | None:
    """Such as "QtGui" for QColor, qcolor.h or QtGui/QColor. None for a header that is not Qt's."""
    if folder := re.search(r"(?:^|/)(Qt\w+)/", header):
        return folder[1]
    # Qt3D has a QBuffer and a QTransform of its own, which need their folder.
    modules = ["QtCore", "QtGui", *sorted(path.name for path in qt_headers().iterdir())]
    found = next((module for module in modules if (qt_headers() / module / header).is_file()), None)
    return found or (header if re.fullmatch(r"Q\w+|qcustomplot\.h", header) else None)


def own_file(root: Path, includer: Path, header: str) -> Path | None:
    """The project's file that an include names, from the includer's folder or from the root."""
    beside, from_root = (Path(os.path.relpath(base / header, root)) for base in (root / includer.parent, root))
    file = beside if (root / beside).is_file() else from_root
    return file if file.parts[0] in FOLDERS and len(file.parts) > 1 else None


def library_fault(layer: str, header: str) -> str | None:
    module = qt_module(header)
    if module and layer in WITHOUT_QT:
        return f"{layer} has no Qt"
    if module and module != "QtCore" and layer in QT_CORE_ONLY:
        return f"{layer} has only Qt Core"
    if module and module.startswith("Qt3D") and layer != "qt3d":
        return "only ui/qt3d knows Qt3D"
    if SOUND_DEVICES.match(module or header) and layer != "sound":
        return "only ui/sound knows sound devices"
    return None


def circle_faults(what: str, graph: Graph) -> Iterator[str]:
    try:
        TopologicalSorter(graph).prepare()
    except CycleError as error:
        yield f"{what} run in a circle: " + " -> ".join(error.args[1])


def include_faults(root: Path, layers: Layers) -> Iterator[str]:
    folders_of_core: Graph = {}
    for path in sources(root):
        file = path.relative_to(root)
        layer = layers.of(file)
        if layer not in layers.uses:
            yield f"{file} is in no layer; declare one in {file.parts[0]}/CMakeLists.txt"
            continue
        allowed = layers.below(layer) | {layer}
        for header in INCLUDE.findall(path.read_text(encoding="utf-8")):
            included = own_file(root, file, header)
            if included is None:
                if fault := library_fault(layer, header):
                    yield f"{file} includes {header}, but {fault}"
            elif layers.of(included) not in allowed:
                yield f"{file} includes {header}, but {layer} does not use {layers.of(included)}"
            elif layer == "core" and included.parent != file.parent:
                folders_of_core.setdefault(str(file.parent), set()).add(str(included.parent))
    yield from circle_faults("includes", folders_of_core)


def route_faults(root: Path) -> Iterator[str]:
    headers = [path for folder in MODEL_FOLDERS for path in (root / "core" / folder).glob("*.h")]
    declared = "".join(path.read_text(encoding="utf-8") for path in headers if path.stem not in PLAIN_HEADERS)
    models = set(FREE_FUNCTION.findall(declared)) - PLAIN_FUNCTIONS
    for path in sources(root):
        file = path.relative_to(root)
        if file.parts[0] in ("ui", "app") and file.parts[1] != "results":
            called = re.findall(r"(?<![\w.>])(\w+)\(", path.read_text(encoding="utf-8"))
            for model in sorted(models.intersection(called)):
                yield f"{file} calls {model}, but only ui/results may call a model"


def declaration_faults(layers: Layers) -> Iterator[str]:
    yield from circle_faults("the layers", layers.uses)
    for layer in sorted(QT_CORE_ONLY):
        if graphical := layers.below(layer) - QT_CORE_ONLY - WITHOUT_QT:
            yield f"{layer} has only Qt Core, but is declared to use {', '.join(sorted(graphical))}"


def manual_faults(root: Path, layers: Layers) -> Iterator[str]:
    """In the manual's table, a folder uses only those of its own row and the rows above."""
    manual = "docs/architecture.md"
    first_cells = re.findall(r"^\|([^|]*)\|", (root / manual).read_text(encoding="utf-8"), re.MULTILINE)
    rows = {layer: row for row, cell in enumerate(first_cells) for layer in re.findall(r"(\w+)/`", cell)}
    for folder in sorted(path.name for path in (root / "ui").iterdir() if path.name in layers.uses):
        if folder not in rows:
            yield f"{manual} does not list ui/{folder}/"
    for layer, row in rows.items():
        if later := [used for used in sorted(layers.below(layer)) if rows.get(used, row) > row]:
            yield f"{manual} lists {layer} above {', '.join(later)}, which it uses"


def layer_faults(root: Path) -> list[str]:
    layers = read_layers(root)
    faults = [*declaration_faults(layers), *manual_faults(root, layers), *include_faults(root, layers)]
    return [*faults, *route_faults(root)]


if __name__ == "__main__":
    sys.exit("\n".join(layer_faults(Path(__file__).resolve().parent.parent)) or 0)
