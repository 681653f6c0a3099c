"""Scores `pitchsail analyse` on seeded chords of 1 to 5 notes that the estimator was not trained on.

Usage: chords.py PITCHSAIL SOURCE…

A SOURCE is an index.csv of labelled notes, which are mixed at equal level, or a General MIDI sound font, from which
a piano and two guitars are rendered. It needs ffmpeg, and fluidsynth for a font.
"""

import array
import csv
import math
import random
import subprocess
import sys
import tempfile
import wave
from collections.abc import Callable
from functools import cache, partial
from pathlib import Path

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
    command = ["ffmpeg", "-v", "error", "-i", path, "-t", "1.2", "-ac", "1", "-ar", str(RATE), "-f", "f32le", "-"]
    samples = array.array("f", subprocess.run(command, capture_output=True, check=True).stdout)
    gain = 1000 / math.sqrt(sum(sample * sample for sample in samples) / len(samples))
    return [gain * sample for sample in samples]


def mix_notes(index: Path, chords: list[Chord], output: Path) -> None:
    with index.open(encoding="utf-8") as file:
        rows = list(csv.DictReader(file))
    chance = random.Random(2)
    with wave.open(str(output), "wb") as sound:
        sound.setparams((1, 2, RATE, 0, "NONE", ""))
        for chord in chords:
            mix = [0.0] * SLOT
            for key in chord:
                note = levelled_note(index.parent / chance.choice([r["path"] for r in rows if int(r["midi"]) == key]))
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
    subprocess.run(["fluidsynth", "-niq", "-r", str(RATE), "-F", output, font, midi], capture_output=True, check=True)


def frame_f_measure(program: str, render: Renderer, size: int) -> float:
    chance = random.Random(size)
    chords = [any_chord(size, chance) for _ in range(CHORDS)]
    with tempfile.TemporaryDirectory() as folder:
        sound, frames = Path(folder) / "chords.wav", Path(folder) / "frames.txt"
        render(chords, sound)
        subprocess.run([program, "analyse", sound, "--frames", frames], capture_output=True, check=True)
        rows = [[float(word) for word in line.split()] for line in frames.read_text(encoding="utf-8").splitlines()]
    hits = total = 0
    for time, *hertz in rows:
        slot, within = divmod(time, SLOT_SECONDS)
        if slot < CHORDS and JUDGED_SECONDS[0] <= within <= JUDGED_SECONDS[1]:
            hits += len({round(69 + 12 * math.log2(value / 440)) for value in hertz} & set(chords[int(slot)]))
            total += len(hertz) + size
    return 2 * hits / total


def main(program: str, sources: list[Path]) -> None:
    renderers: dict[str, Renderer] = {}
    for source in sources:
        if source.suffix == ".csv":
            renderers["recorded notes"] = partial(mix_notes, source)
        else:
            renderers |= {name: partial(render_font, source, number) for name, number in PROGRAMS.items()}
    for name, render in renderers.items():
        print(f"{name:16}", *(f"{frame_f_measure(program, render, size):.3f}" for size in range(1, 6)), flush=True)


if __name__ == "__main__":
    main(sys.argv[1], [Path(word) for word in sys.argv[2:]])
