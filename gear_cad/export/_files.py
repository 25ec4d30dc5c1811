"""Files that appear whole or not at all."""

import contextlib
import os
import uuid
from collections.abc import Iterator, Mapping
from pathlib import Path

from gear_cad.geometry._errors import GearError, show

_STAGING_PREFIX = ".gear-cad-"


@contextlib.contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or error
        raise GearError(
            f"cannot write to {str(path)!r}: {cause}; choose another place, or close the program that holds it", "out"
        ) from None


def prepare_folder(folder: Path) -> None:
    """Make the folder and prove that it takes files, before any slow work is done for it."""
    with explained(folder):
        folder.mkdir(parents=True, exist_ok=True)
        _stage(folder, b"").unlink()


def remove_staged(folder: Path) -> None:
    """Clear away files whose writer was killed before it could move them into place."""
    for path in folder.glob(_STAGING_PREFIX + "[0-9a-f]" * 32):
        with contextlib.suppress(OSError):
            path.unlink()


def _stage(folder: Path, content: bytes) -> Path:
    staged = folder / f"{_STAGING_PREFIX}{uuid.uuid4().hex}"
    try:
        if not _stage_unnamed(staged, content):
            staged.write_bytes(content)
    except BaseException:
        staged.unlink(missing_ok=True)
        raise
    return staged


def _stage_unnamed(staged: Path, content: bytes) -> bool:
    """On Linux a file can be filled before it has a name, so that even a kill leaves no part of it."""
    try:
        with contextlib.ExitStack() as stack:
            folder = os.open(staged.parent, os.O_RDONLY)
            stack.callback(os.close, folder)
            file = stack.enter_context(open(os.open(staged.parent, os.O_TMPFILE | os.O_WRONLY, 0o666), "wb"))
            file.write(content)
            file.flush()
            os.link(f"/proc/self/fd/{file.fileno()}", staged.name, dst_dir_fd=folder, follow_symlinks=True)
    except (AttributeError, OSError):
        return False
    return True


def write_whole(files: Mapping[Path, bytes]) -> list[Path]:
    """Write every file under a hidden name first, then move them all into place."""
    staged: dict[Path, Path] = {}
    try:
        for path, content in files.items():
            with explained(path):
                if path.is_dir():
                    raise IsADirectoryError(0, f"a folder named {show(path.name)} is in the way")
                path.parent.mkdir(parents=True, exist_ok=True)
                staged[path] = _stage(path.parent, content)
        for path, hidden in staged.items():
            with explained(path):
                hidden.replace(path)
    finally:
        for hidden in staged.values():
            hidden.unlink(missing_ok=True)
    return list(files)
