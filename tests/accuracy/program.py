"""Runs the program that is being scored, and the tools that make its input."""

import json
import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

BAD_INPUT = 1


class CommandFailed(Exception):
    """Holds the first line of the command's own message."""


def run(*command: str | Path, forgiven: int = 0) -> bytes:
    """The command's output. With the exit status `forgiven`, its message is passed on and the scoring continues."""
    done = subprocess.run(command, stdin=subprocess.DEVNULL, capture_output=True, check=False)
    message = done.stderr.decode(errors="replace").strip() or f"{command[0]} ended with status {done.returncode}"
    if done.returncode not in (0, forgiven):
        raise CommandFailed(message.splitlines()[0])
    if done.returncode:
        print(message, file=sys.stderr)
    return done.stdout


def ask(program: str, *arguments: str | Path) -> list[dict[str, Any]]:
    """The objects that a command prints. A recording that it refuses has none."""
    return [json.loads(line) for line in run(program, *arguments, "--json", forgiven=BAD_INPUT).splitlines()]


def analyse(program: str, sound: Path, flag: str, read: Callable[[Path], list[Item]], *options: str) -> list[Item]:
    """What `analyse` writes for `--frames` or `--notes`. In a recording that it refuses, nothing is found."""
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, {"--frames": "frames.txt", "--notes": "notes.csv"}[flag])
        run(program, "analyse", sound, flag, output, *options, forgiven=BAD_INPUT)
        return read(output) if output.exists() else []


def in_parallel(work: Callable[[Item], Result], items: Iterable[Item]) -> list[Result]:
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        return list(pool.map(work, items))
