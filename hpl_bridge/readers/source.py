"""A file's bytes as text, whatever saved it."""

import codecs
import os
import sys

from hpl_bridge import limits
from hpl_bridge.errors import ReadError

STANDARD_INPUT = "-"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def source_name(path: str | os.PathLike[str]) -> str:
    """What locations call the file."""
    return "<stdin>" if str(path) == STANDARD_INPUT else str(path)


def read_text(path: str | os.PathLike[str]) -> str:
    """The text of a file, or of standard input for "-", with "\\n" for every line end."""
    data = sys.stdin.buffer.read() if str(path) == STANDARD_INPUT else open(path, "rb").read()
    return data.decode().replace("\r\n", "\n")
