import io
import os
import sys
import time

import pexpect
import pyte
import pytest

UP, CTRL_C, CTRL_D = "\x1b[A", "\x03", "\x04"


class Terminal:
    """hpl-bridge on a screen that never reports where its cursor is."""

    def __init__(self, home, **settings):
        environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name}
        environment |= {"TERM": "xterm", "XDG_DATA_HOME": str(home), "TMPDIR": str(home), **settings}
        self.screen = pyte.Screen(100, 200)
        self._stream = pyte.Stream(self.screen)
        self.received = ""
        self.child = pexpect.spawn(
            sys.executable, ["-m", "hpl_bridge"], env=environment, dimensions=(200, 100), encoding="utf-8"
        )
        self.type("", "In[1]:=")

    @property
    def text(self):
        return "\n".join(line.rstrip() for line in self.screen.display).rstrip()

    def type(self, keys, ending):
        """Send `keys`, and wait until the screen ends in `ending`."""
        self.child.send(keys)
        deadline = time.monotonic() + 120
        while not self.text.endswith(ending):
            assert time.monotonic() < deadline, self.text
            if self.child.expect([r"(?s).+", pexpect.TIMEOUT], timeout=1) == 0:
                self.received += self.child.after
                self._stream.feed(self.child.after)

    def status(self, keys):
        self.child.send(keys)
        self.child.expect(pexpect.EOF, timeout=120)
        return self.child.wait()


@pytest.fixture
def terminal(tmp_path):
    opened = []

    def start(home=tmp_path, **settings):
        opened.append(Terminal(home, **settings))
        return opened[-1]

    yield start
    for each in opened:
        each.child.close(force=True)


def test_editing_and_history(terminal):
    first = terminal()
    first.type("myValue = {1,\r2} +\r1\r", "Out[1]= {2, 3}\n\nIn[2]:=")
    first.type("HPLProd\t", "In[2]:= HPLProductExpand")
    first.type("[myV\t", "In[2]:= HPLProductExpand[myValue")
    first.type("]\r", "Out[2]= {2, 3}\n\nIn[3]:=")
    first.type("junk[" + CTRL_C, "junk[\nIn[3]:=")
    first.type("\x1b[200~a = 2;\n\n1/0\na^\n3\x1b[201~\r", "division by zero\nOut[4]= 8\n\nIn[5]:=")
    first.type("Range[10^4]\r", "9999, 10000}\n\nIn[6]:=")
    assert "characters left out" in first.text.replace("\n", "")
    first.type("6 7\r", "Out[6]= 42\n\nIn[7]:=")
    assert "\x1b[6n" not in first.received
    assert first.status(CTRL_D) == 0

    second = terminal()
    second.type(UP, "In[1]:= 6 7")
    second.type("\r", "Out[1]= 42\n\nIn[2]:=")
    assert second.status("Exit[3]\r") == 3


@pytest.mark.parametrize("kind", ["xterm", "dumb"])
def test_an_interrupt_keeps_the_session_as_it_was(terminal, tmp_path, kind):
    (tmp_path / "file").touch()
    session = terminal(tmp_path / "file", TERM=kind)  # No history can be kept under a file.
    session.type("a = 1\r", "Out[1]= 1\n\nIn[2]:=")
    session.type("a = 2; $HPLAutoLogExtract = True; Print[6 7]; Do[a++, {10^6}, {10^6}]\r", "\n42")
    session.type(CTRL_C, "$Aborted\n\nIn[2]:=")
    session.type("{a, %,\r$HPLAutoLogExtract}\r", "Out[2]= {1, 1, False}\n\nIn[3]:=")
    assert ("\x1b" in session.received) == (kind == "xterm")
    assert session.status("Quit\r") == 0


def test_a_plot_goes_to_the_desktop_s_viewer(terminal, tmp_path):
    for name in ("xdg-open", "open"):
        (tmp_path / name).write_text('#!/bin/sh\necho "$1" > "$1.seen"\n')
        (tmp_path / name).chmod(0o755)
    session = terminal(PATH=f"{tmp_path}{os.pathsep}{os.environ['PATH']}", DISPLAY="none")
    session.type("Plot[x, {x, 0, 1}]\r", "Out[1]= -Graphics-\n\nIn[2]:=")
    [picture] = tmp_path.glob("*/plot-1.png")
    assert str(picture) in session.text.replace("\n", "")
    deadline = time.monotonic() + 60
    while not picture.with_suffix(".png.seen").exists():
        assert time.monotonic() < deadline
        time.sleep(0.05)


@pytest.fixture
def piped(command, monkeypatch):
    def run(text):
        monkeypatch.setattr(sys, "stdin", io.StringIO(text))
        return command()

    return run


@pytest.mark.parametrize(
    ("typed", "printed"),
    [
        ("", ""),
        ("1 +\n2\n\n% + 1", "Out[1]= 3\nOut[2]= 4\n"),
        ("x;\ny\n{%, %%, %1}\n", "Out[2]= y\nOut[3]= {y, x, x}\n"),
        ('(* a\ncomment *)\n"a\nb"\n', 'Out[1]= "a\\nb"\n'),
        ("1/0\nf[1,)\n2\nQuit\n3\n", "Out[1]= 2\n"),
        ("Length[{\n" + "HPL[{1, 0}, x],\n" * 3000 + "0}]\n1\n", "Out[1]= 3001\nOut[2]= 1\n"),
    ],
    ids=range(6),
)
def test_input_that_is_no_terminal(piped, typed, printed):
    assert piped(typed)[:2] == (0, printed)


def test_input_that_stops_too_soon_is_reported(piped):
    assert "In[1]:1:2" in piped("f[1,\n").err


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("HPLProductExpnad[x]", "HPLProductExpand"),
        ("hpl[{1}, x]", "HPL"),
        ("HLP[{1}, x]", "HPL"),
        ("sqrt[2]", "Sqrt"),
        ("x // Simplfy", "Simplify"),
        ("$HPLAutoLogExtrct = True", "$HPLAutoLogExtract"),
    ],
)
def test_a_misspelt_builtin_gets_one_hint(piped, typed, meant):
    [hint] = piped(f"{typed}\n{typed}\n").err.splitlines()
    assert hint.endswith(f"did you mean {meant}?")


@pytest.mark.parametrize(
    "typed",
    ["f[x] H[0, x] S[1, n] G[0, x] Li[2, x] zeta[3] gamma[1] Pqq[x] result[1] coeff[2] hpl", "sqrt[x_] := x"],
)
def test_ordinary_names_get_no_hint(piped, typed):
    assert piped(typed).err == ""
