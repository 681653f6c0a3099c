"""Prints the accuracy of Pitchsail on a folder of labelled recordings, laid out as docs/accuracy.md describes."""

import argparse
import shutil
import sys
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NamedTuple

from chords import PROGRAMS, font_scores, recorded_scores
from pieces import frame_scores, mixture_scores, onset_scores
from program import CommandFailed
from single_notes import interval_scores, method_scores, model_scores, note_scores

DEBIAN_FONT = Path("/usr/share/sounds/sf2/TimGM6mb.sf2")


class Task(NamedTuple):
    name: str
    source: Path
    score: Callable[[Path], dict[str, float]]

    def is_called(self, words: str) -> bool:
        return f"-{words}-" in f"-{self.name}-"


def all_tasks(program: str, folder: Path, font: Path) -> list[Task]:
    index = folder / "notes" / "index.csv"
    frames, onsets = partial(frame_scores, program), partial(onset_scores, program)
    one_voice = partial(frames, options=("--voices", "1"))
    instruments, voices = ("piano", "guitar", "ensembles"), ("singing", "speech")
    return [
        Task("note", index, partial(note_scores, program)),
        Task("interval", index, partial(interval_scores, program)),
        *(Task(f"{name}-frames", folder / name, frames) for name in ("chorales", "melodies")),
        Task("duets-frames", folder / "melodies", partial(mixture_scores, program, 2)),
        Task("trios-frames", folder / "melodies", partial(mixture_scores, program, 3)),
        *(Task(f"{name}-frames", folder / name, frames) for name in instruments + voices),
        *(Task(f"{name}-one-voice", folder / name, one_voice) for name in voices),
        *(Task(f"{name}-onsets", folder / name, onsets) for name in instruments),
        Task("chords-recorded", index, partial(recorded_scores, program)),
        *(Task(f"chords-{name.replace(' ', '-')}", font, partial(font_scores, program, name)) for name in PROGRAMS),
        *(Task(f"evaluate-{name}", index, partial(method_scores, program, name)) for name in ("naive", "hps")),
        Task("hear", index, partial(model_scores, program)),
    ]


def print_row(name: str, measure: str, score: str) -> None:
    print(f"{name:21}{measure:29}{score}", flush=True)


def print_table(tasks: list[Task]) -> bool:
    """Whether something was scored and nothing failed."""
    present = [task for task in tasks if task.source.exists()]
    succeeded = bool(present)
    print_row("Name", "Measure", "Score")
    for task in present:
        try:
            for measure, score in task.score(task.source).items():
                print_row(task.name, measure, f"{score:.3f}")
        except (CommandFailed, OSError, ValueError) as error:
            print_row(task.name, "", f"failed: {error}")
            succeeded = False
    for source in dict.fromkeys(task.source for task in tasks if task not in present):
        print(f"Absent: {source}, for", ", ".join(task.name for task in tasks if task.source == source))
    return succeeded


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run accuracy", description=__doc__, allow_abbrev=False)
    parser.add_argument("folder", metavar="FOLDER", type=Path)
    parser.add_argument("--only", metavar="NAME", action="append", help="a row's name, or words of it; may be repeated")
    parser.add_argument("--program", metavar="PATH", default="pitchsail", help="score this binary, and build nothing")
    parser.add_argument("--font", metavar="PATH", type=Path, default=DEBIAN_FONT, help="for the chords (%(default)s)")
    options = parser.parse_args()
    if not options.folder.is_dir():
        parser.error(f"{options.folder} is not a folder")
    if not shutil.which(options.program):
        parser.error(f"{options.program} is not a program")
    tasks = all_tasks(options.program, options.folder.absolute(), options.font.absolute())
    for words in options.only or []:
        if not any(task.is_called(words) for task in tasks):
            parser.error(f"no row is called {words}. The rows are {', '.join(task.name for task in tasks)}")
    chosen = [task for task in tasks if not options.only or any(map(task.is_called, options.only))]
    return 0 if print_table(chosen) else 1


if __name__ == "__main__":
    sys.exit(main())
