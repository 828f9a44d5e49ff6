"""The time that GiNaC and PARI/GP take for HPLs, by their own clocks, without their start-up."""

import re
import subprocess
from itertools import pairwise

GINAC_REPEATS = 5
QUICK_SECONDS = 0.2


def _output(command, script, cap):
    try:
        return subprocess.run(command, input=script, capture_output=True, text=True, timeout=cap).stdout
    except subprocess.TimeoutExpired:
        return None


def ginac(words, x, digits, cap):
    """Seconds for all of `words`, the best of a few runs if they are quick; `cap` if they take longer."""
    calls = "".join(f"time(evalf(H({{{','.join(map(str, word))}}},{x})));\n" for word in words)

    def best_of(repeats):
        output = _output(["ginsh"], f"Digits={digits}:\n{calls * repeats}", cap)
        if output is None:
            return cap
        times = [float(time) for time in re.findall(r"^([-+.e\d]+)s$", output, re.MULTILINE)]
        if len(times) != repeats * len(words):
            raise RuntimeError(f"ginsh did not time every call: {output[:200]}")
        return min(sum(times[k : k + len(words)]) for k in range(0, len(times), len(words)))

    seconds = best_of(1)
    return min(seconds, best_of(GINAC_REPEATS)) if seconds < QUICK_SECONDS else seconds


def pari(indices, x, digits, cap):
    """Seconds for `polylogmult` of a word in m-notation; None if it refuses the point or passes `cap`."""
    signs = [1 if index > 0 else -1 for index in indices]
    arguments = [f"{signs[0]}*({x})", *(str(a * b) for a, b in pairwise(signs))]
    call = f"polylogmult({[abs(index) for index in indices]}, [{', '.join(arguments)}])"
    timed = f'until(getabstime() - start > 100, {call}; n++); print(getabstime() - start, " ", n)'
    script = f"default(realprecision, {digits});\nn = 0; start = getabstime(); iferr({timed}, e, print());\n"
    fields = (_output(["gp", "-q", "-f", "-s", "1G"], script, cap) or "").split()
    return int(fields[0]) / int(fields[1]) / 1000 if fields else None
