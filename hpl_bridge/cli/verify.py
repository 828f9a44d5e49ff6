"""Test each identity in a file with balls.

An identity is an ==, or a rule or definition whose left side is an HPL-like call. "false" is proved: the
difference of the two sides excludes zero. "holds" is evidence, not proof: the sides agree to so many digits
of their largest term. The exit status is 0 only if there is an identity and all hold.

example:
  echo 'HPL[{1, 1}, x] == Log[1 - x]^2/2' | hpl-bridge verify -
"""

import argparse
import json
from collections import Counter
from pathlib import Path

from hpl_bridge.audit.verdicts import Point, Verdict, Verifier
from hpl_bridge.cli import FAILED, options
from hpl_bridge.cli.workspace import Workspace
from hpl_bridge.expr.quotation import brief
from hpl_bridge.progress import print_above_bar, progress
from hpl_bridge.readers.load import read_file


def declare(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="a result file or a notebook; - is standard input"
    )
    options.add_digits(parser, "compare the sides to N digits (default: %(default)s)", default=30)
    parser.add_argument("--json", action="store_true", help="print one JSON object instead of lines")
    options.add_session(parser)


def run(arguments: argparse.Namespace) -> int:
    workspace = Workspace(arguments)
    kernel = workspace.kernel
    kernel.on_print = kernel.on_message
    keep = {*workspace.kept, *kernel.definitions.values, *kernel.definitions.rules}
    statements = read_file(
        arguments.file, arguments.notation, kernel.on_message, keep=keep, even_if_defined=True
    )
    verifier = Verifier(kernel, workspace.point, arguments.digits)
    verdicts = []
    with kernel.sources.inside(arguments.file):
        for identity in progress(verifier.identities(statements), "identities"):
            verdicts.append(verifier.verdict(identity))
            if not arguments.json:
                print_above_bar(_line(verdicts[-1]))
    counts = Counter(verdict.outcome for verdict in verdicts)
    totals = {"hold": counts["holds"], "false": counts["false"], "undecided": counts["undecided"]}
    if arguments.json:
        print(json.dumps({**totals, "identities": [_record(verdict) for verdict in verdicts]}, indent=1))
    else:
        print(", ".join(f"{count} {outcome}" for outcome, count in totals.items()))
    if not verdicts:
        kernel.on_message("no identity was found: neither an == nor a rule or a definition for an HPL")
    return workspace.status if verdicts and counts["holds"] == len(verdicts) else FAILED


def _line(verdict: Verdict) -> str:
    start = f"{verdict.identity.location}: {verdict.outcome}: {brief(verdict.identity.left)}"
    where = "; ".join(_text(point) for point in verdict.points)
    where = where and f" at {where}"
    if verdict.outcome == "holds":
        return f"{start}: the sides agree to {verdict.digits} digits{where} (evidence, not proof)"
    if verdict.outcome == "false":
        return f"{start}: proved{where}: the difference is {verdict.difference}"
    return f"{start}: {verdict.reason}"


def _text(point: Point) -> str:
    return ", ".join(f"{name} = {value}" for name, value in point.items())


def _record(verdict: Verdict) -> dict[str, object]:
    source, line, column = verdict.identity.location
    return {
        "file": source,
        "line": line,
        "column": column,
        "left": str(verdict.identity.left),
        "verdict": verdict.outcome,
        "points": [{str(name): str(value) for name, value in point.items()} for point in verdict.points],
        "digits": verdict.digits,
        "difference": verdict.difference and str(verdict.difference),
        "reason": verdict.reason,
    }
