"""Scores `pitchsail analyse` on seeded chords of 1 to 5 notes that the estimator was not trained on.

Usage: chords.py PITCHSAIL SOURCE…

A SOURCE is an index.csv of labelled notes, which are mixed at equal level, or a General MIDI sound font, from which
a piano and two guitars are rendered. It needs ffmpeg, and fluidsynth for a font.
"""

import array
import math
import random
import sys
import tempfile
import wave
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

from measures import f_measure
from program import analyse, run
from tables import read_frames, read_index

RATE = 44100
CHORDS = 60
SLOT_SECONDS = 2
SLOT = SLOT_SECONDS * RATE
JUDGED_SECONDS = (0.15, 0.6)
SHAPES = ((0, 4, 7), (0, 3, 7), (0, 4, 7, 10), (0, 3, 7, 10), (0, 3, 6), (0, 5, 7))
PROGRAMS = {"piano": 0, "nylon guitar": 24, "steel guitar": 25}

Chord = list[int]
Renderer = Callable[[list[Chord], Path], None]


def any_chord(size: int, chance: random.Random) -> Chord:
    """A voicing of a common chord within two octaves, in which notes may be doubled at the octave."""
    root, shape, lowest = chance.randrange(12), chance.choice(SHAPES), chance.randrange(43, 61)
    return chance.sample([key for key in range(lowest, lowest + 24) if (key - root) % 12 in shape], size)


@cache
def levelled_note(path: Path) -> list[float]:
    decoded = run("ffmpeg", "-v", "error", "-i", path, "-t", "1.2", "-ac", "1", "-ar", str(RATE), "-f", "f32le", "-")
    samples = array.array("f", decoded)
    if not any(samples):
        raise ValueError(f"{path} is silent")
    gain = 1000 / math.sqrt(sum(sample * sample for sample in samples) / len(samples))
    return [gain * sample for sample in samples]


def mix_notes(index: Path, chords: list[Chord], output: Path) -> None:
    notes = read_index(index)
    if missing := {key for chord in chords for key in chord} - {note.key for note in notes}:
        raise ValueError(f"the chords need MIDI note {min(missing)}, which {index} lacks")
    chance = random.Random(2)
    with wave.open(str(output), "wb") as sound:
        sound.setparams((1, 2, RATE, 0, "NONE", ""))
        for chord in chords:
            mix = [0.0] * SLOT
            for key in chord:
                note = levelled_note(chance.choice([path for path, label in notes if label == key]))
                mix[: len(note)] = map(float.__add__, mix, note)
            sound.writeframes(array.array("h", (max(-32767, min(32767, round(sample))) for sample in mix)).tobytes())


def render_font(font: Path, program: int, chords: list[Chord], output: Path) -> None:
    # With 30 ticks to a beat of half a second, a wait of 60 is one second.
    events = bytes([0, 0xC0, program])
    for chord in chords:
        for status in (0x90, 0x80):
            for number, key in enumerate(chord):
                events += bytes([0, status, key, 72 + 7 * number])
            events += bytes([60, 0xB0, 7, 100])
    events += b"\0\xff\x2f\0"
    midi = output.with_suffix(".mid")
    midi.write_bytes(b"MThd\0\0\0\6\0\0\0\1\0\x1eMTrk" + len(events).to_bytes(4, "big") + events)
    run("fluidsynth", "-niq", "-r", str(RATE), "-F", output, font, midi)


def chord_f_measure(program: str, render: Renderer, size: int) -> float:
    chance = random.Random(size)
    chords = [any_chord(size, chance) for _ in range(CHORDS)]
    with tempfile.TemporaryDirectory() as folder:
        sound = Path(folder) / "chords.wav"
        render(chords, sound)
        frames = analyse(program, sound, "--frames", read_frames)
    hits = labelled = found = 0
    for time, pitches in frames:
        slot, within = divmod(time, SLOT_SECONDS)
        if slot < CHORDS and JUDGED_SECONDS[0] <= within <= JUDGED_SECONDS[1]:
            hits += len({round(pitch) for pitch in pitches} & set(chords[int(slot)]))
            labelled += size
            found += len(pitches)
    return f_measure(hits, labelled, found)


def scores_by_size(program: str, render: Renderer) -> dict[str, float]:
    return {f"Frame F-measure, {size} at once": chord_f_measure(program, render, size) for size in range(1, 6)}


def recorded_scores(program: str, index: Path) -> dict[str, float]:
    return scores_by_size(program, partial(mix_notes, index))


def font_scores(program: str, instrument: str, font: Path) -> dict[str, float]:
    return scores_by_size(program, partial(render_font, font, PROGRAMS[instrument]))


def main(program: str, sources: list[Path]) -> None:
    def show(name: str, scores: dict[str, float]) -> None:
        print(f"{name:16}", *(f"{score:.3f}" for score in scores.values()), flush=True)

    for source in sources:
        if source.suffix == ".csv":
            show("recorded notes", recorded_scores(program, source))
        else:
            for instrument in PROGRAMS:
                show(instrument, font_scores(program, instrument, source))


if __name__ == "__main__":
    main(sys.argv[1], [Path(word) for word in sys.argv[2:]])
