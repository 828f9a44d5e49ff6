import subprocess
import sys

import pytest

from hpl_bridge.algebra.constants import LOG2, PI, tables
from hpl_bridge.algebra.constants.derive.solving import lyndon_words, solve
from hpl_bridge.algebra.constants.named import named
from hpl_bridge.errors import HPLError

X, Y, Z = map(named, "XYZ")


def regenerate(*arguments):
    command = [sys.executable, "-m", "hpl_bridge.algebra.constants.derive", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True)


def files(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_the_low_weights_regenerate_byte_for_byte(tmp_path):
    assert "10/10" in regenerate("-o", tmp_path, "--weight", 5).stderr
    assert len(files(tmp_path)) == 10
    assert files(tmp_path).items() <= files(tables.FOLDER).items()


@pytest.mark.exhaustive
def test_every_table_regenerates_byte_for_byte(tmp_path):
    assert regenerate("-o", tmp_path).returncode == 0
    assert files(tmp_path) == files(tables.FOLDER)


def test_an_output_that_is_no_folder_is_an_error(tmp_path):
    (tmp_path / "file").write_text("kept")
    result = regenerate("-o", tmp_path / "file")
    assert result.returncode == 1
    assert result.stderr.startswith("cannot write the tables")
    assert files(tmp_path) == {"file": b"kept"}


def test_the_tables_are_small():
    assert sum(map(len, files(tables.FOLDER).values())) < 5_000_000


@pytest.mark.parametrize("text", ['{"format": 0}', '{"format": 1, "monom', "[]"])
def test_a_damaged_table_is_an_error(tmp_path, text):
    (tmp_path / "table").write_text(text)
    with pytest.raises(HPLError, match="reinstall"):
        tables.read(tmp_path / "table")


def test_witts_count_of_lyndon_words():
    assert [len(lyndon_words((0, 1, -1), n)) for n in range(1, 8)] == [3, 3, 8, 18, 48, 116, 312]


def test_the_last_unknowns_stay_free():
    assert solve([X, Y, Z], [X + 2 * Z - PI, 3 * Y - X]) == [PI - 2 * Z, (PI - 2 * Z) / 3, Z]


def test_a_relation_within_the_basis_is_an_error():
    with pytest.raises(ArithmeticError, match="not independent"):
        solve([X], [X - PI, X - LOG2])
