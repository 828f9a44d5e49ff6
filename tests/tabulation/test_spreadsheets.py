import pytest

from hpl_bridge import ReadError
from hpl_bridge.expr import S
from hpl_bridge.tabulation.grids import BadPoint
from hpl_bridge.tabulation.spreadsheets import read_points


@pytest.fixture
def read(tmp_path):
    def points(text, encoding="utf-8", names=(S.x, S.y)):
        (tmp_path / "points.csv").write_bytes(text.encode(encoding))
        return read_points(tmp_path / "points.csv", names)

    return points


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
@pytest.mark.parametrize(
    "text",
    [
        "x,y\n0.5,-1200.25\n",
        "x,y\r\n0.5,-1200.25",
        "X,Y\n0.5,-1200.25",
        "X,x,y\n7,0.5,-1200.25",
        "x;y\r\n0,5;-1200,25\r\n",
        "sep=;\nx;y\n0,5;-1.200,25\n",
        "x\ty\n0,5\t−1\u00a0200,25\n",
        '"x","y"\n"0,5","-1200,25"\n',
        'x,y\n0.5,"-1,200.25"\n',
        "Values of x for the fit,,\n,,\nx, y, note\n 0.5 , -1200.25, fine\n,,\n",
        "id,x,,y,\n7,+0.5,,'-1200.25,\n",
        "x y\n0.5   -1200.25\n",
    ],
)
def test_ways_to_save_one_table(read, text, encoding):
    assert read(text, encoding) == ([S.x, S.y], [("0.5", "-1200.25")])


@pytest.mark.parametrize(
    ("text", "cells"),
    [
        ("0.5\n1E-3\n", ["0.5", "1E-3"]),
        ("x\n0,5\n1,234\n", ["0.5", "1.234"]),
        ("x\n1/3\n50%\n0.5+2i\n", ["1/3", "50e-2", "0.5+2I"]),
    ],
)
def test_one_column(read, text, cells):
    assert read(text, names=[S.x])[1] == [(cell,) for cell in cells]


@pytest.mark.parametrize("cell", ["", "n/a", "#DIV/0!", "01/02/2024", "2024-01-02", "1 2", "Pi"])
def test_a_cell_that_is_no_number_fails_alone(read, cell):
    first, second = read(f"x,y\n1,{cell}\n3,4\n")[1]
    assert isinstance(first, BadPoint)
    assert "points.csv:2:2" in first.reason
    assert second == ("3", "4")


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ('x,y\n"1,234",2\n', ":2:1: 1,234 may hold"),
        ("x;y\n2;1.234\n", ":2:2: 1.234 may hold"),
        ("x,y\n0,5,1\n", ":2:1: this row has more cells"),
        ("x,x\n1,2\n", "same name"),
        ("a,b\n1,2\n", "no header row names x, y"),
        ("x,y\n", "no points"),
    ],
)
def test_refusal(read, text, complaint):
    with pytest.raises(ReadError, match=complaint):
        read(text)
