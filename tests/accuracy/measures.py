"""How well found pitches and notes agree with labelled ones. Pitches are MIDI numbers, with a fraction."""

import math
from bisect import bisect_left, bisect_right
from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

QUARTER_TONE = 0.5
FRAME_REACH_SECONDS = 0.05
ONSET_SECONDS = 0.05 + 1e-5  # The slack keeps in a gap of exactly 50 ms, which a subtraction may round upwards.


class Frame(NamedTuple):
    time: float
    pitches: list[float]


class Note(NamedTuple):
    onset: float
    pitch: float


def pitch_of(hertz: float) -> float:
    return 69 + 12 * math.log2(hertz / 440)


def f_measure(pairs: int, labelled: int, found: int) -> float:
    return 2 * pairs / (labelled + found) if pairs else 0.0


def most_pairs(candidates: Sequence[Sequence[int]]) -> int:
    """The size of a maximum bipartite matching, in which label n may pair with any answer in candidates[n]."""
    label_of: dict[int, int] = {}
    answer_of: dict[int, int] = {}
    for start in range(len(candidates)):
        # Search breadth first for a free answer, then move each label on the way there to its next answer.
        reached_from: dict[int, int] = {}
        waiting = deque([start])
        free: int | None = None
        while waiting and free is None:
            label = waiting.popleft()
            for answer in candidates[label]:
                if answer in reached_from:
                    continue
                reached_from[answer] = label
                if answer not in label_of:
                    free = answer
                    break
                waiting.append(label_of[answer])
        while free is not None:
            label = reached_from[free]
            released = answer_of.get(label)
            label_of[free], answer_of[label] = label, free
            free = released
    return len(answer_of)


def in_tune(first: float, second: float) -> bool:
    return abs(first - second) <= QUARTER_TONE


def pitches_at(frames: Sequence[Frame], time: float) -> list[float]:
    """Those of the nearest frame, or the earlier of two as near. Well outside the frames' span there are none."""
    if not frames or time < frames[0].time - FRAME_REACH_SECONDS or time > frames[-1].time + FRAME_REACH_SECONDS:
        return []
    later = bisect_left(frames, time, key=lambda frame: frame.time)
    return min(frames[max(later - 1, 0) : later + 1], key=lambda frame: abs(frame.time - time)).pitches


def frame_f_measure(labels: Sequence[Frame], answers: Sequence[Frame]) -> float:
    pairs = labelled = found = 0
    for label in labels:
        heard = pitches_at(answers, label.time)
        pairs += most_pairs([[n for n, other in enumerate(heard) if in_tune(pitch, other)] for pitch in label.pitches])
        labelled += len(label.pitches)
        found += len(heard)
    return f_measure(pairs, labelled, found)


def onset_f_measure(labels: Sequence[Note], answers: Sequence[Note]) -> float:
    ordered = sorted(answers)
    onsets = [note.onset for note in ordered]

    def candidates(label: Note) -> list[int]:
        first, last = bisect_left(onsets, label.onset - ONSET_SECONDS), bisect_right(onsets, label.onset + ONSET_SECONDS)
        return [n for n in range(first, last) if in_tune(label.pitch, ordered[n].pitch)]

    return f_measure(most_pairs([candidates(label) for label in labels]), len(labels), len(answers))
