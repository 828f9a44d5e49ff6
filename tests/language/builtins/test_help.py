import pytest

from hpl_bridge import Session
from hpl_bridge.language.declaration import all_builtins


def printed(text):
    lines = []
    Session(on_print=lines.append).evaluate(text)
    return "\n".join(lines)


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("?HPLInt", "In:= HPLInt[HPL[{1}, x]^2/x, x]\n  Out= 2*HPL[{2, 1}, x]"),
        ("Information[Integrate]", "Options: Assumptions"),
        ("?HPL*", "HPLProductExpand"),
        ("?*Expand", "HPLProductExpand"),
        ("?HPL`*", "MZV"),
        ("b = 1\n?Global`*", "b = 1"),
        ('f::usage = "f[x] doubles x."\n?f', "f[x] doubles x."),
        ("f[0] = 1\nf[n_] := n f[n - 1]\n?f", "f[0] := 1\nf[n_] := n*f[n - 1]"),
        ("Do[c[i] = i, {i, 50}]\n?c", "... and 30 more"),
        ("?HPLInnt", "Did you mean HPLInt?"),
        ("?AiryAi", "not a builtin of hpl-bridge"),
        ("?Nothing*AtAll", "No name matches"),
    ],
)
def test_information(text, part):
    assert part in printed(text)


def test_every_builtin_has_its_help():
    for declared in all_builtins().values():
        assert declared.example[1] in printed(f'Information["{declared.name}"]')
