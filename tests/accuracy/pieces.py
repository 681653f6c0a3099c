"""Scores `analyse` on a folder of labelled pieces, and on mixtures of their solo parts."""

import tempfile
from collections import defaultdict
from itertools import combinations
from pathlib import Path
from statistics import fmean

from measures import Frame, frame_f_measure, onset_f_measure, pitches_at
from program import analyse, in_parallel, run
from tables import read_frames, read_notes

FRAME_LABELS = ".f0.txt"
NOTE_LABELS = ".notes.csv"


def labelled_sounds(folder: Path, labels: str) -> list[Path]:
    sounds = [path for kind in ("wav", "flac", "ogg") for path in folder.rglob(f"*.{kind}")]
    found = sorted(sound for sound in sounds if sound.with_suffix(labels).is_file())
    if not found:
        raise ValueError(f"{folder} holds no pair of a sound file and its {labels}")
    return found


def frame_scores(program: str, folder: Path, options: tuple[str, ...] = ()) -> dict[str, float]:
    def score(sound: Path) -> float:
        labels = read_frames(sound.with_suffix(FRAME_LABELS))
        return frame_f_measure(labels, analyse(program, sound, "--frames", read_frames, *options))

    return {"Frame F-measure": fmean(in_parallel(score, labelled_sounds(folder, FRAME_LABELS)))}


def onset_scores(program: str, folder: Path) -> dict[str, float]:
    def score(sound: Path) -> float:
        labels = read_notes(sound.with_suffix(NOTE_LABELS))
        return onset_f_measure(labels, analyse(program, sound, "--notes", read_notes))

    return {"Onset F-measure": fmean(in_parallel(score, labelled_sounds(folder, NOTE_LABELS)))}


def groups_of_parts(folder: Path, size: int) -> list[tuple[Path, ...]]:
    """Every choice of `size` parts of one piece, among files named PIECE-PART."""
    pieces: dict[Path, list[Path]] = defaultdict(list)
    for sound in labelled_sounds(folder, FRAME_LABELS):
        if piece := sound.stem.rpartition("-")[0]:
            pieces[sound.parent / piece].append(sound)
    return [group for parts in pieces.values() for group in combinations(parts, size)]


def mix(parts: tuple[Path, ...], output: Path) -> None:
    """Adds the parts at their recorded levels, as floating-point samples that cannot clip."""
    inputs = [word for part in parts for word in ("-i", str(part))]
    adder = f"amix=inputs={len(parts)}:normalize=0"
    run("ffmpeg", "-v", "error", *inputs, "-filter_complex", adder, "-c:a", "pcm_f32le", output)


def joint_labels(parts: list[list[Frame]]) -> list[Frame]:
    """All the parts' pitches, at the times of the part that ends last. A unison counts twice."""
    longest = max(parts, key=lambda frames: frames[-1].time if frames else 0)
    return [Frame(time, [pitch for part in parts for pitch in pitches_at(part, time)]) for time, _ in longest]


def mixture_scores(program: str, size: int, folder: Path) -> dict[str, float]:
    def score(parts: tuple[Path, ...]) -> float:
        labels = joint_labels([read_frames(part.with_suffix(FRAME_LABELS)) for part in parts])
        with tempfile.TemporaryDirectory() as scratch:
            sound = Path(scratch, "mixture.wav")
            mix(parts, sound)
            return frame_f_measure(labels, analyse(program, sound, "--frames", read_frames))

    groups = groups_of_parts(folder, size)
    if not groups:
        raise ValueError(f"no piece in {folder} has {size} parts named PIECE-PART")
    return {"Frame F-measure": fmean(in_parallel(score, groups))}
