"""Lets Wine 8 load a copy of Qt's Windows plugin. It lacks six functions for touch, pens and rotation, so each is
renamed in place to one that takes no arguments and returns nought. A download is never changed."""

import sys
from pathlib import Path

MISSING = (
    b"GetPointerFrameTouchInfo",
    b"GetPointerFrameTouchInfoHistory",
    b"GetPointerPenInfo",
    b"GetPointerPenInfoHistory",
    b"SkipPointerFrameMessages",
    b"SetDisplayAutoRotationPreferences",
)


def bridge(plugin: Path) -> None:
    code = plugin.read_bytes()
    for name in MISSING:
        code = code.replace(name + b"\0", b"InSendMessage".ljust(len(name) + 1, b"\0"))
    # Wine has this one, but it fails, and the tests fail on Qt's warning.
    name = b"EnableNonClientDpiScaling\0"
    code = code.replace(name, b"GetDesktopWindow".ljust(len(name), b"\0"))
    plugin.write_bytes(code)


if __name__ == "__main__":
    bridge(Path(sys.argv[1]))
