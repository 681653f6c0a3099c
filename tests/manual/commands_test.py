"""Runs the commands that the manual shows, and follows its links.

Usage: commands_test.py PITCHSAIL
"""

import re
import shlex
import shutil
import subprocess
import sys
import tempfile
import unittest
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parents[2]
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
# comparing_test runs the recipes.
RUN_ELSEWHERE = {"recipes.md"}
OUTPUT_FLAGS = {"-o", "--output", "--notes", "--frames", "--grid", "--labels", "--table"}
FENCED_BLOCK = re.compile(r"^ *```(\w*)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)
# The files that the manual supposes its reader to have, and the command that makes each.
SAMPLES = {
    "chorale.flac": "synth --harmonics 220:1-6 --duration 10",
    "song.flac": "synth --harmonics 220:1-6 --fm 6,40 --duration 9",
    "speech.wav": "synth --harmonics 120:1-10 --duration 1",
    "missing.svg": "figure spectrum --harmonics 200:2-6",
}


def text_of(page: Path) -> str:
    return page.read_text(encoding="utf-8")


def commands_in(text: str, tasks: set[str]) -> Iterator[list[str]]:
    """The arguments of each command in the sh blocks, except `./run` alone or with one of its own tasks."""
    for language, block in FENCED_BLOCK.findall(text):
        if language != "sh":
            continue
        for line in block.replace("\\\n", " ").splitlines():
            match shlex.split(line, comments=True):
                case ["pitchsail", *arguments] if arguments:
                    yield arguments
                case ["./run", first, *rest] if first not in tasks:
                    yield [first, *rest]


def outputs_of(arguments: list[str]) -> list[str]:
    """`--frames` names a file for `analyse`, but is a count for `figure`."""
    return [value for flag, value in zip(arguments, arguments[1:]) if flag in OUTPUT_FLAGS and not value.isdigit()]


def command_faults(program: Path, arguments: list[str]) -> list[str]:
    """Runs a command in a folder of its own, so that no other's output can pass for its own."""
    outputs = outputs_of(arguments)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        shutil.copytree(ROOT / "docs/examples", folder, dirs_exist_ok=True)
        for name in SAMPLES.keys() & set(arguments) - set(outputs):
            subprocess.run([program, *SAMPLES[name].split(), "-o", name], cwd=folder, check=True, capture_output=True)
        for name in outputs:
            (folder / name).unlink(missing_ok=True)
        done = subprocess.run([program, *arguments], cwd=folder, capture_output=True, timeout=120, check=False)
        if done.returncode != 0:
            return [f"exits with {done.returncode}: {done.stderr.decode(errors='replace')}"]
        written = {file.name for file in folder.iterdir() if file.stat().st_size > 0}
        if not outputs and not done.stdout:
            return ["prints nothing"]
        return [f"does not write {name}" for name in outputs if name not in written]


def anchors_in(text: str) -> set[str]:
    headings = re.findall(r"^#+ +(.*)$", FENCED_BLOCK.sub("", text), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def links_in(text: str) -> list[str]:
    """The targets of the relative links and the pictures."""
    prose = re.sub(r"`[^`\n]*`", "", FENCED_BLOCK.sub("", text))
    return [target for target in re.findall(r"\]\(([^)\s]+)[^)]*\)", prose) if not re.match(r"\w+:", target)]


def broken_links(page: Path) -> Iterator[str]:
    for link in links_in(text_of(page)):
        name, _, anchor = unquote(link).partition("#")
        target = page.parent / name if name else page
        if not target.exists() or (anchor and anchor not in anchors_in(text_of(target))):
            yield link


class ManualTest(unittest.TestCase):
    program: Path

    def test_every_command_works(self) -> None:
        tasks = set(re.findall(r"^(\w+)\)$", text_of(ROOT / "run"), re.MULTILINE))
        commands = [
            (page.name, arguments)
            for page in PAGES
            if page.name not in RUN_ELSEWHERE
            for arguments in commands_in(text_of(page), tasks)
        ]
        self.assertGreaterEqual(len(commands), 10)
        for page, arguments in commands:
            with self.subTest(page=page, command=shlex.join(arguments)):
                self.assertEqual(command_faults(self.program, arguments), [])

    def test_every_link_and_picture_exists(self) -> None:
        for page in PAGES:
            with self.subTest(page=page.name):
                self.assertEqual(list(broken_links(page)), [])

    def test_the_contents_list_every_page(self) -> None:
        listed = {"index.md", *links_in(text_of(ROOT / "docs/index.md"))}
        self.assertEqual({page.name for page in (ROOT / "docs").glob("*.md")} - listed, set())

    def test_commands_are_found(self) -> None:
        text = "```sh\n./run # opens\n./run test\n./run pitch \\\n --json\npitchsail convert 'C#4' # sharp\n```\n"
        self.assertEqual(list(commands_in(text, {"test"})), [["pitch", "--json"], ["convert", "C#4"]])

    def test_a_bad_command_is_noticed(self) -> None:
        self.assertIn("exits with 2", command_faults(self.program, ["pitch", "--no-such-flag"])[0])
        self.assertIn("exits with 1", command_faults(self.program, ["analyse", "absent.wav"])[0])
        self.assertEqual(command_faults(self.program, ["synth", "--help", "-o", "a.wav"]), ["does not write a.wav"])

    def test_a_bad_link_is_noticed(self) -> None:
        with tempfile.TemporaryDirectory() as scratch:
            page = Path(scratch) / "a.md"
            page.write_text("# A `b`'s c\n[1](#a-bs-c) [2](a.md#gone) ![3](gone.png) [4](a.md)\n", encoding="utf-8")
            self.assertEqual(list(broken_links(page)), ["a.md#gone", "gone.png"])


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    ManualTest.program = Path(sys.argv.pop(1)).resolve()
    unittest.main()
