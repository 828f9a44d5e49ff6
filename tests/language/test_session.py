import sys
from concurrent.futures import ThreadPoolExecutor

import flint
import pytest

import hpl_bridge
from hpl_bridge import EvaluationError, ReadError, Session
from tests.support import shared


def test_parse_does_not_evaluate():
    assert str(hpl_bridge.parse("f[1 + 1]")) == "f[1 + 1]"


def test_definitions_last_and_belong_to_one_session():
    first, second = Session(), Session()
    first.evaluate("a = 1; $HPLAnalyticContinuationSign = -1;")
    assert str(first.evaluate("{a, HPL[{0}, -1]}")) == "{1, (-I)*Pi}"
    assert str(second.evaluate("{a, HPL[{0}, -1]}")) == "{a, I*Pi}"


@pytest.mark.parametrize("failure", ["1/0", "Print[1]"])
def test_a_failed_or_interrupted_call_changes_nothing(failure):
    def interrupt(line):
        raise KeyboardInterrupt

    session = Session(on_print=interrupt)
    session.evaluate("a = 1; f[x_] := 1; 7")
    before = flint.ctx.prec, sys.getrecursionlimit()
    with pytest.raises((EvaluationError, KeyboardInterrupt)):
        session.evaluate(
            f'a = 2\nf[x_] := 2; Begin["A`"]\n$HPLAutoLogExtract = True; Block[{{a}}, {failure}]'
        )
    assert str(session.evaluate("{%, a, f[0], $HPLAutoLogExtract}")) == "{7, 1, 1, False}"
    assert (flint.ctx.prec, sys.getrecursionlimit()) == before


def test_get_finds_a_neighbour_and_errors_point_into_it(tmp_path):
    (tmp_path / "driver.m").write_text('<<HPL`\nrules = Get["data.m"];\nx /. rules')
    (tmp_path / "data.m").write_text("{x -> 3}")
    assert str(Session().load(tmp_path / "driver.m")) == "3"
    (tmp_path / "data.m").write_text("a = 1\n  1/0")
    with pytest.raises(EvaluationError, match=r"data\.m:2:3: division by zero"):
        Session().load(tmp_path / "driver.m")
    (tmp_path / "data.m").write_text("<<driver.m")
    with pytest.raises(EvaluationError, match=r"driver\.m loads itself"):
        Session().load(tmp_path / "driver.m")
    with pytest.raises(ReadError, match=r"absent\.m"):
        Session().load(tmp_path / "absent.m")


def test_print_and_messages_reach_the_callables():
    printed, messages = [], []
    Session(on_print=printed.append, on_message=messages.append).evaluate(
        'f::no = "not `1`"; Do[Print["n = ", 1/2], {2}]; Message[f::no, 3]'
    )
    assert (printed, messages) == (["n = 1/2"] * 2, ["f::no: not 3"])


def test_sessions_run_side_by_side_in_threads():
    def zeta_two(digits):
        return str(hpl_bridge.evaluate(f"N[HPL[{{2}}, 1/3] + HPL[{{2}}, 2/3] + Log[1/3] Log[2/3], {digits}]"))

    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(zeta_two, [10, 200, 20] * 8))
    assert set(results[::3]) == {"1.644934067`10."}
    assert set(results[2::3]) == {"1.6449340668482264365`20."}


def test_the_series_of_a_papers_driver():
    session = Session(on_print=lambda line: None)
    session.load(shared("corpus/hpl_secdec_box2L_eq5.9.m"))
    error = session.evaluate(
        "Max[Abs[CoefficientList[Normal[Series[integral[ep, 5.3, -1.86, 0, Sqrt[0.1]], {ep, 0, 1}]], ep]"
        " - {0.843132761180675 - 3.76596786590913 I, 9.71825646679421 - 10.3899584197383 I}]]"
    )
    assert error.value < 1e-12


def test_updating_a_name_without_a_value_is_only_remarked_on():
    messages = []
    assert str(Session(on_message=messages.append).evaluate("AppendTo[w[1], 2]; w[1]")) == "w[1]"
    assert messages == ["AppendTo::rvalue: w[1] has no value, so it is left as it is"]
