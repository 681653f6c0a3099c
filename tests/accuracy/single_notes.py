"""Scores `note`, `interval`, `evaluate` and `hear` on an index of single notes."""

import random
from collections import Counter
from pathlib import Path
from statistics import fmean

from measures import pitch_of
from program import CommandFailed, ask, in_parallel
from tables import LabelledNote, read_index

PAIRS = 300
WIDEST_PAIR = 24
FILES_IN_A_COMMAND = 200

Pair = tuple[LabelledNote, LabelledNote]


def note_scores(program: str, index: Path) -> dict[str, float]:
    notes = read_index(index)
    named: dict[Path, int] = {}
    for start in range(0, len(notes), FILES_IN_A_COMMAND):
        answers = ask(program, "note", *(note.path for note in notes[start : start + FILES_IN_A_COMMAND]))
        named |= {Path(answer["file"]): round(answer["midi"]) for answer in answers if answer.get("midi") is not None}
    return {"Right note": fmean(named.get(note.path) == note.key for note in notes)}


def seeded_pairs(notes: list[LabelledNote]) -> list[Pair]:
    chance = random.Random(1)
    partners = {key: [note for note in notes if abs(note.key - key) <= WIDEST_PAIR] for key in {n.key for n in notes}}
    return [(start := chance.choice(notes), chance.choice(partners[start.key])) for _ in range(PAIRS)]


def interval_scores(program: str, index: Path) -> dict[str, float]:
    def is_right(pair: Pair) -> bool:
        start, end = pair
        answers = ask(program, "interval", start.path, end.path)
        return any(answer.get("semitones") == end.key - start.key for answer in answers)

    return {"Right interval": fmean(in_parallel(is_right, seeded_pairs(read_index(index))))}


def method_scores(program: str, method: str, index: Path) -> dict[str, float]:
    answers = ask(program, "evaluate", index, "--method", method)
    if not answers or answers[0].get("accuracy") is None:
        raise CommandFailed("evaluate gave no accuracy")
    scores = {"Right note": answers[0]["accuracy"], "Right chroma": answers[0]["chroma_accuracy"]}
    if (rest := answers[0].get("without_outliers")) and rest["notes"] > 0:
        scores["Right note, no outliers"] = rest["accuracy"]
    return scores


def model_scores(program: str, index: Path) -> dict[str, float]:
    notes = read_index(index)
    right: Counter[str] = Counter()
    for note, answers in zip(notes, in_parallel(lambda note: ask(program, "hear", note.path), notes)):
        for answer in answers:
            right[answer["model"]] += bool(answer["hz"]) and round(pitch_of(answer["hz"])) == note.key
    if not right:
        raise CommandFailed("hear answered for none of the notes")
    return {f"Right note, {model}": count / len(notes) for model, count in right.items()}
