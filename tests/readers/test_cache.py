import os
from concurrent.futures import ThreadPoolExecutor
from unittest.mock import Mock

import pytest

from hpl_bridge.expr import S
from hpl_bridge.readers import cache
from hpl_bridge.readers.load import read_file
from hpl_bridge.readers.mathematica import read_statements

TEXT = f'f[x_] := {{\n -1/3 -> "α\\n", 1.5`20 - 2 I == 0.1 g[][0``5]}};\n{"7" * cache.SMALLEST_TEXT}'


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("HPL_BRIDGE_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache" / "parsed"


def was_parsed(text=TEXT, syntax="mathematica", source="a.m"):
    """Load `text`, check the result, and tell whether it took parsing."""
    expected = read_statements(text, source)
    parse = Mock(return_value=expected)
    assert cache.remembered(text, syntax, source, parse) == expected
    return parse.called


def test_parsed_once_under_any_name():
    assert [was_parsed(), was_parsed(), was_parsed(source="b.m")] == [True, False, False]


def test_keyed_by_content_syntax_and_version(monkeypatch):
    assert was_parsed() and was_parsed(TEXT + "1") and was_parsed(syntax="maple")
    monkeypatch.setattr(cache, "_version", lambda: b"another")
    assert was_parsed()


@pytest.mark.parametrize(
    "damage", [lambda b: b"", lambda b: b[:32], lambda b: b[:-9], lambda b: b[:40] + b"?" + b[41:]]
)
def test_damage_heals(folder, damage):
    was_parsed()
    [entry] = folder.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [was_parsed(), was_parsed()] == [True, False]


def test_folder_that_cannot_be_written(folder):
    folder.parent.write_text("a file is in the way")
    assert was_parsed() and was_parsed()


def test_turned_off(monkeypatch):
    monkeypatch.setenv("HPL_BRIDGE_CACHE", "off")
    assert was_parsed() and was_parsed()


def test_concurrent_loads_leave_one_entry(folder, tmp_path):
    path = tmp_path / "a.m"
    path.write_text(TEXT, encoding="utf-8")
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(read_file, [path] * 16)) == [read_statements(TEXT, str(path))] * 16
    assert len(list(folder.iterdir())) == 1


def test_longest_unused_entry_makes_room(folder, monkeypatch):
    was_parsed(TEXT + "1"), was_parsed(TEXT + "2")
    for entry in folder.iterdir():
        os.utime(entry, (0, 0))
    monkeypatch.setattr(cache, "FOLDER_BYTES", 2.5 * entry.stat().st_size)
    assert [was_parsed(TEXT + digit) for digit in "1312"] == [False, True, False, True]


def test_readings_are_reported_again_and_kept_names_are_not_mixed_up(tmp_path):
    path = tmp_path / "a.m"
    path.write_text(f"z3 (* {'.' * cache.SMALLEST_TEXT} *)")
    for _ in range(2):
        readings = []
        assert str(read_file(path, None, readings.append)[0].expr) == "Zeta[3]"
        assert readings == ["reading z3 as Zeta[3]"]
        assert read_file(path, keep=[S.z3])[0].expr is S.z3
