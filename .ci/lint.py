"""Checks formatting, the order of the layers, the web page's script, file names, and clang-tidy's findings.

clang-tidy sees each target as one unity file, so that Qt's headers are parsed once a target and not once a file.
A file that passed is remembered by the hash of its preprocessed text, and is not checked again.
"""

import hashlib
import json
import os
import re
import shlex
import subprocess
import sys
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from layers import FOLDERS, layer_faults, sources

CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache")) / "pitchsail-lint"


def tidy_findings(root: Path, entry: dict[str, str]) -> str:
    words = shlex.split(entry["command"])
    output = words.index("-o")
    flags = [word for word in words[1:output] + words[output + 2 :] if word not in ("-c", entry["file"])]
    text = subprocess.run([words[0], *flags, "-E", "-P", "-C", entry["file"]], capture_output=True, check=False)
    settings = (root / ".clang-tidy").read_bytes() + " ".join(flag for flag in flags if flag.startswith("-W")).encode()
    stamp = CACHE / hashlib.sha256(text.stdout.replace(bytes(root), b"") + settings).hexdigest()
    if text.returncode == 0 and stamp.exists():
        return ""
    own_files = f"^{re.escape(str(root))}/({'|'.join(FOLDERS)})/"
    command = ["clang-tidy-19", "--quiet", f"--config-file={root / '.clang-tidy'}", f"--header-filter={own_files}"]
    if "_tests.dir" in entry["file"]:  # QtTest calls member functions, whether or not they use the object
        command.append("--checks=-readability-convert-member-functions-to-static")
    result = subprocess.run([*command, entry["file"], "--", *flags], capture_output=True, text=True, check=False)
    if result.returncode != 0:
        return result.stdout or result.stderr
    stamp.touch()
    return ""


def script_faults(root: Path) -> list[str]:
    """What ESLint and TypeScript's checker say of the web page's script."""
    scripts = [str(path) for path in sorted((root / "assets/web").glob("*.js"))]
    checking_types = ["tsc", "--noEmit", "--allowJs", "--checkJs", "--strict", "--target", "es2019"]
    # Debian keeps the linter's modules here, where a Node.js from elsewhere does not look.
    environment = {**os.environ, "NODE_PATH": "/usr/share/nodejs:/usr/lib/nodejs"}
    runs = [
        subprocess.run([*command, *scripts], capture_output=True, text=True, check=False, cwd=root, env=environment)
        for command in (["eslint", "--format", "unix"], checking_types)
    ]
    return [run.stdout + run.stderr for run in runs if run.returncode != 0]


def name_faults(root: Path) -> list[str]:
    """The files that could not be checked out on Windows or a Mac."""
    listing = subprocess.run(["git", "ls-files", "-z"], capture_output=True, text=True, check=False, cwd=root)
    names = listing.stdout.split("\0")
    spellings = Counter(name.lower() for name in names)
    return [
        f"{name}: not every system allows this name"
        for name in names
        if re.search(r'[<>:"|?*\\]|[. ](/|$)', name) or spellings[name.lower()] > 1
    ]


def main(root: Path, build: Path) -> int:
    faults = layer_faults(root) + script_faults(root) + name_faults(root)
    if subprocess.run(["clang-format", "--dry-run", "--Werror", *sources(root)], check=False).returncode != 0:
        faults.append("some files are not formatted; run clang-format -i on them")
    subprocess.run(["cmake", "--build", build, "--target", "generated_code"], check=True, stdout=subprocess.DEVNULL)
    entries = json.loads((build / "compile_commands.json").read_text(encoding="utf-8"))
    entries = [entry for entry in entries if not re.search(r"/(mocs_compilation|qrc_\w+)\.cpp$", entry["file"])]
    CACHE.mkdir(parents=True, exist_ok=True)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        faults += [found for found in pool.map(lambda entry: tidy_findings(root, entry), entries) if found]
    print("\n".join(faults) or f"lint: {len(sources(root))} files are clean")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(Path(sys.argv[1]), Path(sys.argv[2])))
