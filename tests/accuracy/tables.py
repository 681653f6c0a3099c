"""Reads labels, and the files of `pitchsail analyse`, which have the same formats."""

import csv
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple, TypeVar

from measures import Frame, Note, pitch_of

Item = TypeVar("Item")


class LabelledNote(NamedTuple):
    path: Path
    key: int


def read_table(path: Path, convert: Callable[[dict[str, str]], Item]) -> list[Item]:
    with path.open(encoding="utf-8-sig", newline="") as file:
        try:
            return [convert(row) for row in csv.DictReader(file, restval="")]
        except KeyError as column:
            raise ValueError(f"{path} has no column {column}") from None
        except (ValueError, csv.Error) as error:
            raise ValueError(f"{path}: {error}") from None


def read_index(path: Path) -> list[LabelledNote]:
    notes = read_table(path, lambda row: LabelledNote(path.parent / row["path"], int(row["midi"])))
    if not notes:
        raise ValueError(f"{path} lists no notes")
    return notes


def read_notes(path: Path) -> list[Note]:
    return read_table(path, lambda row: Note(float(row["onset_s"]), float(row["midi"])))


def read_frames(path: Path) -> list[Frame]:
    frames = []
    try:
        for line in filter(str.strip, path.read_text(encoding="utf-8-sig").splitlines()):
            time, *hertz = map(float, line.split())
            frames.append(Frame(time, [pitch_of(value) for value in hertz if value > 0]))
    except ValueError as error:
        raise ValueError(f"{path}: {error}") from None
    return frames
