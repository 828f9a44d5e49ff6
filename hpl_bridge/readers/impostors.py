"""Files that are taken for Mathematica text, and what they really are."""

import re

from hpl_bridge.errors import ReadError

_SIGNATURES = {
    r"M[0-9V]R[0-9]\r?\n": "a Maple binary save; read it in Maple, and save it under a name ending in .mpl",
    r"\(\*This is a [\w ]+ binary dump file": "a Mathematica DumpSave (.mx) file; write it again with Save",
    r"\(\*!1[A-Za-z]!\*\)": "a package scrambled by Mathematica's Encode",
    r'"?1:eJ': "the output of Mathematica's Compress; Uncompress it, and write it with Put",
    r"8C?:[fx]": "a Wolfram exchange (WXF) file; write it again with Put",
    r"MATLAB \d\.\d MAT-file": "a MATLAB data file",
    r"\x1f\x8b": "a gzip archive; unpack it first",
    r"BZh\d1AY": "a bzip2 archive; unpack it first",
    r"\xfd7zXZ": "an xz archive; unpack it first",
    r"PK\x03\x04": "a zip archive; unpack it first",
    r"(?s:.{257})ustar[\0 ]": "a tar archive; unpack it first",
    r"%PDF-": "a PDF document",
    r"%!PS": "a PostScript document",
    r"\{\\rtf": "an RTF document; save it as plain text",
    r"(?i:\s*<(?:!doctype html|html|head|body)\b)": "an HTML page; download the raw file instead",
    r"\s*<\?xml": "an XML document",
    r"(?:\s|%.*\n)*+\\documentclass": "a LaTeX document",
    r"version https://git-lfs": "a Git LFS pointer; fetch the file with git lfs pull",
}
_COMMENTS_AND_STRINGS = r'(?s)\(\*.*?(?:\*\)|\Z)|"[^"]*"'
_MATLAB = r"""(?mx)
    \A\s*%  # A comment. To Mathematica, the last result, before there is one.
  | ^[ \t]*%+[ \t]*[A-Za-z]+[ ][A-Za-z]+[ ][A-Za-z]
  | ^[ \t]*function[ \t]+(?:\[[^]\n]*\][ \t]*=|\w+[ \t]*[=(])
  | ^[ \t]*(?:end|endif|endfor|endfunction|clc|clear[ ]all|close[ ]all|hold[ ]on);?[ \t]*$
  | ^[ \t]*(?:(?:disp|fprintf|plot)\(|syms[ ][a-z])
  | =[ \t]*(?:(?:linspace|zeros|ones|@)\(|\[)
  | [A-Za-z)]\.[*^]
"""
_SAMPLE_CHARACTERS = 20_000


def refuse_by_signature(start: str, name: str) -> None:
    for signature, kind in _SIGNATURES.items():
        if re.match(signature, start):
            raise ReadError(f"{name} is not Mathematica text: it is {kind}")


def refuse_matlab(text: str, name: str) -> None:
    """MATLAB shares the suffix .m, and much of it would pass as products: `% a comment`, `f(x)`."""
    sample = text[:_SAMPLE_CHARACTERS]
    if not name.lower().endswith(".m") or sample.lstrip().startswith("(*"):
        return
    if re.search(_MATLAB, re.sub(_COMMENTS_AND_STRINGS, '""', sample)):
        raise ReadError(f"{name} is not Mathematica text: it is a MATLAB or Octave script")
