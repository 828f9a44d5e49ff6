"""The package's rewrites, beside FORM and SymPy. Each is timed in a process of its own, with cold caches."""

import resource
import subprocess
import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path

from harness import CORPUS, best_time, print_table, verdict

from hpl_bridge import Session

LEFT, RIGHT = "1, -1, 0, 1, 0, -1", "0, -1, 1, 1, -1, 0"
ALL_WORDS = "HPL[#, x] & /@ Tuples[{1, 0, -1}, 6]"
# Among the dearest of their kinds: no zero, so that every letter splits under 1/x; and the largest content.
WEIGHT_EIGHT = (
    "{1, -1, 1, 1, -1, 1, -1, -1}",
    "{1, -1, 0, 1, -1, 1, 0, 0}",
    "{minus, minus, minus, minus, minus, minus, minus, plus}",
    "{minus, 1, plus, -1, minus, plus, 0, minus}",
)
REWRITES = {
    "1/x": "HPLArgTransform[{}, x -> 1/x]",
    "(1-x)/(1+x)": "HPLArgTransform[{}, x -> (1 - x)/(1 + x)]",
    "minimal set": "HPLReduceToMinimalSet[{}]",
}
TMD = CORPUS / "hpl_tmdpdf_n3lo_quark.m"


def in_new_process(function: Callable[..., float], *arguments: object) -> float:
    """The best of three timings, each in a process that has done nothing else."""
    with ProcessPoolExecutor(1, get_context("spawn"), max_tasks_per_child=1) as pool:
        return min(pool.submit(function, *arguments).result() for _ in range(3))


def prepared(operand: str, path: Path | None) -> Session:
    session = Session(on_message=lambda line: None)
    if path:
        session.load(path)
    session.evaluate(f"operand = {operand};")
    return session


def ours(rewrite: str, operand: str, path: Path | None = None) -> float:
    session = prepared(operand, path)
    return best_time(lambda: session.evaluate(rewrite.format("operand")), repeat=1)


def sympy_expand(operand: str, path: Path) -> float:
    import sympy

    from hpl_sympy import to_sympy

    expression = to_sympy(prepared(operand, path).evaluate("operand"))
    return best_time(lambda: sympy.expand(expression), repeat=1)


def whole_process(*command: str) -> float:
    """The CPU time of a program, from its start to its last line of output."""

    def children() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    return best_time(lambda: subprocess.run(command, check=True, capture_output=True), clock=children)


def form_shuffle() -> float:
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "shuffle.frm"
        script.write_text(f"CFunction H;\nLocal F = H({LEFT})*H({RIGHT});\nShuffle H;\nPrint;\n.end\n")
        return whole_process("form", "-t", folder, str(script))


def row(
    task: str, seconds: float, target: float, peer: str = "", theirs: float = 0, lead: float = 0
) -> tuple:
    wanted = f"under {target} s" + (f", {lead}x the peer" if lead else "")
    met = seconds < target and theirs >= lead * seconds
    return task, seconds, peer and f"{peer}: {theirs:.3g} s", peer and theirs / seconds, wanted, verdict(met)


def main() -> None:
    product = in_new_process(ours, "HPLProductExpand[{}]", f"HPL[{{{LEFT}}}, x] HPL[{{{RIGHT}}}, x]")
    rows = [row("product of two weight-6 words", product, 0.1, "form, whole process", form_shuffle())]
    for name in ("1/x", "minimal set"):
        rows.append(row(f"729 weight-6 words, {name}", in_new_process(ours, REWRITES[name], ALL_WORDS), 10))
    for name, rewrite in REWRITES.items():
        commands = [("-m", "hpl_bridge", "eval", rewrite.format(f"HPL[{word}, x]")) for word in WEIGHT_EIGHT]
        slowest = max(whole_process(sys.executable, *command) for command in commands)
        rows.append(row(f"slowest of {len(commands)} weight-8 words, {name}, whole process", slowest, 2))
    if TMD.exists():
        theirs = in_new_process(sympy_expand, "TMDpdfqg[z]", TMD)
        for function in ("HPLProductExpand", "HPLSimplify"):
            seconds = in_new_process(ours, function + "[{}]", "TMDpdfqg[z]", TMD)
            rows.append(row(f"{function}[TMDpdfqg[z]]", seconds, 5, "sympy.expand", theirs, lead=5))
    print_table(("task", "seconds", "peer", "peer / ours", "target", ""), rows)


if __name__ == "__main__":
    main()
