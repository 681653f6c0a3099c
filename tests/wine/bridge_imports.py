"""Renames functions in a copy of the program, so that its tests can run under Wine 8. A download is never changed."""

import sys
from pathlib import Path

# Wine lacks these, for touch, pens and rotation. The stand-in takes no arguments and returns nought.
MISSING = (
    b"GetPointerFrameTouchInfo",
    b"GetPointerFrameTouchInfoHistory",
    b"GetPointerPenInfo",
    b"GetPointerPenInfoHistory",
    b"SkipPointerFrameMessages",
    b"SetDisplayAutoRotationPreferences",
)
RENAMED = {
    **dict.fromkeys(MISSING, b"InSendMessage"),
    # Wine has this one, but it fails, and the tests fail on Qt's warning.
    b"EnableNonClientDpiScaling": b"GetDesktopWindow",
    # So that the program does not know Wine, and draws with Qt3D as on Windows. See show_child_windows.c.
    b"wine_get_version": b"no_such_function",
}


def bridge(file: Path) -> None:
    code = file.read_bytes()
    for name, stand_in in RENAMED.items():
        code = code.replace(name + b"\0", stand_in.ljust(len(name) + 1, b"\0"))
    file.write_bytes(code)


if __name__ == "__main__":
    for argument in sys.argv[1:]:
        bridge(Path(argument))
