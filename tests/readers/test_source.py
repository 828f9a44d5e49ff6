import gzip
import io

import pytest

from hpl_bridge import limits
from hpl_bridge.errors import LimitError, ReadError
from hpl_bridge.readers.load import read_file
from hpl_bridge.readers.source import read_text

TEXT = "(* Maître *)\na = 2 × x²\n"
SAVED = [
    *[
        TEXT.encode(name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "latin-1")
    ],
    b"\xfe\xff" + TEXT.encode("utf-16-be"),
    TEXT.replace("\n", "\r\n").encode("utf-16"),
    TEXT.replace("\n", "\r").encode(),
    TEXT.encode().replace("î".encode(), b"\xee"),
]
IMPOSTORS = [
    (b'M7R0\nI"f6"-%$sinG6#%"xG', "a Maple binary save"),
    (b"(*This is a Mathematica binary dump file. It can be loaded with Get.*)\0\1", "DumpSave"),
    (gzip.compress(b"a = 1"), "gzip"),
    (b"%PDF-1.5\n%\xd0\xd4", "PDF"),
    (b"\n<!DOCTYPE html>\n<html>", "HTML"),
    ("<html>".encode("utf-16"), "HTML"),
    (b"\x7fELF\2\1\1\0\0\0\0\0\0\0\0\0\3\0", "binary"),
    (TEXT.encode("utf-16")[:-1], "damaged UTF-16"),
    (b"% Dilogarithm\ny = li2(x)\n", "MATLAB"),
    (b"function y = li2(x)\n  y = x;\n", "MATLAB"),
    (b"x = 1;\nfor k = 1:3\n  x = x*k;\nend\n", "MATLAB"),
    (b"x = linspace(0, 1);\ny = x.^2;\n", "MATLAB"),
]
NOT_MATLAB = ["a = 1\n% + 1\n%% x\n", "function = f(x)\nend = 2.*x\n", 'a = "\nend\n" (*\n% of the sum *)']


@pytest.fixture
def saved(tmp_path):
    def save(data):
        (tmp_path / "a.m").write_bytes(data)
        return tmp_path / "a.m"

    return save


@pytest.mark.parametrize("data", SAVED)
def test_encodings(saved, data):
    assert read_text(saved(data)) == TEXT


def test_windows_code_page(saved):
    assert read_text(saved(b"1 \x96 x \x81")) == "1 – x \x81"


def test_standard_input(monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(TEXT.encode("utf-16"))))
    assert [str(statement.location) for statement in read_file("-")] == ["<stdin>:2:1"]


@pytest.mark.parametrize(("data", "kind"), IMPOSTORS)
def test_impostor_is_named(saved, data, kind):
    with pytest.raises(ReadError, match=rf"a\.m is .*{kind}"):
        read_file(saved(data))


@pytest.mark.parametrize("text", NOT_MATLAB)
def test_mathematica_is_not_taken_for_matlab(saved, text):
    assert read_file(saved(text.encode()))


def test_empty_file_is_reported(saved):
    path, reports = saved(b"(* nothing *)"), []
    assert read_file(path, report=reports.append) == []
    assert reports == [f"{path} holds no input"]


def test_missing_file_and_directory(tmp_path):
    with pytest.raises(ReadError, match=r"cannot read .*absent\.m: no such file"):
        read_text(tmp_path / "absent.m")
    with pytest.raises(ReadError, match="is a directory"):
        read_text(tmp_path)


def test_limit_on_size(saved, monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", limits.FILE_BYTES._replace(value=4))
    with pytest.raises(LimitError, match="bytes of an input file"):
        read_text(saved(b"a = 1"))
