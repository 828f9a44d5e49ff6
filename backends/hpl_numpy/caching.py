"""Keeping tables and machine code between processes. A cache that is damaged or read-only only costs time."""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from importlib.resources import files as package_files
from pathlib import Path

from hpl_bridge import files


@cache
def version() -> str:
    """A digest of this package's source, so that no change to it can meet a stale cache."""
    sources = sorted((path.name, path) for path in package_files(__package__).iterdir() if path.is_file())
    return hashlib.sha256(b"".join(path.read_bytes() for _, path in sources)).hexdigest()


def cached(key: str, make: Callable[[], bytes]) -> bytes:
    """The bytes that `make` gives, from the disk if they were stored under `key`."""
    folder = files.cache_folder("arrays")
    if folder is None:
        return make()
    path = folder / name_for(key)
    if (content := read(path)) is None:
        write(path, content := make())
    return content


def read(path: Path) -> bytes | None:
    """What this version of the package wrote to `path`, if it is intact."""
    with suppress(OSError):
        stored = path.read_bytes()
        content = stored[: -hashlib.sha256().digest_size]
        if stored[len(content) :] == _checksum(path, content):
            return content
    return None


def write(path: Path, content: bytes) -> None:
    with suppress(OSError):
        path.parent.mkdir(parents=True, exist_ok=True)
        with files.replacing(path) as scratch:
            scratch.write_bytes(content + _checksum(path, content))


def name_for(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def _checksum(path: Path, content: bytes) -> bytes:
    return hashlib.sha256(f"{version()} {path.name}".encode() + content).digest()
