"""Read users' files within a limit, and write files whole or not at all."""

import contextlib
import gc
import os
import secrets
import shutil
from collections.abc import Iterator
from pathlib import Path

from distfree_tools.errors import UnreadableFile, UsageError


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, if it is within `limit` bytes."""
    try:
        with path.open("rb") as stream:
            content = stream.read(limit + 1)
    except OSError as error:
        raise UnreadableFile(f"cannot read {path}: {error.strerror}") from None
    if len(content) > limit:
        raise UnreadableFile(f"{path} is larger than the limit of {limit // 10**6} MB")
    return content


@contextlib.contextmanager
def loading() -> Iterator[None]:
    """Pause the collector, which would scan a growing heap many times and find nothing to free."""
    was_collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_collecting:
            gc.enable()


def require_writable(path: Path) -> None:
    """Fail before a long run, not after it."""
    if path.is_dir() or not os.access(path if path.exists() else path.parent, os.W_OK):
        cause = "it is a folder" if path.is_dir() else "its folder is missing or read-only"
        raise UsageError(f"cannot write {path}: {cause}")


def write_atomically(path: Path, content: str | bytes) -> None:
    """Write beside the file and rename, so that a crash leaves the old content in place."""
    data = content.encode(errors="backslashreplace") if isinstance(content, str) else content
    try:
        if path.exists() and not path.is_file():  # a pipe or a device cannot be replaced
            path.write_bytes(data)
            return
        target = path.resolve()
        draft = target.with_name(f".{target.name}.{secrets.token_hex(4)}")
        try:
            with draft.open("xb") as stream:
                stream.write(data)
                stream.flush()
                os.fsync(stream.fileno())
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise UsageError(f"cannot write {path}: {error.strerror}") from None
