"""Derive the tables of exact constants afresh."""

import argparse
import sys
from pathlib import Path

from tqdm import tqdm

from hpl_bridge.algebra.constants import tables
from hpl_bridge.algebra.constants.derive.steps import derive, steps
from hpl_bridge.files import replacing


def main() -> None:
    highest = tables.NON_ALTERNATING_WEIGHT
    parser = argparse.ArgumentParser(prog=f"python -m {__package__}", description=__doc__)
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        default=tables.FOLDER,
        metavar="FOLDER",
        help="default: the package's own",
    )
    parser.add_argument(
        "--weight", type=int, choices=range(1, highest + 1), default=highest, metavar="N", help="stop after N"
    )
    arguments = parser.parse_args()
    try:
        arguments.output.mkdir(parents=True, exist_ok=True)
        # Tables of different weights share a basis, so none is written until all are known.
        texts = dict(tqdm(derive(arguments.weight), total=len(steps(arguments.weight)), unit="table"))
        for name, text in texts.items():
            with replacing(arguments.output / name) as path:
                path.write_bytes(text.encode("ascii"))
    except OSError as error:
        sys.exit(f"cannot write the tables to {arguments.output}: {error.strerror}")
    except KeyboardInterrupt:
        sys.exit("interrupted")


if __name__ == "__main__":
    main()
