"""Judges Frobenius against mpmath on random problems. The sweeps beside this file supply the problems.

The product runs in one process of its own, `Frobenius.Benchmarks evaluate`, which answers a line of JSON with another.
"""
import argparse
import json
import math
import pathlib
import random
import signal
import subprocess
import sys
from collections import defaultdict
from dataclasses import dataclass, field
from typing import Callable

from mpmath import mp, mpf

BENCHMARKS = pathlib.Path(__file__).parent.parent / "Frobenius.Benchmarks"
UNIT = mpf(2) ** -52
BOUND = 4
SECONDS_FOR_A_VALUE = 3


@dataclass
class Problem:
    """One solution of y^(n) + sum of p[i](x) y^(i) = g, with its true values."""

    kind: str
    equation: str
    where: str
    interval: tuple
    definition: str
    truth: Callable
    p: list
    points: list
    at: float = 0
    may_be_nan: Callable = field(default=lambda x: False)
    length_of_right_side: Callable = field(default=lambda x: mp.inf)
    derivatives: list = field(default_factory=list)  # f', f'', ... where they are known, in place of differences


class Product:
    def __init__(self, command):
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def evaluate(self, problem):
        request = {
            "equation": problem.equation,
            "where": problem.where,
            "at": repr(problem.at),
            "from": repr(problem.interval[0]),
            "to": repr(problem.interval[1]),
            "definition": problem.definition,
            "points": [repr(x) for x in problem.points],
        }
        print(json.dumps(request), file=self.process.stdin, flush=True)
        return json.loads(self.process.stdout.readline())


def out_of_time(*_):
    raise TimeoutError


def jet(problem, x):
    """The true f, f', ... at x, from a polynomial through points near it, and the local length."""
    order = len(problem.p)
    lengths = [abs(p(x)) ** (mpf(-1) / (order - i)) for i, p in enumerate(problem.p) if p(x)]
    length = min([abs(x - problem.at), problem.length_of_right_side(x), *lengths])
    count = max(order, 2) + 1
    if problem.derivatives:
        return [f(x) for f in [problem.truth, *problem.derivatives][:count]], length
    step = min(length, abs(x)) * mpf(10) ** -14
    nodes = range(count)
    fit = mp.lu_solve([[k**j for j in nodes] for k in nodes], [problem.truth(x + k * step) for k in nodes])
    return [mp.factorial(j) * fit[j] / step**j for j in nodes], length


def error_in_units(got, true, scale):
    """What overflows must be infinite, and a subnormal result may be off by its last place."""
    if math.isnan(got):
        return math.inf
    if math.isinf(got):
        return 0 if math.copysign(1, got) * true + BOUND * UNIT * scale > sys.float_info.max else math.inf
    return float(max(abs(got - true) - mpf(2) ** -1074, 0) / (UNIT * scale)) if scale else abs(got) * math.inf if got else 0


def errors_at(problem, x, results):
    """The errors of the value and of the derivative, or none if mpmath has no answer in time."""
    signal.setitimer(signal.ITIMER_VIRTUAL, SECONDS_FOR_A_VALUE)
    try:
        with mp.workdps(40 + 14 * max(len(problem.p), 2) + 4 * abs(int(math.log10(abs(x))))):
            derivatives, length = jet(problem, mpf(x))
            scales = [max(length**m * abs(derivatives[d + m]) for m in range(len(derivatives) - 1)) for d in (0, 1)]
            # Differences cannot see a derivative that is far smaller than the value.
            resolved = (0, 1) if problem.derivatives or scales[1] * length > scales[0] * mpf(10) ** -18 else (0,)
            return [error_in_units(results[d], derivatives[d], scales[d]) for d in resolved]
    except (TimeoutError, ValueError, OverflowError, ZeroDivisionError, mp.NoConvergence):
        return []
    finally:
        signal.setitimer(signal.ITIMER_VIRTUAL, 0)


def telling_points(rows, count, rng):
    """Points next to an edge of the range of a double, points within it, and a few beyond it."""
    def is_in_range(row):
        return 0 < abs(row[1][0]) < math.inf

    edges = [row for pair in zip(rows, rows[1:]) if is_in_range(pair[0]) != is_in_range(pair[1]) for row in pair]
    inside = [row for row in rows if is_in_range(row)]
    beyond = [row for row in rows if not is_in_range(row)]
    groups = [(inside, count), (edges, 4), (beyond, 2)]
    return [row for group, most in groups for row in rng.sample(group, min(most, len(group)))]


def judge(problem, answer, count, rng):
    """'right', 'wrong', 'refused' or 'unjudged', with what there is to say."""
    if "refusal" in answer:
        return "refused", answer["refusal"]

    def rows(key):
        parsed = sorted((float(x), [float(value), float(slope)]) for x, value, slope in answer[key])
        return [row for row in parsed if not (any(map(math.isnan, row[1])) and problem.may_be_nan(row[0]))]

    errors, failures = [], 0
    for x, results in rows("seams") + telling_points(rows("values"), count, rng):
        found = errors_at(problem, x, results) if failures < 2 else []
        failures += not found
        errors += [(error, x) for error in found]
    if not errors:
        return "unjudged", ""
    worst, x = max(errors)
    return ("right" if worst <= BOUND else "wrong"), f"{worst:.3g} units at {x!r}"


def run(draw, points_per_problem):
    """Draws problems with draw(rng, index), prints a line for each, and then the counts."""
    parser = argparse.ArgumentParser()
    parser.add_argument("count", type=int)
    parser.add_argument("--first", type=int, default=0, help="the index, and so the seed, of the first problem")
    parser.add_argument("--product", default=f"dotnet run -c Release --project {BENCHMARKS} -- evaluate")
    options = parser.parse_args()
    signal.signal(signal.SIGVTALRM, out_of_time)
    product = Product(options.product.split())
    times = defaultdict(list)
    for index in range(options.first, options.first + options.count):
        rng = random.Random(index)
        problem = draw(rng, index)
        answer = product.evaluate(problem)
        verdict, detail = judge(problem, answer, points_per_problem, rng)
        times[problem.kind, verdict].append(answer["seconds"])
        asked = f"{problem.kind} {problem.where or problem.equation} on {problem.interval}"
        print(f"{index} {verdict} in {answer['seconds']:.2f} s: {asked}: {detail}", flush=True)
    for (kind, verdict), seconds in sorted(times.items()):
        print(f"{kind}: {len(seconds)} {verdict}, the slowest in {max(seconds):.1f} s")
    sys.exit(any(verdict == "wrong" for _, verdict in times))
