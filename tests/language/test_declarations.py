import pytest

from hpl_bridge import Session
from hpl_bridge.language.declaration import all_builtins

BUILTINS = sorted(all_builtins().values(), key=lambda declared: declared.name)


@pytest.mark.parametrize("declared", BUILTINS, ids=lambda declared: declared.name)
def test_the_example_gives_its_result(declared):
    text, result = declared.example
    assert str(Session(on_print=lambda line: None).evaluate(text)) == result
