"""A file's bytes as text, whatever saved it."""

import codecs
import os
import re
import sys
from typing import BinaryIO

from hpl_bridge import limits
from hpl_bridge.errors import ReadError
from hpl_bridge.readers import impostors
from hpl_bridge.readers.text import unify_line_ends

StrPath = str | os.PathLike[str]

_STANDARD_INPUT = "-"
_SAMPLE_BYTES = 4096
_CHUNK_BYTES = 1 << 24
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
}
# From the surrogates that stand for bytes which are not UTF-8, to their Windows-1252 or Latin-1 meaning.
_WESTERN = {0xDC00 + byte: bytes([byte]).decode("cp1252", "ignore") or chr(byte) for byte in range(128, 256)}


def source_name(path: StrPath) -> str:
    """What messages call the file."""
    return "<stdin>" if str(path) == _STANDARD_INPUT else os.fspath(path)


def read_text(path: StrPath) -> str:
    """The text of a file, or of standard input for "-", with "\\n" for every line end."""
    name = source_name(path)
    try:
        if str(path) == _STANDARD_INPUT:
            return decode(_read_all(sys.stdin.buffer), name)
        limits.FILE_BYTES.check(os.path.getsize(path))
        with open(path, "rb") as file:
            return decode(_read_all(file), name)
    except OSError as error:
        raise ReadError(f"cannot read {name}: {(error.strerror or str(error)).lower()}") from None


def decode(data: bytes, name: str) -> str:
    """The text in `data`; an error that says what `name` is, if it is no input of ours."""
    sample = data[:_SAMPLE_BYTES]
    impostors.refuse_by_signature(sample.decode("latin-1"), name)
    if encoding := _wide_encoding(sample):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError as error:
            raise ReadError(f"{name} is damaged {encoding.upper()} text, at byte {error.start}") from None
    else:
        text = _decode_narrow(data.removeprefix(codecs.BOM_UTF8))
    text = text.lstrip("\ufeff").rstrip("\0")
    impostors.refuse_by_signature(text[:_SAMPLE_BYTES], name)
    if "\0" in text:
        raise ReadError(f"{name} is a binary file, not text")
    return unify_line_ends(text)


def _read_all(file: BinaryIO) -> bytes:
    data = bytearray()
    while chunk := file.read(_CHUNK_BYTES):
        data += chunk
        limits.FILE_BYTES.check(len(data))
    return bytes(data)


def _wide_encoding(sample: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if sample.startswith(mark):
            return encoding
    # Formulas are mostly ASCII, whose high byte in UTF-16 is zero.
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if abs(even - odd) > len(sample) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decode_narrow(data: bytes) -> str:
    """UTF-8 whose stray bytes are Western letters; or Western throughout, if most are stray."""
    text = data.decode("utf-8", "surrogateescape")
    stray = len(re.findall("[\udc80-\udcff]", text))
    if not stray:
        return text
    if stray > len(re.findall("[^\0-\x7f\udc80-\udcff]", text)):
        text = data.decode("ascii", "surrogateescape")
    return text.translate(_WESTERN)
